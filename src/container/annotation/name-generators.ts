import { IllegalStateException } from '../../reflect/exceptions';
import { decapitalized } from '../convert/introspection';
import type { BeanDefinition } from '../definition/bean-definition';
import type { BeanDefinitionRegistry } from '../definition/registry';
import { MergedAnnotations } from '../metadata/merged-annotations';
import { metadataOf } from './definitions';
import { ANNOTATION_PACKAGE, COMPONENT, NAMED } from './names';

export interface BeanNameGenerator {
  generateBeanName(definition: BeanDefinition, registry: BeanDefinitionRegistry): string;
}

/** The stereotype's value, or else the class's short name. */
export class AnnotationBeanNameGenerator implements BeanNameGenerator {
  static readonly javaName: string = `${ANNOTATION_PACKAGE}AnnotationBeanNameGenerator`;
  static readonly INSTANCE = new AnnotationBeanNameGenerator();

  generateBeanName(definition: BeanDefinition): string {
    return (
      this.determineBeanNameFromAnnotation(definition) ?? this.buildDefaultBeanName(definition)
    );
  }

  protected determineBeanNameFromAnnotation(definition: BeanDefinition): string | null {
    const annotations = metadataOf(definition)?.annotations;
    if (!annotations) return null;
    const aliased = distinct(annotations.all(COMPONENT).map((each) => each.getString('value')));
    if (aliased.length > 1) {
      throw new IllegalStateException(
        `Stereotype annotations suggest inconsistent component names: [${aliased.join(', ')}]`,
      );
    }
    // An older custom stereotype has a `value` of its own that is no alias.
    const own = annotations
      .all()
      .filter(
        ({ distance, type }) =>
          distance === 0 &&
          (type.name === NAMED || MergedAnnotations.from(type).isPresent(COMPONENT)),
      )
      .filter(({ type }) =>
        type.declaredMethodsNamed('value').some((method) => method.annotations.length === 0),
      )
      .map((each) => each.value('value'));
    const [name, other] = aliased.length > 0 ? aliased : distinct(own);
    if (other !== undefined) {
      throw new IllegalStateException(
        `Stereotype annotations suggest inconsistent component names: '${name}' versus '${other}'`,
      );
    }
    return name ?? null;
  }

  protected buildDefaultBeanName(definition: BeanDefinition): string {
    return decapitalized(
      definition
        .beanClassName!.replace(/.*\./, '')
        .replace(/\$\$.*/, '')
        .replaceAll('$', '.'),
    );
  }
}

export class FullyQualifiedAnnotationBeanNameGenerator extends AnnotationBeanNameGenerator {
  static override readonly javaName: string = `${ANNOTATION_PACKAGE}FullyQualifiedAnnotationBeanNameGenerator`;
  static override readonly INSTANCE = new FullyQualifiedAnnotationBeanNameGenerator();

  protected override buildDefaultBeanName(definition: BeanDefinition): string {
    return definition.beanClassName!;
  }
}

function distinct(values: readonly unknown[]): string[] {
  return [
    ...new Set(
      values.filter((value): value is string => typeof value === 'string' && value.trim() !== ''),
    ),
  ];
}
