import type { JClass } from '../../reflect/class';
import type { Value } from '../../reflect/members';
import { runtime } from '../../reflect/runtime';
import { isA } from '../../reflect/values';
import type { BeanPostProcessor, DestructionAware, MergedDefinitionAware } from '../api/processors';
import type { StringValueResolver } from '../api/values';
import type { RootBeanDefinition } from '../definition/kinds';
import type { DefaultListableBeanFactory } from '../factory/bean-factory';
import { tellIfAware } from '../factory/creation/initializer';
import type { ApplicationContext } from './application-context';
import { ApplicationListener } from './events';

const CONTEXT = 'org.springframework.context.';

/** Resolves `${…}` and then `#{…}` as the factory does. */
export class EmbeddedValueResolver implements StringValueResolver {
  static readonly javaName: string =
    'org.springframework.beans.factory.config.EmbeddedValueResolver';

  constructor(private readonly factory: DefaultListableBeanFactory) {}

  resolveStringValue(text: string): string | null {
    const { settings } = this.factory.parts;
    const value = settings.evaluate(settings.resolveEmbeddedValue(text));
    return value === null ? null : runtime().show(value);
  }
}

/** In the order they are called. */
const AWARE = Object.entries<(context: ApplicationContext) => unknown>({
  Environment: (context) => context.getEnvironment(),
  EmbeddedValueResolver: (context) => new EmbeddedValueResolver(context.getBeanFactory()),
  ResourceLoader: (context) => context,
  ApplicationEventPublisher: (context) => context,
  MessageSource: (context) => context,
  ApplicationStartup: (context) => context.applicationStartup,
  ApplicationContext: (context) => context,
}).map(([what, value]) => ({ type: `${CONTEXT}${what}Aware`, setter: `set${what}`, value }));

export const CONTEXT_AWARE_INTERFACES = AWARE.map(({ type }) => type);

export class ApplicationContextAwareProcessor implements BeanPostProcessor {
  static readonly javaName: string = `${CONTEXT}support.ApplicationContextAwareProcessor`;

  constructor(private readonly context: ApplicationContext) {}

  postProcessBeforeInitialization(bean: Value, name: string): Value {
    const { context } = this;
    if (!isA(bean, 'org.springframework.beans.factory.Aware')) return bean;
    for (const { type, setter, value } of AWARE) {
      tellIfAware(context.journal, name, bean, [type, setter, () => value(context)]);
    }
    return bean;
  }
}

/** Subscribes each singleton that is a listener once it is finished, inner beans included. */
export class ApplicationListenerDetector implements MergedDefinitionAware, DestructionAware {
  static readonly javaName: string = `${CONTEXT}support.ApplicationListenerDetector`;
  private readonly singletons = new Set<string>();

  constructor(private readonly context: ApplicationContext) {}

  postProcessMergedBeanDefinition(
    definition: RootBeanDefinition,
    type: JClass,
    name: string,
  ): void {
    if (type.isSubtypeOf(ApplicationListener) && definition.isSingleton())
      this.singletons.add(name);
  }

  postProcessAfterInitialization(bean: Value, name: string): Value {
    if (this.singletons.has(name) && isA(bean, ApplicationListener))
      this.context.addApplicationListener(bean);
    return bean;
  }

  postProcessBeforeDestruction(bean: Value, name: string): void {
    if (isA(bean, ApplicationListener)) this.context.events.forget(bean, name);
  }

  requiresDestruction(bean: Value): boolean {
    return isA(bean, ApplicationListener);
  }
}
