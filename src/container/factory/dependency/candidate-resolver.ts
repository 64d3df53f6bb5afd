import type { Value } from '../../../reflect/members';
import type { BeanDefinitionHolder } from '../../definition/bean-definition';
import type { DependencyDescriptor } from './descriptor';
import type { Objection } from '../../../trace/reasons';

/** What annotations have to say about an injection point. This one reads none. */
export class SimpleAutowireCandidateResolver {
  static readonly javaName: string =
    'org.springframework.beans.factory.support.SimpleAutowireCandidateResolver';
  /** Why it last said no, for the trace. */
  objection: Objection | null = null;

  isAutowireCandidate(holder: BeanDefinitionHolder, _descriptor: DependencyDescriptor): boolean {
    return this.requires(holder.beanDefinition.autowireCandidate, 'autowireCandidate');
  }

  /** As written, for the trace. */
  qualifiersAt(_descriptor: DependencyDescriptor): string[] {
    return [];
  }

  isRequired(descriptor: DependencyDescriptor): boolean {
    return descriptor.isRequired();
  }

  hasQualifier(_descriptor: DependencyDescriptor): boolean {
    return false;
  }

  /** A qualifier's value, which may be a bean's name. */
  getSuggestedName(_descriptor: DependencyDescriptor): string | null {
    return null;
  }

  /** The text of `@Value`. */
  getSuggestedValue(_descriptor: DependencyDescriptor): Value {
    return null;
  }

  /** For another factory, which will give the copy its own `setBeanFactory` call. */
  cloneIfNecessary(): this {
    return Object.assign(Object.create(Object.getPrototypeOf(this) as object) as this, this);
  }

  getLazyResolutionProxyIfNecessary(
    _descriptor: DependencyDescriptor,
    _beanName: string | null,
  ): Value {
    return null;
  }

  protected requires(holds: boolean, objection: Objection): boolean {
    if (!holds) this.objection = objection;
    return holds;
  }
}
