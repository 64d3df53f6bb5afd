import type { Step } from '../../../trace/steps';
import { say, type Words } from '../../../trace/words';
import type { Finding } from '../../finding';
import { error, isXml, type Mishap, placeOf, reading, simpleName } from './mishap';
import { leftUnfilled } from './placeholders';

// An exception that is not the container's verdict on the configuration: mostly the program's own.

export const setterThrew = reading(
  'setterThrew',
  ({ property, text, error: cause, step }, mishap) => {
    const values = { bean: mishap.bean ?? '', property, problem: problemOf(cause) };
    const words = say("Setting '{property}' of '{bean}' fails with {problem}", values);
    const at = step === undefined ? undefined : mishap.scene.trace.steps[step]?.at;
    return (
      leftUnfilled(text, mishap) ??
      error('exception', words, { at, subject: `${mishap.bean}.${property}` })
    );
  },
);

export function thrown(mishap: Mishap): Finding {
  const { ancestors, result } = mishap.scene;
  const problem = problemOf(result.errors.at(-1)!);
  const words =
    ancestors.map((step) => sentenceFor(step, problem)).findLast((each) => each) ??
    say('The program stops with {problem}', { problem });
  return shadowed(mishap, words) ?? error('exception', words);
}

function sentenceFor(step: Step, problem: string): Words | undefined {
  const bean = ('bean' in step && step.bean) || '';
  switch (step.kind) {
    case 'instantiate':
      if (step.how === 'supplier') return undefined;
      return say("'{bean}' cannot be created: {call} fails with {problem}", {
        bean,
        call: step.call,
        problem,
      });
    case 'inject':
      return say("Setting '{property}' of '{bean}' fails with {problem}", {
        bean,
        property: step.point.name,
        problem,
      });
    case 'callback': {
      const values = { bean, method: step.method, problem };
      return step.role === 'init'
        ? say("'{bean}' cannot be initialised: {method}() fails with {problem}", values)
        : say("Spring calls {method}() on '{bean}', and that fails with {problem}", values);
    }
    case 'processor': {
      const values = { bean, processor: step.processor, problem };
      return bean === ''
        ? say('The post-processor {processor} fails with {problem}', values)
        : say("The post-processor {processor} fails on '{bean}' with {problem}", values);
    }
    case 'listener':
      return say('The listener {listener} fails on {event} with {problem}', {
        listener: step.listener,
        event: step.event,
        problem,
      });
    case 'factoryProduct':
      return say("The FactoryBean '{bean}' cannot make its object: {problem}", { bean, problem });
    case 'createBean':
      return say("Creating '{bean}' fails with {problem}", { bean, problem });
    case 'refresh':
      return say('The refresh stops with {problem}', { problem });
    default:
      return undefined;
  }
}

/** The exception quotes a value that the machine supplied in place of the one in the program's file. */
function shadowed({ scene, context }: Mishap, failure: Words): Finding | undefined {
  const { message } = scene.result.errors.at(-1)!;
  for (const step of scene.trace.steps) {
    if (step.kind !== 'property' || step.context !== context) continue;
    const [winner, hidden] = step.sources;
    if (!winner || !hidden?.at || winner.at || winner.value === hidden.value) continue;
    if (winner.value.length < 3 || !message.includes(winner.value)) continue;
    const values = {
      key: step.key,
      value: winner.value,
      source: winner.name,
      hidden: hidden.value,
      place: placeOf(hidden.at),
    };
    const words = say(
      '\'{key}\' is "{value}" from {source}, which hides "{hidden}" at {place}, and the program fails on that value.',
      values,
    );
    const at = scene.trace.contexts[context]?.beans.find(({ name }) =>
      name.includes('PlaceholderConfigurer'),
    )?.at;
    const change = {
      kind: 'attribute',
      element: 'property-placeholder',
      name: 'local-override',
      value: 'true',
    } as const;
    const remedies = isXml(at)
      ? [{ title: say('Let the file win'), changes: [{ ...change, at }] }]
      : [];
    return error('shadowed-value', words, {
      at: at ?? hidden.at,
      subject: step.key,
      details: [failure],
      remedies,
    });
  }
  return undefined;
}

function problemOf({ type, message }: { type: string; message: string }): string {
  return message === '' ? `${simpleName(type)}.` : `${simpleName(type)}: ${message}`;
}
