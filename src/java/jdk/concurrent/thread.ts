import { programClassLoader } from '../../../reflect/class-loader';
import { findField } from '../../../reflect/lookup';
import type { Value } from '../../../reflect/members';
import { perRun } from '../../../reflect/runtime';
import { MILLISECOND } from '../../../reflect/threads/clock';
import type { Strand } from '../../../reflect/threads/strand';
import { caught, type Throwable } from '../../../reflect/throwable';
import { classNamed, isA } from '../../../reflect/values';
import { EngineLimit } from '../../../trace/limit';
import { tracer } from '../../../trace/tracer';
import { JArray } from '../../values/array';
import { callStack } from '../../values/call-stack';
import type { Runnable } from '../../values/functional';
import { callJava, exception } from '../../values/objects';
import { required } from '../reflect/arguments';
import { durationNanos } from './time-unit';
import { block, checkArgument, sleep, threads } from './waiting';

interface UncaughtHandler {
  uncaughtException(thread: JThread, exception: Throwable): void;
}

/** The JVM's own threads take the ids before this one. */
const FIRST_ID = 12n;

const shared = perRun(() => ({
  unnamed: 0,
  nextId: FIRST_ID,
  alive: new Set<JThread>(),
  defaultHandler: null as UncaughtHandler | null,
  mainGroup: new ThreadGroup('main'),
}));

export class ThreadGroup {
  static readonly javaName: string = 'java.lang.ThreadGroup';
  readonly name: string;
  readonly parent: ThreadGroup | null;
  readonly maxPriority = 10;

  constructor(...args: [name: string] | [parent: ThreadGroup, name: string]) {
    this.parent = args.length === 2 ? args[0] : null;
    this.name = args.at(-1) as string;
  }

  activeCount(): number {
    const own = [...shared().alive].filter((thread) => thread.getThreadGroup() === this);
    return own.length + (this === shared().mainGroup ? 1 : 0);
  }

  uncaughtException(thread: JThread, error: Throwable): void {
    const handler = shared().defaultHandler;
    if (handler) return handler.uncaughtException(thread, error);
    const err = findField(classNamed('java.lang.System'), 'err')!.get(null);
    callJava(err, 'print', `Exception in thread "${thread.getName()}" `);
    callJava(error, 'printStackTrace');
  }

  toString(): string {
    return `java.lang.ThreadGroup[name=${this.name},maxpri=10]`;
  }
}

/** What executors need of a thread, kept apart from the names that a subclass may use. */
export const CORE = Symbol('thread');

export class ThreadCore {
  state: 'new' | 'alive' | 'ended' = 'new';

  constructor(
    readonly thread: JThread,
    readonly strand: Strand,
  ) {
    strand.peer = thread;
  }

  begin(): void {
    if (this.state !== 'new') throw exception('java.lang.IllegalThreadStateException');
    this.state = 'alive';
    shared().alive.add(this.thread);
  }

  /** Runs code as the bottom of this thread's stack. Returns false if an exception escaped. */
  guard(body: () => void): boolean {
    const outer = callStack().splice(0);
    try {
      body();
      return true;
    } catch (error) {
      this.report(caught(error));
      return false;
    } finally {
      callStack().splice(0, Infinity, ...outer);
    }
  }

  end(): void {
    this.state = 'ended';
    shared().alive.delete(this.thread);
  }

  private report(error: Throwable): void {
    try {
      this.thread.getUncaughtExceptionHandler().uncaughtException(this.thread, error);
    } catch (fromHandler) {
      // The JVM ignores what a handler throws.
      caught(fromHandler);
    }
  }
}

/** Stands for the arguments when a thread that already runs gets its `Thread` object. */
const RUNNING = Symbol('running');

export class JThread {
  static readonly javaName: string = 'java.lang.Thread';
  readonly [CORE]: ThreadCore;
  readonly #target: Runnable | undefined;
  readonly #group: ThreadGroup;
  readonly #id: bigint;
  #priority = 5;
  #handler: UncaughtHandler | null = null;
  #loader: Value = programClassLoader();

  constructor(...args: Value[]) {
    const { current, main } = threads();
    const exists = args[0] === RUNNING;
    const name = args.find((arg) => typeof arg === 'string');
    const strand = exists
      ? current
      : current.child(name ?? `Thread-${shared().unnamed++}`, args[4] !== false);
    this[CORE] = new ThreadCore(this, strand);
    this.#id = strand === main ? 1n : shared().nextId++;
    this.#group = args.find((arg) => arg instanceof ThreadGroup) ?? shared().mainGroup;
    if (exists) this[CORE].state = 'alive';
    else {
      this.#target = args.find((arg) => isA<Runnable>(arg, 'java.lang.Runnable'));
      this.#priority = JThread.currentThread().#priority;
      this.#loader = JThread.currentThread().#loader;
    }
  }

  static currentThread(): JThread {
    return (threads().current.peer as JThread | undefined) ?? new JThread(RUNNING);
  }

  static sleep(time: Value, nanos = 0): void {
    if (typeof time !== 'bigint') return sleep(durationNanos(time));
    checkArgument(time >= 0n, 'timeout value is negative');
    sleep(time * MILLISECOND + BigInt(nanos));
  }

  static yield(): void {
    threads().pause();
  }

  static onSpinWait(): void {
    threads().pause();
  }

  static interrupted(): boolean {
    const { current } = threads();
    const was = current.interrupted;
    current.interrupted = false;
    return was;
  }

  static activeCount(): number {
    return JThread.currentThread().#group.activeCount();
  }

  static dumpStack(): void {
    callJava(exception('java.lang.Exception', 'Stack trace'), 'printStackTrace');
  }

  static getDefaultUncaughtExceptionHandler(): UncaughtHandler | null {
    return shared().defaultHandler;
  }

  static setDefaultUncaughtExceptionHandler(handler: UncaughtHandler | null): void {
    shared().defaultHandler = handler;
  }

  start(): void {
    const core = this[CORE];
    core.begin();
    threads().start(core.strand, () => {
      core.guard(() => this.run());
      threads().effect(() => core.end());
    });
  }

  run(): void {
    this.#target?.run();
  }

  join(time: Value = 0n, nanos = 0): boolean {
    const hasEnded = () => this[CORE].state !== 'alive';
    if (hasEnded()) return true;
    if (typeof time !== 'bigint') return block(hasEnded, durationNanos(time));
    checkArgument(time >= 0n, 'timeout value is negative');
    return block(hasEnded, time * MILLISECOND + BigInt(nanos) || undefined);
  }

  interrupt(): void {
    const { strand } = this[CORE];
    if (strand !== threads().current && threads().isAhead(strand)) {
      throw new EngineLimit(
        `The thread "${strand.name}" is interrupted while it sleeps. Beanscope runs each thread to its end in turn, and this one has already run past that moment.`,
        tracer().position,
      );
    }
    strand.interrupted = true;
  }

  isInterrupted(): boolean {
    return this[CORE].strand.interrupted;
  }

  isAlive(): boolean {
    return this[CORE].state === 'alive' && !threads().poll(() => this[CORE].state === 'ended');
  }

  getState(): Value {
    const { state, strand } = this[CORE];
    const running = threads().isAhead(strand) ? 'TIMED_WAITING' : 'RUNNABLE';
    const name = state === 'new' ? 'NEW' : this.isAlive() ? running : 'TERMINATED';
    return findField(classNamed('java.lang.Thread$State'), name)!.get(null);
  }

  getName(): string {
    return this[CORE].strand.name;
  }

  setName(name: string): void {
    this[CORE].strand.name = required(name);
  }

  isDaemon(): boolean {
    return this[CORE].strand.daemon;
  }

  setDaemon(on: boolean): void {
    if (this[CORE].state === 'alive') throw exception('java.lang.IllegalThreadStateException');
    this[CORE].strand.daemon = on;
  }

  getPriority(): number {
    return this.#priority;
  }

  setPriority(priority: number): void {
    checkArgument(priority >= 1 && priority <= 10);
    this.#priority = priority;
  }

  getId(): bigint {
    return this.#id;
  }

  threadId(): bigint {
    return this.#id;
  }

  isVirtual(): boolean {
    return this.#group.name === 'VirtualThreads';
  }

  getThreadGroup(): ThreadGroup | null {
    return this[CORE].state === 'ended' ? null : this.#group;
  }

  getContextClassLoader(): Value {
    return this.#loader;
  }

  setContextClassLoader(loader: Value): void {
    this.#loader = loader;
  }

  getUncaughtExceptionHandler(): UncaughtHandler {
    return this.#handler ?? this.#group;
  }

  setUncaughtExceptionHandler(handler: UncaughtHandler | null): void {
    this.#handler = handler;
  }

  getStackTrace(): JArray {
    const type = classNamed('java.lang.StackTraceElement');
    if (this !== JThread.currentThread()) return new JArray(type, []);
    const calls = callJava(exception('java.lang.Throwable'), 'getStackTrace') as JArray;
    const own = type.declaredConstructors
      .find(({ parameters }) => parameters.length === 4)!
      .newInstance(['java.lang.Thread', 'getStackTrace', 'Thread.java', 1619]);
    return new JArray(type, [own, ...calls.items]);
  }

  checkAccess(): void {}

  toString(): string {
    return `Thread[${this.getName()},${this.#priority},${this.getThreadGroup()?.name ?? ''}]`;
  }
}
