import { project } from '../../container/io/project';
import type { JClass } from '../../reflect/class';
import type { Value } from '../../reflect/members';
import { perRun } from '../../reflect/runtime';
import { causeChain, Throwable } from '../../reflect/throwable';
import { EngineLimit, Unsupported } from '../../trace/limit';
import type { SourcePosition } from '../../trace/position';
import { tracer } from '../../trace/tracer';
import { callStack, stackTraces } from '../values/call-stack';
import { Frame, type Exec, type Invoker, type Routine } from './frame';
import { NeedsValue, opaqueOf } from './unseen';

/** Work is counted and not timed, so that a run ends at the same place on every machine. */
const BUDGET = 120_000_000;
export const COST = {
  call: 6,
  lambda: 10,
  library: 16,
  watchedWrite: 200,
  exception: 200,
} as const;
export const MAX_DEPTH = 2500;
const MAX_TRACE_DEPTH = 1024;
const TOO_DEEP = /call stack|too much recursion/i;

/** The stack of running Java calls, with the limits on its depth and on the work done. */
export class Machine {
  readonly tracer = tracer();
  private readonly stack = callStack() as Frame[];
  private fuel = BUDGET;

  /** The running line, unless the container has since begun a step of its own. */
  get position(): SourcePosition | undefined {
    const frame = this.stack.at(-1);
    return frame && frame.step === this.tracer.current ? frame.at : undefined;
  }

  spend(cost: number): void {
    if ((this.fuel -= cost) >= 0) return;
    throw new EngineLimit(
      'The program was still running here at the limit of the work that Beanscope does. This may be an endless loop.',
      this.stack.at(-1)?.at,
    );
  }

  /** Runs `body` on a budget of its own, which costs the program nothing. */
  withBudget<T>(budget: number, body: () => T): T {
    const { fuel } = this;
    this.fuel = budget;
    try {
      return body();
    } finally {
      this.fuel = fuel;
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
    this.spend(COST.call);
    const frame = new Frame(routine, self, locals, this.tracer.current);
    if (this.isCalledFromOutside(frame, stack.length)) this.placeStep(frame);
    stack.push(frame);
    return frame;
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
    if (error instanceof NeedsValue)
      return this.giveUp(frame, 'needs a value here that comes from code that was not run');
    if (error instanceof Unsupported && project().isWhole && !this.brokeOffStep(frame))
      return this.giveUp(
        frame,
        `has something here that Beanscope cannot run (${error.message.replace(/^This does not compile: |\.$/g, '')})`,
      );
    if (error instanceof Throwable) {
      this.fillInStackTrace(error);
      if (this.isCalledFromOutside(frame, this.stack.length - 1)) {
        const origin = causeChain(error).findLast((link) => stackTraces.has(link))!;
        this.tracer.threw(error, stackTraces.get(origin)![0]?.at);
      }
    } else if (error instanceof Error && !(error instanceof EngineLimit)) {
      if (TOO_DEEP.test(error.message)) throw tooDeep(frame.at);
      if (error instanceof RangeError)
        throw new EngineLimit('A value here is larger than Beanscope can hold.', frame.at);
    }
    throw error;
  }

  /** Whether the container was cut short in something that this frame asked of it. */
  private brokeOffStep(frame: Frame): boolean {
    const { steps } = this.tracer.trace;
    for (let step = steps.at(-1); step && step !== frame.step; step = steps[step.parent])
      if (step.failed) return true;
    return false;
  }

  private giveUp({ routine, self, at }: Frame, why: string): Value {
    const method = `${routine.className}.${routine.methodName}`;
    const problem = `${method} ${why}`;
    // Nothing would be left to give a verdict on.
    if (this.stack.length === 1 && this.tracer.trace.contexts.length === 0)
      throw new EngineLimit(`${problem}.`, at);
    const message = `${problem}, so the rest of it was left out.`;
    this.tracer.assume({ kind: 'call', subject: `${method}:${at.line}`, message, at });
    return routine.returnType ? opaqueOf(routine.returnType) : self;
  }
}

export const machine = perRun(() => new Machine());

function tooDeep(at: SourcePosition): EngineLimit {
  return new EngineLimit(
    'Calls are nested more deeply here than Beanscope can follow. This may be an endless recursion.',
    at,
  );
}
