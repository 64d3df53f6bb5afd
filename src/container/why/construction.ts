import type { JClass } from '../../reflect/class';
import type { Executable } from '../../reflect/members';
import type { Construction, Contender } from '../../trace/reasons';
import { tracer } from '../../trace/tracer';

/** Tells the open `createBeanInstance` step how each constructor or factory method fared. */
export class ConstructionRecord {
  private readonly contenders = new Map<string, Contender>();

  /** With one alone there is no choice to explain. `tried` are those of `all` that are candidates. */
  constructor(
    basis: Construction['basis'],
    all: readonly Executable[],
    tried: readonly Executable[],
  ) {
    const step = tracer().current;
    if (all.length < 2 || step?.kind !== 'createBeanInstance') return;
    const isOffered = ['marked', 'optionalMarks', 'processor', 'default'].includes(basis);
    for (const each of all) {
      const name = basis === 'overloads' ? each.name : each.declaringClass.simpleName;
      const outcome =
        basis === 'default' && isMarked(each)
          ? 'markIgnored'
          : isOffered
            ? 'notOffered'
            : 'notPublic';
      const call = `${name}(${each.parameterTypes.map((type) => type.simpleName).join(', ')})`;
      this.contenders.set(signature(each), { call, at: each.at, outcome });
    }
    for (const each of tried) this.note(each, 'untried');
    step.construction = { basis, contenders: [...this.contenders.values()] };
  }

  note(executable: Executable, outcome: Contender['outcome'], parameter?: string): void {
    const contender = this.contenders.size > 0 && this.contenders.get(signature(executable));
    if (!contender) return;
    contender.outcome = outcome;
    if (parameter !== undefined) contender.parameter = parameter;
  }
}

/** As the user wrote them, and not as a generated subclass repeats them. */
export function writtenConstructors(type: JClass): readonly Executable[] {
  if (type.isAssumed) return [];
  return ((type.name.includes('$$') && type.superclass) || type).declaredConstructors;
}

/** Why a post-processor offered these. */
export function basisOfOffer(type: JClass, offered: readonly Executable[]): Construction['basis'] {
  if (!writtenConstructors(type).some(isMarked)) return 'processor';
  return offered.length === 1 ? 'marked' : 'optionalMarks';
}

function isMarked({ annotations }: Executable): boolean {
  return annotations.some(({ type }) => /^(Autowired|Inject)$/.test(type.simpleName));
}

function signature({ parameterTypes }: Executable): string {
  return parameterTypes.map(({ name }) => name).join();
}
