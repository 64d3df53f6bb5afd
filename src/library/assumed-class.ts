import { BareClass, type JClass, UNKNOWN_CLASS } from '../reflect/class';
import {
  JConstructor,
  JMethod,
  type CallShape,
  type Parameter,
  type Value,
} from '../reflect/members';
import { Modifier } from '../reflect/modifiers';
import { primitive } from '../reflect/primitives';
import type { JType } from '../reflect/types';
import { accessedProperty } from './binding/host';
import type { ClassLoader } from './class-loader';
import { callOpaque, callUnseen, madeFrom } from './opaque/calls';
import { Opaque } from './opaque/opaque';
import { intercepted } from './subclass';

/** A factory of beans or definitions; a FactoryBean makes only the bean of its own name. */
const DEFINES_BEANS =
  /(PostProcessor|Scanner|(Scanner|Mapper|Beans?|Definitions?)Configurer|Registrar|(Bean|Definition)s?(Factory|Registry|Loader))$/i;

/** A class that nobody has seen. It has no members, but supplies whichever one a call asks for. */
export class AssumedClass extends BareClass {
  readonly modifiers = Modifier.PUBLIC;
  /** Only what the program's own code shows it to be. */
  readonly genericInterfaces: JType[] = [];
  private readonly constructors = new Map<string, JConstructor>();
  private readonly methods = new Map<string, JMethod>();

  constructor(
    readonly name: string,
    private readonly loader: ClassLoader,
  ) {
    super();
  }

  get genericSuperclass(): JClass {
    return this.loader.catalogued('java.lang.Object');
  }

  override get isAssumed(): boolean {
    return true;
  }

  override get mayDefineBeans(): boolean {
    return DEFINES_BEANS.test(this.simpleName);
  }

  /** `Inner` for `a.Outer$Inner`, though the outer class is never looked at. */
  override get simpleName(): string {
    return /[^.$]+$/.exec(this.name)?.[0] ?? this.name;
  }

  override constructorsFor(wanted: CallShape): readonly JConstructor[] {
    const key = keyOf(wanted);
    if (!this.constructors.has(key)) {
      this.constructors.set(key, new AssumedConstructor(this, this.parametersFor(wanted)));
    }
    return [this.constructors.get(key)!];
  }

  override declaredMethodsNamed(name: string, wanted?: CallShape): readonly JMethod[] {
    if (!wanted) return [];
    const { isStatic = false } = wanted;
    const isGetter = wanted.args.length === 0 && accessedProperty(name, 0) !== undefined;
    const returnsValue = wanted.returnsValue ?? (isStatic || isGetter);
    const key = `${name} ${isStatic} ${returnsValue} ${keyOf(wanted)}`;
    if (!this.methods.has(key)) {
      const made = isStatic ? this : this.loader.unseen(UNKNOWN_CLASS);
      const modifiers = Modifier.PUBLIC | (isStatic ? Modifier.STATIC : 0);
      const returnType = returnsValue ? made : primitive('void');
      this.methods.set(
        key,
        new AssumedMethod(this, name, modifiers, this.parametersFor(wanted), returnType),
      );
    }
    return [this.methods.get(key)!];
  }

  private parametersFor({ args }: CallShape): Parameter[] {
    return args.map(({ name, type }) => ({
      name: name ?? null,
      type: this.loader.stated(type || 'java.lang.Object'),
      annotations: [],
    }));
  }
}

function keyOf({ args }: CallShape): string {
  return JSON.stringify(args.map(({ name, type }) => [name, type]));
}

export class AssumedConstructor extends JConstructor {
  readonly name: string;
  readonly modifiers = Modifier.PUBLIC;
  readonly annotations = [];
  readonly typeParameters = [];
  readonly exceptionTypes = [];
  readonly isVarArgs = false;

  constructor(
    readonly declaringClass: JClass,
    readonly parameters: readonly Parameter[],
  ) {
    super();
    this.name = declaringClass.name;
  }

  newInstance(args: readonly Value[]): Value {
    return madeFrom(this, args);
  }
}

class AssumedMethod extends JMethod {
  readonly annotations = [];
  readonly typeParameters = [];
  readonly exceptionTypes = [];
  readonly isVarArgs = false;
  readonly defaultValue = undefined;

  constructor(
    readonly declaringClass: JClass,
    readonly name: string,
    readonly modifiers: number,
    readonly parameters: readonly Parameter[],
    readonly returnType: JClass,
  ) {
    super();
  }

  invoke(target: Value, args: readonly Value[]): Value {
    if (this.isStatic) return this.returnType.isPrimitive ? null : madeFrom(this, args);
    // A target that is not opaque is of a source class that extends the assumed one.
    return intercepted(this, target, args, (given) =>
      target instanceof Opaque ? callOpaque(this, target, given) : callUnseen(this),
    );
  }
}
