import { JClass } from '../../../reflect/class';
import type { Value } from '../../../reflect/members';
import type { Throwable } from '../../../reflect/throwable';
import { classOf } from '../../../reflect/values';
import { scheduler } from '../../../reflect/threads/scheduler';
import { callStack } from '../../values/call-stack';
import { stringOf } from '../../values/objects';
import { stackTraceLines } from '../lang/throwable';

/** Every logging library ends here. Logs are not standard output. */
export function writeLog(
  level: string,
  logger: string,
  message: string,
  thrown?: Throwable | null,
): void {
  const heading = `${level} ${logger.slice(logger.lastIndexOf('.') + 1)}`.trimEnd();
  const lines = [
    ...`${heading}: ${message}`.split(/\r?\n/),
    ...(thrown ? stackTraceLines(thrown) : []),
  ];
  for (const line of lines) scheduler().output(line, 'log');
}

/** From a name, a class or an object; from nothing, the calling class's name. */
export function loggerName(source: Value): string {
  if (source == null) return callStack().at(-1)?.className ?? '';
  if (typeof source === 'string') return source;
  return (source instanceof JClass ? source : classOf(source)).name;
}

/** The text of a message, or of what a supplier of one gives. */
export function supplied(message: Value): Value {
  const isSupplier =
    message != null &&
    ['java.util.function.Supplier', 'org.apache.logging.log4j.util.Supplier'].some((type) =>
      classOf(message).isSubtypeOf(type),
    );
  return isSupplier ? (message as { get(): Value }).get() : message;
}

export function messageText(message: Value): string {
  return stringOf(supplied(message));
}
