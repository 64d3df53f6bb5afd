import type { Step, StepOf } from '../../../trace/steps';
import { SCOPED_TARGET, typeLabel } from '../../model/names';
import { name } from '../markup';
import { buttonStep, consoleFailure, deliveryOf } from '../step-facts';
import type { StepTexts } from '../step-text';
import { clip, count } from './words';

const SCOPED: Record<StepOf<'scoped'>['action'], [verb: string, why: string, method: string]> = {
  store: ['stored in', 'The scope keeps it, not the three singleton tiers.', 'Scope.get'],
  hit: ['found in', 'The scope has an object for it already, so nothing is created.', 'Scope.get'],
  remove: [
    'removed from',
    'The scope lets go of it, so whoever asks next gets a new object.',
    'Scope.remove',
  ],
};

function actionOf(last: Step | undefined): string {
  if (last?.kind === 'scope') return `${last.action} a ${last.scope}`;
  return last ? 'close the context' : 'start or end a scope';
}

/** The output has the whole error. */
function failureOf(error: string): string {
  const failure = consoleFailure(error);
  if (!failure) return error;
  const { exception, message, scope } = failure;
  return scope
    ? `It throws ${exception}: no ${scope} is open. Press “Start ${scope}” under the prompt, and run the line again.`
    : `It throws ${exception}${message === '' ? '.' : `: ${clip(message, 200)}`}`;
}

export const serviceSteps: StepTexts<
  'scope' | 'scoped' | 'listener' | 'property' | 'console' | 'event'
> = {
  scope: ({ action, scope, store }) => ({
    label: `${action} ${name(store)}`,
    what: `${name(store)} ${action}s.`,
    why:
      action === 'start'
        ? `It gets its own object of each bean in the scope “${scope}”, when that is first asked for.`
        : 'The beans that it holds are destroyed with it.',
  }),

  scoped: ({ action, bean, store, object }, run) => {
    const [verb, why, method] = SCOPED[action];
    return {
      label: `${name(bean.replace(SCOPED_TARGET, ''))} ${verb} ${store}`,
      note: run.identity(object),
      what: `${name(bean)} is ${verb} ${store}: ${run.object(object)}.`,
      why,
      method,
    };
  },

  listener: ({ listener, event, skipped }) => ({
    label: listener,
    note: skipped ? 'skipped' : 'hears it',
    what: `${name(listener)} ${skipped ? 'passes over' : 'hears'} ${typeLabel(event)}.`,
    why: skipped
      ? 'It accepts events of this type, but its condition is false for this one.'
      : 'By default listeners are called one after another, and the publisher waits.',
    method: 'SimpleApplicationEventMulticaster.invokeListener',
  }),

  property: ({ key, sources: [winner, ...hidden] }) => ({
    label: `property ${name(key)}`,
    note: winner ? clip(winner.value) : 'not set',
    what: winner
      ? `The property ${name(key)} is “${clip(winner.value)}”, from ${winner.at?.file ?? winner.name}.`
      : `No property source has ${name(key)}.`,
    why: !winner
      ? 'Every source was asked. A default applies, if one is given.'
      : hidden.length > 0
        ? 'The sources are asked in order, and the first that has the key wins.'
        : 'No other source has this key.',
    method: 'PropertySourcesPropertyResolver.getProperty',
  }),

  console: ({ text, result, error }, run, index) => {
    const gives = result === undefined ? undefined : `It gives ${clip(result, 300)}`;
    const outcome = error === undefined ? gives : failureOf(error);
    const action = text === '' ? actionOf(buttonStep(run, index)) : undefined;
    return {
      label: action ?? text,
      note: error === undefined ? result : 'failed',
      what: action ? `The console asks to ${action}.` : `The console runs ${name(clip(text))}`,
      why:
        outcome ??
        (action
          ? 'Its buttons stand in for the server or program around the context.'
          : 'The line runs after refresh(), as the program’s own code would. It gives no value.'),
    };
  },

  event: (step, run, index) => {
    const { held, context } = step;
    const type = typeLabel(step.event);
    const { accepted, heard, passedOn, released } = deliveryOf(step, run, index);
    const method = 'AbstractApplicationContext.publishEvent';
    const label = passedOn
      ? `${type} to context ${context + 1}`
      : `${released ? 'deliver' : 'publish'} ${type}`;
    const happens = `${name(type)} ${passedOn ? 'goes on to the parent context' : released ? 'is held no longer' : 'is published'}`;
    if (held) {
      const why =
        'The listeners are not registered yet. It is delivered in phase 10, registerListeners.';
      return { label, note: 'held', what: `${happens}, and held back.`, why, method };
    }
    return {
      label,
      note: heard === 0 ? 'nobody hears it' : `${heard} heard`,
      what: `${happens}, and ${heard === 0 ? 'nobody hears' : count(heard, 'listener hears', 'listeners hear')} it.`,
      why: !accepted
        ? 'No listener that is registered by now accepts its type. That is not an error: the event is dropped.'
        : passedOn
          ? 'A child context passes every event up to its parent. Events never go down to a child.'
          : 'It goes to the listeners that accept its type, then to any parent context.',
      method,
    };
  },
};
