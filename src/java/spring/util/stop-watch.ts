import { IllegalStateException, UnsupportedOperationException } from '../../../reflect/exceptions';
import { clock, MILLISECOND } from '../../../reflect/threads/clock';
import { JDouble } from '../../values/boxes';
import { callJava, stringOf } from '../../values/objects';
import { UTIL } from '../tables';

type TimeUnit = { name(): string };

function inUnit(nanos: bigint, unit: TimeUnit | null): number {
  return Number(nanos) / (unit ? Number(callJava(unit, 'toNanos', 1n)) : 1e9);
}

export class TaskInfo {
  static readonly javaName: string = `${UTIL}StopWatch$TaskInfo`;

  constructor(
    readonly taskName: string,
    readonly timeNanos: bigint,
  ) {}

  getTimeMillis(): bigint {
    return this.timeNanos / MILLISECOND;
  }

  getTimeSeconds(): number {
    return inUnit(this.timeNanos, null);
  }

  getTime(unit: TimeUnit): number {
    return inUnit(this.timeNanos, unit);
  }
}

/** Measures the run's virtual time. */
export class StopWatch {
  static readonly javaName: string = `${UTIL}StopWatch`;
  keepTaskList = true;
  totalTimeNanos = 0n;
  private readonly tasks: TaskInfo[] = [];
  private current: { name: string; since: bigint } | null = null;

  constructor(readonly id = '') {}

  start(name = ''): void {
    if (this.current)
      throw new IllegalStateException("Can't start StopWatch: it's already running");
    this.current = { name, since: clock().nanos() };
  }

  stop(): void {
    if (!this.current) throw new IllegalStateException("Can't stop StopWatch: it's not running");
    const task = new TaskInfo(this.current.name, clock().nanos() - this.current.since);
    this.tasks.push(task);
    this.totalTimeNanos += task.timeNanos;
    this.current = null;
  }

  isRunning(): boolean {
    return this.current !== null;
  }

  currentTaskName(): string | null {
    return this.current?.name ?? null;
  }

  lastTaskInfo(): TaskInfo {
    const last = this.tasks.at(-1);
    if (!last) throw new IllegalStateException('No tasks run');
    return last;
  }

  getLastTaskInfo(): TaskInfo {
    return this.lastTaskInfo();
  }

  getLastTaskName(): string {
    return this.lastTaskInfo().taskName;
  }

  getLastTaskTimeNanos(): bigint {
    return this.lastTaskInfo().timeNanos;
  }

  getLastTaskTimeMillis(): bigint {
    return this.lastTaskInfo().getTimeMillis();
  }

  getTaskInfo(): TaskInfo[] {
    if (this.keepTaskList) return [...this.tasks];
    throw new UnsupportedOperationException('Task info is not being kept!');
  }

  getTaskCount(): number {
    return this.tasks.length;
  }

  getTotalTimeMillis(): bigint {
    return this.totalTimeNanos / MILLISECOND;
  }

  getTotalTimeSeconds(): number {
    return inUnit(this.totalTimeNanos, null);
  }

  getTotalTime(unit: TimeUnit): number {
    return inUnit(this.totalTimeNanos, unit);
  }

  shortSummary(): string {
    return `StopWatch '${this.id}': ${seconds(this.totalTimeNanos)} seconds`;
  }

  prettyPrint(unit: TimeUnit | null = null): string {
    const unitName = unit?.name().toLowerCase() ?? 'seconds';
    const total = decimal(inUnit(this.totalTimeNanos, unit), 9);
    const head = `StopWatch '${this.id}': ${total} ${unitName}`;
    if (!this.keepTaskList) return `${head}\nNo task info kept`;
    const rule = '-'.repeat(Math.max(head.length, 40));
    const digits = total.split('.')[0]!.length;
    const rows = this.tasks.map((task) => {
      const [whole = '', fraction] = decimal(inUnit(task.timeNanos, unit), 10 - digits).split('.');
      const time = whole.padStart(digits, '0') + (fraction ? `.${fraction}` : '');
      return `${time.padEnd(14)}${`${this.share(task).padStart(2, '0')}%`.padEnd(8)}${task.taskName}`;
    });
    const title = unitName[0]!.toUpperCase() + unitName.slice(1);
    return [head, rule, `${title.padEnd(12)}  %       Task name`, rule, ...rows, ''].join('\n');
  }

  toString(): string {
    const tasks = this.tasks.map(
      (task) =>
        `; [${task.taskName}] took ${seconds(task.timeNanos)} seconds = ${this.share(task)}%`,
    );
    return this.shortSummary() + (this.keepTaskList ? tasks.join('') : '; no task info kept');
  }

  private share(task: TaskInfo): string {
    return String(Math.round((100 * Number(task.timeNanos)) / Number(this.totalTimeNanos)));
  }
}

function seconds(nanos: bigint): string {
  return stringOf(new JDouble(inUnit(nanos, null)));
}

function decimal(value: number, places: number): string {
  return value.toFixed(Math.max(1, places)).replace(/\.?0+$/, '');
}
