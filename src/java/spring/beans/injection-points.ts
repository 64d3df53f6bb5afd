import { TypeDescriptor } from '../../../container/convert/type-descriptor';
import {
  DependencyDescriptor,
  MethodParameter,
} from '../../../container/factory/dependency/descriptor';
import type { BeanLookups } from '../../../container/factory/lookups';
import type { Annotation } from '../../../reflect/annotation';
import type { JClass } from '../../../reflect/class';
import { IllegalArgumentException } from '../../../reflect/exceptions';
import { type Executable, JConstructor, type JField, type Value } from '../../../reflect/members';
import { CLASS } from '../../../reflect/native';
import type { ResolvableType } from '../../../reflect/resolvable-type';
import { stringHash } from '../../../reflect/string-hash';
import { erase } from '../../../reflect/types';
import { classNamed } from '../../../reflect/values';
import { parametersOf, type JParameter } from '../../jdk/reflect/parts';
import type { Adapters } from '../../values/bind';
import { CONFIG, CORE, FACTORY, hostMethods, hostStatics } from '../tables';

function ofType(annotations: readonly Annotation[], type: JClass): Annotation | null {
  return annotations.find((annotation) => annotation.type === type) ?? null;
}

/** Index -1 stands for the return type. */
function parameterOf(executable: Executable, index: number): MethodParameter {
  const count = executable.parameters.length;
  if (index >= -1 && index < count) return new MethodParameter(executable, index);
  throw new IllegalArgumentException(`Parameter index needs to be between -1 and ${count - 1}`);
}

function samePlace(a: Value, b: Value): boolean {
  if (!(a instanceof MethodParameter && b instanceof MethodParameter)) return a === b;
  return a.executable === b.executable && a.parameterIndex === b.parameterIndex;
}

function changed(self: MethodParameter, changes: Partial<MethodParameter>): MethodParameter {
  return Object.assign(new MethodParameter(self.executable, self.parameterIndex), self, changes);
}

const nested = (self: MethodParameter) => changed(self, { nestingLevel: self.nestingLevel + 1 });
const isOptional = (self: MethodParameter) => self.parameterType.name === 'java.util.Optional';

export const adapters: Adapters = {
  [`${CORE}MethodParameter`]: {
    ...hostStatics({
      '<init>(MethodParameter)': (original: MethodParameter) => changed(original, {}),
      '<init>': (executable: Executable, index: number, nestingLevel = 1) =>
        changed(parameterOf(executable, index), { nestingLevel }),
      forExecutable: parameterOf,
      forMethodOrConstructor: parameterOf,
      forParameter: (parameter: JParameter) =>
        parameterOf(parameter.declaringExecutable, parameter.index),
    }),
    ...hostMethods<MethodParameter>({
      getConstructor: ({ executable }) => (executable instanceof JConstructor ? executable : null),
      getDeclaringClass: ({ executable }) => executable.declaringClass,
      getContainingClass: (self) => self.containingClass ?? self.executable.declaringClass,
      withContainingClass: (self, containingClass: JClass) => changed(self, { containingClass }),
      getMember: ({ executable }) => executable,
      getAnnotatedElement: ({ executable }) => executable,
      getParameter: (self) => parametersOf(self.executable)[self.parameterIndex],
      nested,
      nestedIfOptional: (self) => (isOptional(self) ? nested(self) : self),
      isOptional: (self) => isOptional(self) || !new DependencyDescriptor(self, true).isRequired(),
      getNestedParameterType: (self) => self.resolvableType.toClass(),
      getNestedGenericParameterType: (self) => self.resolvableType.type,
      getMethodAnnotations: ({ executable }) => executable.annotations,
      getMethodAnnotation: ({ executable }, type: JClass) => ofType(executable.annotations, type),
      hasMethodAnnotation: ({ executable }, type: JClass) => !!ofType(executable.annotations, type),
      getParameterAnnotations: ({ declared }) => declared.annotations,
      hasParameterAnnotations: ({ declared }) => declared.annotations.length > 0,
      getParameterAnnotation: ({ declared }, type: JClass) => ofType(declared.annotations, type),
      hasParameterAnnotation: ({ declared }, type: JClass) => !!ofType(declared.annotations, type),
      initParameterNameDiscovery: () => null,
      clone: (self) => changed(self, {}),
      equals: samePlace,
      hashCode: (self) => stringHash(self.executable.name) + self.parameterIndex,
    }),
  },
  [`${FACTORY}InjectionPoint`]: {
    ...hostStatics({
      '<init>': (target: JField | MethodParameter) => new DependencyDescriptor(target, true),
    }),
    ...hostMethods<DependencyDescriptor>({
      getAnnotation: (self, type: JClass) => ofType(self.annotations, type),
      getDeclaredType: ({ target }) =>
        target instanceof MethodParameter ? target.parameterType : erase(target.type),
      equals: (self, other: Value) =>
        other instanceof DependencyDescriptor && samePlace(self.target, other.target),
      hashCode: (self) => stringHash(self.member.name),
    }),
  },
  [`${CONFIG}DependencyDescriptor`]: {
    ...hostStatics({
      '<init>(DependencyDescriptor)': (original: DependencyDescriptor) => original.copy(),
      '<init>': (target: JField | MethodParameter, required: boolean, eager?: boolean) =>
        new DependencyDescriptor(target, required, eager),
    }),
    ...hostMethods<DependencyDescriptor>({
      getTypeDescriptor: (self) => new TypeDescriptor(self.resolvableType, null, self.annotations),
      fallbackMatchAllowed: (self) => self.fallbackMatchAllowed,
      forFallbackMatch: (self) => Object.assign(self.copy(), { fallbackMatchAllowed: true }),
      resolveCandidate: (_, name: string, __: JClass, factory: BeanLookups) =>
        factory.getBean(name),
      resolveShortcut: () => null,
      initParameterNameDiscovery: () => null,
      supportsLazyResolution: () => true,
      usesStandardBeanLookup: () => true,
    }),
  },
  [`${CORE}convert.TypeDescriptor`]: {
    ...hostStatics({
      '<init>(MethodParameter)': (from: MethodParameter) =>
        new TypeDescriptor(from.resolvableType, null, from.declared.annotations),
      '<init>(Field)': (field: JField) => new TypeDescriptor(field),
      '<init>(ResolvableType,Class,Annotation[])': (
        type: ResolvableType,
        raw: JClass | null,
        annotations: Annotation[] | null,
      ) => new TypeDescriptor(type, raw, annotations),
    }),
    ...hostMethods<TypeDescriptor>({
      narrow: (self, value: Value) => TypeDescriptor.forObject(value) ?? self,
      upcast: (self, type: JClass | null) =>
        type && new TypeDescriptor(self.resolvableType.as(type), type, self.annotations),
      elementTypeDescriptor: (self, element: Value) =>
        TypeDescriptor.forObject(element) ?? self.getElementTypeDescriptor(),
      hashCode: (self) => stringHash(self.type.name),
    }),
  },
  [`${CORE}DefaultParameterNameDiscoverer`]: discoverer('DefaultParameterNameDiscoverer'),
  [`${CORE}StandardReflectionParameterNameDiscoverer`]: discoverer(
    'StandardReflectionParameterNameDiscoverer',
  ),
};

function discoverer(name: string) {
  const make = () => ({ [CLASS]: classNamed(CORE + name) });
  return hostStatics({
    '<init>': make,
    getSharedInstance: make,
    getParameterNames: ({ parameters }: Executable) => parameters.map((each) => each.name),
  });
}
