import { project } from '../../container/io/project';
import type { JClass } from '../../reflect/class';
import type { Value } from '../../reflect/members';
import { perRun } from '../../reflect/runtime';
import { causeChain, Throwable } from '../../reflect/throwable';
import { EngineLimit } from '../../trace/limit';
import type { SourcePosition } from '../../trace/position';
import { tracer } from '../../trace/tracer';
import { callStack, stackTraces } from '../values/call-stack';
import { Frame, type Exec, type Invoker, type Routine, type Run } from './frame';
import { Exhausted, harmlessResult, Leniency, Overrun } from './leniency';
import { NeedsValue, opaqueOf } from './unseen';
import { doubt } from '../../container/factory/undecided';

/** Work is counted and not timed, so that a run ends at the same place on every machine. */
const BUDGET = 120_000_000;
/** In a whole project, for one call from the container: a worker's loop must not use it all up. */
const CALL_BUDGET = 6_000_000;
export const COST = {
  call: 6,
  lambda: 10,
  library: 16,
  watchedWrite: 200,
  exception: 200,
} as const;
export const MAX_DEPTH = 2500;
const MAX_TRACE_DEPTH = 1024;
const NEEDS_VALUE = 'needs a value here that comes from code that was not run';
const TOO_DEEP = /call stack|too much recursion/i;

/** The stack of running Java calls, with the limits on its depth and on the work done. */
export class Machine {
  readonly tracer = tracer();
  private readonly stack = callStack() as Frame[];
  private fuel = BUDGET;
  /** How far the fuel may fall in the container's current call. */
  private floor = 0;
  private readonly leniency = project().isWhole ? new Leniency() : undefined;

  /** The running line, unless the container has since begun a step of its own. */
  get position(): SourcePosition | undefined {
    const frame = this.stack.at(-1);
    return frame && frame.step === this.tracer.current ? frame.at : undefined;
  }

  spend(cost: number): void {
    if ((this.fuel -= cost) >= this.floor) return;
    throw new (this.fuel < 0 ? Exhausted : Overrun)(
      'The program was still running here at the limit of the work that Beanscope does. This may be an endless loop.',
      this.stack.at(-1)?.at,
    );
  }

  /** Runs `body` on a budget of its own, which costs the program nothing. */
  withBudget<T>(budget: number, body: () => T): T {
    const { fuel, floor } = this;
    this.fuel = budget;
    this.floor = 0;
    try {
      return body();
    } finally {
      this.fuel = fuel;
      this.floor = floor;
    }
  }

  /** The invoker's `args` become the routine's local variables. */
  invoker(routine: Routine): Invoker {
    const { stack } = this;
    const isConstructor = routine.returnType === null;
    let body: readonly Exec[] | undefined;
    // One function does it all: each JavaScript frame saved here lets Java recurse deeper.
    return (self, locals) => {
      const frame = this.enter(routine, self, locals);
      try {
        body ??= routine.compile();
        for (let i = 0; i < body.length; i++) if (body[i]!(frame) !== undefined) break;
        return isConstructor ? frame.self : frame.result;
      } catch (error) {
        return this.leave(frame, error);
      } finally {
        stack.pop();
      }
    };
  }

  /** Runs a field's initialiser. In a whole project, one that cannot be run does not cost the others. */
  initialValue(frame: Frame, type: JClass, value: Run): Value {
    if (!this.leniency) return value(frame);
    try {
      return value(frame);
    } catch (error) {
      const excuse =
        error instanceof NeedsValue ? NEEDS_VALUE : this.leniency.excuse(frame, error, false);
      if (excuse === undefined) throw error;
      this.assumeLeft(frame, `${excuse}, so the field's value is not known`);
      return opaqueOf(type);
    }
  }

  /** Gives an exception the stack as it is now, unless it has one, less `type`'s own constructors. */
  fillInStackTrace(exception: object, type?: JClass): void {
    if (stackTraces.has(exception)) return;
    this.spend(COST.exception + this.stack.length);
    const calls = this.stack.slice(-MAX_TRACE_DEPTH).reverse();
    while (calls[0]?.methodName === '<init>' && type?.isSubtypeOf(calls[0].className))
      calls.shift();
    stackTraces.set(
      exception,
      calls.map(({ className, methodName, at }) => ({ className, methodName, at })),
    );
  }

  private enter(routine: Routine, self: Value, locals: Value[]): Frame {
    const { stack } = this;
    if (stack.length >= MAX_DEPTH) throw tooDeep(stack.at(-1)!.at);
    const frame = new Frame(routine, self, locals, this.tracer.current);
    if (this.isCalledFromOutside(frame, stack.length)) {
      this.placeStep(frame);
      this.beginCall(frame);
    }
    this.spend(COST.call);
    stack.push(frame);
    return frame;
  }

  private beginCall(frame: Frame): void {
    if (!this.leniency) return;
    this.leniency.beginCall(frame);
    this.floor = Math.max(0, this.fuel - CALL_BUDGET);
  }

  private isCalledFromOutside(frame: Frame, depth: number): boolean {
    return depth === 0 || this.stack[depth - 1]!.step !== frame.step;
  }

  /** The container does not know where a method that it calls through an interface is written. */
  private placeStep({ step, routine }: Frame): void {
    if (step?.kind !== 'callback' && step?.kind !== 'processor') return;
    if (!step.at || step.at === this.tracer.trace.steps[step.parent]?.at) step.at = routine.at;
  }

  private leave(frame: Frame, error: unknown): Value {
    if (error instanceof NeedsValue) return this.giveUp(frame, NEEDS_VALUE);
    if (error instanceof Throwable) this.fillInStackTrace(error);
    else if (
      error instanceof Error &&
      !(error instanceof EngineLimit) &&
      TOO_DEEP.test(error.message)
    )
      throw tooDeep(frame.at);
    const isOutermost = this.isCalledFromOutside(frame, this.stack.length - 1);
    const excuse = this.leniency?.excuse(frame, error, isOutermost);
    if (excuse !== undefined) {
      if (error instanceof Overrun) this.beginCall(frame);
      return this.giveUp(frame, excuse);
    }
    if (error instanceof Throwable) {
      if (isOutermost) {
        const origin = causeChain(error).findLast((link) => stackTraces.has(link))!;
        this.tracer.threw(error, stackTraces.get(origin)![0]?.at);
      }
    } else if (error instanceof RangeError) {
      throw new EngineLimit('A value here is larger than Beanscope can hold.', frame.at);
    }
    throw error;
  }

  private giveUp(frame: Frame, why: string): Value {
    const { routine, self, at } = frame;
    // Nothing would be left to give a verdict on.
    if (this.stack.length === 1 && this.tracer.trace.contexts.length === 0)
      throw new EngineLimit(`${routine.className}.${routine.methodName} ${why}.`, at);
    doubt(`${routine.className}.${routine.methodName} ${why}`);
    this.assumeLeft(frame, `${why}, so the rest of it was left out`);
    this.leniency?.noteUnfinished(frame);
    if (!routine.returnType) return self;
    const harmless = harmlessResult(frame);
    return harmless === undefined ? opaqueOf(routine.returnType) : harmless;
  }

  private assumeLeft({ className, methodName, at }: Frame, what: string): void {
    const method = `${className}.${methodName}`;
    const group = 'methods that were not run to their end';
    this.tracer.assume({
      kind: 'call',
      subject: `${method}:${at.line}`,
      message: `${method} ${what}.`,
      at,
      group,
    });
  }
}

export const machine = perRun(() => new Machine());

function tooDeep(at: SourcePosition): EngineLimit {
  return new Exhausted(
    'Calls are nested more deeply here than Beanscope can follow. This may be an endless recursion.',
    at,
  );
}
