import type { ApplicationContext } from '../../container/context/application-context';
import { ContextClosedEvent, ApplicationListener } from '../../container/context/events';
import { implementing } from '../../container/infrastructure/objects';
import type { ResourceLoader } from '../../container/io/resource-loader';
import { JClass } from '../../reflect/class';
import { IllegalStateException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { SpringApplication } from './application';
import { BOOT, SPRING } from './names';
import type { Initializer } from './options';
import type { EnumValue } from './support';

type Options = SpringApplication;

export class SpringApplicationBuilder {
  static readonly javaName: string = `${BOOT}builder.SpringApplicationBuilder`;
  private readonly app: SpringApplication;
  private parentBuilder: SpringApplicationBuilder | null = null;
  private started: ApplicationContext | null = null;

  constructor(...given: (ResourceLoader | null | readonly JClass[])[]) {
    this.app = new SpringApplication(...given);
  }

  application(): SpringApplication {
    return this.app;
  }

  context(): ApplicationContext | null {
    return this.started;
  }

  /** A parent is started first, and only once. */
  build(args: readonly string[] = []): SpringApplication {
    if (this.parentBuilder) this.below(this.parentBuilder.run(args));
    this.parentBuilder = null;
    return this.app;
  }

  run(args: readonly string[]): ApplicationContext {
    const parent = this.parentBuilder;
    this.started ??= this.build(args).run(args);
    this.parentBuilder = parent;
    return this.started;
  }

  child(sources: readonly JClass[]): SpringApplicationBuilder {
    const child = new SpringApplicationBuilder(sources);
    child.inherit(this);
    child.parentBuilder = this;
    this.app.webType = 'NONE';
    return child;
  }

  parent(given: readonly JClass[] | ApplicationContext): this {
    if (!Array.isArray(given)) return this.below(given as ApplicationContext);
    if (!this.parentBuilder) {
      this.parentBuilder = new SpringApplicationBuilder([]).web(false);
      this.parentBuilder.inherit(this);
    }
    this.parentBuilder.sources(given);
    return this;
  }

  sibling(sources: readonly JClass[], args: readonly string[] = []): SpringApplicationBuilder {
    const parent = this.parentBuilder;
    if (!parent) {
      throw new IllegalStateException(
        'No parent defined yet (please use the other overloaded parent methods to set one)',
      );
    }
    this.run(args);
    return parent.child(sources);
  }

  sources(sources: readonly JClass[]): this {
    this.app.addPrimarySources(sources.filter((each) => each instanceof JClass));
    return this;
  }

  web(type: EnumValue | boolean): this {
    if (typeof type === 'boolean') this.app.setWebEnvironment(type);
    else this.app.setWebApplicationType(type);
    return this;
  }

  /** A map, or texts such as `key=value`. */
  properties(given: readonly string[] | Map<string, Value>): this {
    const entries = given instanceof Map ? [...given] : given.map(keyAndValue);
    for (const [key, value] of entries) this.app.defaultProperties.set(key, value);
    this.parentBuilder?.properties(given);
    return this;
  }

  profiles(profiles: readonly string[]): this {
    return this.set('additionalProfiles', new Set([...this.app.additionalProfiles, ...profiles]));
  }

  initializers(initializers: readonly Initializer[]): this {
    this.app.addInitializers(initializers);
    return this;
  }

  listeners(listeners: readonly ApplicationListener[]): this {
    this.app.addListeners(listeners);
    return this;
  }

  readonly main = this.setter('mainApplicationClass');
  readonly banner = this.setter('banner');
  readonly bannerMode = this.setter('bannerMode');
  readonly headless = this.setter('headless');
  readonly logStartupInfo = this.setter('logStartupInfo');
  readonly registerShutdownHook = this.setter('registerShutdownHook');
  readonly addCommandLineProperties = this.setter('addCommandLineProperties');
  readonly setAddConversionService = this.setter('addConversionService');
  readonly lazyInitialization = this.setter('lazyInitialization');
  readonly allowCircularReferences = this.setter('allowCircularReferences');
  readonly beanNameGenerator = this.setter('beanNameGenerator');
  readonly environment = this.setter('environment');
  readonly environmentPrefix = this.setter('environmentPrefix');
  readonly resourceLoader = this.setter('resourceLoader');
  readonly contextFactory = this.setter('applicationContextFactory');
  readonly applicationStartup = this.setter('applicationStartup');

  private setter<K extends keyof Options>(key: K) {
    return (value: Options[K]) => this.set(key, value);
  }

  private set<K extends keyof Options>(key: K, value: Options[K]): this {
    this.app[key] = value;
    return this;
  }

  private inherit({ app }: SpringApplicationBuilder): void {
    this.properties(app.defaultProperties).profiles([...app.additionalProfiles]);
    this.app.environment = app.environment;
  }

  /** A child is closed when its parent is. */
  private below(parent: ApplicationContext): this {
    const initialize = (child: ApplicationContext) => {
      child.setParent(parent);
      const onApplicationEvent: ApplicationListener['onApplicationEvent'] = (event) => {
        if (event instanceof ContextClosedEvent && event.source === parent && child.active)
          child.close();
      };
      parent.addApplicationListener(implementing(ApplicationListener, { onApplicationEvent }));
    };
    return this.initializers([
      implementing(`${SPRING}context.ApplicationContextInitializer`, { initialize }),
    ]);
  }
}

function keyAndValue(text: string): [string, string] {
  const [, key = text, value = ''] = /^([^=:]+)[=:](.*)$/s.exec(text) ?? [];
  return [key, value];
}
