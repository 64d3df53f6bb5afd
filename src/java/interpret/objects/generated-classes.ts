import { BareClass, JClass } from '../../../reflect/class';
import { InheritedConstructor, inheriting } from '../../../reflect/inherited-constructors';
import type { JConstructor, CallShape, Value } from '../../../reflect/members';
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
  private readonly inherit = inheriting(
    (original): JConstructor => new GeneratedConstructor(this, original),
  );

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
}

export class GeneratedConstructor extends InheritedConstructor<GeneratedClass> {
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
