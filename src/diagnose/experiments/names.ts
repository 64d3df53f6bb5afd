import type { Step } from '../../trace/steps';
import type { Trace } from '../../trace/trace';
import type { DefinitionView } from '../../trace/views';

/** One registration of a definition. A name that is overridden has several. */
export interface Registration {
  bean: string;
  context: number;
  step: number;
  view: DefinitionView;
}

/** The user's definitions in the order of registration, and what an `Order` must name to move one. */
export class Registrations {
  readonly all: Registration[] = [];
  private readonly latest = new Map<string, Registration>();
  private readonly byClass = new Map<string, Registration>();
  /** From a class's simple name to that of the class which first imported it. */
  private readonly importers = new Map<string, string>();
  private readonly classNames = new Map<string, string>();

  constructor(private readonly trace: Trace) {
    const internal = trace.contexts.map(
      ({ beans }) => new Set(beans.filter((bean) => bean.internal).map(({ name }) => name)),
    );
    for (const change of trace.changes) {
      if (change.kind !== 'definition' || !change.view?.at) continue;
      const { bean, context, step, view } = change;
      if (internal[context]!.has(bean) || trace.steps[step]?.kind === 'changeDefinition') continue;
      const registration = { bean, context, step, view };
      this.all.push(registration);
      this.latest.set(`${context} ${bean}`, registration);
      const type = attribute(view, 'beanClassName');
      if (type === undefined || attribute(view, 'factoryMethodName') !== undefined) continue;
      this.byClass.set(type, registration);
      this.classNames.set(type.replace(/.*[.$]/, ''), type);
    }
    for (const step of trace.steps)
      if (step.kind === 'import' && !this.importers.has(step.type))
        this.importers.set(step.type, step.by);
  }

  of(context: number, bean: string): Registration | undefined {
    return this.latest.get(`${context} ${bean}`);
  }

  /** The definition itself, and each class and file through which it came. */
  namesOf({ bean, context, step, view }: Registration): string[] {
    const method = attribute(view, 'factoryMethodName');
    const isBeanMethod = view.kind === 'ConfigurationClassBeanDefinition';
    const owner = isBeanMethod ? attribute(view, 'factoryBeanName') : undefined;
    const holder = owner === undefined ? view : this.of(context, owner)?.view;
    const type = holder && attribute(holder, 'beanClassName');
    const isXml = view.kind === 'GenericBeanDefinition';
    return [
      ...(isBeanMethod ? [method ?? bean] : isXml ? [bean.replace(/#\d+$/, '')] : []),
      ...(isXml ? [] : this.classChain(type)),
      ...this.filesAround(step),
    ];
  }

  private classChain(type: string | undefined): string[] {
    const chain = new Set<string>();
    for (let name = type; name !== undefined && !chain.has(name);) {
      chain.add(name);
      const importer = this.importers.get(name.replace(/.*[.$]/, ''));
      const outer = name.replace(/\$[^$]*$/, '');
      name = this.classNames.get(importer ?? '') ?? (this.byClass.has(outer) ? outer : undefined);
    }
    return [...chain];
  }

  private filesAround(index: number): string[] {
    const { steps } = this.trace;
    const names: string[] = [];
    for (let step: Step | undefined = steps[index]; step; step = steps[step.parent])
      if (step.kind === 'loadFile') names.push(step.file, step.file.replace(/.*\//, ''));
    return names;
  }
}

function attribute({ attributes }: DefinitionView, name: string): string | undefined {
  return attributes.find((each) => each.group === 'attribute' && each.name === name)?.value;
}
