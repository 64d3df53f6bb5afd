import type { Executable, Value } from '../../../reflect/members';
import { Autowire } from '../../definition/bean-definition';
import type { RootBeanDefinition } from '../../definition/kinds';
import { BeanCreationException, UnsatisfiedDependencyException } from '../../errors/creation';
import { type ConstructorMark, markConstructor } from '../../faults/marks';
import type { Parts } from '../parts';
import { ArgumentMatcher } from './arguments';
import { greediestFirst, NO_FIT, weigh } from './weights';
import type { ConstructionRecord } from '../../why/construction';
import { DependencyDescriptor } from '../dependency/descriptor';

export interface Chosen<T> {
  executable: T;
  args: readonly Value[];
  /** Others that fit just as well. */
  ties: T[];
}

export const AMBIGUITY_HINT =
  'hint: specify index/type/name arguments for simple parameters to avoid type ambiguities';

/** What choosing a constructor and choosing a factory method share. */
export abstract class Choice<T extends Executable> {
  private matcher: ArgumentMatcher | undefined;

  constructor(
    protected readonly parts: Parts,
    protected readonly name: string,
    protected readonly definition: RootBeanDefinition,
    protected readonly explicit: readonly Value[] | null,
  ) {}

  /** Whether to go on to candidates with fewer parameters once one fits. */
  protected abstract readonly triesShorter: boolean;

  protected get arguments(): ArgumentMatcher {
    return (this.matcher ??= new ArgumentMatcher(
      this.parts,
      this.name,
      this.definition,
      this.explicit,
    ));
  }

  protected get autowires(): boolean {
    return this.definition.autowireMode === Autowire.CONSTRUCTOR;
  }

  /** An earlier instance has settled the choice. */
  protected get isDecided(): boolean {
    return !this.explicit && this.definition.resolved.withArguments;
  }

  /** The best fit, or null. If every candidate that was tried failed, throws the last one's reason. */
  protected choose(
    candidates: readonly T[],
    autowiring: boolean,
    record?: ConstructionRecord,
  ): Chosen<T> | null {
    const { definition } = this;
    const earlier = this.isDecided ? (definition.resolved.executable as T) : null;
    const matcher = this.arguments;
    let best: (Chosen<T> & { weight: number }) | null = null;
    const failures: UnsatisfiedDependencyException[] = [];
    for (const executable of earlier ? [earlier] : greediestFirst(candidates)) {
      const count = executable.parameters.length;
      if (best && !this.triesShorter && best.args.length > count) {
        record?.note(executable, count < matcher.minimum ? 'tooFewParameters' : 'shorter');
        continue;
      }
      if (count < matcher.minimum) {
        record?.note(executable, 'tooFewParameters');
        continue;
      }
      try {
        const args = matcher.match(
          executable,
          autowiring || earlier !== null,
          earlier !== null || candidates.length === 1,
        );
        record?.note(executable, args ? 'looser' : 'otherCount');
        if (!args) continue;
        const weight = weigh(executable, args, definition.lenientConstructorResolution);
        if (weight < (best?.weight ?? NO_FIT))
          best = { executable, args: args.converted, weight, ties: [] };
        else if (weight === best?.weight) best.ties.push(executable);
      } catch (error) {
        if (!(error instanceof UnsatisfiedDependencyException)) throw error;
        failures.push(error);
        const point = error.injectionPoint;
        record?.note(
          executable,
          'unsatisfied',
          point instanceof DependencyDescriptor ? point.point.name : '?',
        );
      }
    }
    if (best) record?.note(best.executable, 'chosen');
    for (const tie of best?.ties ?? []) record?.note(tie, 'tie');
    const last = best ? undefined : failures.pop();
    if (!last) return best;
    for (const each of failures) this.parts.singletons.suppress(each);
    throw last;
  }

  /** Later instances of this bean are made the same way, with no new choice. */
  protected remember(executable: T): void {
    if (!this.explicit)
      Object.assign(this.definition.resolved, { executable, withArguments: true });
  }

  /** A failure to find exactly one among `owner`'s constructors or methods. */
  protected undecided(
    message: string,
    facts: Pick<ConstructorMark, 'problem' | 'owner' | 'among'>,
  ): BeanCreationException {
    const { parts, name: bean, definition } = this;
    return markConstructor(this.failure(message), { parts, bean, definition, ...facts });
  }

  protected failure(problem: string): BeanCreationException {
    return new BeanCreationException(this.definition.resourceDescription, this.name, problem);
  }
}
