import type { JClass } from '../../reflect/class';
import { IllegalArgumentException, UnsupportedOperationException } from '../../reflect/exceptions';
import type { JMethod, Value } from '../../reflect/members';
import { runtime } from '../../reflect/runtime';
import { erase } from '../../reflect/types';
import { classNamed } from '../../reflect/values';
import { BeansException } from '../errors/beans';
import type { BeanLookups } from '../factory/lookups';
import { AbstractFactoryBean, CONFIG, type OwningFactory } from './abstract-factory-bean';

// FactoryBeans whose product looks other beans up each time that it is called.

export class TargetBeanObjectFactory {
  static readonly javaName: string = `${CONFIG}ObjectFactoryCreatingFactoryBean$TargetBeanObjectFactory`;

  constructor(
    private readonly factory: OwningFactory,
    private readonly name: string,
  ) {}

  getObject(): Value {
    return this.factory.getBean(this.name);
  }
}

export class TargetBeanProvider extends TargetBeanObjectFactory {
  static override readonly javaName: string = `${CONFIG}ProviderCreatingFactoryBean$TargetBeanProvider`;

  get(): Value {
    return this.getObject();
  }
}

export class ObjectFactoryCreatingFactoryBean extends AbstractFactoryBean {
  static override readonly javaName: string = `${CONFIG}ObjectFactoryCreatingFactoryBean`;
  targetBeanName = '';

  override afterPropertiesSet(): void {
    if (!this.targetBeanName?.trim())
      throw new IllegalArgumentException("Property 'targetBeanName' is required");
    super.afterPropertiesSet();
  }

  getObjectType(): JClass {
    return classNamed('org.springframework.beans.factory.ObjectFactory');
  }

  protected createInstance(): Value {
    return new TargetBeanObjectFactory(this.beanFactory!, this.targetBeanName);
  }
}

export class ProviderCreatingFactoryBean extends ObjectFactoryCreatingFactoryBean {
  static override readonly javaName: string = `${CONFIG}ProviderCreatingFactoryBean`;

  override getObjectType(): JClass {
    return classNamed('jakarta.inject.Provider');
  }

  protected override createInstance(): Value {
    return new TargetBeanProvider(this.beanFactory!, this.targetBeanName);
  }
}

/** Implements an interface whose methods take a bean's name, or nothing, and return that bean. */
export class ServiceLocatorFactoryBean {
  static readonly javaName: string = `${CONFIG}ServiceLocatorFactoryBean`;
  serviceLocatorInterface: JClass | null = null;
  serviceLocatorExceptionClass: JClass | null = null;
  serviceMappings: ReadonlyMap<Value, Value> | null = null;
  private factory: BeanLookups | null = null;
  private proxy: Value = null;

  setBeanFactory(factory: BeanLookups): void {
    this.factory = factory;
  }

  afterPropertiesSet(): void {
    const type = this.serviceLocatorInterface;
    if (!type) throw new IllegalArgumentException("Property 'serviceLocatorInterface' is required");
    const proxyClass = runtime().subclass({
      name: `jdk.proxy2.$Proxy${runtime().identityHash(this)}`,
      superclass: classNamed('java.lang.Object'),
      interfaces: [type],
      interceptorFor: (method) => {
        if (method.name === 'toString') return () => `Service locator: ${type.toString()}`;
        if (method.declaringClass.name === 'java.lang.Object') return null;
        return (_, called, args) => this.locate(called, args);
      },
    });
    this.proxy = runtime().allocate(proxyClass);
  }

  getObject(): Value {
    return this.proxy;
  }

  getObjectType(): JClass | null {
    return this.serviceLocatorInterface;
  }

  isSingleton(): boolean {
    return true;
  }

  private locate(method: JMethod, args: readonly Value[]): Value {
    const type = erase(method.returnType);
    if (args.length > 1 || type.name === 'void') {
      throw new UnsupportedOperationException(
        `May only call methods with signature '<type> xxx()' or '<type> xxx(<idtype> id)' on factory interface, but tried to call: ${method.toString()}`,
      );
    }
    const id = args[0] == null ? '' : runtime().show(args[0]);
    const name = (this.serviceMappings?.get(id) as string | undefined) ?? id;
    try {
      return name === '' ? this.factory!.getBean(type) : this.factory!.getBean(name, type);
    } catch (error) {
      throw error instanceof BeansException ? this.translated(error) : error;
    }
  }

  private translated(error: BeansException): Value {
    const constructors = this.serviceLocatorExceptionClass?.declaredConstructors ?? [];
    const shapes = [
      ['String,Throwable', [error.getMessage(), error]],
      ['Throwable', [error]],
      ['String', [error.getMessage()]],
    ] as const;
    for (const [shape, args] of shapes) {
      const fitting = constructors.find(
        ({ parameterTypes }) => parameterTypes.map((type) => type.simpleName).join() === shape,
      );
      if (fitting) return fitting.newInstance(args);
    }
    return error;
  }
}
