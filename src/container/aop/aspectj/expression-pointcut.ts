import { JClass } from '../../../reflect/class';
import { IllegalArgumentException, IllegalStateException } from '../../../reflect/exceptions';
import type { JMethod, Value } from '../../../reflect/members';
import { isProxyClass } from '../../../reflect/proxy';
import { stringHash } from '../../../reflect/string-hash';
import type { SourcePosition } from '../../../trace/position';
import { tracer } from '../../../trace/tracer';
import { FactoryBean } from '../../api/lifecycle';
import type { DefaultListableBeanFactory } from '../../factory/bean-factory';
import {
  AOP,
  type ClassFilter,
  type MethodInvocation,
  type MethodMatcher,
  type Pointcut,
} from '../api';
import { ProxyCreationContext } from '../autoproxy/advisor-creators';
import { ExposeInvocationInterceptor } from '../framework/invocation';
import { AbstractGenericPointcutAdvisor } from '../support/advisors';
import { AopUtils } from '../support/aop-utils';
import { simpleMatch } from '../support/simple-match';
import { compilePointcut } from './pointcut/compile';
import type { Bindings, Fuzzy, Matcher, SiteMatch } from './pointcut/matcher';
import { parsePointcut, withOperators } from './pointcut/parse';
import { typePatternTest } from './pointcut/type-matching';

export const SPRING_ASPECTJ = `${AOP}aspectj.`;

export class AspectJExpressionPointcut implements Pointcut, ClassFilter, MethodMatcher {
  static readonly javaName: string = `${SPRING_ASPECTJ}AspectJExpressionPointcut`;
  expression: string | null = null;
  location: string | null = null;
  beanFactory: DefaultListableBeanFactory | null = null;
  /** Where the expression is written. */
  at: SourcePosition | undefined = tracer().position;
  /** The advice's code was not seen, so any unknown name may be one of its parameters. */
  hasUnseenParameters = false;
  /** Null once it has turned out to be invalid. */
  private compiled: Matcher | null | undefined;
  private readonly sites = new Map<JMethod, SiteMatch>();
  private readonly bindings = new WeakMap<MethodInvocation, Bindings>();

  constructor(
    public pointcutDeclarationScope: JClass | null = null,
    public parameterNames: readonly string[] = [],
    public parameterTypes: readonly JClass[] = [],
  ) {}

  getClassFilter(): ClassFilter {
    return this.withExpression();
  }

  getMethodMatcher(): MethodMatcher {
    return this.withExpression();
  }

  isRuntime(): boolean {
    return this.matcher().isDynamic;
  }

  /** Of a class; of a method, where a flag says that the class has introductions; or of one call. */
  matches(
    subject: JClass | JMethod,
    targetClass?: JClass,
    more?: readonly Value[] | boolean,
  ): boolean {
    if (subject instanceof JClass) return this.matchesClass(subject);
    const type = targetClass ?? subject.declaringClass;
    const match = this.siteMatch(subject, type);
    if (typeof more === 'object') return this.matchesCall(match, subject, more);
    if (match.result !== null) return match.result;
    if (more === true || match.instanceTests.length === 0) return true;
    // Spring looks at the last test of the target alone, even where it is negated.
    const ofTarget = match.instanceTests.findLast(({ of }) => of === 'target');
    return ofTarget?.type.isAssignableFrom(type) ?? false;
  }

  matchesIntroduced(method: JMethod, targetClass: JClass): boolean {
    return this.matches(method, targetClass, true);
  }

  matchesUnseen(type: JClass): boolean {
    if (this.matcher().ofUnseen(type) !== true) return false;
    const message = `${type.name} is taken to have a method that the pointcut ${this.expression} matches.`;
    tracer().assume({ kind: 'class', subject: `advised ${type.name}`, message, at: this.at });
    return true;
  }

  /** What the pointcut bound when it matched this call. */
  boundFor(invocation: MethodInvocation): Bindings | undefined {
    return this.bindings.get(invocation);
  }

  equals(other: Value): boolean {
    return (
      other instanceof AspectJExpressionPointcut &&
      this.pointcutDeclarationScope === other.pointcutDeclarationScope &&
      this.toString() === other.toString()
    );
  }

  hashCode(): number {
    return stringHash(this.toString());
  }

  toString(): string {
    const formals = this.parameterTypes.map((type, i) => `${type.name} ${this.parameterNames[i]}`);
    return `AspectJExpressionPointcut: (${formals.join(', ')}) ${this.expression ?? '<pointcut expression not set>'}`;
  }

  private withExpression(): this {
    if (this.expression !== null) return this;
    throw new IllegalStateException("Must set property 'expression' before attempting to match");
  }

  /** Spring says nothing of a pointcut that it cannot read: it only matches no class. */
  private matchesClass(type: JClass): boolean {
    if (this.compiled === null) return false;
    try {
      return this.matcher().ofClass(type) !== false;
    } catch (error) {
      if (!(error instanceof IllegalArgumentException)) throw error;
      this.compiled = null;
      const problem = error.getMessage()!.split('\n')[0]!.trim();
      this.warn(
        `Spring cannot use the pointcut ${this.expression}, and silently leaves out its advice. AspectJ says: ${problem}`,
      );
      return false;
    }
  }

  private matchesCall(match: SiteMatch, method: JMethod, args: readonly Value[]): boolean {
    const current = ExposeInvocationInterceptor.current();
    const invocation = current?.getMethod() === method ? current : undefined;
    const call = { proxy: invocation?.getProxy(), target: invocation?.getThis(), args };
    const bindings: Bindings = new Map();
    if (match.test(call, bindings) === false) return false;
    if (invocation) this.bindings.set(invocation, bindings);
    return true;
  }

  private siteMatch(called: JMethod, targetClass: JClass): SiteMatch {
    const method = AopUtils.getMostSpecificMethod(called, targetClass);
    // A JDK proxy's class declares the methods of all its interfaces.
    if (isProxyClass(targetClass) && method.declaringClass.isInterface) {
      const match = this.matcher().ofSite({ method, owner: targetClass });
      if (match.result !== false) return match;
    }
    let match = this.sites.get(method);
    if (!match) {
      match = this.matcher().ofSite({ method, owner: method.declaringClass });
      this.sites.set(method, match);
    }
    return match;
  }

  private matcher(): Matcher {
    if (this.compiled) return this.compiled;
    const { syntax, ignored } = parsePointcut(withOperators(this.withExpression().expression!));
    if (ignored !== '') this.warn(`AspectJ ignores the end of this pointcut: ${ignored}`);
    const formals = new Map(this.parameterNames.map((name, i) => [name, this.parameterTypes[i]!]));
    return (this.compiled = compilePointcut(syntax, {
      owner: this.pointcutDeclarationScope,
      formals: this.hasUnseenParameters ? null : formals,
      isBean: (pattern, type) => this.isBean(pattern, type),
    }));
  }

  private isBean(pattern: string, type: JClass | null): Fuzzy {
    const name = ProxyCreationContext.getCurrentProxiedBeanName();
    if (name === null) return null;
    if (name.includes('#')) return false;
    const fits = (own: string) =>
      [own, ...(this.beanFactory?.getAliases(own) ?? [])].some((each) =>
        simpleMatch(pattern, each),
      );
    if (type) return fits(type.isSubtypeOf(FactoryBean) ? `&${name}` : name);
    return fits(name) || fits(`&${name}`);
  }

  private warn(message: string): void {
    tracer().note({ rule: 'invalid-pointcut', severity: 'warning', message, at: this.at });
  }
}

export class AspectJExpressionPointcutAdvisor extends AbstractGenericPointcutAdvisor {
  static override readonly javaName: string = `${SPRING_ASPECTJ}AspectJExpressionPointcutAdvisor`;
  private readonly pointcut = new AspectJExpressionPointcut();
  location: string | null = null;

  setExpression(expression: string): void {
    this.pointcut.expression = expression;
  }

  getExpression(): string | null {
    return this.pointcut.expression;
  }

  setParameterNames(names: readonly string[]): void {
    this.pointcut.parameterNames = names;
  }

  setParameterTypes(types: readonly JClass[]): void {
    this.pointcut.parameterTypes = types;
  }

  setBeanFactory(factory: DefaultListableBeanFactory): void {
    this.pointcut.beanFactory = factory;
  }

  getPointcut(): Pointcut {
    return this.pointcut;
  }
}

export class TypePatternClassFilter implements ClassFilter {
  static readonly javaName: string = `${SPRING_ASPECTJ}TypePatternClassFilter`;
  typePattern = '';
  private test: ((type: JClass) => boolean) | null = null;

  constructor(pattern?: string) {
    if (pattern !== undefined) this.setTypePattern(pattern);
  }

  setTypePattern(pattern: string): void {
    this.typePattern = pattern;
    this.test = typePatternTest(pattern);
  }

  matches(type: JClass): boolean {
    if (!this.test) throw new IllegalStateException('No type pattern has been set');
    return this.test(type);
  }

  toString(): string {
    return `${TypePatternClassFilter.javaName}: ${this.typePattern}`;
  }
}
