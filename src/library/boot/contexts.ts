import { AnnotationConfigApplicationContext } from '../../container/annotation/context';
import { StandardEnvironment } from '../../container/env/environment';
import { GenericWebApplicationContext } from '../../container/web/contexts';
import { StandardServletEnvironment } from '../../container/web/environment';
import { servletContext } from '../../container/web/servlet';
import { AnnotationConfigUtils } from '../../container/annotation/processors';
import type { GenericApplicationContext } from '../../container/context/generic-context';
import { perRun, runtime } from '../../reflect/runtime';
import { tracer } from '../../trace/tracer';
import { BOOT } from './names';
import type { WebType } from './web';

const CONTEXT = `${BOOT}web.server.servlet.context.`;

/** A web server asks for these as it starts, so they are made before the other singletons. */
const SERVER_BEANS = [
  `${BOOT}web.servlet.ServletContextInitializer`,
  ...['jakarta', 'javax'].flatMap((root) => [`${root}.servlet.Servlet`, `${root}.servlet.Filter`]),
];

export class AnnotationConfigServletWebServerApplicationContext extends GenericWebApplicationContext {
  static override readonly javaName: string = `${CONTEXT}AnnotationConfigServletWebServerApplicationContext`;

  constructor() {
    super(servletContext());
    AnnotationConfigUtils.registerAnnotationConfigProcessors(this);
  }

  getWebServer(): unknown {
    return runtime().unknownValue(runtime().findClass(`${BOOT}web.server.WebServer`) ?? undefined);
  }

  protected override onRefresh(): void {
    const message =
      'No web server is started. Its port is taken to be free, and its handlers to be mapped without a clash.';
    tracer().assume({ kind: 'call', subject: 'web server', message });
    servletContext().setAttribute(
      'org.springframework.web.context.WebApplicationContext.ROOT',
      this,
    );
    for (const type of SERVER_BEANS.flatMap((name) => runtime().findClass(name) ?? [])) {
      for (const name of this.getBeanNamesForType(type, true, false))
        if (!name.startsWith('scopedTarget.')) this.getBean(name);
    }
  }
}

/** The kind of each Boot application, by its environment. Undefined where the files do not tell. */
export const webTypes = perRun(() => new Map<StandardEnvironment, WebType | undefined>());

export function environmentFor(type: WebType | undefined): StandardEnvironment {
  return type === 'SERVLET' ? new StandardServletEnvironment() : new StandardEnvironment();
}

export function contextFor(type: WebType | undefined): GenericApplicationContext {
  return type === 'SERVLET'
    ? new AnnotationConfigServletWebServerApplicationContext()
    : new AnnotationConfigApplicationContext();
}
