import type { JClass } from '../../reflect/class';
import type { JConstructor, Value } from '../../reflect/members';
import { classOf, isA, type TypeName } from '../../reflect/values';
import type { Callback, ProcessorOutcome, StepDetail } from '../../trace/steps';
import type { OrderReason, ProcessorView } from '../../trace/views';
import { noteHandMadeProxy } from '../aop/framework/hand-made';
import {
  type BeanPostProcessor,
  DestructionAware,
  InstantiationAware,
  MergedDefinitionAware,
  SmartInstantiationAware,
} from '../api/processors';
import type { RootBeanDefinition } from '../definition/kinds';
import type { MutablePropertyValues } from '../definition/property-values';
import type { Parts } from './parts';
import { noteCut } from '../lapses/record';

export interface Placement {
  reason: OrderReason;
  bean?: string | undefined;
  order?: number | undefined;
}

/** As the recordings name it: no package, enclosing class or generated suffix. */
export function processorName(processor: Value): string {
  const { name } = classOf(processor);
  if (name.includes('$$Lambda')) return 'anonymous';
  return name.replace(/\$\$.*/, '').replace(/.*[.$]\d*/, '') || 'anonymous';
}

export function processorView(processor: Value, placement: Placement): ProcessorView {
  const interfaces = [...classOf(processor).supertypes.values()]
    .filter((type) => type.isInterface && /^org\.springframework\..*PostProcessor$/.test(type.name))
    .map((type) => type.simpleName);
  return { name: processorName(processor), ...placement, interfaces };
}

/** The bean post-processors, in order, and each round of calls that is made on them. */
export class ProcessorChain {
  private readonly views = new Map<BeanPostProcessor, ProcessorView>();
  private byInterface = new Map<string, readonly BeanPostProcessor[]>();
  private list: readonly BeanPostProcessor[] = [];
  private lent: BeanPostProcessor[] | undefined;

  constructor(private readonly parts: Parts) {}

  get all(): readonly BeanPostProcessor[] {
    if (this.lent) this.takeBack(this.lent);
    return this.list;
  }

  /** The chain as a list that the program may change. */
  lend(): BeanPostProcessor[] {
    return (this.lent ??= [...this.list]);
  }

  /** One that is already there moves to the end. */
  add(processor: BeanPostProcessor, placement: Placement = { reason: 'added' }): void {
    if (this.lent) this.takeBack(this.lent);
    const view = processorView(processor, placement);
    const { journal } = this.parts;
    journal.step({ kind: 'addProcessor', processor: view.name, bean: view.bean });
    this.views.delete(processor);
    this.views.set(processor, view);
    this.list = [...this.views.keys()];
    this.lent?.splice(0, Infinity, ...this.list);
    this.byInterface = new Map();
    journal.change({ kind: 'chain', chain: 'bean', processors: [...this.views.values()] });
  }

  implementing<T extends BeanPostProcessor>(type: TypeName<T>): readonly T[] {
    if (this.lent) this.takeBack(this.lent);
    let found = this.byInterface.get(type);
    if (!found) this.byInterface.set(type, (found = this.list.filter((each) => isA(each, type))));
    return found as readonly T[];
  }

  beforeInstantiation(type: JClass, name: string): Value {
    for (const processor of this.implementing(InstantiationAware)) {
      const bean = this.call(processor, 'postProcessBeforeInstantiation', name, (report) => {
        const made = processor.postProcessBeforeInstantiation?.(type, name);
        if (made != null) report(this.replaced(name, made));
        return made;
      });
      if (bean != null) return bean;
    }
    return null;
  }

  candidateConstructors(type: JClass, name: string): readonly JConstructor[] | null {
    for (const processor of this.implementing(SmartInstantiationAware)) {
      const chosen = this.call(processor, 'determineCandidateConstructors', name, (report) => {
        const constructors = processor.determineCandidateConstructors?.(type, name);
        if (constructors)
          report({ kind: 'choseConstructors', constructors: constructors.map(callText) });
        return constructors;
      });
      if (chosen) return chosen;
    }
    return null;
  }

  mergedDefinition(definition: RootBeanDefinition, type: JClass, name: string): void {
    for (const processor of this.implementing(MergedDefinitionAware)) {
      this.call(processor, 'postProcessMergedBeanDefinition', name, () =>
        processor.postProcessMergedBeanDefinition(definition, type, name),
      );
    }
  }

  earlyReference(bean: Value, name: string): Value {
    let exposed = bean;
    for (const processor of this.implementing(SmartInstantiationAware)) {
      exposed = this.transform(processor, 'getEarlyBeanReference', exposed, name);
    }
    return exposed;
  }

  /** Whether the bean's properties should be set. */
  afterInstantiation(bean: Value, name: string): boolean {
    return this.implementing(InstantiationAware).every((processor) =>
      this.call(processor, 'postProcessAfterInstantiation', name, (report) => {
        const goOn = processor.postProcessAfterInstantiation?.(bean, name) ?? true;
        if (!goOn) report({ kind: 'skippedPopulation' });
        return goOn;
      }),
    );
  }

  /** Null if a processor wants no properties set. */
  properties(
    values: MutablePropertyValues,
    bean: Value,
    name: string,
  ): MutablePropertyValues | null {
    let current = values;
    for (const processor of this.implementing(InstantiationAware)) {
      const next = this.call(processor, 'postProcessProperties', name, (report) => {
        if (!processor.postProcessProperties) return current;
        const result = processor.postProcessProperties(current, bean, name);
        if (!result) report({ kind: 'skippedPopulation' });
        return result;
      });
      if (!next) return null;
      current = next;
    }
    return current;
  }

  /** A processor that returns null ends the round, and the bean stays as it was. */
  initialization(when: 'Before' | 'After', bean: Value, name: string): Value {
    const callback =
      when === 'Before' ? 'postProcessBeforeInitialization' : 'postProcessAfterInitialization';
    let current = bean;
    for (const processor of this.all) {
      const next = this.transform(processor, callback, current, name);
      if (next == null) {
        noteCut(this.parts, name, { processor, callback, chain: this.list });
        break;
      }
      current = next;
    }
    return current;
  }

  destructionAwareOf(bean: Value): readonly DestructionAware[] {
    return this.implementing(DestructionAware).filter(
      (each) => each.requiresDestruction?.(bean) ?? true,
    );
  }

  beforeDestruction(processor: DestructionAware, bean: Value, name: string): void {
    this.call(processor, 'postProcessBeforeDestruction', name, () =>
      processor.postProcessBeforeDestruction(bean, name),
    );
  }

  private takeBack(lent: readonly BeanPostProcessor[]): void {
    if (lent.length === this.list.length && lent.every((each, i) => each === this.list[i])) return;
    const views = lent.map(
      (each) => this.views.get(each) ?? processorView(each, { reason: 'added' }),
    );
    this.views.clear();
    lent.forEach((each, index) => this.views.set(each, views[index]!));
    this.list = [...lent];
    this.byInterface = new Map();
    this.parts.journal.change({ kind: 'chain', chain: 'bean', processors: views });
  }

  private transform(
    processor: SmartInstantiationAware,
    callback: `postProcess${'Before' | 'After'}Initialization` | 'getEarlyBeanReference',
    bean: Value,
    name: string,
  ): Value {
    return this.call(processor, callback, name, (report) => {
      const result = processor[callback] ? processor[callback](bean, name) : bean;
      if (result == null) report({ kind: 'returnedNull' });
      else if (result !== bean) {
        report(this.replaced(name, result));
        noteHandMadeProxy(result, bean, processorName(processor));
      }
      return result;
    });
  }

  private replaced(name: string, object: Value): ProcessorOutcome {
    return { kind: 'replaced', object: this.parts.journal.idOf(name, object) };
  }

  private call<T>(
    target: BeanPostProcessor,
    callback: Callback,
    bean: string,
    body: (report: (outcome: ProcessorOutcome) => void) => T,
  ): T {
    const processor = this.views.get(target)?.name ?? processorName(target);
    const step: StepDetail = { kind: 'processor', processor, callback, bean };
    return this.parts.journal.span(step, undefined, () =>
      body((outcome) => (step.outcome = outcome)),
    );
  }
}

/** Such as `Orders(Stock, int)`. */
export function callText(executable: {
  declaringClass: JClass;
  parameterTypes: readonly JClass[];
}): string {
  const parameters = executable.parameterTypes.map((type) => type.simpleName).join(', ');
  return `${executable.declaringClass.simpleName.replace(/\$\$.*/, '')}(${parameters})`;
}
