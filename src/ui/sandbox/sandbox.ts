import type { Workspace } from '../../run/workspace';
import { Connection, type Outcome } from './connection';
import type { Engine } from './downloads';

/** Runs one workspace at a time, and has a warm worker ready for the next. */
export class Sandbox {
  private ready: Connection | undefined;
  /** The worker of the last run, which may still be investigating. */
  private last: Connection | undefined;

  async run(
    engine: Engine,
    workspace: Workspace,
    seconds: number,
    investigates = false,
  ): Promise<Outcome> {
    // A run never waits for an investigation.
    if (this.last?.isInvestigating) this.last.close();
    if (this.ready?.engine !== engine) this.ready?.close();
    const connection = this.ready?.isOpen ? this.ready : new Connection(engine);
    this.ready = this.last = connection;
    const outcome = await connection.run(workspace, seconds, investigates);
    if (engine.runsUserCode) {
      // Changed prototypes, globals and timers go with the worker.
      if (outcome.kind === 'report') void outcome.investigated.then(() => connection.close());
      else connection.close();
      this.ready = new Connection(engine);
    }
    return outcome;
  }

  /** The last run's further findings are no longer wanted. */
  abandon(): void {
    this.last?.abandon();
  }

  cancel(): void {
    this.last?.cancel();
  }

  close(): void {
    this.cancel();
    this.last?.close();
    this.ready?.close();
  }
}
