import type { JClass } from '../../reflect/class';
import type { Value } from '../../reflect/members';
import { GenericBeanDefinition } from '../definition/kinds';
import type { MutablePropertyValues } from '../definition/property-values';
import type { ApplicationContext } from './application-context';
import { GenericApplicationContext } from './generic-context';
import { StaticMessageSource } from './messages/sources';

/** For tests: beans and messages are given in code, and can be had before any refresh. */
export class StaticApplicationContext extends GenericApplicationContext {
  static override readonly javaName: string =
    'org.springframework.context.support.StaticApplicationContext';
  readonly staticMessageSource = new StaticMessageSource();

  constructor(parent: ApplicationContext | null = null) {
    super(parent);
    this.getBeanFactory().parts.singletons.register(
      'messageSource',
      this.staticMessageSource,
      true,
    );
  }

  registerSingleton(name: string, type: JClass, properties?: MutablePropertyValues): void {
    this.registerBeanDefinition(name, definitionOf(type, properties));
  }

  registerPrototype(name: string, type: JClass, properties?: MutablePropertyValues): void {
    this.registerBeanDefinition(
      name,
      Object.assign(definitionOf(type, properties), { scope: 'prototype' }),
    );
  }

  addMessage(code: string, locale: Value, text: string): void {
    this.staticMessageSource.addMessage(code, locale, text);
  }

  protected override assertBeanFactoryActive(): void {}
}

function definitionOf(type: JClass, properties?: MutablePropertyValues): GenericBeanDefinition {
  const definition = new GenericBeanDefinition();
  definition.setBeanClass(type);
  if (properties) definition.propertyValues = properties;
  return definition;
}
