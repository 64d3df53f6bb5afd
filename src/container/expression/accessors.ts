import { JClass } from '../../reflect/class';
import { findField, methodsNamed } from '../../reflect/lookup';
import type { JField, JMethod, Value } from '../../reflect/members';
import { runtime } from '../../reflect/runtime';
import { erase } from '../../reflect/types';
import { classNamed, classOf, elementsOf, isA } from '../../reflect/values';
import type { TypeDescriptor } from '../convert/type-descriptor';
import { type EvaluationContext, type PropertyAccessor, TypedValue } from './api';
import { AccessException, EvaluationException } from './errors';
import { isData, reflectively, SUPPORT, unseenResult } from './resolvers';
import { call, convert, describe, isUnknown, narrowed, subjectClass } from './values';

/** Public getters, setters, record-style accessors and fields. */
export class ReflectivePropertyAccessor implements PropertyAccessor {
  static readonly javaName: string = `${SUPPORT}ReflectivePropertyAccessor`;

  constructor(private readonly allowWrite = true) {}

  getSpecificTargetClasses(): JClass[] | null {
    return null;
  }

  canRead(_: EvaluationContext, target: Value, name: string): boolean {
    return target != null && this.reader(target, name) !== undefined;
  }

  read(_: EvaluationContext, target: Value, name: string): TypedValue {
    const read = this.reader(target, name);
    if (read) return read();
    throw new AccessException(`Neither getter method nor field found for property '${name}'`);
  }

  canWrite(_: EvaluationContext, target: Value, name: string): boolean {
    if (!this.allowWrite || target == null) return false;
    return (this.setter(target, name) ?? publicField(target, name)) !== undefined;
  }

  write(context: EvaluationContext, target: Value, name: string, value: Value): void {
    const owner = subjectClass(target);
    const setter = this.setter(target, name);
    if (setter) {
      const given = converted(context, value, describe(setter.parameters[0]!.type, owner));
      reflectively(
        () => `Unable to access property '${name}' through setter method`,
        () => setter.invoke(target, [given]),
      );
      return;
    }
    const field = publicField(target, name);
    if (!field)
      throw new AccessException(`Neither setter method nor field found for property '${name}'`);
    const given = converted(context, value, describe(field.type, owner));
    if (field.isFinal && field.isStatic)
      throw new AccessException(`Unable to access field '${name}'`);
    field.set(field.isStatic ? null : target, given);
  }

  protected allows(_method: JMethod): boolean {
    return true;
  }

  private reader(target: Value, name: string): (() => TypedValue) | undefined {
    const type = subjectClass(target);
    if (type.componentType && name === 'length' && type !== target) {
      return () =>
        new TypedValue(isUnknown(target) ? runtime().unknownValue() : elementsOf(target)!.length);
    }
    const gives =
      (...types: string[]) =>
      (method: JMethod) =>
        types.includes(erase(method.returnType).name);
    const named = (names: string[]) => this.methods(target, names, 0);
    const getter =
      named(suffixes(name).map((suffix) => `get${suffix}`))[0] ??
      named(suffixes(name).map((suffix) => `is${suffix}`)).find(
        gives('boolean', 'java.lang.Boolean'),
      ) ??
      named([name])[0];
    if (getter) {
      const problem = () => `Unable to access property '${name}' through getter method`;
      const invoke = () => getter.invoke(getter.isStatic ? null : target, []);
      return () => narrowed(reflectively(problem, invoke), describe(getter.returnType, type));
    }
    const field = publicField(target, name);
    if (field)
      return () => narrowed(field.get(field.isStatic ? null : target), describe(field.type, type));
    if (!type.hasUnknownAncestry) return undefined;
    const [assumed] = methodsNamed(type, `get${suffixes(name)[0]}`, {
      args: [],
      returnsValue: true,
    });
    return () => unseenResult(type === target ? null : assumed?.invoke(target, []));
  }

  private setter(target: Value, name: string): JMethod | undefined {
    const names = suffixes(name).map((suffix) => `set${suffix}`);
    const type = subjectClass(target);
    const known = this.methods(target, names, 1)[0];
    if (known || !type.hasUnknownAncestry || publicField(target, name)) return known;
    return methodsNamed(type, names[0]!, { args: [{}] })[0];
  }

  /** Of a class, its static methods and then those of Class. */
  private methods(target: Value, names: string[], arity: number): JMethod[] {
    const of = (type: JClass) => names.flatMap((name) => methodsNamed(type, name));
    const statics = target instanceof JClass ? of(target).filter((method) => method.isStatic) : [];
    return [...statics, ...of(classOf(target))].filter(
      (method) => method.isPublic && method.parameters.length === arity && this.allows(method),
    );
  }
}

export class DataBindingPropertyAccessor extends ReflectivePropertyAccessor {
  static override readonly javaName: string = `${SUPPORT}DataBindingPropertyAccessor`;

  static forReadOnlyAccess(): DataBindingPropertyAccessor {
    return new DataBindingPropertyAccessor(false);
  }

  static forReadWriteAccess(): DataBindingPropertyAccessor {
    return new DataBindingPropertyAccessor(true);
  }

  protected override allows(method: JMethod): boolean {
    return isData(method);
  }
}

/** A map's keys as its properties. */
export class MapAccessor implements PropertyAccessor {
  static readonly javaName: string = `${SUPPORT}MapAccessor`;

  constructor(private readonly allowWrite = true) {}

  getSpecificTargetClasses(): JClass[] {
    return [classNamed('java.util.Map')];
  }

  canRead(_: EvaluationContext, target: Value, name: string): boolean {
    return isA(target, 'java.util.Map') && call(target, 'containsKey', name) === true;
  }

  read(_: EvaluationContext, target: Value, name: string): TypedValue {
    return new TypedValue(call(target, 'get', name));
  }

  canWrite(_: EvaluationContext, target: Value): boolean {
    return this.allowWrite && isA(target, 'java.util.Map');
  }

  write(_: EvaluationContext, target: Value, name: string, value: Value): void {
    call(target, 'put', name, value);
  }
}

export class ContextMapAccessor extends MapAccessor {
  static override readonly javaName: string = 'org.springframework.context.expression.MapAccessor';
}

/** `xPos` is read by `getxPos` or `getXPos`. */
function suffixes(name: string): string[] {
  const capitalized = name.charAt(0).toUpperCase() + name.slice(1);
  return /^.\p{Lu}/u.test(name) && name !== capitalized ? [name, capitalized] : [capitalized];
}

function publicField(target: Value, name: string): JField | undefined {
  const field = findField(subjectClass(target), name);
  return field?.isPublic && (field.isStatic || !(target instanceof JClass)) ? field : undefined;
}

function converted(context: EvaluationContext, value: Value, type: TypeDescriptor): Value {
  try {
    return convert(context, value, type);
  } catch (error) {
    throw error instanceof EvaluationException
      ? new AccessException('Type conversion failure', error)
      : error;
  }
}
