import type { JClass } from '../../reflect/class';
import type { Value } from '../../reflect/members';
import { ResolvableType } from '../../reflect/resolvable-type';
import { perRun, runtime } from '../../reflect/runtime';
import type { BeanDefinition } from './bean-definition';
import { ChildBeanDefinition, GenericBeanDefinition, RootBeanDefinition } from './kinds';
import { RuntimeBeanReference } from './values';

type Supplier = { get(): Value };

/** As a property's value: fill this property by type. */
export class AutowiredPropertyMarker {
  static readonly javaName: string =
    'org.springframework.beans.factory.config.AutowiredPropertyMarker';
  private static readonly instance = perRun(() => new AutowiredPropertyMarker());

  static get INSTANCE(): AutowiredPropertyMarker {
    return AutowiredPropertyMarker.instance();
  }

  toString(): string {
    return '(autowired)';
  }
}

export class BeanDefinitionBuilder {
  static readonly javaName: string =
    'org.springframework.beans.factory.support.BeanDefinitionBuilder';
  private nextArgument = 0;

  private constructor(private readonly definition: BeanDefinition) {}

  static genericBeanDefinition(
    type: JClass | string | null = null,
    supplier: Supplier | null = null,
  ): BeanDefinitionBuilder {
    const definition = new GenericBeanDefinition();
    if (typeof type === 'string') definition.beanClassName = type;
    else definition.setBeanClass(type);
    definition.instanceSupplier = supplier;
    return new BeanDefinitionBuilder(definition);
  }

  /** `maker` is a static factory method's name, or a supplier of the instance. */
  static rootBeanDefinition(
    type: JClass | ResolvableType | string,
    maker: string | Supplier | null = null,
  ): BeanDefinitionBuilder {
    const definition = new RootBeanDefinition(type instanceof ResolvableType ? null : type);
    if (type instanceof ResolvableType) definition.setTargetType(type);
    if (typeof maker === 'string') definition.factoryMethodName = maker;
    else definition.instanceSupplier = maker;
    return new BeanDefinitionBuilder(definition);
  }

  static childBeanDefinition(parentName: string): BeanDefinitionBuilder {
    return new BeanDefinitionBuilder(new ChildBeanDefinition(parentName));
  }

  getRawBeanDefinition(): BeanDefinition {
    return this.definition;
  }

  getBeanDefinition(): BeanDefinition {
    this.definition.validate();
    return this.definition;
  }

  setParentName(name: string): this {
    this.definition.setParentName(name);
    return this;
  }

  setFactoryMethod(factoryMethodName: string): this {
    return this.with({ factoryMethodName });
  }

  setFactoryMethodOnBean(factoryMethodName: string, factoryBeanName: string): this {
    return this.with({ factoryMethodName, factoryBeanName });
  }

  addConstructorArgValue(value: Value): this {
    const index = this.nextArgument++;
    this.definition.constructorArgumentValues.addIndexedArgumentValue(index, value);
    return this;
  }

  addConstructorArgReference(beanName: string): this {
    return this.addConstructorArgValue(reference(beanName));
  }

  addPropertyValue(name: string, value: Value): this {
    this.definition.propertyValues.add(name, value);
    return this;
  }

  addPropertyReference(name: string, beanName: string): this {
    return this.addPropertyValue(name, reference(beanName));
  }

  addAutowiredProperty(name: string): this {
    return this.addPropertyValue(name, AutowiredPropertyMarker.INSTANCE);
  }

  setInitMethodName(initMethodName: string | null): this {
    return this.with({ initMethodName });
  }

  setDestroyMethodName(destroyMethodName: string | null): this {
    return this.with({ destroyMethodName });
  }

  setScope(scope: string | null): this {
    return this.with({ scope });
  }

  setAbstract(abstract: boolean): this {
    return this.with({ abstract });
  }

  setLazyInit(lazyInit: boolean): this {
    return this.with({ lazyInit });
  }

  setAutowireMode(autowireMode: number): this {
    return this.with({ autowireMode });
  }

  setDependencyCheck(dependencyCheck: number): this {
    return this.with({ dependencyCheck });
  }

  addDependsOn(beanName: string): this {
    return this.with({ dependsOn: [...(this.definition.dependsOn ?? []), beanName] });
  }

  setPrimary(primary: boolean): this {
    return this.with({ primary });
  }

  setFallback(fallback: boolean): this {
    return this.with({ fallback });
  }

  setRole(role: number): this {
    return this.with({ role });
  }

  setSynthetic(synthetic: boolean): this {
    return this.with({ synthetic });
  }

  applyCustomizers(customizers: readonly { customize(definition: BeanDefinition): void }[]): this {
    for (const customizer of customizers) customizer.customize(this.definition);
    return this;
  }

  private with(values: Partial<BeanDefinition>): this {
    Object.assign(this.definition, values);
    return this;
  }
}

function reference(beanName: string): RuntimeBeanReference {
  return new RuntimeBeanReference(beanName).locatedAt(runtime().position());
}
