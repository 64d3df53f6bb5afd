import { RuntimeException } from '../../../reflect/exceptions';
import { exception, unsupported } from '../../values/objects';
import type { Throwable } from '../../../reflect/throwable';

export class DateTimeException extends RuntimeException {
  static override readonly javaName: string = 'java.time.DateTimeException';
}

export class DateTimeParseException extends DateTimeException {
  static override readonly javaName: string = 'java.time.format.DateTimeParseException';

  constructor(
    message: string,
    readonly parsedString: string,
    readonly errorIndex: number,
    cause: Throwable | null = null,
  ) {
    super(message, cause);
  }
}

const MONTHS =
  'JANUARY FEBRUARY MARCH APRIL MAY JUNE JULY AUGUST SEPTEMBER OCTOBER NOVEMBER DECEMBER';

/** The JDK's wording of one of js-joda's messages. */
function reworded(message: string): string {
  return message
    .split('\n')[0]!
    .replace(/^Invalid date '(\d+)' '(\d+)' '(\d+)'/, (_, _year, month: string, day: string) => {
      return `Invalid date '${MONTHS.split(' ')[Number(month) - 1]} ${day}'`;
    })
    .replace(/^Invalid date '(\w+)' '(\d+)'/, "Invalid date '$1 $2'")
    .replace(/^Invalid zone:/, 'Invalid ID for ZoneOffset, invalid format:')
    .replace('-999999 - 999999', '-999999999 - 999999999');
}

/** Runs js-joda's code, and throws the JDK's exceptions for its errors. */
export function translating<T>(body: () => T): T {
  try {
    return body();
  } catch (error) {
    throw error instanceof Error ? translated(error) : error;
  }
}

function translated(error: Error): unknown {
  const message = reworded(error.message);
  switch (error.name) {
    case 'DateTimeException':
      return new DateTimeException(message);
    case 'UnsupportedTemporalTypeException':
      return exception('java.time.temporal.UnsupportedTemporalTypeException', message);
    case 'DateTimeParseException': {
      const text = (error as Error & { parsedString(): string }).parsedString();
      return new DateTimeParseException(message.split(`: ${text}, at index`)[0]!, text, 0);
    }
    case 'NullPointerException':
      return exception('java.lang.NullPointerException', message.replace(' must not be null', ''));
    case 'IllegalArgumentException':
      return exception('java.lang.IllegalArgumentException', message);
    case 'ArithmeticException':
      return message.includes('by zero')
        ? exception('java.lang.ArithmeticException', message)
        : unsupported('time arithmetic with numbers of more than 53 bits');
    default:
      return error;
  }
}
