import { JClass } from '../../reflect/class';
import type { Value } from '../../reflect/members';
import { isAssignableValue } from '../../reflect/primitives';
import { runtime } from '../../reflect/runtime';
import { classNamed, isA } from '../../reflect/values';
import { tracer } from '../../trace/tracer';
import { TypeDescriptor } from '../convert/type-descriptor';
import { type EvaluationContext, TypedValue } from './api';
import { type Node, nodeText } from './ast';
import type { SpelParserConfiguration } from './configuration';
import { StandardEvaluationContext } from './contexts';
import { EvaluationException, EXPRESSION } from './errors';
import { Interpreter } from './interpreter';
import { convert, isUnknown } from './values';

/**
 * Java's overloads take a context, a root object and a last argument, and any of the first two
 * may be left out.
 */
export abstract class Expression {
  private ownContext: EvaluationContext | undefined;

  constructor(readonly expressionString: string) {}

  abstract evaluate(context: EvaluationContext, root?: TypedValue): TypedValue;

  getValue(...args: Value[]): Value {
    const last = args.at(-1);
    const type = last instanceof JClass ? last : null;
    const [context, root] = this.setting(type || args.length === 3 ? args.slice(0, -1) : args);
    const { value, typeDescriptor } = this.evaluate(context, root);
    if (!type || (isAssignableValue(type, value) && value != null)) return value;
    return context
      .getTypeConverter()
      .convertValue(value, typeDescriptor, TypeDescriptor.valueOf(type));
  }

  getValueTypeDescriptor(...args: Value[]): TypeDescriptor | null {
    return this.evaluate(...this.setting(args)).typeDescriptor;
  }

  getValueType(...args: Value[]): JClass | null {
    return this.getValueTypeDescriptor(...args)?.type ?? null;
  }

  isWritable(..._args: Value[]): boolean {
    return false;
  }

  abstract setValue(...args: Value[]): void;

  getEvaluationContext(): EvaluationContext {
    return (this.ownContext ??= new StandardEvaluationContext());
  }

  setEvaluationContext(context: EvaluationContext): void {
    this.ownContext = context;
  }

  protected setting(args: readonly Value[]): [EvaluationContext, TypedValue | undefined] {
    const [first, ...rest] = args;
    const hasContext = isA<EvaluationContext>(first, `${EXPRESSION}EvaluationContext`);
    const roots = hasContext ? rest : args;
    return [
      hasContext ? first : this.getEvaluationContext(),
      roots.length > 0 ? new TypedValue(roots[0]) : undefined,
    ];
  }
}

export class SpelExpression extends Expression {
  static readonly javaName: string = `${EXPRESSION}spel.standard.SpelExpression`;

  constructor(
    text: string,
    private readonly tree: Node,
    private readonly configuration: SpelParserConfiguration,
  ) {
    super(text);
  }

  evaluate(context: EvaluationContext, root?: TypedValue): TypedValue {
    const interpreter = this.interpreter(context, root);
    const result = interpreter.typed(this.tree);
    if (interpreter.guessed) assumeFitting(this.expressionString);
    return result;
  }

  override isWritable(...args: Value[]): boolean {
    return this.interpreter(...this.setting(args))
      .place(this.tree)
      .isWritable();
  }

  setValue(...args: Value[]): void {
    this.interpreter(...this.setting(args.slice(0, -1)))
      .place(this.tree)
      .set(args.at(-1));
  }

  toStringAST(): string {
    return nodeText(this.tree);
  }

  private interpreter(context: EvaluationContext, root = context.getRootObject()): Interpreter {
    return new Interpreter(context, root, this.configuration);
  }
}

export class LiteralExpression extends Expression {
  static readonly javaName: string = `${EXPRESSION}common.LiteralExpression`;

  evaluate(): TypedValue {
    return new TypedValue(this.expressionString);
  }

  setValue(): void {
    throw new EvaluationException(
      this.expressionString,
      'Cannot call setValue() on a LiteralExpression',
    );
  }
}

export class CompositeStringExpression extends Expression {
  static readonly javaName: string = `${EXPRESSION}common.CompositeStringExpression`;

  constructor(
    text: string,
    readonly expressions: readonly Expression[],
  ) {
    super(text);
  }

  evaluate(context: EvaluationContext, root?: TypedValue): TypedValue {
    const string = 'java.lang.String';
    const parts = this.expressions.map((part) =>
      convert(context, part.evaluate(context, root).value, string),
    );
    return new TypedValue(
      parts.some(isUnknown)
        ? runtime().unknownValue(classNamed(string))
        : (parts as (string | null)[]).join(''),
    );
  }

  setValue(): void {
    throw new EvaluationException(
      this.expressionString,
      'Cannot call setValue on a composite expression',
    );
  }
}

export function assumeFitting(expression: string): void {
  const message = `The expression ${expression} uses something that Beanscope cannot see. It is taken to give a fitting value.`;
  tracer().assume({ kind: 'value', subject: expression, message });
}
