import { BeanFactoryUtils } from '../../../container/factory/factory-utils';
import type { BeanLookups } from '../../../container/factory/lookups';
import { answersTo, qualifiedBean, qualifierOn } from '../../../container/infrastructure/lookup';
import type { JClass } from '../../../reflect/class';
import type { Adapters } from '../../values/bind';
import { FACTORY, hostStatics } from '../tables';

export const adapters: Adapters = {
  [`${FACTORY}annotation.BeanFactoryAnnotationUtils`]: hostStatics({
    getQualifierValue: qualifierOn,
    qualifiedBeansOfType: (factory: BeanLookups, type: JClass, qualifier: string) =>
      new Map(
        BeanFactoryUtils.beanNamesForTypeIncludingAncestors(factory, type)
          .filter((name) => answersTo(factory, name, qualifier))
          .map((name) => [name, factory.getBean(name, type)]),
      ),
    qualifiedBeanOfType: (factory: BeanLookups, type: JClass, qualifier: string) =>
      qualifiedBean(factory, type.name, qualifier),
  }),
};
