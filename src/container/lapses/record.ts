import type { JClass } from '../../reflect/class';
import type { Value } from '../../reflect/members';
import { perRun } from '../../reflect/runtime';
import type { Lapse } from '../../trace/lapses';
import { tracer } from '../../trace/tracer';
import type { AdvisedSupport } from '../aop/framework/advised';
import type { BeanPostProcessor } from '../api/processors';
import type { BeanDefinition } from '../definition/bean-definition';
import type { RootBeanDefinition } from '../definition/kinds';
import type { Parts } from '../factory/parts';

// What the container jots down while it works, for `survey.ts` to go through when the run is over.

/** The latest instance of a bean. */
export interface Made {
  definition: RootBeanDefinition;
  /** Its `createBean` step. */
  step: number;
  raw?: Value;
  chain: readonly BeanPostProcessor[];
  /** It was begun before the context had registered its post-processors. */
  isEarly: boolean;
  hadValueResolver: boolean;
}

export interface Cut {
  processor: BeanPostProcessor;
  callback: 'postProcessBeforeInitialization' | 'postProcessAfterInitialization';
  chain: readonly BeanPostProcessor[];
  step: number;
}

export interface Scan {
  step: number;
  hasIncludeFilter: boolean;
}

export class FactoryRecord {
  /** Only an application context gets beyond `bare`. */
  stage: 'bare' | 'preparing' | 'processing' = 'bare';
  readonly made = new Map<string, Made>();
  /** By bean: where a processor ended a round by returning null. */
  readonly cuts = new Map<string, Cut[]>();
  /** Each lists the keys of one placeholder configurer. */
  readonly placeholderKeys: (() => Iterable<string>)[] = [];
}

export interface MadeProxy {
  type: JClass;
  config: AdvisedSupport;
  isJdk: boolean;
  /** Its `proxy` step. */
  step: number;
}

export const records = perRun(() => ({
  factories: new Map<Parts, FactoryRecord>(),
  proxies: [] as MadeProxy[],
  scans: new WeakMap<BeanDefinition, Scan>(),
}));

export function recordOf(parts: Parts): FactoryRecord {
  const { factories } = records();
  let record = factories.get(parts);
  if (!record) factories.set(parts, (record = new FactoryRecord()));
  return record;
}

export function noteCreation(parts: Parts, name: string, definition: RootBeanDefinition): Made {
  const record = recordOf(parts);
  const made: Made = {
    definition,
    step: tracer().currentIndex,
    chain: parts.processors.all,
    isEarly: record.stage === 'preparing',
    hadValueResolver: parts.settings.embeddedValueResolvers.length > 0,
  };
  record.made.set(name, made);
  return made;
}

export function noteCut(parts: Parts, bean: string, cut: Omit<Cut, 'step'>): void {
  const { cuts } = recordOf(parts);
  const others = cuts.get(bean)?.filter(({ callback }) => callback !== cut.callback) ?? [];
  cuts.set(bean, [...others, { ...cut, step: latestStep() }]);
}

export function noteLapse(lapse: Lapse): void {
  (tracer().trace.lapses ??= []).push(lapse);
}

export function latestStep(): number {
  return tracer().trace.steps.length - 1;
}
