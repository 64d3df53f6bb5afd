import { Duration, Instant, ZoneOffset, type ZoneId, type ZonedDateTime } from '@js-joda/core';
import { stringOf } from '../../values/objects';
import { required } from '../reflect/arguments';
import { clock } from './clock';
import { defaultZone } from './zones';

const BILLION = 1_000_000_000n;

export function durationOf(nanos: bigint): Duration {
  return Duration.ofSeconds(Number(nanos / BILLION), Number(nanos % BILLION));
}

export function nanosOf(duration: Duration): bigint {
  return BigInt(duration.seconds()) * BILLION + BigInt(duration.nano());
}

export abstract class Clock {
  static readonly javaName: string = 'java.time.Clock';

  abstract instant(): Instant;
  abstract getZone(): ZoneId;
  abstract withZone(zone: ZoneId): Clock;

  static system(zone: ZoneId): Clock {
    const now = () => Instant.EPOCH.plus(durationOf(clock().epochNanos()));
    return new ZonedClock(now, zone, (id) => `SystemClock[${id}]`);
  }

  static systemUTC(): Clock {
    return Clock.system(ZoneOffset.UTC);
  }

  static systemDefaultZone(): Clock {
    return Clock.system(defaultZone().zone);
  }

  static fixed(instant: Instant, zone: ZoneId): Clock {
    required(instant);
    return new ZonedClock(
      () => instant,
      zone,
      (id) => `FixedClock[${instant.toString()},${id}]`,
    );
  }

  static offset(base: Clock, offset: Duration): Clock {
    return derived('Offset', base, offset, (instant) => instant.plus(offset));
  }

  static tick(base: Clock, tick: Duration): Clock {
    return derived('Tick', base, tick, (instant) => {
      const nanos = nanosOf(Duration.between(Instant.EPOCH, instant));
      return instant.minus(durationOf(nanos % nanosOf(tick)));
    });
  }

  static tickMillis(zone: ZoneId): Clock {
    return Clock.tick(Clock.system(zone), Duration.ofMillis(1));
  }

  static tickSeconds(zone: ZoneId): Clock {
    return Clock.tick(Clock.system(zone), Duration.ofSeconds(1));
  }

  static tickMinutes(zone: ZoneId): Clock {
    return Clock.tick(Clock.system(zone), Duration.ofMinutes(1));
  }

  millis(): bigint {
    return BigInt(this.instant().toEpochMilli());
  }
}

class ZonedClock extends Clock {
  constructor(
    private readonly read: () => Instant,
    private readonly zone: ZoneId,
    private readonly describe: (zoneId: string) => string,
  ) {
    super();
    required(zone);
  }

  instant(): Instant {
    return this.read();
  }

  getZone(): ZoneId {
    return this.zone;
  }

  withZone(zone: ZoneId): Clock {
    return new ZonedClock(this.read, zone, this.describe);
  }

  equals(other: unknown): boolean {
    return other instanceof ZonedClock && other.toString() === this.toString();
  }

  hashCode(): number {
    return this.zone.hashCode();
  }

  override toString(): string {
    return this.describe(this.zone.id());
  }
}

function derived(
  kind: string,
  base: Clock,
  amount: Duration,
  adjust: (instant: Instant) => Instant,
): Clock {
  if (amount.isZero()) return base;
  const describe = () => `${kind}Clock[${stringOf(base)},${amount.toString()}]`;
  return new ZonedClock(() => adjust(base.instant()), base.getZone(), describe);
}

/** The present, for a `now` method that may be given a clock or a zone. */
export function present(source: Clock | ZoneId = defaultZone().zone): ZonedDateTime {
  const chosen = source instanceof Clock ? source : Clock.system(source);
  return chosen.instant().atZone(chosen.getZone());
}
