import type { Value } from '../../../reflect/members';
import { runtime } from '../../../reflect/runtime';
import type { BeanDefinition } from '../../definition/bean-definition';
import { ManagedMap } from '../../definition/managed';
import { TypedStringValue } from '../../definition/values';
import { project } from '../../io/project';
import { SPRING_SCHEMAS, type XmlElement } from '../document/tree';
import type { NamespaceHandler } from './handler';
import { type LibraryBeans, libraryParsers, listOf, type Properties } from './library-beans';

// Spring MVC's beans under Spring's names. They get the references and nested beans that the XML
// gives them; settings that only matter to a request are left out.

const SERVLET = 'org.springframework.web.servlet.';
const METHOD = `${SERVLET}mvc.method.annotation.`;
const URL_MAPPING = `${SERVLET}handler.SimpleUrlHandlerMapping`;
const NEGOTIATION = 'mvcContentNegotiationManager';
const VIEW_CONTROLLERS = `${SERVLET}config.viewControllerHandlerMapping`;

function annotationDriven(beans: LibraryBeans): void {
  const contentNegotiationManager =
    beans.ref('content-negotiation-manager') ??
    beans.shared(NEGOTIATION, '~web.accept.ContentNegotiationManagerFactoryBean');
  const paths = beans.child('path-matching');
  const mapping = beans.bean(`${METHOD}RequestMappingHandlerMapping`, {
    order: '0',
    contentNegotiationManager,
    urlPathHelper: beans.ref('path-helper', paths),
    pathMatcher: beans.ref('path-matcher', paths),
  });
  beans.internal(mapping, mapping.beanClassName!);
  corsConfigurations(beans);
  const conversionService =
    beans.ref('conversion-service') ??
    beans.internal(beans.bean('~format.support.FormattingConversionServiceFactoryBean'));
  const webBindingInitializer = beans.bean('~web.bind.support.ConfigurableWebBindingInitializer', {
    conversionService,
    validator: beans.ref('validator') ?? defaultValidator(beans),
    messageCodesResolver: beans.ref('message-codes-resolver'),
  });
  const handling = {
    contentNegotiationManager,
    messageConverters: beans.nested(beans.child('message-converters')),
    customArgumentResolvers: beans.nested(beans.child('argument-resolvers')),
    customReturnValueHandlers: beans.nested(beans.child('return-value-handlers')),
  };
  const async = beans.child('async-support');
  const adapter = beans.bean(`${METHOD}RequestMappingHandlerAdapter`, {
    ...handling,
    webBindingInitializer,
    taskExecutor: beans.ref('task-executor', async),
    callableInterceptors: beans.nested(beans.child('callable-interceptors', async)),
    deferredResultInterceptors: beans.nested(beans.child('deferred-result-interceptors', async)),
  });
  beans.internal(adapter, adapter.beanClassName!);
  const contributor = '~web.method.support.CompositeUriComponentsContributor';
  beans.internal(
    beans.bean(contributor, {}, [listOf([]), conversionService]),
    'mvcUriComponentsContributor',
  );
  const exposing = `${SERVLET}handler.ConversionServiceExposingInterceptor`;
  mapped(beans, beans.bean(exposing, {}, [conversionService]));
  beans.internal(
    beans.bean(`${METHOD}ExceptionHandlerExceptionResolver`, { ...handling, order: '0' }),
  );
  beans.internal(
    beans.bean(`${SERVLET}mvc.annotation.ResponseStatusExceptionResolver`, { order: '1' }),
  );
  beans.internal(
    beans.bean(`${SERVLET}mvc.support.DefaultHandlerExceptionResolver`, { order: '2' }),
  );
  defaultComponents(beans);
}

/** Spring defines one when Bean Validation is on the class path. */
function defaultValidator(beans: LibraryBeans): Value {
  const isPresent =
    [...(project().dependencies ?? [])].some((name) => /validat(or|ion)/.test(name)) ||
    [...runtime().files.values()].some(({ text }) =>
      /import (javax|jakarta)\.validation\./.test(text),
    );
  if (!isPresent) return undefined;
  return beans.internal(beans.bean('~validation.beanvalidation.OptionalValidatorFactoryBean'));
}

function corsConfigurations(beans: LibraryBeans): void {
  beans.shared('mvcCorsConfigurations', 'java.util.LinkedHashMap');
}

/** Each class, and its bean's name if that is not the class's. */
const DEFAULT_COMPONENTS: [className: string, name?: string][] = [
  ['handler.BeanNameUrlHandlerMapping'],
  ['mvc.HttpRequestHandlerAdapter'],
  ['mvc.SimpleControllerHandlerAdapter'],
  ['handler.HandlerMappingIntrospector', 'mvcHandlerMappingIntrospector'],
  ['i18n.AcceptHeaderLocaleResolver', 'localeResolver'],
  ['view.DefaultRequestToViewNameTranslator', 'viewNameTranslator'],
  ['support.SessionFlashMapManager', 'flashMapManager'],
];

function defaultComponents(beans: LibraryBeans): void {
  for (const [className, name] of DEFAULT_COMPONENTS) {
    // A parent's locale resolver and the like are left to do the job.
    if (!name || !isInParent(beans, name))
      beans.shared(name ?? SERVLET + className, SERVLET + className);
  }
}

function isInParent({ context }: LibraryBeans, name: string): boolean {
  const registry = context.parser.registry as { containsBean?(name: string): boolean };
  return registry.containsBean?.(name) ?? false;
}

function mapped(beans: LibraryBeans, interceptor: Value, node?: XmlElement): void {
  const patterns = (localName: string) =>
    node ? beans.each(localName, 'path', node) : new TypedStringValue(null);
  const args = [patterns('mapping'), patterns('exclude-mapping'), interceptor];
  const properties = { pathMatcher: beans.ref('path-matcher') };
  beans.internal(beans.bean(`${SERVLET}handler.MappedInterceptor`, properties, args));
}

function interceptors(beans: LibraryBeans): void {
  for (const child of beans.node.children) {
    if (child.is('bean') || child.is('ref')) mapped(beans, beans.value(child));
    else for (const each of beans.nested(child)!.items) mapped(beans, each, child);
  }
}

function urlMapping(beans: LibraryBeans, path: Value, handler: Value): BeanDefinition {
  const urlMap = new ManagedMap();
  urlMap.put(path ?? '', handler);
  return beans.bean(URL_MAPPING, { urlMap, order: beans.text('order') });
}

function defaultServletHandler(beans: LibraryBeans): void {
  const className = `${SERVLET}resource.DefaultServletHttpRequestHandler`;
  const { beanName } = beans.internal(beans.bean(className, beans.texts('default-servlet-name')));
  beans.internal(urlMapping(beans, '/**', beanName));
  defaultComponents(beans);
}

function resources(beans: LibraryBeans): void {
  const provider = 'mvcResourceUrlProvider';
  if (!beans.context.parser.registry.containsBeanDefinition(provider)) {
    const made = beans.shared(provider, `${SERVLET}resource.ResourceUrlProvider`);
    mapped(
      beans,
      beans.bean(`${SERVLET}resource.ResourceUrlProviderExposingInterceptor`, {}, [made]),
    );
  }
  const chain = beans.child('resource-chain');
  const handler = beans.bean(`${SERVLET}resource.ResourceHttpRequestHandler`, {
    locationValues: listOf(beans.node.get('location').split(',')),
    cacheSeconds: beans.text('cache-period'),
    resourceResolvers: beans.nested(beans.child('resolvers', chain)),
    resourceTransformers: beans.nested(beans.child('transformers', chain)),
  });
  const { beanName } = beans.internal(handler);
  corsConfigurations(beans);
  beans.internal(urlMapping(beans, beans.text('mapping'), beanName));
  defaultComponents(beans);
}

/** All of them share one mapping. */
function viewController(beans: LibraryBeans): void {
  const { registry } = beans.context.parser;
  const path = beans.text('path');
  const className = `${SERVLET}mvc.ParameterizableViewController`;
  const controller = beans.bean(className, beans.texts('view-name'));
  const urlMap =
    registry.containsBeanDefinition(VIEW_CONTROLLERS) &&
    registry.getBeanDefinition(VIEW_CONTROLLERS).propertyValues.get('urlMap');
  if (urlMap instanceof ManagedMap) urlMap.put(path ?? '', controller);
  else beans.internal(urlMapping(beans, path, controller), VIEW_CONTROLLERS);
  corsConfigurations(beans);
  defaultComponents(beans);
}

const VIEW_RESOLVERS = new Map([
  ['jsp', 'InternalResourceViewResolver'],
  ['bean-name', 'BeanNameViewResolver'],
  ['freemarker', 'freemarker.FreeMarkerViewResolver'],
  ['groovy', 'groovy.GroovyMarkupViewResolver'],
  ['script-template', 'script.ScriptTemplateViewResolver'],
  ['tiles', 'tiles3.TilesViewResolver'],
  ['velocity', 'velocity.VelocityViewResolver'],
]);

function viewResolvers(beans: LibraryBeans): void {
  let resolvers = listOf(
    beans.node.children.flatMap((child) => {
      if (child.is('bean') || child.is('ref')) return [beans.value(child)];
      const className = VIEW_RESOLVERS.get(child.localName);
      return className
        ? [beans.bean(`${SERVLET}view.${className}`, beans.texts('prefix suffix', child))]
        : [];
    }),
  );
  const negotiation = beans.child('content-negotiation');
  if (negotiation) {
    const hasManager = beans.context.parser.registry.containsBeanDefinition(NEGOTIATION);
    const outer = beans.bean(`${SERVLET}view.ContentNegotiatingViewResolver`, {
      defaultViews: beans.nested(beans.child('default-views', negotiation)),
      contentNegotiationManager: hasManager ? beans.to(NEGOTIATION) : undefined,
      viewResolvers: resolvers,
    });
    resolvers = listOf([outer]);
  }
  const properties = { order: beans.text('order'), viewResolvers: resolvers };
  beans.internal(beans.bean(`${SERVLET}view.ViewResolverComposite`, properties), 'mvcViewResolver');
}

function configurer(
  name: string,
  className: string,
  properties?: (beans: LibraryBeans) => Properties,
) {
  return (beans: LibraryBeans) =>
    beans.main(beans.bean(`${SERVLET}view.${className}`, properties?.(beans)), name);
}

export const mvcNamespace: NamespaceHandler = {
  namespace: `${SPRING_SCHEMAS}mvc`,
  parsers: libraryParsers('Request mappings and views are not checked.', {
    'annotation-driven': annotationDriven,
    interceptors,
    'default-servlet-handler': defaultServletHandler,
    resources,
    'view-controller': viewController,
    'redirect-view-controller': viewController,
    'status-controller': viewController,
    'view-resolvers': viewResolvers,
    cors: corsConfigurations,
    'freemarker-configurer': configurer(
      'mvcFreeMarkerConfigurer',
      'freemarker.FreeMarkerConfigurer',
      (beans) => ({
        templateLoaderPaths: beans.each('template-loader-path', 'location'),
      }),
    ),
    'groovy-configurer': configurer('mvcGroovyMarkupConfigurer', 'groovy.GroovyMarkupConfigurer'),
    'script-template-configurer': configurer(
      'mvcScriptTemplateConfigurer',
      'script.ScriptTemplateConfigurer',
    ),
    'tiles-configurer': configurer('mvcTilesConfigurer', 'tiles3.TilesConfigurer'),
    'velocity-configurer': configurer('mvcVelocityConfigurer', 'velocity.VelocityConfigurer'),
  }),
};
