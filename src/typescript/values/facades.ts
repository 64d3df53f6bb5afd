import ts from 'typescript';
import { callMethod } from '../../library/binding/calls';
import type { JClass } from '../../reflect/class';
import { methodsNamed } from '../../reflect/lookup';
import type { JField, JMethod, Value } from '../../reflect/members';
import { Modifier } from '../../reflect/modifiers';
import { primitive } from '../../reflect/primitives';
import { Throwable } from '../../reflect/throwable';
import { classNamed, classOf } from '../../reflect/values';
import { BuiltInClass, lazy, OBJECT, ProgramClass } from '../model/program-class';
import { ScriptClass } from '../model/script-class';
import { ScriptEnum } from '../model/script-enum';
import { type Code, define, isObject, parts } from '../parts';
import { GeneratedClass } from './generated-class';
import { chooseOverload } from './overloads';
import { libraryType } from './values';

/** Makes the JavaScript classes that stand for the library's, from what the catalogue says of them. */
export class Facades {
  private readonly classes = new Map<JClass, Code>();
  /** What every class inherits in place of `Function.prototype`: the methods of `Class`. */
  private readonly classMethods = lazy(() => {
    const methods = Object.create(Function.prototype) as object;
    for (const { name, isStatic } of classNamed('java.lang.Class').declaredMethods)
      if (!isStatic) define(methods, name, instanceMethod(name));
    return methods;
  });

  /** The value by which the script knows any class. */
  codeOf(type: JClass): object {
    if (type instanceof GeneratedClass) return type.code();
    if (type instanceof ScriptClass && !type.isInterface) return type.load();
    if (type instanceof ScriptEnum) return type.load();
    return (type instanceof BuiltInClass && type.code) || this.classFor(type);
  }

  /** Takes `code` as the JavaScript class of a declaration. */
  adopt(type: ScriptClass, code: Code): void {
    type.defined = code;
    // The compiler gives an anonymous class the name of a temporary variable.
    if (ts.isClassExpression(type.node) && !type.node.name) {
      const parent = Object.getPrototypeOf(code) as Code;
      define(
        code,
        'name',
        ts.isVariableDeclaration(type.node.parent) ? type.simpleName : parent.name,
      );
    }
    parts().program.link(code, type);
    const methods = this.classMethods();
    if (Object.getPrototypeOf(code) === Function.prototype) Object.setPrototypeOf(code, methods);
    else if (!Object.prototype.isPrototypeOf.call(methods, code)) {
      for (const name of Object.getOwnPropertyNames(methods))
        if (!(name in code)) define(code, name, Reflect.get(methods, name));
    }
  }

  classFor(type: JClass): Code {
    let code = this.classes.get(type);
    if (!code) this.classes.set(type, (code = this.build(type)));
    return code;
  }

  private build(type: JClass): Code {
    const code = function (this: object, ...given: unknown[]) {
      return construct(type, new.target as Code | undefined, this, given);
    } as Code;
    const { superclass } = type;
    const parent = superclass && superclass.name !== OBJECT ? this.classFor(superclass) : undefined;
    Object.setPrototypeOf(code, parent ?? this.classMethods());
    if (parent) Object.setPrototypeOf(code.prototype, parent.prototype);
    define(code, 'name', type.simpleName);
    define(code, Symbol.hasInstance, hasInstance);
    parts().program.link(code, type);
    if (type.isAssumed) return code;
    if (type.name === Throwable.javaName) makeError(code.prototype);
    const inherited = parent && superclass!.supertypes;
    for (const owner of [classNamed(OBJECT), ...type.supertypes.values()]) {
      if (inherited?.has(owner.name) || (owner instanceof ScriptClass && owner.isInterface))
        continue;
      this.addMembers(code, owner, type);
    }
    return code;
  }

  private addMembers(code: Code, owner: JClass, type: JClass): void {
    const { prototype } = code;
    for (const { name, isStatic } of owner.declaredMethods) {
      if (!isStatic) define(prototype, name, instanceMethod(name));
      else if (owner === type) define(code, name, staticMethod(type, name));
    }
    for (const field of owner.declaredFields) {
      const holder = field.isStatic ? code : prototype;
      const isTaken = field.isStatic ? Object.hasOwn(code, field.name) : field.name in prototype;
      if (!isTaken) Object.defineProperty(holder, field.name, fieldAccessor(field));
    }
    for (const member of owner === type ? type.memberClasses : []) {
      const get = () => this.classFor(member);
      Object.defineProperty(code, member.simpleName, { get, configurable: true });
    }
    if (owner.name === 'java.lang.Iterable' || owner.name === 'java.util.stream.BaseStream')
      define(prototype, Symbol.iterator, iterate);
    // For `using`, where the JavaScript engine has it.
    const { dispose } = Symbol as { dispose?: symbol };
    if (dispose && owner.name === 'java.lang.AutoCloseable')
      define(prototype, dispose, instanceMethod('close'));
  }
}

function construct(
  type: JClass,
  target: Code | undefined,
  self: object,
  given: unknown[],
): unknown {
  const { decorators, machine, peers, program, values } = parts();
  if (!target && type.isAnnotation) return decorators.call(type, given);
  if (!target)
    throw new TypeError(`Class constructor ${type.simpleName} cannot be invoked without 'new'`);
  return machine.leave(() => {
    const made = program.classBehind(target);
    if (type.isInterface || (made === type && type.isAbstract)) {
      const kind = type.isInterface ? 'an interface' : 'abstract';
      machine.refuse(`${type.simpleName} is ${kind}, so it cannot be constructed.`);
    }
    const visible = made === type ? Modifier.PUBLIC : Modifier.PUBLIC | Modifier.PROTECTED;
    const candidates = type
      .constructorsFor({ args: given.map(() => ({})) })
      .filter(({ modifiers }) => modifiers & visible);
    const [constructor, args] = chooseOverload(candidates, given, `new ${type.simpleName}`);
    if (made !== type) return void peers.construct(self, made, constructor, args);
    const object = constructor.newInstance(args);
    return isObject(object) ? values.facadeOf(object) : Object(object);
  });
}

function instanceMethod(name: string) {
  const overloads = new Map<JClass, JMethod[]>();
  return function (this: unknown, ...given: unknown[]): unknown {
    const { bindings, dispatch, machine, values } = parts();
    return machine.leave(() => {
      const target = values.toContainer(this);
      const type = classOf(target);
      // On an object of the script's, this is the library's part of it, as `super` reaches it.
      const isBase = type instanceof ProgramClass && !type.isAnnotation;
      if (!overloads.has(type)) overloads.set(type, overloadsOf(type, name, isBase));
      const [method, args] = chooseOverload(
        overloads.get(type)!,
        given,
        `${type.simpleName}.${name}`,
      );
      if (isBase) return resultOf(method, callMethod(bindings, method, target, args, type));
      const call = () => method.invoke(target, args);
      const isReflective = method.declaringClass.name === 'java.lang.reflect.Method';
      return resultOf(method, isReflective ? dispatch.forwarding('*', call) : call());
    });
  };
}

function staticMethod(type: JClass, name: string) {
  return (...given: unknown[]): unknown =>
    parts().machine.leave(() => {
      const candidates = methodsNamed(type, name).filter((each) => each.isStatic);
      const [method, args] = chooseOverload(candidates, given, `${type.simpleName}.${name}`);
      return resultOf(method, method.invoke(null, args));
    });
}

function overloadsOf(type: JClass, name: string, isLibraryOnly: boolean): JMethod[] {
  const methods = [...type.supertypes.values(), classNamed(OBJECT)]
    .filter((owner) => !(isLibraryOnly && owner instanceof ProgramClass))
    .flatMap((owner) => owner.declaredMethodsNamed(name))
    .filter((each) => !each.isStatic);
  return methods.filter(
    (method, index) =>
      methods.findIndex((each) => each.hasParameterTypes(method.parameterTypes)) === index,
  );
}

function resultOf({ returnType }: JMethod, result: Value): unknown {
  if (returnType === primitive('void')) return undefined;
  return parts().values.toScript(result, libraryType(returnType));
}

function fieldAccessor(field: JField): PropertyDescriptor {
  const ownerOf = (self: unknown) => (field.isStatic ? null : parts().values.toContainer(self));
  return {
    configurable: true,
    get(this: object) {
      const { machine, values } = parts();
      return machine.leave(() =>
        values.toScript(field.get(ownerOf(this)), libraryType(field.type)),
      );
    },
    set(this: object, value: unknown) {
      const { machine, values } = parts();
      // A subclass may well have a field of the same name.
      if (field.isFinal || field.isStatic) define(this, field.name, value);
      else machine.leave(() => field.set(ownerOf(this), values.toContainer(value, field.type)));
    },
  };
}

function hasInstance(this: Code, value: unknown): boolean {
  const { program, values } = parts();
  return program.classBehind(this).isInstance(values.toContainer(value));
}

function* iterate(this: { iterator(): { hasNext(): boolean; next(): unknown } }) {
  for (const iterator = this.iterator(); iterator.hasNext();) yield iterator.next();
}

/** Makes Java's exceptions JavaScript errors too. */
function makeError(prototype: object): void {
  Object.setPrototypeOf(prototype, Error.prototype);
  const readers = {
    name: (self: object) => self.constructor.name,
    message: (self: object) => (self as Throwable).getMessage() ?? '',
    cause: (self: object) => (self as Throwable).getCause() ?? undefined,
  };
  for (const [key, read] of Object.entries(readers)) {
    Object.defineProperty(prototype, key, {
      get(this: object) {
        return read(this);
      },
      set(this: object, value: unknown) {
        define(this, key, value);
      },
    });
  }
}
