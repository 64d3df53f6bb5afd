import type ts from 'typescript';
import { EnumValue } from '../../library/binding/fields';
import { JClass } from '../../reflect/class';
import { JField, type Value } from '../../reflect/members';
import { Modifier } from '../../reflect/modifiers';
import type { JType } from '../../reflect/types';
import { classNamed } from '../../reflect/values';
import { parts } from '../parts';
import { limitAt, nameOf, pathOf, positionOf } from '../syntax/nodes';

/** An enum. The container has a constant where the script has a number or a string. */
export class ScriptEnum extends JClass {
  readonly modifiers = Modifier.PUBLIC | Modifier.FINAL | Modifier.ENUM;
  readonly genericInterfaces = [];
  readonly typeParameters = [];
  readonly annotations = [];
  readonly declaredConstructors = [];
  readonly declaredMethods = [];
  readonly declaredFields: readonly JField[];
  /** The JavaScript object, once its declaration has run. */
  defined: Record<string, unknown> | undefined;

  constructor(
    readonly name: string,
    private readonly node: ts.EnumDeclaration,
  ) {
    super();
    this.at = positionOf(node.name);
    this.declaredFields = node.members.map((member) => new Constant(this, nameOf(member) ?? ''));
  }

  get genericSuperclass(): JType {
    return { kind: 'parameterized', raw: classNamed('java.lang.Enum'), args: [this] };
  }

  scriptValueOf(name: string): unknown {
    return this.load()[name];
  }

  load(): Record<string, unknown> {
    if (!this.defined) parts().modules.load(pathOf(this.node));
    if (this.defined) return this.defined;
    const message = `The container needs the enum ${this.simpleName} before its declaration has run.`;
    throw limitAt(this.node.name, message);
  }

  constantFor(value: unknown): Value {
    return this.declaredFields.find(({ name }) => this.scriptValueOf(name) === value)?.get(null);
  }
}

class Constant extends JField {
  readonly modifiers = Modifier.PUBLIC | Modifier.STATIC | Modifier.FINAL | Modifier.ENUM;
  readonly annotations = [];
  readonly type: JClass;
  private readonly value: EnumValue;

  constructor(
    readonly declaringClass: JClass,
    readonly name: string,
  ) {
    super();
    this.type = declaringClass;
    this.value = new EnumValue(this);
  }

  get(): Value {
    return this.value;
  }

  set(): void {}
}
