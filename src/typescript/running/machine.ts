import type ts from 'typescript';
import { MissingPart } from '../../library/catalogue/catalogue';
import { Throwable } from '../../reflect/throwable';
import { EngineLimit } from '../../trace/limit';
import type { SourcePosition } from '../../trace/position';
import type { Step } from '../../trace/steps';
import { tracer } from '../../trace/tracer';
import { parts } from '../parts';
import { HOOKS } from '../syntax/instrument';
import { positionOf } from '../syntax/nodes';

/** Work is counted, so that a run ends at the same place on every machine. A statement costs 1. */
const BUDGET = 40_000_000;
export const COST = { crossing: 100, watchedWrite: 200, exception: 300, task: 50 } as const;
/** One statement of JavaScript can take any time, so the clock has the last word. */
const MAX_MILLISECONDS = 2500;
/** Of one call into the library, so that a long refresh is not taken for a loop. */
const MAX_MILLISECONDS_A_CALL = 20;
const WORK_BETWEEN_CHECKS = 256;
const TOO_DEEP = /call stack|too much recursion/i;

/** Where the script is, how much work it has done, and the two ways between it and the container. */
export class Machine {
  /** The statement that is running. */
  node: ts.Node | undefined;
  private step: Step | undefined;
  private depth = 0;
  private fuel = BUDGET;
  private untilCheck = WORK_BETWEEN_CHECKS;
  private elapsed = 0;
  private since: number | undefined;
  /** The engine's own trouble. It is thrown again at every statement, so nothing can swallow it. */
  private halt: unknown;

  /** The running line, unless the container has since begun a step of its own. */
  get position(): SourcePosition | undefined {
    return this.step === tracer().current ? this.line : undefined;
  }

  get line(): SourcePosition | undefined {
    return this.node && positionOf(this.node);
  }

  spend(cost: number): void {
    if ((this.untilCheck -= cost) > 0) return;
    if (this.halt) throw this.halt;
    this.fuel -= WORK_BETWEEN_CHECKS - this.untilCheck;
    this.untilCheck = WORK_BETWEEN_CHECKS;
    this.setClock(this.since !== undefined);
    if (this.fuel > 0 && this.elapsed < MAX_MILLISECONDS) return;
    this.refuse(
      'The program was still running here at the limit of the work that Beanscope does. This may be an endless loop.',
    );
  }

  /** Ends the run as unknown. */
  refuse(message: string, at = this.line): never {
    return this.stop(new EngineLimit(message, at));
  }

  /** Gives back what the script may catch, and throws anything else. */
  catchable(error: unknown): unknown {
    if (this.halt) throw this.halt;
    if (error instanceof EngineLimit || error instanceof MissingPart) this.stop(error);
    if (isOverflow(error)) this.tooDeep();
    this.spend(COST.exception);
    if (error instanceof TypeError) error.message = withoutHooks(error.message);
    return error;
  }

  /** Runs the script's code for the container. What it throws becomes the program's exception. */
  enter<T>(body: () => T): T {
    const { node, step } = this;
    this.step = tracer().current;
    this.depth++;
    const wasRunning = this.setClock(true);
    try {
      const result = body();
      if (this.halt) throw this.halt;
      return result;
    } catch (error) {
      const exception = parts().peers.exceptionFor(this.catchable(error));
      tracer().threw(exception, this.line);
      throw exception;
    } finally {
      this.node = node;
      this.step = step;
      this.setClock(wasRunning);
      if (--this.depth === 0) this.halt = undefined;
    }
  }

  /** Runs the library's code for the script. An exception arrives as the script's own kind. */
  leave<T>(body: () => T): T {
    this.spend(COST.crossing);
    const wasRunning = this.setClock(false);
    const [before, start] = [this.elapsed, Date.now()];
    try {
      return body();
    } catch (error) {
      if (error instanceof Throwable) throw parts().values.toScript(error);
      return isOverflow(error) ? this.tooDeep() : this.stop(error);
    } finally {
      const taken = Math.min(Date.now() - start, MAX_MILLISECONDS_A_CALL);
      this.elapsed = Math.max(this.elapsed, before + taken);
      this.setClock(wasRunning);
    }
  }

  /** Runs `body` on a budget of its own. Whatever stops it does not stop the program. */
  apart<T>(body: () => T): T {
    const { fuel, elapsed } = this;
    this.fuel = BUDGET / 10;
    this.elapsed = MAX_MILLISECONDS / 2;
    try {
      return body();
    } finally {
      this.fuel = fuel;
      this.elapsed = elapsed;
      this.halt = undefined;
    }
  }

  private setClock(isRunning: boolean): boolean {
    const { since } = this;
    const now = Date.now();
    if (since !== undefined) this.elapsed += now - since;
    this.since = isRunning ? now : undefined;
    return since !== undefined;
  }

  private tooDeep(): never {
    return this.refuse(
      'Calls are nested more deeply here than Beanscope can follow. This may be an endless recursion.',
    );
  }

  private stop(trouble: unknown): never {
    this.halt ??= trouble;
    this.untilCheck = 0;
    throw this.halt;
  }
}

/** JavaScript's messages quote the compiled code. */
function withoutHooks(message: string): string {
  return message
    .replaceAll(`${HOOKS}.self(...)`, 'this')
    .replaceAll(`${HOOKS}.reading(...)`, 'this')
    .replaceAll(`${HOOKS}.readingStatic(...)`, '(intermediate value)')
    .replaceAll(`${HOOKS}.made(...)`, '(intermediate value)')
    .replaceAll(`${HOOKS}.back(...)`, '(intermediate value)');
}

/** Firefox has an error class of its own for this. */
function isOverflow(error: unknown): boolean {
  return (
    error instanceof Error &&
    (error instanceof RangeError || error.constructor.name === 'InternalError') &&
    TOO_DEEP.test(error.message)
  );
}
