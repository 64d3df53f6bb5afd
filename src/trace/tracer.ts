import { EngineLimit } from './limit';
import type { SourcePosition } from './position';
import type { Step, StepDetail, StepPlace } from './steps';
import type { Assumption, Change, ContextInfo, Note, Trace } from './trace';
import type { ObjectId, ObjectView } from './views';

export const MAX_STEPS = 2_000_000;
const MAX_LINES = 50_000;

export interface Thrown {
  type: string;
  message: string;
  cause: unknown;
}

/** What the tracer must be told about the program's values, which it cannot look into itself. */
export interface Describer {
  /** Undefined for anything that is not the program's exception. */
  thrown(error: unknown): Thrown | undefined;
  /** Where the program's own code is running, if it is. */
  position(): SourcePosition | undefined;
}

/** Records one run. */
export class Tracer {
  readonly trace: Trace = {
    steps: [],
    changes: [],
    objects: [],
    contexts: [],
    assumptions: [],
    notes: [],
    classes: [],
    libraryClasses: [],
    omissions: [],
  };
  private open = -1;
  private origin: SourcePosition | undefined;
  private labels = 0;
  private lines = 0;
  private readonly ids = new Map<unknown, ObjectId>();
  private readonly throwSteps = new Map<unknown, number>();
  private readonly leftSteps = new Set<unknown>();
  private readonly said = new Set<string>();

  constructor(
    private readonly describer: Describer,
    private maxSteps = MAX_STEPS,
  ) {}

  /** The innermost step that has not ended. */
  get current(): Step | undefined {
    return this.trace.steps[this.open];
  }

  get currentIndex(): number {
    return this.open;
  }

  /** The context of the innermost open step. */
  get context(): number {
    return this.current?.context ?? -1;
  }

  /** Where the program's code is, or else what the container is working on. */
  get position(): SourcePosition | undefined {
    return this.describer.position() ?? this.current?.at ?? this.origin;
  }

  /** Runs `body`, placing at `at` whatever has no position of its own. */
  from<T>(at: SourcePosition | undefined, body: () => T): T {
    const outer = this.origin;
    this.origin = at;
    try {
      return body();
    } catch (error) {
      this.threw(error);
      throw error;
    } finally {
      this.origin = outer;
    }
  }

  /** Records a step with nothing nested in it. The tracer keeps the object that it is given. */
  step<S extends StepDetail & StepPlace>(detail: S): S & Step {
    const { steps } = this.trace;
    if (steps.length >= this.maxSteps) {
      const message =
        this.maxSteps === MAX_STEPS
          ? `The run passed the limit of ${MAX_STEPS} steps.`
          : 'This takes more steps than Beanscope records here. It may be an endless loop.';
      throw new EngineLimit(message, this.position);
    }
    if (detail.kind === 'output' && ++this.lines > MAX_LINES) {
      const message = `The program passed the limit of ${MAX_LINES} printed lines. This may be an endless loop.`;
      throw new EngineLimit(message, detail.at);
    }
    const step = detail as S & Step;
    step.parent = this.open;
    step.end = steps.push(step);
    return step;
  }

  /** Records a step, and nests in it whatever `body` records. */
  span<T>(detail: StepDetail & StepPlace, body: () => T): T {
    const step = this.step(detail);
    this.open = step.end - 1;
    try {
      return body();
    } catch (error) {
      step.failed = true;
      this.leftSteps.add(error);
      this.threw(error);
      throw error;
    } finally {
      step.end = this.trace.steps.length;
      this.open = step.parent;
    }
  }

  /** Whether this error has cut a step short. */
  hasLeftStep(error: unknown): boolean {
    return this.leftSteps.has(error);
  }

  /** Lets `body` record that many more steps. */
  withStepLimit<T>(count: number, body: () => T): T {
    const outer = this.maxSteps;
    this.maxSteps = this.trace.steps.length + count;
    try {
      return body();
    } finally {
      this.maxSteps = outer;
    }
  }

  /** For a question that only the inspector asks: the steps of answering it, output included, are dropped. */
  unrecorded<T>(body: () => T): T {
    const { steps, changes } = this.trace;
    const mark = steps.length;
    try {
      return body();
    } finally {
      steps.length = mark;
      for (let i = changes.length - 1; i >= 0 && changes[i]!.step >= mark; i--)
        changes[i]!.step = mark - 1;
    }
  }

  /** Gives an exception its `throw` step, unless it or a cause has one. Returns that step's index. */
  threw(error: unknown, at?: SourcePosition): number | undefined {
    let root: Thrown | undefined;
    const chain = new Set<unknown>();
    for (let link = error; !chain.has(link); link = root.cause) {
      const known = this.throwSteps.get(link);
      if (known !== undefined) return known;
      const thrown = this.describer.thrown(link);
      if (!thrown) break;
      chain.add(link);
      root = thrown;
    }
    if (!root) return undefined;
    const { type, message } = root;
    const place = { context: this.context, at: at ?? this.position };
    const index = this.step({ kind: 'throw', type, message, bean: this.bean, ...place }).end - 1;
    for (const link of chain) this.throwSteps.set(link, index);
    return index;
  }

  /** The `throw` step that an exception has been given. */
  knownThrow(error: unknown): number | undefined {
    return this.throwSteps.get(error);
  }

  /** Takes back a `throw` step, made since step `mark`, for an exception that was only a probe. */
  dropThrow(mark: number): void {
    const { steps, changes } = this.trace;
    const last = steps.length - 1;
    const step = steps[last];
    if (last < mark || step?.kind !== 'throw' || step.parent !== this.open) return;
    if (changes.at(-1)?.step !== last) steps.pop();
  }

  /** Records a change of state, as part of the latest step. */
  change(change: Change): void {
    const recorded = change as Change & { step: number };
    recorded.step = this.trace.steps.length - 1;
    this.trace.changes.push(recorded);
  }

  /** One line of the program's output, or of Spring's log. */
  output(text: string, stream: 'out' | 'err' | 'log'): void {
    this.step({ kind: 'output', text, stream, context: this.context, at: this.position });
  }

  /** Records an assumption, once for each kind and subject. */
  assume(assumption: Assumption): void {
    if (!this.isNew(`${assumption.kind} ${assumption.subject}`)) return;
    const at = (assumption.at ??= this.position);
    const index = this.trace.assumptions.push(assumption) - 1;
    this.step({ kind: 'assume', assumption: index, bean: this.bean, context: this.context, at });
  }

  note(note: Note): void {
    if (this.isNew(`${note.rule} ${note.at?.file} ${note.at?.line} ${note.message}`)) {
      this.trace.notes.push(note);
    }
  }

  addContext(type: string): [id: number, info: ContextInfo] {
    const info: ContextInfo = { type, parent: null, outcome: 'notRefreshed', beans: [] };
    return [this.trace.contexts.push(info) - 1, info];
  }

  knownId(object: unknown): ObjectId | undefined {
    return this.ids.get(object);
  }

  addObject(object: unknown, view: ObjectView, labelled: boolean): ObjectId {
    if (labelled) view.label = ++this.labels;
    const id = this.trace.objects.push(view) - 1;
    this.ids.set(object, id);
    return id;
  }

  private get bean(): string | undefined {
    const step = this.current;
    return step && 'bean' in step ? step.bean : undefined;
  }

  private isNew(key: string): boolean {
    return this.said.size < this.said.add(key).size;
  }
}

let active: Tracer | undefined;

/** The tracer of the run in progress. The engine is synchronous, so there is only ever one. */
export function tracer(): Tracer {
  if (!active) throw new Error('No run is in progress.');
  return active;
}

export function withTracer<T>(next: Tracer, body: () => T): T {
  const previous = active;
  active = next;
  try {
    return body();
  } finally {
    active = previous;
  }
}

/** For an exception whose place is known better than that of the step it is thrown in. */
export function thrownAt<T>(exception: T, at: SourcePosition | undefined): T {
  tracer().threw(exception, at);
  return exception;
}
