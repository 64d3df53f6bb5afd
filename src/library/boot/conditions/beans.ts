import type { Metadata } from '../../../container/annotation/conditions';
import { BEAN } from '../../../container/annotation/names';
import type { Surroundings } from '../../../container/annotation/surroundings';
import { LOWEST_PRECEDENCE } from '../../../container/api/ordered';
import { definitionOf } from '../../../container/factory/dependency/candidates';
import type { Parts } from '../../../container/factory/parts';
import { WITHOUT_INIT } from '../../../container/factory/types/finder';
import { mayNotExist } from '../../../container/factory/undecided';
import { unseenSources } from '../../../container/factory/unseen';
import { isProgramComplete } from '../../../container/io/files';
import type { MergedAnnotation } from '../../../container/metadata/merged-annotation';
import { MethodMetadata } from '../../../container/metadata/metadata';
import type { JClass } from '../../../reflect/class';
import { IllegalStateException } from '../../../reflect/exceptions';
import { ResolvableType } from '../../../reflect/resolvable-type';
import { runtime } from '../../../reflect/runtime';
import { isAutoConfiguration } from '../auto/candidates';
import { mayBeAutoConfigured, mayHaveName } from '../auto/on-demand';
import { autoConfigured } from '../auto/state';
import { CONDITION, SPRING } from '../names';
import { type EnumValue, enumValue, isBootAtLeast } from '../support';
import { allOf, type Answer, anyOf, BuiltInCondition, not } from './base';
import { implementationsOf, maySupply } from '../../../container/factory/plausible';

/** The three conditions on beans. They see only the definitions that have been registered so far. */
export class OnBeanCondition extends BuiltInCondition {
  static override readonly javaName: string = `${CONDITION}OnBeanCondition`;

  getOrder(): number {
    return LOWEST_PRECEDENCE;
  }

  getConfigurationPhase(): EnumValue {
    return enumValue(
      `${SPRING}context.annotation.ConfigurationCondition$ConfigurationPhase`,
      'REGISTER_BEAN',
    );
  }

  protected answer({ beanFactory }: Surroundings, metadata: Metadata): Answer {
    const ask = (name: string, question: (search: BeanSearch) => Answer) => {
      const annotation = metadata.annotation(CONDITION + name);
      return (
        !annotation.isPresent() ||
        question(new BeanSearch(beanFactory!.parts, annotation, metadata))
      );
    };
    return allOf([
      ask('ConditionalOnBean', (search) => allOf(search.each())),
      ask('ConditionalOnSingleCandidate', (search) => search.isSingle()),
      ask('ConditionalOnMissingBean', (search) => not(anyOf(search.each()))),
    ]);
  }
}

class BeanSearch {
  private readonly factories: Parts[] = [];
  private readonly names: string[];
  private readonly annotationTypes: JClass[];
  private readonly types: (ResolvableType | string)[];

  constructor(
    private readonly parts: Parts,
    private readonly annotation: MergedAnnotation,
    private readonly metadata: Metadata,
  ) {
    for (let each: Parts | null = parts; each; each = each.parent) this.factories.push(each);
    const search = annotation.getEnumName('search');
    if (search === 'CURRENT') this.factories.length = 1;
    else if (search !== 'ALL') this.factories.shift();
    this.names = this.listed('name');
    this.annotationTypes = this.listed('annotation');
    this.types = this.typesIn('value', 'type');
    if (this.types.length + this.names.length + this.annotationTypes.length === 0)
      this.types.push(this.ownType());
  }

  /** For each type, annotation and name that is asked for, whether a bean has it. */
  each(): Answer[] {
    return [
      ...this.types.map((type) => this.among(this.ofType(type)) || this.unseenOfType(type)),
      ...this.annotationTypes.map((type) =>
        this.among(this.factories.flatMap((each) => annotatedWith(each, type))),
      ),
      ...this.names.map((name) => {
        const isHere = this.factories.some(({ factory }) => factory.containsLocalBean(name));
        return isHere ? this.among([name]) : this.unseenNamed(name);
      }),
    ];
  }

  isSingle(): Answer {
    const names = this.ofType(this.types[0]!);
    if (names.length === 0) return this.unseenOfType(this.types[0]!);
    const doubtful = names.find((name) => mayNotExist(this.parts, name));
    if (doubtful) return `'${doubtful}' may not exist`;
    const definitions = names.map((name) => definitionOf(this.parts, name));
    return (
      names.length === 1 ||
      definitions.filter((each) => each?.primary).length === 1 ||
      definitions.filter((each) => !each?.fallback).length === 1
    );
  }

  private among(names: readonly string[]): Answer {
    return anyOf(names.map((name) => !mayNotExist(this.parts, name) || `'${name}' may not exist`));
  }

  private ofType(type: ResolvableType | string): string[] {
    const find = (wanted: ResolvableType | string) =>
      typeof wanted === 'string'
        ? []
        : [
            wanted,
            ...this.listed<JClass>('parameterizedContainer').map((each) =>
              ResolvableType.forClassWithGenerics(each, [wanted]),
            ),
          ].flatMap((each) =>
            this.factories.flatMap(({ finder }) => finder.names(each, WITHOUT_INIT)),
          );
    const ignored = this.typesIn('ignored', 'ignoredType').flatMap(find);
    return [...new Set(find(type))].filter((name) => {
      const definition = definitionOf(this.parts, name);
      const isCandidate =
        !definition || (definition.autowireCandidate && definition.defaultCandidate);
      return (
        !ignored.includes(name) &&
        !name.startsWith('scopedTarget.') &&
        (isCandidate || !isBootAtLeast(3, 4))
      );
    });
  }

  /** No bean is known to have the type. False if none can have it. */
  private unseenOfType(wanted: ResolvableType | string): Answer {
    const type = typeof wanted === 'string' ? null : wanted.toClass();
    const name = type?.simpleName ?? (wanted as string);
    if (!isProgramComplete() && (!type || type.isAssumed))
      return `a ${name} may be among the files that were not given`;
    if (type?.at) return this.mayBeGenerated(type) && `a library may implement ${name}`;
    const [source] = unseenSources();
    if (source) return `${source.description} may define a ${name}`;
    if (this.followsLibraries() && (!type || mayBeAutoConfigured(type)))
      return `auto-configuration may supply a ${name}`;
    const partlyKnown = this.parts.definitions.names().find((each) => {
      const actual = this.parts.matcher.getType(each, false);
      return (
        actual?.hasUnknownAncestry &&
        `${each} ${actual.simpleName}`.toLowerCase().includes(name.toLowerCase())
      );
    });
    return partlyKnown !== undefined && `'${partlyKnown}' may be a ${name}`;
  }

  /** As a repository or a mapper is. */
  private mayBeGenerated(type: JClass): boolean {
    if (!type.isInterface || implementationsOf(type).length > 0) return false;
    const isMarked = [...type.interfaces, ...type.annotations.map((each) => each.type)].some(
      (each) => !each.at && !each.name.startsWith('java.'),
    );
    return (
      (isMarked && this.followsLibraries()) ||
      [...unseenSources()].some((each) => maySupply(each, type))
    );
  }

  private unseenNamed(name: string): Answer {
    const state = autoConfigured().get(this.parts);
    return (
      state !== undefined &&
      this.followsLibraries() &&
      mayHaveName(state, name) &&
      `auto-configuration may supply '${name}'`
    );
  }

  /** Only an auto-configuration can come after a library's. The user's other classes never see those beans. */
  private followsLibraries(): boolean {
    const { metadata } = this;
    let type: JClass | null =
      metadata instanceof MethodMetadata ? metadata.method.declaringClass : metadata.type;
    while (type && !isAutoConfiguration(type)) type = type.enclosingClass;
    return type !== null;
  }

  private ownType(): ResolvableType {
    const { metadata } = this;
    if (metadata instanceof MethodMetadata && metadata.isAnnotated(BEAN)) {
      const type = ResolvableType.forType(metadata.method.returnType);
      if (this.listed<JClass>('parameterizedContainer').includes(type.toClass()))
        return type.getGeneric();
      return isBootAtLeast(3, 5) ? type : ResolvableType.forRawClass(type.toClass());
    }
    throw new IllegalStateException(
      `@${this.annotation.type.simpleName} did not specify a bean using type, name or annotation`,
    );
  }

  /** A class that is only named, and that we do not know, stays a name. */
  private typesIn(classes: string, names: string): (ResolvableType | string)[] {
    return [
      ...this.listed<JClass>(classes).filter(({ name }) => name !== 'java.lang.Object'),
      ...this.listed<string>(names)
        .filter(Boolean)
        .map((name) => runtime().findClass(name) ?? name),
    ].map((each) => (typeof each === 'string' ? each : ResolvableType.forRawClass(each)));
  }

  private listed<T>(attribute: string): T[] {
    return [this.annotation.find(attribute) ?? []].flat() as T[];
  }
}

function annotatedWith({ factory }: Parts, annotation: JClass): string[] {
  return factory
    .getBeanDefinitionNames()
    .filter((name) => factory.findAnnotationOnBean(name, annotation, false) !== null);
}
