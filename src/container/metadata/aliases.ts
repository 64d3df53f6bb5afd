import { declaredAnnotation } from '../../reflect/annotation';
import type { JClass } from '../../reflect/class';
import type { JMethod } from '../../reflect/members';
import { erase } from '../../reflect/types';
import { NestedRuntimeException } from '../errors/beans';
import { attributesOf, sameValue } from './annotation-values';

export class AnnotationConfigurationException extends NestedRuntimeException {
  static override readonly javaName: string =
    'org.springframework.core.annotation.AnnotationConfigurationException';
}

/**
 * An annotation type's attributes, grouped by the attribute that their `@AliasFor`s finally lead
 * to. Attributes with one key stand for each other, within a type and across meta-annotations.
 */
export type AliasGroups = ReadonlyMap<JMethod, readonly JMethod[]>;

const groupsByType = new WeakMap<JClass, AliasGroups>();
const keys = new WeakMap<JMethod, JMethod>();

export function aliasGroups(type: JClass): AliasGroups {
  const known = groupsByType.get(type);
  if (known) return known;
  const groups = new Map<JMethod, JMethod[]>();
  for (const attribute of attributesOf(type).values()) {
    const key = aliasKey(attribute);
    groups.set(key, [...(groups.get(key) ?? []), attribute]);
  }
  groups.forEach(checkDefaults);
  groupsByType.set(type, groups);
  return groups;
}

export function aliasKey(attribute: JMethod): JMethod {
  let key = keys.get(attribute);
  if (!key) {
    const path: JMethod[] = [];
    let next: JMethod | null = attribute;
    for (; next && !path.includes(next); next = aliasTarget(next)) path.push(next);
    // A pair points at each other; either way in must give the same key.
    const ends = next ? path.slice(path.indexOf(next)) : path.slice(-1);
    key = ends.reduce((a, b) => (a.name <= b.name ? a : b));
    keys.set(attribute, key);
  }
  return key;
}

/** Refuses an alias for an annotation that is not among the type's meta-annotations. */
export function checkMetaPresent(type: JClass, isPresent: (type: JClass) => boolean): void {
  for (const attribute of attributesOf(type).values()) {
    const target = aliasTarget(attribute);
    if (!target || isPresent(target.declaringClass)) continue;
    fail(
      `@AliasFor declaration on ${describe(attribute)} declares an alias for ${describe(target)} which is not meta-present.`,
    );
  }
}

function aliasTarget(attribute: JMethod): JMethod | null {
  const target = declaredTarget(attribute);
  const back = target?.declaringClass === attribute.declaringClass && declaredTarget(target);
  if (back && back !== attribute) {
    fail(
      `${describe(target, 'A')} must be declared as an @AliasFor ${describe(attribute)}, not ${describe(back)}.`,
    );
  }
  return target;
}

function declaredTarget(attribute: JMethod): JMethod | null {
  const alias = declaredAnnotation(attribute, 'org.springframework.core.annotation.AliasFor');
  if (!alias) return null;
  const [long, short] = [alias.get('attribute'), alias.get('value')] as (string | undefined)[];
  if (long && short) {
    fail(
      `In @AliasFor declared on ${describe(attribute)}, attribute 'attribute' and its alias 'value' are present with values of '${long}' and '${short}', but only one is permitted.`,
    );
  }
  const name = long || short || attribute.name;
  const named = alias.get('annotation') as JClass | undefined;
  const own = attribute.declaringClass;
  const owner = !named || named.name === 'java.lang.annotation.Annotation' ? own : named;
  if (owner.isAssumed) return null;
  const target = attributesOf(owner).get(name);
  const declaration = `@AliasFor declaration on ${describe(attribute)}`;
  if (!target) {
    fail(
      owner === own
        ? `${declaration} declares an alias for '${name}' which is not present.`
        : `${describe(attribute, 'A')} is declared as an @AliasFor nonexistent attribute '${name}' in annotation [${owner.name}].`,
    );
  }
  if (target === attribute) {
    fail(
      `${declaration} points to itself. Specify 'annotation' to point to a same-named attribute on a meta-annotation.`,
    );
  }
  const [given, wanted] = [erase(attribute.returnType), erase(target.returnType)];
  if (given !== wanted && given !== wanted.componentType) {
    misconfigured(attribute, target, 'the same return type');
  }
  return target;
}

function checkDefaults([first, ...mirrors]: readonly JMethod[]): void {
  for (const mirror of mirrors) {
    if (first!.defaultValue === undefined || mirror.defaultValue === undefined) {
      misconfigured(first!, mirror, 'default values');
    }
    if (!sameValue(first!.defaultValue, mirror.defaultValue)) {
      misconfigured(first!, mirror, 'the same default value');
    }
  }
}

function misconfigured(a: JMethod, b: JMethod, what: string): never {
  fail(`Misconfigured aliases: ${describe(a)} and ${describe(b)} must declare ${what}.`);
}

function describe(attribute: JMethod, initial = 'a'): string {
  return `${initial}ttribute '${attribute.name}' in annotation [${attribute.declaringClass.name}]`;
}

function fail(message: string): never {
  throw new AnnotationConfigurationException(message);
}
