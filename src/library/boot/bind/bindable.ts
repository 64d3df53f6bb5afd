import { TypeDescriptor } from '../../../container/convert/type-descriptor';
import type { Annotation } from '../../../reflect/annotation';
import { JClass } from '../../../reflect/class';
import type { Value } from '../../../reflect/members';
import { ResolvableType } from '../../../reflect/resolvable-type';
import { classNamed, classOf } from '../../../reflect/values';

export const BIND = 'org.springframework.boot.context.properties.bind.';

/** What is bound to: a type, the annotations where it is declared, and the value it has so far. */
export class Bindable {
  static readonly javaName: string = `${BIND}Bindable`;

  constructor(
    readonly type: ResolvableType,
    readonly annotations: readonly Annotation[] = [],
    /** Asking may create the object that holds it, so it is asked only when there is need. */
    readonly existing?: () => Value,
  ) {}

  static of(type: JClass | ResolvableType): Bindable {
    return new Bindable(type instanceof JClass ? ResolvableType.forClass(type) : type);
  }

  static ofInstance(instance: Value): Bindable {
    return Bindable.of(classOf(instance)).withExistingValue(instance);
  }

  static listOf(element: JClass): Bindable {
    return withGenerics('java.util.List', element);
  }

  static setOf(element: JClass): Bindable {
    return withGenerics('java.util.Set', element);
  }

  static mapOf(key: JClass, value: JClass): Bindable {
    return withGenerics('java.util.Map', key, value);
  }

  get rawClass(): JClass {
    return this.type.toClass();
  }

  get descriptor(): TypeDescriptor {
    return new TypeDescriptor(this.type, null, this.annotations);
  }

  withExistingValue(value: Value): Bindable {
    return new Bindable(this.type, this.annotations, value === null ? undefined : () => value);
  }

  withAnnotations(annotations: readonly Annotation[] | null): Bindable {
    return new Bindable(this.type, annotations ?? [], this.existing);
  }
}

function withGenerics(type: string, ...generics: JClass[]): Bindable {
  const resolvable = generics.map((each) => ResolvableType.forClass(each));
  return new Bindable(ResolvableType.forClassWithGenerics(classNamed(type), resolvable));
}
