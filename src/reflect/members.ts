import type { SourcePosition } from '../trace/position';
import type { AnnotationValue } from './annotation';
import type { JClass } from './class';
import { Declaration, type Annotated } from './declaration';
import { modifierText } from './modifiers';
import { erase, type JType, type TypeVariable } from './types';
import type { OwnUses } from './own-uses';

/** Whatever the program holds in a variable. Only its `Runtime` knows how it is represented. */
export type Value = unknown;

export abstract class Member extends Declaration {
  abstract readonly declaringClass: JClass;
}

export abstract class JField extends Member {
  abstract readonly type: JType;
  abstract get(target: Value): Value;
  abstract set(target: Value, value: Value): void;

  override toString(): string {
    const name = `${this.declaringClass.typeName}.${this.name}`;
    return `${modifierText(this.modifiers)} ${erase(this.type).typeName} ${name}`.trimStart();
  }
}

export interface Parameter extends Annotated {
  /** Null if the class was compiled without names. */
  readonly name: string | null;
  readonly type: JType;
  readonly at?: SourcePosition | undefined;
}

export abstract class Executable extends Member {
  abstract readonly parameters: readonly Parameter[];
  abstract readonly typeParameters: readonly TypeVariable[];
  abstract readonly exceptionTypes: readonly JClass[];
  abstract readonly isVarArgs: boolean;
  private erased: readonly JClass[] | undefined;

  get parameterTypes(): readonly JClass[] {
    return (this.erased ??= this.parameters.map((parameter) => erase(parameter.type)));
  }

  hasParameterTypes(types: readonly JClass[]): boolean {
    const own = this.parameterTypes;
    return own.length === types.length && own.every((type, index) => type === types[index]);
  }

  protected describe(words: string[], name: string): string {
    const list = (types: readonly JClass[]) => types.map((type) => type.typeName).join(',');
    const thrown = this.exceptionTypes.length > 0 ? `throws ${list(this.exceptionTypes)}` : '';
    return [modifierText(this.modifiers), ...words, `${name}(${list(this.parameterTypes)})`, thrown]
      .filter((part) => part !== '')
      .join(' ');
  }
}

/** Invoking throws the program's own exception, with no InvocationTargetException around it. */
export abstract class JConstructor extends Executable {
  abstract newInstance(args: readonly Value[]): Value;

  override toString(): string {
    return this.describe([], this.declaringClass.typeName);
  }
}

export abstract class JMethod extends Executable {
  abstract readonly returnType: JType;
  /** Of an annotation's attribute. */
  abstract readonly defaultValue: AnnotationValue | undefined;
  /** Dispatches on the target's class. Varargs arrive as one array; `void` returns null. */
  abstract invoke(target: Value, args: readonly Value[]): Value;

  /** Null if there is no source to read. */
  get ownUses(): OwnUses | null {
    return null;
  }

  get isDefault(): boolean {
    return this.declaringClass.isInterface && this.isPublic && !this.isAbstract && !this.isStatic;
  }

  /** Whether a checked exception of that type may leave the method. */
  mayThrow(type: JClass): boolean {
    return this.exceptionTypes.some((declared) => declared.isAssignableFrom(type));
  }

  override toString(): string {
    const words = [this.isDefault ? 'default' : '', erase(this.returnType).typeName];
    return this.describe(words, `${this.declaringClass.typeName}.${this.name}`);
  }
}

/**
 * The call that a configuration asks for. A class whose members are known ignores it; a class
 * with no source answers with a member that fits.
 */
export interface CallShape {
  /** One entry an argument, with the name and type that the configuration gives it, if any. */
  readonly args: readonly { name?: string | null; type?: string | null }[];
  readonly isStatic?: boolean;
  /** Whether the caller uses what comes back. */
  readonly returnsValue?: boolean;
}
