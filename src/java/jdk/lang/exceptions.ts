import { Exception, IOException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { Throwable } from '../../../reflect/throwable';
import { type Adapters, methods, statics } from '../../values/bind';
import { exception, stringOf } from '../../values/objects';

// The JDK's exceptions whose constructors take something other than a message and a cause.

export class ParseException extends Exception {
  static override readonly javaName: string = 'java.text.ParseException';

  constructor(
    message: string | null,
    readonly errorOffset: number,
  ) {
    super(message);
  }
}

export class URISyntaxException extends Exception {
  static override readonly javaName: string = 'java.net.URISyntaxException';

  constructor(
    readonly input: string,
    readonly reason: string,
    readonly index = -1,
  ) {
    super(`${reason}${index < 0 ? '' : ` at index ${index}`}: ${input}`);
  }
}

export class SQLException extends Exception {
  static override readonly javaName: string = 'java.sql.SQLException';
  readonly SQLState: Value;
  readonly errorCode: Value;

  constructor(first: Value, ...rest: Value[]) {
    const cause = [first, ...rest].find((each) => each instanceof Throwable);
    super(first == null ? null : stringOf(first), cause);
    this.SQLState = rest.find((each) => typeof each === 'string') ?? null;
    this.errorCode = rest.find((each) => typeof each === 'number') ?? 0;
  }
}

export class FileSystemException extends IOException {
  static override readonly javaName: string = 'java.nio.file.FileSystemException';

  constructor(
    readonly file: string | null,
    readonly otherFile: string | null = null,
    readonly reason: string | null = null,
  ) {
    const files = [file, otherFile].filter((each) => each !== null).join(' -> ');
    super(files === '' ? reason : files + (reason === null ? '' : `: ${reason}`));
  }
}

export class NoSuchFileException extends FileSystemException {
  static override readonly javaName: string = 'java.nio.file.NoSuchFileException';
}

function indexed(className: string, words: string) {
  const make = (index: number | bigint) => exception(className, `${words} out of range: ${index}`);
  return { [className]: statics({ '<init>(int)': make, '<init>(long)': make }) };
}

export const adapters: Adapters = {
  ...indexed('java.lang.IndexOutOfBoundsException', 'Index'),
  ...indexed('java.lang.ArrayIndexOutOfBoundsException', 'Array index'),
  ...indexed('java.lang.StringIndexOutOfBoundsException', 'String index'),
  'java.lang.ExceptionInInitializerError': methods<Throwable>({
    getException: (self) => self.getCause(),
  }),
  'java.lang.ClassNotFoundException': methods<Throwable>({
    getException: (self) => self.getCause(),
  }),
};
