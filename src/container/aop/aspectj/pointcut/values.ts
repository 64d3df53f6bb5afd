import type { JClass } from '../../../../reflect/class';
import type { Annotated } from '../../../../reflect/declaration';
import type { Value } from '../../../../reflect/members';
import { declaredAnnotation } from '../../../../reflect/annotation';
import { boxed } from '../../../../reflect/primitives';
import { classOf } from '../../../../reflect/values';
import {
  type Bindings,
  both,
  fixed,
  type Fuzzy,
  type Matcher,
  matcher,
  type Site,
} from './matcher';
import { ELLIPSIS } from './syntax';
import { annotationsOn } from './type-matching';

// The designators that look at values or annotations, and may bind them to the advice's parameters.

/** What a value must be an instance of, or be annotated with, and the variable that then gets it. */
export interface Slot {
  /** Null for `*`. */
  readonly type: JClass | null;
  readonly variable: string | null;
}

/** How a slot is tested: first by a declared type, then by the value. */
interface ValueTest {
  ofType(slot: Slot, declared: JClass): Fuzzy;
  ofValue(slot: Slot, value: Value, isSure: boolean, bindings: Bindings): boolean;
}

const WIDENING = ['byte', 'short', 'char', 'int', 'long', 'float', 'double'];

export const INSTANCE_OF: ValueTest = {
  ofType({ type }, declared) {
    if (!type || type.isAssignableFrom(declared) || boxed(type) === boxed(declared)) return true;
    if (declared.isPrimitive) {
      if (type.name === 'java.lang.Object') return true;
      const from = WIDENING.indexOf(declared.name);
      return from >= 0 && from < WIDENING.indexOf(type.name) && type.name !== 'char';
    }
    return !type.isPrimitive && isCastable(declared, type) ? null : false;
  },
  ofValue({ type, variable }, value, isSure, bindings) {
    if (variable !== null) bindings.set(variable, value);
    return isSure || boxed(type!).isInstance(value);
  },
};

export const ANNOTATED_WITH: ValueTest = {
  ofType({ type }, declared) {
    if (!type) return true;
    if (declared.isPrimitive) return false;
    const isInherited = declaredAnnotation(type, 'java.lang.annotation.Inherited') !== undefined;
    return isInherited && annotationOf(declared, type) ? true : null;
  },
  ofValue(slot, value, _isSure, bindings) {
    return !slot.type || (value != null && bindAnnotation(slot, classOf(value), bindings));
  },
};

function isCastable(from: JClass, to: JClass): boolean {
  if (from.isAssignableFrom(to) || from.hasUnknownAncestry) return true;
  return (from.isInterface && !to.isFinal) || (to.isInterface && !from.isFinal);
}

function annotationOf(element: Annotated, type: JClass) {
  return annotationsOn(element).find((each) => each.type === type);
}

function bindAnnotation({ type, variable }: Slot, element: Annotated, bindings: Bindings): boolean {
  const annotation = annotationOf(element, type!);
  if (annotation && variable !== null) bindings.set(variable, annotation);
  return annotation !== undefined;
}

/** `@annotation` and `@within`. */
export function declarationMatcher(slot: Slot, elementOf: (site: Site) => Annotated): Matcher {
  return matcher({
    isDynamic: true,
    ofSite(site) {
      const element = elementOf(site);
      if (!annotationOf(element, slot.type!)) return fixed(false);
      return { ...fixed(true), test: (_, bindings) => bindAnnotation(slot, element, bindings) };
    },
  });
}

/** `this`, `target` and `@target`. */
export function objectMatcher(of: 'this' | 'target', slot: Slot, how: ValueTest): Matcher {
  const { type } = slot;
  return matcher({
    isDynamic: true,
    ofUnseen: (unseen) => (how === INSTANCE_OF && (!type || type === unseen) ? true : null),
    ofSite({ method, owner }) {
      const result = !method.isStatic && how.ofType(slot, owner);
      if (result === false) return fixed(false);
      return {
        result,
        instanceTests: result === null && how === INSTANCE_OF ? [{ of, type: type! }] : [],
        // A JDK proxy is no instance of the class whose method runs.
        test: ({ proxy, target }, bindings) =>
          target == null ||
          how.ofValue(slot, of === 'this' ? proxy : target, type === null, bindings),
      };
    },
  });
}

/** `args` and `@args`, with at most one `ELLIPSIS`. */
export function argumentsMatcher(
  slots: readonly (Slot | typeof ELLIPSIS)[],
  how: ValueTest,
): Matcher {
  const gap = slots.indexOf(ELLIPSIS);
  const given = slots.filter((slot) => slot !== ELLIPSIS);
  return matcher({
    isDynamic: true,
    ofUnseen: () => (how === INSTANCE_OF ? true : null),
    ofSite({ method }) {
      const extra = method.parameters.length - given.length;
      if (gap < 0 ? extra !== 0 : extra < 0) return fixed(false);
      const tests = given.map((slot, place) => {
        const index = gap >= 0 && place >= gap ? place + extra : place;
        return { slot, index, result: how.ofType(slot, method.parameterTypes[index]!) };
      });
      const result = tests.reduce<Fuzzy>((all, each) => both(all, each.result), true);
      if (result === false) return fixed(false);
      return {
        ...fixed(result),
        test: ({ args }, bindings) =>
          tests.every((each) =>
            how.ofValue(each.slot, args[each.index], each.result === true, bindings),
          ),
      };
    },
  });
}
