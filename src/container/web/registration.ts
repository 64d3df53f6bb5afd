import { IllegalStateException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { runtime } from '../../reflect/runtime';
import { classNamed, mapOf } from '../../reflect/values';
import { tracer } from '../../trace/tracer';
import type { Scope } from '../api/lifecycle';
import type { DefaultListableBeanFactory } from '../factory/bean-factory';
import { call, callStatic } from '../io/jdk';
import { namesIn, RequestContextHolder, ServletRequestAttributes } from './request-attributes';
import { RequestScope, ServletContextScope, SessionScope } from './scopes';
import { holdsAttributes, type ServletContext, servletContext } from './servlet';

const WEB = 'org.springframework.web.context.';
const UTILS = `${WEB}support.WebApplicationContextUtils`;
export const ROOT_ATTRIBUTE = `${WEB}WebApplicationContext.ROOT`;

function current(): ServletRequestAttributes {
  const attributes = RequestContextHolder.currentRequestAttributes();
  if (attributes instanceof ServletRequestAttributes) return attributes;
  throw new IllegalStateException('Current request is not a servlet request');
}

/** Serializable, so what is injected is a proxy that asks it at each call. */
class Current {
  static readonly javaName: string = `${UTILS}$RequestObjectFactory`;

  constructor(
    private readonly description: string,
    readonly getObject: () => Value,
  ) {}

  toString(): string {
    return `Current ${this.description}`;
  }
}

export class ServletWebRequest extends ServletRequestAttributes {
  static override readonly javaName: string = `${WEB}request.ServletWebRequest`;

  getNativeRequest(): Value {
    return this.request;
  }

  getNativeResponse(): Value {
    return this.response;
  }

  getHeader(name: string): Value {
    return call(this.request, 'getHeader(String)', name);
  }

  getParameter(name: string): Value {
    return call(this.request, 'getParameter(String)', name);
  }

  getLocale(): Value {
    return call(this.request, 'getLocale()');
  }

  getContextPath(): Value {
    return call(this.request, 'getContextPath()');
  }

  getRemoteUser(): Value {
    return call(this.request, 'getRemoteUser()');
  }
}

function currentResponse(): Value {
  const { response } = current();
  if (response != null) return response;
  throw new IllegalStateException(
    'Current servlet response not available - consider using RequestContextFilter instead of RequestContextListener',
  );
}

function injectables(): [type: string, factory: Current][] {
  return [
    ['jakarta.servlet.ServletRequest', new Current('HttpServletRequest', () => current().request)],
    ['jakarta.servlet.ServletResponse', new Current('HttpServletResponse', currentResponse)],
    [
      'jakarta.servlet.http.HttpSession',
      new Current('HttpSession', () => call(current().request, 'getSession()')),
    ],
    [
      `${WEB}request.WebRequest`,
      new Current(
        'ServletWebRequest',
        () => new ServletWebRequest(current().request, current().response),
      ),
    ],
  ];
}

/** The given one, unless its code cannot be run. */
export function usable(given: ServletContext): ServletContext {
  return holdsAttributes(given as Value) ? given : servletContext();
}

export class WebApplicationContextUtils {
  static readonly javaName: string = UTILS;

  static registerWebApplicationScopes(
    factory: DefaultListableBeanFactory,
    context: ServletContext | null = null,
  ): void {
    factory.registerScope('request', new RequestScope());
    factory.registerScope('session', new SessionScope());
    if (context) {
      const scope = new ServletContextScope(usable(context));
      factory.registerScope('application', scope);
      usable(context).setAttribute(ServletContextScope.javaName, scope);
    }
    for (const [type, value] of injectables())
      factory.registerResolvableDependency(classNamed(type), value);
  }

  static registerEnvironmentBeans(
    factory: DefaultListableBeanFactory,
    context: ServletContext | null,
    config: Value = null,
  ): void {
    const holder = context && usable(context);
    const fixed = (names: Value, get: (name: string) => Value) => {
      const entries = holder ? namesIn(names).map((name) => [name, get(name)] as const) : [];
      return callStatic(
        'java.util.Collections',
        'unmodifiableMap(Map)',
        mapOf('java.util.HashMap', entries),
      );
    };
    const beans = {
      servletContext: () => context,
      servletConfig: () => config,
      contextParameters: () =>
        fixed(holder?.getInitParameterNames(), (name) => holder!.getInitParameter(name)),
      contextAttributes: () =>
        fixed(holder?.getAttributeNames(), (name) => holder!.getAttribute(name)),
    };
    for (const [name, make] of Object.entries(beans)) {
      const bean = factory.containsBean(name) ? null : make();
      if (bean != null) factory.parts.singletons.register(name, bean, true);
    }
  }

  static getWebApplicationContext(context: ServletContext, attribute = ROOT_ATTRIBUTE): Value {
    return usable(context).getAttribute(attribute);
  }

  static findWebApplicationContext(context: ServletContext): Value {
    return WebApplicationContextUtils.getWebApplicationContext(context);
  }

  static getRequiredWebApplicationContext(context: ServletContext): Value {
    const found = WebApplicationContextUtils.getWebApplicationContext(context);
    if (found != null) return found;
    throw new IllegalStateException(
      'No WebApplicationContext found: no ContextLoaderListener registered?',
    );
  }
}

/** Gives a factory whatever it lacks of a web context's scopes and injectable objects. */
export function assumeWebContext(factory: DefaultListableBeanFactory, message: string): void {
  const { scopes, resolvableDependencies } = factory.parts.settings;
  if (!scopes.has('request') || !scopes.has('session'))
    tracer().assume({ kind: 'fragment', subject: 'web context', message });
  const wanted: [string, Scope][] = [
    ['request', new RequestScope()],
    ['session', new SessionScope()],
    ['application', new ServletContextScope(servletContext())],
  ];
  for (const [name, scope] of wanted) if (!scopes.has(name)) scopes.set(name, scope);
  for (const [name, value] of [
    ...injectables(),
    ['jakarta.servlet.ServletContext', servletContext()] as const,
  ]) {
    const type = runtime().loadClass(name);
    if (!resolvableDependencies.has(type)) resolvableDependencies.set(type, value);
  }
}
