import type { FaultOf } from '../../../trace/faults';
import type { BeanFacts } from '../../../trace/wiring-faults';
import { say, type Words } from '../../../trace/words';
import { type Finding, finding } from '../../finding';
import type { Remedy } from '../../remedy';
import type { Scene } from '../../scene';
import { didYouMean, suggestNames } from '../../suggest';
import { whyInjected } from '../../why/injection';
import { lookupOf } from '../../why/lookup';
import { omissionsFor } from '../../why/not-bean';
import { shortName } from '../../why/reason';
import { type Cause, Definer } from './absent';
import { omittedCause } from './omitted';
import { askByName, askingStep } from './places';
import { explainProxied, jdkProxyOf } from './proxied';

type Fault = FaultOf<'noSuchType'>;

const MAX_TRIED = 3;
const NEEDED_BY = new Map([
  ['TransactionManager', 'EnableTransactionManagement'],
  ['CacheManager', 'EnableCaching'],
]);

export function explainMissingType(scene: Scene, fault: Fault): Finding {
  const { type, point, fitting, context } = fault;
  const lineage = lookupOf(scene.trace).lineage(context);
  const visible = fitting.filter((bean) => lineage.includes(bean.context));
  const hidden = visible.find((bean) => jdkProxyOf(scene, bean));
  const isClass = lookupOf(scene.trace).classes.get(type.name)?.kind !== 'interface';
  if (hidden && isClass && !point?.label) return explainProxied(scene, hidden, type, point);
  const { at, ...cause } =
    (visible.length > 0 ? unqualified(scene, fault, visible) : undefined) ??
    tooWide(scene, fault) ??
    absent(scene, fault);
  return finding('missing-bean', 'error', sentence(scene, fault, visible.length > 0), {
    ...cause,
    cause: at && cause.details[0] && { words: cause.details[0], at },
    subject: [type.name, point?.label?.text].filter(Boolean).join(' '),
  });
}

function sentence(scene: Scene, { type, point }: Fault, hasSome: boolean): Words {
  const asking = askingStep(scene);
  const values = { bean: asking?.bean ?? '', point: asking?.point.name ?? '', type: type.shown };
  if (!asking) return say('This asks for a bean of type {type}, and there is none.', values);
  if (point?.label) {
    return say(
      "'{bean}' needs a bean of type {type} with the name or qualifier '{label}', and there is none.",
      {
        ...values,
        label: point.label.text,
      },
    );
  }
  return hasSome
    ? say("'{bean}' needs a bean of type {type} for {point}, and none qualifies.", values)
    : say("'{bean}' needs a bean of type {type} for {point}, and there is none.", values);
}

/** Beans of the class exist, and each was passed over. */
function unqualified(
  scene: Scene,
  { point, type, context }: Fault,
  beans: BeanFacts[],
): Cause | undefined {
  const empty = beans.find((bean) => isNull(scene, bean));
  if (empty) {
    const details = [
      say("The factory method of '{bean}' returned null, which counts as no bean.", {
        bean: empty.name,
      }),
    ];
    return { details, remedies: [], at: empty.at };
  }
  const index = scene.ancestors.at(-1)!.parent;
  const dropped =
    whyInjected(scene.trace, index)?.candidates.filter(({ status }) => status === 'dropped') ?? [];
  const details = dropped
    .slice(0, MAX_TRIED)
    .map(({ name, words }) => say("'{name}' was passed over. {why}", { name, why: words }));
  const objections = askingStep(scene)?.decision?.candidates ?? [];
  const objectionTo = (name: string) => objections.find(({ bean }) => bean === name)?.objection;
  if (point?.label) {
    const names = beans.map(({ name }) => name);
    const near = suggestNames(point.label.text, names);
    const meant = (near.length > 0 ? near : names).slice(0, MAX_TRIED);
    const left = omissionsFor(scene.trace, { bean: point.label.text });
    if (left.length > 0) return omittedCause(scene, left);
    const { classes } = scene.trace;
    const named = classes.find(
      ({ simpleName }) => simpleName.toLowerCase() === point.label!.text.toLowerCase(),
    );
    if (named && lookupOf(scene.trace).beansOfClass(named.name).length === 0)
      return new Definer(scene, context, point.label.text).ofClass(named);
    return {
      details: [
        say('The beans of type {type} are {names}.', {
          type: type.shown,
          names: names.slice(0, 10),
        }),
        ...didYouMean(near),
      ],
      remedies: meant.flatMap((name) => askByName(point, name)),
      at: point.label.at,
    };
  }
  const remedies = beans.slice(0, MAX_TRIED).flatMap((bean): Remedy[] => {
    if (objectionTo(bean.name) === 'defaultCandidate') return askByName(point, bean.name);
    if (objectionTo(bean.name) !== 'autowireCandidate' || !bean.at) return [];
    const { at, name } = bean;
    const title = say("Make '{name}' an autowire candidate", { name });
    if (bean.form === 'xml')
      return [
        {
          title,
          changes: [
            { kind: 'attribute', at, element: 'bean', name: 'autowire-candidate', value: 'true' },
          ],
        },
      ];
    const annotation = 'org.springframework.context.annotation.Bean';
    return [
      {
        title,
        changes: [
          { kind: 'annotate', at, on: 'method', annotation, values: { autowireCandidate: true } },
        ],
      },
    ];
  });
  if (remedies.length > 0) return { details, remedies };
  const others = classCause(scene, { type, context });
  return {
    ...others,
    details: [...details, ...(others?.details ?? [])],
    remedies: others?.remedies ?? [],
  };
}

function isNull({ trace }: Scene, { context, name }: BeanFacts): boolean {
  return lookupOf(trace).info({ context, bean: name })?.type?.endsWith('.NullBean') === true;
}

/** A `@Bean` method makes the class, but declares less. */
function tooWide(scene: Scene, { type, wider }: Fault): Cause | undefined {
  const lookup = lookupOf(scene.trace);
  const classes = scene.trace.classes.filter(({ name }) => lookup.isSubtype(name, type.name));
  const names = new Set([shortName(type.name), ...classes.map(({ simpleName }) => simpleName)]);
  const bean = wider.find(({ at }) => {
    const body = scene.text(at?.file ?? '')?.slice(at?.start ?? 0, (at?.start ?? 0) + 2000) ?? '';
    const made = body
      .slice(1)
      .split('@Bean')[0]!
      .matchAll(/\b(?:return|=)\s*new\s+(?:\w+\.)*(\w+)|=\s*new\s+(\w+)/g);
    return [...made].some(([, returned, kept]) => names.has(returned ?? kept!));
  });
  if (!bean?.at || !bean.type) return undefined;
  const values = { bean: bean.name, declared: bean.type.shown, type: shortName(type.name) };
  return {
    at: bean.at,
    details: [
      say(
        "The @Bean method of '{bean}' makes a {type}, but declares {declared}. Until the bean exists, Spring goes by what is declared.",
        values,
      ),
    ],
    remedies: [
      {
        title: say("Declare {type} as the return type of '{bean}'", values),
        changes: [{ kind: 'retype', at: bean.at, on: 'method', type: type.name }],
      },
    ],
  };
}

function absent(scene: Scene, fault: Fault): Cause {
  const { type, context, fitting } = fault;
  const { trace } = scene;
  const lookup = lookupOf(trace);
  const omissions = omissionsFor(trace, { type: type.name }).filter(
    (each) => each.context === context,
  );
  if (omissions.length > 0) return omittedCause(scene, omissions);
  const own = classCause(scene, fault);
  const [other] = fitting;
  const details = [...(own?.details ?? [])];
  if (other) {
    details.push(
      lookup.lineage(other.context).includes(context)
        ? say(
            "'{bean}' is in a child context. A child sees its parent's beans, but not the other way round.",
            { bean: other.name },
          )
        : say("'{bean}' is in another context, which this one cannot see.", { bean: other.name }),
    );
  }
  if (own) return { ...own, details };
  const feature = NEEDED_BY.get(shortName(type.name));
  if (feature && !askingStep(scene)) {
    const enabling = trace.steps.findLast(
      (step) => step.kind === 'import' && step.annotation?.endsWith(feature),
    );
    details.push(
      say('@{feature}, like its XML element, uses a {type} and does not define one.', {
        feature,
        type: type.shown,
      }),
    );
    return { details, remedies: new Definer(scene, context).ofType(type), at: enabling?.at };
  }
  if (type.isValue)
    details.push(
      say(
        'Spring looks for a bean for every parameter, even a {type}. For a setting, use @Value.',
        { type: type.shown },
      ),
    );
  else if (lookup.classes.has(type.name) && !other)
    details.push(
      say('No class here that Spring could instantiate implements {type}.', { type: type.shown }),
    );
  const namesake = trace.contexts[context]?.beans.find(
    (bean) =>
      bean.type !== null &&
      bean.type !== type.name &&
      shortName(bean.type) === shortName(type.name),
  );
  if (namesake)
    details.push(
      say("'{bean}' is a {other}, and this asks for {type}. Is the import right?", {
        bean: namesake.name,
        other: namesake.type!,
        type: type.name,
      }),
    );
  return { details, remedies: new Definer(scene, context).ofType(type) };
}

/** The program's classes that have the type, and are no bean in this context. */
function classCause(
  scene: Scene,
  { type, context }: Pick<Fault, 'type' | 'context'>,
): Cause | undefined {
  const { trace } = scene;
  const lookup = lookupOf(trace);
  const lineage = lookup.lineage(context);
  const isSeen = (name: string) =>
    lookup.beansOfClass(name).some((ref) => lineage.includes(ref.context));
  const makers = trace.classes.filter(
    ({ name, hasBeanMethods, at }) =>
      hasBeanMethods &&
      !isSeen(name) &&
      declaresBean(scene.text(at?.file ?? '')?.slice(at?.start) ?? '', shortName(type.name)),
  );
  const classes = trace.classes
    .filter(
      ({ kind, name }) =>
        /^(class|inner)$/.test(kind) && lookup.isSubtype(name, type.name) && !isSeen(name),
    )
    .toSorted((a, b) => Number(!a.stereotype) - Number(!b.stereotype));
  const definer = new Definer(scene, context);
  const fromMakers = makers.slice(0, 1).map((info) => {
    const cause = definer.ofClass(info);
    const said = say('{owner} has a @Bean method for {type}, but is not part of this context.', {
      owner: info.simpleName,
      type: type.shown,
    });
    return { ...cause, details: [said, ...cause.details] };
  });
  const causes =
    fromMakers.length > 0
      ? fromMakers
      : classes.slice(0, MAX_TRIED).map((info) => definer.ofClass(info));
  if (causes.length === 0) return undefined;
  return {
    // With several to choose from, there is no one line to change.
    at: causes.length === 1 || classes[0]!.stereotype ? causes[0]!.at : undefined,
    details: causes.flatMap(({ details }) => (causes.length === 1 ? details : details.slice(0, 1))),
    remedies: causes.flatMap(({ remedies }) =>
      remedies.slice(0, causes.length === 1 ? MAX_TRIED : 1),
    ),
  };
}

/** The class was never read, so only its text can tell: a type before the name in Java, after it in TypeScript. */
function declaresBean(text: string, type: string): boolean {
  return [...text.matchAll(/@Bean\b(?:\([^)]*\))?([^{]*)\{/g)].some(([, head]) => {
    const declared = /(\w+)(?:<[^(]*>)?\s+\w+\s*\([^]*\)[^:]*$|\)\s*:\s*(\w+)/.exec(head!);
    return declared?.[1] === type || declared?.[2] === type;
  });
}
