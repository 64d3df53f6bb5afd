import { Exception } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { runtime } from '../../reflect/runtime';
import { classNamed, classOf, collectionOf, mapOf } from '../../reflect/values';
import { defaultConstructor } from '../convert/collections';
import type { TypeDescriptor } from '../convert/type-descriptor';
import { type Accessor, type EvaluationContext, type Place, TypedValue } from './api';
import { AccessException, SpelEvaluationException } from './errors';
import { mayHaveMore, subjectClass } from './values';

/** Those made for the target's own class, then for its supertypes, then the general ones. */
export function accessorsFor<Key>(target: Value, all: readonly Accessor<Key>[]): Accessor<Key>[] {
  const type = target == null ? null : classOf(target);
  const rank = (accessor: Accessor<Key>) => {
    const classes = accessor.getSpecificTargetClasses();
    if (!classes?.length) return 2;
    if (type && classes.includes(type)) return 0;
    return classes.some((each) => each.isInstance(target)) ? 1 : -1;
  };
  const ranks = all.map(rank);
  return [0, 1, 2].flatMap((wanted) => all.filter((_, i) => ranks[i] === wanted));
}

export class PropertyPlace implements Place {
  constructor(
    private readonly context: EvaluationContext,
    private readonly target: Value,
    private readonly name: string,
  ) {}

  get(): TypedValue {
    const { context, target, name } = this;
    try {
      const accessor = this.accessors().find((each) => each.canRead(context, target, name));
      if (accessor) return accessor.read(context, target, name);
    } catch (error) {
      if (!(error instanceof Exception)) throw error;
      throw new SpelEvaluationException(
        'EXCEPTION_DURING_PROPERTY_READ',
        name,
        error.getMessage(),
      ).initCause(error);
    }
    if (mayHaveMore(target)) return new TypedValue(runtime().unknownValue());
    throw this.missing('READABLE');
  }

  set(value: Value): void {
    const { context, target, name } = this;
    try {
      const accessor = this.writer();
      if (accessor) return accessor.write(context, target, name, value);
    } catch (error) {
      if (!(error instanceof AccessException)) throw error;
      throw new SpelEvaluationException(
        'EXCEPTION_DURING_PROPERTY_WRITE',
        name,
        error.getMessage(),
      ).initCause(error);
    }
    if (!mayHaveMore(target)) throw this.missing('WRITABLE');
  }

  isWritable(): boolean {
    return this.writer() !== undefined;
  }

  /** Its value, after a null has been replaced with a new object of the declared type. */
  grown(): TypedValue {
    const { value, typeDescriptor } = this.get();
    if (value != null || !typeDescriptor || !this.isWritable())
      return new TypedValue(value, typeDescriptor);
    const fresh = newElement(typeDescriptor);
    if (fresh === null)
      throw new SpelEvaluationException('UNABLE_TO_DYNAMICALLY_CREATE_OBJECT', typeDescriptor.type);
    this.set(fresh);
    return this.get();
  }

  private accessors() {
    return accessorsFor(this.target, this.context.getPropertyAccessors());
  }

  private writer() {
    if (this.target == null) return undefined;
    return this.accessors().find((each) => each.canWrite(this.context, this.target, this.name));
  }

  private missing(use: 'READABLE' | 'WRITABLE'): SpelEvaluationException {
    const { target, name } = this;
    if (target == null)
      return new SpelEvaluationException(`PROPERTY_OR_FIELD_NOT_${use}_ON_NULL`, name);
    return new SpelEvaluationException(
      `PROPERTY_OR_FIELD_NOT_${use}`,
      name,
      subjectClass(target).typeName,
    );
  }
}

/** What auto-growing fills a gap with; null if the type has no constructor for that. */
export function newElement({ type }: TypeDescriptor): Value {
  if (type === classNamed('java.util.List')) return collectionOf('java.util.ArrayList', []);
  if (type === classNamed('java.util.Map')) return mapOf('java.util.HashMap', []);
  return defaultConstructor(type)?.newInstance([]) ?? null;
}
