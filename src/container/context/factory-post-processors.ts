import { classNamed, isA, type TypeName } from '../../reflect/values';
import type { Callback } from '../../trace/steps';
import type { ProcessorView } from '../../trace/views';
import { Ordered, PriorityOrdered } from '../api/ordered';
import { BeanFactoryPostProcessor, RegistryPostProcessor } from '../api/processors';
import type { Parts } from '../factory/parts';
import { processorView } from '../factory/processor-chain';
import { WITHOUT_INIT } from '../factory/types/finder';
import { byOrderGroup, implementsOrder, inOrder, type Placed } from './processor-groups';
import { generators } from '../factory/generators';

/**
 * Phase 5. Registry post-processors go first, since they may add definitions of further
 * post-processors. Each group is made only when its turn comes, so that earlier ones can still
 * change its definitions.
 */
export class FactoryPostProcessors {
  private readonly done = new Set<string>();
  private readonly chain = new Map<BeanFactoryPostProcessor, ProcessorView>();

  constructor(private readonly parts: Parts) {}

  /** `added` were given to the context in code. */
  invoke(added: readonly BeanFactoryPostProcessor[]): void {
    const manual = added.map((processor): Placed<BeanFactoryPostProcessor> => ({
      processor,
      reason: 'added',
    }));
    const isRegistry = (
      each: Placed<BeanFactoryPostProcessor>,
    ): each is Placed<RegistryPostProcessor> => isA(each.processor, RegistryPostProcessor);
    const registryProcessors = manual.filter(isRegistry);
    for (const each of registryProcessors) this.callRegistry(each);

    const round = (filter?: TypeName<Ordered>) => {
      const names = this.pending(RegistryPostProcessor).filter(
        (name) => !filter || implementsOrder(this.parts, name, filter),
      );
      const group = inOrder(
        this.parts,
        names.map((name) => this.make(name, RegistryPostProcessor)),
      );
      registryProcessors.push(...group);
      for (const each of group) this.callRegistry(each);
      return group.length > 0;
    };
    round(PriorityOrdered);
    round(Ordered);
    while (round());
    generators().current?.finish(this.parts.factory);
    for (const each of [...registryProcessors, ...manual.filter((other) => !isRegistry(other))])
      this.callFactory(each);

    const make = (name: string) => this.make(name, BeanFactoryPostProcessor);
    const groups = byOrderGroup(this.parts, this.pending(BeanFactoryPostProcessor), make);
    for (const group of groups) for (const each of group) this.callFactory(each);

    // The definitions may have changed since they were merged.
    this.parts.merged.clearMetadataCache();
  }

  private pending(type: string): string[] {
    return this.parts.finder.names(type, WITHOUT_INIT).filter((name) => !this.done.has(name));
  }

  private make<T>(bean: string, type: TypeName<T>): { processor: T; bean: string } {
    const request = { reason: 'factoryPostProcessor', type: classNamed(type) } as const;
    const processor = this.parts.getter.doGetBean(bean, request) as T;
    this.done.add(bean);
    return { processor, bean };
  }

  private callRegistry(placed: Placed<RegistryPostProcessor>): void {
    this.call(placed, 'postProcessBeanDefinitionRegistry', () =>
      placed.processor.postProcessBeanDefinitionRegistry(this.parts.factory),
    );
  }

  private callFactory(placed: Placed<BeanFactoryPostProcessor>): void {
    this.call(placed, 'postProcessBeanFactory', () =>
      placed.processor.postProcessBeanFactory?.(this.parts.factory),
    );
  }

  private call(
    { processor, ...placement }: Placed<BeanFactoryPostProcessor>,
    callback: Callback,
    body: () => void,
  ) {
    const { journal, definitions } = this.parts;
    const view = this.chain.get(processor) ?? processorView(processor, placement);
    const at = placement.bean === undefined ? undefined : journal.bean(placement.bean).at;
    journal.span({ kind: 'processor', processor: view.name, callback }, at, () => {
      journal.change({
        kind: 'chain',
        chain: 'factory',
        processors: [...this.chain.set(processor, view).values()],
      });
      body();
      definitions.noticeChanges();
    });
  }
}
