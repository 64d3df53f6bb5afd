import type { Value } from '../../../reflect/members';
import { perRun } from '../../../reflect/runtime';
import { Throwable } from '../../../reflect/throwable';
import { isA } from '../../../reflect/values';
import { JArray } from '../../values/array';
import { type Adapters, methods, statics } from '../../values/bind';
import { stringOf } from '../../values/objects';
import { formatText } from '../text/formatter';
import { formatMessage } from '../text/message-format';
import { loggerName, messageText, supplied, writeLog } from './output';

// Commons Logging, SLF4J, Log4j and System.Logger. No configuration is read: INFO and above are shown.

const LEVELS = ['TRACE', 'DEBUG', 'INFO', 'WARN', 'ERROR', 'FATAL'];
const HIDDEN = ['ALL', 'TRACE', 'DEBUG', 'OFF'];

const titled = (level: string) => level[0]! + level.slice(1).toLowerCase();
const isShown = (level: Value) => !HIDDEN.includes(stringOf(level));

function deepText(value: Value): string {
  return value instanceof JArray
    ? `[${(value as JArray).items.map(deepText).join(', ')}]`
    : messageText(value);
}

function fillBraces(message: string, values: readonly Value[]): string {
  let next = 0;
  return message.replace(/(\\{0,2})\{\}/g, (token, escapes: string) => {
    if (next >= values.length) return token;
    return escapes.length === 1 ? '{}' : escapes.slice(1) + deepText(values[next++]);
  });
}

abstract class NamedLogger {
  constructor(
    readonly name: string,
    private readonly fill = fillBraces,
  ) {}

  /** The arguments are a message and its values, after a marker and before an exception if there is one. */
  emit(level: string, args: readonly Value[]): void {
    if (!isShown(level)) return;
    const hasMarker =
      isA(args[0], 'org.slf4j.Marker') || isA(args[0], 'org.apache.logging.log4j.Marker');
    const [message, ...rest] = args.slice(Number(hasMarker));
    const values =
      rest.length === 1 && rest[0] instanceof JArray && !rest[0].componentType.isPrimitive
        ? [...(rest[0] as JArray).items]
        : rest;
    const thrown = values.at(-1) instanceof Throwable ? (values.pop() as Throwable) : null;
    const text = messageText(message);
    writeLog(
      level,
      this.name,
      values.length > 0 ? this.fill(text, values.map(supplied)) : text,
      thrown,
    );
  }
}

export class CommonsLog extends NamedLogger {
  static readonly javaName: string = 'org.apache.commons.logging.Log';
}

export class Slf4jLogger extends NamedLogger {
  static readonly javaName: string = 'org.slf4j.Logger';

  isEnabledForLevel(level: Value): boolean {
    return isShown(level);
  }
}

/** What `logger.atInfo()` gives. */
export class Slf4jEventBuilder {
  static readonly javaName: string = 'org.slf4j.spi.LoggingEventBuilder';
  message: Value = null;
  cause: Throwable | null = null;
  private readonly values: Value[] = [];
  private pairs = '';

  constructor(
    private readonly logger: NamedLogger,
    private readonly level: string,
  ) {}

  addArgument(value: Value): this {
    this.values.push(value);
    return this;
  }

  addKeyValue(key: string, value: Value): this {
    this.pairs += `${key}=${messageText(value)} `;
    return this;
  }

  addMarker(): this {
    return this;
  }

  log(message = this.message, ...more: Value[]): void {
    if (!isShown(this.level)) return;
    const values = [...this.values, ...more.flat(), ...(this.cause ? [this.cause] : [])];
    this.logger.emit(this.level, [this.pairs + messageText(message), ...values]);
  }
}

export class Log4jLogger extends NamedLogger {
  static readonly javaName: string = 'org.apache.logging.log4j.Logger';

  isEnabled(level: Value): boolean {
    return isShown(level);
  }

  printf(level: Value, format: string, values: Value[]): void {
    this.emit(stringOf(level), [formatText(format, values)]);
  }

  traceEntry(): void {}

  /** Gives back the result that it is shown. */
  traceExit(...args: Value[]): Value {
    return args.at(-1);
  }

  catching(...args: Value[]): void {
    this.emit('ERROR', ['Catching', args.at(-1)]);
  }

  throwing(...args: Value[]): Value {
    this.emit('ERROR', ['Throwing', args.at(-1)]);
    return args.at(-1);
  }
}

export class Log4jLevel {
  static readonly javaName: string = 'org.apache.logging.log4j.Level';

  constructor(private readonly label: string) {}

  name(): string {
    return this.label;
  }

  toString(): string {
    return this.label;
  }
}

export class SystemLogger extends NamedLogger {
  static readonly javaName: string = 'java.lang.System$Logger';

  log(level: Value, ...args: Value[]): void {
    this.emit(stringOf(level), args);
  }

  isLoggable(level: Value): boolean {
    return isShown(level);
  }
}

/** One logger for each name. */
function factory(make: (name: string) => NamedLogger): (source?: Value) => NamedLogger {
  const loggers = perRun(() => new Map<string, NamedLogger>());
  return (source) => {
    const name = loggerName(source);
    if (!loggers().has(name)) loggers().set(name, make(name));
    return loggers().get(name)!;
  };
}

const log4jLogger = factory((name) => new Log4jLogger(name));

/** `info`, `isInfoEnabled` and their like. */
const byLevel = methods<NamedLogger>(
  Object.fromEntries(
    LEVELS.flatMap((level) => [
      [level.toLowerCase(), (self: NamedLogger, ...args: Value[]) => self.emit(level, args)],
      [`is${titled(level)}Enabled`, () => isShown(level)],
    ]),
  ),
);

const context = perRun(() => new Map<Value, Value>());
const diagnosticContext = statics({
  put: (key: Value, value: Value) => context().set(key, value),
  get: (key: Value) => context().get(key),
  remove: (key: Value) => context().delete(key),
  clear: () => context().clear(),
  clearAll: () => context().clear(),
  clearMap: () => context().clear(),
  getCopyOfContextMap: () => new Map(context()),
});

export const commonsLog = factory((name) => new CommonsLog(name));

export const adapters: Adapters = {
  'org.apache.commons.logging.LogFactory': statics({ getLog: commonsLog }),
  'org.apache.commons.logging.Log': byLevel,
  'org.slf4j.LoggerFactory': statics({ getLogger: factory((name) => new Slf4jLogger(name)) }),
  'org.slf4j.Logger': {
    ...byLevel,
    ...methods<NamedLogger>({
      ...Object.fromEntries(
        LEVELS.map((level) => [
          `at${titled(level)}`,
          (self: NamedLogger) => new Slf4jEventBuilder(self, level),
        ]),
      ),
      atLevel: (self, level: Value) => new Slf4jEventBuilder(self, stringOf(level)),
    }),
  },
  'org.slf4j.MDC': diagnosticContext,
  'org.apache.logging.log4j.LogManager': statics({
    getLogger: log4jLogger,
    getRootLogger: () => log4jLogger(''),
    getFormatterLogger: factory((name) => new Log4jLogger(name, formatText)),
  }),
  'org.apache.logging.log4j.Logger': {
    ...byLevel,
    ...methods<Log4jLogger>({
      log: (self, level: Value, ...args: Value[]) => self.emit(stringOf(level), args),
    }),
  },
  'org.apache.logging.log4j.Level': statics(
    Object.fromEntries(
      [...LEVELS, 'ALL', 'OFF'].map((name) => [`#${name}`, () => new Log4jLevel(name)]),
    ),
  ),
  'org.apache.logging.log4j.ThreadContext': diagnosticContext,
  'java.lang.System': statics({
    getLogger: factory((name) => new SystemLogger(name, formatMessage)),
  }),
};
