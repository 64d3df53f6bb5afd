import type { Annotation } from '../../../reflect/annotation';
import type { JClass } from '../../../reflect/class';
import type { Annotated } from '../../../reflect/declaration';
import {
  type Executable,
  JField,
  JMethod,
  type Member,
  type Parameter,
} from '../../../reflect/members';
import { primitive } from '../../../reflect/primitives';
import { ResolvableType } from '../../../reflect/resolvable-type';
import { perRun } from '../../../reflect/runtime';
import { erase, type JType } from '../../../reflect/types';
import type { SourcePosition } from '../../../trace/position';
import type { InjectionPoint, StepOf } from '../../../trace/steps';

export class MethodParameter {
  static readonly javaName: string = 'org.springframework.core.MethodParameter';
  containingClass: JClass | null = null;
  /** Above 1, it stands for the elements of its type. */
  nestingLevel = 1;

  constructor(
    readonly executable: Executable,
    readonly parameterIndex: number,
  ) {}

  /** Index -1 stands for the method's result. */
  get declared(): Parameter {
    const { executable, parameterIndex, method } = this;
    if (parameterIndex >= 0) return executable.parameters[parameterIndex]!;
    return { name: null, type: method?.returnType ?? primitive('void'), annotations: [] };
  }

  get resolvableType(): ResolvableType {
    const type = ResolvableType.forType(this.declared.type, this.containingClass);
    return type.getNested(this.nestingLevel);
  }

  get parameterType(): JClass {
    const { type } = this.declared;
    const seen = this.containingClass && ResolvableType.forType(type, this.containingClass);
    return seen?.resolve() ?? erase(type);
  }

  get genericParameterType(): JType {
    return this.declared.type;
  }

  get parameterName(): string | null {
    return this.declared.name;
  }

  get method(): JMethod | null {
    return this.executable instanceof JMethod ? this.executable : null;
  }

  toString(): string {
    return `${this.method ? `method '${this.method.name}'` : 'constructor'} parameter ${this.parameterIndex}`;
  }
}

/** A field or parameter that wants a bean, and how. */
export class DependencyDescriptor {
  static readonly javaName: string =
    'org.springframework.beans.factory.config.DependencyDescriptor';
  /** The bean's class, which may fix type variables of the class that declares the member. */
  containingClass: JClass;
  /** Set when it is a setter that XML's `byType` fills: then the parameter's name is no hint. */
  property: string | null = null;
  /** The bean that it was resolved to last time, so that a prototype need not search again. */
  shortcut: string | null = null;
  /** Whether a bean may match although its generics are unknown. */
  fallbackMatchAllowed = false;
  /** Where the trace is told what was decided. */
  step: StepOf<'resolve'> | undefined;
  private narrowed: ResolvableType | null = null;

  constructor(
    readonly target: JField | MethodParameter,
    public required: boolean,
    readonly eager = true,
  ) {
    this.containingClass = this.member.declaringClass;
  }

  get member(): Member {
    return this.target instanceof JField ? this.target : this.target.executable;
  }

  get field(): JField | null {
    return this.target instanceof JField ? this.target : null;
  }

  get methodParameter(): MethodParameter | null {
    return this.target instanceof JField ? null : this.target;
  }

  get annotatedElement(): Annotated {
    return this.member;
  }

  get annotations(): readonly Annotation[] {
    return this.declared.annotations;
  }

  get at(): SourcePosition | undefined {
    return this.declared.at;
  }

  get dependencyName(): string | null {
    return this.property === null ? this.declared.name : null;
  }

  get resolvableType(): ResolvableType {
    return (this.narrowed ??= ResolvableType.forType(this.declared.type, this.containingClass));
  }

  /** `Object` where the type says nothing. */
  get dependencyType(): JClass {
    return this.resolvableType.toClass();
  }

  /** For the trace. */
  get point(): InjectionPoint {
    if (this.property !== null) return { kind: 'property', name: this.property };
    if (this.target instanceof JField) return { kind: 'field', name: this.target.name };
    const name = this.target.parameterName ?? String(this.target.parameterIndex);
    return { kind: this.target.method ? 'parameter' : 'argument', name };
  }

  isRequired(): boolean {
    return this.required && !this.annotations.some(({ type }) => type.simpleName === 'Nullable');
  }

  /** The same place, wanting another type, such as a collection's elements. */
  narrow(type: ResolvableType): DependencyDescriptor {
    const copy = this.copy();
    copy.narrowed = type;
    return copy;
  }

  narrowToClass(type: JClass): DependencyDescriptor {
    return this.narrow(ResolvableType.forClass(type));
  }

  copy(): DependencyDescriptor {
    return Object.assign(new DependencyDescriptor(this.target, this.required, this.eager), this);
  }

  toString(): string {
    return this.target instanceof JField ? `field '${this.target.name}'` : this.target.toString();
  }

  get declared(): JField | Parameter {
    return this.target instanceof JField ? this.target : this.target.declared;
  }
}

/** The injection point being resolved, which a prototype's factory method may ask for. */
export const currentPoint = perRun((): { descriptor: DependencyDescriptor | null } => ({
  descriptor: null,
}));
