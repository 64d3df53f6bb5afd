import { IllegalStateException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import type { ProgramFile } from '../../reflect/runtime';
import { isA } from '../../reflect/values';
import type { BeanPostProcessor } from '../api/processors';
import type { Resource } from '../api/resource';
import { StandardEnvironment } from '../env/environment';
import type { MutablePropertySources } from '../env/mutable-property-sources';
import { EnumerablePropertySource, StubPropertySource } from '../env/property-sources';
import { AntPathMatcher } from '../io/ant-path-matcher';
import { isProgramComplete } from '../io/files';
import { call } from '../io/jdk';
import { applyRelativePath } from '../io/paths';
import { ClassPathResource } from '../io/resources';
import { deployment, ServletConfig } from './deployment';
import { usable } from './registration';
import { namesIn } from './request-attributes';
import type { ServletContext } from './servlet';
import { webFiles } from './web-root';

const WEB = 'org.springframework.web.context.';
const SUPPORT = `${WEB}support.`;
const CONFIG_PARAMETERS = 'servletConfigInitParams';
const CONTEXT_PARAMETERS = 'servletContextInitParams';

export class ServletContextPropertySource extends EnumerablePropertySource<
  Pick<ServletContext, 'getInitParameter' | 'getInitParameterNames'>
> {
  static override readonly javaName: string = `${SUPPORT}ServletContextPropertySource`;

  getProperty(name: string): string | null {
    return this.source.getInitParameter(name);
  }

  getPropertyNames(): string[] {
    return namesIn(this.source.getInitParameterNames());
  }
}

export class ServletConfigPropertySource extends ServletContextPropertySource {
  static override readonly javaName: string = `${SUPPORT}ServletConfigPropertySource`;
}

export class StandardServletEnvironment extends StandardEnvironment {
  static override readonly javaName: string = `${SUPPORT}StandardServletEnvironment`;

  override customizePropertySources(sources: MutablePropertySources): void {
    sources.addLast(new StubPropertySource(CONFIG_PARAMETERS));
    sources.addLast(new StubPropertySource(CONTEXT_PARAMETERS));
    super.customizePropertySources(sources);
  }

  initPropertySources(context: ServletContext | null, config: Value = null): void {
    const sources = this.getPropertySources();
    if (
      config instanceof ServletConfig &&
      sources.get(CONFIG_PARAMETERS) instanceof StubPropertySource
    )
      sources.replace(
        CONFIG_PARAMETERS,
        new ServletConfigPropertySource(CONFIG_PARAMETERS, config),
      );
    if (context && sources.get(CONTEXT_PARAMETERS) instanceof StubPropertySource)
      sources.replace(
        CONTEXT_PARAMETERS,
        new ServletContextPropertySource(CONTEXT_PARAMETERS, usable(context)),
      );
  }
}

export class ServletContextAwareProcessor implements BeanPostProcessor {
  static readonly javaName: string = `${SUPPORT}ServletContextAwareProcessor`;

  constructor(
    readonly servletContext: Value = null,
    readonly servletConfig: Value = null,
  ) {}

  postProcessBeforeInitialization(bean: Value): Value {
    if (this.servletContext && isA(bean, `${WEB}ServletContextAware`))
      call(bean, 'setServletContext(ServletContext)', this.servletContext);
    if (this.servletConfig && isA(bean, `${WEB}ServletConfigAware`))
      call(bean, 'setServletConfig(ServletConfig)', this.servletConfig);
    return bean;
  }

  postProcessAfterInitialization(bean: Value): Value {
    return bean;
  }
}

/** A file under the web application's root, which is `webapp` in a Maven or Gradle project. */
export class ServletContextResource extends ClassPathResource {
  static override readonly javaName: string = `${SUPPORT}ServletContextResource`;

  constructor(
    readonly servletContext: ServletContext | null,
    path: string,
  ) {
    if (!servletContext) throw new IllegalStateException('No ServletContext available');
    super(path);
  }

  getPath(): string {
    return `/${this.path}`;
  }

  override getDescription(): string {
    return `ServletContext resource [${this.getPath()}]`;
  }

  override createRelative(path: string): Resource {
    return new ServletContextResource(this.servletContext, applyRelativePath(this.path, path));
  }

  protected override find(): ProgramFile | undefined {
    // Where the root is known, a configuration file that is only on the class path is not in it.
    const isSure =
      isProgramComplete() &&
      deployment().root !== undefined &&
      /\.(xml|properties)$/.test(this.path);
    return webFiles().get(this.path) ?? (isSure ? undefined : super.find());
  }

  protected override whyMissing(): string {
    return `Could not open ${this.getDescription()}`;
  }
}

/** What a pattern with no prefix matches under the web application's root; null if nothing does. */
export function webResources(context: ServletContext | null, location: string): Resource[] | null {
  const matcher = new AntPathMatcher();
  if (!context || location.includes(':') || !matcher.isPattern(location)) return null;
  const pattern = location.replace(/^\/+/, '');
  const paths = [...webFiles().keys()].filter((path) => matcher.match(pattern, path)).sort();
  return paths.length > 0 ? paths.map((path) => new ServletContextResource(context, path)) : null;
}
