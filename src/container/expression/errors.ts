import { Exception, RuntimeException } from '../../reflect/exceptions';
import { findField } from '../../reflect/lookup';
import type { Value } from '../../reflect/members';
import { runtime } from '../../reflect/runtime';
import { Throwable } from '../../reflect/throwable';
import { classNamed } from '../../reflect/values';
import { MESSAGES, type MessageName } from './messages';

export const EXPRESSION = 'org.springframework.expression.';

export class AccessException extends Exception {
  static override readonly javaName: string = `${EXPRESSION}AccessException`;
}

/** Java's constructors take an expression, a position, a message and a cause, each but one optional. */
export class ExpressionException extends RuntimeException {
  static override readonly javaName: string = `${EXPRESSION}ExpressionException`;
  expressionString: string | null;
  position: number;

  constructor(first: unknown, ...rest: unknown[]) {
    const args = [first, ...rest];
    const texts = args.filter((arg) => typeof arg === 'string');
    super(
      texts.at(-1),
      args.find((arg) => arg instanceof Throwable),
    );
    this.expressionString = texts.length > 1 ? texts[0]! : null;
    this.position = args.find((arg) => typeof arg === 'number') ?? (texts.length > 1 ? -1 : 0);
  }

  override getMessage(): string | null {
    return this.toDetailedString();
  }

  getSimpleMessage(): string | null {
    return this.message;
  }

  toDetailedString(): string | null {
    if (this.expressionString === null) return this.message;
    const place = this.position < 0 ? '' : ` @${this.position}`;
    return `Expression [${this.expressionString}]${place}: ${this.message}`;
  }
}

export class ParseException extends ExpressionException {
  static override readonly javaName: string = `${EXPRESSION}ParseException`;
}

export class EvaluationException extends ExpressionException {
  static override readonly javaName: string = `${EXPRESSION}EvaluationException`;
}

export class ExpressionInvocationTargetException extends EvaluationException {
  static override readonly javaName: string = `${EXPRESSION}ExpressionInvocationTargetException`;
}

export class SpelParseException extends ParseException {
  static override readonly javaName: string = `${EXPRESSION}spel.SpelParseException`;
  readonly inserts: readonly Value[];

  constructor(
    expression: string | null,
    position: number,
    readonly code: MessageName,
    ...inserts: Value[]
  ) {
    super(expression, position, format(code, inserts));
    this.inserts = inserts;
  }

  getMessageCode(): Value {
    return messageConstant(this.code);
  }
}

export class SpelEvaluationException extends EvaluationException {
  static override readonly javaName: string = `${EXPRESSION}spel.SpelEvaluationException`;
  readonly inserts: readonly Value[];

  constructor(
    readonly code: MessageName,
    ...inserts: Value[]
  ) {
    super(format(code, inserts));
    this.inserts = inserts;
  }

  getMessageCode(): Value {
    return messageConstant(this.code);
  }
}

export function isProblem(error: unknown, code: MessageName): error is SpelEvaluationException {
  return error instanceof SpelEvaluationException && error.code === code;
}

function messageConstant(name: MessageName): Value {
  return findField(classNamed(`${EXPRESSION}spel.SpelMessage`), name)!.get(null);
}

/** Whole numbers are grouped, as MessageFormat does. */
function format(name: MessageName, inserts: readonly Value[]): string {
  const [code, pattern] = MESSAGES[name];
  const text = pattern.replace(/\{(\d)\}/g, (_, index: string) => {
    const insert = inserts[Number(index)];
    if (typeof insert === 'string') return insert;
    const isWhole = typeof insert === 'number' || typeof insert === 'bigint';
    return isWhole ? insert.toLocaleString('en-US') : runtime().show(insert);
  });
  return `EL${code}E: ${text}`;
}
