import type { DefaultListableBeanFactory } from '../../../container/factory/bean-factory';
import type { DependencyDescriptor } from '../../../container/factory/dependency/descriptor';
import type { BeanLookups } from '../../../container/factory/lookups';
import {
  NoSuchBeanDefinitionException,
  NoUniqueBeanDefinitionException,
} from '../../../container/errors/lookup';
import type { JClass } from '../../../reflect/class';
import { UnsupportedOperationException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { ResolvableType } from '../../../reflect/resolvable-type';
import { classNamed, classOf, elementsOf } from '../../../reflect/values';
import { OrderComparator } from '../../../container/factory/order';
import { arrayListOf } from '../../jdk/collections/array-list';
import { type Adapters, methods } from '../../values/bind';
import { type Consumer, lambda, type Predicate, type Supplier } from '../../values/functional';
import { callJava } from '../../values/objects';
import { ParameterizedTypeReference } from '../core/types';
import { CONTEXT, defaults, FACTORY, hostMethods, javaStream, SUPPORT } from '../tables';

const lookups = hostMethods<BeanLookups>({
  getBeanProvider: (self, type: JClass | ResolvableType | ParameterizedTypeReference) =>
    self.getBeanProvider(
      type instanceof ParameterizedTypeReference ? ResolvableType.forType(type.getType()) : type,
    ),
});

const streamed = (provider: Value) => elementsOf(callJava(callJava(provider, 'stream'), 'toList'))!;

/** Null where the provider has no bean, or with `orSeveral`, more than one. */
function quietly(provider: Value, orSeveral: boolean): Value {
  try {
    return callJava(provider, 'getObject');
  } catch (error) {
    const several = error instanceof NoUniqueBeanDefinitionException;
    if (error instanceof NoSuchBeanDefinitionException && (orSeveral || !several)) return null;
    throw error;
  }
}

function give(bean: Value, consumer: Consumer): void {
  if (bean !== null) consumer.accept(bean);
}

function matching(provider: Value, filter?: Predicate): Value[] {
  return streamed(provider).filter((bean) => filter?.test(classOf(bean)) ?? true);
}

export const adapters: Adapters = {
  [`${CONTEXT}support.AbstractApplicationContext`]: lookups,
  [`${SUPPORT}DefaultListableBeanFactory`]: {
    ...lookups,
    ...methods<DefaultListableBeanFactory>({
      getBeanPostProcessors: (self) => arrayListOf(self.parts.processors.lend()),
      prepareSingletonBootstrap: () => null,
      resolveDependency: (self, wanted: DependencyDescriptor, bean: string, names?: Value) => {
        const used = new Set<string>();
        const value = self.resolveDependency(wanted, bean, used);
        if (names) for (const name of used) callJava(names, 'add', name);
        return value;
      },
    }),
  },
  [`${FACTORY}ObjectProvider`]: {
    ...methods({ '#UNFILTERED': () => lambda('java.util.function.Predicate', () => true) }),
    ...defaults({
      'getObject()': (self) => {
        const [first, ...others] = streamed(self);
        const type = ResolvableType.forClass(classNamed('java.lang.Object'));
        if (others.length > 0)
          throw new NoUniqueBeanDefinitionException(type, [], 'more than 1 matching bean');
        if (first === undefined) throw new NoSuchBeanDefinitionException(type);
        return first;
      },
      getObject: () => {
        throw new UnsupportedOperationException(
          'Retrieval with arguments not supported -for custom ObjectProvider classes, implement getObject(Object...) for your purposes',
        );
      },
      'getIfAvailable()': (self) => quietly(self, false),
      'getIfUnique()': (self) => quietly(self, true),
      getIfAvailable: (self, other: Supplier) => callJava(self, 'getIfAvailable') ?? other.get(),
      getIfUnique: (self, other: Supplier) => callJava(self, 'getIfUnique') ?? other.get(),
      ifAvailable: (self, consumer: Consumer) => give(callJava(self, 'getIfAvailable'), consumer),
      ifUnique: (self, consumer: Consumer) => give(callJava(self, 'getIfUnique'), consumer),
      iterator: (self) => callJava(callJava(self, 'stream'), 'iterator'),
      'stream()': () => {
        throw new UnsupportedOperationException(
          'Element access not supported - for custom ObjectProvider classes, implement stream() to enable all other methods',
        );
      },
      stream: (self, filter: Predicate) => javaStream(matching(self, filter)),
      orderedStream: (self, filter?: Predicate) =>
        javaStream(OrderComparator.INSTANCE.sorted(matching(self, filter))),
    }),
  },
};
