import type { RunResult } from '../run/result';
import type { Workspace } from '../run/workspace';
import type { Fault, FaultOf } from '../trace/faults';
import type { SourcePosition } from '../trace/position';
import { Replay } from '../trace/replay';
import type { Step, StepOf } from '../trace/steps';
import type { Trace } from '../trace/trace';
import type { Finding } from './finding';

/** Looks for one family of faults. */
export type Finder = (scene: Scene) => Finding[];

/** Explains the run's failure, if that is of its kind. `step`, `path` and a missing `at` are filled in. */
export type Explainer = (scene: Scene) => Finding | undefined;

/** What every finder is given. */
export class Scene {
  readonly trace: Trace;
  /** The steps around the root cause's `throw`, outermost first, ending with it. Empty if nothing failed. */
  readonly ancestors: Step[];
  private replayed: Replay | undefined;

  constructor(
    readonly workspace: Workspace,
    readonly result: RunResult,
  ) {
    this.trace = result.trace;
    this.ancestors = result.failure ? this.around(result.failure.step) : [];
  }

  get replay(): Replay {
    return (this.replayed ??= new Replay(this.trace));
  }

  /** The nearest place to the root cause. */
  get at(): SourcePosition | undefined {
    return this.ancestors.findLast((step) => step.at)?.at;
  }

  /** The steps around that one, outermost first, ending with it. */
  around(index: number): Step[] {
    const { steps } = this.trace;
    const path: Step[] = [];
    for (let step = steps[index]; step; step = steps[step.parent]) path.push(step);
    return path.reverse();
  }

  /** The step of that kind nearest to the root cause. */
  innermost<K extends Step['kind']>(kind: K): StepOf<K> | undefined {
    return this.ancestors.findLast((step): step is StepOf<K> => step.kind === kind);
  }

  /** The facts of that kind nearest to the root cause. */
  fault<K extends Fault['kind']>(kind: K): FaultOf<K> | undefined {
    return this.result.failure?.faults?.find((fault): fault is FaultOf<K> => fault.kind === kind);
  }

  text(file: string): string | undefined {
    return this.workspace.files.find(({ path }) => path === file)?.text;
  }
}
