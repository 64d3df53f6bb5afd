import { withExperiment } from '../../diagnose/experiments/what-if';
import type { Report } from '../../diagnose/finding';
import type { Workspace } from '../../run/workspace';
import type { Experiment } from '../../trace/experiment';
import { Sandbox } from '../sandbox/sandbox';
import { engineFor, timeLimit } from '../state/limits';

/** Of its own, so that an experiment neither waits for the normal run's fixes nor cuts them short. */
const sandbox = new Sandbox();
let last: Promise<unknown> = Promise.resolve();

/**
 * Undefined if the engine gave no report, or a later request came before its turn.
 * The experiment goes into this one run, and never into the workspace.
 */
export function runExperiment(ran: Workspace, experiment: Experiment): Promise<Report | undefined> {
  const run: Promise<Report | undefined> = last.then(async () => {
    if (last !== run) return undefined;
    const engine = engineFor(ran);
    const outcome = await sandbox.run(
      engine,
      withExperiment(ran, experiment),
      timeLimit(engine, ran),
    );
    return outcome.kind === 'report' && outcome.report.trace.steps.length > 0
      ? outcome.report
      : undefined;
  });
  last = run;
  return run;
}
