import type { Workspace } from '../../run/workspace';
import { Connection, type Outcome } from './connection';
import type { Engine } from './downloads';

/** Runs one workspace at a time, and has a warm worker ready for the next. */
export class Sandbox {
  private ready: Connection | undefined;

  async run(engine: Engine, workspace: Workspace, seconds: number): Promise<Outcome> {
    if (this.ready?.engine !== engine) this.ready?.close();
    const connection = this.ready?.isOpen ? this.ready : new Connection(engine);
    this.ready = connection;
    const outcome = await connection.run(workspace, seconds);
    if (engine.runsUserCode) {
      // Changed prototypes, globals and timers go with the worker.
      connection.close();
      this.ready = new Connection(engine);
    }
    return outcome;
  }

  cancel(): void {
    this.ready?.cancel();
  }
}
