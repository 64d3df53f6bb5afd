import { ResolvableType } from '../../../reflect/resolvable-type';
import { FactoryBean } from '../../api/lifecycle';
import type { BeanDefinitionHolder } from '../../definition/bean-definition';
import { RootBeanDefinition } from '../../definition/kinds';
import type { DefaultListableBeanFactory } from '../../factory/bean-factory';
import { SimpleAutowireCandidateResolver } from '../../factory/dependency/candidate-resolver';
import type { DependencyDescriptor } from '../../factory/dependency/descriptor';

/** Makes type arguments count: a `Store<Book>` is no candidate for a `Store<Song>`. */
export class GenericTypeAwareAutowireCandidateResolver extends SimpleAutowireCandidateResolver {
  static override readonly javaName: string =
    'org.springframework.beans.factory.support.GenericTypeAwareAutowireCandidateResolver';

  constructor(public beanFactory: DefaultListableBeanFactory | null = null) {
    super();
  }

  override isAutowireCandidate(
    holder: BeanDefinitionHolder,
    descriptor: DependencyDescriptor,
  ): boolean {
    if (!super.isAutowireCandidate(holder, descriptor)) return false;
    const wanted = descriptor.resolvableType;
    const isPlain = wanted.type?.kind === 'class' || !(wanted.hasGenerics() || wanted.isArray());
    let actual = isPlain ? null : this.typeOf(holder, wanted);
    if (!actual) return true;
    if (
      actual.toClass().isSubtypeOf(FactoryBean) &&
      !wanted.toClass().isAssignableFrom(actual.toClass())
    ) {
      actual = actual.as(FactoryBean).getGeneric();
    }
    if (descriptor.fallbackMatchAllowed) {
      if (actual.hasUnresolvableGenerics())
        return this.requires(wanted.isAssignableFromResolvedPart(actual), 'generics');
      if (actual.toClass().name === 'java.util.Properties') return true;
    }
    return this.requires(wanted.isAssignableFrom(actual), 'generics');
  }

  /** The definition behind a scoped proxy. */
  protected decorated(definition: RootBeanDefinition): RootBeanDefinition | null {
    const name = definition.decoratedDefinition?.beanName;
    const factory = this.beanFactory;
    return name !== undefined && factory?.containsBeanDefinition(name)
      ? factory.getMergedBeanDefinition(name)
      : null;
  }

  private typeOf(
    { beanDefinition, beanName }: BeanDefinitionHolder,
    wanted: ResolvableType,
  ): ResolvableType | null {
    const definitions =
      beanDefinition instanceof RootBeanDefinition
        ? [beanDefinition, this.decorated(beanDefinition)]
        : [];
    for (const definition of definitions) {
      if (definition?.declaredType) return definition.declaredType;
      const returned = definition?.resolved.factoryMethod && definition.getResolvableType();
      if (returned && wanted.toClass().isAssignableFrom(returned.toClass())) return returned;
    }
    const type = this.beanFactory?.getType(beanName) ?? null;
    return (
      type &&
      ResolvableType.forClass(
        type.name.includes('$$') && type.superclass?.at ? type.superclass : type,
      )
    );
  }
}
