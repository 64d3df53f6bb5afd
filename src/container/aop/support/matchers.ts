import type { JClass } from '../../../reflect/class';
import { UnsupportedOperationException } from '../../../reflect/exceptions';
import type { JMethod, Value } from '../../../reflect/members';
import { runtime } from '../../../reflect/runtime';
import { classOf } from '../../../reflect/values';
import {
  AOP,
  type ClassFilter,
  isLambdaClass,
  type MethodMatcher,
  type Pointcut,
  SUPPORT,
} from '../api';

// Class filters and method matchers: the bases, and their unions, intersections and negations.

export class TrueClassFilter implements ClassFilter {
  static readonly javaName: string = `${AOP}TrueClassFilter`;

  matches(): boolean {
    return true;
  }

  toString(): string {
    return 'ClassFilter.TRUE';
  }
}
export const ANY_CLASS: ClassFilter = new TrueClassFilter();

export class TrueMethodMatcher implements MethodMatcher {
  static readonly javaName: string = `${AOP}TrueMethodMatcher`;

  matches(): boolean {
    return true;
  }

  isRuntime(): boolean {
    return false;
  }

  toString(): string {
    return 'MethodMatcher.TRUE';
  }
}
export const ANY_METHOD: MethodMatcher = new TrueMethodMatcher();

export class TruePointcut implements Pointcut {
  static readonly javaName: string = `${AOP}TruePointcut`;

  getClassFilter(): ClassFilter {
    return ANY_CLASS;
  }

  getMethodMatcher(): MethodMatcher {
    return ANY_METHOD;
  }

  toString(): string {
    return 'Pointcut.TRUE';
  }
}
export const ANY_POINTCUT: Pointcut = new TruePointcut();

export class RootClassFilter implements ClassFilter {
  static readonly javaName: string = `${SUPPORT}RootClassFilter`;

  constructor(private readonly root: JClass) {}

  matches(type: JClass): boolean {
    return this.root.isAssignableFrom(type);
  }

  toString(): string {
    return `${classOf(this).name}: ${this.root.name}`;
  }
}

/** A subclass gives `matches(method, targetClass)`. */
export abstract class StaticMethodMatcher implements MethodMatcher {
  static readonly javaName: string = `${SUPPORT}StaticMethodMatcher`;

  isRuntime(): boolean {
    return false;
  }

  matches(_method: JMethod, _targetClass: JClass): boolean {
    throw new UnsupportedOperationException('Illegal MethodMatcher usage');
  }
}

/** A subclass gives `matches(method, targetClass, args)`. */
export abstract class DynamicMethodMatcher implements MethodMatcher {
  static readonly javaName: string = `${SUPPORT}DynamicMethodMatcher`;

  isRuntime(): boolean {
    return true;
  }

  matches(_method: JMethod, _targetClass: JClass, _args?: readonly Value[]): boolean {
    return true;
  }
}

abstract class Combination<Part extends object> {
  constructor(readonly parts: readonly Part[]) {}

  toString(): string {
    return `${classOf(this).name}: ${this.parts.map((part) => runtime().show(part)).join(', ')}`;
  }
}

class UnionClassFilter extends Combination<ClassFilter> {
  static readonly javaName: string = `${SUPPORT}ClassFilters$UnionClassFilter`;

  matches(type: JClass): boolean {
    return this.parts.some((part) => part.matches(type));
  }
}

class IntersectionClassFilter extends Combination<ClassFilter> {
  static readonly javaName: string = `${SUPPORT}ClassFilters$IntersectionClassFilter`;

  matches(type: JClass): boolean {
    return this.parts.every((part) => part.matches(type));
  }
}

class NegateClassFilter extends Combination<ClassFilter> {
  static readonly javaName: string = `${SUPPORT}ClassFilters$NegateClassFilter`;

  matches(type: JClass): boolean {
    return !this.parts[0]!.matches(type);
  }
}

export class ClassFilters {
  static readonly javaName: string = `${SUPPORT}ClassFilters`;

  static union(...filters: (ClassFilter | ClassFilter[])[]): ClassFilter {
    return new UnionClassFilter(filters.flat());
  }

  static intersection(...filters: (ClassFilter | ClassFilter[])[]): ClassFilter {
    return new IntersectionClassFilter(filters.flat());
  }

  static negate(filter: ClassFilter): ClassFilter {
    return new NegateClassFilter([filter]);
  }
}

abstract class MatcherCombination extends Combination<MethodMatcher> {
  isRuntime(): boolean {
    return this.parts.some((part) => part.isRuntime());
  }
}

/** A part that is not a run-time matcher is never asked about arguments. */
function test(part: MethodMatcher, method: JMethod, type: JClass, args?: readonly Value[]) {
  return args && part.isRuntime() ? part.matches(method, type, args) : part.matches(method, type);
}

export class UnionMethodMatcher extends MatcherCombination {
  static readonly javaName: string = `${SUPPORT}MethodMatchers$UnionMethodMatcher`;

  /** Each part counts only for the classes that its filter lets through. */
  constructor(
    parts: readonly MethodMatcher[],
    private readonly filters: readonly ClassFilter[] = [],
  ) {
    super(parts);
  }

  matches(method: JMethod, type: JClass, args?: readonly Value[]): boolean {
    return this.parts.some(
      (part, index) =>
        (this.filters[index]?.matches(type) ?? true) && test(part, method, type, args),
    );
  }
}

class IntersectionMethodMatcher extends MatcherCombination {
  static readonly javaName: string = `${SUPPORT}MethodMatchers$IntersectionMethodMatcher`;

  matches(method: JMethod, type: JClass, args?: readonly Value[]): boolean {
    return this.parts.every((part) => test(part, method, type, args));
  }

  matchesIntroduced(method: JMethod, type: JClass): boolean {
    return this.parts.every((part) => MethodMatchers.matches(part, method, type, true));
  }

  matchesUnseen(type: JClass): boolean {
    return this.parts.every((part) => part.matchesUnseen?.(type) ?? false);
  }
}

class NegateMethodMatcher extends MatcherCombination {
  static readonly javaName: string = `${SUPPORT}MethodMatchers$NegateMethodMatcher`;

  matches(method: JMethod, type: JClass, args?: readonly Value[]): boolean {
    return !test(this.parts[0]!, method, type, args);
  }
}

export class MethodMatchers {
  static readonly javaName: string = `${SUPPORT}MethodMatchers`;

  static union(a: MethodMatcher, b: MethodMatcher): MethodMatcher {
    return new UnionMethodMatcher([a, b]);
  }

  static intersection(a: MethodMatcher, b: MethodMatcher): MethodMatcher {
    return new IntersectionMethodMatcher([a, b]);
  }

  static negate(matcher: MethodMatcher): MethodMatcher {
    return new NegateMethodMatcher([matcher]);
  }

  static matches(
    matcher: MethodMatcher,
    method: JMethod,
    targetClass: JClass,
    hasIntroductions: boolean,
  ): boolean {
    return hasIntroductions && matcher.matchesIntroduced
      ? matcher.matchesIntroduced(method, targetClass)
      : matcher.matches(method, targetClass);
  }
}

/** Whether asking it could run the program's own code, which may print or throw. */
export function isProgramCode(object: object): boolean {
  if (object instanceof Combination) return (object.parts as object[]).some(isProgramCode);
  const type = classOf(object);
  return type.at !== undefined || isLambdaClass(type);
}
