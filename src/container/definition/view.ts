import type { Value } from '../../reflect/members';
import { valueView } from '../../reflect/inspect';
import { classOf } from '../../reflect/values';
import type { AttributeView, DefinitionView, MergedView } from '../../trace/views';
import { BeanDefinition, BeanDefinitionHolder } from './bean-definition';
import { Managed, ManagedCollection, ManagedEntries } from './managed';
import { RuntimeBeanNameReference, RuntimeBeanReference, TypedStringValue } from './values';

const AUTOWIRE_MODES = [null, 'byName', 'byType', 'constructor', 'autodetect'];
const DEPENDENCY_CHECKS = [null, 'objects', 'simple', 'all'];
const ROLES = [null, 'support', 'infrastructure'];

type Shown = string | boolean | null | undefined;
const unless = (usual: boolean, value: boolean): Shown => (value === usual ? null : value);

/** Each gives null for Spring's default, which is not shown. */
const ATTRIBUTES = Object.entries<(definition: BeanDefinition) => Shown>({
  beanClassName: (d) => d.beanClassName,
  parentName: (d) => d.getParentName(),
  scope: (d) => d.scope || null,
  abstract: (d) => unless(false, d.abstract),
  lazyInit: (d) => d.lazyInit || null,
  backgroundInit: (d) => unless(false, d.backgroundInit),
  autowireMode: (d) => AUTOWIRE_MODES[d.autowireMode],
  dependencyCheck: (d) => DEPENDENCY_CHECKS[d.dependencyCheck],
  dependsOn: (d) => d.dependsOn?.join(', '),
  autowireCandidate: (d) => unless(true, d.autowireCandidate),
  defaultCandidate: (d) => unless(true, d.defaultCandidate),
  primary: (d) => unless(false, d.primary),
  fallback: (d) => unless(false, d.fallback),
  qualifiers: (d) => d.getQualifiers().map(describeQualifier).join(', ') || null,
  factoryBeanName: (d) => d.factoryBeanName,
  factoryMethodName: (d) => d.factoryMethodName,
  instanceSupplier: (d) => d.instanceSupplier && 'a supplier',
  initMethodNames: (d) => d.initMethodNames?.join(', '),
  destroyMethodNames: (d) => d.destroyMethodNames?.join(', '),
  methodOverrides: (d) =>
    [...d.methodOverrides.overrides].map((o) => o.methodName).join(', ') || null,
  synthetic: (d) => unless(false, d.synthetic),
  role: (d) => ROLES[d.role],
  description: (d) => d.description,
});

function describeQualifier(qualifier: ReturnType<BeanDefinition['getQualifiers']>[number]): string {
  const values = qualifier.attributeNames().map((name) => valueText(qualifier.getAttribute(name)));
  return `@${qualifier.typeName.replace(/.*[.$]/, '')}(${values.join(', ')})`;
}

export function definitionView(definition: BeanDefinition): DefinitionView {
  const attributes: AttributeView[] = [];
  const references: DefinitionView['references'] = [];
  for (const [name, read] of ATTRIBUTES) {
    const value = read(definition);
    const at = definition.positions[name];
    if (value != null) attributes.push({ group: 'attribute', name, value: String(value), at });
  }
  for (const name of definition.attributeNames()) {
    const value = valueText(definition.getAttribute(name));
    // Spring marks every component for itself; only full mode is worth a learner's attention.
    if (name.startsWith('org.springframework.') && value !== '"full"') continue;
    attributes.push({
      group: 'attribute',
      name: `meta ${name.replace(/^org\.springframework\..*\./, '')}`,
      value,
    });
  }
  for (const bean of definition.dependsOn ?? []) references.push({ label: 'depends-on', bean });
  const { factoryBeanName } = definition;
  if (factoryBeanName !== null) references.push({ label: 'factory', bean: factoryBeanName });
  for (const [name, { value, at }] of definition.constructorArgumentValues.labelled()) {
    attributes.push({ group: 'argument', name, value: valueText(value), at });
    for (const bean of namedBeans(value)) references.push({ label: `arg ${name}`, bean });
  }
  for (const { name, value, at } of definition.propertyValues.propertyValueList) {
    attributes.push({ group: 'property', name, value: valueText(value), at });
    for (const bean of namedBeans(value)) references.push({ label: name, bean });
  }
  const { kindName: kind, resourceDescription: source, at } = definition;
  return { kind, source, at, attributes, references };
}

/** The names of the attributes that differ. */
export function changedAttributes(before: DefinitionView, after: DefinitionView): string[] {
  const missingFrom = (view: DefinitionView) => (attribute: AttributeView) =>
    counterpart(view, attribute)?.value !== attribute.value;
  const changed = [
    ...after.attributes.filter(missingFrom(before)),
    ...before.attributes.filter(missingFrom(after)),
  ];
  return [...new Set(changed.map(({ name }) => name))];
}

/** A definition in a parent chain. */
export interface Link {
  name: string;
  definition: BeanDefinition;
  view: DefinitionView;
}

/** `chain` starts with the bean itself. */
export function mergedView(merged: BeanDefinition, chain: readonly Link[]): MergedView {
  const { attributes, references } = definitionView(merged);
  return {
    chain: chain.map(({ name }) => name),
    attributes: attributes.map((attribute) => ({ ...attribute, from: origins(attribute, chain) })),
    references,
    stale: false,
  };
}

function origins(attribute: AttributeView, chain: readonly Link[]): string[] {
  const { group, name, value } = attribute;
  const from: string[] = [];
  for (const link of chain) {
    const { definition } = link;
    if (group === 'attribute') {
      if (counterpart(link.view, attribute)?.value === value) return [link.name];
      continue;
    }
    // Unnamed arguments change their position when a parent's come first, so go by where they stand.
    const own =
      group === 'property'
        ? definition.propertyValues.getPropertyValue(name)
        : definition.constructorArgumentValues
            .labelled()
            .find(([label, { at }]) =>
              at && from.length === 0 ? at === attribute.at : label === name,
            )?.[1];
    if (!own) continue;
    from.push(link.name);
    if (!(own.value instanceof Managed && own.value.mergeEnabled)) break;
  }
  return from;
}

function counterpart(view: DefinitionView, { group, name }: AttributeView) {
  return view.attributes.find((other) => other.group === group && other.name === name);
}

function valueText(value: Value): string {
  if (value instanceof TypedStringValue) return valueText(value.value);
  if (value instanceof RuntimeBeanReference) return `ref ${value.beanName}`;
  if (value instanceof RuntimeBeanNameReference) return `idref ${value.beanName}`;
  if (value instanceof BeanDefinitionHolder) return valueText(value.beanDefinition);
  if (value instanceof BeanDefinition) {
    const parts = definitionView(value).attributes.filter(({ group }) => group !== 'attribute');
    const contents = parts.map((part) => `${part.name}=${part.value}`).join(', ');
    const type = value.beanClassName?.replace(/.*\./, '') ?? value.getParentName() ?? '';
    return `inner bean ${type}${contents && ` (${contents})`}`;
  }
  if (value instanceof ManagedCollection) return `[${value.items.map(valueText).join(', ')}]`;
  if (value instanceof ManagedEntries) {
    return `{${value.entries.map((entry) => entry.map(valueText).join('=')).join(', ')}}`;
  }
  const view = valueView(value);
  return view.kind === 'text' ? view.text : `a ${classOf(value).simpleName}`;
}

/** An inner bean's own references belong to it, and show once it is made. */
function namedBeans(value: Value): string[] {
  if (value instanceof RuntimeBeanReference) return value.beanType ? [] : [value.beanName];
  if (value instanceof ManagedCollection) return value.items.flatMap(namedBeans);
  if (value instanceof ManagedEntries) return value.entries.flat().flatMap(namedBeans);
  return [];
}
