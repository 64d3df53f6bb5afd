import type { Value } from '../../../reflect/members';
import { methods, type Adapters } from '../../values/bind';
import { lambda, type Consumer, type JFunction, type Runnable } from '../../values/functional';
import { required } from '../reflect/arguments';
import { CompletableFuture, passedOn, RESULT } from './completable-future';
import type { Executor } from './executor-service';
import { attempt, type Outcome } from './future';

type Action = JFunction & Consumer & Runnable;
type Stage = { toCompletableFuture(): CompletableFuture };

/** How a method makes its stage from the outcomes of its sources. */
interface Rule {
  readonly needs?: 'both' | 'either';
  /** The outcome to pass on without running the action, if there is one. */
  bypass(outcomes: Outcome[]): Outcome | undefined;
  run(action: Action, outcomes: Outcome[]): Outcome | CompletableFuture;
}

const valuesOf = (outcomes: Outcome[]) => outcomes.map(({ value }) => value);
const failed = (outcomes: Outcome[]) => outcomes.find(({ error }) => error);
const succeeded = (outcomes: Outcome[]) => outcomes.find(({ error }) => !error);
const never = () => undefined;
const stage = (value: Value) => required(value as Stage).toCompletableFuture();

const APPLY: Rule = { bypass: failed, run: (f, all) => ({ value: f.apply(...valuesOf(all)) }) };
const ACCEPT: Rule = {
  bypass: failed,
  run: (f, all) => attempt(() => f.accept(...valuesOf(all))),
};
const RUN: Rule = { bypass: failed, run: (f) => attempt(() => f.run()) };

const RULES: Record<string, Rule> = {
  thenApply: APPLY,
  thenAccept: ACCEPT,
  thenRun: RUN,
  thenCombine: { ...APPLY, needs: 'both' },
  thenAcceptBoth: { ...ACCEPT, needs: 'both' },
  runAfterBoth: { ...RUN, needs: 'both' },
  applyToEither: { ...APPLY, needs: 'either' },
  acceptEither: { ...ACCEPT, needs: 'either' },
  runAfterEither: { ...RUN, needs: 'either' },
  thenCompose: { bypass: failed, run: (f, [first]) => stage(f.apply(first!.value)) },
  exceptionally: { bypass: succeeded, run: (f, [first]) => ({ value: f.apply(first!.error) }) },
  exceptionallyCompose: { bypass: succeeded, run: (f, [first]) => stage(f.apply(first!.error)) },
  handle: {
    bypass: never,
    run: (f, [first]) => ({ value: f.apply(first!.value ?? null, first!.error ?? null) }),
  },
  whenComplete: {
    bypass: never,
    run(f, [first]) {
      const { value, error } = first!;
      const own = attempt(() => f.accept(value ?? null, error ?? null)).error;
      if (own && error && own !== error) error.addSuppressed(own);
      return own && !error ? { error: own } : first!;
    },
  },
};

function dependent(
  rule: Rule,
  sources: CompletableFuture[],
  action: Action,
  executor: Executor | undefined,
): CompletableFuture {
  const next = sources[0]!.newIncompleteFuture();
  const settle = ({ value, error }: Outcome) =>
    next[RESULT].settle(error ? passedOn({ error }) : { value: value ?? null });
  const run = (outcomes: Outcome[]) => {
    const { value, error } = attempt(() => rule.run(action, outcomes));
    if (value instanceof CompletableFuture) value[RESULT].whenSettled(settle);
    else settle(error ? { error } : (value as Outcome));
  };
  let hasFired = false;
  const fire = (latest: Outcome) => {
    const outcomes = rule.needs === 'both' ? sources.map((each) => each[RESULT].outcome) : [latest];
    if (hasFired || next[RESULT].outcome || !outcomes.every((each) => each !== undefined)) return;
    hasFired = true;
    const bypass = rule.bypass(outcomes);
    if (bypass) return void settle(bypass);
    if (!executor) return run(outcomes);
    const task = lambda<Runnable>('java.lang.Runnable', () => run(outcomes));
    const refusal = attempt(() => executor.execute(task));
    if (refusal.error) settle(refusal);
  };
  for (const source of sources) source[RESULT].whenSettled(fire);
  return next;
}

function method(rule: Rule, isAsync: boolean) {
  return (self: CompletableFuture, ...args: Value[]) => {
    args.forEach(required);
    const sources = rule.needs ? [self, stage(args.shift())] : [self];
    const [action, executor] = args as [Action, Executor?];
    return dependent(
      rule,
      sources,
      action,
      executor ?? (isAsync ? self.defaultExecutor() : undefined),
    );
  };
}

export const adapters: Adapters = {
  'java.util.concurrent.CompletableFuture': methods<CompletableFuture>(
    Object.fromEntries(
      Object.entries(RULES).flatMap(([name, rule]) => [
        [name, method(rule, false)],
        [`${name}Async`, method(rule, true)],
      ]),
    ),
  ),
};
