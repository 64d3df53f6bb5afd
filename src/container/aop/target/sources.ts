import type { JClass } from '../../../reflect/class';
import type { Value } from '../../../reflect/members';
import { runtime } from '../../../reflect/runtime';
import { classOf, identityString } from '../../../reflect/values';
import { AOP, type TargetSource } from '../api';
import { required } from '../errors';

export const TARGET = `${AOP}target.`;

export class SingletonTargetSource implements TargetSource {
  static readonly javaName: string = `${TARGET}SingletonTargetSource`;

  constructor(private readonly target: Value) {
    required(target, 'Target object must not be null');
  }

  getTargetClass(): JClass {
    return classOf(this.target);
  }

  getTarget(): Value {
    return this.target;
  }

  isStatic(): boolean {
    return true;
  }

  equals(other: Value): boolean {
    return (
      this === other ||
      (other instanceof SingletonTargetSource && runtime().equal(this.target, other.target))
    );
  }

  hashCode(): number {
    return typeof this.target === 'object' ? runtime().identityHash(this.target!) : 0;
  }

  toString(): string {
    return `SingletonTargetSource for target object [${identityString(Object(this.target) as object)}]`;
  }
}

export class EmptyTargetSource implements TargetSource {
  static readonly javaName: string = `${TARGET}EmptyTargetSource`;
  static readonly INSTANCE: EmptyTargetSource = new EmptyTargetSource(null, true);

  private constructor(
    private readonly type: JClass | null,
    private readonly isFixed: boolean,
  ) {}

  static forClass(type: JClass | null, isStatic = true): EmptyTargetSource {
    return !type && isStatic ? EmptyTargetSource.INSTANCE : new EmptyTargetSource(type, isStatic);
  }

  getTargetClass(): JClass | null {
    return this.type;
  }

  getTarget(): null {
    return null;
  }

  isStatic(): boolean {
    return this.isFixed;
  }

  toString(): string {
    const type = this.type ? `target class [${this.type.name}]` : 'no target class';
    return `EmptyTargetSource: ${type}, ${this.isFixed ? 'static' : 'dynamic'}`;
  }
}

export class HotSwappableTargetSource implements TargetSource {
  static readonly javaName: string = `${TARGET}HotSwappableTargetSource`;

  constructor(private target: Value) {
    required(target, 'Target object must not be null');
  }

  getTargetClass(): JClass {
    return classOf(this.target);
  }

  getTarget(): Value {
    return this.target;
  }

  swap(next: Value): Value {
    const old = this.target;
    this.target = required(next, 'Target object must not be null');
    return old;
  }

  toString(): string {
    return `HotSwappableTargetSource for target: ${runtime().show(this.target)}`;
  }
}

/** A subclass gives `createObject`. */
export abstract class AbstractLazyCreationTargetSource implements TargetSource {
  static readonly javaName: string = `${TARGET}AbstractLazyCreationTargetSource`;
  private target: Value = null;

  protected abstract createObject(): Value;

  isInitialized(): boolean {
    return this.target !== null;
  }

  getTargetClass(): JClass | null {
    return this.target === null ? null : classOf(this.target);
  }

  getTarget(): Value {
    return (this.target ??= this.createObject());
  }
}
