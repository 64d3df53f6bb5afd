import type { JClass } from '../../reflect/class';
import { classChain } from '../../reflect/lookup';
import type { Executable, JField, JMethod, Member, Value } from '../../reflect/members';
import type { NativeClass } from '../../reflect/native';
import { classNamed } from '../../reflect/values';

/** Implements a member on the program's own values. `target` is null unless it is an instance method. */
export type Adapter = (target: Value, args: readonly Value[], member: Member) => Value;

/**
 * One class's adapters. A key is a method's name, `<init>`, either of those with its erased
 * parameter types as in `valueOf(char[],int,int)` or `add(java.lang.Object)`, or `#NAME` for a
 * static field. A key with types wins over the bare name.
 */
export type AdapterTable = Readonly<Record<string, Adapter>>;

/** What a layer adds to the library. A later extension wins over an earlier one. */
export interface Extension {
  /** Modules, whose exported classes with a `javaName` of their own are the natives. */
  readonly natives?: readonly object[];
  /** By class name. Those of instance methods also serve the class's subtypes. */
  readonly adapters?: Readonly<Record<string, AdapterTable>>;
  /** Its tables stand for their whole classes: a member that they lack is a limit, not opaque. */
  readonly isWhole?: boolean;
  /** The method with which the target's own source overrides a catalogued one, if it does. */
  overrideOf?(method: JMethod, target: Value): Pick<JMethod, 'invoke'> | null;
}

/** On an object of the program's own subclass: the prototype that has the native's methods. */
export const NATIVE_PROTOTYPE = Symbol('native prototype');

/** Their adapters serve only when a native has no method of its own. */
const ROOT_CLASSES = ['java.lang.Enum', 'java.lang.Object'];

export function isNativeClass(value: unknown): value is NativeClass {
  return typeof value === 'function' && Object.hasOwn(value, 'javaName');
}

/** The code behind catalogued classes. */
export class Bindings {
  private readonly natives = new Map<string, NativeClass>();
  private readonly tables = new Map<string, AdapterTable[]>();
  private readonly inherited = new Map<JMethod, Map<JClass, Adapter | undefined>>();
  private readonly own = new Map<Executable, Adapter | undefined>();
  private readonly whole = new Set<string>();
  private readonly overriders: readonly Extension[];

  constructor(extensions: readonly Extension[]) {
    this.overriders = extensions.filter((extension) => 'overrideOf' in extension);
    for (const { natives = [], adapters = {}, isWhole } of extensions) {
      for (const exported of natives.flatMap<unknown>(Object.values)) {
        if (isNativeClass(exported)) this.natives.set(exported.javaName, exported);
      }
      for (const [name, table] of Object.entries(adapters)) {
        this.tables.set(name, [table, ...(this.tables.get(name) ?? [])]);
        if (isWhole) this.whole.add(name);
      }
    }
  }

  nativeOf(type: JClass): NativeClass | undefined {
    return this.natives.get(type.name);
  }

  hasNative(className: string): boolean {
    return this.natives.has(className);
  }

  /** Whether the class has code here, so that a member with none is a gap of ours. */
  isImplemented(type: JClass): boolean {
    return this.natives.has(type.name) || this.whole.has(type.name);
  }

  /** The native of the class, or else of its nearest superclass that has one. */
  nearestNative(type: JClass): NativeClass | undefined {
    const owner = classChain(type).find((each) => this.natives.has(each.name));
    return owner && this.nativeOf(owner);
  }

  overrideOf(method: JMethod, target: Value): Pick<JMethod, 'invoke'> | null {
    for (const extension of this.overriders) {
      const override = extension.overrideOf?.(method, target);
      if (override) return override;
    }
    return null;
  }

  /** The adapter that `owner`'s own table has for a method, or for a constructor as `<init>`. */
  adapterIn(owner: JClass, member: Executable, name = member.name): Adapter | undefined {
    if (!this.tables.has(owner.name)) return undefined;
    const exact = `${name}(${member.parameterTypes.map((type) => type.typeName).join(',')})`;
    return this.lookUp(owner, exact) ?? this.lookUp(owner, name);
  }

  /** The adapter of a static method or a constructor. */
  ownAdapter(member: Executable, name?: string): Adapter | undefined {
    if (!this.own.has(member))
      this.own.set(member, this.adapterIn(member.declaringClass, member, name));
    return this.own.get(member);
  }

  /** The adapter that `Enum` or `Object` has for a method of `type`. */
  rootAdapter(type: JClass, method: JMethod): Adapter | undefined {
    for (const name of ROOT_CLASSES) {
      const adapter = type.isSubtypeOf(name) && this.adapterIn(classNamed(name), method);
      if (adapter) return adapter;
    }
    return undefined;
  }

  /** The nearest adapter among `type`'s supertypes, short of the roots. Classes come first. */
  inheritedAdapter(type: JClass, method: JMethod): Adapter | undefined {
    let byType = this.inherited.get(method);
    if (!byType) this.inherited.set(method, (byType = new Map()));
    if (!byType.has(type)) {
      const owners = [...new Set([...classChain(type), ...type.supertypes.values()])].filter(
        (owner) => !ROOT_CLASSES.includes(owner.name) && this.adapterIn(owner, method),
      );
      const nearest = owners.find(
        (owner) =>
          !owner.isInterface ||
          !owners.some((other) => other !== owner && owner.isAssignableFrom(other)),
      );
      byType.set(type, nearest && this.adapterIn(nearest, method));
    }
    return byType.get(type);
  }

  fieldAdapter(field: JField): Adapter | undefined {
    return this.lookUp(field.declaringClass, `#${field.name}`);
  }

  private lookUp(owner: JClass, key: string): Adapter | undefined {
    return this.tables.get(owner.name)?.find((table) => Object.hasOwn(table, key))?.[key];
  }
}
