import { JClass } from '../../../reflect/class';
import type { JMethod, Value } from '../../../reflect/members';
import { classOf } from '../../../reflect/values';
import {
  type Advice,
  type ClassFilter,
  type IntroductionAdvisor,
  type Pointcut,
  type PointcutAdvisor,
} from '../api';
import {
  DelegatePerTargetObjectIntroductionInterceptor,
  DelegatingIntroductionInterceptor,
} from '../support/introductions';
import { ClassFilters, RootClassFilter, StaticMethodMatcher } from '../support/matchers';
import { ComposablePointcut } from '../support/pointcuts';
import type { AbstractAspectJAdvice } from './advice';
import { SPRING_ASPECTJ, TypePatternClassFilter } from './expression-pointcut';

/** An advice method never advises itself. */
class AdviceExcludingMethodMatcher extends StaticMethodMatcher {
  static override readonly javaName: string = `${SPRING_ASPECTJ}AbstractAspectJAdvice$AdviceExcludingMethodMatcher`;

  constructor(private readonly excluded: JMethod) {
    super();
  }

  override matches(method: JMethod): boolean {
    return method !== this.excluded;
  }

  matchesUnseen(): boolean {
    return true;
  }

  override toString(): string {
    return `${classOf(this).name}: ${this.excluded.toString()}`;
  }
}

/** What an advice element of `<aop:aspect>` becomes. */
export class AspectJPointcutAdvisor implements PointcutAdvisor {
  static readonly javaName: string = `${SPRING_ASPECTJ}AspectJPointcutAdvisor`;
  private order: number | null = null;
  private readonly pointcut: Pointcut;

  constructor(private readonly advice: AbstractAspectJAdvice) {
    const excluding = new AdviceExcludingMethodMatcher(advice.aspectJAdviceMethod);
    this.pointcut = new ComposablePointcut(advice.getPointcut()).intersectionOf({
      matcher: excluding,
    });
  }

  setOrder(order: number): void {
    this.order = order;
  }

  getOrder(): number {
    return this.order ?? this.advice.getOrder();
  }

  getAdvice(): Advice {
    return this.advice;
  }

  getPointcut(): Pointcut {
    return this.pointcut;
  }

  getAspectName(): string {
    return this.advice.aspectName;
  }
}

/** What an advice method of an `@Aspect` becomes. */
export class AspectMethodAdvisor implements PointcutAdvisor {
  static readonly javaName: string = `${SPRING_ASPECTJ}annotation.InstantiationModelAwarePointcutAdvisorImpl`;

  constructor(
    private readonly advice: AbstractAspectJAdvice,
    private readonly pointcut: Pointcut,
    private readonly perClause: string,
  ) {}

  getOrder(): number {
    return this.advice.getOrder();
  }

  getAdvice(): Advice {
    return this.advice;
  }

  getPointcut(): Pointcut {
    return this.pointcut;
  }

  getAspectName(): string {
    return this.advice.aspectName;
  }

  getDeclarationOrder(): number {
    return this.advice.declarationOrder;
  }

  isBeforeAdvice(): boolean {
    return this.advice.isBeforeAdvice();
  }

  isAfterAdvice(): boolean {
    return this.advice.isAfterAdvice();
  }

  isPerInstance(): boolean {
    return this.perClause !== 'SINGLETON';
  }

  toString(): string {
    const { advice } = this;
    return `InstantiationModelAwarePointcutAdvisor: expression [${advice.getPointcut().expression}]; advice method [${advice.aspectJAdviceMethod.toString()}]; perClauseKind=${this.perClause}`;
  }
}

/** Adds an interface to the classes that fit a type pattern and do not have it yet. */
export class DeclareParentsAdvisor implements IntroductionAdvisor {
  static readonly javaName: string = `${SPRING_ASPECTJ}DeclareParentsAdvisor`;
  private readonly advice: Advice;
  private readonly filter: ClassFilter;

  /** `implementation` is a class to make one of for each target, or one object for them all. */
  constructor(
    private readonly introduced: JClass,
    typePattern: string,
    implementation: Value,
  ) {
    const interceptor =
      implementation instanceof JClass
        ? new DelegatePerTargetObjectIntroductionInterceptor(implementation, introduced)
        : new DelegatingIntroductionInterceptor(implementation);
    this.advice = Object.assign(interceptor, { label: `introduction of ${introduced.simpleName}` });
    this.filter = ClassFilters.intersection(
      new TypePatternClassFilter(typePattern),
      ClassFilters.negate(new RootClassFilter(introduced)),
    );
  }

  getClassFilter(): ClassFilter {
    return this.filter;
  }

  validateInterfaces(): void {}

  getAdvice(): Advice {
    return this.advice;
  }

  getInterfaces(): JClass[] {
    return [this.introduced];
  }
}
