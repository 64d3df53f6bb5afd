import type { JClass } from '../../../reflect/class';
import { methodsNamed } from '../../../reflect/lookup';
import type { CallShape, JMethod, Value } from '../../../reflect/members';
import { perRun } from '../../../reflect/runtime';
import { caught } from '../../../reflect/throwable';
import { erase } from '../../../reflect/types';
import { classOf } from '../../../reflect/values';
import type { RootBeanDefinition } from '../../definition/kinds';
import { BeanInstantiationException } from '../../errors/beans';
import { withBadMethod, withMissingMethod } from '../../errors/facts';
import { BeanDefinitionStoreException } from '../../errors/store';
import { warnOfUnknownMethod } from '../other-version';
import { AMBIGUITY_HINT, Choice } from './choice';
import { creationFailure, ImplicitlyAppearedSingletonException } from './failure';
import { ConstructionRecord } from '../../why/construction';

/** The factory method that the container itself is calling, as opposed to a call in the user's code. */
export const invokedFactoryMethod = perRun((): { current: JMethod | null } => ({ current: null }));

/** The class that the user wrote, behind a generated subclass. */
export function userClass(type: JClass): JClass {
  const parent = type.name.includes('$$') ? type.superclass : null;
  return parent && parent.name !== 'java.lang.Object' ? parent : type;
}

export function factoryMethodCandidates(
  type: JClass,
  definition: RootBeanDefinition,
  args: CallShape['args'],
): JMethod[] {
  const isStatic = definition.factoryBeanName === null;
  return methodsNamed(type, definition.factoryMethodName!, {
    args,
    isStatic,
    returnsValue: true,
  }).filter(
    (method) =>
      (method.isPublic || definition.nonPublicAccessAllowed) &&
      (!isStatic ||
        (method.isStatic && (method.declaringClass === type || method.declaringClass.isAssumed))) &&
      definition.isFactoryMethod(method),
  );
}

/** Picks a static factory method, or one on another bean, and calls it. */
export class FactoryMethodChoice extends Choice<JMethod> {
  protected readonly triesShorter = true;

  instantiate(): Value {
    const { definition } = this;
    const factory =
      definition.factoryBeanName === null ? null : this.factoryBean(definition.factoryBeanName);
    if (factory === null && !definition.hasBeanClass()) {
      throw this.invalid(
        'bean definition declares neither a bean class nor a factory-bean reference',
      );
    }
    const type = userClass(factory === null ? definition.getBeanClass() : classOf(factory));
    const known = definition.isFactoryMethodUnique ? definition.resolved.factoryMethod : null;
    const candidates = known
      ? [known]
      : factoryMethodCandidates(type, definition, this.arguments.shape);
    const record = this.isDecided
      ? undefined
      : new ConstructionRecord('overloads', candidates, candidates);
    const chosen = this.choose(candidates, this.autowires, record);
    if (!chosen) throw this.noMatch(type);
    const { executable: method, args } = chosen;
    if (erase(method.returnType).name === 'void') {
      throw withBadMethod(
        this.failure(
          `Invalid factory method '${method.name}' on class [${type.name}]: needs to have a non-void return type!`,
        ),
        'voidFactoryMethod',
        method,
      );
    }
    const ties = chosen.ties.filter((other) => other.parameters.length === args.length);
    if (ties.length > 0 && !definition.lenientConstructorResolution) {
      const all = [method, ...ties].join(', ');
      throw this.undecided(
        `Ambiguous factory method matches found on class [${type.name}] (${AMBIGUITY_HINT}): [${all}]`,
        { problem: 'tie', owner: type, among: [method, ...ties] },
      );
    }
    warnOfUnknownMethod(type, method, definition.positions.factoryMethodName ?? definition.at);
    if (!this.explicit) definition.resolved.factoryMethod = method;
    this.remember(method);
    return this.call(method, factory, args);
  }

  private factoryBean(factoryName: string): Value {
    const { parts, name, definition } = this;
    if (factoryName === name)
      throw this.invalid('factory-bean reference points back to the same bean definition');
    const need = { bean: name, point: { kind: 'factoryBean', name: factoryName } } as const;
    return parts.journal.resolve(
      need,
      factoryName,
      definition.positions.factoryBeanName ?? definition.at,
      () => {
        const factory = parts.getter.follow(factoryName);
        if (definition.isSingleton() && parts.singletons.has(name))
          throw new ImplicitlyAppearedSingletonException();
        parts.dependents.register(factoryName, name);
        return factory;
      },
    );
  }

  private call(method: JMethod, factory: Value, args: readonly Value[]): Value {
    const { parts, name, definition } = this;
    const owner = definition.factoryBeanName ?? method.declaringClass.simpleName;
    const call = `${owner}.${method.name}(${method.parameterTypes.map((type) => type.simpleName).join(', ')})`;
    const how = method.isStatic ? 'staticFactory' : 'instanceFactory';
    const invoked = invokedFactoryMethod();
    const outer = invoked.current;
    return parts.instantiator.record(name, definition, { how, call, at: method.at }, () => {
      invoked.current = method;
      try {
        return method.invoke(factory, args);
      } catch (error) {
        throw creationFailure(name, definition, this.threw(method, error));
      } finally {
        invoked.current = outer;
      }
    });
  }

  private threw(method: JMethod, error: unknown): BeanInstantiationException {
    const cause = caught(error);
    const container = this.definition.factoryBeanName;
    const circular =
      container !== null && this.parts.getter.isInCreation(container)
        ? `Circular reference involving containing bean '${container}' - consider declaring the factory method as static for independence from its containing instance. `
        : '';
    const message = `${circular}Factory method '${method.name}' threw exception with message: ${cause.getMessage()}`;
    return new BeanInstantiationException(erase(method.returnType), message, cause);
  }

  private noMatch(type: JClass) {
    const { factoryBeanName, factoryMethodName } = this.definition;
    const { explicit, given, minimum } = this.arguments;
    const nameOf = (value: Value) => (value == null ? 'null' : classOf(value).simpleName);
    const types =
      explicit?.map(nameOf) ??
      given
        .labelled()
        .map(
          ([, holder]) =>
            holder.type?.replace(/.*\./, '').replaceAll('$', '.') ?? nameOf(holder.value),
        );
    const bean = factoryBeanName === null ? '' : `factory bean '${factoryBeanName}'; `;
    return withMissingMethod(
      this.failure(
        `No matching factory method found on class [${type.name}]: ${bean}factory method '${factoryMethodName}(${types.join(',')})'. ` +
          `Check that a method with the specified name ${minimum > 0 ? 'and arguments ' : ''}exists and that it is ${bean ? 'non-static' : 'static'}.`,
      ),
      bean ? 'instanceFactory' : 'staticFactory',
      type,
      factoryMethodName!,
    );
  }

  private invalid(problem: string): BeanDefinitionStoreException {
    return BeanDefinitionStoreException.invalid(
      this.definition.resourceDescription,
      this.name,
      problem,
    );
  }
}
