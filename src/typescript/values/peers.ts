import { NATIVE_PROTOTYPE } from '../../library/binding/bindings';
import { constructBase } from '../../library/binding/construct';
import type { JClass } from '../../reflect/class';
import { RuntimeException } from '../../reflect/exceptions';
import { fieldChanged } from '../../reflect/inspect';
import { findField } from '../../reflect/lookup';
import type { JConstructor, Value } from '../../reflect/members';
import { CLASS } from '../../reflect/native';
import { Throwable } from '../../reflect/throwable';
import { erase, type JType, typeName } from '../../reflect/types';
import { classNamed, classOf } from '../../reflect/values';
import { tracer } from '../../trace/tracer';
import { LiteralClass, OBJECT } from '../model/program-class';
import { ScriptClass } from '../model/script-class';
import { isConcrete } from '../model/signature';
import { type Code, define, isObject, parts } from '../parts';
import { COST } from '../running/machine';
import { hostMethods } from './host-methods';
import { functionalMethod } from './overloads';

/** On a peer: the script's value that it stands for. */
export const SCRIPT = Symbol('script');

/** Makes what stands for the script's objects in the container: instances of their nearest native. */
export class Peers {
  private readonly peers = new WeakMap<object, object>();
  /** A function or an object literal has a peer for each type that it has been given as. */
  private readonly literals = new WeakMap<object, Map<JClass, object>>();
  private readonly literalClasses = new Map<string, JClass>();
  private readonly prototypes = new Map<JClass, Map<object, object>>();

  existing(script: unknown): object | undefined {
    return isObject(script) ? this.peers.get(script) : undefined;
  }

  /** Tells the inspector that a field has been written, if it shows that object. */
  noteWrite(script: unknown, name: string): void {
    const peer = this.existing(script);
    if (!peer || tracer().knownId(peer) === undefined) return;
    parts().machine.spend(COST.watchedWrite);
    const field = findField(classOf(peer), name);
    if (field?.at && !field.isStatic) fieldChanged(peer, name, field.get(peer));
  }

  /** For an instance of a class. */
  of(script: object): object {
    const code: unknown = script.constructor;
    const type = parts().program.classBehind(
      typeof code === 'function' ? (code as Code) : (Object as Code),
    );
    const peer = this.blank(script, type);
    if (!(script instanceof Error)) return peer;
    // The peer is known before its cause is asked for, since causes may form a circle.
    Object.assign(peer, new RuntimeException(script.message || null));
    if (script.cause != null) (peer as Throwable).initCause(this.exceptionFor(script.cause));
    return peer;
  }

  /** A peer on which no constructor of the library has run. */
  blank(script: object, type: JClass): object {
    const peer = this.create(type, script);
    this.peers.set(script, peer);
    return peer;
  }

  /** Runs the constructor of the library class that the script's class extends. */
  construct(
    script: object,
    type: JClass,
    constructor: JConstructor,
    args: readonly Value[],
  ): object {
    const blank = this.blank(script, type);
    const made = constructBase(parts().bindings, constructor, args, blank);
    if (!made) return blank;
    const parent = Object.getPrototypeOf(made) as object;
    Object.setPrototypeOf(made, this.prototypeOf(type, parent === blank ? undefined : parent));
    Reflect.deleteProperty(made, CLASS);
    define(made, SCRIPT, script);
    this.peers.set(script, made);
    return made;
  }

  /** JavaScript can throw anything. */
  exceptionFor(thrown: unknown): Throwable {
    const { values, program } = parts();
    const known = thrown instanceof Error && values.toContainer(thrown);
    if (known instanceof Throwable) return known;
    const message: unknown = isObject(thrown)
      ? Reflect.get(thrown, 'message')
      : String(thrown as string);
    const exception = new RuntimeException(typeof message === 'string' ? message : null);
    return Object.assign(this.create(program.builtIn('Error'), thrown), exception);
  }

  /** For a function or an object literal, which is whatever interface is wanted of it. */
  literal(script: object, type: JType): object {
    const wanted = erase(type);
    const known = this.literals.get(script) ?? new Map<JClass, object>();
    for (const [given, peer] of known) if (wanted.isAssignableFrom(given)) return peer;
    const isShaped = wanted.isInterface || wanted instanceof ScriptClass;
    const own = isShaped
      ? this.literalClass(script, isConcrete(type) ? type : wanted)
      : typeof script === 'function'
        ? parts().program.builtIn('Function')
        : this.literalClass(script, classNamed(OBJECT));
    const peer = this.create(own, script);
    this.literals.set(script, known.set(own, peer));
    return peer;
  }

  private literalClass(script: object, type: JType): JClass {
    const { name, isInterface } = erase(type);
    const methods = new Map<string, number>();
    if (typeof script === 'function') {
      const method = functionalMethod(erase(type));
      if (method) methods.set(method.name, method.parameters.length);
    } else {
      for (const [key, { value }] of Object.entries(Object.getOwnPropertyDescriptors(script)))
        if (typeof value === 'function') methods.set(key, (value as Code).length);
    }
    const fields = Object.keys(script).filter((each) => !methods.has(each));
    const key = JSON.stringify([typeName(type), fields, ...methods]);
    let literal = this.literalClasses.get(key);
    if (!literal) {
      const own = `${name.slice(name.lastIndexOf('.') + 1)}$${this.literalClasses.size + 1}`;
      literal = new LiteralClass(own, { type, isInterface }, methods, fields);
      this.literalClasses.set(key, literal);
    }
    return literal;
  }

  private create(type: JClass, script: unknown): object {
    return Object.create(this.prototypeOf(type), { [SCRIPT]: { value: script } }) as object;
  }

  /** `given` is the prototype of what an adapter made, if it did. */
  private prototypeOf(type: JClass, given?: object): object {
    const base = given ?? parts().bindings.nearestNative(type)?.prototype ?? Object.prototype;
    const byBase = this.prototypes.get(type) ?? new Map<object, object>();
    let prototype = byBase.get(base);
    if (!prototype) {
      prototype = Object.create(base) as object;
      define(prototype, CLASS, type);
      define(prototype, NATIVE_PROTOTYPE, base);
      // As for a JavaScript subclass, it inherits the native's statics and is not the native itself.
      define(prototype, 'constructor', Object.create(base.constructor));
      for (const [name, code] of hostMethods(type, base)) define(prototype, name, code);
      this.prototypes.set(type, byBase.set(base, prototype));
    }
    return prototype;
  }
}
