import { JClass } from '../../reflect/class';
import { IllegalArgumentException } from '../../reflect/exceptions';
import { classChain } from '../../reflect/lookup';
import { runtime } from '../../reflect/runtime';
import type { Throwable } from '../../reflect/throwable';
import { classOf, isA } from '../../reflect/values';
import { hasUnseenValue } from '../io/unseen-values';
import { DEFAULT, DefaultTransactionDefinition, type TransactionDefinition } from './definition';
import { TX } from './errors';

const INTERCEPTOR = `${TX}interceptor.`;

export interface TransactionAttribute extends TransactionDefinition {
  getQualifier(): string | null;
  getLabels(): readonly string[];
  rollbackOn(exception: Throwable): boolean;
}

export class DefaultTransactionAttribute
  extends DefaultTransactionDefinition
  implements TransactionAttribute
{
  static override readonly javaName: string = `${INTERCEPTOR}DefaultTransactionAttribute`;
  descriptor: string | null = null;
  qualifier: string | null = null;
  timeoutString: string | null = null;
  labels: readonly string[] = [];

  getQualifier(): string | null {
    return this.qualifier;
  }

  getLabels(): readonly string[] {
    return this.labels;
  }

  /** A checked exception is taken for a business outcome, so it commits. */
  rollbackOn(exception: Throwable): boolean {
    return ['java.lang.RuntimeException', 'java.lang.Error'].some((name) => isA(exception, name));
  }

  override toString(): string {
    const qualifier = this.qualifier?.trim() ? `; '${this.qualifier}'` : '';
    const labels = this.labels.length > 0 ? `; [${this.labels.join(', ')}]` : '';
    return super.toString() + qualifier + labels;
  }
}

/** A class matches itself and its subclasses. A text matches any class whose name contains it. */
export class RollbackRuleAttribute {
  static readonly javaName: string = `${INTERCEPTOR}RollbackRuleAttribute`;

  constructor(private readonly wanted: JClass | string) {
    if (typeof wanted === 'string' && wanted.trim() === '')
      throw new IllegalArgumentException("'exceptionPattern' cannot be null or empty");
  }

  getExceptionName(): string {
    return this.wanted instanceof JClass ? this.wanted.name : this.wanted;
  }

  /** How many superclasses up the match is; -1 for none. */
  getDepth(exception: Throwable): number {
    const { wanted } = this;
    return classChain(classOf(exception))
      .filter(({ name }) => name !== 'java.lang.Object')
      .findIndex((type) =>
        wanted instanceof JClass ? type === wanted : type.name.includes(wanted),
      );
  }

  toString(): string {
    return `RollbackRuleAttribute with pattern [${this.getExceptionName()}]`;
  }
}

export class NoRollbackRuleAttribute extends RollbackRuleAttribute {
  static override readonly javaName: string = `${INTERCEPTOR}NoRollbackRuleAttribute`;

  override toString(): string {
    return `No${super.toString()}`;
  }
}

export class RuleBasedTransactionAttribute extends DefaultTransactionAttribute {
  static override readonly javaName: string = `${INTERCEPTOR}RuleBasedTransactionAttribute`;
  rollbackRules: RollbackRuleAttribute[];

  constructor(from?: number | TransactionDefinition, rules: RollbackRuleAttribute[] = []) {
    super(from);
    this.rollbackRules =
      from instanceof RuleBasedTransactionAttribute ? [...from.rollbackRules] : rules;
  }

  /** The rule nearest to the exception's own class decides; of equals, the first. */
  override rollbackOn(exception: Throwable): boolean {
    const [nearest] = this.rollbackRules
      .map((rule) => ({ rule, depth: rule.getDepth(exception) }))
      .filter(({ depth }) => depth >= 0)
      .sort((a, b) => a.depth - b.depth);
    if (!nearest) return super.rollbackOn(exception);
    return !(nearest.rule instanceof NoRollbackRuleAttribute);
  }

  override toString(): string {
    const rules = this.rollbackRules.map(
      (rule) => `,${rule instanceof NoRollbackRuleAttribute ? '+' : '-'}${rule.getExceptionName()}`,
    );
    return super.toString() + rules.join('');
  }
}

/** An attribute with no name of its own, named after the method that it is applied to. */
export class NamedAttribute extends DefaultTransactionDefinition implements TransactionAttribute {
  static override readonly javaName: string = `${INTERCEPTOR}DelegatingTransactionAttribute`;

  constructor(
    private readonly original: TransactionAttribute,
    name = original.getName(),
  ) {
    super(original);
    this.setName(name);
  }

  getQualifier(): string | null {
    return this.original.getQualifier();
  }

  getLabels(): readonly string[] {
    return this.original.getLabels();
  }

  rollbackOn(exception: Throwable): boolean {
    return this.original.rollbackOn(exception);
  }

  override toString(): string {
    return runtime().show(this.original);
  }
}

/** From text such as `PROPAGATION_REQUIRED,readOnly,-IOException`. */
export function parseAttribute(text: string): TransactionAttribute | null {
  if (text === '') return null;
  const attribute = new RuleBasedTransactionAttribute();
  for (const word of text.split(',').map((each) => each.trim())) {
    if (/\s/.test(word))
      throw new IllegalArgumentException(
        `Transaction attribute token contains illegal whitespace: [${word}]`,
      );
    if (word.startsWith('PROPAGATION_')) attribute.setPropagationBehaviorName(word);
    else if (word.startsWith('ISOLATION_')) attribute.setIsolationLevelName(word);
    else if (word.startsWith('timeout_'))
      attribute.setTimeout(timeoutOf(word.slice('timeout_'.length)));
    else if (word === 'readOnly') attribute.setReadOnly(true);
    else if (word.startsWith('+'))
      attribute.rollbackRules.push(new NoRollbackRuleAttribute(word.slice(1)));
    else if (word.startsWith('-'))
      attribute.rollbackRules.push(new RollbackRuleAttribute(word.slice(1)));
    else throw new IllegalArgumentException(`Invalid transaction attribute token: [${word}]`);
  }
  return attribute;
}

export function timeoutOf(text: string): number {
  if (hasUnseenValue(text)) return DEFAULT;
  if (/^[+-]?\d{1,9}$/.test(text)) return Number(text);
  throw new IllegalArgumentException(
    `Invalid timeoutString value "${text}"; java.lang.NumberFormatException: For input string: "${text}"`,
  );
}
