import { name } from '../markup';
import { isSingleton, isWhatIf } from '../step-facts';
import type { StepTexts } from '../step-text';
import { count } from './words';

const REGISTRY = 'DefaultSingletonBeanRegistry';

type Kind =
  | 'addSingletonFactory'
  | 'cacheHit'
  | 'earlyReference'
  | 'addSingleton'
  | 'registerDependent'
  | 'removeSingleton'
  | 'clearSingletons'
  | 'destroy';

const springSteps: StepTexts<Kind> = {
  addSingletonFactory: ({ bean, object }, run) => ({
    label: `${name(bean)} into tier 3`,
    what: `A factory for ${name(bean)} goes into tier 3, in case somebody needs it early.`,
    why: `The factory can hand out ${run.object(object)} before it is finished. Spring does this whether or not there is a cycle: it cannot know yet.`,
    method: `${REGISTRY}.addSingletonFactory`,
  }),

  cacheHit: ({ bean, tier, object, requester }, run) => ({
    label: `${name(bean)} found in tier ${tier}`,
    note: run.identity(object),
    what: `${name(bean)} is found in tier ${tier}${requester === undefined ? '' : ` when ${name(requester)} asks for it`}.`,
    why:
      tier === 1
        ? run.view(object)?.isFactory
          ? `Tier 1 has the FactoryBean ${run.object(object)}. Unless the name starts with &, the caller gets its product.`
          : `It is finished, so nothing is created: every request for it leads to the same ${run.object(object)}.`
        : 'It is not finished, but its early reference has been made already. Tier 2 makes sure that everyone gets that same object.',
    method: `${REGISTRY}.getSingleton`,
  }),

  earlyReference: ({ bean, object, requester }, run) => ({
    label: `${name(bean)}: tier 3 → tier 2`,
    note: 'early reference',
    what: `${name(bean)} is not finished, so ${requester === undefined ? 'the caller' : name(requester)} gets an early reference: ${run.view(object)?.proxy ? 'its proxy' : run.object(object)}.`,
    why: run.view(object)?.proxy
      ? 'This is why tier 3 holds a factory: it makes the proxy now, ahead of its time. Tier 2 keeps it, so that everyone gets this same proxy.'
      : 'The tier 3 factory runs once. Its result moves to tier 2, so that every bean that asks gets this same object.',
    method: `${REGISTRY}.getSingleton`,
  }),

  addSingleton: ({ bean, object, from, context }, run) => {
    const readyMade = run.bean(context, bean)?.origin === 'singleton';
    return {
      label: from ? `${name(bean)}: tier ${from} → tier 1` : `${name(bean)} into tier 1`,
      note: 'ready',
      what: readyMade
        ? `${name(bean)} is registered as a ready-made singleton, straight into tier 1.`
        : `${name(bean)} is finished: ${run.object(object)} goes into tier 1.`,
      why: readyMade
        ? 'It has no definition, and Spring neither injects nor initializes it.'
        : run.view(object)?.isFactory
          ? `Tier 1 holds the FactoryBean itself, which &${bean} gives. Its product is made when somebody asks for it.`
          : from === 2
            ? 'Its early reference leaves tier 2. The beans that were given it now hold a finished bean.'
            : from === 3
              ? 'Nobody needed it early, so its tier 3 factory is thrown away without ever having run.'
              : 'From now on, every request for it is answered from this cache.',
      method: `${REGISTRY}.addSingleton`,
    };
  },

  registerDependent: ({ bean, dependent }) => ({
    label: `${name(dependent)} depends on ${name(bean)}`,
    what: `Spring notes that ${name(dependent)} depends on ${name(bean)}.`,
    why: 'It uses this when it destroys singletons: those that depend on a bean go before it.',
    method: `${REGISTRY}.registerDependentBean`,
  }),

  removeSingleton: ({ bean, from }) => ({
    label: `${name(bean)} out of tier ${from}`,
    what: `${name(bean)} is taken out of tier ${from}.`,
    why:
      from === 1
        ? 'It is being destroyed, so it must not be handed out again.'
        : 'It will never be finished, so nobody else may get the half-made object.',
    method: `${REGISTRY}.removeSingleton`,
  }),

  clearSingletons: ({ count: singletons }) => ({
    label: 'clear the caches',
    what: 'All three tiers are emptied.',
    why: `The container lets go of ${count(singletons, 'singleton')}, counting Spring’s own. Beans with nothing to call on destruction are simply dropped.`,
    method: `${REGISTRY}.clearSingletonCache`,
  }),

  destroy: ({ bean, context }, run) => ({
    label: `destroy ${name(bean)}`,
    what: `Spring destroys ${name(bean)}.`,
    why: !isSingleton(run, context, bean)
      ? 'It is not a singleton, so closing the context does not decide this: its scope or the program does.'
      : 'Singletons go in the reverse of the order they were finished in, except that a bean’s dependents go before it.',
    method: 'DisposableBeanAdapter.destroy',
  }),
};

/** With a tier taken away some steps mean something else, and no method of Spring's does that. */
export const singletonSteps: StepTexts<Kind> = {
  ...springSteps,

  addSingletonFactory: (step, run, index) =>
    isWhatIf(run, 'no-tier-3')
      ? {
          label: `${name(step.bean)} into tier 2`,
          what: `The raw ${run.object(step.object)} goes straight into tier 2, in case somebody needs ${name(step.bean)} early.`,
          why: 'In this experiment there is no tier 3, so no factory will get the chance to make a proxy first.',
        }
      : springSteps.addSingletonFactory(step, run, index),

  cacheHit: (step, run, index) => {
    const text = springSteps.cacheHit(step, run, index);
    if (step.tier === 1 || !isWhatIf(run, 'no-tier-3')) return text;
    const why =
      'In this experiment tier 2 holds the raw object. No post-processor has been asked for a proxy.';
    return { ...text, why, method: undefined };
  },

  earlyReference: (step, run, index) =>
    isWhatIf(run, 'no-tier-2')
      ? {
          label: `${name(step.bean)}: its factory runs`,
          note: run.identity(step.object),
          what: `The factory of ${name(step.bean)} runs, and ${step.requester === undefined ? 'the caller' : name(step.requester)} gets ${run.view(step.object)?.proxy ? 'a new ' : ''}${run.object(step.object)}.`,
          why: 'In this experiment there is no tier 2 to keep the result, so the factory runs again for the next bean that asks.',
        }
      : springSteps.earlyReference(step, run, index),

  addSingleton: (step, run, index) => {
    const text = springSteps.addSingleton(step, run, index);
    if (step.from === 2 && isWhatIf(run, 'no-tier-3'))
      return {
        ...text,
        why: 'The raw object leaves tier 2, whether or not anybody needed it early.',
      };
    if (step.from === 3 && isWhatIf(run, 'no-tier-2'))
      return {
        ...text,
        why: 'Its factory is thrown away. If that ever ran, its last result is what tier 1 gets.',
      };
    return text;
  },
};
