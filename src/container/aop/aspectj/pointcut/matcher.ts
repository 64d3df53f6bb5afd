import type { JClass } from '../../../../reflect/class';
import type { JMethod, Value } from '../../../../reflect/members';

// A compiled pointcut answers in stages: for a class, for a method, and at last for one call.

/** Null is "perhaps". */
export type Fuzzy = boolean | null;

/** The method that runs, and the class that is taken to declare it. */
export interface Site {
  readonly method: JMethod;
  readonly owner: JClass;
}

export interface CallValues {
  readonly proxy: Value;
  readonly target: Value;
  readonly args: readonly Value[];
}

export type Bindings = Map<string, Value>;

/** Whether the bean being proxied has such a name; null when none is. */
export type BeanTest = (pattern: string, type: JClass | null) => Fuzzy;

/** An `instanceof` that is left for run time. */
export interface InstanceTest {
  readonly of: 'this' | 'target';
  readonly type: JClass;
}

export interface SiteMatch {
  readonly result: Fuzzy;
  readonly instanceTests: readonly InstanceTest[];
  /** Binds the pointcut's variables as it goes. */
  test(call: CallValues, bindings: Bindings): Fuzzy;
}

export interface Matcher {
  /** It looks at values, or binds them, so it is asked again at each call. */
  readonly isDynamic: boolean;
  ofClass(type: JClass): Fuzzy;
  /** For a class whose methods are not known: true where its name is reason enough to proxy it. */
  ofUnseen(type: JClass): Fuzzy;
  ofSite(site: Site): SiteMatch;
}

export function fixed(result: Fuzzy): SiteMatch {
  return { result, instanceTests: [], test: () => result };
}

/** A matcher that cannot tell from the class alone, unless `parts` says how. */
export function matcher(parts: Pick<Matcher, 'ofSite'> & Partial<Matcher>): Matcher {
  return { isDynamic: false, ofClass: () => null, ofUnseen: () => null, ...parts };
}

export function both(a: Fuzzy, b: Fuzzy): Fuzzy {
  return a === false || b === false ? false : a && b;
}

function opposite(a: Fuzzy): Fuzzy {
  return a === null ? null : !a;
}

function either(a: Fuzzy, b: Fuzzy): Fuzzy {
  return opposite(both(opposite(a), opposite(b)));
}

export function negation(operand: Matcher): Matcher {
  return {
    isDynamic: operand.isDynamic,
    ofClass: (type) => opposite(operand.ofClass(type)),
    // Some method of an unseen class is taken to escape whatever its name does not decide.
    ofUnseen: (type) => operand.ofClass(type) !== true,
    ofSite(site) {
      const match = operand.ofSite(site);
      return {
        result: opposite(match.result),
        instanceTests: match.instanceTests,
        test: (call, bindings) => opposite(match.test(call, bindings)),
      };
    },
  };
}

export function combination(kind: 'and' | 'or', left: Matcher, right: Matcher): Matcher {
  const combine = kind === 'and' ? both : either;
  const decisive = kind === 'or';
  return {
    isDynamic: left.isDynamic || right.isDynamic,
    ofClass: (type) => combine(left.ofClass(type), right.ofClass(type)),
    ofUnseen: (type) => combine(left.ofUnseen(type), right.ofUnseen(type)),
    ofSite(site) {
      const [a, b] = [left.ofSite(site), right.ofSite(site)];
      const result = combine(a.result, b.result);
      if (result === false) return fixed(false);
      return {
        result,
        instanceTests: result === null ? [...a.instanceTests, ...b.instanceTests] : [],
        test(call, bindings) {
          const first = a.test(call, bindings);
          return first === decisive ? first : combine(first, b.test(call, bindings));
        },
      };
    },
  };
}
