import type { Condition, Metadata } from '../../../container/annotation/conditions';
import type { Surroundings } from '../../../container/annotation/surroundings';
import { doubt } from '../../../container/factory/undecided';
import { MethodMetadata } from '../../../container/metadata/metadata';
import { IllegalStateException, RuntimeException } from '../../../reflect/exceptions';
import { CONDITION } from '../names';
import { ConditionMessage } from './message';

export class ConditionOutcome {
  static readonly javaName: string = `${CONDITION}ConditionOutcome`;
  readonly conditionMessage: ConditionMessage;

  constructor(
    private readonly holds: boolean,
    message: string | ConditionMessage | null,
  ) {
    this.conditionMessage =
      message instanceof ConditionMessage ? message : new ConditionMessage(message);
  }

  static match(message: string | ConditionMessage | null = null): ConditionOutcome {
    return new ConditionOutcome(true, message);
  }

  static noMatch(message: string | ConditionMessage): ConditionOutcome {
    return new ConditionOutcome(false, message);
  }

  static inverse(outcome: ConditionOutcome): ConditionOutcome {
    return new ConditionOutcome(!outcome.holds, outcome.conditionMessage);
  }

  isMatch(): boolean {
    return this.holds;
  }

  getMessage(): string | null {
    return this.conditionMessage.toString() || null;
  }

  toString(): string {
    return this.conditionMessage.toString();
  }
}

export abstract class SpringBootCondition implements Condition {
  static readonly javaName: string = `${CONDITION}SpringBootCondition`;

  abstract getMatchOutcome(context: Surroundings, metadata: Metadata): ConditionOutcome;

  /** With a third argument, it asks that condition. */
  matches(context: Surroundings, metadata: Metadata, other?: Condition): boolean {
    if (other) return other.matches(context, metadata);
    try {
      const outcome: unknown = this.getMatchOutcome(context, metadata);
      if (outcome instanceof ConditionOutcome) return outcome.isMatch();
      doubt('its outcome comes from code that was not run');
      return true;
    } catch (error) {
      if (!(error instanceof RuntimeException)) throw error;
      const name =
        metadata instanceof MethodMetadata
          ? `${metadata.getDeclaringClassName()}.${metadata.getMethodName()}`
          : metadata.getClassName();
      throw new IllegalStateException(`Error processing condition on ${name}`, error);
    }
  }

  anyMatches(context: Surroundings, metadata: Metadata, conditions: readonly Condition[]): boolean {
    return conditions.some((each) => each.matches(context, metadata));
  }

  logOutcome(): void {}
}

/** True, false, or the reason why it cannot be told. */
export type Answer = boolean | string;

export function not(answer: Answer): Answer {
  return typeof answer === 'string' ? answer : !answer;
}

/** One that is false settles it, whatever is unknown about the rest. */
export function allOf(answers: readonly Answer[]): Answer {
  return !answers.includes(false) && (answers.find((each) => each !== true) ?? true);
}

export function anyOf(answers: readonly Answer[]): Answer {
  return not(allOf(answers.map(not)));
}

export function outcomeOf(answer: Answer): ConditionOutcome {
  if (typeof answer === 'string') doubt(answer);
  return new ConditionOutcome(answer !== false, null);
}

/** One of Boot's own conditions, which may be undecided. */
export abstract class BuiltInCondition extends SpringBootCondition {
  protected abstract answer(context: Surroundings, metadata: Metadata): Answer;

  getMatchOutcome(context: Surroundings, metadata: Metadata): ConditionOutcome {
    return outcomeOf(this.answer(context, metadata));
  }
}
