import type { JClass } from '../../reflect/class';
import { IllegalStateException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { identityString, isA } from '../../reflect/values';
import type { ApplicationContext } from '../context/application-context';
import {
  applyInitializers,
  namedClass,
  newWebContext,
  WEB_CONTEXT,
  type WebContext,
} from './context-setup';
import { addServletProperties } from './contexts';
import type { ServletConfig } from './deployment';
import { ROOT_ATTRIBUTE } from './registration';
import { type ServletContext, servletContext } from './servlet';

const SERVLET = 'org.springframework.web.servlet.';
export const SERVLET_CONTEXT_PREFIX = `${SERVLET}FrameworkServlet.CONTEXT.`;

/** A servlet with a context of its own, whose parent is the root context. It serves no request. */
export class FrameworkServlet {
  static readonly javaName: string = `${SERVLET}FrameworkServlet`;
  static readonly isPartial = true;
  servletConfig: ServletConfig | null = null;
  environment: Value = null;
  contextAttribute: string | null = null;
  contextClass: JClass | null = null;
  contextConfigLocation: string | null = null;
  contextId: string | null = null;
  contextInitializerClasses: string | null = null;
  namespace: string | null = null;
  private readonly initializers: Value[] = [];
  private isInjected = false;

  constructor(public webApplicationContext: WebContext | null = null) {}

  getServletName(): string | null {
    return this.servletConfig?.getServletName() ?? null;
  }

  getServletContext(): ServletContext {
    return servletContext();
  }

  getInitParameter(name: string): string | null {
    return this.servletConfig?.getInitParameter(name) ?? null;
  }

  getNamespace(): string {
    return this.namespace ?? `${this.getServletName()}-servlet`;
  }

  getContextConfigLocation(): string | null {
    return this.contextConfigLocation;
  }

  getContextClass(): JClass | null {
    return this.contextClass;
  }

  setContextInitializers(initializers: readonly Value[] | null): void {
    this.initializers.push(...(initializers ?? []));
  }

  setEnvironment(environment: Value): void {
    this.environment = environment;
  }

  /** As a bean, it uses the context that it is in. */
  setApplicationContext(context: ApplicationContext): void {
    if (this.webApplicationContext || !isA(context as Value, WEB_CONTEXT)) return;
    this.webApplicationContext = context as WebContext;
    this.isInjected = true;
  }

  init(config: ServletConfig | null = null): void {
    this.servletConfig = config ?? this.servletConfig;
    for (const name of TEXT_PARAMETERS) this[name] = this.getInitParameter(name) ?? this[name];
    const contextClass = this.getInitParameter('contextClass');
    if (contextClass !== null) this.contextClass = namedClass(contextClass, 'custom context');
    this.webApplicationContext = this.initWebApplicationContext();
    this.initFrameworkServlet();
  }

  destroy(): void {
    if (!this.isInjected) this.webApplicationContext?.close();
  }

  protected initWebApplicationContext(): WebContext {
    const root = servletContext().getAttribute(ROOT_ATTRIBUTE) as WebContext | null;
    let context = this.webApplicationContext;
    if (context && !context.active) {
      if (!context.getParent()) context.setParent(root);
      this.configureAndRefreshWebApplicationContext(context);
    }
    context ??= this.findWebApplicationContext() ?? this.createWebApplicationContext(root);
    this.onRefresh(context);
    servletContext().setAttribute(SERVLET_CONTEXT_PREFIX + this.getServletName(), context);
    return context;
  }

  protected findWebApplicationContext(): WebContext | null {
    if (this.contextAttribute === null) return null;
    const found = servletContext().getAttribute(this.contextAttribute);
    if (found != null) return found as WebContext;
    throw new IllegalStateException('No WebApplicationContext found: initializer not registered?');
  }

  protected createWebApplicationContext(parent: ApplicationContext | null): WebContext {
    const context = newWebContext(this.getContextClass());
    context.setParent(parent);
    Object.assign(context, { servletContext: servletContext(), servletConfig: this.servletConfig });
    addServletProperties(context);
    const locations = this.getContextConfigLocation();
    if (locations !== null) context.setConfigLocation(locations);
    this.configureAndRefreshWebApplicationContext(context);
    return context;
  }

  protected configureAndRefreshWebApplicationContext(context: WebContext): void {
    if (context.id === identityString(context))
      context.id = this.contextId ?? `${WEB_CONTEXT}:/${this.getServletName()}`;
    Object.assign(context, { servletContext: servletContext(), servletConfig: this.servletConfig });
    context.setNamespace(this.getNamespace());
    addServletProperties(context);
    this.postProcessWebApplicationContext(context);
    this.applyInitializers(context);
    context.refresh();
  }

  protected applyInitializers(context: WebContext): void {
    const global = servletContext().getInitParameter('globalInitializerClasses');
    applyInitializers(context, this.initializers, [global, this.contextInitializerClasses]);
  }

  // Hooks for subclasses.
  protected postProcessWebApplicationContext(_context: WebContext): void {}
  protected initFrameworkServlet(): void {}
  protected onRefresh(_context: WebContext): void {}
}

const TEXT_PARAMETERS = [
  'contextAttribute',
  'contextConfigLocation',
  'contextId',
  'contextInitializerClasses',
  'namespace',
] as const;

export class DispatcherServlet extends FrameworkServlet {
  static override readonly javaName: string = `${SERVLET}DispatcherServlet`;

  protected override onRefresh(context: WebContext): void {
    this.initStrategies(context);
  }

  protected initStrategies(_context: WebContext): void {}
}
