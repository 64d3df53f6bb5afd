import type { JClass } from '../../../reflect/class';
import type { Value } from '../../../reflect/members';
import { ResolvableType } from '../../../reflect/resolvable-type';
import { runtime } from '../../../reflect/runtime';
import {
  classNamed,
  classOf,
  collectionOf,
  identityHex,
  isA,
  mapOf,
} from '../../../reflect/values';
import type { SourcePosition } from '../../../trace/position';
import type { InjectionPoint } from '../../../trace/steps';
import { thrownAt } from '../../../trace/tracer';
import { FactoryBean } from '../../api/lifecycle';
import type { SimpleTypeConverter } from '../../convert/type-converter';
import { BeanDefinition, BeanDefinitionHolder } from '../../definition/bean-definition';
import {
  ManagedArray,
  ManagedCollection,
  ManagedMap,
  ManagedProperties,
  ManagedSet,
} from '../../definition/managed';
import {
  RuntimeBeanNameReference,
  RuntimeBeanReference,
  TypedStringValue,
} from '../../definition/values';
import { BeansException } from '../../errors/beans';
import { BeanCreationException } from '../../errors/creation';
import { BeanDefinitionStoreException } from '../../errors/store';
import { markLookup } from '../../faults/marks';
import { orNull } from '../null-bean';
import type { Parts } from '../parts';
import { goesPast } from '../run-on';
import { creationFailure } from './failure';

/** Where a value goes. */
export interface Site {
  point: InjectionPoint;
  at: SourcePosition | undefined;
  /** As Spring's messages put it, such as `bean property 'x' with key [0]`. */
  what: string;
}

/** Turns what a definition says into objects: references, inner beans, collections and text. */
export class ValueResolver {
  constructor(
    private readonly parts: Parts,
    private readonly name: string,
    private readonly definition: BeanDefinition,
    private readonly converter: SimpleTypeConverter,
  ) {}

  resolve(site: Site, value: Value): Value {
    if (value instanceof RuntimeBeanReference) return this.reference(site, value);
    if (value instanceof TypedStringValue) return this.text(site, value);
    if (value instanceof RuntimeBeanNameReference) return this.beanName(site, value);
    if (value instanceof BeanDefinitionHolder)
      return this.innerBean(site, value.beanName, value.beanDefinition);
    if (value instanceof BeanDefinition)
      return this.innerBean(site, `(inner bean)#${identityHex(value)}`, value);
    if (value instanceof ManagedCollection) return this.collection(site, value);
    if (value instanceof ManagedMap) return this.map(site, value);
    if (value instanceof ManagedProperties) return this.properties(site, value);
    return typeof value === 'string' ? this.evaluateAt(site, value) : orNull(value);
  }

  private reference(site: Site, reference: RuntimeBeanReference): Value {
    const { parts, name } = this;
    try {
      return parts.journal.resolve(
        { bean: name, point: site.point, via: 'ref' },
        reference.beanName,
        reference.at ?? site.at,
        () => {
          if (reference.toParent) return this.fromParent(reference);
          const written = this.evaluate(reference.beanName);
          if (written != null && classOf(written).isAssumed) return written;
          const target = reference.beanType
            ? parts.finder.requireName(ResolvableType.forClass(reference.beanType))
            : runtime().show(written);
          const bean = parts.getter.follow(target);
          parts.dependents.register(target, name);
          return orNull(bean);
        },
      );
    } catch (error) {
      if (goesPast(error)) return runtime().unknownValue();
      if (!(error instanceof BeansException)) throw error;
      const message = `Cannot resolve reference to bean '${reference.beanName}' while setting ${site.what}`;
      throw creationFailure(name, this.definition, error, message);
    }
  }

  private fromParent(reference: RuntimeBeanReference): Value {
    const { parent } = this.parts;
    if (!parent) {
      throw this.failure(
        `Cannot resolve reference to bean ${reference.toString()} in parent factory: no parent factory available`,
      );
    }
    if (reference.beanType)
      return parent.finder.requireBean(ResolvableType.forClass(reference.beanType), null);
    const target = runtime().show(this.evaluate(reference.beanName));
    try {
      return orNull(parent.getter.doGetBean(target, { reason: 'dependency' }));
    } catch (error) {
      throw markLookup(error, parent);
    }
  }

  private beanName(site: Site, reference: RuntimeBeanNameReference): string {
    const target = runtime().show(this.evaluate(reference.beanName));
    const at = reference.at ?? site.at;
    if (this.parts.factory.containsBean(target) || this.parts.getter.assume(target, at))
      return target;
    throw thrownAt(
      new BeanDefinitionStoreException(
        `Invalid bean name '${target}' in bean reference for ${site.what}`,
      ),
      at,
    );
  }

  private innerBean(site: Site, writtenName: string, written: BeanDefinition): Value {
    const { journal, merged, definitions, dependents, creator, products } = this.parts;
    const definition = merged.inner(writtenName, written, this.definition);
    const name = definition.isSingleton() ? this.unusedName(writtenName) : writtenName;
    definitions.summarise(name, definition, 'inner');
    journal.bean(name).internal ||= journal.bean(this.name).internal;
    try {
      return journal.resolve(
        { bean: this.name, point: site.point, via: 'inner' },
        name,
        definition.at ?? site.at,
        () =>
          journal.following(name, () => {
            dependents.registerContained(name, this.name);
            for (const other of definition.dependsOn ?? []) {
              journal.resolve(
                { bean: name, point: { kind: 'dependsOn', name: other } },
                other,
                definition.at,
                () => {
                  dependents.register(other, name);
                  this.parts.getter.follow(other);
                },
              );
            }
            const bean = creator.createBean(name, definition, { reason: 'inner' });
            return orNull(
              isA(bean, FactoryBean) ? products.productOf(bean, name, !definition.synthetic) : bean,
            );
          }),
      );
    } catch (error) {
      if (!(error instanceof BeansException)) throw error;
      const type =
        definition.beanClassName === null ? '' : `of type [${definition.beanClassName}] `;
      const message = `Cannot create inner bean '${writtenName}' ${type}while setting ${site.what}`;
      throw creationFailure(this.name, this.definition, error, message);
    }
  }

  private unusedName(name: string): string {
    let candidate = name;
    for (let count = 1; this.parts.factory.isBeanNameInUse(candidate); count++)
      candidate = `${name}#${count}`;
    return candidate;
  }

  private collection(site: Site, collection: ManagedCollection): Value {
    let type: JClass | string =
      collection instanceof ManagedSet ? 'java.util.LinkedHashSet' : 'java.util.ArrayList';
    if (collection instanceof ManagedArray) {
      try {
        type = runtime().loadClass(
          collection.elementTypeName || 'java.lang.Object',
          collection.at,
        ).arrayType;
      } catch (error) {
        throw creationFailure(
          this.name,
          this.definition,
          error,
          `Error resolving array type for ${site.what}`,
        );
      }
    }
    return collectionOf(
      type,
      collection.items.map((item, index) => this.resolve(keyed(site, index), item)),
    );
  }

  private map(site: Site, map: ManagedMap): Value {
    const entries = map.entries.map(
      ([key, value]) => [this.resolve(site, key), this.resolve(keyed(site, key), value)] as const,
    );
    return mapOf('java.util.LinkedHashMap', entries);
  }

  private properties(site: Site, properties: ManagedProperties): Value {
    const plain = (part: Value) =>
      part instanceof TypedStringValue ? this.evaluateAt(site, part.value) : part;
    const entries = properties.entries.map(([key, value]) => [plain(key), plain(value)] as const);
    if (entries.flat().includes(null)) {
      throw this.failure(
        `Error converting Properties key/value pair for ${site.what}: resolved to null`,
      );
    }
    return mapOf(classNamed('java.util.Properties'), entries);
  }

  private text(site: Site, text: TypedStringValue): Value {
    const value = this.evaluateAt(site, text.value, text.at);
    if (text.targetTypeName === null) return value;
    try {
      return this.converter.convertIfNecessary(
        value,
        runtime().loadClass(text.targetTypeName, text.at),
      );
    } catch (error) {
      const message = `Error converting typed String value for ${site.what}`;
      throw thrownAt(
        creationFailure(this.name, this.definition, error, message),
        text.at ?? site.at,
      );
    }
  }

  /** The beans that an expression names are needs of this site. */
  private evaluateAt(site: Site, text: string | null, at = site.at): Value {
    if (!text?.includes('#{')) return this.evaluate(text);
    const need = { bean: this.name, point: site.point };
    return this.parts.journal.resolve({ ...need, via: 'expression' }, text, at, () =>
      this.evaluate(text),
    );
  }

  private evaluate(text: string | null): Value {
    return this.parts.settings.evaluate(text, this.definition.scope);
  }

  private failure(problem: string): BeanCreationException {
    return new BeanCreationException(this.definition.resourceDescription, this.name, problem);
  }
}

function keyed(site: Site, key: Value): Site {
  const shown = typeof key === 'number' ? key : runtime().show(key);
  return { ...site, what: `${site.what} with key [${shown}]` };
}
