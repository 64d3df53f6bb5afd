import type { DefaultListableBeanFactory } from '../container/factory/bean-factory';
import { assumeWebContext } from '../container/web/registration';
import {
  RequestContextHolder,
  ServletRequestAttributes,
} from '../container/web/request-attributes';
import { Client } from '../container/web/servlet';
import { EngineLimit } from '../trace/limit';

/** The console's one visitor to the application, with at most one request and one session at a time. */
export class WebVisit {
  private readonly client = new Client();
  private request: ServletRequestAttributes | null = null;

  /** Binds the open request, if there is one, to this thread again. */
  resume(): void {
    if (this.request) RequestContextHolder.setRequestAttributes(this.request);
  }

  startRequest(factory: DefaultListableBeanFactory): void {
    assumeWebContext(
      factory,
      'This is not a web context. The request and session scopes were added to it for the console.',
    );
    if (this.request) this.endRequest();
    this.request = new ServletRequestAttributes(this.client.newRequest());
    this.resume();
  }

  endRequest(): void {
    const { request } = this;
    if (!request) throw new EngineLimit('No request is open.');
    this.request = null;
    RequestContextHolder.resetRequestAttributes();
    request.requestCompleted();
  }

  /** A session is only ever reached through a request, so one is started if none is open. */
  startSession(factory: DefaultListableBeanFactory): void {
    this.client.getSession(false)?.invalidate();
    if (!this.request) this.startRequest(factory);
    this.client.getSession(true);
  }

  endSession(): void {
    const session = this.client.getSession(false);
    if (!session) throw new EngineLimit('No session is open.');
    session.invalidate();
  }
}
