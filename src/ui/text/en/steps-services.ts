import type { StepOf } from '../../../trace/steps';
import { typeLabel } from '../../model/names';
import { name } from '../markup';
import type { StepTexts } from '../step-text';
import { clip, list } from './words';

const SCOPED: Record<StepOf<'scoped'>['action'], [verb: string, why: string, method: string]> = {
  store: ['stored in', 'The scope keeps it, not the three singleton tiers.', 'Scope.get'],
  hit: ['found in', 'The scope has an object for it already, so nothing is created.', 'Scope.get'],
  remove: ['removed from', 'The next request for it will get a new object.', 'Scope.remove'],
};

export const serviceSteps: StepTexts<'scope' | 'scoped' | 'listener' | 'property' | 'console'> = {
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
      label: `${name(bean)} ${verb} ${store}`,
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
      : 'It accepts events of this type. By default listeners are called one after another, and the publisher waits.',
    method: 'SimpleApplicationEventMulticaster.invokeListener',
  }),

  property: ({ key, sources: [winner, ...hidden] }) => ({
    label: `property ${name(key)}`,
    note: winner ? clip(winner.value) : 'not set',
    what: winner
      ? `The property ${name(key)} is “${clip(winner.value)}”, from ${winner.name}.`
      : `No property source has ${name(key)}.`,
    why: `The sources are asked in order, and the first that has the key wins.${hidden.length > 0 ? ` It hides ${list(hidden.map((source) => `“${clip(source.value)}” in ${source.name}`))}.` : ''}`,
    method: 'PropertySourcesPropertyResolver.getProperty',
  }),

  console: ({ text, result, error }) => ({
    label: text,
    note: error === undefined ? result : 'failed',
    what: `The console runs ${name(clip(text))}`,
    why: error ?? (result === undefined ? 'It gives no value.' : `It gives ${result}`),
  }),
};
