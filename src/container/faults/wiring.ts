import type { JClass } from '../../reflect/class';
import type { Annotated } from '../../reflect/declaration';
import { methodsNamed } from '../../reflect/lookup';
import type { Executable, Value } from '../../reflect/members';
import type { Need, Wiring } from '../../trace/wiring-faults';
import { isLazy } from '../annotation/inject/lazy';
import { annotatedMembers, descriptorsOf } from '../annotation/inject/members';
import { propertiesOf } from '../convert/introspection';
import { Autowire, BeanDefinition, BeanDefinitionHolder } from '../definition/bean-definition';
import type { RootBeanDefinition } from '../definition/kinds';
import { ManagedCollection, ManagedEntries } from '../definition/managed';
import { RuntimeBeanReference } from '../definition/values';
import { userClass } from '../factory/creation/factory-method-choice';
import { DependencyDescriptor, MethodParameter } from '../factory/dependency/descriptor';
import { CandidateSearch, isMultiple } from '../factory/dependency/search';
import type { Parts } from '../factory/parts';
import { WITHOUT_INIT } from '../factory/types/finder';
import { beanFacts, declaredType, pointFacts, unlessBroken } from './facts';

const MAX_BEANS = 500;
const INJECTS = /^(Autowired|Inject|Resource)$/;

type Site = Pick<Need, 'through' | 'at' | 'isBeforeBirth'>;

/** The needs of `root` and of all that it leads to, read from the definitions and not from the run. */
export function wiringFrom(parts: Parts, root: string): Wiring {
  const names = new Set(parts.definitions.has(root) ? [root] : []);
  const needs: Need[] = [];
  for (const name of names) {
    const reader = new NeedReader(parts, name);
    unlessBroken(() => reader.read(parts.merged.local(name)));
    needs.push(...reader.needs);
    for (const { target } of reader.needs)
      if (names.size < MAX_BEANS && parts.definitions.has(target)) names.add(target);
  }
  const beans = [...names].map((name) => beanFacts(parts, name));
  return { beans, needs, allowsCycles: parts.settings.allowCircularReferences };
}

class NeedReader {
  readonly needs: Need[] = [];

  constructor(
    private readonly parts: Parts,
    private readonly bean: string,
  ) {}

  read(definition: RootBeanDefinition): void {
    if (definition.abstract) return;
    const { factoryBeanName, positions, at } = definition;
    for (const name of definition.dependsOn ?? []) {
      const site = { through: 'depends-on', at: positions.dependsOn ?? at, isBeforeBirth: true };
      this.named(name, 'dependsOn', site);
    }
    if (factoryBeanName !== null)
      this.named(factoryBeanName, 'factory', { through: 'factory', at, isBeforeBirth: true });
    const type = this.parts.predictor.targetType(this.bean, definition);
    definition.constructorArgumentValues.labelled().forEach(([through, holder], index) => {
      const need = this.written(holder.value, { through, at: holder.at, isBeforeBirth: true });
      if (need && type) need.property = this.propertyFor(definition, type, index, need);
    });
    for (const { name, value, at: place } of definition.propertyValues.propertyValueList)
      this.written(value, { through: name, at: place, isBeforeBirth: false });
    if (!type) return;
    const maker = autowiredMaker(definition, type);
    for (const index of maker?.parameters.keys() ?? [])
      this.autowired(new DependencyDescriptor(new MethodParameter(maker!, index), true), true);
    for (const member of annotatedMembers(type)) {
      if (member.isStatic || !isInjected(member)) continue;
      for (const descriptor of descriptorsOf(member, type, true)) this.autowired(descriptor, false);
    }
  }

  /** Gives the need if the value is one plain reference. */
  private written(value: Value, site: Site): Need | undefined {
    if (value instanceof RuntimeBeanReference) {
      if (value.toParent || value.beanType) return undefined;
      return this.named(value.beanName, 'ref', { ...site, at: value.at ?? site.at });
    }
    const inner = value instanceof BeanDefinitionHolder ? value.beanDefinition : value;
    if (inner instanceof BeanDefinition) {
      const parts = [
        ...inner.constructorArgumentValues.labelled().map(([, holder]) => holder),
        ...inner.propertyValues.propertyValueList,
      ];
      for (const part of parts) this.written(part.value, { ...site, at: part.at });
    }
    if (value instanceof ManagedCollection)
      for (const item of value.items) this.written(item, site);
    if (value instanceof ManagedEntries)
      for (const item of value.entries.flat()) this.written(item, site);
    return undefined;
  }

  private named(written: string, form: Need['form'], site: Site): Need {
    const { parts, bean } = this;
    const target = parts.aliases.beanName(written);
    const isProxyable = !(parts.definitions.has(target) && declaredType(parts, target)?.isFinal);
    const need = { bean, target, written, form, isProxyable, ...site };
    this.needs.push(need);
    return need;
  }

  private autowired(descriptor: DependencyDescriptor, isBeforeBirth: boolean): void {
    if (isLazy(descriptor)) return;
    const { name: through, at, form } = pointFacts(descriptor);
    for (const target of this.targetsOf(descriptor)) {
      this.needs.push({
        bean: this.bean,
        target,
        through,
        at,
        form: form === 'lombok' ? 'lombok' : 'annotated',
        isBeforeBirth,
        isProxyable: !descriptor.dependencyType.isFinal,
      });
    }
  }

  private targetsOf(point: DependencyDescriptor): readonly string[] {
    const { parts, bean } = this;
    if (parts.dependencies.candidateResolver.getSuggestedValue(point) !== null) return [];
    const takesAll = isMultiple(point.dependencyType);
    const descriptor = takesAll ? point.narrow(elementOf(point)) : point;
    if (descriptor.dependencyType.name === 'java.lang.Object') return [];
    const search = new CandidateSearch(parts, bean);
    const all = parts.finder
      .names(descriptor.dependencyType, WITHOUT_INIT)
      .filter((name) => parts.definitions.has(name) && search.isCandidate(name, descriptor));
    const others = all.filter((name) => !search.isSelf(name));
    if (takesAll) return others;
    const pool = others.length > 0 ? others : all;
    const hint = pointFacts(point).label?.text ?? point.dependencyName;
    const chosen =
      pool.find((name) => parts.definitions.get(name).primary) ??
      pool.find((name) => name === hint || pool.length === 1);
    return chosen === undefined ? [] : [chosen];
  }

  /** A free property for the argument, if the class can also be made without it. */
  private propertyFor(definition: RootBeanDefinition, type: JClass, index: number, need: Need) {
    const { constructorArgumentValues: written, propertyValues, factoryMethodName } = definition;
    const owner = definition.loadedClass ?? type;
    const isFree = (name: string) => !propertyValues.contains(name);
    if (owner.isAssumed)
      return [need.through, need.target].find((name) => /^[a-z]\w*$/i.test(name) && isFree(name));
    const makers: readonly Executable[] =
      factoryMethodName === null
        ? owner.declaredConstructors
        : methodsNamed(owner, factoryMethodName);
    const taking = (count: number) => makers.find(({ parameters }) => parameters.length === count);
    const parameter = taking(written.getArgumentCount())?.parameters[index];
    if (!taking(written.getArgumentCount() - 1)) return undefined;
    const given = declaredType(this.parts, need.target);
    const open = propertiesOf(type).filter(
      ({ name, writeMethod, propertyType }) =>
        writeMethod && isFree(name) && (!given || propertyType.isAssignableFrom(given)),
    );
    const typed = open.filter(({ propertyType }) => propertyType.name !== 'java.lang.Object');
    const names = [need.through, parameter?.name, need.target];
    return (
      open.find(({ name }) => names.includes(name)) ?? (typed.length === 1 ? typed[0] : undefined)
    )?.name;
  }
}

function isInjected({ annotations }: Annotated): boolean {
  return annotations.some(({ type }) => INJECTS.test(type.simpleName));
}

/** The `@Bean` method or constructor whose parameters the container fills by type. */
function autowiredMaker(definition: RootBeanDefinition, type: JClass): Executable | undefined {
  if (definition.hasConstructorArgumentValues() || definition.instanceSupplier) return undefined;
  if (definition.factoryMethodName !== null) {
    const autowires = definition.autowireMode === Autowire.CONSTRUCTOR;
    return (autowires && definition.resolved.factoryMethod) || undefined;
  }
  const all = userClass(type).declaredConstructors;
  return all.length === 1 ? all[0] : all.find(isInjected);
}

function elementOf({ resolvableType, dependencyType }: DependencyDescriptor) {
  if (dependencyType.componentType) return resolvableType.getComponentType();
  return dependencyType.isSubtypeOf('java.util.Map')
    ? resolvableType.as('java.util.Map').getGeneric(1)
    : resolvableType.as('java.util.Collection').getGeneric();
}
