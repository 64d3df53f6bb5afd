import type { JClass } from '../../../reflect/class';
import type { Value } from '../../../reflect/members';
import { CLASS } from '../../../reflect/native';
import { classNamed } from '../../../reflect/values';
import { statics, type Adapters } from '../../values/bind';
import { lambda, type Runnable } from '../../values/functional';
import { required } from '../reflect/arguments';
import { JThread, ThreadGroup } from './thread';

export interface ThreadFactory {
  newThread(task: Runnable): JThread | null;
}

export function threadFactory(make: (task: Runnable) => JThread): ThreadFactory {
  return lambda('java.util.concurrent.ThreadFactory', make);
}

/** `Thread.Builder`, of either kind. */
export class ThreadBuilder {
  readonly [CLASS]: JClass;
  #name: (() => string) | undefined;
  #inherits = true;
  #group: ThreadGroup | null = null;
  readonly #settings: ((thread: JThread) => void)[] = [];

  constructor(kind: 'Virtual' | 'Platform') {
    this[CLASS] = classNamed(`java.lang.Thread$Builder$Of${kind}`);
    if (kind === 'Virtual') this.name('').daemon().group(new ThreadGroup('VirtualThreads'));
  }

  name(name: string, first?: bigint): this {
    let next = first;
    this.#name = () => (next === undefined ? name : `${name}${next++}`);
    return this;
  }

  group(group: ThreadGroup): this {
    this.#group = group;
    return this;
  }

  inheritInheritableThreadLocals(inherits: boolean): this {
    this.#inherits = inherits;
    return this;
  }

  daemon(on = true): this {
    return this.#set((thread) => thread.setDaemon(on));
  }

  priority(priority: number): this {
    return this.#set((thread) => thread.setPriority(priority));
  }

  uncaughtExceptionHandler(handler: Parameters<JThread['setUncaughtExceptionHandler']>[0]): this {
    return this.#set((thread) => thread.setUncaughtExceptionHandler(handler));
  }

  stackSize(): this {
    return this;
  }

  unstarted(task: Value): JThread {
    const thread = new JThread(this.#group, required(task), this.#name?.(), 0n, this.#inherits);
    for (const apply of this.#settings) apply(thread);
    return thread;
  }

  start(task: Value): JThread {
    const thread = this.unstarted(task);
    thread.start();
    return thread;
  }

  factory(): ThreadFactory {
    return threadFactory((task) => this.unstarted(task));
  }

  #set(setting: (thread: JThread) => void): this {
    this.#settings.push(setting);
    return this;
  }
}

export const adapters: Adapters = {
  'java.lang.Thread': statics({
    ofVirtual: () => new ThreadBuilder('Virtual'),
    ofPlatform: () => new ThreadBuilder('Platform'),
    startVirtualThread: (task: Value) => new ThreadBuilder('Virtual').start(task),
  }),
};
