import type { JClass } from '../../../reflect/class';
import type { JConstructor, Value } from '../../../reflect/members';
import { Autowire } from '../../definition/bean-definition';
import { UnsatisfiedDependencyException } from '../../errors/creation';
import { constructorOfOtherVersion } from '../other-version';
import { assumeNoAutowiring } from './arguments';
import { AMBIGUITY_HINT, Choice, type Chosen } from './choice';
import { basisOfOffer, ConstructionRecord, writtenConstructors } from '../../why/construction';

/** Picks the greediest constructor that can be satisfied, and calls it. */
export class ConstructorChoice extends Choice<JConstructor> {
  protected readonly triesShorter = false;

  /** `offered` are a post-processor's candidates, whose parameters are autowired. */
  instantiate(offered: readonly JConstructor[] | null): Value {
    const { definition, name } = this;
    const type = definition.getBeanClass();
    const autowiring =
      offered !== null || definition.getResolvedAutowireMode() === Autowire.CONSTRUCTOR;
    if (autowiring) assumeNoAutowiring(name, definition, type);
    const candidates =
      offered ??
      type
        .constructorsFor({ args: this.arguments.shape })
        .filter((each) => each.isPublic || definition.nonPublicAccessAllowed);
    const record = this.recordOf(type, candidates, offered !== null, autowiring);
    const chosen = autowiring
      ? this.choose(candidates, true, record)
      : this.chooseWritten(type, candidates, record);
    if (!chosen) {
      throw this.undecided(
        `Could not resolve matching constructor on bean class [${type.name}] (${AMBIGUITY_HINT}. You should also check the consistency of arguments when mixing indexed and named arguments, especially in case of bean definition inheritance)`,
        { problem: 'noMatch', owner: type },
      );
    }
    const { executable, args, ties } = chosen;
    if (ties.length > 0 && !definition.lenientConstructorResolution) {
      const all = [executable, ...ties].join(', ');
      throw this.undecided(
        `Ambiguous constructor matches found on bean class [${type.name}] (${AMBIGUITY_HINT}): [${all}]`,
        { problem: 'tie', owner: type, among: [executable, ...ties] },
      );
    }
    this.remember(executable);
    return this.parts.instantiator.construct(name, definition, executable, args);
  }

  private recordOf(
    type: JClass,
    candidates: readonly JConstructor[],
    areOffered: boolean,
    autowiring: boolean,
  ) {
    const all = writtenConstructors(type);
    if (all.length < 2 || this.isDecided) return undefined;
    const given = this.explicit ? 'explicit' : autowiring ? 'autowire' : 'arguments';
    return new ConstructionRecord(
      areOffered ? basisOfOffer(type, candidates) : given,
      all,
      candidates,
    );
  }

  /** If none takes the written arguments, the user's version of a library class may have one. */
  private chooseWritten(
    type: JClass,
    candidates: readonly JConstructor[],
    record: ConstructionRecord | undefined,
  ): Chosen<JConstructor> | null {
    try {
      const chosen = this.choose(candidates, false, record);
      if (chosen || !type.mayDiffer) return chosen;
    } catch (error) {
      if (!type.mayDiffer || !(error instanceof UnsatisfiedDependencyException)) throw error;
    }
    const wanted = { args: this.arguments.shape };
    return this.choose([constructorOfOtherVersion(type, wanted, this.definition.at)!], false);
  }
}
