import { userClass } from '../../../container/factory/creation/factory-method-choice';
import type { JMethod, Value } from '../../../reflect/members';
import { runtime } from '../../../reflect/runtime';
import { erase } from '../../../reflect/types';
import { classOf, collectionOf } from '../../../reflect/values';
import { tracer } from '../../../trace/tracer';
import type { Adapter } from '../../../library/binding/bindings';
import { methodsNamed } from '../../../reflect/lookup';

// @EnableWebMvc. Its beans are stand-ins, but the program's configuring methods are called when
// Spring calls them, since they often ask for beans.

const SERVLET = 'org.springframework.web.servlet.';
const SUPPORT = `${SERVLET}config.annotation.WebMvcConfigurationSupport`;
const CONFIGURER = `${SERVLET}config.annotation.WebMvcConfigurer`;

/** By @Bean method: the configuring methods that it calls. */
const BEANS: Record<string, string> = {
  requestMappingHandlerMapping: 'addInterceptors addCorsMappings configurePathMatch',
  mvcPatternParser: '',
  mvcUrlPathHelper: '',
  mvcPathMatcher: '',
  mvcContentNegotiationManager: 'configureContentNegotiation',
  mvcApiVersionStrategy: 'configureApiVersioning',
  viewControllerHandlerMapping: 'addViewControllers',
  beanNameHandlerMapping: '',
  routerFunctionMapping: 'configureMessageConverters extendMessageConverters',
  resourceHandlerMapping: 'addResourceHandlers',
  mvcResourceUrlProvider: '',
  defaultServletHandlerMapping: 'configureDefaultServletHandling',
  requestMappingHandlerAdapter:
    'getMessageCodesResolver addArgumentResolvers addReturnValueHandlers addErrorResponseInterceptors configureAsyncSupport',
  handlerFunctionAdapter: '',
  mvcConversionService: 'addFormatters',
  mvcValidator: 'getValidator',
  mvcUriComponentsContributor: '',
  httpRequestHandlerAdapter: '',
  simpleControllerHandlerAdapter: '',
  handlerExceptionResolver: 'configureHandlerExceptionResolvers extendHandlerExceptionResolvers',
  mvcViewResolver: 'configureViewResolvers',
  mvcHandlerMappingIntrospector: '',
  localeResolver: '',
  flashMapManager: '',
  viewNameTranslator: '',
};

export class WebMvcConfigurationSupport {
  static readonly javaName: string = SUPPORT;
  static readonly isPartial = true;
  applicationContext: Value = null;
  servletContext: Value = null;
  readonly configurers: Value[] = [];

  setApplicationContext(context: Value): void {
    this.applicationContext = context;
  }

  setServletContext(context: Value): void {
    this.servletContext = context;
  }
}

export class DelegatingWebMvcConfiguration extends WebMvcConfigurationSupport {
  static override readonly javaName: string = `${SERVLET}config.annotation.DelegatingWebMvcConfiguration`;

  setConfigurers(configurers: readonly Value[] | null): void {
    this.configurers.push(...(configurers ?? []));
  }
}

function beanMethod(hooks: readonly string[]): Adapter {
  return (self, _args, member) => {
    tracer().assume({
      kind: 'class',
      subject: SUPPORT,
      group: 'configurations of Spring MVC',
      message:
        "Spring MVC's own beans are stand-ins. The methods that configure them were run, but request mappings and views are not checked.",
    });
    const { configurers } = self as WebMvcConfigurationSupport;
    const results = hooks.flatMap((hook) =>
      [self, ...configurers].flatMap((each) => runHook(each, hook)),
    );
    const type = erase((member as JMethod).returnType);
    return results.find((each) => type.isInstance(each)) ?? runtime().unknownValue(type);
  };
}

/** Calls those methods of that name that the program wrote. */
function runHook(target: Value, name: string): Value[] {
  return methodsNamed(userClass(classOf(target)), name)
    .filter(({ at, isAbstract }) => at && !isAbstract)
    .map((method) =>
      method.invoke(
        target,
        method.parameterTypes.map((type) =>
          type.name === 'java.util.List'
            ? collectionOf('java.util.ArrayList', [])
            : runtime().unknownValue(type),
        ),
      ),
    );
}

const HOOKS = Object.values(BEANS).flatMap((hooks) => hooks.match(/\w+/g) ?? []);
/** What `super.addInterceptors(registry)` and the like do. */
const NOTHING = Object.fromEntries(HOOKS.map((name) => [name, () => null]));

export const adapters = {
  [SUPPORT]: {
    ...NOTHING,
    ...Object.fromEntries(
      Object.entries(BEANS).map(([name, hooks]) => [name, beanMethod(hooks.match(/\w+/g) ?? [])]),
    ),
  },
  [CONFIGURER]: NOTHING,
};
