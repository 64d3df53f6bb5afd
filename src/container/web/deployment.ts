import { JClass } from '../../reflect/class';
import type { Value } from '../../reflect/members';
import { perRun, runtime } from '../../reflect/runtime';
import type { SourcePosition } from '../../trace/position';
import { tracer } from '../../trace/tracer';
import { callStatic } from '../io/jdk';

// What web.xml declares and initializers add: the parts that a servlet container then starts.

export const FILTER_PROXY = 'org.springframework.web.filter.DelegatingFilterProxy';
export const SECURITY_INITIALIZER =
  'org.springframework.security.web.context.AbstractSecurityWebApplicationInitializer';

/** An instance, a class, or a class's name. */
type Component = Value;

export function enumeration(items: Iterable<string>): Value {
  return callStatic('java.util.Collections', 'enumeration(Collection)', [...items]);
}

/** A listener, filter or servlet. Mappings are accepted and ignored, since no request is served. */
export class Registration {
  readonly initParameters = new Map<string, string>();
  /** Where each init parameter is written. */
  readonly positions = new Map<string, SourcePosition>();
  /** Negative if it starts at its first request. */
  loadOnStartup = -1;
  asyncSupported = false;
  multipartConfig: Value = null;

  constructor(
    readonly name: string,
    readonly component: Component,
    readonly at: SourcePosition | undefined = runtime().position() ?? tracer().position,
  ) {}

  /** Null for a name that is neither among the sources nor in the catalogue. */
  get type(): JClass | null {
    const { component } = this;
    if (typeof component === 'string') return runtime().findClass(component);
    return component instanceof JClass ? component : runtime().classOf(component);
  }

  getClassName(): string {
    return typeof this.component === 'string' ? this.component : this.type!.name;
  }

  getInitParameter(name: string): string | null {
    return this.initParameters.get(name) ?? null;
  }

  setInitParameter(name: string, value: string): boolean {
    return !this.initParameters.has(name) && this.initParameters.set(name, value).has(name);
  }

  setInitParameters(parameters: ReadonlyMap<string, string>): Set<string> {
    const taken = [...parameters].filter(([name, value]) => !this.setInitParameter(name, value));
    return new Set(taken.map(([name]) => name));
  }
}

export class ServletRegistration extends Registration {
  static readonly javaName: string = 'jakarta.servlet.ServletRegistration$Dynamic';
  static readonly isPartial = true;

  addMapping(): Set<string> {
    return new Set();
  }
}

export class FilterRegistration extends Registration {
  static readonly javaName: string = 'jakarta.servlet.FilterRegistration$Dynamic';
  static readonly isPartial = true;

  addMappingForUrlPatterns(): void {}

  addMappingForServletNames(): void {}
}

export const deployment = perRun(() => ({
  /** The workspace's folder that holds `WEB-INF`, with its closing slash; undefined if unknown. */
  root: undefined as string | undefined,
  listeners: [] as Registration[],
  filters: new Map<string, FilterRegistration>(),
  servlets: new Map<string, ServletRegistration>(),
}));

export class ServletContextEvent {
  static readonly javaName: string = 'jakarta.servlet.ServletContextEvent';

  constructor(readonly servletContext: Value) {}

  getSource(): Value {
    return this.servletContext;
  }
}

export class ServletConfig {
  static readonly javaName: string = 'jakarta.servlet.ServletConfig';

  constructor(
    readonly registration: Registration,
    readonly servletContext: Value,
  ) {}

  getServletName(): string {
    return this.registration.name;
  }

  getInitParameter(name: string): string | null {
    return this.registration.getInitParameter(name);
  }

  getInitParameterNames(): Value {
    return enumeration(this.registration.initParameters.keys());
  }
}
