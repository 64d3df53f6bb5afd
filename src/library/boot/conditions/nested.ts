import { conditionsOf, phaseOf, unseenCondition } from '../../../container/annotation/conditions';
import type { Surroundings } from '../../../container/annotation/surroundings';
import { decide } from '../../../container/factory/undecided';
import { AnnotationMetadata } from '../../../container/metadata/metadata';
import { IllegalStateException } from '../../../reflect/exceptions';
import { classOf } from '../../../reflect/values';
import { CONDITION } from '../names';
import type { EnumValue } from '../support';
import {
  allOf,
  type Answer,
  anyOf,
  type ConditionOutcome,
  not,
  outcomeOf,
  SpringBootCondition,
} from './base';

/** Combines the conditions on its own member classes. */
abstract class AbstractNestedCondition extends SpringBootCondition {
  constructor(private readonly phase: EnumValue) {
    super();
  }

  protected abstract combine(members: readonly Answer[]): Answer;

  getConfigurationPhase(): EnumValue {
    return this.phase;
  }

  getMatchOutcome(context: Surroundings): ConditionOutcome {
    const members = classOf(this).memberClasses.flatMap((type) => {
      const metadata = AnnotationMetadata.read(type);
      const unseen = unseenCondition(metadata);
      const answers = [...conditionsOf(metadata).keys()].map((condition) => {
        if (this.phase.name() === 'PARSE_CONFIGURATION' && phaseOf(condition) === 'REGISTER_BEAN') {
          throw new IllegalStateException(
            `Nested condition ${classOf(this).name} uses a configuration phase that is inappropriate for ${classOf(condition).toString()}`,
          );
        }
        return decide(() => condition.matches(context, metadata));
      });
      if (unseen) answers.push(`${unseen.condition} has no source here`);
      return answers.length > 0 ? [allOf(answers)] : [];
    });
    return outcomeOf(this.combine(members));
  }
}

export class AnyNestedCondition extends AbstractNestedCondition {
  static override readonly javaName: string = `${CONDITION}AnyNestedCondition`;

  protected combine(members: readonly Answer[]): Answer {
    return anyOf(members);
  }
}

export class AllNestedConditions extends AbstractNestedCondition {
  static override readonly javaName: string = `${CONDITION}AllNestedConditions`;

  protected combine(members: readonly Answer[]): Answer {
    return allOf(members);
  }
}

export class NoneNestedConditions extends AbstractNestedCondition {
  static override readonly javaName: string = `${CONDITION}NoneNestedConditions`;

  protected combine(members: readonly Answer[]): Answer {
    return not(anyOf(members));
  }
}
