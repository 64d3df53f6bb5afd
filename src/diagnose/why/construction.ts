import type { Construction, Contender } from '../../trace/reasons';
import type { StepOf } from '../../trace/steps';
import { say, type Words } from '../../trace/words';
import type { Candidate } from './injection';
import type { BeanRef, Lookup } from './lookup';
import { type Reason, reasonAt } from './reason';

export interface WhyConstructed {
  reasons: Reason[];
  /** Every constructor or overload, if there was a choice. */
  candidates: Candidate[];
}

/** Spring chooses once for a definition, so the first instance tells. */
export function whyConstructed(lookup: Lookup, ref: BeanRef): WhyConstructed {
  const { trace } = lookup;
  const index = lookup.stepsOf(ref, 'createBeanInstance')[0];
  if (index === undefined) return { reasons: [], candidates: [] };
  const { construction, end } = trace.steps[index] as StepOf<'createBeanInstance'>;
  const made = lookup.stepsOf(ref, 'instantiate').find((each) => each > index && each < end);
  const call = trace.steps[made ?? -1] as StepOf<'instantiate'> | undefined;
  // The other constructors of a library's class are of no interest where none was in question.
  const isRoutine =
    construction?.basis === 'default' && call && !construction.contenders.some(({ at }) => at);
  if (!construction || isRoutine)
    return {
      reasons: call ? [reasonAt(trace, made!, soleWay(lookup, ref, call))] : [],
      candidates: [],
    };
  const candidates = construction.contenders.map((each): Candidate => ({
    name: each.call,
    status: each.outcome === 'chosen' ? 'chosen' : each.outcome === 'tie' ? 'tied' : 'dropped',
    words: outcomeWords(each, construction.basis),
    at: each.at,
    step: each.outcome === 'chosen' ? made : undefined,
  }));
  return {
    reasons: [reasonAt(trace, made ?? index, basisWords(construction))],
    candidates: candidates.toSorted(
      (a, b) => Number(b.status === 'chosen') - Number(a.status === 'chosen'),
    ),
  };
}

function soleWay(lookup: Lookup, ref: BeanRef, { how, call }: StepOf<'instantiate'>): Words {
  const own = lookup.classes.get(lookup.classOf(ref) ?? '');
  if (how === 'supplier' && (lookup.info(ref)?.assumed || own?.kind === 'interface'))
    return say('A library makes it at run time. Beanscope uses a stand-in.');
  if (how === 'supplier')
    return say('Its definition has a supplier, which is called in place of a constructor.');
  if (how !== 'constructor')
    return say('Its definition names a factory method, so Spring calls {call}.', { call });
  if (lookup.info(ref)?.assumed)
    return say('Its class has no source here, and is assumed to have {call}.', { call });
  return own
    ? say('Its class has one constructor, so Spring calls {call}.', { call })
    : say('Spring calls {call}.', { call });
}

function basisWords({ basis, contenders }: Construction): Words {
  switch (basis) {
    case 'marked':
      return say('One constructor is marked for injection, so Spring tries no other.');
    case 'optionalMarks':
      return say(
        'The marked constructors are not required, so Spring takes the longest that it can fill.',
      );
    case 'processor':
      return say('A post-processor or the definition names the constructors to try.');
    case 'default':
      return contenders.some(({ outcome }) => outcome === 'chosen')
        ? say(
            'There are several constructors and nothing selects one, so Spring takes the one without parameters.',
          )
        : say(
            'There are several constructors and nothing selects one, so Spring needs one without parameters.',
          );
    case 'autowire':
      return say(
        'The definition autowires by constructor, so Spring takes the longest that it can fill.',
      );
    case 'arguments':
      return say(
        'The definition gives arguments, so Spring takes the constructor that fits them best.',
      );
    case 'explicit':
      return say(
        'getBean was given arguments, so Spring takes the constructor that fits them best.',
      );
    case 'overloads':
      return say('The factory method is overloaded, so Spring takes the overload that fits best.');
  }
}

function outcomeWords({ outcome, parameter = '' }: Contender, basis: Construction['basis']): Words {
  switch (outcome) {
    case 'chosen':
      return say('Spring calls this one.');
    case 'notOffered':
      return basis === 'processor'
        ? say('It is not among those named.')
        : say('It has no @Autowired.');
    case 'markIgnored':
      return say('It has @Autowired, but annotations are not enabled in this context.');
    case 'notPublic':
      return say('It is not public.');
    case 'untried':
      return say('Spring stopped before it came to this one.');
    case 'shorter':
      return say('One with more parameters already fits.');
    case 'tooFewParameters':
      return say('It has too few parameters for the given arguments.');
    case 'otherCount':
      return say('It takes more arguments than were given.');
    case 'unsatisfied':
      return say('Spring could not fill its parameter {parameter}.', { parameter });
    case 'looser':
      return say('It fits too, but the types of the arguments match it less closely.');
    case 'tie':
      return say('It fits just as well as the one that was tried before it.');
  }
}
