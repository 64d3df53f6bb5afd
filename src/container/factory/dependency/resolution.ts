import type { Value } from '../../../reflect/members';
import { isAssignableValue } from '../../../reflect/primitives';
import { ResolvableType } from '../../../reflect/resolvable-type';
import { runtime } from '../../../reflect/runtime';
import { classOf, collectionOf, mapOf } from '../../../reflect/values';
import { TypeDescriptor } from '../../convert/type-descriptor';
import { neededValue } from '../../convert/unseen';
import type { SimpleTypeConverter } from '../../convert/type-converter';
import {
  BeanNotOfRequiredTypeException,
  NoSuchBeanDefinitionException,
  NoUniqueBeanDefinitionException,
} from '../../errors/lookup';
import { markLookup } from '../../faults/marks';
import { NullBean } from '../null-bean';
import type { Parts } from '../parts';
import { Candidates, definitionOf } from './candidates';
import { currentPoint, type DependencyDescriptor } from './descriptor';
import { sortBeans } from './ordering';
import { CandidateSearch, type Found, isMultiple, NOT_FETCHED } from './search';
import { meantAmong, unseenCandidate } from './unseen-candidate';
import { certainCandidate } from '../undecided';
import { hooks } from '../hooks';
import type { Rule } from '../../../trace/reasons';
import { DecisionRecord } from '../../why/decision';
import { noticePrimary } from '../../oddities/choices';

export interface Options {
  autowired?: Set<string> | null;
  converter?: SimpleTypeConverter | null;
  /** Several candidates give null and not an error. */
  onlyIfUnique?: boolean;
  /** For the chosen bean's constructor or factory method. */
  args?: readonly Value[];
}

const PLAIN_COLLECTIONS = /^java\.util\.(Collection|List|Set|Map)$/;

/** One attempt to fill one injection point. */
export class Resolution {
  private readonly search: CandidateSearch;
  private readonly record: DecisionRecord;

  constructor(
    private readonly parts: Parts,
    private readonly descriptor: DependencyDescriptor,
    private readonly requester: string | null,
    private readonly options: Options = {},
  ) {
    this.record = new DecisionRecord(parts, descriptor);
    this.search = new CandidateSearch(parts, requester, this.record);
  }

  resolve(): Value {
    const point = currentPoint();
    const outer = point.descriptor;
    point.descriptor = this.descriptor;
    try {
      return this.inOrder();
    } catch (error) {
      throw markLookup(error, this.parts, this.descriptor);
    } finally {
      point.descriptor = outer;
    }
  }

  /** Every bean of the descriptor's type, made now, by name. */
  all(descriptor = this.descriptor, wanted?: (name: string) => boolean): Found {
    const beans: Found = new Map();
    this.record.elementType = descriptor.dependencyType.name;
    const found = this.search.find(descriptor, true);
    this.record.settle('collection', [...found.keys()]);
    for (const [name, entry] of found) {
      if (entry === NOT_FETCHED && wanted?.(name) === false) continue;
      const bean = this.fetch(name, entry, descriptor);
      if (bean instanceof NullBean) this.record.saw(name, 'null');
      else beans.set(name, bean);
    }
    if (beans.size < found.size) this.record.settle('collection', [...beans.keys()]);
    return beans;
  }

  private inOrder(): Value {
    const { descriptor } = this;
    if (descriptor.shortcut !== null) return this.take('remembered', descriptor.shortcut);
    const suggested = this.resolver.getSuggestedValue(descriptor);
    if (suggested !== null) return this.fromText(suggested);
    const named = this.byName();
    if (named !== null) return this.take(this.nameRule(named), named);

    const type = descriptor.dependencyType;
    const plain = type.componentType !== null || PLAIN_COLLECTIONS.test(type.name);
    const elements = plain ? this.multiple() : null;
    if (elements !== null) return elements;
    const found = this.search.find(descriptor, false);
    if (found.size === 0) {
      this.record.settle('none');
      return (
        (!plain && isMultiple(type) ? this.multiple() : null) ?? this.unseen() ?? this.missing()
      );
    }
    this.record.elementType = undefined;
    if (found.size > 1) this.record.settle('ambiguous');
    const chosen = found.size === 1 ? this.only(found) : this.choose(found);
    if (chosen !== null) return this.take(...chosen, found.get(chosen[1]));
    if (this.options.onlyIfUnique || (!this.required && isMultiple(type))) return null;
    const meant = meantAmong(this.parts, [...found.keys()], descriptor);
    if (meant !== undefined)
      return this.take('assumed', meant, found.has(meant) ? found.get(meant) : NOT_FETCHED);
    const certain = certainCandidate(this.parts, [...found.keys()]);
    if (certain !== null) return this.take('assumed', certain, found.get(certain));
    throw new NoUniqueBeanDefinitionException(descriptor.resolvableType, [...found.keys()]);
  }

  private get resolver() {
    return this.parts.dependencies.candidateResolver;
  }

  private get required(): boolean {
    return this.resolver.isRequired(this.descriptor);
  }

  private get converter(): SimpleTypeConverter {
    return this.options.converter ?? this.parts.settings.newConverter();
  }

  private fromText(suggested: Value): Value {
    this.record.settle('value', [], typeof suggested === 'string' ? suggested : undefined);
    const { settings } = this.parts;
    const scope = this.requester === null ? null : definitionOf(this.parts, this.requester)?.scope;
    const { resolvableType, dependencyType, annotations } = this.descriptor;
    const text =
      typeof suggested === 'string' ? settings.resolveEmbeddedValue(suggested) : undefined;
    const needed = neededValue(text, dependencyType);
    if (needed !== undefined) return needed;
    const value = text === undefined ? suggested : settings.evaluate(text, scope);
    const target = new TypeDescriptor(resolvableType, dependencyType, annotations);
    return this.converter.convertIfNecessary(value, dependencyType, target);
  }

  /** A bean named like the field, parameter or qualifier is taken with no search, unless another is primary. */
  private byName(): string | null {
    const { parts, descriptor } = this;
    const hint = [descriptor.dependencyName, this.resolver.getSuggestedName(descriptor)].find(
      (name) => name !== null && parts.factory.containsBean(name),
    );
    if (!hint) return null;
    const name = parts.aliases.canonical(hint);
    const type = ResolvableType.forRawClass(descriptor.dependencyType);
    const hasType = parts.matcher.isTypeMatch(name, type);
    if (!hasType) this.record.saw(name, 'type');
    const fits =
      hasType &&
      this.search.isCandidate(name, descriptor) &&
      !definitionOf(parts, name)?.fallback &&
      !hasOtherPrimary(parts, name, type) &&
      !this.search.isSelf(name);
    return fits ? name : null;
  }

  private nameRule(name: string): Rule {
    const own = this.descriptor.dependencyName;
    return own !== null && this.parts.aliases.canonical(own) === name ? 'name' : 'qualifierName';
  }

  private only(found: Found): [Rule, string] {
    const [name, entry] = [...found][0]!;
    if (entry !== NOT_FETCHED) return ['builtIn', name];
    return [this.search.isSelf(name) ? 'self' : 'only', name];
  }

  private choose(found: Found): [Rule, string] | null {
    const { parts, descriptor } = this;
    const candidates = new Candidates(
      parts,
      [...found.keys()],
      ResolvableType.forClass(descriptor.dependencyType),
    );
    const subject = (name: string) =>
      parts.factory.containsBean(name) ? parts.matcher.getType(name) : null;
    const by = (rule: Rule, name: string | null | undefined): [Rule, string] | null =>
      name == null ? null : [rule, name];
    const preferred = candidates.primary();
    if (preferred !== null && definitionOf(parts, preferred)?.primary)
      noticePrimary(this.requester, descriptor, candidates, preferred);
    if (preferred !== null)
      return [definitionOf(parts, preferred)?.primary ? 'primary' : 'notFallback', preferred];
    const rank = (name: string, priority: number) => {
      this.record.ranked(name, priority);
    };
    try {
      return (
        by('name', candidates.named(descriptor.dependencyName)) ??
        by('qualifierName', candidates.named(this.resolver.getSuggestedName(descriptor))) ??
        by('priority', candidates.highestPriority(subject, rank)) ??
        by('defaultCandidate', candidates.onlyDefault()) ??
        by('builtIn', [...found].find(([, entry]) => entry !== NOT_FETCHED)?.[0])
      );
    } finally {
      // With the priorities, in case they tie.
      this.record.settle('ambiguous');
    }
  }

  private take(rule: Rule, name: string, entry: Value = NOT_FETCHED): Value {
    this.record.settle(rule, [name]);
    return this.single(name, entry);
  }

  private single(name: string, entry: Value): Value {
    const bean = this.fetch(name, entry);
    this.options.autowired?.add(name);
    if (bean instanceof NullBean) {
      this.record.saw(name, 'null');
      this.record.settle('none');
      return this.missing();
    }
    const type = this.descriptor.dependencyType;
    if (isAssignableValue(type, bean) || classOf(bean).hasUnknownAncestry) return bean;
    throw new BeanNotOfRequiredTypeException(name, type, classOf(bean));
  }

  private fetch(name: string, entry: Value, { dependencyType } = this.descriptor): Value {
    const { autowired, args } = this.options;
    const { getter, journal } = this.parts;
    const made = args ? undefined : this.search.products.get(name);
    let bean = entry;
    if (made !== undefined) bean = journal.following(name, () => made);
    else if (entry === NOT_FETCHED) bean = getter.follow(name, { args, product: dependencyType });
    if (!(bean instanceof NullBean)) autowired?.add(name);
    return bean;
  }

  /** An array, collection or map of all matching beans; null if there are none. */
  private multiple(): Value {
    const type = this.descriptor.dependencyType;
    const isMap = type.isSubtypeOf('java.util.Map');
    const element = this.elementType();
    if (!element || element.resolve() === null) return null;
    const beans = this.all(this.descriptor.narrow(element));
    if (beans.size === 0) {
      this.record.settle('none');
      return null;
    }
    if (isMap) return mapOf(type, beans);
    const sorted = type.componentType !== null || type.isSubtypeOf('java.util.List');
    const comparator = sorted ? this.parts.settings.dependencyComparator : null;
    return collectionOf(
      type,
      comparator ? sortBeans(this.parts, beans, comparator) : [...beans.values()],
    );
  }

  /** Null for a map whose keys cannot be bean names. */
  private elementType(): ResolvableType | null {
    const { resolvableType, dependencyType } = this.descriptor;
    if (dependencyType.componentType) return resolvableType.getComponentType();
    const asMap = resolvableType.as('java.util.Map');
    if (asMap === ResolvableType.NONE)
      return resolvableType.as('java.util.Collection').getGeneric();
    return asMap.getGeneric(0).resolve()?.name === 'java.lang.String' ? asMap.getGeneric(1) : null;
  }

  private unseen(): Value {
    const { parts, descriptor, required } = this;
    const element = isMultiple(descriptor.dependencyType) ? this.elementType()?.resolve() : null;
    const supplied = hooks().supplyBean?.(parts, {
      type: element ?? descriptor.dependencyType,
      name: descriptor.dependencyName,
      qualifier: this.resolver.getSuggestedName(descriptor),
      isRequired: required,
    });
    if (supplied) return element ? this.multiple() : this.take('assumed', supplied);
    const name = this.required
      ? unseenCandidate(
          this.parts,
          this.descriptor,
          this.requester,
          this.resolver.getSuggestedName(this.descriptor),
        )
      : null;
    return name === null ? null : this.take('assumed', name);
  }

  private missing(): null {
    if (!this.required) return null;
    const { descriptor } = this;
    this.explainProxy(this.parts);
    const annotations = descriptor.annotations
      .map((annotation) => runtime().show(annotation))
      .join(', ');
    throw new NoSuchBeanDefinitionException(
      descriptor.resolvableType,
      `expected at least 1 bean which qualifies as autowire candidate. Dependency annotations: {${annotations}}`,
    );
  }

  /** A bean whose class would do may have been replaced by an interface proxy, which is worth saying. */
  private explainProxy(parts: Parts): void {
    const type = this.descriptor.dependencyType;
    for (const name of parts.definitions.names()) {
      const definition = parts.merged.local(name);
      const target = definition.getTargetType();
      if (
        !target ||
        !type.isAssignableFrom(target) ||
        !this.search.isCandidate(name, this.descriptor, parts)
      )
        continue;
      const bean = parts.singletons.peek(name);
      const actual =
        bean === null || bean instanceof NullBean
          ? parts.predictor.predict(name, definition)
          : classOf(bean);
      if (!actual || type.isAssignableFrom(actual)) continue;
      this.record.saw(name, 'proxyType');
      this.record.settle('none');
      throw new BeanNotOfRequiredTypeException(name, type, actual);
    }
    if (parts.parent) this.explainProxy(parts.parent);
  }
}

function hasOtherPrimary(parts: Parts, name: string, type: ResolvableType): boolean {
  const conflict = [...parts.definitions.primaryNames].some(
    (other) => other !== name && parts.matcher.isTypeMatch(other, type),
  );
  return conflict || (parts.parent !== null && hasOtherPrimary(parts.parent, name, type));
}
