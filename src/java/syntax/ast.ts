import type { SourcePosition } from '../../trace/position';

// Java's syntax as plain data that no run changes, so that a parsed file serves many runs.

export interface Node {
  readonly at: SourcePosition;
}

export interface CompilationUnit {
  readonly file: string;
  /** Empty for the default package. */
  readonly packageName: string;
  readonly imports: readonly Import[];
  readonly types: readonly TypeDeclaration[];
}

export interface Import extends Node {
  /** Without the `.*`. */
  readonly name: string;
  readonly isStatic: boolean;
  readonly isWildcard: boolean;
}

export type TypeNode = Node &
  (
    | /** A primitive, `void`, `var`, or a dotted name. `args` is null with no `<…>`, and empty for `<>`. */
      { readonly kind: 'named'; readonly name: string; readonly args: readonly TypeNode[] | null }
    | { readonly kind: 'array'; readonly component: TypeNode }
    | {
        readonly kind: 'wildcard';
        readonly upper: TypeNode | null;
        readonly lower: TypeNode | null;
      }
  );

export interface AnnotationNode extends Node {
  readonly kind: 'annotation';
  readonly name: string;
  /** A lone value is under `value`. */
  readonly values: readonly (readonly [name: string, value: ElementValue])[];
}

export type ElementValue =
  | Expression
  | AnnotationNode
  | (Node & { readonly kind: 'elements'; readonly elements: readonly ElementValue[] });

/** `at` is the declared name. `modifiers` has only the flags that were written. */
export interface Declared extends Node {
  readonly name: string;
  readonly modifiers: number;
  readonly annotations: readonly AnnotationNode[];
}

export interface TypeParameterNode extends Node {
  readonly name: string;
  readonly bounds: readonly TypeNode[];
}

export interface TypeDeclaration extends Declared {
  readonly kind: 'type';
  readonly form: 'class' | 'interface' | 'enum' | 'record' | 'annotation';
  readonly typeParameters: readonly TypeParameterNode[];
  /** Of an anonymous class, whose name is empty, the class or interface after `new`. */
  readonly superclass: TypeNode | null;
  readonly interfaces: readonly TypeNode[];
  /** Null unless it is sealed; empty if it is sealed with no `permits`. */
  readonly permits: readonly TypeNode[] | null;
  readonly components: readonly ParameterNode[];
  readonly constants: readonly EnumConstantNode[];
  /** In source order, a field for each declarator. */
  readonly members: readonly MemberNode[];
  /** Where a paste shows that it leaves members out: `...`, or a comment like "getters and setters". */
  readonly omission?: SourcePosition | undefined;
}

export type MemberNode =
  TypeDeclaration | FieldNode | MethodNode | ConstructorNode | InitializerNode;

export interface EnumConstantNode extends Declared {
  readonly args: readonly Expression[];
  readonly body: TypeDeclaration | null;
}

export interface FieldNode extends Declared {
  readonly kind: 'field';
  readonly type: TypeNode;
  readonly initializer: Expression | null;
}

/** A varargs parameter has its array type. */
export interface ParameterNode extends Declared {
  readonly type: TypeNode;
  readonly isVarArgs: boolean;
}

interface Callable extends Declared {
  readonly typeParameters: readonly TypeParameterNode[];
  readonly parameters: readonly ParameterNode[];
  readonly thrown: readonly TypeNode[];
}

export interface MethodNode extends Callable {
  readonly kind: 'method';
  readonly returnType: TypeNode;
  readonly body: Block | null;
  readonly defaultValue: ElementValue | null;
}

export interface ConstructorNode extends Callable {
  readonly kind: 'constructor';
  /** A record's, which lists no parameters. */
  readonly isCompact: boolean;
  readonly body: Block;
}

export interface InitializerNode extends Node {
  readonly kind: 'initializer';
  readonly isStatic: boolean;
  readonly body: Block;
}

type Of<Kind extends string, Parts = unknown> = Node & { readonly kind: Kind } & Readonly<Parts>;

export type Block = Of<'block', { statements: readonly Statement[] }>;
/** One for each declarator. */
export type LocalVariable = Of<
  'variable',
  {
    name: string;
    type: TypeNode;
    isFinal: boolean;
    initializer: Expression | null;
    annotations?: readonly AnnotationNode[];
  }
>;

export type Statement =
  | Block
  | LocalVariable
  | TypeDeclaration
  | Of<'expression', { expression: Expression }>
  | Of<'if', { condition: Expression; consequence: Statement; alternative: Statement | null }>
  | Of<'while' | 'doWhile', { condition: Expression; body: Statement }>
  | Of<
      'for',
      {
        init: readonly Statement[];
        condition: Expression | null;
        update: readonly Expression[];
        body: Statement;
      }
    >
  | Of<'forEach', { name: string; type: TypeNode; iterable: Expression; body: Statement }>
  | Of<'switchStatement', SwitchParts>
  | Of<'return', { value: Expression | null }>
  | Of<'break' | 'continue', { label: string | null }>
  | Of<'throw' | 'yield', { value: Expression }>
  | Of<
      'try',
      {
        resources: readonly (LocalVariable | Expression)[];
        body: Block;
        catches: readonly Catch[];
        finalizer: Block | null;
      }
    >
  | Of<'labelled', { label: string; body: Statement }>
  | Of<'synchronized', { lock: Expression; body: Block }>
  | Of<'assert', { condition: Expression; message: Expression | null }>
  /** `this(…)` or `super(…)`. */
  | Of<
      'constructorCall',
      { target: 'this' | 'super'; outer: Expression | null; args: readonly Expression[] }
    >
  /** The `...` with which a pasted fragment leaves statements out. */
  | Of<'omitted'>;

export interface Catch extends Node {
  readonly types: readonly TypeNode[];
  readonly name: string;
  readonly body: Block;
}

export interface SwitchParts {
  subject: Expression;
  cases: readonly SwitchCase[];
}

/** The body of `case … -> expression;` is one expression statement. */
export interface SwitchCase extends Node {
  readonly labels: readonly (Expression | Pattern)[];
  readonly isDefault: boolean;
  readonly guard: Expression | null;
  readonly isArrow: boolean;
  readonly body: readonly Statement[];
}

export type Pattern =
  | Of<'typePattern', { type: TypeNode; name: string | null }>
  | Of<'recordPattern', { type: TypeNode; components: readonly Pattern[] }>;

/** A `char` is its code. A `float` is already rounded. Text blocks and escapes are resolved. */
export type Literal =
  | Of<'literal', { type: 'int' | 'char' | 'float' | 'double'; value: number }>
  | Of<'literal', { type: 'long'; value: bigint }>
  | Of<'literal', { type: 'boolean'; value: boolean }>
  | Of<'literal', { type: 'string'; value: string }>
  | Of<'literal', { type: 'null'; value: null }>;

export type ArrayInitializer = Of<'arrayInitializer', { elements: readonly Expression[] }>;

/** Parentheses leave no node. A dotted name is nested selects, whatever it turns out to mean. */
export type Expression =
  | Literal
  | ArrayInitializer
  | Of<'name', { name: string }>
  | Of<'select', { target: Expression; name: string }>
  /** `qualifier` is the dotted name in `Outer.this` or `Interface.super`. */
  | Of<'this' | 'super', { qualifier: string | null }>
  /** `at` is the method's name. */
  | Of<
      'call',
      {
        target: Expression | null;
        name: string;
        typeArgs: readonly TypeNode[];
        args: readonly Expression[];
      }
    >
  | Of<
      'new',
      {
        outer: Expression | null;
        type: TypeNode;
        args: readonly Expression[];
        body: TypeDeclaration | null;
      }
    >
  /** `type` is the whole array type. */
  | Of<
      'newArray',
      { type: TypeNode; sizes: readonly Expression[]; initializer: ArrayInitializer | null }
    >
  | Of<'index', { array: Expression; index: Expression }>
  | Of<'unary', { operator: '+' | '-' | '!' | '~'; operand: Expression }>
  | Of<'update', { operator: '++' | '--'; isPrefix: boolean; operand: Expression }>
  | Of<'binary', { operator: string; left: Expression; right: Expression }>
  /** `operator` is the `+` of `+=`, or null. */
  | Of<'assign', { operator: string | null; target: Expression; value: Expression }>
  | Of<'conditional', { condition: Expression; consequence: Expression; alternative: Expression }>
  | Of<'cast', { types: readonly TypeNode[]; value: Expression }>
  | Of<'instanceof', { value: Expression; pattern: Pattern }>
  | Of<
      'lambda',
      { parameters: readonly { name: string; type: TypeNode | null }[]; body: Expression | Block }
    >
  /** `name` may be `new`. The target is a `typeExpression` only where it cannot be a name. */
  | Of<'methodReference', { target: Expression; name: string }>
  | Of<'typeExpression' | 'classLiteral', { type: TypeNode }>
  | Of<'switch', SwitchParts>
  /** The `...` with which a pasted fragment leaves a value out. */
  | Of<'omittedValue'>;
