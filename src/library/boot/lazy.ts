import { HIGHEST_PRECEDENCE } from '../../container/api/ordered';
import { type BeanDefinition, Role } from '../../container/definition/bean-definition';
import type { DefaultListableBeanFactory } from '../../container/factory/bean-factory';
import { MergedAnnotations } from '../../container/metadata/merged-annotations';
import type { JClass } from '../../reflect/class';
import { classChain } from '../../reflect/lookup';
import { classNamed } from '../../reflect/values';
import { BOOT, SPRING } from './names';

export class LazyInitializationExcludeFilter {
  static readonly javaName: string = `${BOOT}LazyInitializationExcludeFilter`;

  private constructor(private readonly types: readonly JClass[]) {}

  static forBeanTypes(types: readonly JClass[]): LazyInitializationExcludeFilter {
    return new LazyInitializationExcludeFilter(types);
  }

  isExcluded(_name: string, _definition: BeanDefinition, type: JClass): boolean {
    return this.types.some((each) => each.isAssignableFrom(type));
  }
}

/** `spring.main.lazy-initialization`: every bean that does not say otherwise becomes lazy. */
export class LazyInitializationBeanFactoryPostProcessor {
  static readonly javaName: string = `${BOOT}LazyInitializationBeanFactoryPostProcessor`;

  getOrder(): number {
    return HIGHEST_PRECEDENCE;
  }

  postProcessBeanFactory(factory: DefaultListableBeanFactory): void {
    const filterType = classNamed(LazyInitializationExcludeFilter.javaName);
    const filters = [
      ...factory.getBeansOfType(filterType, false, false).values(),
    ] as LazyInitializationExcludeFilter[];
    for (const name of factory.getBeanDefinitionNames()) {
      const definition = factory.getBeanDefinition(name);
      if (definition.lazyInit !== null || definition.role === Role.INFRASTRUCTURE) continue;
      const type = factory.getType(name, false);
      const staysEager =
        type &&
        (mustBeEager(type) || filters.some((each) => each.isExcluded(name, definition, type)));
      if (!staysEager) definition.lazyInit = true;
    }
  }
}

/** Nobody would ever ask for these, and yet they have work to do. */
function mustBeEager(type: JClass): boolean {
  return (
    type.isSubtypeOf(`${SPRING}beans.factory.SmartInitializingSingleton`) ||
    classChain(type)
      .flatMap((each) => (each.at ? each.declaredMethods : []))
      .some((method) =>
        MergedAnnotations.from(method).isPresent(`${SPRING}scheduling.annotation.Scheduled`),
      )
  );
}
