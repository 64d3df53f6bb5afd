import type { JClass } from '../../../reflect/class';
import { IllegalStateException } from '../../../reflect/exceptions';
import type { JMethod, Value } from '../../../reflect/members';
import { isAssignableValue } from '../../../reflect/primitives';
import { type Interceptor, perRun, runtime } from '../../../reflect/runtime';
import { erase } from '../../../reflect/types';
import { classNamed, classOf, isA } from '../../../reflect/values';
import { tracer } from '../../../trace/tracer';
import { FactoryBean } from '../../api/lifecycle';
import type { DefaultListableBeanFactory } from '../../factory/bean-factory';
import { invokedFactoryMethod } from '../../factory/creation/factory-method-choice';
import { generatedSubclassName } from '../../factory/creation/method-injection';
import { FACTORY_PREFIX } from '../../factory/names';
import { NullBean } from '../../factory/null-bean';
import type { Parts } from '../../factory/parts';
import { beanAnnotationOf, beanNameOf } from '../definitions';
import { delegatingProxy } from '../inject/delegating-proxy';
import { ANNOTATION_PACKAGE } from '../names';
import { SCOPED_TARGET_PREFIX } from '../scopes';

export const ENHANCED = `${ANNOTATION_PACKAGE}ConfigurationClassEnhancer$EnhancedConfiguration`;

const subclasses = perRun(() => new Map<JClass, JClass>());
/** The factory that each instance of an enhanced class belongs to. */
export const owningFactories = perRun(() => new WeakMap<object, DefaultListableBeanFactory>());

/** A subclass in which calling a `@Bean` method gives the container's bean. */
export function enhance(superclass: JClass): JClass {
  if (superclass.isSubtypeOf(ENHANCED)) return superclass;
  let subclass = subclasses().get(superclass);
  if (!subclass) {
    const name = generatedSubclassName(superclass);
    subclass = runtime().subclass({
      name,
      superclass,
      interfaces: [classNamed(ENHANCED)],
      interceptorFor,
    });
    subclasses().set(superclass, subclass);
  }
  return subclass;
}

function interceptorFor(method: JMethod): Interceptor | null {
  if (method.name === 'setBeanFactory' && method.isAbstract) return () => null;
  return beanAnnotationOf(method).isPresent() ? interceptBeanMethod : null;
}

const interceptBeanMethod: Interceptor = (self, method, args, callSuper) => {
  const factory = owningFactories().get(self as object);
  if (!factory)
    throw new IllegalStateException('BeanFactory has not been injected into @Configuration class');
  const { parts } = factory;
  const invoked = invokedFactoryMethod().current;
  if (invoked?.name === method.name && invoked.hasParameterTypes(method.parameterTypes))
    return callSuper(args);
  const own = beanNameOf(method);
  const name = factory.isCurrentlyInCreation(SCOPED_TARGET_PREFIX + own)
    ? SCOPED_TARGET_PREFIX + own
    : own;
  const returned = erase(method.returnType);
  if (
    returned.isSubtypeOf(FactoryBean) &&
    !factory.isCurrentlyInCreation(name) &&
    factory.containsBean(FACTORY_PREFIX + name)
  ) {
    return sharingProduct(factory, name, returned);
  }
  if (!invoked) return beanFor(parts, name, method, args);
  const need = {
    bean: beanNameOf(invoked),
    point: { kind: 'call', name: `${method.name}()` },
  } as const;
  return parts.journal.resolve(need, name, tracer().position, () => {
    const bean = beanFor(parts, name, method, args);
    factory.registerDependentBean(name, need.bean);
    return bean;
  });
};

function beanFor(parts: Parts, name: string, method: JMethod, args: readonly Value[]): Value {
  // Null arguments to a singleton's method are only there to satisfy the compiler.
  const usesArgs = args.length > 0 && !(args.includes(null) && parts.matcher.isSingleton(name));
  const bean = parts.singletons.allowingReentry(name, () =>
    parts.getter.follow(name, { args: usesArgs ? args : null }),
  );
  const type = erase(method.returnType);
  if (isAssignableValue(type, bean) || classOf(bean).hasUnknownAncestry) return bean;
  if (bean instanceof NullBean) return null;
  const source = parts.merged.get(name).resourceDescription;
  throw new IllegalStateException(
    `@Bean method ${method.declaringClass.simpleName}.${method.name} called as bean reference for type [${type.name}] but overridden by non-compatible bean instance of type [${classOf(bean).name}]. Overriding bean of same name declared in: ${source}`,
  );
}

/** The FactoryBean, but its `getObject()` gives the container's product and not a new one. */
function sharingProduct(
  factory: DefaultListableBeanFactory,
  name: string,
  returned: JClass,
): Value {
  const target = factory.getBean(FACTORY_PREFIX + name);
  const type = classOf(target).isFinal ? returned : classOf(target);
  if (type.isFinal || !isA(target, FactoryBean)) return target;
  return delegatingProxy(type, (method, args) =>
    method.name === 'getObject' && args.length === 0
      ? factory.getBean(name)
      : method.invoke(target, args),
  );
}
