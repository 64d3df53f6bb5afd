import type { JClass } from '../../../reflect/class';
import {
  IllegalArgumentException,
  UnsupportedOperationException,
} from '../../../reflect/exceptions';
import type { JMethod, Value } from '../../../reflect/members';
import { Modifier, modifierText } from '../../../reflect/modifiers';
import { erase } from '../../../reflect/types';
import { classNamed, classOf, collectionOf } from '../../../reflect/values';
import { AOP, type MethodInvocation } from '../api';
import { required } from '../errors';

const JOIN_POINT = `${AOP}aspectj.MethodInvocationProceedingJoinPoint`;

/** What AspectJ-style advice sees of a call. It is its own static part. */
export class MethodInvocationProceedingJoinPoint {
  static readonly javaName: string = JOIN_POINT;
  private copiedArgs: Value = null;
  private readonly signature: MethodSignature;

  constructor(private readonly invocation: MethodInvocation) {
    this.signature = new MethodSignature(invocation.getMethod());
  }

  proceed(args?: readonly Value[] | null): Value {
    const { invocation } = this;
    if (args !== undefined) {
      const given = required(args, 'Argument array passed to proceed cannot be null');
      if (given.length !== invocation.args.length) {
        throw new IllegalArgumentException(
          `Expecting ${invocation.args.length} arguments to proceed, but was passed ${given.length} arguments`,
        );
      }
      invocation.setArguments(given);
    }
    return invocation.invocableClone().proceed();
  }

  getThis(): Value {
    return this.invocation.getProxy();
  }

  getTarget(): Value {
    return this.invocation.getThis();
  }

  /** A copy, so a change counts only if the array is passed to `proceed`. */
  getArgs(): Value {
    const type = classNamed('java.lang.Object').arrayType;
    return (this.copiedArgs ??= collectionOf(type, this.invocation.args));
  }

  getSignature(): MethodSignature {
    return this.signature;
  }

  getSourceLocation(): SourceLocation {
    return new SourceLocation(this.invocation.getThis());
  }

  getKind(): string {
    return 'method-execution';
  }

  getId(): number {
    return 0;
  }

  getStaticPart(): this {
    return this;
  }

  toShortString(): string {
    return `execution(${this.signature.toShortString()})`;
  }

  toLongString(): string {
    return `execution(${this.signature.toLongString()})`;
  }

  toString(): string {
    return `execution(${this.signature.toString()})`;
  }
}

export class MethodSignature {
  static readonly javaName: string = `${JOIN_POINT}$MethodSignatureImpl`;

  constructor(readonly method: JMethod) {}

  getName(): string {
    return this.method.name;
  }

  getModifiers(): number {
    // The JVM's flag for varargs is the one that reads as `transient`.
    return this.method.modifiers | (this.method.isVarArgs ? Modifier.TRANSIENT : 0);
  }

  getDeclaringType(): JClass {
    return this.method.declaringClass;
  }

  getDeclaringTypeName(): string {
    return this.method.declaringClass.name;
  }

  getReturnType(): JClass {
    return erase(this.method.returnType);
  }

  getParameterTypes(): readonly JClass[] {
    return this.method.parameterTypes;
  }

  getParameterNames(): string[] | null {
    const names = this.method.parameters.flatMap(({ name }) => name ?? []);
    return names.length === this.method.parameters.length ? names : null;
  }

  getExceptionTypes(): readonly JClass[] {
    return this.method.exceptionTypes;
  }

  toShortString(): string {
    const { declaringClass, name, parameters } = this.method;
    return `${declaringClass.simpleName}.${name}(${parameters.length > 0 ? '..' : ''})`;
  }

  toLongString(): string {
    return `${modifierText(this.getModifiers())} ${this.text((type) => type.typeName)}`;
  }

  toString(): string {
    return this.text((type) => type.simpleName);
  }

  private text(show: (type: JClass) => string): string {
    const { declaringClass, name, parameterTypes } = this.method;
    return `${show(this.getReturnType())} ${declaringClass.name}.${name}(${parameterTypes.map(show).join(',')})`;
  }
}

export class SourceLocation {
  static readonly javaName: string = `${JOIN_POINT}$SourceLocationImpl`;

  constructor(private readonly target: Value) {}

  getWithinType(): JClass {
    if (this.target != null) return classOf(this.target);
    throw new UnsupportedOperationException(
      'No source location joinpoint available: target is null',
    );
  }

  getFileName(): never {
    throw new UnsupportedOperationException();
  }

  getLine(): never {
    throw new UnsupportedOperationException();
  }
}
