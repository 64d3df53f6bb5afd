import { JClass } from '../../../reflect/class';
import { IllegalArgumentException, IllegalStateException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { perRun } from '../../../reflect/runtime';
import { classNamed, classOf, isA } from '../../../reflect/values';
import { LOWEST_PRECEDENCE, Ordered } from '../../api/ordered';
import type { DefaultListableBeanFactory } from '../../factory/bean-factory';
import { BeanFactoryUtils } from '../../factory/factory-utils';
import { construct } from '../../io/jdk';
import { AnnotationAwareOrderComparator, OrderUtils } from '../../metadata/order';
import type { Advisor } from '../api';
import { AbstractAdvisorAutoProxyCreator } from '../autoproxy/advisor-creators';
import { ProxyFactory } from '../framework/proxy-factory';
import { AopUtils } from '../support/aop-utils';
import { wholeMatcher } from '../support/pointcuts';
import { AspectJPointcutAdvisor } from './advisors';
import { advisorsOf, type AspectSource, isAspect, perClauseOf } from './aspects';
import { SPRING_ASPECTJ } from './expression-pointcut';
import { byPrecedence, exposeInvocationIfNeeded } from './precedence';

/** For `<aop:config>`. */
export class AspectJAwareAdvisorAutoProxyCreator extends AbstractAdvisorAutoProxyCreator {
  static override readonly javaName: string = `${SPRING_ASPECTJ}autoproxy.AspectJAwareAdvisorAutoProxyCreator`;

  protected override sortAdvisors(advisors: Advisor[]): Advisor[] {
    return byPrecedence(advisors);
  }

  protected override extendAdvisors(advisors: Advisor[]): void {
    exposeInvocationIfNeeded(advisors);
  }

  /** An aspect is not advised. Finding that out creates all the advisors, before the first bean. */
  protected override shouldSkip(type: JClass, name: string): boolean {
    const isOwn = (each: Advisor) =>
      each instanceof AspectJPointcutAdvisor && each.getAspectName() === name;
    return this.findCandidateAdvisors().some(isOwn) || super.shouldSkip(type, name);
  }

  afterSingletonsInstantiated(): void {}

  destroy(): void {}
}

/** Also takes advisors from the beans that are `@Aspect`s. */
export class AnnotationAwareAspectJAutoProxyCreator extends AspectJAwareAdvisorAutoProxyCreator {
  static override readonly javaName: string = `${SPRING_ASPECTJ}annotation.AnnotationAwareAspectJAutoProxyCreator`;
  private includes: ((name: string) => boolean)[] | null = null;
  /** A singleton's advisors are read once; any other aspect's anew for each bean. */
  private aspects: (() => Advisor[])[] | undefined;

  setIncludePatterns(patterns: readonly string[]): void {
    this.includes = patterns.map(wholeMatcher);
  }

  protected override findCandidateAdvisors(): Advisor[] {
    const advisors = super.findCandidateAdvisors();
    this.aspects ??= this.findAspects(this.beanFactory!);
    return [...advisors, ...this.aspects.flatMap((read) => read())];
  }

  protected override isInfrastructureClass(type: JClass): boolean {
    return super.isInfrastructureClass(type) || isAspect(type);
  }

  protected isEligibleAspectBean(name: string): boolean {
    return this.includes?.some((includes) => includes(name)) ?? true;
  }

  private findAspects(factory: DefaultListableBeanFactory): (() => Advisor[])[] {
    const anything = classNamed('java.lang.Object');
    const names = BeanFactoryUtils.beanNamesForTypeIncludingAncestors(
      factory,
      anything,
      true,
      false,
    );
    return names.flatMap((name) => {
      const type = this.isEligibleAspectBean(name) ? factory.getType(name, false) : null;
      if (!type || !isAspect(type)) return [];
      const source = beanAspect(factory, name, type);
      if (!factory.isSingleton(name)) return [() => advisorsOf(source)];
      // Spring passes over a per-object aspect that is not a prototype.
      const advisors = perClauseOf(type) ? [] : advisorsOf(source);
      return [() => advisors];
    });
  }
}

function beanAspect(
  beanFactory: DefaultListableBeanFactory,
  name: string,
  type: JClass,
): AspectSource {
  return {
    name,
    type,
    beanFactory,
    getAspectInstance: () => beanFactory.getBean(name),
    getOrder: () =>
      type.isSubtypeOf(Ordered) && beanFactory.isSingleton(name)
        ? (beanFactory.getBean(name) as Ordered).getOrder()
        : OrderUtils.getOrder(type, LOWEST_PRECEDENCE)!,
  };
}

/** Applies `@Aspect`s to one object, with no container. */
export class AspectJProxyFactory extends ProxyFactory {
  static override readonly javaName: string = `${SPRING_ASPECTJ}annotation.AspectJProxyFactory`;

  addAspect(aspect: Value): void {
    const type = aspect instanceof JClass ? aspect : classOf(aspect);
    if (!isAspect(type))
      throw new IllegalArgumentException(`Class '${type.name}' is not an @AspectJ aspect`);
    const isPerObject = perClauseOf(type) !== null;
    if (isPerObject && aspect !== type)
      throw new IllegalArgumentException(
        `Aspect class [${type.name}] does not define a singleton aspect`,
      );
    const instance = aspect !== type ? aspect : isPerObject ? null : sharedInstance(type);
    const all = advisorsOf({
      name: type.name,
      type,
      beanFactory: null,
      getAspectInstance: () => instance ?? construct(type, ''),
      getOrder: () =>
        isA(instance, Ordered)
          ? instance.getOrder()
          : OrderUtils.getOrder(type, LOWEST_PRECEDENCE)!,
    });
    const targetClass = this.getTargetClass();
    if (!targetClass) throw new IllegalStateException('Unresolvable target class');
    const advisors = AopUtils.findAdvisorsThatCanApply(all, targetClass);
    exposeInvocationIfNeeded(advisors);
    this.addAdvisors(AnnotationAwareOrderComparator.INSTANCE.sorted(advisors));
  }
}

const instances = perRun(() => new Map<JClass, Value>());

function sharedInstance(type: JClass): Value {
  if (!instances().has(type)) instances().set(type, construct(type, ''));
  return instances().get(type);
}
