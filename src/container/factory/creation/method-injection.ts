import type { JClass } from '../../../reflect/class';
import type { JConstructor, JMethod, Value } from '../../../reflect/members';
import { ResolvableType } from '../../../reflect/resolvable-type';
import { type Interceptor, perRun, runtime } from '../../../reflect/runtime';
import { classNamed } from '../../../reflect/values';
import type { RootBeanDefinition } from '../../definition/kinds';
import {
  LookupOverride,
  type MethodOverride,
  type ReplaceOverride,
} from '../../definition/method-overrides';
import { orNull } from '../null-bean';
import type { Parts } from '../parts';

interface MethodReplacer {
  reimplement(self: Value, method: JMethod, args: readonly Value[]): Value;
}

const subclasses = perRun(() => new WeakMap<RootBeanDefinition, JClass>());
const counts = perRun(() => new Map<JClass, number>());

/** The name that Spring gives to its next generated subclass of `type`. */
export function generatedSubclassName(type: JClass): string {
  const index = counts().get(type) ?? 0;
  counts().set(type, index + 1);
  return `${type.name}$$SpringCGLIB$$${index}`;
}

/** The same constructor in a subclass that implements the lookup and replaced methods. */
export function withMethodOverrides(
  parts: Parts,
  definition: RootBeanDefinition,
  constructor: JConstructor,
): JConstructor {
  const superclass = constructor.declaringClass;
  // Nothing that we can run would call an unseen class's methods.
  if (superclass.isAssumed) return constructor;
  let subclass = subclasses().get(definition);
  if (!subclass) {
    subclass = runtime().subclass({
      name: generatedSubclassName(superclass),
      superclass,
      interfaces: [],
      interceptorFor(method) {
        const override = definition.methodOverrides.getOverride(method);
        return override && interceptor(parts, override);
      },
    });
    subclasses().set(definition, subclass);
  }
  return subclass.declaredConstructors.find((each) =>
    each.hasParameterTypes(constructor.parameterTypes),
  )!;
}

function interceptor(parts: Parts, override: MethodOverride): Interceptor {
  if (override instanceof LookupOverride) {
    return (_self, method, given) => {
      const args = given.length > 0 ? given : null;
      if (override.beanName?.trim()) {
        return orNull(parts.getter.doGetBean(override.beanName, { reason: 'lookup', args }));
      }
      return parts.finder.requireBean(ResolvableType.forType(method.returnType), args);
    };
  }
  return (self, method, args) => {
    const { methodReplacerBeanName } = override as ReplaceOverride;
    const type = classNamed('org.springframework.beans.factory.support.MethodReplacer');
    const replacer = parts.getter.doGetBean(methodReplacerBeanName, { reason: 'lookup', type });
    return (replacer as MethodReplacer).reimplement(self, method, args);
  };
}
