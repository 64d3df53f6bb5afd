import type { CandidateFacts, Decision } from '../../trace/reasons';
import type { StepOf } from '../../trace/steps';
import type { Trace } from '../../trace/trace';
import { say, type Words } from '../../trace/words';
import { type BeanRef, type Lookup, lookupOf } from './lookup';
import { notBeansOfType, omissionsFor, whyOmitted } from './not-bean';
import { type Reason, reasonAt, shortName } from './reason';

export interface Candidate extends Reason {
  /** A bean's name, or the class or method of something that is no bean. */
  name: string;
  /** `tied` is one of several that nothing tells apart. `absent` would fit, but is no bean. */
  status: 'chosen' | 'dropped' | 'tied' | 'absent';
  ref?: BeanRef | undefined;
}

export interface Injection {
  /** The `resolve` step. */
  step: number;
  bean: string;
  /** The field, property or parameter. */
  point: string;
  /** The first says what was decided; the rest say how Spring went about it. */
  reasons: Reason[];
  candidates: Candidate[];
  /** How many further candidates are not listed. */
  more: number;
}

type Resolve = StepOf<'resolve'>;

const MAX_LISTED = 24;

/** Undefined unless `index` is a `resolve` step. */
export function whyInjected(trace: Trace, index: number): Injection | undefined {
  const step = trace.steps[index];
  if (step?.kind !== 'resolve') return undefined;
  const lookup = lookupOf(trace);
  const { decision } = step;
  const said = decision ? [ruleWords(step, decision), manner(step)] : [byName(lookup, step)];
  const all = decision ? candidatesOf(lookup, step, decision) : absentByName(lookup, step);
  return {
    step: index,
    bean: step.bean,
    point: step.point.name,
    reasons: said.flatMap((words) => (words ? reasonAt(trace, index, words) : [])),
    candidates: all.slice(0, MAX_LISTED),
    more: Math.max(0, all.length - MAX_LISTED) + (decision?.more ?? 0),
  };
}

function ruleWords({ wanted, point }: Resolve, decision: Decision): Words {
  const { candidates, qualifiers = [], more = 0 } = decision;
  const bean = candidates[0]?.bean ?? '';
  const values = { bean, wanted, point: point.name, type: shortName(decision.type), qualifiers };
  switch (decision.rule) {
    case 'only':
      if (qualifiers.length > 0)
        return say('{bean} is the only {type} that matches {qualifiers}.', values);
      return candidates.length > 1
        ? say('{bean} is the only candidate left for {wanted}.', values)
        : say('{bean} is the only bean of type {type}.', values);
    case 'name':
      return say('{bean} has the type {type}, and its name or an alias matches {point}.', values);
    case 'qualifierName':
      return say('{bean} has the type {type}, and {qualifiers} names it.', values);
    case 'primary':
      return say('Several beans have the type {type}, and {bean} is the primary one.', values);
    case 'notFallback':
      return say('Several beans have the type {type}, and only {bean} is not a fallback.', values);
    case 'priority':
      return say(
        'Several beans have the type {type}, and {bean} has the lowest @Priority number.',
        values,
      );
    case 'defaultCandidate':
      return say('Several beans match, and only {bean} is a default candidate.', values);
    case 'builtIn':
      return say('The container supplies the {type} itself. It is not a bean.', values);
    case 'self':
      return say(
        'No other bean has the type {type}, so Spring falls back on {bean}, a self-reference.',
        values,
      );
    case 'collection': {
      const count = candidates.filter(({ chosen }) => chosen).length;
      return count === candidates.length && more > 0
        ? say('{wanted} takes every matching {type}.', values)
        : say('{wanted} takes every matching {type}: {count} in all.', { ...values, count });
    }
    case 'remembered':
      return say(
        'An earlier instance got {bean}, so Spring takes it again with no search.',
        values,
      );
    case 'value':
      return say('It takes the value of @Value("{text}"), and no bean is searched for.', {
        text: decision.text ?? '',
      });
    case 'assumed':
      return say(
        'Beanscope cannot see all the beans here, and assumes that {bean} is meant.',
        values,
      );
    case 'none':
      return decision.optional
        ? say('No bean of type {type} qualifies. It is optional, so nothing is injected.', values)
        : say('No bean of type {type} qualifies.', values);
    case 'ambiguous':
      return candidates.filter(({ primary, objection }) => primary && !objection).length > 1
        ? say('Several beans have the type {type}, and more than one is primary.', values)
        : say(
            'Several beans have the type {type}, and no qualifier, @Primary, @Priority or name singles one out.',
            values,
          );
  }
}

function manner({ via, point, decision, failed }: Resolve): Words | undefined {
  if (!via && !failed && decision?.rule === 'none' && !decision.optional)
    return say('With no other constructor or method to try, Spring passes an empty collection.');
  if (via === 'resourceByType')
    return say('@Resource looks by name first. No bean has this name, so it searched by type.');
  if (via === 'provider') return say('A provider is injected. This is what its first use found.');
  if (via === 'lazy') return say('@Lazy injects a proxy. This is what its first call found.');
  if (point.kind === 'property' && decision?.rule !== 'value')
    return say('The definition autowires by type, and there the name of a property is no hint.');
  return undefined;
}

function byName(lookup: Lookup, { via, point, wanted, context, failed }: Resolve): Words {
  const values = { wanted, point: point.name };
  if (point.kind === 'dependsOn')
    return say('It depends on {wanted}, which must be created first.', values);
  if (point.kind === 'factoryBean')
    return say('It is made by a method of {wanted}, which must exist first.', values);
  if (point.kind === 'call')
    return say(
      'Its code calls the @Bean method of {wanted}, and Spring answers with the bean.',
      values,
    );
  switch (via) {
    case 'ref':
      return failed && !lookup.visible(context, wanted.replace(/^&/, ''))
        ? say('The definition refers to {wanted} by name, and that could not be resolved.', values)
        : say('The definition refers to {wanted} by name, so there is no search by type.', values);
    case 'inner':
      return say('The definition holds an inner bean, which is made for this place alone.');
    case 'expression':
      return say('It takes the value of the expression {wanted}.', values);
    case 'resource':
      return say(
        '@Resource asks for {wanted} by name, so @Primary and other beans of the type play no part.',
        values,
      );
    case 'persistenceUnit':
      return say('It names the persistence unit {wanted}.', values);
    case 'autowireByName':
      return say(
        'The definition autowires by name, and a bean is named {wanted} like the property.',
        values,
      );
    case 'generated':
      return say('The library that makes this bean gives it {wanted}.', values);
    case 'provider':
      return say('A provider is injected. It looks for its bean when asked, and was never asked.');
    case 'lazy':
      return say(
        '@Lazy injects a proxy. It looks for its bean at the first call, and was never called.',
      );
    default:
      return say('It needs {wanted}.', values);
  }
}

function candidatesOf(lookup: Lookup, step: Resolve, decision: Decision): Candidate[] {
  const { rule, type } = decision;
  const seen = rule === 'builtIn' ? decision.candidates.slice(1) : decision.candidates;
  const all = [...seen, ...unsearched(lookup, step, decision)].map((facts): Candidate => {
    const ref = lookup.visible(step.context, facts.bean.replace(/^&/, ''));
    const isTied = rule === 'ambiguous' && !facts.objection;
    return {
      name: facts.bean,
      status: facts.chosen ? 'chosen' : isTied ? 'tied' : 'dropped',
      words: candidateWords(facts, step, decision),
      ref,
      at: ref && lookup.info(ref)?.at,
      step: ref && lookup.stepsOf(ref, 'registerDefinition').at(-1),
    };
  });
  const isSearch = rule !== 'value' && rule !== 'builtIn' && rule !== 'remembered';
  return isSearch && type !== 'java.lang.Object' ? [...all, ...absent(lookup, decision)] : all;
}

/** When a name settles it, Spring never looks at the other beans of the type. */
function unsearched(lookup: Lookup, { context }: Resolve, decision: Decision): CandidateFacts[] {
  const { rule, type, candidates } = decision;
  if ((rule !== 'name' && rule !== 'qualifierName') || decision.more) return [];
  const contexts = lookup.lineage(context);
  const listed = new Set(candidates.map(({ bean }) => bean));
  return [...lookup.beansOfClass(type), ...lookup.beansBelow(type)]
    .filter((ref) => contexts.includes(ref.context) && lookup.info(ref)?.origin !== 'inner')
    .filter(({ bean }) => !bean.startsWith('scopedTarget.') && listed.size < listed.add(bean).size)
    .map(({ bean }) => ({ bean }));
}

function candidateWords(facts: CandidateFacts, step: Resolve, decision: Decision): Words {
  const { rule, qualifiers = [], candidates } = decision;
  const values = {
    wanted: step.wanted,
    point: step.point.name,
    type: shortName(decision.type),
    winner: candidates[0]!.bean,
    priority: facts.priority ?? '',
    qualifiers,
  };
  switch (facts.objection) {
    case 'type':
      return say('It has the name, but not the type {type}.', values);
    case 'proxyType':
      return say(
        'Its class has the type {type}, but the bean is a JDK proxy, which has only the interfaces.',
        values,
      );
    case 'generics':
      return say('Its type arguments do not fit {wanted}.', values);
    case 'qualifier':
      return say('It does not match {qualifiers}.', values);
    case 'autowireCandidate':
      return facts.bean.startsWith('scopedTarget.')
        ? say('It is the target of a scoped proxy, which is injected in its place.')
        : say('It is marked as no autowire candidate.');
    case 'defaultCandidate':
      return say('It is not a default candidate, so only a qualifier can select it.');
    case 'self':
      return say('It is the bean itself, or one of its own @Bean methods, and those come last.');
    case 'null':
      return say('Its factory returned null.');
    case 'resolver':
      return say('The autowire candidate resolver refused it.');
    case undefined:
  }
  if (facts.priority !== undefined) return say('It has @Priority({priority}).', values);
  if (facts.chosen) {
    if (rule === 'primary') return say('It is primary.');
    if (rule === 'name') return say('Its name matches.');
    if (qualifiers.length > 0) return say('It matches {qualifiers}.', values);
    return rule === 'assumed' ? say('It is assumed to fit.') : say('Its type fits.');
  }
  if (facts.primary) return say('It is primary too.');
  if (facts.fallback) return say('It is a fallback, for when there is no other.');
  switch (rule) {
    case 'primary':
      return say('Its type fits, but {winner} is primary.', values);
    case 'name':
      return say('It has the type {type} too, but it is not named {point}.', values);
    case 'qualifierName':
      return say('It has the type {type} too, but {qualifiers} names {winner}.', values);
    case 'priority':
      return say('Its type fits, but it has no @Priority.');
    case 'defaultCandidate':
      return say('It matches, but it is not a default candidate.');
    default:
      return say('Its type fits.');
  }
}

/** What would have had the type. Classes that nobody marked are named only when nothing was found. */
function absent({ trace }: Lookup, { type, rule }: Decision): Candidate[] {
  const omitted = omissionsFor(trace, { type });
  const classes = notBeansOfType(trace, type).filter(
    ({ info, isNotable }) =>
      (isNotable || (rule === 'none' && (info.kind === 'class' || info.kind === 'inner'))) &&
      !omitted.some((each) => each.type === info.name),
  );
  return [
    ...omitted.map((each) => ({
      name: each.bean ?? shortName(each.type!),
      ...whyOmitted(trace, each),
    })),
    ...classes.map(({ info, reasons }) => ({ name: info.simpleName, ...reasons[0]! })),
  ].map((each) => ({ ...each, status: 'absent' }));
}

function absentByName({ trace }: Lookup, { wanted, failed }: Resolve): Candidate[] {
  return (failed ? omissionsFor(trace, { bean: wanted }) : []).map((each) => ({
    name: wanted,
    status: 'absent',
    ...whyOmitted(trace, each),
  }));
}
