import type { Value } from '../../reflect/members';
import { clock, MILLISECOND } from '../../reflect/threads/clock';
import { classNamed } from '../../reflect/values';
import { ask, call, callStatic } from '../io/jdk';
import { CronExpression } from './cron';
import { duration, durationNanos, instant, instantNanos, SCHEDULING } from './threads';

export interface TriggerContext {
  lastScheduledExecution(): Value;
  lastCompletion(): Value;
}

export interface Trigger {
  /** An `Instant`, or null to stop. */
  nextExecution(context: TriggerContext): Value;
}

export class SimpleTriggerContext implements TriggerContext {
  static readonly javaName: string = `${SCHEDULING}support.SimpleTriggerContext`;
  private times: readonly Value[];

  constructor(...times: Value[]) {
    this.times = times.length === 3 ? times : [null, null, null];
  }

  update(...times: [scheduled: Value, actual: Value, completed: Value]): void {
    this.times = times;
  }

  lastScheduledExecution(): Value {
    return this.times[0];
  }

  lastActualExecution(): Value {
    return this.times[1];
  }

  lastCompletion(): Value {
    return this.times[2];
  }
}

export class CronTrigger implements Trigger {
  static readonly javaName: string = `${SCHEDULING}support.CronTrigger`;
  private readonly cron: CronExpression;
  /** A `ZoneId`; null for the run's own zone, UTC. */
  private readonly zone: Value;

  constructor(expression: string, zone: Value = null) {
    this.cron = CronExpression.parse(expression);
    const isLegacy = zone !== null && classNamed('java.util.TimeZone').isInstance(zone);
    this.zone = isLegacy ? call(zone, 'toZoneId()') : zone;
  }

  getExpression(): string {
    return this.cron.toString();
  }

  nextExecution(context: TriggerContext): Value {
    const last = [context.lastCompletion(), context.lastScheduledExecution()].filter(
      (each) => each != null,
    );
    const since = last.length > 0 ? last.map(instantNanos) : [clock().epochNanos()];
    const from = Math.max(...since.map((nanos) => Number(nanos / MILLISECOND)));
    const next = this.cron.after(from + this.offsetAt(from));
    return next === null
      ? null
      : instant(BigInt(next - this.offsetAt(next - this.offsetAt(from))) * MILLISECOND);
  }

  toString(): string {
    return this.getExpression();
  }

  private offsetAt(millis: number): number {
    if (this.zone === null) return 0;
    const time = callStatic(
      'java.time.ZonedDateTime',
      'ofInstant(Instant,ZoneId)',
      instant(BigInt(millis) * MILLISECOND),
      this.zone,
    );
    return (ask(call(time, 'getOffset()'), 'getTotalSeconds()') as number) * 1000;
  }
}

export class PeriodicTrigger implements Trigger {
  static readonly javaName: string = `${SCHEDULING}support.PeriodicTrigger`;
  fixedRate = false;
  private readonly periodNanos: bigint;
  private delayNanos = 0n;

  /** A `Duration`, or a number of units, which are milliseconds unless said. */
  constructor(
    period: Value,
    private readonly unit: Value = null,
  ) {
    this.periodNanos = this.inNanos(period);
  }

  setInitialDelay(delay: Value): void {
    this.delayNanos = this.inNanos(delay);
  }

  getPeriodDuration(): Value {
    return duration(this.periodNanos);
  }

  nextExecution(context: TriggerContext): Value {
    const last = this.fixedRate ? context.lastScheduledExecution() : context.lastCompletion();
    return instant(
      last == null ? clock().epochNanos() + this.delayNanos : instantNanos(last) + this.periodNanos,
    );
  }

  private inNanos(amount: Value): bigint {
    if (typeof amount !== 'bigint') return durationNanos(amount);
    return this.unit === null
      ? amount * MILLISECOND
      : (ask(this.unit, 'toNanos(long)', amount) as bigint);
  }
}
