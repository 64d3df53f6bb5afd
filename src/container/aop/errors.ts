import { IllegalArgumentException } from '../../reflect/exceptions';
import { NestedRuntimeException } from '../errors/beans';
import { AOP, FRAMEWORK } from './api';

export class AopConfigException extends NestedRuntimeException {
  static override readonly javaName: string = `${FRAMEWORK}AopConfigException`;
}

export class AopInvocationException extends NestedRuntimeException {
  static override readonly javaName: string = `${AOP}AopInvocationException`;
}

export class UnknownAdviceTypeException extends IllegalArgumentException {
  static override readonly javaName: string = `${FRAMEWORK}adapter.UnknownAdviceTypeException`;
}

/** Spring's `Assert.notNull`. */
export function required<T>(value: T | null | undefined, message: string): T {
  if (value == null) throw new IllegalArgumentException(message);
  return value;
}
