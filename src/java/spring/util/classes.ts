import { descriptiveType } from '../../../container/convert/errors';
import { decapitalized, isSimpleValueType } from '../../../container/convert/introspection';
import { userClass } from '../../../container/factory/creation/factory-method-choice';
import { overrides } from '../../../container/metadata/search';
import { JClass } from '../../../reflect/class';
import { programClassLoader } from '../../../reflect/class-loader';
import {
  ClassNotFoundException,
  IllegalArgumentException,
  IllegalStateException,
  NoSuchMethodException,
} from '../../../reflect/exceptions';
import { classChain, methodsNamed } from '../../../reflect/lookup';
import type { JMethod, Value } from '../../../reflect/members';
import {
  boxed,
  findPrimitive,
  isAssignable,
  isAssignableValue,
  unboxed,
} from '../../../reflect/primitives';
import { runtime } from '../../../reflect/runtime';
import { classOf } from '../../../reflect/values';
import type { Adapters } from '../../values/bind';
import { callJava } from '../../values/objects';
import { hostStatics, UTIL } from '../tables';

type Types = JClass[] | null;

const typeOf = (given: Value) => (given instanceof JClass ? given : classOf(given));
const nameOf = (given: JClass | string) => (given instanceof JClass ? given.typeName : given);
const isWrapper = (type: JClass | null) => type !== null && unboxed(type) !== type;

/** Also takes `int`, `String[]`, and a dot before a nested class's name. */
function knownClass(name: string): JClass | null {
  return runtime().findClass(name) ?? runtime().findClass(name.replace(/\.(?=\w+$)/, '$$'));
}

function forName(name: string): JClass {
  return knownClass(name) ?? (callJava(programClassLoader(), 'loadClass', name) as JClass);
}

function shortName(given: JClass | string): string {
  const name = nameOf(given).split('$$')[0]!;
  return name.slice(name.lastIndexOf('.') + 1).replaceAll('$', '.');
}

function packageOf(given: JClass | string): string {
  return nameOf(given).slice(0, Math.max(0, nameOf(given).lastIndexOf('.')));
}

function interfacesOf(type: JClass): Set<JClass> {
  return new Set(type.isInterface ? [type] : classChain(type).flatMap((each) => each.interfaces));
}

/** With null for the types, the only public method of that name. */
function publicMethod(type: JClass, name: string, types: Types): JMethod | undefined {
  const named = methodsNamed(type, name).filter((method) => method.isPublic);
  if (types) return named.find((method) => method.hasParameterTypes(types));
  return named.length === 1 ? named[0] : undefined;
}

function publicConstructor(type: JClass, types: JClass[]) {
  return type.declaredConstructors.find((each) => each.isPublic && each.hasParameterTypes(types));
}

function countMethods(type: JClass, name: string): number {
  return [...type.supertypes.values()].flatMap((each) => each.declaredMethodsNamed(name)).length;
}

export function mostSpecificMethod(method: JMethod, type: JClass | null): JMethod {
  if (!type || method.isPrivate) return method;
  return methodsNamed(type, method.name).find((each) => overrides(each, method)) ?? method;
}

function interfaceMethod(method: JMethod, type: JClass | null = null): JMethod {
  const declared = [...interfacesOf(type ?? method.declaringClass)].map((each) =>
    publicMethod(each, method.name, [...method.parameterTypes]),
  );
  return declared.find(Boolean) ?? method;
}

export const adapters: Adapters = {
  [`${UTIL}ClassUtils`]: hostStatics({
    getDefaultClassLoader: programClassLoader,
    overrideThreadContextClassLoader: () => null,
    forName,
    resolveClassName: (name: string) => {
      try {
        return forName(name);
      } catch (error) {
        if (!(error instanceof ClassNotFoundException)) throw error;
        throw new IllegalArgumentException(`Could not find class [${name}]`, error);
      }
    },
    isPresent: (name: string) => knownClass(name) !== null,
    isVisible: () => true,
    isCacheSafe: () => true,
    resolvePrimitiveClassName: (name: string | null) => findPrimitive(name ?? ''),
    isPrimitiveWrapper: isWrapper,
    isPrimitiveOrWrapper: (type: JClass) => unboxed(type).isPrimitive,
    isPrimitiveArray: (type: JClass) => type.componentType?.isPrimitive ?? false,
    isPrimitiveWrapperArray: (type: JClass) => isWrapper(type.componentType),
    resolvePrimitiveIfNecessary: (type: JClass) => (type.name === 'void' ? type : boxed(type)),
    isVoidType: (type: JClass | null) => type !== null && unboxed(type).name === 'void',
    isSimpleValueType,
    isAssignable,
    isAssignableValue,
    convertResourcePathToClassName: (path: string) => path.replaceAll('/', '.'),
    convertClassNameToResourcePath: (name: string) => name.replaceAll('.', '/'),
    classPackageAsResourcePath: (type: JClass | null) =>
      type?.packageName.replaceAll('.', '/') ?? '',
    addResourcePathToPackagePath: (type: JClass, name: string) =>
      `${type.packageName.replaceAll('.', '/')}/${name.replace(/^\//, '')}`,
    classNamesToString: (types: Iterable<JClass> | null) =>
      `[${[...(types ?? [])].map(({ name }) => name).join(', ')}]`,
    toClassArray: (types: Iterable<JClass> | null) => [...(types ?? [])],
    getAllInterfaces: (value: Value) => [...interfacesOf(classOf(value))],
    getAllInterfacesAsSet: (value: Value) => interfacesOf(classOf(value)),
    getAllInterfacesForClass: (type: JClass) => [...interfacesOf(type)],
    getAllInterfacesForClassAsSet: interfacesOf,
    determineCommonAncestor: (a: JClass | null, b: JClass | null) => {
      if (!a || !b) return a ?? b;
      if (b.isAssignableFrom(a)) return b;
      return classChain(a).find(
        (each) => each.isAssignableFrom(b) && (each.superclass || each === a),
      );
    },
    isStaticClass: (type: JClass) => type.isStatic,
    isInnerClass: (type: JClass) =>
      !type.isStatic && (type.enclosingClass?.memberClasses.includes(type) ?? false),
    isLambdaClass: (type: JClass) => type.name.includes('$$Lambda'),
    isCglibProxy: (value: Value) => classOf(value).name.includes('$$'),
    isCglibProxyClass: (type: JClass | null) => type?.name.includes('$$') ?? false,
    isCglibProxyClassName: (name: string | null) => name?.includes('$$') ?? false,
    getUserClass: (given: Value) => userClass(typeOf(given)),
    getDescriptiveType: (value: Value) => (value == null ? null : descriptiveType(value)),
    matchesTypeName: (type: JClass, name: string) =>
      [type.typeName, type.simpleName].includes(name),
    getShortName: shortName,
    getShortNameAsProperty: (type: JClass) => decapitalized(shortName(type).split('.').at(-1)!),
    getClassFileName: (type: JClass) => `${type.name.split('.').at(-1)}.class`,
    getPackageName: packageOf,
    getQualifiedName: nameOf,
    getQualifiedMethodName: (method: JMethod, type?: JClass | null) =>
      `${(type ?? method.declaringClass).name}.${method.name}`,
    hasConstructor: (type: JClass, types: JClass[]) => publicConstructor(type, types) !== undefined,
    getConstructorIfAvailable: publicConstructor,
    'hasMethod(Class,Method)': (type: JClass, method: JMethod) =>
      type === method.declaringClass ||
      !!publicMethod(type, method.name, [...method.parameterTypes]),
    hasMethod: (type: JClass, name: string, types: Types) => !!publicMethod(type, name, types),
    getMethodIfAvailable: publicMethod,
    getMethod: (type: JClass, name: string, types: Types) => {
      const found = publicMethod(type, name, types);
      if (found) return found;
      const signature = `${type.name}.${name}(${(types ?? []).map((each) => each.name).join(',')})`;
      throw new IllegalStateException(
        `Expected method not found: ${new NoSuchMethodException(signature).toString()}`,
      );
    },
    getStaticMethod: (type: JClass, name: string, types: JClass[]) => {
      const found = publicMethod(type, name, types);
      return found?.isStatic ? found : null;
    },
    getMethodCountForName: countMethods,
    hasAtLeastOneMethodWithName: (type: JClass, name: string) => countMethods(type, name) > 0,
    getMostSpecificMethod: mostSpecificMethod,
    getInterfaceMethodIfPossible: interfaceMethod,
    getPubliclyAccessibleMethodIfPossible: interfaceMethod,
    isUserLevelMethod: () => true,
  }),
};
