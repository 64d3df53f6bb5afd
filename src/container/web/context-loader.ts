import type { JClass } from '../../reflect/class';
import { IllegalStateException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { perRun } from '../../reflect/runtime';
import { identityString } from '../../reflect/values';
import type { ApplicationContext } from '../context/application-context';
import {
  applyInitializers,
  namedClass,
  newWebContext,
  WEB_CONTEXT,
  type WebContext,
} from './context-setup';
import { addServletProperties } from './contexts';
import type { ServletContextEvent } from './deployment';
import { ROOT_ATTRIBUTE } from './registration';
import type { ServletContext } from './servlet';

const current = perRun(() => ({ context: null as WebContext | null }));

/** Starts the root context. A subclass may override any of its steps. */
export class ContextLoader {
  static readonly javaName: string = 'org.springframework.web.context.ContextLoader';
  private readonly initializers: Value[] = [];

  constructor(private context: WebContext | null = null) {}

  static getCurrentWebApplicationContext(): WebContext | null {
    return current().context;
  }

  setContextInitializers(initializers: readonly Value[] | null): void {
    this.initializers.push(...(initializers ?? []));
  }

  initWebApplicationContext(servletContext: ServletContext): WebContext {
    if (servletContext.getAttribute(ROOT_ATTRIBUTE) != null) {
      throw new IllegalStateException(
        'Cannot initialize context because there is already a root application context present - check whether you have multiple ContextLoader* definitions in your web.xml!',
      );
    }
    const context = (this.context ??= this.createWebApplicationContext(servletContext));
    if (!context.active) {
      if (!context.getParent()) context.setParent(this.loadParentContext(servletContext));
      this.configureAndRefreshWebApplicationContext(context, servletContext);
    }
    servletContext.setAttribute(ROOT_ATTRIBUTE, context);
    current().context = context;
    return context;
  }

  closeWebApplicationContext(servletContext: ServletContext): void {
    this.context?.close();
    current().context = null;
    servletContext.removeAttribute(ROOT_ATTRIBUTE);
  }

  protected createWebApplicationContext(servletContext: ServletContext): WebContext {
    return newWebContext(this.determineContextClass(servletContext));
  }

  protected determineContextClass(servletContext: ServletContext): JClass {
    const name = servletContext.getInitParameter('contextClass');
    return namedClass(
      name ?? 'org.springframework.web.context.support.XmlWebApplicationContext',
      'custom context',
    );
  }

  protected loadParentContext(_servletContext: ServletContext): ApplicationContext | null {
    return null;
  }

  protected configureAndRefreshWebApplicationContext(
    context: WebContext,
    servletContext: ServletContext,
  ): void {
    if (context.id === identityString(context)) {
      context.id =
        servletContext.getInitParameter('contextId') ??
        `${WEB_CONTEXT}:${servletContext.getContextPath()}`;
    }
    context.servletContext = servletContext;
    const locations = servletContext.getInitParameter('contextConfigLocation');
    addServletProperties(context);
    if (locations !== null) context.setConfigLocation(locations);
    this.customizeContext(servletContext, context);
    context.refresh();
  }

  protected customizeContext(servletContext: ServletContext, context: WebContext): void {
    const parameters = ['globalInitializerClasses', 'contextInitializerClasses'];
    const named = parameters.map((name) => servletContext.getInitParameter(name));
    applyInitializers(context, this.initializers, named);
  }
}

export class ContextLoaderListener extends ContextLoader {
  static override readonly javaName: string =
    'org.springframework.web.context.ContextLoaderListener';

  contextInitialized(event: ServletContextEvent): void {
    this.initWebApplicationContext(event.servletContext as ServletContext);
  }

  contextDestroyed(event: ServletContextEvent): void {
    this.closeWebApplicationContext(event.servletContext as ServletContext);
  }
}
