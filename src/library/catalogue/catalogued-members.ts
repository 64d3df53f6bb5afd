import type { Annotation, AnnotationValue } from '../../reflect/annotation';
import type { JClass } from '../../reflect/class';
import {
  JConstructor,
  JField,
  JMethod,
  type Executable,
  type Parameter,
  type Value,
} from '../../reflect/members';
import { runtime } from '../../reflect/runtime';
import type { JType, TypeVariable } from '../../reflect/types';
import { classOf } from '../../reflect/values';
import { callMethod, callStatic } from '../binding/calls';
import { construct } from '../binding/construct';
import { readField, readStatic, writeField } from '../binding/fields';
import type { ClassLoader } from '../class-loader';
import { intercepted } from '../subclass';
import type { FieldRecord, MethodRecord } from './format';
import { SignatureReader } from './signature';

/** In a method's flags, the bit that means `transient` on a field. */
const VARARGS = 0x80;

/** What a constructor and a method decode alike, each aspect on first use. */
class Signature {
  readonly reader: SignatureReader;
  private decodedParameters: Parameter[] | undefined;
  private decodedVariables: TypeVariable[] | undefined;
  private decodedAnnotations: Annotation[] | undefined;

  constructor(
    owner: Executable,
    private readonly record: MethodRecord,
    loader: ClassLoader,
  ) {
    this.reader = new SignatureReader(loader, owner);
  }

  get parameters(): readonly Parameter[] {
    const [, , , list, extras] = this.record;
    return (this.decodedParameters ??= (list === '' ? [] : list.split(';')).map((text, index) => {
      const [type, name = null] = text.split(' ');
      return {
        name,
        type: this.reader.type(type!),
        annotations: this.reader.annotations(extras?.p?.[index]),
      };
    }));
  }

  get typeParameters(): readonly TypeVariable[] {
    return (this.decodedVariables ??= this.reader.variables(this.record[4]?.v));
  }

  get annotations(): readonly Annotation[] {
    return (this.decodedAnnotations ??= this.reader.annotations(this.record[4]?.a));
  }

  get exceptionTypes(): readonly JClass[] {
    return (this.record[4]?.x ?? []).map((text) => this.reader.class(text));
  }
}

export class CataloguedConstructor extends JConstructor {
  readonly name: string;
  readonly modifiers: number;
  readonly isVarArgs: boolean;
  private readonly signature: Signature;

  constructor(
    readonly declaringClass: JClass,
    record: MethodRecord,
    private readonly loader: ClassLoader,
  ) {
    super();
    this.name = declaringClass.name;
    this.modifiers = record[1] & ~VARARGS;
    this.isVarArgs = (record[1] & VARARGS) !== 0;
    this.signature = new Signature(this, record, loader);
  }

  get parameters(): readonly Parameter[] {
    return this.signature.parameters;
  }

  get typeParameters(): readonly TypeVariable[] {
    return this.signature.typeParameters;
  }

  get annotations(): readonly Annotation[] {
    return this.signature.annotations;
  }

  get exceptionTypes(): readonly JClass[] {
    return this.signature.exceptionTypes;
  }

  newInstance(args: readonly Value[]): Value {
    return construct(this.loader.bindings, this, args);
  }
}

export class CataloguedMethod extends JMethod {
  readonly name: string;
  readonly modifiers: number;
  readonly isVarArgs: boolean;
  private readonly signature: Signature;
  private decodedReturnType: JType | undefined;

  constructor(
    readonly declaringClass: JClass,
    private readonly record: MethodRecord,
    private readonly loader: ClassLoader,
  ) {
    super();
    this.name = record[0];
    this.modifiers = record[1] & ~VARARGS;
    this.isVarArgs = (record[1] & VARARGS) !== 0;
    this.signature = new Signature(this, record, loader);
  }

  get parameters(): readonly Parameter[] {
    return this.signature.parameters;
  }

  get typeParameters(): readonly TypeVariable[] {
    return this.signature.typeParameters;
  }

  get annotations(): readonly Annotation[] {
    return this.signature.annotations;
  }

  get exceptionTypes(): readonly JClass[] {
    return this.signature.exceptionTypes;
  }

  get returnType(): JType {
    return (this.decodedReturnType ??= this.signature.reader.type(this.record[2]));
  }

  get defaultValue(): AnnotationValue | undefined {
    const value = this.record[4]?.c;
    return value === undefined ? undefined : this.signature.reader.value(value);
  }

  invoke(target: Value, args: readonly Value[]): Value {
    const { bindings } = this.loader;
    if (this.isStatic) return callStatic(bindings, this, args);
    return intercepted(this, target, args, (given) => {
      const override = bindings.overrideOf(this, target);
      return override
        ? override.invoke(target, given)
        : callMethod(bindings, this, target, given, classOf(target));
    });
  }

  /** Runs the library's own code as `superclass` has it, for `super.method(...)` in a subclass. */
  invokeSuper(superclass: JClass, target: Value, args: readonly Value[]): Value {
    return callMethod(this.loader.bindings, this, target, args, superclass);
  }
}

export class CataloguedField extends JField {
  readonly name: string;
  readonly modifiers: number;
  readonly type: JType;
  readonly annotations: readonly Annotation[];
  /** The host value of a compile-time constant. */
  readonly constant: AnnotationValue | undefined;
  private staticValue: Value;

  constructor(
    readonly declaringClass: JClass,
    [name, modifiers, type, extras]: FieldRecord,
    private readonly loader: ClassLoader,
  ) {
    super();
    const reader = new SignatureReader(loader, declaringClass);
    this.name = name;
    this.modifiers = modifiers;
    this.type = reader.type(type);
    this.annotations = reader.annotations(extras?.a);
    this.constant = extras?.c === undefined ? undefined : reader.value(extras.c);
  }

  get(target: Value): Value {
    if (this.constant !== undefined) return runtime().fromHost(this.constant, this.type);
    if (!this.isStatic) return readField(this.loader.bindings, this, target);
    if (this.staticValue === undefined) this.staticValue = readStatic(this.loader.bindings, this);
    return this.staticValue;
  }

  set(target: Value, value: Value): void {
    if (this.isStatic) this.staticValue = value;
    else writeField(this, target, value);
  }
}
