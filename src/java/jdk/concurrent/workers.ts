import { lambda, type Runnable } from '../../values/functional';
import { CORE, type JThread, type ThreadCore } from './thread';
import type { ThreadFactory } from './thread-builder';
import { threads } from './waiting';

export interface Worker {
  readonly core: ThreadCore;
  idleSince: bigint;
}

/** What the workers ask of their pool. */
export interface WorkSource {
  factory(): ThreadFactory;
  next(): Runnable | null;
  perform(thread: JThread, task: Runnable): void;
  /** A worker has become idle or, if `died`, has been ended by an exception. */
  changed(died: boolean): void;
}

/** The threads of a pool. Each task is a job of its own, on the thread that a real pool would use. */
export class Workers {
  readonly all = new Set<Worker>();
  /** In the order in which they became so. */
  idle: Worker[] = [];
  largest = 0;
  completed = 0n;

  constructor(private readonly source: WorkSource) {}

  get active(): number {
    return this.all.size - this.idle.length;
  }

  /** Returns false if the factory gives no thread. */
  add(first: Runnable | null): boolean {
    const body = lambda<Runnable>('java.lang.Runnable', () => {
      if (first) this.source.perform(thread!, first);
    });
    const thread = this.source.factory().newThread(body);
    if (!thread) return false;
    const worker = { core: thread[CORE], idleSince: 0n };
    worker.core.begin();
    this.largest = Math.max(this.largest, this.all.add(worker).size);
    // The factory may have wrapped the body, so the first task goes through the thread's own `run`.
    if (first) this.start(worker, () => thread.run());
    else this.takeNext(worker);
    return true;
  }

  assign(worker: Worker, task: Runnable): void {
    this.idle = this.idle.filter((each) => each !== worker);
    worker.core.strand.interrupted = false;
    this.start(worker, () => this.source.perform(worker.core.thread, task));
  }

  retire(worker: Worker): void {
    this.all.delete(worker);
    this.idle = this.idle.filter((each) => each !== worker);
    worker.core.end();
  }

  private start(worker: Worker, body: () => void): void {
    threads().start(worker.core.strand, () => {
      const survived = worker.core.guard(body);
      threads().effect(() => {
        this.completed++;
        if (survived) this.takeNext(worker);
        else this.retire(worker);
        this.source.changed(!survived);
      });
    });
  }

  private takeNext(worker: Worker): void {
    const task = this.source.next();
    if (task) return this.assign(worker, task);
    worker.idleSince = threads().now;
    this.idle.push(worker);
  }
}
