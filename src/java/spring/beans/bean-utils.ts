import { DirectFieldAccessor } from '../../../container/convert/direct-field-accessor';
import {
  findProperty,
  isSimpleProperty,
  isSimpleValueType,
  propertiesOf,
  type PropertyDescriptor,
} from '../../../container/convert/introspection';
import { FatalBeanException } from '../../../container/errors/beans';
import { defaultConstructor, newInstance } from '../../../container/factory/creation/instantiator';
import { MethodParameter } from '../../../container/factory/dependency/descriptor';
import { JClass } from '../../../reflect/class';
import {
  IllegalArgumentException,
  IllegalStateException,
  InvocationTargetException,
} from '../../../reflect/exceptions';
import { methodsNamed } from '../../../reflect/lookup';
import type { JConstructor, JMethod, Value } from '../../../reflect/members';
import { isAssignable } from '../../../reflect/primitives';
import { ResolvableType } from '../../../reflect/resolvable-type';
import { caught } from '../../../reflect/throwable';
import { classNamed, classOf } from '../../../reflect/values';
import type { Adapters } from '../../values/bind';
import { defaultValue } from '../../values/boxes';
import { BEANS, hostStatics } from '../tables';

function instantiate(type: JClass): Value {
  return newInstance(type, defaultConstructor(type), []);
}

function copyProperties(
  source: Value,
  target: Value,
  limit: JClass | string[] | null = null,
): void {
  if (source == null) throw new IllegalArgumentException('Source must not be null');
  if (target == null) throw new IllegalArgumentException('Target must not be null');
  if (limit instanceof JClass && !limit.isInstance(target)) {
    throw new IllegalArgumentException(
      `Target class [${classOf(target).name}] not assignable to editable class [${limit.name}]`,
    );
  }
  const editable = limit instanceof JClass ? limit : classOf(target);
  for (const { name, writeMethod } of propertiesOf(editable)) {
    const getter = findProperty(classOf(source), name)?.readMethod;
    if (!getter || !writeMethod || (Array.isArray(limit) && limit.includes(name))) continue;
    const given = ResolvableType.forType(getter.returnType, classOf(source));
    if (!fits(ResolvableType.forType(writeMethod.parameters[0]!.type, editable), given)) continue;
    try {
      writeMethod.invoke(target, [getter.invoke(source, [])]);
    } catch (error) {
      const isNullForPrimitive = caught(error) instanceof IllegalArgumentException;
      throw new FatalBeanException(
        `Could not copy property '${name}' from source to target`,
        isNullForPrimitive ? caught(error) : new InvocationTargetException(caught(error)),
      );
    }
  }
}

function fits(wanted: ResolvableType, given: ResolvableType): boolean {
  const isVague = wanted.hasUnresolvableGenerics() || given.hasUnresolvableGenerics();
  return isVague ? isAssignable(wanted.toClass(), given.toClass()) : wanted.isAssignableFrom(given);
}

function findMethod(type: JClass, name: string, types: JClass[] | null): JMethod | undefined {
  return methodsNamed(type, name).find((method) => method.hasParameterTypes(types ?? []));
}

function withFewestParameters(type: JClass, name: string): JMethod | undefined {
  return methodsNamed(type, name).sort((a, b) => a.parameters.length - b.parameters.length)[0];
}

function propertyFor(
  method: JMethod,
  type = method.declaringClass,
): PropertyDescriptor | undefined {
  return propertiesOf(type).find((each) => [each.readMethod, each.writeMethod].includes(method));
}

export const adapters: Adapters = {
  [`${BEANS}BeanUtils`]: hostStatics({
    instantiate,
    instantiateClass: instantiate,
    'instantiateClass(Constructor,Object[])': (constructor: JConstructor, args: Value[]) =>
      newInstance(
        constructor.declaringClass,
        constructor,
        constructor.parameterTypes.map((type, index) => args[index] ?? defaultValue(type)),
      ),
    getResolvableConstructor: (type: JClass) => {
      const all = type.declaredConstructors;
      const open = all.filter((each) => each.isPublic);
      const pool = open.length > 0 ? open : all;
      const found = pool.length === 1 ? pool[0] : all.find((each) => each.parameters.length === 0);
      if (found) return found;
      throw new IllegalStateException(
        `No primary or single unique constructor found for ${type.toString()}`,
      );
    },
    findPrimaryConstructor: (type: JClass) => (type.isRecord ? type.declaredConstructors[0] : null),
    getParameterNames: ({ parameters }: JConstructor) => parameters.map(({ name }) => name),
    findMethod,
    findDeclaredMethod: findMethod,
    'findMethodWithMinimalParameters(Class,String)': withFewestParameters,
    findDeclaredMethodWithMinimalParameters: withFewestParameters,
    getPropertyDescriptors: propertiesOf,
    getPropertyDescriptor: findProperty,
    findPropertyForMethod: propertyFor,
    findPropertyType: (name: string, types: JClass[] | null) =>
      types?.map((type) => findProperty(type, name)).find(Boolean)?.propertyType ??
      classNamed('java.lang.Object'),
    hasUniqueWriteMethod: (property: PropertyDescriptor) =>
      property.writeMethod !== null && property.overloads.length === 0,
    getWriteMethodParameter: (property: PropertyDescriptor) =>
      new MethodParameter(property.writeMethod!, 0),
    isSimpleProperty,
    isSimpleValueType,
    copyProperties,
  }),
  [`${BEANS}PropertyAccessorFactory`]: hostStatics({
    forDirectFieldAccess: (target: Value) => new DirectFieldAccessor(target),
  }),
};
