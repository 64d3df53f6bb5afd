import type { JClass } from '../../reflect/class';
import { IllegalStateException } from '../../reflect/exceptions';
import type { JMethod, Value } from '../../reflect/members';
import { runtime } from '../../reflect/runtime';
import { classNamed, classOf } from '../../reflect/values';
import { SimpleTypeConverter } from '../convert/type-converter';
import { FactoryBeanNotInitializedException } from '../errors/creation';

export const CONFIG = 'org.springframework.beans.factory.config.';

/** What the supporting beans need of the factory that makes them. */
export interface OwningFactory {
  getBean(name: string): Value;
  getType(name: string): JClass | null;
  isSingleton(name: string): boolean;
  getTypeConverter(): Converter;
}

export interface Converter {
  convertIfNecessary(value: Value, type: JClass | null): Value;
}

export function converterOf(factory: OwningFactory | null): Converter {
  return factory?.getTypeConverter() ?? new SimpleTypeConverter();
}

/** A FactoryBean that makes its object once, when it is initialised, or else on every request. */
export abstract class AbstractFactoryBean {
  static readonly javaName: string = `${CONFIG}AbstractFactoryBean`;
  singleton = true;
  beanFactory: OwningFactory | null = null;
  beanClassLoader: Value = null;
  private made: { instance: Value } | undefined;
  private early: Value = null;

  abstract getObjectType(): JClass | null;
  protected abstract createInstance(): Value;

  isSingleton(): boolean {
    return this.singleton;
  }

  setBeanFactory(factory: OwningFactory): void {
    this.beanFactory = factory;
  }

  setBeanClassLoader(loader: Value): void {
    this.beanClassLoader = loader;
  }

  afterPropertiesSet(): void {
    if (this.isSingleton()) this.made = { instance: this.createInstance() };
  }

  getObject(): Value {
    if (!this.isSingleton()) return this.createInstance();
    if (this.made) return this.made.instance;
    return (this.early ??= this.standIn());
  }

  destroy(): void {
    if (this.isSingleton()) this.destroyInstance(this.made?.instance ?? null);
  }

  protected getBeanTypeConverter(): Converter {
    return converterOf(this.beanFactory);
  }

  /** For subclasses whose object needs closing. */
  protected destroyInstance(_instance: Value): void {}

  /** For a cycle: a proxy that passes calls on to the object, once there is one. */
  private standIn(): Value {
    const type = this.getObjectType();
    if (!type?.isInterface) {
      throw new FactoryBeanNotInitializedException(
        `${classOf(this).name} does not support circular references`,
      );
    }
    const passOn = (self: Value, method: JMethod, args: readonly Value[]) => {
      if (method.name === 'equals') return self === args[0];
      if (this.made) return method.invoke(this.made.instance, args);
      if (method.name === 'toString')
        return `Early singleton proxy for interfaces [${type.toString()}]`;
      throw new IllegalStateException('Singleton instance not initialized yet');
    };
    const proxy = runtime().subclass({
      name: `jdk.proxy2.$Proxy${runtime().identityHash(this)}`,
      superclass: classNamed('java.lang.Object'),
      interfaces: [type],
      interceptorFor: (method) => (method.name === 'hashCode' ? null : passOn),
    });
    return proxy.declaredConstructors[0]!.newInstance([]);
  }
}
