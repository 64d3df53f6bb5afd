import type { JClass } from '../../../reflect/class';
import { IllegalArgumentException } from '../../../reflect/exceptions';
import type { JMethod, Value } from '../../../reflect/members';
import { runtime } from '../../../reflect/runtime';
import { classNamed, classOf, isA } from '../../../reflect/values';
import { ask, call, callStatic } from '../../io/jdk';
import { AOP, type ClassFilter, type MethodMatcher, Pointcut, SUPPORT } from '../api';
import {
  ANY_CLASS,
  ANY_METHOD,
  ClassFilters,
  DynamicMethodMatcher,
  MethodMatchers,
  StaticMethodMatcher,
  UnionMethodMatcher,
} from './matchers';
import { simpleMatch } from './simple-match';

export abstract class StaticMethodMatcherPointcut extends StaticMethodMatcher implements Pointcut {
  static override readonly javaName: string = `${SUPPORT}StaticMethodMatcherPointcut`;
  private classFilter = ANY_CLASS;

  setClassFilter(filter: ClassFilter): void {
    this.classFilter = filter;
  }

  getClassFilter(): ClassFilter {
    return this.classFilter;
  }

  getMethodMatcher(): MethodMatcher {
    return this;
  }
}

export abstract class DynamicMethodMatcherPointcut
  extends DynamicMethodMatcher
  implements Pointcut
{
  static override readonly javaName: string = `${SUPPORT}DynamicMethodMatcherPointcut`;

  getClassFilter(): ClassFilter {
    return ANY_CLASS;
  }

  getMethodMatcher(): MethodMatcher {
    return this;
  }
}

export class NameMatchMethodPointcut extends StaticMethodMatcherPointcut {
  static override readonly javaName: string = `${SUPPORT}NameMatchMethodPointcut`;
  private names: string[] = [];

  setMappedName(name: string): void {
    this.names = [name];
  }

  setMappedNames(names: readonly string[]): void {
    this.names = [...names];
  }

  addMethodName(name: string): this {
    this.names.push(name);
    return this;
  }

  override matches(method: JMethod): boolean {
    return this.names.some((name) => name === method.name || this.isMatch(method.name, name));
  }

  protected isMatch(methodName: string, pattern: string): boolean {
    return simpleMatch(pattern, methodName);
  }

  override toString(): string {
    return `${classOf(this).name}: [${this.names.join(', ')}]`;
  }
}

export class JdkRegexpMethodPointcut extends StaticMethodMatcherPointcut {
  static override readonly javaName: string = `${SUPPORT}JdkRegexpMethodPointcut`;
  patterns: string[] = [];
  excludedPatterns: string[] = [];
  private included: ((text: string) => boolean)[] = [];
  private excluded: ((text: string) => boolean)[] = [];

  setPattern(pattern: string): void {
    this.setPatterns([pattern]);
  }

  setPatterns(patterns: readonly string[]): void {
    if (patterns.length === 0) throw new IllegalArgumentException("'patterns' must not be empty");
    this.patterns = patterns.map((pattern) => pattern.trim());
    this.included = this.patterns.map(wholeMatcher);
  }

  setExcludedPattern(pattern: string): void {
    this.setExcludedPatterns([pattern]);
  }

  setExcludedPatterns(patterns: readonly string[]): void {
    this.excludedPatterns = patterns.map((pattern) => pattern.trim());
    this.excluded = this.excludedPatterns.map(wholeMatcher);
  }

  override matches(method: JMethod, targetClass: JClass | null): boolean {
    return [targetClass ?? method.declaringClass, method.declaringClass].some((owner) => {
      const fits = (test: (text: string) => boolean) => test(`${owner.name}.${method.name}`);
      return this.included.some(fits) && !this.excluded.some(fits);
    });
  }

  override toString(): string {
    const list = (patterns: string[]) => `{${patterns.join(', ')}}`;
    return `${classOf(this).name}: patterns ${list(this.patterns)}, excluded patterns ${list(this.excludedPatterns)}`;
  }
}

export function wholeMatcher(pattern: string): (text: string) => boolean {
  // With no Java in the workspace there is no `Pattern`, and no method is ever called.
  if (runtime().sourceClasses().length === 0) return () => false;
  const compiled = callStatic(classNamed('java.util.regex.Pattern'), 'compile(String)', pattern);
  return (text) => ask(call(compiled, 'matcher(CharSequence)', text), 'matches()') === true;
}

type PointcutPart = Pointcut | ClassFilter | MethodMatcher;

export class ComposablePointcut implements Pointcut {
  static readonly javaName: string = `${SUPPORT}ComposablePointcut`;
  private filter = ANY_CLASS;
  private matcher = ANY_METHOD;

  constructor(first?: PointcutPart, matcher?: MethodMatcher) {
    if (matcher) [this.filter, this.matcher] = [first as ClassFilter, matcher];
    else if (first) {
      const parts = partsOf(first);
      [this.filter, this.matcher] = [parts.filter ?? ANY_CLASS, parts.matcher ?? ANY_METHOD];
    }
  }

  union(other: PointcutPart): this {
    return this.unionOf(partsOf(other));
  }

  intersection(other: PointcutPart): this {
    return this.intersectionOf(partsOf(other));
  }

  unionOf({ filter, matcher }: Parts): this {
    const filters = filter && [this.filter, filter];
    if (matcher) this.matcher = new UnionMethodMatcher([this.matcher, matcher], filters);
    if (filter) this.filter = ClassFilters.union(this.filter, filter);
    return this;
  }

  intersectionOf({ filter, matcher }: Parts): this {
    if (filter) this.filter = ClassFilters.intersection(this.filter, filter);
    if (matcher) this.matcher = MethodMatchers.intersection(this.matcher, matcher);
    return this;
  }

  getClassFilter(): ClassFilter {
    return this.filter;
  }

  getMethodMatcher(): MethodMatcher {
    return this.matcher;
  }

  toString(): string {
    return `${classOf(this).name}: ${runtime().show(this.filter)}, ${runtime().show(this.matcher)}`;
  }
}

interface Parts {
  filter?: ClassFilter;
  matcher?: MethodMatcher;
}

function partsOf(part: PointcutPart): Parts {
  if (isA(part, Pointcut))
    return { filter: part.getClassFilter(), matcher: part.getMethodMatcher() };
  return isA<MethodMatcher>(part, `${AOP}MethodMatcher`) ? { matcher: part } : { filter: part };
}

class SetterPointcut extends StaticMethodMatcherPointcut {
  static override readonly javaName: string = `${SUPPORT}Pointcuts$SetterPointcut`;

  override matches({ name, parameters, returnType }: JMethod): boolean {
    const isVoid = returnType.kind === 'class' && returnType.name === 'void';
    return name.startsWith('set') && parameters.length === 1 && isVoid;
  }
}

class GetterPointcut extends StaticMethodMatcherPointcut {
  static override readonly javaName: string = `${SUPPORT}Pointcuts$GetterPointcut`;

  override matches({ name, parameters }: JMethod): boolean {
    return name.startsWith('get') && parameters.length === 0;
  }
}

export class Pointcuts {
  static readonly javaName: string = `${SUPPORT}Pointcuts`;
  static readonly SETTERS: Pointcut = new SetterPointcut();
  static readonly GETTERS: Pointcut = new GetterPointcut();

  static union(a: Pointcut, b: Pointcut): Pointcut {
    return new ComposablePointcut(a).union(b);
  }

  static intersection(a: Pointcut, b: Pointcut): Pointcut {
    return new ComposablePointcut(a).intersection(b);
  }

  static matches(pointcut: Pointcut, method: JMethod, type: JClass, args: Value[]): boolean {
    if (!pointcut.getClassFilter().matches(type)) return false;
    const matcher = pointcut.getMethodMatcher();
    return (
      matcher.matches(method, type) && (!matcher.isRuntime() || matcher.matches(method, type, args))
    );
  }
}
