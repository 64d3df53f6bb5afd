import type { JClass } from '../../reflect/class';
import { IllegalStateException } from '../../reflect/exceptions';
import { runtime } from '../../reflect/runtime';
import { classNamed } from '../../reflect/values';
import { ApplicationContextException } from '../errors/beans';
import type { ApplicationContext } from './application-context';
import { MessageSourceAccessor } from './messages/accessor';

/** A superclass for beans that want their context. */
export abstract class ApplicationObjectSupport {
  static readonly javaName: string = 'org.springframework.context.support.ApplicationObjectSupport';
  #context: ApplicationContext | null = null;

  setApplicationContext(context: ApplicationContext | null): void {
    if (context === null && !this.isContextRequired()) {
      this.#context = null;
    } else if (this.#context === null) {
      const required = this.requiredContextClass();
      if (!required.isInstance(context))
        throw new ApplicationContextException(
          `Invalid application context: needs to be of type [${required.name}]`,
        );
      this.#context = context;
      this.initApplicationContext(context!);
    } else if (this.#context !== context) {
      throw new ApplicationContextException(
        `Cannot reinitialize with different application context: current one is [${runtime().show(this.#context)}], passed-in one is [${runtime().show(context)}]`,
      );
    }
  }

  getApplicationContext(): ApplicationContext | null {
    if (this.#context || !this.isContextRequired()) return this.#context;
    throw new IllegalStateException(
      `ApplicationObjectSupport instance [${runtime().show(this)}] does not run in an ApplicationContext`,
    );
  }

  obtainApplicationContext(): ApplicationContext {
    const context = this.getApplicationContext();
    if (!context) throw new IllegalStateException('No ApplicationContext');
    return context;
  }

  getMessageSourceAccessor(): MessageSourceAccessor | null {
    const context = this.getApplicationContext();
    return context && new MessageSourceAccessor(context);
  }

  isContextRequired(): boolean {
    return false;
  }

  requiredContextClass(): JClass {
    return classNamed('org.springframework.context.ApplicationContext');
  }

  /** A subclass overrides either form. */
  initApplicationContext(context?: ApplicationContext): void {
    if (context) this.initApplicationContext();
  }
}
