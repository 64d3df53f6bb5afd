import { IllegalArgumentException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import type { Throwable } from '../../../reflect/throwable';
import type { JArray } from '../../values/array';
import { type Adapters, statics } from '../../values/bind';
import { required } from '../lang/arguments';
import { formatMessage } from '../text/message-format';
import { clock } from '../time/clock';

export class Level {
  static readonly javaName: string = 'java.util.logging.Level';

  constructor(
    readonly name: string,
    private readonly rank: number,
  ) {}

  static parse(name: string): Level {
    const known = LEVELS.find(
      (level) => level.name === required(name) || String(level.rank) === name,
    );
    if (known) return known;
    if (/^-?\d+$/.test(name)) return new Level(name, Number(name));
    throw new IllegalArgumentException(`Bad level "${name}"`);
  }

  intValue(): number {
    return this.rank;
  }

  getLocalizedName(): string {
    return this.name;
  }

  equals(other: Value): boolean {
    return other instanceof Level && other.rank === this.rank;
  }

  hashCode(): number {
    return this.rank;
  }

  toString(): string {
    return this.name;
  }
}

const LEVELS = Object.entries({
  OFF: 2 ** 31 - 1,
  SEVERE: 1000,
  WARNING: 900,
  INFO: 800,
  CONFIG: 700,
  FINE: 500,
  FINER: 400,
  FINEST: 300,
  ALL: -(2 ** 31),
}).map(([name, rank]) => new Level(name, rank));

export function passes(level: Level, threshold: Level): boolean {
  return required(level).intValue() >= threshold.intValue() && threshold.name !== 'OFF';
}

/** Java's getters and setters reach these fields by their names. */
export class LogRecord {
  static readonly javaName: string = 'java.util.logging.LogRecord';
  loggerName: string | null = null;
  parameters: JArray | null = null;
  thrown: Throwable | null = null;
  sourceClassName: string | null = null;
  sourceMethodName: string | null = null;
  millis = clock().millis();

  constructor(
    public level: Level,
    public message: string | null,
  ) {}
}

export class LogFormatter {
  static readonly javaName: string = 'java.util.logging.Formatter';

  formatMessage({ message, parameters }: LogRecord): string | null {
    if (message === null || !parameters?.items.length || !/\{\d/.test(message)) return message;
    try {
      return formatMessage(message, parameters.items);
    } catch (error) {
      if (error instanceof IllegalArgumentException) return message;
      throw error;
    }
  }
}

export class SimpleFormatter extends LogFormatter {
  static override readonly javaName: string = 'java.util.logging.SimpleFormatter';

  format(record: LogRecord): string {
    return `${record.level.name}: ${this.formatMessage(record)}\n`;
  }
}

export const adapters: Adapters = {
  'java.util.logging.Level': statics(
    Object.fromEntries(LEVELS.map((level) => [`#${level.name}`, () => level])),
  ),
};
