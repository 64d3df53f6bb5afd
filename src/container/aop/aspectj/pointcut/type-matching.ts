import { type Annotation, EnumConstant } from '../../../../reflect/annotation';
import { JClass } from '../../../../reflect/class';
import type { Annotated } from '../../../../reflect/declaration';
import { ClassNotFoundException, IllegalArgumentException } from '../../../../reflect/exceptions';
import { findPrimitive } from '../../../../reflect/primitives';
import { runtime } from '../../../../reflect/runtime';
import { erase, type JType } from '../../../../reflect/types';
import { aggregatesOf } from '../../../metadata/search';
import { simpleMatch } from '../../support/simple-match';
import { withOperators } from './parse';
import { parseTypePattern } from './parse-types';
import {
  type AnnotationPattern,
  ELLIPSIS,
  isAnyType,
  type NamedType,
  plainName,
  type TypePattern,
} from './syntax';
import { Tokens } from './tokens';

export type TypeTest = (type: JType) => boolean;

/** Whether the items fit the patterns, where `ELLIPSIS` takes any number. Never backtracks. */
export function matchesSequence<P, T>(
  patterns: readonly (P | typeof ELLIPSIS)[],
  items: readonly T[],
  fits: (pattern: P, item: T) => boolean,
): boolean {
  let reached = new Set([0]);
  for (const pattern of patterns) {
    const next = new Set<number>();
    if (pattern === ELLIPSIS) {
      for (let end = Math.min(...reached); end <= items.length; end++) next.add(end);
    } else {
      for (const at of reached)
        if (at < items.length && fits(pattern, items[at]!)) next.add(at + 1);
    }
    reached = next;
  }
  return reached.has(items.length);
}

/** With those that a class inherits. */
export function annotationsOn(element: Annotated): Annotation[] {
  return aggregatesOf(element, 'INHERITED_ANNOTATIONS').flatMap((each) => each.annotations);
}

/** Turns type patterns into tests. It knows no imports but `java.lang` and the aspect's package. */
export class TypeScope {
  private readonly prefixes: readonly string[];
  /** AspectJ imports the package when it first looks up a name. A wildcard before that does not see it. */
  private hasLookedUp = false;

  /** With `byName`, no class is looked up, so a name that means nothing only fails to match. */
  constructor(
    owner: JClass | null,
    private readonly byName = false,
  ) {
    this.prefixes = ['', 'java.lang.', ...(owner?.packageName ? [`${owner.packageName}.`] : [])];
  }

  find(name: string): JClass | null {
    this.hasLookedUp = true;
    const primitive = findPrimitive(name);
    if (primitive) return primitive;
    for (const prefix of this.prefixes) {
      for (const candidate of nestings(name)) {
        const type = runtime().findClass(prefix + candidate);
        if (type) return type;
      }
    }
    return this.assume(name);
  }

  require(name: string): JClass {
    const type = this.find(name);
    if (type) return type;
    throw new IllegalArgumentException(
      `warning no match for this type name: ${name} [Xlint:invalidAbsoluteTypeName]`,
    );
  }

  compile(pattern: TypePattern): TypeTest {
    switch (pattern.kind) {
      case 'named':
        return this.named(pattern);
      case 'not': {
        const operand = this.compile(pattern.operand);
        return (type) => !operand(type);
      }
      case 'and':
      case 'or': {
        const [left, right] = [this.compile(pattern.left), this.compile(pattern.right)];
        if (pattern.kind === 'and') return (type) => left(type) && right(type);
        return (type) => left(type) || right(type);
      }
      case 'subtypes': {
        const operand = this.compile(pattern.operand);
        return (type) => ancestry(erase(type)).some(operand);
      }
      case 'annotated': {
        const isAnnotated = this.annotations(pattern.annotations);
        const operand = this.compile(pattern.operand);
        return (type) => operand(type) && isAnnotated(erase(type));
      }
      case 'wildcard':
        return this.wildcard(pattern.bound);
    }
  }

  annotations(patterns: readonly AnnotationPattern[]): (element: Annotated) => boolean {
    const tests = patterns.map(({ negated, type, values }) => {
      const isOfType = this.compile(type);
      const fits = (annotation: Annotation) =>
        isOfType(annotation.type) && values.every((value) => hasValue(annotation, ...value));
      return (element: Annotated) => annotationsOn(element).some(fits) !== negated;
    });
    return (element) => tests.every((test) => test(element));
  }

  private wildcard(bound: { word: string; type: TypePattern } | null): TypeTest {
    const fits = bound && this.compile(bound.type);
    return (type) => {
      if (type.kind !== 'wildcard') return false;
      if (!fits) return !type.lower && erase(type).name === 'java.lang.Object';
      return bound.word === 'super' ? type.lower !== null && fits(type.lower) : fits(type.upper);
    };
  }

  private named(pattern: NamedType): TypeTest {
    if (isAnyType(pattern)) return () => true;
    const name = this.byName ? null : plainName(pattern);
    const exact = name === null ? null : this.require(name);
    const prefixes = this.prefixes.slice(0, this.hasLookedUp ? undefined : 2);
    const hasName = (type: JClass) =>
      exact ? type === exact : hasNameLike(type, pattern, prefixes);
    const typeArguments = pattern.typeArguments?.map((each) => this.compile(each));
    return (whole) => {
      let type: JType | null = whole;
      for (let depth = 0; type && depth < pattern.dimensions; depth++) type = componentOf(type);
      if (!type || type.kind === 'wildcard') return false;
      const raw = erase(type);
      if (raw.componentType && (exact || pattern.dimensions > 0)) return false;
      if (!(pattern.subtypes ? ancestry(raw) : [raw]).some(hasName)) return false;
      if (!typeArguments) return true;
      const given = type.kind === 'parameterized' ? type.args : [];
      return (
        given.length === typeArguments.length &&
        typeArguments.every((test, index) => test(given[index]!))
      );
    };
  }

  /** A fragment may name a class that was not pasted. */
  private assume(name: string): JClass | null {
    if (!/(^|\.)\p{Lu}[^.]*$/u.test(name)) return null;
    const full = name.includes('.') ? name : this.prefixes[2] && this.prefixes[2] + name;
    try {
      return full ? runtime().loadClass(full) : null;
    } catch (error) {
      if (error instanceof ClassNotFoundException) return null;
      throw error;
    }
  }
}

/** A whole pattern, as a scan's filter or an introduction has it. */
export function typePatternTest(text: string): (type: JClass) => boolean {
  return new TypeScope(null, true).compile(parseTypePattern(new Tokens(withOperators(text))));
}

function hasNameLike(type: JClass, { segments }: NamedType, prefixes: readonly string[]): boolean {
  const pattern = segments.join('.');
  if (pattern === '*') return true;
  const isNested = (type.enclosingClass !== null || type.isAssumed) && !pattern.includes('$');
  return prefixes.some((prefix) => {
    if (!type.typeName.startsWith(prefix)) return false;
    const parts = type.typeName.slice(prefix.length).split(isNested ? /[.$]/ : '.');
    return matchesSequence<string, string>(segments, parts, simpleMatch);
  });
}

/** `a.B.C`, `a.B$C` and `a$B$C`. */
function nestings(name: string): string[] {
  const parts = name.split('.');
  return parts.map((_, nested) => {
    const cut = parts.length - nested;
    return [parts.slice(0, cut).join('.'), ...parts.slice(cut)].join('$');
  });
}

function ancestry(type: JClass): JClass[] {
  const all = [...type.supertypes.values()];
  return type.isInterface ? [...all, runtime().loadClass('java.lang.Object')] : all;
}

function componentOf(type: JType): JType | null {
  return type.kind === 'genericArray' ? type.component : erase(type).componentType;
}

function hasValue(annotation: Annotation, name: string, written: string): boolean {
  const value = annotation.get(name);
  if (value instanceof EnumConstant) return written.split('.').at(-1) === value.name;
  if (value instanceof JClass) return written === `${value.name}.class`;
  return typeof value !== 'object' && String(value) === written.replace(/^"|"$/g, '');
}
