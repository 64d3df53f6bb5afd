import type { JClass } from '../../reflect/class';
import type { Value } from '../../reflect/members';
import { runtime } from '../../reflect/runtime';
import { classOf, isA } from '../../reflect/values';
import type { Feature, Lapse, LapseDetail } from '../../trace/lapses';
import { metadataOf } from '../annotation/definitions';
import type { BeanDefinition } from '../definition/bean-definition';
import { userClass } from '../factory/creation/factory-method-choice';
import type { Parts } from '../factory/parts';
import { ADVISOR_OF, PROCESSOR_OF } from './features';
import { type FactoryRecord, type Made, type MadeProxy, noteLapse } from './record';

/** A bean of one of the user's classes, made or not. */
export interface Subject {
  name: string;
  type: JClass;
  made?: Made;
  /** Those that stand in front of its instance. */
  proxies: MadeProxy[];
}

/** One factory as the run left it. Asking makes no bean, and runs none of the program's code. */
export class Site {
  parent: Site | undefined;
  readonly children: Site[] = [];
  readonly subjects: Subject[] = [];
  private readonly present = new Map<string, boolean>();

  constructor(
    readonly parts: Parts,
    readonly record: FactoryRecord,
    proxies: ReadonlyMap<Value, MadeProxy[]>,
  ) {
    for (const [name, made] of record.made) {
      const type = made.raw == null ? classIn(made.definition) : userClass(classOf(made.raw));
      if (type?.at) this.subjects.push({ name, type, made, proxies: proxies.get(made.raw) ?? [] });
    }
    for (const name of parts.definitions.names()) {
      const definition = parts.definitions.get(name);
      const type = record.made.has(name) || definition.abstract ? null : classIn(definition);
      if (type?.at && !type.isInterface) this.subjects.push({ name, type, proxies: [] });
    }
  }

  get context(): number {
    return this.parts.journal.context;
  }

  get ancestors(): Site[] {
    return this.parent ? [this.parent, ...this.parent.ancestors] : [];
  }

  /** Whether it has such a post-processor, or would have had if its refresh had got that far. */
  hasProcessor(type: string): boolean {
    if (!this.present.has(type)) {
      const { processors, definitions } = this.parts;
      const isDefined = (name: string) => classIn(definitions.get(name))?.isSubtypeOf(type);
      const found =
        processors.all.some((each) => isA(each, type)) ||
        (this.record.stage !== 'processing' && definitions.names().some(isDefined));
      this.present.set(type, found);
    }
    return this.present.get(type)!;
  }

  enables(feature: Feature): boolean {
    const advisor = ADVISOR_OF[feature];
    return (
      this.hasProcessor(PROCESSOR_OF[feature]) &&
      (!advisor || [this, ...this.ancestors].some(({ parts }) => parts.definitions.has(advisor)))
    );
  }

  note(bean: string, lapse: LapseDetail & Pick<Lapse, 'step' | 'at'>): void {
    noteLapse({ ...lapse, bean, context: this.context });
  }
}

export function classIn(definition: BeanDefinition): JClass | null {
  if (definition.factoryMethodName !== null) return null;
  const { loadedClass, beanClassName } = definition;
  const type =
    metadataOf(definition)?.type ??
    loadedClass ??
    (beanClassName === null ? null : runtime().findClass(beanClassName));
  return type && userClass(type);
}
