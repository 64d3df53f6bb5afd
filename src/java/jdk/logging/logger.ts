import type { Value } from '../../../reflect/members';
import { CLASS } from '../../../reflect/native';
import { perRun } from '../../../reflect/runtime';
import { Throwable } from '../../../reflect/throwable';
import { scheduler } from '../../../reflect/threads/scheduler';
import { JArray } from '../../values/array';
import { type Adapters, methods, statics } from '../../values/bind';
import { callStack } from '../../values/call-stack';
import { callJava } from '../../values/objects';
import { required } from '../lang/arguments';
import { linesOf } from '../lang/strings';
import { supplied, writeLog } from './output';
import { Level, type LogFormatter, LogRecord, passes, SimpleFormatter } from './records';

// java.util.logging, with its tree of loggers and their handlers.

const accepts = (filter: Value, record: LogRecord) =>
  filter === null || callJava(filter, 'isLoggable', record) === true;

export class Handler {
  static readonly javaName: string = 'java.util.logging.Handler';
  level = Level.parse('ALL');
  formatter: LogFormatter | null = null;
  filter: Value = null;

  isLoggable(record: LogRecord): boolean {
    return passes(record.level, this.level) && accepts(this.filter, record);
  }
}

export class ConsoleHandler extends Handler {
  static override readonly javaName: string = 'java.util.logging.ConsoleHandler';
  override level = Level.parse('INFO');
  override formatter: LogFormatter = new SimpleFormatter();

  publish(record: LogRecord): void {
    if (!this.isLoggable(record)) return;
    if (CLASS in this.formatter) {
      for (const line of linesOf(callJava(this.formatter, 'format', record) as string))
        scheduler().output(line, 'log');
    } else {
      writeLog(
        record.level.name,
        record.loggerName ?? '',
        String(this.formatter.formatMessage(record)),
        record.thrown,
      );
    }
  }

  flush(): void {}

  close(): void {}
}

const loggers = perRun(() => {
  const root = new Logger('');
  root.level = Level.parse('INFO');
  root.addHandler(new ConsoleHandler());
  return new Map([['', root]]);
});

export class Logger {
  static readonly javaName: string = 'java.util.logging.Logger';
  level: Level | null = null;
  filter: Value = null;
  useParentHandlers = true;
  readonly handlers: Handler[] = [];

  constructor(readonly name: string | null) {}

  static getLogger(name: string): Logger {
    if (!loggers().has(required(name))) loggers().set(name, new Logger(name));
    return loggers().get(name)!;
  }

  static getGlobal(): Logger {
    return Logger.getLogger('global');
  }

  static getAnonymousLogger(): Logger {
    return new Logger(null);
  }

  getParent(): Logger | null {
    if (this.name === '') return null;
    let name = this.name ?? '';
    do name = name.slice(0, Math.max(0, name.lastIndexOf('.')));
    while (!loggers().has(name));
    return loggers().get(name)!;
  }

  addHandler(handler: Handler): void {
    this.handlers.push(required(handler));
  }

  removeHandler(handler: Handler): void {
    if (this.handlers.includes(handler)) this.handlers.splice(this.handlers.indexOf(handler), 1);
  }

  isLoggable(level: Level): boolean {
    return this.level
      ? passes(level, this.level)
      : (this.getParent()?.isLoggable(level) ?? passes(level, Level.parse('INFO')));
  }

  log(first: Level | LogRecord, ...args: Value[]): void {
    if (!(first instanceof LogRecord)) {
      const caller = callStack().at(-1);
      this.logp(first, caller?.className ?? null, caller?.methodName ?? null, ...args);
    } else if (this.isLoggable(first.level) && accepts(this.filter, first)) {
      this.deliver(first);
    }
  }

  /** The rest is a message with its values or exception, or an exception and a supplier. */
  logp(
    level: Level,
    sourceClassName: string | null,
    sourceMethodName: string | null,
    ...args: Value[]
  ): void {
    if (!this.isLoggable(level)) return;
    const [message, extra] = args[0] instanceof Throwable ? args.toReversed() : args;
    const record = new LogRecord(level, supplied(message) as string | null);
    if (extra instanceof Throwable) record.thrown = extra;
    else if (extra !== undefined)
      record.parameters =
        extra instanceof JArray ? (extra as JArray) : JArray.of('java.lang.Object', [extra]);
    this.log(Object.assign(record, { loggerName: this.name, sourceClassName, sourceMethodName }));
  }

  entering(className: string, method: string, ...values: Value[]): void {
    const count = values[0] instanceof JArray ? values[0].items.length : values.length;
    const message = ['ENTRY', ...Array.from({ length: count }, (_, index) => `{${index}}`)].join(
      ' ',
    );
    this.logp(Level.parse('FINER'), className, method, message, ...values);
  }

  exiting(className: string, method: string, ...result: Value[]): void {
    this.logp(
      Level.parse('FINER'),
      className,
      method,
      result.length > 0 ? 'RETURN {0}' : 'RETURN',
      ...result,
    );
  }

  throwing(className: string, method: string, thrown: Throwable): void {
    this.logp(Level.parse('FINER'), className, method, 'THROW', thrown);
  }

  private deliver(record: LogRecord): void {
    for (const handler of this.handlers.slice()) callJava(handler, 'publish', record);
    if (this.useParentHandlers) this.getParent()?.deliver(record);
  }
}

export class LogManager {
  static readonly javaName: string = 'java.util.logging.LogManager';

  getLogger(name: string): Logger | undefined {
    return loggers().get(name);
  }

  reset(): void {
    for (const logger of loggers().values()) {
      logger.handlers.length = 0;
      logger.level = logger.name === '' ? Level.parse('INFO') : null;
    }
  }
}

export const adapters: Adapters = {
  'java.util.logging.LogManager': statics({ getLogManager: perRun(() => new LogManager()) }),
  'java.util.logging.Logger': methods<Logger>(
    Object.fromEntries(
      ['severe', 'warning', 'info', 'config', 'fine', 'finer', 'finest'].map((name) => [
        name,
        (self: Logger, message: Value) => self.log(Level.parse(name.toUpperCase()), message),
      ]),
    ),
  ),
};
