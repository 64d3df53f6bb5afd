import { ContextLoaderListener } from '../../../container/web/context-loader';
import type { WebContext } from '../../../container/web/context-setup';
import { AnnotationConfigWebApplicationContext } from '../../../container/web/contexts';
import {
  FILTER_PROXY,
  type FilterRegistration,
  SECURITY_INITIALIZER,
  type ServletRegistration,
} from '../../../container/web/deployment';
import { DispatcherServlet, type FrameworkServlet } from '../../../container/web/dispatcher';
import { type PlainServletContext, servletContext } from '../../../container/web/servlet';
import { JClass } from '../../../reflect/class';
import { IllegalStateException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { classOf, elementsOf } from '../../../reflect/values';

// The base classes with which Java code does what web.xml would.

const SUPPORT = 'org.springframework.web.servlet.support.';

export abstract class AbstractContextLoaderInitializer {
  static readonly javaName: string =
    'org.springframework.web.context.AbstractContextLoaderInitializer';

  onStartup(container: PlainServletContext): void {
    this.registerContextLoaderListener(container);
  }

  protected abstract createRootApplicationContext(): WebContext | null;

  protected registerContextLoaderListener(container: PlainServletContext): void {
    const root = this.createRootApplicationContext();
    if (!root) return;
    const listener = new ContextLoaderListener(root);
    listener.setContextInitializers(this.getRootApplicationContextInitializers());
    container.addListener(listener, classOf(this).at);
  }

  protected getRootApplicationContextInitializers(): Value[] | null {
    return null;
  }
}

export abstract class AbstractDispatcherServletInitializer extends AbstractContextLoaderInitializer {
  static override readonly javaName: string = `${SUPPORT}AbstractDispatcherServletInitializer`;

  override onStartup(container: PlainServletContext): void {
    super.onStartup(container);
    this.registerDispatcherServlet(container);
  }

  protected abstract createServletApplicationContext(): WebContext | null;
  protected abstract getServletMappings(): string[] | null;

  protected registerDispatcherServlet(container: PlainServletContext): void {
    const name = this.getServletName();
    const context = this.createServletApplicationContext();
    if (!context)
      throw new IllegalStateException('createServletApplicationContext() must not return null');
    const servlet = this.createDispatcherServlet(context);
    servlet.setContextInitializers(this.getServletApplicationContextInitializers());
    const registration = container.addServlet(name, servlet, classOf(this).at);
    if (!registration) {
      throw new IllegalStateException(
        `Failed to register servlet with name '${name}'. Check if there is another servlet registered under the same name.`,
      );
    }
    registration.loadOnStartup = 1;
    this.getServletMappings();
    registration.asyncSupported = this.isAsyncSupported();
    for (const filter of this.getServletFilters() ?? [])
      this.registerServletFilter(container, filter);
    this.customizeRegistration(registration);
  }

  protected registerServletFilter(
    container: PlainServletContext,
    filter: Value,
  ): FilterRegistration {
    const stem = classOf(filter).simpleName.replace(/^./, (first) => first.toLowerCase());
    const { at } = classOf(this);
    let registration = container.addFilter(stem, filter, at);
    for (let count = 0; !registration; count++)
      registration = container.addFilter(`${stem}#${count}`, filter, at);
    return registration;
  }

  protected getServletName(): string {
    return 'dispatcher';
  }

  protected createDispatcherServlet(context: WebContext): FrameworkServlet {
    return new DispatcherServlet(context);
  }

  protected getServletApplicationContextInitializers(): Value[] | null {
    return null;
  }

  protected getServletFilters(): Value[] | null {
    return null;
  }

  protected isAsyncSupported(): boolean {
    return true;
  }

  protected customizeRegistration(_registration: ServletRegistration): void {}
}

export abstract class AbstractAnnotationConfigDispatcherServletInitializer extends AbstractDispatcherServletInitializer {
  static override readonly javaName: string = `${SUPPORT}AbstractAnnotationConfigDispatcherServletInitializer`;

  protected abstract getRootConfigClasses(): JClass[] | null;
  protected abstract getServletConfigClasses(): JClass[] | null;

  protected createRootApplicationContext(): WebContext | null {
    const classes = this.getRootConfigClasses();
    return classes?.length ? contextOf(classes) : null;
  }

  protected createServletApplicationContext(): WebContext {
    return contextOf(this.getServletConfigClasses() ?? []);
  }
}

function contextOf(classes: readonly JClass[]): WebContext {
  const context = new AnnotationConfigWebApplicationContext();
  if (classes.length > 0) context.register(classes);
  return context;
}

/** Spring Security's initializer, which is not catalogued: all that it does follows from its arguments. */
export const adapters = {
  [SECURITY_INITIALIZER]: {
    '<init>': (_self: Value, args: readonly Value[]) => {
      const classes = args
        .flatMap((each) => elementsOf(each) ?? [each])
        .filter((each) => each instanceof JClass);
      if (classes.length > 0)
        servletContext().addListener(new ContextLoaderListener(contextOf(classes)));
      servletContext().addFilter('springSecurityFilterChain', FILTER_PROXY);
      return null;
    },
  },
};
