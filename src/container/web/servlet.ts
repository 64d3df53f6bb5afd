import { IllegalStateException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { perRun } from '../../reflect/runtime';
import { clock } from '../../reflect/threads/clock';
import { isA, type TypeName } from '../../reflect/values';
import type { SourcePosition } from '../../trace/position';
import { tracer } from '../../trace/tracer';
import { callStatic } from '../io/jdk';
import { leftScope } from '../scope/stores';
import {
  deployment,
  enumeration,
  FilterRegistration,
  Registration,
  ServletRegistration,
} from './deployment';

// As much of a servlet container as the web scopes need: things that hold attributes.

export interface Attributes {
  getAttribute(name: string): Value;
  setAttribute(name: string, value: Value): void;
  removeAttribute(name: string): void;
  /** An Enumeration. */
  getAttributeNames(): Value;
}

export interface ServletContext extends Attributes {
  getContextPath(): string;
  getInitParameter(name: string): string | null;
  getInitParameterNames(): Value;
}

export interface HttpSession extends Attributes {
  getId(): string;
  invalidate(): void;
}

export interface HttpServletRequest extends Attributes {
  getSession(create?: boolean): HttpSession | null;
}

const BindingListener: TypeName<{ valueUnbound(event: Value): void }> =
  'jakarta.servlet.http.HttpSessionBindingListener';

class AttributeMap implements Attributes {
  protected readonly attributes = new Map<string, Value>();

  getAttribute(name: string): Value {
    return this.attributes.get(name) ?? null;
  }

  setAttribute(name: string, value: Value): void {
    if (value == null) this.removeAttribute(name);
    else this.attributes.set(name, value);
  }

  removeAttribute(name: string): void {
    leftScope(this.attributes.get(name));
    this.attributes.delete(name);
  }

  getAttributeNames(): Value {
    return enumeration(this.attributes.keys());
  }
}

export class PlainServletContext extends AttributeMap implements ServletContext {
  static readonly javaName: string = 'jakarta.servlet.ServletContext';
  static readonly isPartial = true;
  private readonly parameters = new Map<string, string>();

  getContextPath(): string {
    return '';
  }

  getInitParameter(name: string): string | null {
    return this.parameters.get(name) ?? null;
  }

  setInitParameter(name: string, value: string): boolean {
    return !this.parameters.has(name) && this.parameters.set(name, value).has(name);
  }

  getInitParameterNames(): Value {
    return enumeration(this.parameters.keys());
  }

  addListener(listener: Value, at?: SourcePosition): void {
    deployment().listeners.push(new Registration('', listener, at));
  }

  /** Null if the name is taken. */
  addServlet(name: string, servlet: Value, at?: SourcePosition): ServletRegistration | null {
    const { servlets } = deployment();
    if (servlets.has(name)) return null;
    return servlets.set(name, new ServletRegistration(name, servlet, at)).get(name)!;
  }

  addFilter(name: string, filter: Value, at?: SourcePosition): FilterRegistration | null {
    const { filters } = deployment();
    if (filters.has(name)) return null;
    return filters.set(name, new FilterRegistration(name, filter, at)).get(name)!;
  }

  getServletRegistration(name: string): ServletRegistration | null {
    return deployment().servlets.get(name) ?? null;
  }

  getFilterRegistration(name: string): FilterRegistration | null {
    return deployment().filters.get(name) ?? null;
  }

  log(): void {}

  override toString(): string {
    return 'the servlet context';
  }
}

export const servletContext = perRun(() => new PlainServletContext());
const sessions = perRun(() => ({ count: 0 }));

class PlainSession extends AttributeMap implements HttpSession {
  static readonly javaName: string = 'jakarta.servlet.http.HttpSession';
  readonly creationTime = clock().millis();
  readonly servletContext = servletContext();
  maxInactiveInterval = 1800;
  isValid = true;
  private readonly id = String(++sessions().count);

  getId(): string {
    return this.id;
  }

  override removeAttribute(name: string): void {
    const value = this.getAttribute(name);
    super.removeAttribute(name);
    if (isA(value, BindingListener)) value.valueUnbound(null);
  }

  invalidate(): void {
    if (!this.isValid) throw new IllegalStateException('Session already invalidated');
    this.isValid = false;
    this.record('end', () => {
      for (const name of this.attributes.keys()) this.removeAttribute(name);
    });
  }

  record(action: 'start' | 'end', body = () => {}): void {
    const { context, position: at } = tracer();
    tracer().span(
      { kind: 'scope', action, scope: 'session', store: this.toString(), context, at },
      body,
    );
  }

  override toString(): string {
    return `session ${this.id}`;
  }
}

/** A browser: its requests share one session. */
export class Client {
  private session: PlainSession | null = null;

  getSession(create: boolean): HttpSession | null {
    if (this.session?.isValid) return this.session;
    this.session = create ? new PlainSession() : null;
    this.session?.record('start');
    return this.session;
  }

  newRequest(): HttpServletRequest {
    return new PlainRequest(this);
  }
}

/** `GET /` from this machine, with no headers or parameters. */
class PlainRequest extends AttributeMap implements HttpServletRequest {
  static readonly javaName: string = 'jakarta.servlet.http.HttpServletRequest';
  readonly method = 'GET';
  readonly requestURI = '/';
  readonly servletPath = '/';
  readonly contextPath = '';
  readonly queryString = null;
  readonly scheme = 'http';
  readonly serverName = 'localhost';
  readonly serverPort = 80;
  readonly remoteAddr = '127.0.0.1';
  readonly remoteUser = null;
  readonly userPrincipal = null;
  readonly cookies = null;
  readonly servletContext = servletContext();

  constructor(private readonly client: Client) {
    super();
  }

  getSession(create = true): HttpSession | null {
    return this.client.getSession(create);
  }

  getHeader(): null {
    return null;
  }

  getParameter(): null {
    return null;
  }

  getLocale(): Value {
    return callStatic('java.util.Locale', 'getDefault()');
  }

  override toString(): string {
    return `${this.method} ${this.requestURI}`;
  }
}

/** Whether its code can be run. A mock from a library that we lack is opaque. */
export function holdsAttributes(value: Value): value is Attributes {
  return typeof (value as Partial<Attributes> | null)?.getAttribute === 'function';
}
