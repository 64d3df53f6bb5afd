import { fileNameOf } from '../../../container/io/paths';
import {
  Exception,
  IllegalArgumentException,
  IllegalStateException,
  JavaError,
  RuntimeException,
} from '../../../reflect/exceptions';
import { methodsNamed } from '../../../reflect/lookup';
import type { Value } from '../../../reflect/members';
import { Throwable } from '../../../reflect/throwable';
import { classOf } from '../../../reflect/values';
import { JArray } from '../../values/array';
import { type Adapters, methods, statics } from '../../values/bind';
import { type Call, callStack, stackTraces } from '../../values/call-stack';
import { callJava, hashOf, stringOf } from '../../values/objects';
import { standardStreams } from '../io/print-stream';
import { required } from './arguments';

export class StackTraceElement {
  static readonly javaName: string = 'java.lang.StackTraceElement';

  constructor(
    readonly className: string,
    readonly methodName: string,
    readonly fileName: string | null,
    readonly lineNumber: number,
  ) {}

  isNativeMethod(): boolean {
    return this.lineNumber === -2;
  }

  getModuleName(): null {
    return null;
  }

  equals(other: Value): boolean {
    return other instanceof StackTraceElement && other.toString() === this.toString();
  }

  hashCode(): number {
    return hashOf(this.toString());
  }

  toString(): string {
    const line = this.lineNumber >= 0 ? `:${this.lineNumber}` : '';
    const place = this.fileName === null ? 'Unknown Source' : this.fileName + line;
    return `${this.className}.${this.methodName}(${this.isNativeMethod() ? 'Native Method' : place})`;
  }
}

const traces = new WeakMap<Throwable, StackTraceElement[]>();

/** Innermost first. Only the program's own methods have frames. */
export function framesOf(calls: readonly Call[]): StackTraceElement[] {
  return calls
    .map(
      ({ className, methodName, at }) =>
        new StackTraceElement(className, methodName, fileNameOf(at.file), at.line),
    )
    .reverse();
}

function stackTraceOf(exception: Throwable): StackTraceElement[] {
  // A program overrides `fillInStackTrace` to have no stack trace.
  if (methodsNamed(classOf(exception), 'fillInStackTrace')[0]?.at)
    return traces.get(exception) ?? [];
  return traces.get(exception) ?? framesOf((stackTraces.get(exception) ?? []).toReversed());
}

/** What `printStackTrace` prints, a line an item. */
export function stackTraceLines(exception: Throwable): string[] {
  const lines: string[] = [];
  const seen = new Set<Throwable>();
  const print = (each: Throwable, margin: string, caption: string, outer: StackTraceElement[]) => {
    if (seen.has(each))
      return void lines.push(`${margin}${caption}[CIRCULAR REFERENCE: ${stringOf(each)}]`);
    seen.add(each);
    const frames = stackTraceOf(each);
    let shared = 0;
    while (frames.at(-1 - shared)?.equals(outer.at(-1 - shared))) shared++;
    lines.push(margin + caption + stringOf(each));
    for (const frame of frames.slice(0, frames.length - shared))
      lines.push(`${margin}\tat ${frame.toString()}`);
    if (shared > 0) lines.push(`${margin}\t... ${shared} more`);
    for (const suppressed of each.suppressed)
      print(suppressed, `${margin}\t`, 'Suppressed: ', frames);
    const cause = each.getCause();
    if (cause) print(cause, margin, 'Caused by: ', frames);
  };
  print(exception, '', '', []);
  return lines;
}

const withoutSuppression = new WeakSet<Throwable>();

/** The constructor that can turn off suppression and the stack trace. */
function withSwitches(native: typeof Throwable) {
  return statics({
    '<init>(java.lang.String,java.lang.Throwable,boolean,boolean)'(
      message: string | null,
      cause: Throwable | null,
      suppresses: boolean,
      hasTrace: boolean,
    ) {
      const made = new native(message, cause);
      if (!suppresses) withoutSuppression.add(made);
      if (!hasTrace) traces.set(made, []);
      return made;
    },
  });
}

export const adapters: Adapters = {
  'java.lang.Error': withSwitches(JavaError),
  'java.lang.Exception': withSwitches(Exception),
  'java.lang.RuntimeException': withSwitches(RuntimeException),
  'java.lang.Throwable': methods<Throwable>({
    printStackTrace(self, target: Value = standardStreams().err) {
      for (const line of stackTraceLines(self)) callJava(target, 'println', line);
    },
    getStackTrace: (self) => JArray.of(StackTraceElement.javaName, [...stackTraceOf(self)]),
    setStackTrace: (self, frames: JArray<StackTraceElement>) =>
      traces.set(self, [...required(frames).items]),
    fillInStackTrace(self) {
      traces.set(self, framesOf(callStack()));
      return self;
    },
    getSuppressed: (self) => JArray.of(Throwable.javaName, [...self.suppressed]),
    addSuppressed(self, other: Throwable) {
      if (other === self)
        throw new IllegalArgumentException('Self-suppression not permitted', other);
      required(other, 'Cannot suppress a null exception.');
      if (!withoutSuppression.has(self)) self.suppressed.push(other);
    },
    initCause(self, cause: Throwable | null) {
      if (Throwable.prototype.getCause.call(self) !== null) {
        throw new IllegalStateException(
          `Can't overwrite cause with ${cause ? stringOf(cause) : 'a null'}`,
          self,
        );
      }
      if (cause === self) throw new IllegalArgumentException('Self-causation not permitted', self);
      return Throwable.prototype.initCause.call(self, cause);
    },
  }),
};
