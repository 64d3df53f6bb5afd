import { IllegalArgumentException } from '../../../reflect/exceptions';
import { caught } from '../../../reflect/throwable';
import { tracer } from '../../../trace/tracer';
import type { DefinitionView } from '../../../trace/views';
import { MergedDefinitionAware } from '../../api/processors';
import { type BeanDefinition, Role } from '../../definition/bean-definition';
import { changedAttributes, definitionView } from '../../definition/view';
import { NoSuchBeanDefinitionException } from '../../errors/lookup';
import { BeanDefinitionOverrideException, BeanDefinitionStoreException } from '../../errors/store';
import { log } from '../log';
import type { Parts } from '../parts';
import { givesWay } from '../undecided';
import { currentCause } from '../../why/causes';
import { noticeSameName } from '../../oddities/same-name';

/** Spring MVC's workings have an application's role, but are folded with Spring's other beans. */
const MVC_CONFIGURATION = 'org.springframework.web.servlet.config.';

/** The definition map, in the order of registration. */
export class Definitions {
  frozen = false;
  /** Those that were primary when they were registered, or at any merge since. */
  readonly primaryNames = new Set<string>();
  private readonly map = new Map<string, BeanDefinition>();
  private readonly views = new Map<string, DefinitionView>();

  constructor(private readonly parts: Parts) {}

  has(name: string): boolean {
    return this.map.has(name);
  }

  get(name: string): BeanDefinition {
    const definition = this.map.get(name);
    if (!definition) throw new NoSuchBeanDefinitionException(name);
    return definition;
  }

  get size(): number {
    return this.map.size;
  }

  names(): string[] {
    return [...this.map.keys()];
  }

  register(name: string, definition: BeanDefinition): void {
    const { journal, singletons, finder } = this.parts;
    const existing = this.map.get(name);
    const yields = existing ? givesWay(name, definition, existing) : null;
    if (yields) return;
    const step = {
      kind: 'registerDefinition',
      bean: name,
      overrides: existing !== undefined,
      ...currentCause(),
    } as const;
    journal.span(step, definition.at, () => {
      if (!name.trim()) throw new IllegalArgumentException("'beanName' must not be empty");
      validate(name, definition);
      if (!existing) this.displaceAlias(name, definition);
      else if (yields === null) this.checkOverride(name, definition, existing);
      definition.at ??= tracer().position;
      if (existing) noticeSameName('replaced', name, definition, existing);
      this.put(name, definition);
      if (existing || singletons.has(name)) this.reset(name);
      if (definition.primary) this.primaryNames.add(name);
      finder.forget();
    });
  }

  /** Enters a definition with no step of its own. */
  put(name: string, definition: BeanDefinition): void {
    const { journal, singletons } = this.parts;
    this.map.set(name, definition);
    singletons.manualNames.delete(name);
    this.publish(name, definitionView(definition));
    journal.state(name, 'defined');
    this.summarise(name, definition, 'definition');
  }

  /** Keeps the run's summary of a bean in line with its definition. */
  summarise(name: string, definition: BeanDefinition, origin: 'definition' | 'inner'): void {
    const info = this.parts.journal.bean(name);
    info.origin = origin;
    if (definition.factoryMethodName === null) info.type ??= definition.beanClassName;
    info.scope = definition.scope || 'singleton';
    info.abstract = definition.abstract;
    info.lazy = definition.isLazyInit();
    info.internal =
      definition.role === Role.INFRASTRUCTURE ||
      (definition.factoryBeanName ?? name).startsWith(MVC_CONFIGURATION);
    info.at = definition.at;
  }

  remove(name: string): void {
    this.parts.journal.span({ kind: 'removeDefinition', bean: name }, undefined, () => {
      if (!this.map.delete(name)) throw new NoSuchBeanDefinitionException(name);
      this.views.delete(name);
      this.parts.journal.change({ kind: 'definition', bean: name, view: null });
      this.reset(name);
      this.parts.finder.forget();
    });
  }

  /**
   * The definition as the inspector shows it. Code changes definitions directly, so a change is
   * recorded when it is noticed here.
   */
  view(name: string): DefinitionView {
    const definition = this.get(name);
    const before = this.views.get(name)!;
    const after = definitionView(definition);
    const changed = changedAttributes(before, after);
    if (changed.length === 0) return before;
    const at = after.attributes.find((attribute) => attribute.name === changed[0])?.at;
    this.parts.journal.step({ kind: 'changeDefinition', bean: name, changed }, at ?? definition.at);
    this.publish(name, after);
    if (changed.includes('beanClassName')) this.parts.journal.bean(name).type = null;
    this.summarise(name, definition, 'definition');
    return after;
  }

  noticeChanges(): void {
    for (const name of this.map.keys()) this.view(name);
  }

  private publish(name: string, view: DefinitionView): void {
    this.views.set(name, view);
    this.parts.journal.change({ kind: 'definition', bean: name, view });
  }

  private checkOverride(name: string, definition: BeanDefinition, existing: BeanDefinition): void {
    const allowed = this.parts.settings.allowBeanDefinitionOverriding;
    if (allowed === false) throw new BeanDefinitionOverrideException(name, definition, existing);
    this.parts.journal.bean(name).type = null;
    if (allowed === null && existing !== definition) {
      const replacing = `replacing [${existing.toString()}] with [${definition.toString()}]`;
      log('INFO', `Overriding bean definition for bean '${name}': ${replacing}`);
    }
  }

  private displaceAlias(name: string, definition: BeanDefinition): void {
    const { aliases, settings } = this.parts;
    if (!aliases.has(name)) return;
    if (settings.allowBeanDefinitionOverriding !== false) return aliases.remove(name);
    const target = aliases.canonical(name);
    if (this.has(target))
      throw new BeanDefinitionOverrideException(name, definition, this.get(target));
    throw BeanDefinitionStoreException.invalid(
      definition.resourceDescription,
      name,
      `Cannot register bean definition for bean '${name}' since there is already an alias for bean '${target}' bound.`,
    );
  }

  /** Drops what was made from a definition that is gone, and from its children. */
  private reset(name: string, done = new Set<string>()): void {
    if (done.has(name)) return;
    done.add(name);
    const { merged, disposal, processors } = this.parts;
    this.primaryNames.delete(name);
    merged.markStale([name]);
    disposal.destroySingleton(name);
    for (const each of processors.implementing(MergedDefinitionAware))
      each.resetBeanDefinition?.(name);
    for (const [other, definition] of this.map) {
      if (definition.getParentName() === name) this.reset(other, done);
    }
  }
}

function validate(name: string, definition: BeanDefinition): void {
  try {
    definition.validate();
  } catch (error) {
    const problem = 'Validation of bean definition failed';
    throw BeanDefinitionStoreException.invalid(
      definition.resourceDescription,
      name,
      problem,
      caught(error),
    );
  }
}
