import {
  NoSuchBeanDefinitionException,
  NoUniqueBeanDefinitionException,
} from '../../../container/errors/lookup';
import { definitionOf } from '../../../container/factory/dependency/candidates';
import { BeanFactoryUtils } from '../../../container/factory/factory-utils';
import type { BeanLookups } from '../../../container/factory/lookups';
import { MergedAnnotations } from '../../../container/metadata/merged-annotations';
import type { JClass } from '../../../reflect/class';
import type { Annotated } from '../../../reflect/declaration';
import { ResolvableType } from '../../../reflect/resolvable-type';
import type { Adapters } from '../../values/bind';
import { FACTORY, hostStatics } from '../tables';

const QUALIFIER = `${FACTORY}annotation.Qualifier`;

function qualifierOn(element: Annotated | null | undefined): string | undefined {
  const found = element && MergedAnnotations.from(element, 'INHERITED_ANNOTATIONS').get(QUALIFIER);
  return found?.isPresent() ? found.getString('value') : undefined;
}

/** A bean answers to its names, its definition's qualifier, and that of its factory method or else its class. */
function qualifiersOf(factory: BeanLookups, name: string): unknown[] {
  const definition = definitionOf(factory.parts, name);
  return [
    name,
    ...factory.getAliases(name),
    definition?.getQualifier(QUALIFIER)?.getAttribute('value'),
    qualifierOn(definition?.getResolvedFactoryMethod()) ?? qualifierOn(factory.getType(name)),
  ];
}

function qualifiedNames(factory: BeanLookups, type: JClass, qualifier: string): string[] {
  return BeanFactoryUtils.beanNamesForTypeIncludingAncestors(factory, type).filter((name) =>
    qualifiersOf(factory, name).includes(qualifier),
  );
}

export const adapters: Adapters = {
  [`${FACTORY}annotation.BeanFactoryAnnotationUtils`]: hostStatics({
    getQualifierValue: qualifierOn,
    qualifiedBeansOfType: (factory: BeanLookups, type: JClass, qualifier: string) =>
      new Map(
        qualifiedNames(factory, type, qualifier).map((name) => [name, factory.getBean(name, type)]),
      ),
    qualifiedBeanOfType: (factory: BeanLookups, type: JClass, qualifier: string) => {
      const names = qualifiedNames(factory, type, qualifier);
      if (names.length > 1)
        throw new NoUniqueBeanDefinitionException(ResolvableType.forClass(type), names.slice(0, 2));
      const [name = qualifier] = names;
      if (factory.containsBean(name)) return factory.getBean(name, type);
      throw new NoSuchBeanDefinitionException(
        qualifier,
        `No matching ${type.simpleName} bean found for qualifier '${qualifier}' - neither qualifier match nor bean name match!`,
      );
    },
  }),
};
