import { IllegalArgumentException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import type { ObjectFactory, Runnable, Scope } from '../api/lifecycle';
import { leftScope } from '../scope/stores';
import {
  RequestContextHolder,
  requestNumber,
  SCOPE_REQUEST,
  SCOPE_SESSION,
} from './request-attributes';
import type { ServletContext } from './servlet';

const WEB = 'org.springframework.web.context.';

const current = () => RequestContextHolder.currentRequestAttributes();

/** Keeps beans as attributes of the thread's current request, or of its session. */
export abstract class AbstractRequestAttributesScope implements Scope {
  static readonly javaName: string = `${WEB}request.AbstractRequestAttributesScope`;

  protected abstract getScope(): number;

  get(name: string, factory: ObjectFactory): Value {
    const attributes = current();
    const known = attributes.getAttribute(name, this.getScope());
    if (known != null) return known;
    const made = factory.getObject();
    attributes.setAttribute(name, made, this.getScope());
    return attributes.getAttribute(name, this.getScope()) ?? made;
  }

  remove(name: string): Value {
    const bean = current().getAttribute(name, this.getScope());
    if (bean != null) current().removeAttribute(name, this.getScope());
    leftScope(bean);
    return bean;
  }

  registerDestructionCallback(name: string, callback: Runnable): void {
    current().registerDestructionCallback(name, callback, this.getScope());
  }

  resolveContextualObject(key: string): Value {
    return current().resolveReference(key);
  }
}

export class RequestScope extends AbstractRequestAttributesScope {
  static override readonly javaName: string = `${WEB}request.RequestScope`;

  getConversationId(): null {
    return null;
  }

  storeId(): string {
    return String(requestNumber(current()));
  }

  protected getScope(): number {
    return SCOPE_REQUEST;
  }
}

export class SessionScope extends AbstractRequestAttributesScope {
  static override readonly javaName: string = `${WEB}request.SessionScope`;

  /** Asking for the lock makes the session, before any bean is made for it. */
  override get(name: string, factory: ObjectFactory): Value {
    current().getSessionMutex();
    return super.get(name, factory);
  }

  override remove(name: string): Value {
    current().getSessionMutex();
    return super.remove(name);
  }

  getConversationId(): string {
    return current().getSessionId();
  }

  protected getScope(): number {
    return SCOPE_SESSION;
  }
}

export class ServletContextScope implements Scope {
  static readonly javaName: string = `${WEB}support.ServletContextScope`;
  private readonly callbacks = new Map<string, Runnable>();

  constructor(private readonly servletContext: ServletContext) {
    if (!servletContext) throw new IllegalArgumentException('ServletContext must not be null');
  }

  get(name: string, factory: ObjectFactory): Value {
    const known = this.servletContext.getAttribute(name);
    if (known != null) return known;
    const made = factory.getObject();
    this.servletContext.setAttribute(name, made);
    return made;
  }

  remove(name: string): Value {
    const bean = this.servletContext.getAttribute(name);
    if (bean == null) return null;
    this.callbacks.delete(name);
    this.servletContext.removeAttribute(name);
    leftScope(bean);
    return bean;
  }

  registerDestructionCallback(name: string, callback: Runnable): void {
    this.callbacks.set(name, callback);
  }

  resolveContextualObject(): null {
    return null;
  }

  storeId(): string {
    return 'application';
  }

  destroy(): void {
    for (const callback of this.callbacks.values()) callback.run();
    this.callbacks.clear();
  }
}
