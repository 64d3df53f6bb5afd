import type { Value } from '../../reflect/members';
import { classNamed, classOf, isA } from '../../reflect/values';
import { BeanPostProcessor, MergedDefinitionAware } from '../api/processors';
import { Role } from '../definition/bean-definition';
import { log } from '../factory/log';
import type { Parts } from '../factory/parts';
import { WITHOUT_INIT } from '../factory/types/finder';
import { byOrderGroup, inOrder, type Placed } from './processor-groups';
import { recordOf } from '../lapses/record';

/** Phase 6. Each group is in the chain before the next is made, and so processes it. */
export function registerBeanPostProcessors(
  parts: Parts,
  listenerDetector: BeanPostProcessor,
): void {
  const { processors, finder, getter } = parts;
  const names = finder.names(BeanPostProcessor, WITHOUT_INIT);
  processors.add(new BeanPostProcessorChecker(parts, names));
  const request = { reason: 'beanPostProcessor', type: classNamed(BeanPostProcessor) } as const;
  const make = (bean: string) => ({
    processor: getter.doGetBean(bean, request) as BeanPostProcessor,
    bean,
  });

  const mergedDefinitionAware: Placed<BeanPostProcessor>[] = [];
  for (const group of byOrderGroup(parts, names, make)) {
    for (const { processor, ...placement } of group) processors.add(processor, placement);
    mergedDefinitionAware.push(
      ...group.filter(({ processor }) => isA(processor, MergedDefinitionAware)),
    );
  }
  for (const { processor, ...placement } of inOrder(parts, mergedDefinitionAware)) {
    processors.add(processor, { ...placement, reason: 'mergedDefinition' });
  }
  // Last, so that it sees the proxy and not the object behind it.
  processors.add(listenerDetector, { reason: 'listenerDetector' });
  recordOf(parts).stage = 'processing';
}

/** Warns of a bean that is made before the chain is complete, and so misses part of it. */
export class BeanPostProcessorChecker implements BeanPostProcessor {
  static readonly javaName: string =
    'org.springframework.context.support.PostProcessorRegistrationDelegate$BeanPostProcessorChecker';
  private readonly fullLength: number;

  constructor(
    private readonly parts: Parts,
    private readonly processorNames: readonly string[],
  ) {
    this.fullLength = parts.processors.all.length + 1 + processorNames.length;
  }

  postProcessAfterInitialization(bean: Value, name: string): Value {
    const { processors, definitions, getter } = this.parts;
    if (processors.all.length >= this.fullLength || isA(bean, BeanPostProcessor)) return bean;
    if (definitions.has(name) && definitions.get(name).role === Role.INFRASTRUCTURE) return bean;
    const makers = this.processorNames.filter((each) => getter.isInCreation(each));
    log(
      'WARNING',
      `Bean '${name}' of type [${classOf(bean).name}] is not eligible for getting processed by all BeanPostProcessors (for example: not eligible for auto-proxying). Is this bean getting eagerly injected/applied to a currently created BeanPostProcessor [${makers.join(', ')}]?`,
    );
    return bean;
  }
}
