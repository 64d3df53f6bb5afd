import type { Finding, Report } from '../../diagnose/finding';
import type { Workspace } from '../../run/workspace';
import { Clock } from './clock';
import { download, downloadAsset, isAsset, type Engine } from './downloads';
import { openFrame, type Frame } from './frame';
import { readMessage } from './incoming';
import type { ToEngine } from './protocol';

export type Outcome =
  /** `investigated` follows later, and is undefined if that was not asked for or did not get to its end. */
  | { kind: 'report'; report: Report; investigated: Promise<Finding[] | undefined> }
  | { kind: 'timeout'; seconds: number }
  | { kind: 'cancelled' }
  | { kind: 'crash'; message: string };

interface Job {
  seconds: number;
  investigates: boolean;
  started: boolean;
  clock: Clock;
  resolve(outcome: Outcome): void;
}

interface Investigation {
  clock: Clock;
  resolve(findings: Finding[] | undefined): void;
}

/** An investigation makes many runs. It gets this many times as long as one. */
const INVESTIGATION_FACTOR = 3;
/** For a worker to come up, on a slow machine. None of the user's code runs in that time. */
const START_SECONDS = 30;
/** A run may ask for every asset there is, but not again and again. */
const MAX_IDLE_REQUESTS = 50;
const UNREADABLE = { kind: 'crash', message: 'The result could not be read.' } as const;

/** The page's end of one worker. Whatever the worker sends, a run ends within its time. */
export class Connection {
  isOpen = true;
  private readonly frame: Frame;
  private job: Job | undefined;
  private investigation: Investigation | undefined;
  private readonly supplied = new Set<string>();
  private idleRequests = 0;

  constructor(readonly engine: Engine) {
    this.frame = openFrame(download(engine.script), (message) =>
      this.stop({ kind: 'crash', message }),
    );
    this.frame.port.onmessage = ({ data }) => this.receive(data);
    this.frame.port.onmessageerror = () => this.stop(UNREADABLE);
  }

  get isInvestigating(): boolean {
    return this.investigation !== undefined;
  }

  run(workspace: Workspace, seconds: number, investigates = false): Promise<Outcome> {
    if (this.job || this.investigation) throw new Error('The sandbox is still busy.');
    this.idleRequests = 0;
    return new Promise((resolve) => {
      this.job = {
        seconds,
        investigates,
        started: false,
        clock: this.clockOf(START_SECONDS),
        resolve,
      };
      // The frame reports a download that failed.
      this.job.clock.hold(download(this.engine.script)).catch(() => undefined);
      this.send({ kind: 'run', workspace, investigates });
    });
  }

  /** Ends the run, if there is one, and the worker with it. */
  cancel(): void {
    if (this.job) this.stop({ kind: 'cancelled' });
  }

  /** Asks the worker to end its investigation, so that it is still warm for the next run. */
  abandon(): void {
    if (!this.investigation) return;
    this.investigation.resolve(undefined);
    this.send({ kind: 'abandon' });
  }

  close(): void {
    this.isOpen = false;
    this.conclude(undefined);
    this.frame.remove();
  }

  private receive(data: unknown): void {
    const message = readMessage(data);
    switch (message?.kind) {
      case 'started':
        if (!this.job || this.job.started) return this.stop(UNREADABLE);
        this.job.clock.cancel();
        this.job.started = true;
        this.job.clock = this.clockOf(this.job.seconds);
        return;
      case 'loadAsset':
        if (isAsset(message.name) && !this.supplied.has(message.name))
          this.supplied.add(message.name);
        else if (++this.idleRequests > MAX_IDLE_REQUESTS) return this.stop(UNREADABLE);
        return void this.supply(message.request, message.name);
      case 'report':
        if (!this.job) return this.stop(UNREADABLE);
        return this.finish({ ...message, investigated: this.awaitFindings(this.job) });
      case 'investigated':
        if (!this.investigation) return this.stop(UNREADABLE);
        return this.conclude(message.findings);
      default:
        return this.stop(message ?? UNREADABLE);
    }
  }

  private awaitFindings({ investigates, seconds }: Job): Promise<Finding[] | undefined> {
    return new Promise((resolve) => {
      if (!investigates) return resolve(undefined);
      this.investigation = { clock: this.clockOf(seconds * INVESTIGATION_FACTOR), resolve };
    });
  }

  private conclude(findings: Finding[] | undefined): void {
    this.investigation?.clock.cancel();
    this.investigation?.resolve(findings);
    this.investigation = undefined;
  }

  /** The clock stands still meanwhile: a slow network is not the program's fault. */
  private async supply(request: number, name: string): Promise<void> {
    const answer = downloadAsset(name).then(
      (bytes): ToEngine => ({ kind: 'asset', request, bytes }),
      (error: unknown): ToEngine => ({ kind: 'noAsset', request, message: String(error) }),
    );
    this.send(await ((this.job ?? this.investigation)?.clock.hold(answer) ?? answer));
  }

  private clockOf(seconds: number): Clock {
    return new Clock(seconds, () => this.stop({ kind: 'timeout', seconds }));
  }

  private send(message: ToEngine): void {
    this.frame.port.postMessage(message);
  }

  private stop(outcome: Outcome): void {
    this.close();
    this.finish(outcome);
  }

  private finish(outcome: Outcome): void {
    this.job?.clock.cancel();
    this.job?.resolve(outcome);
    this.job = undefined;
  }
}
