import type { Value } from '../../../reflect/members';
import { perRun } from '../../../reflect/runtime';
import { clock, MILLISECOND } from '../../../reflect/threads/clock';
import type { Strand } from '../../../reflect/threads/strand';
import { methods, statics, type Adapters } from '../../values/bind';
import { CORE, type JThread } from './thread';
import { block, checkArgument, threads } from './waiting';

/** The threads that wait to be signalled, longest first. */
export class Waiters {
  private readonly waiting = new Set<object>();

  wait(nanos?: bigint): boolean {
    const ticket = {};
    this.waiting.add(ticket);
    try {
      return block(() => !this.waiting.has(ticket), nanos);
    } finally {
      this.waiting.delete(ticket);
    }
  }

  signal(count: number): void {
    const tickets = [...this.waiting].slice(0, count);
    threads().effect(() => tickets.forEach((ticket) => this.waiting.delete(ticket)));
  }
}

const monitors = perRun(() => new Map<Value, Waiters>());
const permits = perRun(() => new Set<Strand>());

function monitorOf(object: Value): Waiters {
  if (!monitors().has(object)) monitors().set(object, new Waiters());
  return monitors().get(object)!;
}

function park(nanos?: bigint): void {
  const strand = threads().current;
  threads().waitUntil(() => permits().has(strand) || strand.interrupted, nanos, false);
  permits().delete(strand);
}

export const adapters: Adapters = {
  'java.lang.Object': methods<Value>({
    wait(self, millis: bigint = 0n) {
      checkArgument(millis >= 0n, 'timeout value is negative');
      monitorOf(self).wait(millis * MILLISECOND || undefined);
    },
    notify: (self) => monitorOf(self).signal(1),
    notifyAll: (self) => monitorOf(self).signal(Infinity),
  }),
  'java.util.concurrent.locks.LockSupport': statics({
    park: () => park(),
    parkNanos: (...args: Value[]) => park(args.at(-1) as bigint),
    parkUntil: (...args: Value[]) =>
      park(((args.at(-1) as bigint) - clock().millis()) * MILLISECOND),
    unpark: (thread: JThread | null) =>
      thread && threads().effect(() => permits().add(thread[CORE].strand)),
  }),
};
