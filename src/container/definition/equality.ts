import type { Value } from '../../reflect/members';
import { stringHash } from '../io/hash-order';
import type { AttributeAccessor } from './attributes';
import { BeanDefinition, BeanDefinitionHolder } from './bean-definition';
import { ConstructorArgumentValues, ValueHolder } from './constructor-arguments';
import { RootBeanDefinition } from './kinds';
import { ManagedCollection, ManagedEntries } from './managed';
import { LookupOverride, MethodOverride } from './method-overrides';
import { MutablePropertyValues, PropertyValue } from './property-values';
import { AutowireCandidateQualifier } from './qualifier';
import { RuntimeBeanNameReference, sameValue } from './values';

const COMPARED = [
  'beanClassName',
  'scope',
  'abstract',
  'lazyInit',
  'autowireMode',
  'dependencyCheck',
  'dependsOn',
  'autowireCandidate',
  'primary',
  'nonPublicAccessAllowed',
  'lenientConstructorResolution',
  'constructorArgumentValues',
  'propertyValues',
  'factoryBeanName',
  'factoryMethodName',
  'initMethodNames',
  'enforceInitMethod',
  'destroyMethodNames',
  'enforceDestroyMethod',
  'synthetic',
  'role',
] as const;

/** `equals` for definitions and everything in them: whether they say the same. */
export function sameContent(a: Value, b: Value): boolean {
  if (a === b) return true;
  const [ours, theirs] = [contentOf(a), contentOf(b)];
  if (!ours || !theirs) return !ours && !theirs && sameValue(a, b);
  return ours.length === theirs.length && ours.every((part, i) => sameContent(part, theirs[i]));
}

/** A `hashCode` that agrees with `sameContent`. */
export function contentHash(value: Value): number {
  if (typeof value === 'string') return stringHash(value);
  const parts = contentOf(value) ?? [];
  return parts.reduce<number>((hash, part) => (Math.imul(hash, 29) + contentHash(part)) | 0, 0);
}

function contentOf(value: Value): readonly Value[] | null {
  if (Array.isArray(value)) return value as Value[];
  if (value instanceof BeanDefinition) {
    return [
      value instanceof RootBeanDefinition,
      value.getParentName(),
      ...COMPARED.map((key) => value[key]),
      value.getQualifiers(),
      [...value.methodOverrides.overrides],
      attributesOf(value),
    ];
  }
  if (value instanceof BeanDefinitionHolder)
    return [value.beanName, value.beanDefinition, value.aliases];
  if (value instanceof MutablePropertyValues) return value.propertyValueList;
  if (value instanceof PropertyValue) return [value.name, value.value];
  if (value instanceof ConstructorArgumentValues) {
    const indexed = [...value.indexedArgumentValues].sort(([a], [b]) => a - b);
    return [indexed, value.genericArgumentValues];
  }
  if (value instanceof ValueHolder) return [value.value, value.type];
  if (value instanceof ManagedCollection) return value.items;
  if (value instanceof ManagedEntries) return value.entries;
  if (value instanceof AutowireCandidateQualifier) return attributesOf(value);
  if (value instanceof RuntimeBeanNameReference) return [value.beanName];
  if (!(value instanceof MethodOverride)) return null;
  return [value.methodName, value instanceof LookupOverride && value.beanName];
}

function attributesOf(owner: AttributeAccessor): Value[] {
  return owner
    .attributeNames()
    .sort()
    .map((name) => [name, owner.getAttribute(name)]);
}
