import type { OddityOf } from '../../trace/oddities';
import { say } from '../../trace/words';
import { type Finding, finding } from '../finding';
import type { Remedy } from '../remedy';
import type { Scene } from '../scene';
import { isXml, place } from './fold';

const DEPENDS_ON = 'org.springframework.context.annotation.DependsOn';
/** The steps in which the container runs a bean's own code. */
const USES = new Set(['callback', 'inject', 'instantiate']);

export function readBeforeInjection({
  bean,
  member,
  at,
}: OddityOf<'readBeforeInjection'>): Finding {
  const values = { bean, field: member.name, type: member.owner.simpleName };
  const remedies: Remedy[] = [];
  if (at && member.at && member.annotation) {
    const title = say('Move this into a @PostConstruct method');
    remedies.push({ title, changes: [{ kind: 'moveToPostConstruct', at }] });
  }
  return finding(
    'used-before-injection',
    'warning',
    say(
      "{type}.{field} is read while '{bean}' is being constructed, before Spring has injected it.",
      values,
    ),
    {
      subject: `${bean}.${member.name}`,
      details: [
        say(
          'Spring makes the object first, and sets its fields and calls its setters afterwards. Take {field} as a constructor parameter, or use it in an init method.',
          values,
        ),
      ],
      remedies,
    },
  );
}

export function readInCycle(oddity: OddityOf<'readInCycle'>, scene: Scene): Finding {
  const { bean, reader, member, setBy, step } = oddity;
  const values = { bean, reader, field: member.name };
  const words =
    setBy === 'injection'
      ? say(
          "'{reader}' uses '{bean}' before that is finished: its {field} has not been injected yet.",
          values,
        )
      : say(
          "'{reader}' uses '{bean}' before that is initialised: its {field} has not been set yet.",
          values,
        );
  const creations = scene.around(step ?? -1).filter((each) => each.kind === 'createBean');
  const names = creations.map((each) => each.bean);
  const ring = [...names.slice(Math.max(0, names.indexOf(bean))), bean].join(' → ');
  const callback = scene.around(step ?? -1).findLast((each) => each.kind === 'callback');
  const use = scene.around(step ?? -1).findLast((each) => USES.has(each.kind) && each.at);
  const other = creations.findLast((each) => each.bean === bean);
  return finding('half-initialised', 'warning', words, {
    at: use?.at ?? oddity.at,
    subject: `${bean}.${member.name}`,
    details: [
      say('The field is read at {place}.', { place: place(oddity.at) }),
      say(
        "These beans need each other: {ring}. Spring hands out '{bean}' early to break the cycle, and finishes it after '{reader}'.",
        { ...values, ring },
      ),
      say(
        'Break the cycle, or put this work off until all singletons exist, as in a listener for ContextRefreshedEvent.',
      ),
    ],
    remedies:
      other && callback?.bean === reader && callback.annotation === 'PostConstruct' && callback.at
        ? [onRefresh(callback.method, callback.at)]
        : [],
  });
}

function onRefresh(method: string, at: NonNullable<Finding['at']>): Remedy {
  return {
    title: say('Run {method} when the context has been refreshed', { method }),
    changes: [
      { kind: 'unannotate', at, on: 'method', annotation: 'jakarta.annotation.PostConstruct' },
      {
        kind: 'annotate',
        at,
        on: 'method',
        annotation: 'org.springframework.context.event.EventListener',
        values: { value: { type: 'org.springframework.context.event.ContextRefreshedEvent' } },
      },
    ],
  };
}

export function emptyHolder(oddity: OddityOf<'emptyHolder'>, scene: Scene): Finding {
  const { holder, reader, member } = oddity;
  const { simpleName: type, at } = member.owner;
  const field = `${type}.${member.name}`;
  if (holder === null) {
    const annotation = 'org.springframework.stereotype.Component';
    const title = say('Make {type} a component', { type });
    const words = say(
      'The static {field} is still null, because {type} is no bean and so Spring never fills it.',
      { field, type },
    );
    return finding('holder-too-early', 'warning', words, {
      subject: field,
      at,
      remedies: at ? [{ title, changes: [{ kind: 'annotate', at, on: 'class', annotation }] }] : [],
    });
  }
  const details = [
    say(
      'Spring cannot see a dependency that goes through a static field, so it makes the beans in the order of their definitions. @Order does not change that.',
    ),
  ];
  if (reader === null) {
    const words = say(
      "The static {field} is read before '{holder}', the bean that fills it, has been created.",
      { field, holder },
    );
    return finding('holder-too-early', 'warning', words, { subject: field });
  }
  const values = { field, holder, reader };
  const words = say(
    "'{reader}' reads the static {field} before '{holder}', the bean that fills it, has been created.",
    values,
  );
  const readerAt = scene.trace.contexts[oddity.context]?.beans.find(
    ({ name }) => name === reader,
  )?.at;
  const title = say("Make '{reader}' depend on '{holder}'", values);
  const remedies = (readerAt ? [readerAt] : []).flatMap((at): Remedy[] => {
    if (isXml(at))
      return [
        {
          title,
          changes: [{ kind: 'attribute', at, element: 'bean', name: 'depends-on', value: holder }],
        },
      ];
    const made = scene.around(oddity.step ?? -1).findLast((step) => step.kind === 'createBean');
    const view = made && definitionAt(scene, made.context, reader);
    const on = view?.attributes.some(({ name }) => name === 'factoryMethodName')
      ? 'method'
      : 'class';
    return [
      {
        title,
        changes: [{ kind: 'annotate', at, on, annotation: DEPENDS_ON, values: { value: holder } }],
      },
    ];
  });
  return finding('holder-too-early', 'warning', words, {
    subject: field,
    at: callerOf(scene, oddity) ?? oddity.at,
    details,
    remedies,
  });
}

/** The line to change is the reader's, not the holder's. */
function callerOf(scene: Scene, { step, member }: OddityOf<'emptyHolder'>): Finding['at'] {
  return scene
    .around(step ?? -1)
    .findLast(
      ({ kind, at }) =>
        kind !== 'throw' &&
        at &&
        (at.file !== member.at?.file || kind === 'callback' || kind === 'instantiate'),
    )?.at;
}

export function definitionAt({ trace }: Scene, context: number, bean: string) {
  const change = trace.changes.findLast(
    (each) => each.kind === 'definition' && each.context === context && each.bean === bean,
  );
  return change?.kind === 'definition' ? change.view : null;
}
