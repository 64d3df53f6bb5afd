import { callStatic } from '../../../container/io/jdk';
import { JClass } from '../../../reflect/class';
import type { Value } from '../../../reflect/members';
import { runtime } from '../../../reflect/runtime';
import { CONDITION } from '../names';
import type { EnumValue } from '../support';

const words = (...parts: string[]) => parts.filter(Boolean).join(' ');
const show = (value: Value) => runtime().show(value);

/** The reason that a condition gives for its outcome. */
export class ConditionMessage {
  static readonly javaName: string = `${CONDITION}ConditionMessage`;

  constructor(private readonly text: string | null = null) {}

  static empty(): ConditionMessage {
    return new ConditionMessage();
  }

  /** A format with its arguments, or several messages. */
  static of(first: string | Iterable<ConditionMessage>, args: Value[] = []): ConditionMessage {
    if (typeof first !== 'string') return new ConditionMessage([...first].join('; '));
    if (args.length === 0) return new ConditionMessage(first);
    return new ConditionMessage(
      show(callStatic('java.lang.String', 'format(String,Object[])', first, args)),
    );
  }

  static forCondition(condition: JClass | string, details: Value[]): ConditionMessageBuilder {
    return new ConditionMessage().andCondition(condition, details);
  }

  andCondition(condition: JClass | string, details: Value[]): ConditionMessageBuilder {
    const name = condition instanceof JClass ? `@${condition.simpleName}` : condition;
    const earlier = this.text ? `${this.text}; ` : '';
    return new ConditionMessageBuilder(earlier + words(name, ...details.map(show)));
  }

  append(more: string | null): ConditionMessage {
    return new ConditionMessage(words(this.toString(), more ?? ''));
  }

  isEmpty(): boolean {
    return !this.text;
  }

  toString(): string {
    return this.text ?? '';
  }
}

export class ConditionMessageBuilder {
  static readonly javaName: string = `${CONDITION}ConditionMessage$Builder`;

  constructor(private readonly start: string) {}

  because(reason: string | null): ConditionMessage {
    return new ConditionMessage(words(this.start, reason ?? ''));
  }

  found(singular: string, plural = singular): ConditionMessageItems {
    return new ConditionMessageItems(this, 'found', singular, plural);
  }

  didNotFind(singular: string, plural = singular): ConditionMessageItems {
    return new ConditionMessageItems(this, 'did not find', singular, plural);
  }

  foundExactly(result: Value): ConditionMessage {
    return this.because(`found ${show(result)}`);
  }

  resultedIn(result: Value): ConditionMessage {
    return this.because(`resulted in ${show(result)}`);
  }

  available(item: string): ConditionMessage {
    return this.because(`${item} is available`);
  }

  notAvailable(item: string): ConditionMessage {
    return this.because(`${item} is not available`);
  }
}

export class ConditionMessageItems {
  static readonly javaName: string = `${CONDITION}ConditionMessage$ItemsBuilder`;

  constructor(
    private readonly builder: ConditionMessageBuilder,
    private readonly verb: string,
    private readonly singular: string,
    private readonly plural: string,
  ) {}

  atAll(): ConditionMessage {
    return this.items([]);
  }

  /** The items, after a style if there is one. */
  items(...given: (EnumValue | Iterable<Value>)[]): ConditionMessage {
    const quote = given.length > 1 && (given[0] as EnumValue).name() === 'QUOTE' ? "'" : '';
    const items = [...((given.at(-1) as Iterable<Value> | null) ?? [])].map(
      (each) => quote + show(each) + quote,
    );
    return this.builder.because(
      words(this.verb, items.length > 1 ? this.plural : this.singular, items.join(', ')),
    );
  }
}
