import type { JClass } from '../../../reflect/class';
import { IllegalStateException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { runtime } from '../../../reflect/runtime';
import { classNamed, classOf, isA } from '../../../reflect/values';
import { LOWEST_PRECEDENCE, Ordered } from '../../api/ordered';
import type { DefaultListableBeanFactory } from '../../factory/bean-factory';
import { Advice, type ClassFilter, type Pointcut, PointcutAdvisor, SUPPORT } from '../api';
import { ANY_POINTCUT } from './matchers';
import {
  JdkRegexpMethodPointcut,
  NameMatchMethodPointcut,
  StaticMethodMatcherPointcut,
} from './pointcuts';

/** What an advisor has until it is given its advice. */
export const EMPTY_ADVICE: Advice = {};

export abstract class AbstractPointcutAdvisor implements PointcutAdvisor {
  static readonly javaName: string = `${SUPPORT}AbstractPointcutAdvisor`;
  private order: number | null = null;

  abstract getPointcut(): Pointcut;
  abstract getAdvice(): Advice;

  setOrder(order: number): void {
    this.order = order;
  }

  /** With no order of its own it asks its advice, which may create that bean. */
  getOrder(): number {
    if (this.order !== null) return this.order;
    const advice = this.getAdvice();
    return isA(advice, Ordered) ? advice.getOrder() : LOWEST_PRECEDENCE;
  }

  equals(other: Value): boolean {
    return (
      this === other ||
      (isA(other, PointcutAdvisor) &&
        runtime().equal(this.getAdvice(), other.getAdvice()) &&
        runtime().equal(this.getPointcut(), other.getPointcut()))
    );
  }

  hashCode(): number {
    return runtime().identityHash(classNamed(PointcutAdvisor));
  }
}

export abstract class AbstractGenericPointcutAdvisor extends AbstractPointcutAdvisor {
  static override readonly javaName: string = `${SUPPORT}AbstractGenericPointcutAdvisor`;

  constructor(private advice: Advice = EMPTY_ADVICE) {
    super();
  }

  setAdvice(advice: Advice): void {
    this.advice = advice;
  }

  getAdvice(): Advice {
    return this.advice;
  }

  override toString(): string {
    return `${classOf(this).name}: advice [${runtime().show(this.getAdvice())}]`;
  }
}

export class DefaultPointcutAdvisor extends AbstractGenericPointcutAdvisor {
  static override readonly javaName: string = `${SUPPORT}DefaultPointcutAdvisor`;
  private pointcut: Pointcut;

  constructor(...args: [] | [Advice] | [Pointcut, Advice]) {
    super(args.length === 2 ? args[1] : args[0]);
    this.pointcut = args.length === 2 ? args[0] : ANY_POINTCUT;
  }

  setPointcut(pointcut: Pointcut | null): void {
    this.pointcut = pointcut ?? ANY_POINTCUT;
  }

  getPointcut(): Pointcut {
    return this.pointcut;
  }

  override toString(): string {
    return `${classOf(this).name}: pointcut [${runtime().show(this.getPointcut())}]; advice [${runtime().show(this.getAdvice())}]`;
  }
}

export class NameMatchMethodPointcutAdvisor extends AbstractGenericPointcutAdvisor {
  static override readonly javaName: string = `${SUPPORT}NameMatchMethodPointcutAdvisor`;
  private readonly pointcut = new NameMatchMethodPointcut();

  setClassFilter(filter: ClassFilter): void {
    this.pointcut.setClassFilter(filter);
  }

  setMappedName(name: string): void {
    this.pointcut.setMappedName(name);
  }

  setMappedNames(names: readonly string[]): void {
    this.pointcut.setMappedNames(names);
  }

  addMethodName(name: string): NameMatchMethodPointcut {
    return this.pointcut.addMethodName(name);
  }

  getPointcut(): Pointcut {
    return this.pointcut;
  }
}

export class RegexpMethodPointcutAdvisor extends AbstractGenericPointcutAdvisor {
  static override readonly javaName: string = `${SUPPORT}RegexpMethodPointcutAdvisor`;
  private patterns: readonly string[] | null;
  private pointcut: JdkRegexpMethodPointcut | null = null;

  constructor(...args: [] | [Advice] | [string | string[], Advice]) {
    super(args.length === 2 ? args[1] : args[0]);
    this.patterns = args.length === 2 ? [args[0]].flat() : null;
  }

  setPattern(pattern: string): void {
    this.patterns = [pattern];
  }

  setPatterns(patterns: readonly string[]): void {
    this.patterns = patterns;
  }

  getPointcut(): Pointcut {
    if (!this.pointcut) {
      this.pointcut = new JdkRegexpMethodPointcut();
      if (this.patterns) this.pointcut.setPatterns(this.patterns);
    }
    return this.pointcut;
  }

  override toString(): string {
    const patterns = this.patterns ? `{${this.patterns.join(', ')}}` : 'null';
    return `${super.toString()}, pointcut patterns ${patterns}`;
  }
}

export abstract class StaticMethodMatcherPointcutAdvisor
  extends StaticMethodMatcherPointcut
  implements PointcutAdvisor
{
  static override readonly javaName: string = `${SUPPORT}StaticMethodMatcherPointcutAdvisor`;
  private order = LOWEST_PRECEDENCE;

  constructor(private advice: Advice = EMPTY_ADVICE) {
    super();
  }

  setOrder(order: number): void {
    this.order = order;
  }

  getOrder(): number {
    return this.order;
  }

  setAdvice(advice: Advice): void {
    this.advice = advice;
  }

  getAdvice(): Advice {
    return this.advice;
  }

  getPointcut(): Pointcut {
    return this;
  }
}

/** Its advice is a bean that is not created until it is needed. */
export abstract class AbstractBeanFactoryPointcutAdvisor extends AbstractPointcutAdvisor {
  static override readonly javaName: string = `${SUPPORT}AbstractBeanFactoryPointcutAdvisor`;
  adviceBeanName: string | null = null;
  protected beanFactory: DefaultListableBeanFactory | null = null;
  private advice: Advice | null = null;

  setBeanFactory(factory: DefaultListableBeanFactory): void {
    this.beanFactory = factory;
  }

  setAdvice(advice: Advice): void {
    this.advice = advice;
  }

  hasAdvice(): boolean {
    return this.advice !== null;
  }

  getAdvice(): Advice {
    if (this.advice) return this.advice;
    if (this.adviceBeanName === null)
      throw new IllegalStateException("'adviceBeanName' must be specified");
    if (!this.beanFactory)
      throw new IllegalStateException("BeanFactory must be set to resolve 'adviceBeanName'");
    const type: JClass = classNamed(Advice);
    return (this.advice = this.beanFactory.getBean(this.adviceBeanName, type) as Advice);
  }

  override toString(): string {
    const name = this.adviceBeanName;
    return `${classOf(this).name}: advice ${name === null ? runtime().show(this.advice) : `bean '${name}'`}`;
  }
}

export class DefaultBeanFactoryPointcutAdvisor extends AbstractBeanFactoryPointcutAdvisor {
  static override readonly javaName: string = `${SUPPORT}DefaultBeanFactoryPointcutAdvisor`;
  private pointcut = ANY_POINTCUT;

  setPointcut(pointcut: Pointcut | null): void {
    this.pointcut = pointcut ?? ANY_POINTCUT;
  }

  getPointcut(): Pointcut {
    return this.pointcut;
  }

  override toString(): string {
    return `${classOf(this).name}: pointcut [${runtime().show(this.getPointcut())}]; advice bean '${this.adviceBeanName}'`;
  }
}
