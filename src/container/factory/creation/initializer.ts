import { programClassLoader } from '../../../reflect/class-loader';
import { methodsNamed } from '../../../reflect/lookup';
import type { Value } from '../../../reflect/members';
import { classOf, isA } from '../../../reflect/values';
import { thrownAt } from '../../../trace/tracer';
import { InitializingBean } from '../../api/lifecycle';
import type { RootBeanDefinition } from '../../definition/kinds';
import { BeanDefinitionValidationException } from '../../errors/creation';
import { withMissingMethod } from '../../errors/facts';
import type { Journal } from '../journal';
import { NullBean } from '../null-bean';
import { isOfUnknownSubclass, warnOfUnknownMethod } from '../other-version';
import type { Parts } from '../parts';
import { creationFailure } from './failure';

const FACTORY = 'org.springframework.beans.factory.';

/** Calls the one setter of an Aware interface, if the bean implements it. */
export function tellIfAware(
  journal: Journal,
  name: string,
  bean: Value,
  [type, method, value]: [type: string, method: string, value: () => unknown],
): void {
  if (!isA<Record<string, ((value: unknown) => void) | undefined>>(bean, type)) return;
  journal.span({ kind: 'callback', bean: name, role: 'aware', method }, undefined, () =>
    bean[method]?.(value()),
  );
}

/** `initializeBean`: Aware callbacks, then the init methods between the two rounds of post-processors. */
export class Initializer {
  constructor(private readonly parts: Parts) {}

  initializeBean(name: string, raw: Value, definition: RootBeanDefinition | null): Value {
    const { journal, processors, factory } = this.parts;
    return journal.span({ kind: 'initializeBean', bean: name }, definition?.at, () => {
      if (definition) journal.state(name, 'initializing');
      if (raw instanceof NullBean) return raw;
      tellIfAware(journal, name, raw, [`${FACTORY}BeanNameAware`, 'setBeanName', () => name]);
      tellIfAware(journal, name, raw, [
        `${FACTORY}BeanClassLoaderAware`,
        'setBeanClassLoader',
        programClassLoader,
      ]);
      tellIfAware(journal, name, raw, [
        `${FACTORY}BeanFactoryAware`,
        'setBeanFactory',
        () => factory,
      ]);
      const processed = !definition?.synthetic;
      const bean = processed ? processors.initialization('Before', raw, name) : raw;
      try {
        this.invokeInitMethods(name, bean, definition);
      } catch (error) {
        throw creationFailure(name, definition, error);
      }
      return processed ? processors.initialization('After', bean, name) : bean;
    });
  }

  private invokeInitMethods(
    name: string,
    bean: Value,
    definition: RootBeanDefinition | null,
  ): void {
    const alreadyCalled = new Set(definition?.resolved.externalInitMethods);
    if (isA(bean, InitializingBean) && !alreadyCalled.has('afterPropertiesSet')) {
      const method = 'afterPropertiesSet';
      alreadyCalled.add(method);
      const step = { kind: 'callback', bean: name, role: 'init', method } as const;
      this.parts.journal.span(step, undefined, () => bean.afterPropertiesSet());
    }
    for (const method of definition?.initMethodNames ?? []) {
      if (method !== '' && !alreadyCalled.has(method))
        this.invokeCustom(name, bean, definition!, method);
    }
  }

  private invokeCustom(
    name: string,
    bean: Value,
    definition: RootBeanDefinition,
    methodName: string,
  ): void {
    const { enforceInitMethod, nonPublicAccessAllowed, positions } = definition;
    const method = methodsNamed(
      classOf(bean),
      methodName,
      enforceInitMethod ? { args: [] } : undefined,
    ).find((each) => each.parameters.length === 0 && (each.isPublic || nonPublicAccessAllowed));
    if (method) {
      warnOfUnknownMethod(classOf(bean), method, positions.initMethodNames);
      const step = { kind: 'callback', bean: name, role: 'init', method: methodName } as const;
      this.parts.journal.span(step, method.at ?? positions.initMethodNames, () =>
        method.invoke(bean, []),
      );
    } else if (enforceInitMethod && !isOfUnknownSubclass(bean)) {
      const problem = `Could not find an init method named '${methodName}' on bean with name '${name}'`;
      throw thrownAt(
        withMissingMethod(
          new BeanDefinitionValidationException(problem),
          'init',
          classOf(bean),
          methodName,
        ),
        positions.initMethodNames,
      );
    }
  }
}
