import { ApplicationContext } from '../container/context/application-context';
import type { DefaultListableBeanFactory } from '../container/factory/bean-factory';
import { hooks } from '../container/factory/hooks';
import type { BeanLookups } from '../container/factory/lookups';
import { RequestContextHolder } from '../container/web/request-attributes';
import { MissingPart } from '../library/catalogue/catalogue';
import { scheduler } from '../reflect/threads/scheduler';
import { causeChain, Throwable } from '../reflect/throwable';
import { EngineLimit } from '../trace/limit';
import { CONSOLE_FILE } from '../trace/position';
import type { StepOf } from '../trace/steps';
import { tracer } from '../trace/tracer';
import { WebVisit } from './console-web';
import { ourLimit } from './outcome';
import type { Evaluate, Sources } from './sources';
import type { ConsoleLine } from './workspace';

const MAX_LINE_STEPS = 50_000;
const MAX_TEXT_LENGTH = 10_000;

/** Runs a workspace's console lines. Whatever goes wrong in one stays in that line. */
export class Console {
  private readonly waiting: Map<number, ConsoleLine>;
  private readonly visit = new WebVisit();
  private evaluate: Evaluate | undefined;

  constructor(
    private readonly lines: readonly ConsoleLine[],
    private readonly sources: Sources | undefined,
  ) {
    this.waiting = new Map(lines.entries());
    hooks().beforeClose = (context) => this.runWhere((line) => line.context === context);
  }

  /** Runs the lines of the contexts that were never closed. */
  finish(): void {
    if (this.lines.length === 0) return;
    this.runWhere(() => true);
    // No file has these places.
    const { trace } = tracer();
    for (const each of [
      ...trace.steps,
      ...trace.assumptions,
      ...trace.contexts.flatMap(({ beans }) => beans),
    ])
      if (each.at?.file === CONSOLE_FILE) each.at = undefined;
    trace.notes = trace.notes.filter(({ at }) => at?.file !== CONSOLE_FILE);
  }

  private runWhere(isDue: (line: ConsoleLine) => boolean): void {
    // All are taken first, since a line may itself close the context.
    const due = [...this.waiting].filter(([, line]) => isDue(line));
    if (due.length === 0) return;
    for (const [index] of due) this.waiting.delete(index);
    const programsRequest = RequestContextHolder.getRequestAttributes();
    this.visit.resume();
    for (const [index, line] of due) this.run(index, line);
    RequestContextHolder.setRequestAttributes(programsRequest);
  }

  private run(index: number, line: ConsoleLine): void {
    const container = hooks().containers.get(line.context);
    const context = container ? line.context : -1;
    const step = { kind: 'console', line: index, text: line.text, context } as StepOf<'console'>;
    try {
      tracer().withStepLimit(MAX_LINE_STEPS, () =>
        tracer().span(step, () => {
          if (!container)
            throw new EngineLimit('This run did not make the context that the line is for.');
          const result = this.apart(() =>
            scheduler().isolated(() => this.perform(line, container)),
          );
          if (result !== undefined) step.result = result.slice(0, MAX_TEXT_LENGTH);
        }),
      );
    } catch (error) {
      if (error instanceof MissingPart) throw error;
      step.error = errorText(error).slice(0, MAX_TEXT_LENGTH);
    }
  }

  private apart<T>(body: () => T): T {
    return this.sources?.runApart ? this.sources.runApart(body) : body();
  }

  private perform({ kind, text }: ConsoleLine, container: BeanLookups): string | undefined {
    if (kind === 'code') {
      this.evaluate ??= this.sources?.console?.();
      if (!this.evaluate)
        throw new EngineLimit('The console needs Java, which this run does not have.');
      return this.evaluate(text, container);
    }
    if (kind !== 'close') this.visit[kind](container.parts.factory);
    else if (container instanceof ApplicationContext) container.close();
    else (container as DefaultListableBeanFactory).destroySingletons();
    return undefined;
  }
}

function errorText(error: unknown): string {
  if (!(error instanceof Throwable)) return ourLimit(error).reason;
  try {
    return tracer().unrecorded(() =>
      causeChain(error)
        .map((link) => link.toString())
        .join('\nCaused by: '),
    );
  } catch (inner) {
    if (inner instanceof MissingPart) throw inner;
    return 'An exception was thrown, and so was another when it was asked for its text.';
  }
}
