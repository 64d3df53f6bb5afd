import { noteAbsence } from '../../../reflect/gaps';
import { callStatic } from '../../../container/io/jdk';
import { IllegalArgumentException } from '../../../reflect/exceptions';
import { findField } from '../../../reflect/lookup';
import type { Value } from '../../../reflect/members';
import { perRun, runtime } from '../../../reflect/runtime';
import { classNamed, classOf } from '../../../reflect/values';
import { JArray } from '../../values/array';
import { type Adapters, statics } from '../../values/bind';
import { atExit } from '../../../reflect/threads/exit';
import { ProgramExit } from '../../values/call-stack';
import { callJava, exception, hashOf } from '../../values/objects';
import { type PrintStream, standardStreams } from '../io/print-stream';
import { clock } from '../time/clock';
import { required } from './arguments';

const MEGABYTE = 2n ** 20n;

function arraycopy(source: Value, from: number, target: Value, to: number, count: number): void {
  const wrongType = (problem: string) =>
    exception('java.lang.ArrayStoreException', `arraycopy: ${problem}`);
  const outside = (problem: string) =>
    exception('java.lang.ArrayIndexOutOfBoundsException', `arraycopy: ${problem}`);
  const arrayOf = (value: Value, role: string) => {
    if (required(value) instanceof JArray) return value as JArray;
    throw wrongType(`${role} type ${classOf(value).name} is not an array`);
  };
  const kind = ({ componentType }: JArray) =>
    componentType.isPrimitive ? componentType.name : 'object array';
  const [a, b] = [arrayOf(source, 'source'), arrayOf(target, 'destination')];
  if (kind(a) !== kind(b))
    throw wrongType(`type mismatch: can not copy ${kind(a)}[] into ${kind(b)}[]`);
  const check = (what: string, index: number, array: JArray) => {
    if (index < 0 || (what.startsWith('last') && index > array.items.length))
      throw outside(
        `${what} index ${index} out of bounds for ${kind(array)}[${array.items.length}]`,
      );
  };
  check('source', from, a);
  check('destination', to, b);
  if (count < 0) throw outside(`length ${count} is negative`);
  check('last source', from + count, a);
  check('last destination', to + count, b);
  a.items.slice(from, from + count).forEach((item, i) => (b.items[to + i] = item));
}

/** A static field keeps the value that it was first read with, so it is set as well. */
function setField(name: string, value: Value): void {
  findField(classNamed('java.lang.System'), name)!.set(null, value);
}

const redirect = (name: 'out' | 'err') => (stream: PrintStream) => {
  standardStreams()[name] = stream;
  setField(name, stream);
};

export class RuntimeVersion {
  static readonly javaName: string = 'java.lang.Runtime$Version';

  constructor(private readonly text: string) {}

  feature(): number {
    return parseInt(this.text, 10);
  }

  toString(): string {
    return this.text;
  }
}

export class JavaVirtualMachine {
  static readonly javaName: string = 'java.lang.Runtime';
  private readonly hooks = new Set<Value>();

  static getRuntime(): JavaVirtualMachine {
    return machine();
  }

  static version(): RuntimeVersion {
    return new RuntimeVersion(runtime().systemProperties.get('java.runtime.version') ?? '');
  }

  addShutdownHook(thread: Value): void {
    if (this.hooks.has(required(thread)))
      throw new IllegalArgumentException('Hook previously registered');
    this.hooks.add(thread);
    atExit().push(() => {
      if (!this.hooks.delete(thread)) return;
      callJava(thread, 'start');
      callJava(thread, 'join');
    });
  }

  removeShutdownHook(thread: Value): boolean {
    return this.hooks.delete(required(thread));
  }

  exit(status: number): never {
    throw new ProgramExit(status);
  }

  halt(status: number): never {
    this.hooks.clear();
    throw new ProgramExit(status);
  }

  gc(): void {}

  // The machine is the same in every run.

  availableProcessors(): number {
    return 4;
  }

  maxMemory(): bigint {
    return 2048n * MEGABYTE;
  }

  totalMemory(): bigint {
    return 128n * MEGABYTE;
  }

  freeMemory(): bigint {
    return 96n * MEGABYTE;
  }
}

const machine = perRun(() => new JavaVirtualMachine());

export const adapters: Adapters = {
  'java.lang.System': statics({
    '#out': () => standardStreams().out,
    '#err': () => standardStreams().err,
    setOut: redirect('out'),
    setErr: redirect('err'),
    setIn: (stream: Value) => setField('in', stream),
    console: () => null,
    getSecurityManager: () => null,
    'getenv()': () => {
      noteAbsence();
      return callStatic('java.util.Collections', 'unmodifiableMap(Map)', new Map());
    },
    getenv: (name: string) => {
      noteAbsence();
      required(name);
    },
    lineSeparator: () => '\n',
    arraycopy,
    identityHashCode: (value: Value) =>
      typeof value === 'object' && value !== null ? runtime().identityHash(value) : hashOf(value),
    currentTimeMillis: () => clock().millis(),
    nanoTime: () => clock().nanos(),
    exit: (status: number) => machine().exit(status),
    gc: () => null,
    runFinalization: () => null,
  }),
};
