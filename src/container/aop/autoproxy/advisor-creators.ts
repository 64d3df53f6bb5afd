import type { JClass } from '../../../reflect/class';
import type { Value } from '../../../reflect/members';
import { perRun } from '../../../reflect/runtime';
import { caught } from '../../../reflect/throwable';
import { classNamed } from '../../../reflect/values';
import { type BeanDefinition, Role } from '../../definition/bean-definition';
import { RuntimeBeanNameReference, RuntimeBeanReference } from '../../definition/values';
import { BeanCreationException, BeanCurrentlyInCreationException } from '../../errors/creation';
import { BeanFactoryUtils } from '../../factory/factory-utils';
import { AnnotationAwareOrderComparator } from '../../metadata/order';
import { Advisor, AUTOPROXY, isUnseen } from '../api';
import { AopConfigException } from '../errors';
import { AopUtils } from '../support/aop-utils';
import { AbstractAutoProxyCreator } from './creator';

const creation = perRun(() => ({ bean: null as string | null }));

/** Tells the `bean()` designator which bean the advisors are being tried on. */
export class ProxyCreationContext {
  static readonly javaName: string = `${AUTOPROXY}ProxyCreationContext`;

  static getCurrentProxiedBeanName(): string | null {
    return creation().bean;
  }
}

/** Gives each bean those of the context's advisors that fit it. */
export abstract class AbstractAdvisorAutoProxyCreator extends AbstractAutoProxyCreator {
  static override readonly javaName: string = `${AUTOPROXY}AbstractAdvisorAutoProxyCreator`;
  private advisorNames: string[] | undefined;
  private lastCandidates: Advisor[] = [];

  /** Those that it would try on a bean of that class, as far as they have been made. */
  knownAdvisorsFor(type: JClass): readonly Advisor[] {
    return this.isInfrastructureClass(type) ? [] : this.lastCandidates;
  }

  protected getAdvicesAndAdvisorsForBean(type: JClass, name: string): readonly Value[] | null {
    const advisors = this.findEligibleAdvisors(type, name);
    return advisors.length > 0 ? advisors : null;
  }

  protected findEligibleAdvisors(type: JClass, name: string): Advisor[] {
    this.lastCandidates = this.findCandidateAdvisors();
    const advisors = this.findAdvisorsThatCanApply(this.lastCandidates, type, name);
    this.extendAdvisors(advisors);
    try {
      return advisors.length > 0 ? this.sortAdvisors(advisors) : advisors;
    } catch (error) {
      if (!(error instanceof BeanCreationException)) throw error;
      throw new AopConfigException(
        'Advisor sorting failed with unexpected bean creation, probably due to custom use of the Ordered interface. Consider using the @Order annotation instead.',
        error,
      );
    }
  }

  /** Creates the advisor beans, apart from those that are being created already. */
  protected findCandidateAdvisors(): Advisor[] {
    const factory = this.beanFactory!;
    const type = classNamed(Advisor);
    return this.namesOfAdvisors().flatMap((name) => {
      if (!this.isEligibleAdvisorBean(name) || factory.isCurrentlyInCreation(name)) return [];
      try {
        const advisor = factory.getBean(name, type) as Advisor;
        return isUnseen(advisor) ? [] : [advisor];
      } catch (error) {
        const root = error instanceof BeanCreationException ? error.getMostSpecificCause() : null;
        const waitsFor = root instanceof BeanCurrentlyInCreationException ? root.beanName : null;
        if (waitsFor !== null && factory.isCurrentlyInCreation(waitsFor)) return [];
        throw caught(error);
      }
    });
  }

  protected findAdvisorsThatCanApply(candidates: Advisor[], type: JClass, name: string): Advisor[] {
    creation().bean = name;
    try {
      return AopUtils.findAdvisorsThatCanApply(candidates, type);
    } finally {
      creation().bean = null;
    }
  }

  protected isEligibleAdvisorBean(_name: string): boolean {
    return true;
  }

  protected sortAdvisors(advisors: Advisor[]): Advisor[] {
    return AnnotationAwareOrderComparator.INSTANCE.sorted(advisors);
  }

  protected extendAdvisors(_advisors: Advisor[]): void {}

  protected override advisorsPreFiltered(): boolean {
    return true;
  }

  /** An unseen class that an advisor refers to must be its advice or pointcut, which get no proxy. */
  protected override shouldSkip(type: JClass, name: string): boolean {
    const factory = this.beanFactory!;
    const usesIt = (advisor: string) =>
      factory.containsBeanDefinition(advisor) &&
      referencesOf(factory.getMergedBeanDefinition(advisor)).includes(name);
    return (type.isAssumed && this.namesOfAdvisors().some(usesIt)) || super.shouldSkip(type, name);
  }

  private namesOfAdvisors(): string[] {
    const type = classNamed(Advisor);
    return (this.advisorNames ??= BeanFactoryUtils.beanNamesForTypeIncludingAncestors(
      this.beanFactory!,
      type,
      true,
      false,
    ));
  }
}

export class DefaultAdvisorAutoProxyCreator extends AbstractAdvisorAutoProxyCreator {
  static override readonly javaName: string = `${AUTOPROXY}DefaultAdvisorAutoProxyCreator`;
  usePrefix = false;
  advisorBeanNamePrefix: string | null = null;

  setBeanName(name: string): void {
    this.advisorBeanNamePrefix ??= `${name}.`;
  }

  protected override isEligibleAdvisorBean(name: string): boolean {
    const prefix = this.advisorBeanNamePrefix;
    return !this.usePrefix || (prefix !== null && name.startsWith(prefix));
  }
}

/** For `@Transactional` and its kin: it ignores the application's own advisors. */
export class InfrastructureAdvisorAutoProxyCreator extends AbstractAdvisorAutoProxyCreator {
  static override readonly javaName: string = `${AUTOPROXY}InfrastructureAdvisorAutoProxyCreator`;

  protected override isEligibleAdvisorBean(name: string): boolean {
    const factory = this.beanFactory!;
    return (
      factory.containsBeanDefinition(name) &&
      factory.getBeanDefinition(name).role === Role.INFRASTRUCTURE
    );
  }
}

function referencesOf({ propertyValues, constructorArgumentValues }: BeanDefinition): string[] {
  const holders = [
    ...propertyValues.getPropertyValues(),
    ...constructorArgumentValues.labelled().map(([, holder]) => holder),
  ];
  return holders.flatMap(({ value }) =>
    value instanceof RuntimeBeanReference || value instanceof RuntimeBeanNameReference
      ? [value.beanName]
      : [],
  );
}
