import type { Value } from '../../reflect/members';
import { CLASS } from '../../reflect/native';
import { runtime } from '../../reflect/runtime';
import { classNamed, classOf, elementsOf } from '../../reflect/values';
import { userClass } from '../factory/creation/factory-method-choice';
import { call } from '../io/jdk';

/** Makes a plain object an instance of a Java interface, so that the program can be handed it. */
export function implementing<T extends object>(interfaceName: string, methods: T): T {
  return Object.assign(methods, { [CLASS]: classNamed(interfaceName) });
}

/** All that an `ObjectProvider` has. */
export function provided<T>(provider: Value): T[] {
  return elementsOf(call(call(provider, 'stream()'), 'toList()')) as T[];
}

/** Computed on first use. A null is not kept, so it is asked for again. */
export function once<T>(supply: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= supply());
}

/** Whether the JDK's threads, executors and time classes can run, as they do in a program with Java. */
export function hasJdk(): boolean {
  return runtime().hasCodeFor('java.util.concurrent.ThreadPoolExecutor');
}

/** Of a class that nobody has seen, or a class proxy of one. */
export function hasNoCode(value: Value): boolean {
  return userClass(classOf(value)).isAssumed;
}
