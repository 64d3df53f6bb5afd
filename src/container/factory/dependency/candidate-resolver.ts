import type { Value } from '../../../reflect/members';
import type { BeanDefinitionHolder } from '../../definition/bean-definition';
import type { DependencyDescriptor } from './descriptor';

/** What annotations have to say about an injection point. This one reads none. */
export class SimpleAutowireCandidateResolver {
  static readonly javaName: string =
    'org.springframework.beans.factory.support.SimpleAutowireCandidateResolver';

  isAutowireCandidate(holder: BeanDefinitionHolder, _descriptor: DependencyDescriptor): boolean {
    return holder.beanDefinition.autowireCandidate;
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
}
