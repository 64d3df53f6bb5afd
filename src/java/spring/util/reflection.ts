import { userClass } from '../../../container/factory/creation/factory-method-choice';
import { overrides } from '../../../container/metadata/search';
import type { JClass } from '../../../reflect/class';
import {
  IllegalStateException,
  InvocationTargetException,
  NoSuchMethodException,
} from '../../../reflect/exceptions';
import { classChain } from '../../../reflect/lookup';
import type { JField, JMethod, Member, Value } from '../../../reflect/members';
import { caught, type Throwable } from '../../../reflect/throwable';
import { erase } from '../../../reflect/types';
import { classNamed, classOf, isA } from '../../../reflect/values';
import { isOpened, setAccessible } from '../../jdk/reflect/access';
import { JArray } from '../../values/array';
import type { Adapters } from '../../values/bind';
import { lambda } from '../../values/functional';
import { callJava, exception } from '../../values/objects';
import { modifierText } from '../../../reflect/modifiers';
import { CORE, defaults, hostStatics, UTIL } from '../tables';
import { mostSpecificMethod } from './classes';

const NAME = `${UTIL}ReflectionUtils`;

type Callback<T> = { doWith(member: T): void };
type Filter<T> = { matches(member: T): boolean } | null;

/** With the default methods of its interfaces, as Spring lists them. */
function declaredMethods(type: JClass): JMethod[] {
  const inherited = type.interfaces.flatMap((each) => [...each.supertypes.values()]);
  const defaults = inherited.flatMap((each) => each.declaredMethods.filter((m) => m.isDefault));
  return [...type.declaredMethods, ...new Set(defaults)];
}

function allDeclaredMethods(type: JClass): JMethod[] {
  const parents = type.superclass ? [type.superclass] : type.interfaces;
  return [...declaredMethods(type), ...parents.flatMap(allDeclaredMethods)];
}

function uniqueMethods(type: JClass, filter: Filter<JMethod> = null): JMethod[] {
  const unique: JMethod[] = [];
  for (const method of allDeclaredMethods(type)) {
    const isHidden = unique.some(
      (each) => each.name === method.name && each.hasParameterTypes(method.parameterTypes),
    );
    if (!isHidden && (filter?.matches(method) ?? true)) unique.push(method);
  }
  return unique;
}

function allFields(type: JClass): JField[] {
  return classChain(type).flatMap((each) => each.declaredFields);
}

function visit<T extends Member>(
  members: readonly T[],
  callback: Callback<T>,
  filter: Filter<T> = null,
): void {
  for (const member of members) if (filter?.matches(member) ?? true) callback.doWith(member);
}

function unchecked(thrown: Throwable): Throwable {
  if (isA(thrown as Value, 'java.lang.RuntimeException') || isA(thrown as Value, 'java.lang.Error'))
    return thrown;
  return classNamed('java.lang.reflect.UndeclaredThrowableException')
    .declaredConstructors.find(({ parameters }) => parameters.length === 1)!
    .newInstance([thrown]) as Throwable;
}

function translated(thrown: Throwable): Throwable {
  if (thrown instanceof InvocationTargetException) return unchecked(thrown.getCause()!);
  if (thrown instanceof NoSuchMethodException)
    return new IllegalStateException(`Method not found: ${thrown.getMessage()}`);
  if (classOf(thrown).name !== 'java.lang.IllegalAccessException') return unchecked(thrown);
  return new IllegalStateException(`Could not access method or field: ${thrown.getMessage()}`);
}

/** The JDK's own reflective call, made from Spring's package and with its checked exceptions translated. */
function reflect(member: Member, name: string, ...args: Value[]): Value {
  try {
    const { declaringClass: owner } = member;
    if (!isOpened(member) && !(member.isPublic && owner.isPublic)) {
      throw exception(
        'java.lang.IllegalAccessException',
        `class ${NAME} cannot access a member of class ${owner.name} with modifiers "${modifierText(member.modifiers)}"`,
      );
    }
    return callJava(member, name, ...args);
  } catch (error) {
    throw translated(caught(error));
  }
}

const named = (name: string, arity: number) => (method: JMethod | null) =>
  method?.name === name && method.parameters.length === arity;

const rethrow = (change: (thrown: Throwable) => Throwable) => (thrown: Throwable) => {
  throw change(thrown);
};

const both = <T>(kind: string) =>
  defaults<NonNullable<Filter<T>>>({
    and: (self, next: NonNullable<Filter<T>>) =>
      lambda(`${NAME}$${kind}`, (member: T) => self.matches(member) && next.matches(member)),
  });

export const adapters: Adapters = {
  [NAME]: hostStatics({
    '#USER_DECLARED_METHODS': () =>
      lambda(`${NAME}$MethodFilter`, (m: JMethod) => m.declaringClass.name !== 'java.lang.Object'),
    '#COPYABLE_FIELDS': () =>
      lambda(`${NAME}$FieldFilter`, (field: JField) => !field.isStatic && !field.isFinal),
    handleReflectionException: rethrow(translated),
    handleInvocationTargetException: rethrow(translated),
    rethrowRuntimeException: rethrow(unchecked),
    rethrowException: rethrow((thrown) => thrown),
    makeAccessible: (member: Member) => setAccessible(member),
    accessibleConstructor: (type: JClass, types: JClass[]) => {
      const found = callJava(type, 'getDeclaredConstructor', JArray.of('java.lang.Class', types));
      setAccessible(found as Member);
      return found;
    },
    findMethod: (type: JClass, name: string, types: JClass[] | null = []) =>
      allDeclaredMethods(type).find(
        (method) => method.name === name && (types === null || method.hasParameterTypes(types)),
      ),
    invokeMethod: (method: JMethod, target: Value, args: Value[] | null = null) =>
      reflect(method, 'invoke', target, JArray.of('java.lang.Object', args ?? [])),
    declaresException: (method: JMethod, type: JClass) =>
      method.exceptionTypes.some((declared) => declared.isAssignableFrom(type)),
    doWithLocalMethods: (type: JClass, callback: Callback<JMethod>) =>
      visit(declaredMethods(type), callback),
    doWithMethods: (type: JClass, callback: Callback<JMethod>, filter?: Filter<JMethod>) =>
      visit(allDeclaredMethods(type), callback, filter),
    getAllDeclaredMethods: allDeclaredMethods,
    getUniqueDeclaredMethods: uniqueMethods,
    getDeclaredMethods: declaredMethods,
    isEqualsMethod: (method: JMethod | null) =>
      named('equals', 1)(method) && method!.parameterTypes[0]!.name === 'java.lang.Object',
    isHashCodeMethod: named('hashCode', 0),
    isToStringMethod: named('toString', 0),
    isObjectMethod: (method: JMethod | null) =>
      method !== null &&
      classNamed('java.lang.Object').declaredMethods.some((own) => overrides(method, own)),
    isCglibRenamedMethod: () => false,
    findField: (type: JClass, name: string | null, wanted: JClass | null = null) =>
      allFields(type).find(
        (field) => (name ?? field.name) === field.name && (!wanted || wanted === erase(field.type)),
      ),
    findFieldIgnoreCase: (type: JClass, name: string) =>
      allFields(type).find((field) => field.name.toLowerCase() === name.toLowerCase()),
    setField: (field: JField, target: Value, value: Value) => reflect(field, 'set', target, value),
    getField: (field: JField, target: Value) => reflect(field, 'get', target),
    doWithLocalFields: (type: JClass, callback: Callback<JField>) =>
      visit(type.declaredFields, callback),
    doWithFields: (type: JClass, callback: Callback<JField>, filter?: Filter<JField>) =>
      visit(allFields(type), callback, filter),
    shallowCopyFieldState: (source: Value, target: Value) => {
      for (const field of allFields(classOf(source)))
        if (!field.isStatic && !field.isFinal) field.set(target, field.get(source));
    },
    isPublicStaticFinal: (field: JField) => field.isPublic && field.isStatic && field.isFinal,
    clearCache: () => null,
  }),
  [`${NAME}$MethodFilter`]: both<JMethod>('MethodFilter'),
  [`${NAME}$FieldFilter`]: both<JField>('FieldFilter'),
  // Source classes have no bridge methods here.
  [`${CORE}BridgeMethodResolver`]: hostStatics({
    findBridgedMethod: (method: JMethod) => method,
    getMostSpecificMethod: mostSpecificMethod,
  }),
  [`${CORE}MethodIntrospector`]: hostStatics({
    'selectMethods(Class,MethodFilter)': (type: JClass, filter: Filter<JMethod>) =>
      new Set(selectable(type).filter((method) => filter!.matches(method))),
    selectMethods: (type: JClass, lookup: { inspect(method: JMethod): Value }) => {
      const inspected = selectable(type).map((method) => [method, lookup.inspect(method)] as const);
      return new Map(inspected.filter(([, found]) => found != null));
    },
    selectInvocableMethod: (method: JMethod, type: JClass) =>
      method.declaringClass.isAssignableFrom(type) ? method : mostSpecificMethod(method, type),
  }),
};

function selectable(type: JClass): JMethod[] {
  return uniqueMethods(userClass(type)).filter(
    (method) => method.declaringClass.name !== 'java.lang.Object',
  );
}
