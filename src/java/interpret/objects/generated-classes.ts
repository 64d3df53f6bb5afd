import { BareClass, JClass } from '../../../reflect/class';
import { JConstructor, type CallShape, type Value } from '../../../reflect/members';
import { Modifier } from '../../../reflect/modifiers';
import { perRun, type SubclassSpec } from '../../../reflect/runtime';
import { classNamed } from '../../../reflect/values';
import { SourceClass } from '../../model/source-class';
import type { Invoker } from '../frame';
import { OBJECT } from '../types/static-types';

// The classes that a JVM would make while the program runs.

const SYNTHETIC = 0x1000;

/** The JDK has made a few lambdas of its own before `main` begins. */
const lambdaCount = perRun(() => ({ next: 14 }));

/** The class of one lambda expression or method reference. Its interface is raw, as on the JVM. */
export class LambdaClass extends BareClass {
  readonly name: string;
  readonly modifiers = Modifier.FINAL | SYNTHETIC;
  readonly genericSuperclass = classNamed(OBJECT);

  constructor(
    host: JClass,
    readonly genericInterfaces: readonly JClass[],
    readonly body: Invoker,
    /** Set if the interface is not yet known: makes an object one of the interface that it is cast to. */
    readonly adopt: ((object: object, type: JClass) => void) | null,
  ) {
    super();
    const number = lambdaCount().next++;
    const address = (0x800c03000 + (number - 14) * 0x228).toString(16).padStart(16, '0');
    this.name = `${host.name}$$Lambda$${number}/0x${address}`;
  }
}

/** Runs a superclass's constructor on a new instance of `type`. */
export type Instantiate = (
  type: JClass,
  constructor: JConstructor,
  args: readonly Value[],
) => Value;

/** A CGLIB subclass, or the class of a JDK proxy. */
export class GeneratedClass extends JClass {
  readonly name: string;
  readonly modifiers = Modifier.PUBLIC;
  readonly genericSuperclass: JClass;
  readonly genericInterfaces: readonly JClass[];
  readonly annotations = [];
  readonly typeParameters = [];
  readonly declaredMethods = [];
  readonly declaredFields = [];
  private readonly constructors = new Map<JConstructor, JConstructor>();

  constructor(
    readonly spec: SubclassSpec,
    readonly instantiate: Instantiate,
  ) {
    super();
    this.name = spec.name;
    this.genericSuperclass = spec.superclass;
    this.genericInterfaces = spec.interfaces;
  }

  get declaredConstructors(): readonly JConstructor[] {
    return this.inherit(this.genericSuperclass.declaredConstructors);
  }

  override constructorsFor(wanted: CallShape): readonly JConstructor[] {
    return this.inherit(this.genericSuperclass.constructorsFor(wanted));
  }

  private inherit(originals: readonly JConstructor[]): JConstructor[] {
    return originals
      .filter((original) => !original.isPrivate)
      .map((original) => {
        if (!this.constructors.has(original))
          this.constructors.set(original, new GeneratedConstructor(this, original));
        return this.constructors.get(original)!;
      });
  }
}

export class GeneratedConstructor extends JConstructor {
  readonly name: string;
  readonly modifiers = Modifier.PUBLIC;
  readonly annotations = [];
  readonly parameters: JConstructor['parameters'];
  readonly typeParameters: JConstructor['typeParameters'];
  readonly exceptionTypes: JConstructor['exceptionTypes'];
  readonly isVarArgs: boolean;

  constructor(
    readonly declaringClass: GeneratedClass,
    readonly original: JConstructor,
  ) {
    super();
    this.name = declaringClass.name;
    this.at = original.at;
    this.parameters = original.parameters;
    this.typeParameters = original.typeParameters;
    this.exceptionTypes = original.exceptionTypes;
    this.isVarArgs = original.isVarArgs;
  }

  newInstance(args: readonly Value[]): Value {
    return this.declaringClass.instantiate(this.declaringClass, this.original, args);
  }
}

/** Whether the interpreter, and not the library, decides what the class's methods do. */
export function isProgramClass(type: JClass): boolean {
  return (
    type instanceof SourceClass || type instanceof LambdaClass || type instanceof GeneratedClass
  );
}
