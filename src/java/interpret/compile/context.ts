import { JClass } from '../../../reflect/class';
import type { JType } from '../../../reflect/types';
import type { Scope } from '../../model/scope';
import type { SourceClass } from '../../model/source-class';
import type { Expression, Statement } from '../../syntax/ast';
import type { Exec, Jump } from '../frame';
import type { Interpreter } from '../interpreter';
import { UNKNOWN } from '../types/static-types';
import type { Argument, Expr, Variable } from './expr';

/** The way back into the compiler as a whole, for the parts that it calls. */
export interface Compiler {
  expression(cx: Context, node: Expression, expected: JType): Expr;
  argument(cx: Context, node: Expression, expected: JType): Argument;
  statement(cx: Context, node: Statement): Exec;
}

interface Visible {
  readonly variable: Variable;
  readonly previous: Visible | null;
}

/** A statement that `break` or `continue` can name or leave. */
export interface JumpTarget {
  readonly labels: readonly string[];
  /** Whether a `break` with no label leaves it. */
  readonly isDefault: boolean;
  readonly exit: Jump;
  readonly next?: Jump;
}

/** Where `return` or `yield` sends its values. */
export interface Results {
  /** The type that they are converted to. */
  readonly declared: JType;
  /** The type that a lambda or generic call among them is to have. */
  readonly expected: JType;
  readonly seen: Expr[];
}

/**
 * The places of a method's variables, those of its lambdas included. A declaration always gets the
 * same one, so code that is compiled more than once agrees with itself.
 */
class Slots {
  private readonly byNode = new Map<object, Map<string, number>>();
  private count = 0;

  of(node: object, name: string): number {
    let slots = this.byNode.get(node);
    if (!slots) this.byNode.set(node, (slots = new Map()));
    if (!slots.has(name)) slots.set(name, this.count++);
    return slots.get(name)!;
  }
}

/** What is in force at one place in a method while it is being compiled. */
export class Context {
  readonly slots = new Slots();
  visible: Visible | null = null;
  returns: Results = { declared: UNKNOWN, expected: UNKNOWN, seen: [] };
  yields: (Results & { readonly jump: Jump }) | null = null;
  jumps: readonly JumpTarget[] = [];
  /** In the arguments of `this(…)` or `super(…)`, where the object does not yet exist. */
  isEarly = false;
  /** Set for a console line, where a member that the static type lacks is looked for in the value's class. */
  console: { wasVoid: boolean } | null = null;

  constructor(
    readonly compiler: Compiler,
    readonly vm: Interpreter,
    readonly owner: SourceClass,
    public scope: Scope,
    readonly methodName: string,
    readonly isStatic: boolean,
  ) {}

  expression(node: Expression, expected: JType = UNKNOWN): Expr {
    return this.compiler.expression(this, node, expected);
  }

  argument(node: Expression, expected: JType = UNKNOWN): Argument {
    return this.compiler.argument(this, node, expected);
  }

  statement(node: Statement): Exec {
    return this.compiler.statement(this, node);
  }

  /** A copy, for a nested block or for later: what is declared in one is not seen in the other. */
  fork(variables: readonly Variable[] = []): Context {
    const copy = Object.assign(Object.create(Context.prototype) as Context, this);
    copy.show(variables);
    return copy;
  }

  declare(node: object, variable: Omit<Variable, 'slot'>): Variable {
    const declared = { ...variable, slot: this.slots.of(node, variable.name) };
    this.show([declared]);
    return declared;
  }

  /** Replaces the variable that was declared last, now that more is known of it. */
  refine(variable: Variable): void {
    this.visible = { variable, previous: this.visible!.previous };
  }

  show(variables: readonly Variable[] = []): void {
    for (const variable of variables) this.visible = { variable, previous: this.visible };
  }

  variable(name: string): Variable | undefined {
    let link = this.visible;
    while (link && link.variable.name !== name) link = link.previous;
    return link?.variable;
  }

  /** A variable of an inner class's outer class is never filled in, so away from there it is unknown. */
  known(type: JType): JType {
    if (type.kind !== 'variable' || !(type.owner instanceof JClass)) return type;
    let around: JClass | null = this.owner;
    while (around && around !== type.owner) around = around.enclosingClass;
    return around ? type : UNKNOWN;
  }

  /** How the JVM's messages name the next variable that javac would add here for its own use. */
  get hiddenVariable(): string {
    let slot = this.isStatic ? 0 : 1;
    for (let link = this.visible; link; link = link.previous) {
      const { type } = link.variable;
      slot += type.kind === 'class' && ['long', 'double'].includes(type.name) ? 2 : 1;
    }
    return `<local${slot}>`;
  }
}
