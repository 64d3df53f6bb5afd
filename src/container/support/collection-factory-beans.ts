import type { JClass } from '../../reflect/class';
import { IllegalArgumentException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { ResolvableType } from '../../reflect/resolvable-type';
import { classNamed, collectionOf, mapOf } from '../../reflect/values';
import { PropertiesLoaderSupport } from '../env/properties-loader';
import { BeanInstantiationException } from '../errors/beans';
import { AbstractFactoryBean, CONFIG } from './abstract-factory-bean';

// The FactoryBeans behind `<util:list>`, `<util:set>`, `<util:map>` and `<util:properties>`.

type Kind = 'List' | 'Set' | 'Map';

abstract class CollectionFactoryBean extends AbstractFactoryBean {
  protected abstract readonly kind: Kind;
  protected targetClass: JClass | null = null;

  getObjectType(): JClass {
    return classNamed(`java.util.${this.kind}`);
  }

  protected chooseClass(type: JClass | null): void {
    const wanted = `java.util.${this.kind}`;
    if (type && !type.isSubtypeOf(wanted) && !type.hasUnknownAncestry) {
      throw new IllegalArgumentException(`'target${this.kind}Class' must implement [${wanted}]`);
    }
    // A class that nobody has seen cannot be filled, so the usual one stands in for it.
    this.targetClass = type?.hasUnknownAncestry ? null : type;
  }

  protected concreteClass(usual: string): JClass | string {
    const type = this.targetClass;
    if (type?.isInterface)
      throw new BeanInstantiationException(type, 'Specified class is an interface');
    return type ?? usual;
  }

  protected required<T>(source: T | null): T {
    if (source === null) throw new IllegalArgumentException(`'source${this.kind}' is required`);
    return source;
  }

  /** As the type argument at `index` that the target class fixes, if it does. */
  protected converted(value: Value, index: number): Value {
    const generics = ResolvableType.forClass(this.targetClass)
      .as(this.getObjectType())
      .getGenerics();
    const type = generics[index]?.resolve();
    return type ? this.getBeanTypeConverter().convertIfNecessary(value, type) : value;
  }

  protected collect(source: Iterable<Value> | null, usual: string): Value {
    const elements = [...this.required(source)].map((element) => this.converted(element, 0));
    return collectionOf(this.concreteClass(usual), elements);
  }
}

export class ListFactoryBean extends CollectionFactoryBean {
  static override readonly javaName: string = `${CONFIG}ListFactoryBean`;
  protected readonly kind = 'List';
  sourceList: Iterable<Value> | null = null;

  setTargetListClass(type: JClass | null): void {
    this.chooseClass(type);
  }

  protected createInstance(): Value {
    return this.collect(this.sourceList, 'java.util.ArrayList');
  }
}

export class SetFactoryBean extends CollectionFactoryBean {
  static override readonly javaName: string = `${CONFIG}SetFactoryBean`;
  protected readonly kind = 'Set';
  sourceSet: Iterable<Value> | null = null;

  setTargetSetClass(type: JClass | null): void {
    this.chooseClass(type);
  }

  protected createInstance(): Value {
    return this.collect(this.sourceSet, 'java.util.LinkedHashSet');
  }
}

export class MapFactoryBean extends CollectionFactoryBean {
  static override readonly javaName: string = `${CONFIG}MapFactoryBean`;
  protected readonly kind = 'Map';
  sourceMap: ReadonlyMap<Value, Value> | null = null;

  setTargetMapClass(type: JClass | null): void {
    this.chooseClass(type);
  }

  protected createInstance(): Value {
    const entries = [...this.required(this.sourceMap)].map(
      ([key, value]) => [this.converted(key, 0), this.converted(value, 1)] as const,
    );
    return mapOf(this.concreteClass('java.util.LinkedHashMap'), entries);
  }
}

export class PropertiesFactoryBean extends PropertiesLoaderSupport {
  static override readonly javaName: string = `${CONFIG}PropertiesFactoryBean`;
  singleton = true;
  private instance: Value = null;

  isSingleton(): boolean {
    return this.singleton;
  }

  afterPropertiesSet(): void {
    if (this.singleton) this.instance = this.createProperties();
  }

  getObject(): Value {
    return this.singleton ? this.instance : this.createProperties();
  }

  getObjectType(): JClass {
    return classNamed('java.util.Properties');
  }

  protected createProperties(): Value {
    return mapOf(this.getObjectType(), this.mergeProperties());
  }
}
