import type { Throwable } from '../../reflect/throwable';
import { withFault } from '../../trace/faults';
import type { SourcePosition } from '../../trace/position';
import { type Mend } from '../../trace/trace';
import { tracer } from '../../trace/tracer';
import type { Resource } from '../api/resource';
import type { BeanDefinitionRegistry } from '../definition/registry';
import type { XmlElement, XmlName } from './document/tree';
import { BeanDefinitionParsingException } from './errors';
import type { XmlBeanDefinitionReader } from './reader';

/** What reading needs of the environment. */
export interface ReaderEnvironment {
  resolvePlaceholders(text: string): string;
  resolveRequiredPlaceholders(text: string): string;
  getActiveProfiles(): readonly string[];
  getDefaultProfiles(): readonly string[];
}

/** The file being read, and where its definitions go. */
export interface ReaderContext {
  readonly resource: Resource;
  readonly registry: BeanDefinitionRegistry;
  readonly environment: ReaderEnvironment;
  readonly reader: XmlBeanDefinitionReader;
}

/** The `default-*` attributes that hold inside one `<beans>` element. */
export interface Defaults {
  lazyInit: boolean;
  merge: boolean;
  autowire: string;
  dependencyCheck: string;
  autowireCandidates: string | null;
  initMethod: string | null;
  destroyMethod: string | null;
}

/** The attribute's value, unless it is absent or says `default`. */
export function explicit(element: XmlElement, name: string): string | undefined {
  const value = element.get(name).trim();
  return value === '' || value === 'default' ? undefined : value;
}

export function flag(element: XmlElement, name: string, otherwise = false): boolean {
  const value = explicit(element, name);
  return value === undefined ? otherwise : value === 'true';
}

/** The state of reading one `<beans>` element. */
export class ParserContext implements ReaderContext {
  readonly resource: Resource;
  readonly registry: BeanDefinitionRegistry;
  readonly environment: ReaderEnvironment;
  readonly reader: XmlBeanDefinitionReader;
  readonly defaults: Defaults;
  /** Names may repeat across `<beans>` elements, where the later one overrides, but not in one. */
  readonly usedNames = new Map<string, SourcePosition>();
  private readonly state: string[] = [];

  constructor(outer: ReaderContext, beans: XmlElement) {
    this.resource = outer.resource;
    this.registry = outer.registry;
    this.environment = outer.environment;
    this.reader = outer.reader;
    const inherited = outer instanceof ParserContext ? outer.defaults : undefined;
    const text = (name: string) => beans.attribute(`default-${name}`)?.value;
    this.defaults = {
      lazyInit: flag(beans, 'default-lazy-init', inherited?.lazyInit),
      merge: flag(beans, 'default-merge', inherited?.merge),
      autowire: explicit(beans, 'default-autowire') ?? inherited?.autowire ?? 'no',
      dependencyCheck: text('dependency-check') ?? inherited?.dependencyCheck ?? 'none',
      autowireCandidates: text('autowire-candidates') ?? inherited?.autowireCandidates ?? null,
      initMethod: text('init-method') ?? inherited?.initMethod ?? null,
      destroyMethod: text('destroy-method') ?? inherited?.destroyMethod ?? null,
    };
  }

  /** Runs `body` with `entry`, such as `Bean 'orders'`, named in the problems that it reports. */
  within<T>(entry: string, body: () => T): T {
    this.state.push(entry);
    try {
      return body();
    } finally {
      this.state.pop();
    }
  }

  /** A problem inside a definition, which says what was being read. */
  error(message: string, node: XmlName, cause: Throwable | null = null): Throwable {
    return this.exception(message, node.at, this.state, cause);
  }

  /** As `error`, where it is clear what might put it right. */
  mendable(problem: string, node: XmlName, mends: Mend[]): Throwable {
    return withFault(this.error(problem, node), { kind: 'refused', problem, mends });
  }

  /** A problem of the file, or one that a namespace handler finds. */
  fileError(message: string, node: XmlName, cause: Throwable | null = null): Throwable {
    return this.exception(message, node.at, null, cause);
  }

  private exception(
    message: string,
    at: SourcePosition,
    state: string[] | null,
    cause: Throwable | null,
  ): Throwable {
    const resource = this.resource.getDescription();
    const error = new BeanDefinitionParsingException(message, resource, state, cause);
    tracer().threw(error, at);
    return error;
  }
}
