import { withFault } from '../../../trace/faults';
import { thrownAt } from '../../../trace/tracer';
import type { MergedView } from '../../../trace/views';
import type { BeanDefinition } from '../../definition/bean-definition';
import { RootBeanDefinition } from '../../definition/kinds';
import { definitionView, type Link, mergedView } from '../../definition/view';
import { NoSuchBeanDefinitionException } from '../../errors/lookup';
import { BeanDefinitionStoreException } from '../../errors/store';
import { overflow } from '../overflow';
import type { Parts } from '../parts';

interface Merged {
  definition: RootBeanDefinition;
  chain: Link[];
  view: MergedView;
}

/** Each definition laid over its parents': what beans are really made from. */
export class MergedDefinitions {
  private readonly mergedBeanDefinitions = new Map<string, Merged>();
  private readonly alreadyCreated = new Set<string>();
  private readonly merging = new Set<BeanDefinition>();

  constructor(private readonly parts: Parts) {}

  /** Of a bean in this factory. */
  local(beanName: string): RootBeanDefinition {
    return this.entry(beanName).definition;
  }

  /** Takes an alias, and looks in parent factories too. */
  get(name: string): RootBeanDefinition {
    return this.find(name).definition;
  }

  /** An inner bean's. It lives no longer than the bean around it. */
  inner(
    name: string,
    definition: BeanDefinition,
    outer: BeanDefinition | null,
  ): RootBeanDefinition {
    return this.merge({ name, definition, view: definitionView(definition) }, outer).definition;
  }

  /** From now on the bean's merged definition is kept. It is first merged once more, if it may have changed. */
  markCreated(beanName: string): void {
    if (this.alreadyCreated.has(beanName)) return;
    if (!this.isSettled(beanName)) this.markStale([beanName]);
    this.alreadyCreated.add(beanName);
  }

  unmarkCreated(beanName: string): void {
    this.alreadyCreated.delete(beanName);
  }

  wasCreated(beanName: string): boolean {
    return this.alreadyCreated.has(beanName);
  }

  isSettled(beanName: string): boolean {
    return this.parts.definitions.frozen || this.alreadyCreated.has(beanName);
  }

  clearMetadataCache(): void {
    this.markStale([...this.mergedBeanDefinitions.keys()].filter((name) => !this.isSettled(name)));
    this.parts.finder.forget();
  }

  markStale(names: readonly string[]): void {
    const beans = names.filter(
      (name) => this.mergedBeanDefinitions.get(name)?.definition.stale === false,
    );
    if (beans.length === 0) return;
    this.parts.journal.step({ kind: 'staleMerged', beans });
    for (const bean of beans) {
      const { definition, view } = this.mergedBeanDefinitions.get(bean)!;
      definition.stale = true;
      this.parts.journal.change({ kind: 'merged', bean, view: { ...view, stale: true } });
    }
  }

  private find(name: string): Merged {
    const beanName = this.parts.aliases.beanName(name);
    return this.parts.parentFor(beanName)?.merged.find(beanName) ?? this.entry(beanName);
  }

  private entry(name: string): Merged {
    const previous = this.mergedBeanDefinitions.get(name);
    if (previous && !previous.definition.stale) return previous;
    const { definitions, journal } = this.parts;
    const own = definitions.get(name);
    const { definition, chain } = this.merge(
      { name, definition: own, view: definitions.view(name) },
      null,
    );
    if (previous) keepResolvedTypes(definition, previous.definition);
    const unchanged =
      previous?.chain.length === chain.length &&
      chain.every((link, i) => link.view === previous.chain[i]!.view);
    const view = unchanged ? previous.view : mergedView(definition, chain);
    const parents = view.chain.slice(1);
    journal.step({ kind: 'merge', bean: name, parents, again: previous !== undefined }, own.at);
    journal.change({ kind: 'merged', bean: name, view });
    definitions.summarise(name, definition, 'definition');
    const merged = { definition, chain, view };
    this.mergedBeanDefinitions.set(name, merged);
    if (definition.primary) definitions.primaryNames.add(name);
    return merged;
  }

  private merge(link: Link, outer: BeanDefinition | null): Omit<Merged, 'view'> {
    const own = link.definition;
    const parent = own.getParentName() === null ? null : this.parentOf(link);
    let definition: RootBeanDefinition;
    if (parent) {
      definition = new RootBeanDefinition(parent.definition);
      definition.overrideFrom(own);
    } else {
      definition =
        own instanceof RootBeanDefinition ? own.cloneBeanDefinition() : new RootBeanDefinition(own);
    }
    definition.scope ||= 'singleton';
    if (outer && !outer.isSingleton() && definition.isSingleton()) definition.scope = outer.scope;
    return { definition, chain: [link, ...(parent?.chain ?? [])] };
  }

  private parentOf({ name, definition }: Link): Merged {
    const written = definition.getParentName()!;
    const at = definition.positions.parentName ?? definition.at;
    if (this.merging.has(definition)) {
      throw overflow('parent-cycle', `The parents of '${name}' go round in a circle`, at);
    }
    this.merging.add(definition);
    try {
      const parentName = this.parts.aliases.beanName(written);
      if (parentName !== name) return this.find(parentName);
      if (this.parts.parent) return this.parts.parent.merged.find(parentName);
      throw new NoSuchBeanDefinitionException(
        parentName,
        `Parent name '${parentName}' is equal to bean name '${name}': cannot be resolved without a ConfigurableBeanFactory parent`,
      );
    } catch (error) {
      if (!(error instanceof NoSuchBeanDefinitionException)) throw error;
      if (error.beanName !== name && this.parts.getter.assume(error.beanName!, at))
        return this.find(written);
      const problem = `Could not resolve parent bean definition '${written}'`;
      throw thrownAt(
        withFault(
          BeanDefinitionStoreException.invalid(
            definition.resourceDescription,
            name,
            problem,
            error,
          ),
          { kind: 'missingParent', bean: name, parent: written },
        ),
        at,
      );
    } finally {
      this.merging.delete(definition);
    }
  }
}

function keepResolvedTypes(next: RootBeanDefinition, previous: RootBeanDefinition): void {
  const keys = ['beanClassName', 'factoryBeanName', 'factoryMethodName'] as const;
  if (keys.some((key) => next[key] !== previous[key])) return;
  if (next.declaredType === null || next.declaredType === previous.declaredType) {
    const { type, isFactoryBean, factoryMethod, factoryMethodReturnType } = previous.resolved;
    Object.assign(next.resolved, { type, isFactoryBean, factoryMethod, factoryMethodReturnType });
    next.declaredType = previous.declaredType;
  }
  if (previous.hasMethodOverrides()) next.methodOverrides.addOverrides(previous.methodOverrides);
}
