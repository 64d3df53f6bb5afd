import type { BeanDefinitionDefaults } from '../../../container/annotation/scan/scanner';
import {
  Autowire,
  type BeanDefinition,
  BeanDefinitionHolder,
  DependencyCheck,
} from '../../../container/definition/bean-definition';
import type { ConstructorArgumentValues } from '../../../container/definition/constructor-arguments';
import { contentHash, sameContent } from '../../../container/definition/equality';
import { ChildBeanDefinition, RootBeanDefinition } from '../../../container/definition/kinds';
import {
  MutablePropertyValues,
  PropertyValue,
} from '../../../container/definition/property-values';
import { RuntimeBeanReference, TypedStringValue } from '../../../container/definition/values';
import { JClass } from '../../../reflect/class';
import { IllegalArgumentException, IllegalStateException } from '../../../reflect/exceptions';
import type { Member, Value } from '../../../reflect/members';
import type { ResolvableType } from '../../../reflect/resolvable-type';
import { runtime } from '../../../reflect/runtime';
import { arrayListOf } from '../../jdk/collections/array-list';
import type { Adapters } from '../../values/bind';
import type { Supplier } from '../../values/functional';
import { callJava, stringOf } from '../../values/objects';
import { BEANS, CONFIG, hostMethods, hostStatics, javaList, javaStream, SUPPORT } from '../tables';

type ClassOrName = JClass | string | null;
type Arguments = ConstructorArgumentValues | null;
type Properties = MutablePropertyValues | null;
type PropertySource = Properties | Map<Value, Value> | PropertyValue[];

const byContent = hostMethods({ equals: sameContent, hashCode: contentHash });

function filled<T extends BeanDefinition>(
  definition: T,
  type: ClassOrName,
  args: Arguments,
  properties: Properties,
): T {
  if (typeof type === 'string') definition.beanClassName = type;
  else definition.setBeanClass(type);
  if (args) definition.constructorArgumentValues = args;
  if (properties) definition.propertyValues = properties;
  return definition;
}

function addAll(values: MutablePropertyValues, source: PropertySource): MutablePropertyValues {
  if (source instanceof MutablePropertyValues) return values.addPropertyValues(source);
  if (source instanceof Map) for (const [name, value] of source) values.add(stringOf(name), value);
  else values.propertyValueList.push(...(source ?? []));
  return values;
}

function typed(text: TypedStringValue, type: ClassOrName): TypedStringValue {
  text.loadedType = type instanceof JClass ? type : null;
  text.targetTypeName = type instanceof JClass ? type.name : type;
  return text;
}

export const adapters: Adapters = {
  [`${SUPPORT}AbstractBeanDefinition`]: {
    ...byContent,
    ...hostMethods<BeanDefinition>({
      clone: (self) => self.cloneBeanDefinition(),
      applyDefaults: (self, given: BeanDefinitionDefaults) =>
        Object.assign(self, given, {
          lazyInit: given.lazyInit ?? self.lazyInit,
          enforceInitMethod: false,
          enforceDestroyMethod: false,
        }),
      getLazyInit: (self) => self.lazyInit,
      getQualifiers: (self) => new Set(self.getQualifiers()),
      copyQualifiersFrom: (self, other: BeanDefinition) =>
        other.getQualifiers().forEach((each) => self.addQualifier(each)),
      resolveBeanClass: (self) => {
        if (self.beanClassName !== null) self.setBeanClass(runtime().loadClass(self.beanClassName));
        return self.loadedClass;
      },
    }),
  },
  [`${SUPPORT}RootBeanDefinition`]: {
    ...hostStatics({
      '<init>(Class,Supplier)': (type: JClass, instanceSupplier: Supplier) =>
        Object.assign(new RootBeanDefinition(type), { instanceSupplier }),
      '<init>(Class,String,Supplier)': (type: JClass, scope: string, instanceSupplier: Supplier) =>
        Object.assign(new RootBeanDefinition(type), { scope, instanceSupplier }),
      '<init>(Class,int,boolean)': (type: JClass, autowireMode: number, check: boolean) => {
        const definition = Object.assign(new RootBeanDefinition(type), { autowireMode });
        if (check && definition.getResolvedAutowireMode() !== Autowire.CONSTRUCTOR)
          definition.dependencyCheck = DependencyCheck.OBJECTS;
        return definition;
      },
      '<init>(ResolvableType)': (declaredType: ResolvableType) =>
        Object.assign(new RootBeanDefinition(), { declaredType }),
      '<init>(RootBeanDefinition)': (original: BeanDefinition) => new RootBeanDefinition(original),
      '<init>': (type: ClassOrName = null, args: Arguments = null, properties: Properties = null) =>
        filled(new RootBeanDefinition(), type, args, properties),
    }),
    ...hostMethods<RootBeanDefinition>({
      markAsPostProcessed: ({ resolved }) => (resolved.postProcessed = true),
      registerExternallyManagedConfigMember: ({ resolved }, member: Member) =>
        resolved.externalMembers.add(member),
      isExternallyManagedConfigMember: ({ resolved }, member: Member) =>
        resolved.externalMembers.has(member),
      getExternallyManagedConfigMembers: ({ resolved }) => resolved.externalMembers,
      registerExternallyManagedInitMethod: ({ resolved }, name: string) =>
        resolved.externalInitMethods.add(name),
      isExternallyManagedInitMethod: ({ resolved }, name: string) =>
        resolved.externalInitMethods.has(name),
      getExternallyManagedInitMethods: ({ resolved }) => resolved.externalInitMethods,
      registerExternallyManagedDestroyMethod: ({ resolved }, name: string) =>
        resolved.externalDestroyMethods.add(name),
      isExternallyManagedDestroyMethod: ({ resolved }, name: string) =>
        resolved.externalDestroyMethods.has(name),
      getExternallyManagedDestroyMethods: ({ resolved }) => resolved.externalDestroyMethods,
    }),
  },
  [`${SUPPORT}ChildBeanDefinition`]: hostStatics({
    '<init>(ChildBeanDefinition)': (original: ChildBeanDefinition) =>
      new ChildBeanDefinition(original),
    '<init>': (parent: string, ...rest: Value[]) => {
      // Its overloads leave arguments out from the left.
      const [properties = null, args = null, type = null] = rest.toReversed();
      const definition = new ChildBeanDefinition(parent);
      return filled(definition, type as ClassOrName, args as Arguments, properties as Properties);
    },
  }),
  [`${CONFIG}BeanDefinitionHolder`]: {
    ...byContent,
    ...hostStatics({
      '<init>(BeanDefinitionHolder)': (other: BeanDefinitionHolder) =>
        new BeanDefinitionHolder(other.beanDefinition, other.beanName, other.aliases),
      '<init>': (definition: BeanDefinition, name: string, aliases?: string[]) =>
        new BeanDefinitionHolder(definition, name, aliases),
    }),
    ...hostMethods<BeanDefinitionHolder>({
      getSource: (self) => self.beanDefinition.source,
      getLongDescription: (self) => self.toString(),
    }),
  },
  [`${BEANS}MutablePropertyValues`]: {
    ...byContent,
    ...hostStatics({
      '<init>': (source: PropertySource = null) => addAll(new MutablePropertyValues(), source),
    }),
    ...hostMethods<MutablePropertyValues>({
      getPropertyValueList: (self) => arrayListOf(self.propertyValueList),
      addPropertyValues: addAll,
      addPropertyValue: (self, given: PropertyValue | string, value: Value) =>
        given instanceof PropertyValue ? self.addPropertyValue(given) : self.add(given, value),
      iterator: (self) => callJava(javaList(self.propertyValueList), 'iterator'),
      spliterator: (self) => callJava(javaList(self.propertyValueList), 'spliterator'),
      stream: (self) => javaStream(self.propertyValueList),
      changesSince: (self, old: MutablePropertyValues) =>
        addAll(
          new MutablePropertyValues(),
          self.propertyValueList.filter(
            (each) => !sameContent(each, old.getPropertyValue(each.name)),
          ),
        ),
    }),
  },
  [`${BEANS}PropertyValue`]: {
    ...byContent,
    ...hostStatics({
      '<init>(String,Object)': (name: string | null, value: Value) => {
        if (name === null) throw new IllegalArgumentException('Name must not be null');
        return new PropertyValue(name, value);
      },
      '<init>': (original: PropertyValue, value = original.value) => original.withValue(value),
    }),
  },
  [`${CONFIG}ConstructorArgumentValues`]: byContent,
  [`${CONFIG}RuntimeBeanNameReference`]: byContent,
  [`${SUPPORT}AutowireCandidateQualifier`]: byContent,
  [`${SUPPORT}MethodOverride`]: byContent,
  [`${CONFIG}RuntimeBeanReference`]: {
    ...byContent,
    ...hostStatics({
      '<init>': (target: string | JClass, second: JClass | boolean = false, toParent = false) => {
        if (target === null || target === '')
          throw new IllegalArgumentException("'beanName' must not be empty");
        const reference =
          second instanceof JClass
            ? Object.assign(new RuntimeBeanReference(target, toParent), { beanType: second })
            : new RuntimeBeanReference(target, second);
        return reference.locatedAt(runtime().position());
      },
    }),
  },
  [`${CONFIG}TypedStringValue`]: {
    ...byContent,
    ...hostStatics({
      '<init>': (value: string | null, type: ClassOrName = null) =>
        typed(new TypedStringValue(value), type),
    }),
    ...hostMethods<TypedStringValue>({
      setTargetType: typed,
      setTargetTypeName: typed,
      hasTargetType: (self) => self.loadedType !== null,
      resolveTargetType: (self) =>
        self.targetTypeName && typed(self, runtime().loadClass(self.targetTypeName)).loadedType,
      getTargetType: (self) => {
        if (self.loadedType) return self.loadedType;
        throw new IllegalStateException('Typed String value does not carry a resolved target type');
      },
    }),
  },
};
