import type { ApplicationContext } from '../../../container/context/application-context';
import { ApplicationObjectSupport } from '../../../container/context/object-support';
import { servletContext } from '../../../container/web/servlet';
import type { Value } from '../../../reflect/members';

/** What the program's own controllers, views and handler mappings inherit from Spring MVC's. */
export abstract class WebApplicationObjectSupport extends ApplicationObjectSupport {
  static override readonly javaName: string =
    'org.springframework.web.context.support.WebApplicationObjectSupport';
  static readonly isPartial = true;
  #servletContext: Value = null;

  setServletContext(context: Value): void {
    if (context === this.#servletContext) return;
    this.#servletContext = context;
    this.initServletContext(context);
  }

  getServletContext(): Value {
    return this.#servletContext ?? servletContext();
  }

  getWebApplicationContext(): ApplicationContext | null {
    return this.getApplicationContext();
  }

  initServletContext(_context: Value): void {}
}
