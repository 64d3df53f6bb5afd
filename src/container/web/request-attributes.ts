import { IllegalArgumentException, IllegalStateException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { perRun, runtime } from '../../reflect/runtime';
import { elementsOf } from '../../reflect/values';
import { withFault } from '../../trace/faults';
import { tracer } from '../../trace/tracer';
import type { Runnable } from '../api/lifecycle';
import { ThreadBound } from '../context/thread-bound';
import { callStatic } from '../io/jdk';
import { leftScope } from '../scope/stores';
import {
  type Attributes,
  Client,
  holdsAttributes,
  type HttpServletRequest,
  type HttpSession,
} from './servlet';

const REQUEST = 'org.springframework.web.context.request.';
const CALLBACK_PREFIX = `${REQUEST}ServletRequestAttributes.DESTRUCTION_CALLBACK.`;

export const SCOPE_REQUEST = 0;
export const SCOPE_SESSION = 1;

export interface RequestAttributes {
  getAttribute(name: string, scope: number): Value;
  setAttribute(name: string, value: Value, scope: number): void;
  removeAttribute(name: string, scope: number): void;
  registerDestructionCallback(name: string, callback: Runnable, scope: number): void;
  resolveReference(key: string): Value;
  getSessionId(): string;
  getSessionMutex(): Value;
}

const numbers = perRun(() => new Map<object, number>());
const bound = perRun(() => new ThreadBound<RequestAttributes>());

/** Requests are numbered in the order in which they are first seen. */
export function requestNumber(attributes: object): number {
  if (!numbers().has(attributes)) numbers().set(attributes, numbers().size + 1);
  return numbers().get(attributes)!;
}

function record(action: 'start' | 'end', attributes: object, body = () => {}): void {
  const { context, position: at } = tracer();
  const store = `request ${requestNumber(attributes)}`;
  tracer().span({ kind: 'scope', action, scope: 'request', store, context, at }, body);
}

export class RequestContextHolder {
  static readonly javaName: string = `${REQUEST}RequestContextHolder`;

  static setRequestAttributes(attributes: RequestAttributes | null, inheritable = false): void {
    if (attributes && !numbers().has(attributes)) record('start', attributes);
    bound().set(attributes, inheritable);
  }

  static resetRequestAttributes(): void {
    bound().set(null);
  }

  static getRequestAttributes(): RequestAttributes | null {
    return bound().get();
  }

  static currentRequestAttributes(): RequestAttributes {
    const attributes = bound().get();
    if (attributes) return attributes;
    throw withFault(
      new IllegalStateException(
        'No thread-bound request found: Are you referring to request attributes outside of an actual web request, or processing a request outside of the originally receiving thread? If you are actually operating within a web request and still receive this message, your code is probably running outside of DispatcherServlet: In this case, use RequestContextListener or RequestContextFilter to expose the current request.',
      ),
      { kind: 'noRequest' },
    );
  }
}

export abstract class AbstractRequestAttributes {
  static readonly javaName: string = `${REQUEST}AbstractRequestAttributes`;
  protected readonly requestDestructionCallbacks = new Map<string, Runnable>();
  /** Request-scoped beans, to take out of the picture at the end. */
  protected readonly stored: Value[] = [];
  private active = true;

  requestCompleted(): void {
    record('end', this, () => {
      for (const callback of this.requestDestructionCallbacks.values()) callback.run();
      this.requestDestructionCallbacks.clear();
      this.updateAccessedSessionAttributes();
      this.active = false;
      for (const value of this.stored.splice(0)) leftScope(value);
    });
  }

  isRequestActive(): boolean {
    return this.active;
  }

  registerRequestDestructionCallback(name: string, callback: Runnable): void {
    this.requestDestructionCallbacks.set(name, callback);
  }

  removeRequestDestructionCallback(name: string): void {
    this.requestDestructionCallbacks.delete(name);
  }

  protected abstract updateAccessedSessionAttributes(): void;
}

/** Kept in the session, which tells it when the session ends. */
export class DestructionCallbackBindingListener {
  static readonly javaName: string = `${REQUEST}DestructionCallbackBindingListener`;

  constructor(private readonly callback: Runnable) {}

  valueBound(): void {}

  valueUnbound(): void {
    this.callback.run();
  }
}

export class ServletRequestAttributes
  extends AbstractRequestAttributes
  implements RequestAttributes
{
  static override readonly javaName: string = `${REQUEST}ServletRequestAttributes`;
  private readonly holder: HttpServletRequest;
  private session: HttpSession | null = null;
  /** Set again at the end, so that a clustered session learns of changes inside them. */
  private readonly accessed = new Map<string, Value>();

  constructor(
    readonly request: Value,
    readonly response: Value = null,
  ) {
    super();
    if (request == null) throw new IllegalArgumentException('Request must not be null');
    this.holder = holdsAttributes(request)
      ? (request as HttpServletRequest)
      : new Client().newRequest();
  }

  getSession(create: boolean): HttpSession | null {
    if (this.isRequestActive()) return (this.session = this.holder.getSession(create));
    if (!this.session && create) {
      throw new IllegalStateException(
        'No session found and request already completed - cannot create new session!',
      );
    }
    return (this.session ??= this.holder.getSession(false));
  }

  getAttribute(name: string, scope: number): Value {
    if (scope === SCOPE_REQUEST)
      return this.activeRequest('ask for request attribute').getAttribute(name);
    const value = this.inSession((session) => session.getAttribute(name));
    if (value != null) this.accessed.set(name, value);
    return value;
  }

  setAttribute(name: string, value: Value, scope: number): void {
    if (scope === SCOPE_REQUEST) {
      this.activeRequest('set request attribute').setAttribute(name, value);
      this.stored.push(value);
    } else {
      const session = this.obtainSession();
      this.accessed.delete(name);
      session.setAttribute(name, value);
    }
  }

  removeAttribute(name: string, scope: number): void {
    if (scope !== SCOPE_REQUEST) {
      this.inSession((session) => {
        this.accessed.delete(name);
        session.removeAttribute(CALLBACK_PREFIX + name);
        session.removeAttribute(name);
      });
    } else if (this.isRequestActive()) {
      this.removeRequestDestructionCallback(name);
      this.holder.removeAttribute(name);
    }
  }

  getAttributeNames(scope: number): string[] {
    if (scope === SCOPE_REQUEST)
      return attributeNames(this.activeRequest('ask for request attributes'));
    return this.inSession(attributeNames) ?? [];
  }

  registerDestructionCallback(name: string, callback: Runnable, scope: number): void {
    if (scope === SCOPE_REQUEST) return this.registerRequestDestructionCallback(name, callback);
    const listener = new DestructionCallbackBindingListener(callback);
    this.obtainSession().setAttribute(CALLBACK_PREFIX + name, listener);
  }

  resolveReference(key: string): Value {
    if (key === 'request') return this.request;
    return key === 'session' ? this.getSession(true) : null;
  }

  getSessionId(): string {
    return this.obtainSession().getId();
  }

  getSessionMutex(): Value {
    const session = this.obtainSession();
    return session.getAttribute('org.springframework.web.util.WebUtils.MUTEX') ?? session;
  }

  override toString(): string {
    return runtime().show(this.request);
  }

  protected updateAccessedSessionAttributes(): void {
    if (this.accessed.size === 0) return;
    this.inSession((session) => {
      for (const [name, value] of this.accessed) {
        if (session.getAttribute(name) === value && typeof value === 'object')
          session.setAttribute(name, value);
      }
    });
    this.accessed.clear();
  }

  private activeRequest(purpose: string): Attributes {
    if (this.isRequestActive()) return this.holder;
    throw new IllegalStateException(`Cannot ${purpose} - request is not active anymore!`);
  }

  private obtainSession(): HttpSession {
    const session = this.getSession(true);
    if (!session) throw new IllegalStateException('No HttpSession');
    return session;
  }

  /** Null if there is no session, or it has been invalidated. */
  private inSession<T>(read: (session: HttpSession) => T): T | null {
    const session = this.getSession(false);
    try {
      return session && read(session);
    } catch (error) {
      if (error instanceof IllegalStateException) return null;
      throw error;
    }
  }
}

export function namesIn(enumeration: Value): string[] {
  return elementsOf(
    callStatic('java.util.Collections', 'list(Enumeration)', enumeration),
  ) as string[];
}

function attributeNames(holder: Attributes): string[] {
  return namesIn(holder.getAttributeNames());
}
