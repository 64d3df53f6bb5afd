import type { RunResult } from '../../run/result';
import type { Workspace } from '../../run/workspace';
import type { ListKind, Order } from '../../trace/experiment';
import type { SourcePosition } from '../../trace/position';
import type { Step } from '../../trace/steps';
import type { Trace } from '../../trace/trace';
import { breakdownsOf } from './breakdown';
import type { Registration, Registrations } from './names';

/** An order worth a run. */
export interface Plan {
  order: Order;
  /** The bean that it puts first, if that is all it does. */
  bean?: string | undefined;
  /** Which of that bean's definitions, if it has several. */
  at?: SourcePosition | undefined;
}

/** Up to here, orders are tried even if nothing in the trace points to them. */
const SMALL_PROGRAM = 60;
const MOST_AIMED = 5;
const IN_CREATION = 'BeanCurrentlyInCreationException';
const SEEDS = [1, 2];
const MOST_RUNS = 24;
/** In steps of a run; reading the sources counts too. About a second of work. */
const BUDGET = 45_000;
const CHARACTERS_A_STEP = 40;
/** Past this cost a further run is a wait that the user feels, so it needs a good reason. */
const LARGE_RUN = 6000;

/** How many further runs the program may have. It depends on its run alone, never on a clock. */
export function affordableRuns({ files }: Workspace, result: RunResult): number {
  const text = files.reduce((sum, { text }) => sum + text.length, 0);
  const cost = result.trace.steps.length + text / CHARACTERS_A_STEP;
  const runs = Math.min(MOST_RUNS, Math.floor(BUDGET / cost));
  if (cost <= LARGE_RUN) return runs;
  return hasFragileCycle(result) ? Math.max(runs, 1) : 0;
}

/** A cycle that works only from some of its members: through a constructor, or a bean wrapped late. */
function hasFragileCycle(result: RunResult): boolean {
  const { trace } = result;
  if (breakdownsOf(result).some(({ exception }) => exception === IN_CREATION)) return true;
  const wrappedLate = new Set(
    trace.steps.flatMap((step) =>
      step.kind === 'processor' &&
      step.outcome?.kind === 'replaced' &&
      !step.processor.endsWith('AutoProxyCreator')
        ? [step.bean]
        : [],
    ),
  );
  return cycles(trace, Infinity).some(
    ({ beans, hasConstructor }) => hasConstructor || beans.some((bean) => wrappedLate.has(bean)),
  );
}

/** The likeliest to tell first: orders that no edit is needed for, and among them the aimed ones. */
export function plansFor(result: RunResult, defined: Registrations): Plan[] {
  const { trace } = result;
  const suspects = suspectsIn(result, defined);
  const isSmall = defined.all.length <= SMALL_PROGRAM;
  const hasFailed = breakdownsOf(result).length > 0;
  if (!isSmall && suspects.length === 0 && !hasFailed && !hasRivals(trace)) return [];
  const aimed = suspects.filter((each) => each !== defined.all[0]).slice(0, MOST_AIMED);
  const rivals = overriders(defined);
  const hasSeeds = isSmall && !hasFailed && defined.all.length > 2;
  const kinds = (['found', 'declared'] as const).filter((kind) => trace.lists?.includes(kind));
  const plansOf = (lists: ListKind): Plan[] => {
    const reversed = { order: { lists, reversed: true } };
    const firsts = aimed.map((each) => ({
      order: { lists, first: defined.namesOf(each) },
      bean: each.bean,
      at: rivals.includes(each) ? each.view.at : undefined,
    }));
    // Reversing turns every pair around, so it is the best use of a large program's few runs.
    return isSmall ? [...firsts, reversed] : [reversed, ...firsts];
  };
  const shuffles = kinds.flatMap((lists) => SEEDS.map((seed) => ({ order: { lists, seed } })));
  return [...kinds.flatMap(plansOf), ...(hasSeeds ? shuffles : [])];
}

function suspectsIn(result: RunResult, defined: Registrations): Registration[] {
  const { trace } = result;
  const named = (context: number, beans: string[]) =>
    beans.flatMap((bean) => defined.of(context, bean) ?? []);
  return [
    ...new Set([
      ...breakdownsOf(result)
        .filter(({ exception }) => exception === IN_CREATION)
        .flatMap(({ context, beans }) => named(context, beans.slice(1))),
      ...overriders(defined),
      ...conditionalBeans(trace, defined),
      ...cycles(trace).flatMap(({ context, beans }) => named(context, beans)),
    ]),
  ];
}

function overriders(defined: Registrations): Registration[] {
  const seen = new Set<string>();
  return defined.all.filter(
    ({ context, bean }) => seen.size === seen.add(`${context} ${bean}`).size,
  );
}

/** Profiles, properties and classes are the same in any order. A condition of the user's may read anything. */
function readsBeans(condition: string): boolean {
  return !/^@(Profile|ConditionalOn(?!Bean|MissingBean|SingleCandidate)\w+)$/.test(condition);
}

/** Those that a condition on beans let in. The other side has no definition, and reversing moves it. */
function conditionalBeans(trace: Trace, defined: Registrations): Registration[] {
  const subjects = new Set(
    trace.steps.flatMap((step) =>
      step.kind === 'condition' && readsBeans(step.condition) ? step.subject.replace('()', '') : [],
    ),
  );
  if (subjects.size === 0) return [];
  return defined.all.filter((each) =>
    defined.namesOf(each).some((name) => subjects.has(name.replace(/.*[.$]/, ''))),
  );
}

/** A condition on beans that said no, a key that two files set, or a bean made for a post-processor. */
function hasRivals({ steps, contexts }: Trace): boolean {
  const isOwn = ({ context, bean }: Step & { bean: string }) =>
    contexts[context]!.beans.some(({ name, internal }) => name === bean && !internal);
  return steps.some((step, index) => {
    if (step.kind === 'condition') return readsBeans(step.condition);
    if (step.kind === 'property')
      return step.sources.length > 1 && step.sources[0]!.name === step.sources[1]!.name;
    if (step.kind !== 'createBean' || step.reason !== 'beanPostProcessor') return false;
    return steps
      .slice(index + 1, step.end)
      .some((each) => each.kind === 'createBean' && isOwn(each));
  });
}

/** The members of each cycle that an early reference closed, but for the one that came first. */
function cycles({ steps }: Trace, most = MOST_AIMED) {
  const found = [];
  for (const step of steps) {
    if (step.kind !== 'earlyReference' && (step.kind !== 'cacheHit' || step.tier !== 2)) continue;
    const beans: string[] = [];
    let hasConstructor = false;
    for (let outer = steps[step.parent]; outer; outer = steps[outer.parent]) {
      hasConstructor ||= outer.kind === 'createBeanInstance';
      if (outer.kind !== 'createBean') continue;
      if (outer.bean === step.bean) break;
      beans.push(outer.bean);
    }
    if (beans.length > 0) found.push({ context: step.context, beans, hasConstructor });
    if (found.length > most) break;
  }
  return found;
}
