import type { Report } from '../../diagnose/finding';
import type { Workspace } from '../../run/workspace';
import { download, downloadAsset } from './downloads';
import { openFrame, type Frame } from './frame';
import type { FromEngine, ToEngine } from './protocol';

export type Outcome =
  | { kind: 'report'; report: Report }
  | { kind: 'timeout'; seconds: number }
  | { kind: 'crash'; message: string };

interface Job {
  seconds: number;
  timer?: number;
  resolve(outcome: Outcome): void;
}

/** Runs one workspace at a time, and stays warm between runs unless one has to be stopped. */
export class Sandbox {
  private frame: Frame | undefined;
  private script: string | undefined;
  private job: Job | undefined;

  /** `script` is the address of the engine to run it with. */
  run(script: string, workspace: Workspace, seconds: number): Promise<Outcome> {
    if (this.job) throw new Error('The sandbox is still busy.');
    if (script !== this.script) this.close();
    this.script = script;
    const warm = this.frame !== undefined;
    this.frame ??= this.open(script);
    return new Promise((resolve) => {
      this.job = { seconds, resolve };
      this.send({ kind: 'run', workspace });
      // A warm worker may be stuck in something that the last run left behind, and never start.
      if (warm) this.startClock();
    });
  }

  private open(script: string): Frame {
    const frame = openFrame(download(script), (message) => this.stop({ kind: 'crash', message }));
    frame.port.onmessage = ({ data }: MessageEvent<FromEngine>) => this.receive(data);
    frame.port.onmessageerror = () =>
      this.stop({ kind: 'crash', message: 'The result could not be read.' });
    return frame;
  }

  private receive(message: FromEngine): void {
    switch (message.kind) {
      case 'started':
        return this.startClock();
      case 'loadAsset':
        return void this.supply(message.request, message.name);
      case 'report':
        return this.finish(message);
      case 'crash':
        return this.stop(message);
    }
  }

  /** The clock stands still meanwhile: a slow network is not the program's fault. */
  private async supply(request: number, name: string): Promise<void> {
    const { job, frame } = this;
    clearTimeout(job?.timer);
    const answer = await downloadAsset(name).then(
      (bytes): ToEngine => ({ kind: 'asset', request, bytes }),
      (error: unknown): ToEngine => ({ kind: 'noAsset', request, message: String(error) }),
    );
    if (frame === this.frame) this.send(answer);
    if (job === this.job) this.startClock();
  }

  private startClock(): void {
    if (!this.job) return;
    const { seconds, timer } = this.job;
    clearTimeout(timer);
    this.job.timer = window.setTimeout(
      () => this.stop({ kind: 'timeout', seconds }),
      seconds * 1000,
    );
  }

  private send(message: ToEngine): void {
    this.frame?.port.postMessage(message);
  }

  private stop(outcome: Outcome): void {
    this.close();
    this.finish(outcome);
  }

  private finish(outcome: Outcome): void {
    clearTimeout(this.job?.timer);
    this.job?.resolve(outcome);
    this.job = undefined;
  }

  private close(): void {
    this.frame?.remove();
    this.frame = undefined;
  }
}
