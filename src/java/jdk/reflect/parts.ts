import type { Annotation } from '../../../reflect/annotation';
import type { JClass } from '../../../reflect/class';
import type { Executable, JField, JMethod } from '../../../reflect/members';
import { erase, typeName, type JType } from '../../../reflect/types';

// The reflection objects that have no counterpart in `src/reflect`.

export class JParameter {
  static readonly javaName: string = 'java.lang.reflect.Parameter';
  readonly annotations: readonly Annotation[];
  readonly parameterizedType: JType;
  readonly type: JClass;
  readonly name: string;
  readonly namePresent: boolean;
  readonly modifiers = 0;
  readonly implicit = false;
  readonly synthetic = false;

  constructor(
    readonly declaringExecutable: Executable,
    readonly index: number,
  ) {
    const { annotations, name, type } = declaringExecutable.parameters[index]!;
    this.annotations = annotations;
    this.parameterizedType = type;
    this.type = erase(type);
    this.name = name ?? `arg${index}`;
    this.namePresent = name !== null;
  }

  isVarArgs(): boolean {
    const { isVarArgs, parameters } = this.declaringExecutable;
    return isVarArgs && this.index === parameters.length - 1;
  }

  toString(): string {
    const type = typeName(this.parameterizedType);
    return `${this.isVarArgs() ? type.replace(/\[\]$/, '...') : type} ${this.name}`;
  }
}

const parameterObjects = new WeakMap<Executable, JParameter[]>();

export function parametersOf(member: Executable): readonly JParameter[] {
  if (!parameterObjects.has(member)) {
    const made = member.parameters.map((_, index) => new JParameter(member, index));
    parameterObjects.set(member, made);
  }
  return parameterObjects.get(member)!;
}

export class JRecordComponent {
  static readonly javaName: string = 'java.lang.reflect.RecordComponent';
  readonly name: string;
  readonly genericType: JType;
  readonly type: JClass;
  readonly declaringRecord: JClass;
  readonly accessor: JMethod;
  readonly annotations: readonly Annotation[];

  constructor(field: JField) {
    this.name = field.name;
    this.genericType = field.type;
    this.type = erase(field.type);
    this.declaringRecord = field.declaringClass;
    this.accessor = field.declaringClass
      .declaredMethodsNamed(field.name)
      .find((method) => method.parameters.length === 0)!;
    this.annotations = field.annotations.filter(({ type }) => appliesToComponents(type));
  }

  toString(): string {
    return `${this.type.typeName} ${this.name}`;
  }
}

function appliesToComponents(type: JClass): boolean {
  const target = type.annotations.find((each) => each.type.name === 'java.lang.annotation.Target');
  const places = target?.get('value') as readonly { name: string }[] | undefined;
  return places?.some(({ name }) => name === 'RECORD_COMPONENT') ?? true;
}
