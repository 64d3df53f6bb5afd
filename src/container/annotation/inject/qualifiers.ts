import type { Annotation, AnnotationValue } from '../../../reflect/annotation';
import type { JClass } from '../../../reflect/class';
import type { Annotated } from '../../../reflect/declaration';
import { JMethod, type Value } from '../../../reflect/members';
import { runtime } from '../../../reflect/runtime';
import { erase } from '../../../reflect/types';
import type { BeanDefinitionHolder } from '../../definition/bean-definition';
import { RootBeanDefinition } from '../../definition/kinds';
import { userClass } from '../../factory/creation/factory-method-choice';
import type { DependencyDescriptor } from '../../factory/dependency/descriptor';
import { sameValue } from '../../metadata/annotation-values';
import { MergedAnnotations } from '../../metadata/merged-annotations';
import { AUTOWIRED, QUALIFIER, VALUE } from '../names';
import { GenericTypeAwareAutowireCandidateResolver } from './generics';

/** Reads `@Qualifier` and its kin, and `@Value`. */
export class QualifierAnnotationAutowireCandidateResolver extends GenericTypeAwareAutowireCandidateResolver {
  static override readonly javaName: string =
    'org.springframework.beans.factory.annotation.QualifierAnnotationAutowireCandidateResolver';
  private readonly qualifierTypes = new Set([QUALIFIER, 'jakarta.inject.Qualifier']);

  addQualifierType(type: JClass): void {
    this.qualifierTypes.add(type.name);
  }

  override isAutowireCandidate(
    holder: BeanDefinitionHolder,
    descriptor: DependencyDescriptor,
  ): boolean {
    if (!super.isAutowireCandidate(holder, descriptor)) return false;
    const verdicts = annotationsAt(descriptor).map((annotation) =>
      this.verdictOf(holder, annotation),
    );
    return (
      this.requires(!verdicts.includes(false), 'qualifier') &&
      this.requires(
        verdicts.includes(true) || holder.beanDefinition.defaultCandidate,
        'defaultCandidate',
      )
    );
  }

  override qualifiersAt(descriptor: DependencyDescriptor): string[] {
    return annotationsAt(descriptor)
      .filter(({ type }) => this.isQualifier(type))
      .map((each) => {
        const value = each.type.declaredMethodsNamed('value').length > 0 ? each.get('value') : '';
        const text = typeof value === 'string' && value !== '' ? `("${value}")` : '';
        return `@${each.type.simpleName}${text}`;
      });
  }

  override isRequired(descriptor: DependencyDescriptor): boolean {
    const autowired = MergedAnnotations.from(descriptor.declared).get(AUTOWIRED);
    return (
      super.isRequired(descriptor) && (!autowired.isPresent() || autowired.getBoolean('required'))
    );
  }

  override hasQualifier(descriptor: DependencyDescriptor): boolean {
    return annotationsAt(descriptor).some(({ type }) => this.isQualifier(type));
  }

  override getSuggestedName(descriptor: DependencyDescriptor): string | null {
    const values = descriptor.annotations
      .filter(({ type }) => this.isQualifier(type))
      .map((each) => each.get('value'));
    return values.find((value) => typeof value === 'string') ?? null;
  }

  override getSuggestedValue(descriptor: DependencyDescriptor): Value {
    const method = descriptor.methodParameter?.executable;
    const elements = [descriptor.declared, ...(method ? [method] : [])].filter(
      (each) => each.annotations.length > 0,
    );
    return (
      elements
        .map((each) => MergedAnnotations.from(each).get(VALUE))
        .find((each) => each.isPresent())
        ?.getString('value') ?? null
    );
  }

  private isQualifier(type: JClass): boolean {
    return (
      this.qualifierTypes.has(type.name) ||
      type.annotations.some((meta) => this.qualifierTypes.has(meta.type.name))
    );
  }

  /** Null if the annotation is no qualifier. One that does not match may still do so through a named meta-qualifier. */
  private verdictOf(holder: BeanDefinitionHolder, annotation: Annotation): boolean | null {
    const direct = this.isQualifier(annotation.type);
    if (direct && this.matches(holder, annotation)) return true;
    const metas = annotation.type.annotations.filter(({ type }) => this.isQualifier(type));
    if (metas.length === 0) return direct ? false : null;
    return metas.every(
      (meta) => (!direct || Boolean(meta.get('value'))) && this.matches(holder, meta),
    );
  }

  private matches(holder: BeanDefinitionHolder, wanted: Annotation): boolean {
    const definition = holder.beanDefinition;
    const { type } = wanted;
    const stated =
      definition.getQualifier(type.name) ??
      definition.getQualifier(type.name.replace(/.*\./, '').replaceAll('$', '.'));
    const own = stated ? undefined : this.annotationOnBean(holder, type);
    if (own && sameValue(own, wanted)) return true;
    const attributes = type.declaredMethods.filter((method) => method.isAbstract);
    if (attributes.length === 0) return stated !== null;
    return attributes.every((attribute) => {
      const { name } = attribute;
      const expected = wanted.get(name)!;
      const actual = stated?.getAttribute(name) ?? definition.getAttribute(name);
      if (actual !== null) return this.convertsTo(actual, expected, attribute);
      if (name === 'value' && typeof expected === 'string' && holder.matchesName(expected))
        return true;
      return stated !== null && sameValue(attribute.defaultValue, expected);
    });
  }

  private convertsTo(actual: Value, expected: AnnotationValue, { returnType }: JMethod): boolean {
    const converted = this.beanFactory!.getTypeConverter().convertIfNecessary(
      actual,
      erase(returnType),
    );
    return runtime().equal(converted, runtime().fromHost(expected, returnType));
  }

  /** On its factory method, or else on its class. */
  private annotationOnBean(
    { beanDefinition, beanName }: BeanDefinitionHolder,
    type: JClass,
  ): Annotation | undefined {
    const root = beanDefinition instanceof RootBeanDefinition ? beanDefinition : null;
    const beanType = this.beanFactory?.containsBean(beanName)
      ? this.beanFactory.getType(beanName)
      : null;
    const places: (Annotated | null | undefined)[] = [
      root?.qualifiedElement,
      root?.resolved.factoryMethod,
      root && this.decorated(root)?.resolved.factoryMethod,
      beanType && userClass(beanType),
      beanDefinition.loadedClass && userClass(beanDefinition.loadedClass),
    ];
    for (const place of places) {
      const found = place && MergedAnnotations.from(place, 'INHERITED_ANNOTATIONS').get(type.name);
      if (found?.isPresent() && found.distance <= 1) return found.synthesize();
    }
    return undefined;
  }
}

/** The point's own annotations, and those of its setter or constructor. A `@Bean` method's describe its bean. */
function annotationsAt({
  annotations,
  methodParameter,
}: DependencyDescriptor): readonly Annotation[] {
  const owner = methodParameter?.executable;
  const counts = owner && (!(owner instanceof JMethod) || erase(owner.returnType).name === 'void');
  return counts ? [...annotations, ...owner.annotations] : annotations;
}
