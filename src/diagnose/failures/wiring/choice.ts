import type { FaultOf } from '../../../trace/faults';
import type { BeanFacts } from '../../../trace/wiring-faults';
import { say } from '../../../trace/words';
import { type Finding, finding } from '../../finding';
import type { Remedy } from '../../remedy';
import type { Scene } from '../../scene';
import { suggestNames } from '../../suggest';
import { lookupOf } from '../../why/lookup';
import { askByName, askingStep, CONTEXT, targetOf } from './places';
import { explainProxied } from './proxied';

const MAX_TRIED = 3;
const MAX_NAMED = 8;

export function explainSeveral(
  scene: Scene,
  { type, point, candidates }: FaultOf<'severalBeans'>,
): Finding {
  const asking = askingStep(scene);
  const primaries = candidates.filter(({ isPrimary }) => isPrimary);
  const subject = asking ? `${asking.bean}.${asking.point.name}` : type.name;
  if (primaries.length > 1) {
    const words = say('{names} are all marked as the primary {type}, so Spring cannot choose.', {
      names: quoted(primaries),
      type: type.shown,
    });
    const remedies = primaries.slice(0, MAX_TRIED).map((kept) => ({
      title: say("Keep only '{name}' primary", { name: kept.name }),
      changes: primaries.flatMap((each) => (each === kept ? [] : setPrimary(each, false))),
    }));
    return finding('ambiguous-bean', 'error', words, {
      at: primaryMark(scene, primaries.at(-1)!),
      subject: type.name,
      remedies,
    });
  }
  const values = { type: type.shown, names: quoted(candidates) };
  const words = asking
    ? say("'{bean}' needs one bean of type {type} for {point}, and several fit: {names}.", {
        ...values,
        bean: asking.bean,
        point: asking.point.name,
      })
    : say('This asks for one bean of type {type}, and several fit: {names}.', values);
  const near = suggestNames(
    point?.name ?? '',
    candidates.map(({ name }) => name),
  );
  const isLikely = ({ name }: BeanFacts) => Number(name === point?.name || near.includes(name));
  const tried = candidates.toSorted((a, b) => isLikely(b) - isLikely(a)).slice(0, 2);
  const qualified = point?.label ? [] : tried.flatMap(({ name }) => askByName(point, name));
  const preferred = tried.flatMap((bean): Remedy[] => {
    const changes = setPrimary(bean, true);
    return changes.length > 0
      ? [{ title: say("Make '{name}' the primary one", { name: bean.name }), changes }]
      : [];
  });
  const isByType = point?.form === 'byType';
  return finding('ambiguous-bean', 'error', words, {
    at: isByType ? lookupOf(scene.trace).info(asking!)?.at : undefined,
    subject,
    details: [
      isByType
        ? say('Autowiring by type does not look at the name of the property.')
        : say(
            'Spring chooses by a qualifier, by @Primary or @Priority, or by the name of the field or parameter. None of those settles it here.',
          ),
    ],
    remedies:
      point?.form === 'lombok' ? [...preferred, ...qualified] : [...qualified, ...preferred],
  });
}

function primaryMark({ trace }: Scene, { context, name, at }: BeanFacts) {
  const view = lookupOf(trace).definition({ context, bean: name });
  return view?.attributes.find((each) => each.name === 'primary')?.at ?? at;
}

function setPrimary(bean: BeanFacts, isPrimary: boolean): Remedy['changes'] {
  const [at, on] = [bean.at, targetOf(bean)];
  if (!at) return [];
  if (on)
    return [
      { kind: isPrimary ? 'annotate' : 'unannotate', at, on, annotation: `${CONTEXT}Primary` },
    ];
  const value = isPrimary ? 'true' : null;
  return bean.form === 'xml'
    ? [{ kind: 'attribute', at, element: 'bean', name: 'primary', value }]
    : [];
}

function quoted(beans: BeanFacts[]): string[] {
  const names = beans.map(({ name }) => `'${name}'`);
  return names.length > MAX_NAMED ? [...names.slice(0, MAX_NAMED), '…'] : names;
}

export function explainWrongType(scene: Scene, fault: FaultOf<'wrongType'>): Finding {
  const { bean, type, actual, point, fitting } = fault;
  const isOwnType = fitting.some(({ name }) => name === bean.name);
  if (isOwnType && /\$Proxy\d+$/.test(actual.name)) return explainProxied(scene, bean, type, point);
  const values = { name: bean.name, type: type.shown, actual: actual.shown };
  const subject = `${bean.name} ${type.name}`;
  if (fault.isNull) {
    const words = say("'{name}' should be a {type}, but its factory method returned null.", values);
    return finding('wrong-type', 'error', words, { at: bean.at, subject });
  }
  const words = say("This asks for '{name}' as a {type}, but that bean is a {actual}.", values);
  const others = fitting.filter(({ name }) => name !== bean.name).slice(0, MAX_TRIED);
  const { at } = scene;
  const details = [
    ...(isOwnType
      ? [say("A post-processor put the {actual} in the place of '{name}'.", values)]
      : []),
    ...(point?.form === 'resource' && !point.label
      ? [
          say(
            '@Resource takes the bean that is named like the field or property, whatever its type.',
          ),
        ]
      : []),
    ...(others.length > 0
      ? [
          say('The beans of type {type} are {names}.', {
            type: type.shown,
            names: others.map(({ name }) => name),
          }),
        ]
      : []),
  ];
  const remedies = others.flatMap(({ name: to }): Remedy[] => {
    if (point || !at) return askByName(point, to);
    const from = bean.name;
    return [
      {
        title: say("Change '{from}' to '{to}'", { from, to }),
        changes: [{ kind: 'replace', at, from, to }],
      },
    ];
  });
  return finding('wrong-type', 'error', words, {
    at: point?.label?.at,
    subject,
    details,
    remedies,
  });
}
