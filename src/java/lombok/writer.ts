import type { SourcePosition } from '../../trace/position';
import type {
  AnnotationNode,
  Block,
  ConstructorNode,
  Expression,
  FieldNode,
  MethodNode,
  ParameterNode,
  Statement,
  TypeDeclaration,
  TypeNode,
} from '../syntax/ast';

/** A string stands for a name, which may have dots. */
type Operand = Expression | string;
type Type = TypeNode | string;

/** Writes syntax nodes that all point at one place in the user's source. */
export class Writer {
  constructor(readonly at: SourcePosition) {}

  type(type: Type, args: readonly Type[] = []): TypeNode {
    if (typeof type !== 'string') return type;
    return {
      kind: 'named',
      name: type,
      args: args.length > 0 ? args.map((each) => this.type(each)) : null,
      at: this.at,
    };
  }

  wildcard(upper: TypeNode | null = null): TypeNode {
    return upper?.kind === 'wildcard'
      ? upper
      : { kind: 'wildcard', upper, lower: null, at: this.at };
  }

  value(operand: Operand): Expression {
    if (typeof operand !== 'string') return operand;
    const { at } = this;
    const dot = operand.lastIndexOf('.');
    if (dot >= 0)
      return {
        kind: 'select',
        target: this.value(operand.slice(0, dot)),
        name: operand.slice(dot + 1),
        at,
      };
    if (operand === 'this' || operand === 'super') return { kind: operand, qualifier: null, at };
    return { kind: 'name', name: operand, at };
  }

  literal(value: string | number | boolean | null): Expression {
    const { at } = this;
    if (value === null) return { kind: 'literal', type: 'null', value, at };
    if (typeof value === 'string') return { kind: 'literal', type: 'string', value, at };
    if (typeof value === 'number') return { kind: 'literal', type: 'int', value, at };
    return { kind: 'literal', type: 'boolean', value, at };
  }

  /** Takes `method`, or `some.target.method`. */
  call(path: string, ...args: Operand[]): Expression {
    const dot = path.lastIndexOf('.');
    return this.callOn(dot < 0 ? null : path.slice(0, dot), path.slice(dot + 1), ...args);
  }

  callOn(target: Operand | null, name: string, ...args: Operand[]): Expression {
    const on = target === null ? null : this.value(target);
    return { kind: 'call', target: on, name, typeArgs: [], args: this.values(args), at: this.at };
  }

  create(type: Type, ...args: Operand[]): Expression {
    return {
      kind: 'new',
      outer: null,
      type: this.type(type),
      args: this.values(args),
      body: null,
      at: this.at,
    };
  }

  binary(left: Operand, operator: string, right: Operand): Expression {
    return {
      kind: 'binary',
      operator,
      left: this.value(left),
      right: this.value(right),
      at: this.at,
    };
  }

  isNull(operand: Operand): Expression {
    return this.binary(operand, '==', this.literal(null));
  }

  not(operand: Operand): Expression {
    return { kind: 'unary', operator: '!', operand: this.value(operand), at: this.at };
  }

  choose(condition: Operand, yes: Operand, no: Operand): Expression {
    return {
      kind: 'conditional',
      condition: this.value(condition),
      consequence: this.value(yes),
      alternative: this.value(no),
      at: this.at,
    };
  }

  cast(type: Type, operand: Operand): Expression {
    return { kind: 'cast', types: [this.type(type)], value: this.value(operand), at: this.at };
  }

  isA(operand: Operand, type: Type): Expression {
    const { at } = this;
    return {
      kind: 'instanceof',
      value: this.value(operand),
      pattern: { kind: 'typePattern', type: this.type(type), name: null, at },
      at,
    };
  }

  run(expression: Expression): Statement {
    return { kind: 'expression', expression, at: this.at };
  }

  assign(target: string, value: Operand): Statement {
    return this.run({
      kind: 'assign',
      operator: null,
      target: this.value(target),
      value: this.value(value),
      at: this.at,
    });
  }

  local(type: Type, name: string, value: Operand): Statement {
    return {
      kind: 'variable',
      name,
      type: this.type(type),
      isFinal: false,
      initializer: this.value(value),
      at: this.at,
    };
  }

  when(condition: Operand, ...statements: Statement[]): Statement {
    return {
      kind: 'if',
      condition: this.value(condition),
      consequence: this.block(statements),
      alternative: null,
      at: this.at,
    };
  }

  give(value: Operand): Statement {
    return { kind: 'return', value: this.value(value), at: this.at };
  }

  fail(exception: string, message: string): Statement {
    return { kind: 'throw', value: this.create(exception, this.literal(message)), at: this.at };
  }

  delegate(target: 'this' | 'super', ...args: Operand[]): Statement {
    return { kind: 'constructorCall', target, outer: null, args: this.values(args), at: this.at };
  }

  block(statements: readonly Statement[]): Block {
    return { kind: 'block', statements, at: this.at };
  }

  parameter(type: Type, name: string, annotations: readonly AnnotationNode[] = []): ParameterNode {
    return {
      name,
      type: this.type(type),
      modifiers: 0,
      annotations,
      isVarArgs: false,
      at: this.at,
    };
  }

  field(
    modifiers: number,
    type: Type,
    name: string,
    initializer: Expression | null = null,
  ): FieldNode {
    return {
      kind: 'field',
      name,
      modifiers,
      type: this.type(type),
      initializer,
      annotations: [],
      at: this.at,
    };
  }

  method(
    modifiers: number,
    returned: Type,
    name: string,
    parameters: readonly ParameterNode[],
    body: readonly Statement[] | null,
  ): MethodNode {
    return {
      ...this.signature(modifiers, name, parameters),
      kind: 'method',
      returnType: this.type(returned),
      body: body && this.block(body),
      defaultValue: null,
    };
  }

  constructorOf(
    modifiers: number,
    name: string,
    parameters: readonly ParameterNode[],
    body: readonly Statement[],
  ): ConstructorNode {
    return {
      ...this.signature(modifiers, name, parameters),
      kind: 'constructor',
      isCompact: false,
      body: this.block(body),
    };
  }

  emptyClass(modifiers: number, name: string): TypeDeclaration {
    const parents = { superclass: null, interfaces: [], permits: null };
    const contents = { components: [], constants: [], members: [] };
    return {
      kind: 'type',
      form: 'class',
      name,
      modifiers,
      annotations: [],
      typeParameters: [],
      ...parents,
      ...contents,
      at: this.at,
    };
  }

  private signature(modifiers: number, name: string, parameters: readonly ParameterNode[]) {
    return {
      name,
      modifiers,
      parameters,
      annotations: [],
      typeParameters: [],
      thrown: [],
      at: this.at,
    };
  }

  private values(operands: readonly Operand[]): Expression[] {
    return operands.map((each) => this.value(each));
  }
}

const PRIMITIVE = /^(boolean|byte|char|short|int|long|float|double)$/;

export function primitiveName(type: TypeNode): string | undefined {
  return type.kind === 'named' && PRIMITIVE.test(type.name) ? type.name : undefined;
}

export function capitalized(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}
