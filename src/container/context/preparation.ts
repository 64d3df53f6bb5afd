import { classNamed, classOf, isA, type TypeName } from '../../reflect/values';
import { tracer } from '../../trace/tracer';
import type { BeanPostProcessor } from '../api/processors';
import type { ConversionService } from '../convert/conversion-service';
import { ResourceEditorRegistrar } from '../convert/resource-editor-registrar';
import { StandardBeanExpressionResolver } from '../expression/bean-expressions';
import type { Parts } from '../factory/parts';
import { resolvable } from '../factory/types/finder';
import { assumeLeftOver } from '../io/unseen-values';
import type { ApplicationContext } from './application-context';
import { ApplicationContextAwareProcessor, CONTEXT_AWARE_INTERFACES } from './built-in-processors';
import { recordOf } from '../lapses/record';

const SPRING = 'org.springframework.';
const BeanFactoryInitializer: TypeName<{ initialize(factory: object): void }> =
  'org.springframework.beans.factory.BeanFactoryInitializer';

/** Phase 3: what turns a plain bean factory into a context's. */
export function prepareFactory(
  context: ApplicationContext,
  parts: Parts,
  listenerDetector: BeanPostProcessor,
): void {
  const { settings, processors, factory, singletons } = parts;
  const environment = context.getEnvironment();
  recordOf(parts).stage = 'preparing';
  settings.expressionResolver = new StandardBeanExpressionResolver();
  settings.editorRegistrars.add(new ResourceEditorRegistrar(context, environment));

  processors.add(new ApplicationContextAwareProcessor(context));
  for (const type of CONTEXT_AWARE_INTERFACES) settings.ignoredInterfaces.add(type);
  settings.resolvableDependencies.set(classNamed(`${SPRING}beans.factory.BeanFactory`), factory);
  for (const type of [
    'core.io.ResourceLoader',
    'context.ApplicationEventPublisher',
    'context.ApplicationContext',
  ]) {
    settings.resolvableDependencies.set(classNamed(SPRING + type), context);
  }
  processors.add(listenerDetector);

  const ownBeans = {
    environment,
    systemProperties: environment.getSystemProperties(),
    systemEnvironment: environment.getSystemEnvironment(),
    applicationStartup: context.applicationStartup,
  };
  for (const [name, bean] of Object.entries(ownBeans)) {
    if (!factory.containsLocalBean(name)) singletons.register(name, bean, true);
  }
}

/** The user's bean of a well-known name, or else Spring's stand-in, registered under that name. */
export function contextService<T extends object>(
  parts: Parts,
  name: string,
  type: string,
  standIn: () => T,
): T {
  if (!parts.factory.containsLocalBean(name)) {
    const service = standIn();
    parts.singletons.register(name, service, true);
    return service;
  }
  const request = {
    reason: 'contextService',
    type: classNamed(`${SPRING}context.${type}`),
  } as const;
  const bean = parts.getter.doGetBean(name, request) as T;
  if (request.type.isAssignableFrom(classOf(bean))) return bean;
  const message = `'${name}' is taken to be a ${request.type.simpleName} that works like Spring's own.`;
  tracer().assume({ kind: 'call', subject: name, message, at: parts.journal.bean(name).at });
  return standIn();
}

/** Phase 11. */
export function finishInitialization(context: ApplicationContext, parts: Parts): void {
  const { factory, settings, matcher, getter } = parts;
  const type = classNamed(`${SPRING}core.convert.ConversionService`);
  if (
    factory.containsBean('conversionService') &&
    matcher.isTypeMatch('conversionService', resolvable(type))
  ) {
    const service = getter.doGetBean('conversionService', { reason: 'contextService', type });
    settings.conversionService = service as ConversionService;
  }
  // With no placeholder configurer, `${…}` in annotations is still resolved, but leniently.
  if (!factory.hasEmbeddedValueResolver()) {
    factory.addEmbeddedValueResolver({
      resolveStringValue(text) {
        const resolved = context.getEnvironment().resolvePlaceholders(text);
        assumeLeftOver(resolved);
        return resolved;
      },
    });
  }
  for (const name of parts.finder.names(BeanFactoryInitializer, {
    includeNonSingletons: false,
    allowEagerInit: false,
  })) {
    const initializer = getter.doGetBean(name, { reason: 'contextService' });
    if (isA(initializer, BeanFactoryInitializer)) initializer.initialize(factory);
  }
  factory.freezeConfiguration();
  factory.preInstantiateSingletons();
}
