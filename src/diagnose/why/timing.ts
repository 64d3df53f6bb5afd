import type { Step, StepOf } from '../../trace/steps';
import type { BeanInfo, Trace } from '../../trace/trace';
import { say, type Words } from '../../trace/words';
import type { BeanRef, Lookup } from './lookup';
import { type Reason, reasonAt } from './reason';

const MAX_LINKS = 8;

/** Who needed it, and who needed that, back to what set it all off. `creation` is a `createBean` step. */
export function whyCreated(lookup: Lookup, ref: BeanRef, creation: number | undefined): Reason[] {
  const { trace } = lookup;
  const info = lookup.info(ref);
  if (creation === undefined)
    return info?.origin === 'definition' && lookup.definition(ref)
      ? [{ words: whyNever(trace, ref, info), at: info.at }]
      : [];
  const chain: Reason[] = [];
  for (let at = creation; at >= 0; at = enclosingCreation(trace, at)) chain.push(link(trace, at));
  const hidden = chain.length - MAX_LINKS;
  if (hidden > 1) {
    const words = say('{count} more beans each need the one before.', { count: hidden });
    chain.splice(MAX_LINKS - 1, hidden, { ...chain[MAX_LINKS - 1]!, words });
  }
  const step = trace.steps[creation] as StepOf<'createBean'>;
  const count = lookup.stepsOf(ref, 'createBean').length;
  const note = (words: Words) => chain.push(reasonAt(trace, creation, words, info?.at));
  if (info?.lazy && step.reason === 'dependency')
    note(say('It is lazy, but that cannot hold back a bean that another one needs.'));
  if (step.scope === 'prototype' && step.reason !== 'inner')
    note(
      say('It is a prototype, so each request makes a new one: {count} in this run.', { count }),
    );
  else if (step.scope !== 'singleton' && step.reason !== 'inner')
    note(say('Its scope, {scope}, had no object for it yet.', { scope: step.scope }));
  return chain;
}

function whyNever(trace: Trace, { context }: BeanRef, { abstract, lazy, scope }: BeanInfo): Words {
  if (abstract) return say('It is never created: an abstract definition is a template for others.');
  const outcome = trace.contexts[context]?.outcome;
  if (outcome === 'failed')
    return say('It was not created: the refresh stopped before anything needed it.');
  if (scope !== 'singleton')
    return say('It was not created: its scope is {scope}, and nothing asked for it.', { scope });
  if (lazy) return say('It was not created: it is lazy, and nothing asked for it.');
  return say('It was not created: nothing asked for it before the run ended.');
}

function enclosingCreation({ steps }: Trace, index: number): number {
  let at = steps[index]!.parent;
  while (at >= 0 && steps[at]!.kind !== 'createBean') at = steps[at]!.parent;
  return at;
}

function link(trace: Trace, index: number): Reason {
  const step = trace.steps[index] as StepOf<'createBean'>;
  const { bean, parent } = step;
  const outer = trace.steps[parent];
  const own = (words: Words) => reasonAt(trace, index, words);
  const theirs = (words: Words) => reasonAt(trace, parent, words);
  switch (step.reason) {
    case 'eager':
      return own(
        say(
          '{bean} is a singleton that is not lazy, and its turn came in the order of definitions.',
          { bean },
        ),
      );
    case 'factoryPostProcessor':
      return own(
        say('{bean} is a factory post-processor, and those are made before all other beans.', {
          bean,
        }),
      );
    case 'beanPostProcessor':
      return own(
        say('{bean} is a bean post-processor, and those are made before the beans they work on.', {
          bean,
        }),
      );
    case 'contextService':
      return outer?.kind === 'event'
        ? theirs(say('{bean} is a listener, and an event was published.', { bean }))
        : own(say('The context uses {bean} for its own work.', { bean }));
    case 'typeCheck':
      return own(
        say('{bean} is a FactoryBean, and a search by type had to ask what it makes.', { bean }),
      );
    default:
  }
  if (outer?.kind === 'resolve') return theirs(need(outer, bean));
  return reasonAt(trace, index, lookupWords(outer, bean), step.askedAt ?? outer?.at);
}

function need({ point, bean: owner }: StepOf<'resolve'>, bean: string): Words {
  const values = { owner, bean, point: point.name };
  switch (point.kind) {
    case 'field':
      return say('{owner} needs {bean} for its field {point}.', values);
    case 'property':
      return say('{owner} needs {bean} for its property {point}.', values);
    case 'argument':
      return say('{owner} needs {bean} for its argument {point}.', values);
    case 'parameter':
      return say('{owner} needs {bean} for its parameter {point}.', values);
    case 'call':
      return say('{owner} calls the @Bean method of {bean}.', values);
    case 'dependsOn':
      return say('{owner} depends on {bean}.', values);
    case 'factoryBean':
      return say('{owner} is made by a method of {bean}.', values);
  }
}

function lookupWords(outer: Step | undefined, bean: string): Words {
  switch (outer?.kind) {
    case 'processor':
      return say('The post-processor {processor} asks for {bean}.', {
        processor: outer.processor,
        bean,
      });
    case 'callback':
      return say('{owner} asks for {bean} in {method}().', {
        owner: outer.bean,
        method: outer.method,
        bean,
      });
    case 'instantiate':
      return say('{call} asks for {bean}.', { call: outer.call, bean });
    case 'proxyCall':
      return say('A call of {method} on a proxy needs {bean}.', { method: outer.method, bean });
    case 'listener':
    case 'event':
      return say('{bean} is needed to handle an event.', { bean });
    case 'console':
      return say('A line of the console asks for {bean}.', { bean });
    case 'phase':
      return say('The context asks for {bean} during {phase}.', { phase: outer.phase, bean });
    default:
      return say('The program asks for {bean}.', { bean });
  }
}
