import { CGLIB_FACTORY } from '../../../container/aop/api';
import { subclassingProblem } from '../../../container/aop/framework/aop-proxy';
import { generatedSubclassName } from '../../../container/factory/creation/method-injection';
import type { JClass } from '../../../reflect/class';
import {
  IllegalArgumentException,
  IllegalStateException,
  NoSuchMethodException,
  RuntimeException,
} from '../../../reflect/exceptions';
import { allMethods } from '../../../reflect/lookup';
import type { JMethod, Value } from '../../../reflect/members';
import { type Interceptor, perRun, runtime } from '../../../reflect/runtime';
import { stringHash } from '../../../reflect/string-hash';
import type { Throwable } from '../../../reflect/throwable';
import { classNamed, classOf, collectionOf, elementsOf } from '../../../reflect/values';
import { CLASS } from '../../../reflect/native';
import type { Adapters } from '../../values/bind';
import { hostStatics } from '../tables';
import { CGLIB, runCallback } from './callbacks';

interface CallbackFilter {
  accept(method: JMethod): number;
}

interface Enhanced {
  readonly key: string;
  readonly filter: CallbackFilter | null;
  readonly type: JClass;
}

const KINDS = [
  'NoOp',
  'MethodInterceptor',
  'InvocationHandler',
  'LazyLoader',
  'Dispatcher',
  'FixedValue',
  'ProxyRefDispatcher',
];

const classes = perRun((): Enhanced[] => []);
const noOp = perRun(() => ({ [CLASS]: classNamed(`${CGLIB}NoOp`) }));
const callbacksOf = new WeakMap<object, Value[]>();
/** What the next instance of a class takes, while its constructor runs or because it was registered. */
const waiting = new WeakMap<JClass, readonly Value[]>();

export class CodeGenerationException extends RuntimeException {
  static override readonly javaName: string =
    'org.springframework.cglib.core.CodeGenerationException';

  constructor(cause: Throwable) {
    super(`${classOf(cause).name}-->${cause.getMessage()}`, cause);
  }
}

export class SpringNamingPolicy {
  static readonly javaName: string = 'org.springframework.cglib.core.SpringNamingPolicy';
  static readonly INSTANCE: SpringNamingPolicy = new SpringNamingPolicy();
}

/** Makes a subclass whose methods go to callbacks. Unlike Spring's proxies, it runs a constructor. */
export class Enhancer {
  static readonly javaName: string = `${CGLIB}Enhancer`;
  interfaces: readonly JClass[] | null = null;
  callbackFilter: CallbackFilter | null = null;
  callbackTypes: readonly JClass[] | null = null;
  useFactory = true;
  interceptDuringConstruction = true;
  namingPolicy: Value = null;
  // Accepted, with no effect on what a program sees.
  classLoader: Value = null;
  contextClass: Value = null;
  strategy: Value = null;
  serialVersionUID: Value = null;
  useCache = true;
  attemptLoad = false;
  private superclass: JClass | null = null;
  private callbacks: readonly Value[] | null = null;

  static create(type: JClass, ...rest: Value[]): Value {
    const enhancer = new Enhancer();
    enhancer.setSuperclass(type);
    if (rest.length > 1 && rest[0]) enhancer.interfaces = rest[0] as JClass[];
    if (rest.length < 3) enhancer.setCallback(rest.at(-1));
    else {
      enhancer.callbackFilter = rest[1] as CallbackFilter;
      enhancer.setCallbacks(rest[2] as Value[]);
    }
    return enhancer.create();
  }

  static isEnhanced(type: JClass): boolean {
    return classes().some((each) => each.type === type) || type.name.includes('$$SpringCGLIB$$');
  }

  static registerCallbacks(type: JClass, callbacks: readonly Value[] | null): void {
    if (!Enhancer.isEnhanced(type))
      throw new IllegalArgumentException(`${type.toString()} is not an enhanced class`);
    // Null only clears the registration, which instances that were never called still need.
    if (callbacks) waiting.set(type, callbacks);
  }

  static registerStaticCallbacks(type: JClass, callbacks: readonly Value[] | null): void {
    Enhancer.registerCallbacks(type, callbacks);
  }

  setSuperclass(type: JClass | null): void {
    if (type?.isInterface) this.interfaces = [type];
    else this.superclass = type;
  }

  setCallback(callback: Value): void {
    this.callbacks = [callback];
  }

  setCallbacks(callbacks: readonly Value[] | null): void {
    if (callbacks?.length === 0) throw new IllegalArgumentException('Array cannot be empty');
    this.callbacks = callbacks;
  }

  setCallbackType(type: JClass): void {
    this.callbackTypes = [type];
  }

  create(types: readonly JClass[] = [], args: readonly Value[] = []): Value {
    if (types.length !== args.length)
      throw new IllegalArgumentException('Arguments must be non-null and of equal length');
    if (!this.callbacks) throw new IllegalStateException('Callbacks are required');
    return instantiate(
      this.generate(),
      types,
      args,
      this.callbacks,
      this.interceptDuringConstruction,
    );
  }

  createClass(): JClass {
    if (this.callbacks) throw new IllegalStateException('createClass does not accept callbacks');
    if (!this.callbackTypes) throw new IllegalStateException('Callback types are required');
    return this.generate();
  }

  private generate(): JClass {
    if (!this.callbackTypes && this.callbacks!.includes(null))
      throw new IllegalStateException('Callback is null');
    const kinds = (this.callbackTypes ?? this.callbacks!.map(classOf)).map((type) =>
      KINDS.find((kind) => type.isSubtypeOf(CGLIB + kind)),
    );
    const filter = this.callbackFilter;
    if (!filter && kinds.length > 1)
      throw new IllegalStateException('Multiple callback types possible but no filter specified');
    const superclass = this.superclass ?? classNamed('java.lang.Object');
    const own = this.interfaces ?? [];
    const notInterface = own.find((type) => !type.isInterface);
    if (notInterface)
      throw new IllegalStateException(`${notInterface.toString()} is not an interface`);
    const interfaces = [...own, ...(this.useFactory ? [classNamed(CGLIB_FACTORY)] : [])];
    const key = JSON.stringify([[superclass, ...interfaces].map(({ name }) => name), kinds]);
    const known = classes().find(
      (each) => each.key === key && runtime().equal(each.filter, filter),
    );
    if (known) return known.type;
    const problem = subclassingProblem(superclass);
    if (problem !== null) throw new IllegalArgumentException(problem);
    const interceptors = new Map<JMethod, Interceptor>();
    const interceptorFor = (method: JMethod) => {
      if (method.declaringClass.name === CGLIB_FACTORY) return answerFactory;
      if (!interceptors.has(method))
        interceptors.set(method, toCallback(chosen(filter, method, kinds.length)));
      return interceptors.get(method)!;
    };
    const name = this.nameFor(this.superclass ?? own[0] ?? superclass, key);
    const type = runtime().subclass({ name, superclass, interfaces, interceptorFor });
    // The filter hears of every method now, not at its first call.
    for (const method of filter ? allMethods(type) : [])
      if (!method.isFinal && !method.isStatic && !method.isPrivate && method.name !== 'finalize')
        interceptorFor(method);
    classes().push({ key, filter, type });
    return type;
  }

  private nameFor(type: JClass, key: string): string {
    if (this.namingPolicy instanceof SpringNamingPolicy) return generatedSubclassName(type);
    const hash = (stringHash(`${key}${classes().length}`) >>> 0).toString(16);
    return `${type.name.startsWith('java') ? '$' : ''}${type.name}$$EnhancerByCGLIB$$${hash}`;
  }
}

function chosen(filter: CallbackFilter | null, method: JMethod, count: number): number {
  const index = filter?.accept(method) ?? 0;
  if (index < count) return index;
  throw new IllegalArgumentException(
    `Callback filter returned an index that is too large: ${index}`,
  );
}

function ownCallbacks(self: Value): Value[] {
  let callbacks = callbacksOf.get(self as object);
  if (!callbacks)
    callbacksOf.set(self as object, (callbacks = [...(waiting.get(classOf(self)) ?? [])]));
  return callbacks;
}

function toCallback(index: number): Interceptor {
  return (self, method, args, callSuper) =>
    runCallback(ownCallbacks(self)[index], self, method, args, callSuper);
}

function instantiate(
  type: JClass,
  types: readonly JClass[],
  args: readonly Value[],
  callbacks: readonly Value[],
  interceptsAtOnce = true,
): Value {
  const constructor = type.declaredConstructors.find((each) => each.hasParameterTypes(types));
  if (!constructor && types.length === 0)
    throw new IllegalArgumentException(
      'Superclass has no null constructors but no arguments were given',
    );
  if (!constructor) {
    const wanted = types.map(({ name }) => name).join(',');
    throw new CodeGenerationException(new NoSuchMethodException(`${type.name}.<init>(${wanted})`));
  }
  const outer = waiting.get(type) ?? [];
  waiting.set(type, interceptsAtOnce ? callbacks : []);
  try {
    const instance = constructor.newInstance(args) as object;
    callbacksOf.set(instance, [...callbacks]);
    return instance;
  } finally {
    waiting.set(type, outer);
  }
}

/** The methods of CGLIB's `Factory`, which every enhanced object has. */
const answerFactory: Interceptor = (self, { name }, args) => {
  const callbacks = ownCallbacks(self);
  const given = elementsOf(args.at(-1)) ?? [args.at(-1)];
  if (name === 'getCallback') return callbacks[args[0] as number] ?? null;
  if (name === 'getCallbacks')
    return collectionOf(classNamed(`${CGLIB}Callback`).arrayType, callbacks);
  if (name === 'setCallback') callbacks[args[0] as number] = args[1];
  else if (name === 'setCallbacks') callbacksOf.set(self as object, given);
  else {
    const [types, values] = args.length === 3 ? args.map((each) => elementsOf(each)!) : [];
    return instantiate(classOf(self), (types ?? []) as JClass[], values ?? [], given);
  }
  return null;
};

/** A filter that is made from a subclass's `getCallback(method)`. */
export abstract class CallbackHelper implements CallbackFilter {
  static readonly javaName: string = `${CGLIB}CallbackHelper`;
  readonly callbacks: Value[] = [];
  private readonly indexes = new Map<JMethod, number>();

  constructor(superclass: JClass, interfaces: readonly JClass[] | null) {
    for (const method of new Set([superclass, ...(interfaces ?? [])].flatMap(allMethods))) {
      if (method.isFinal || method.isStatic || method.isPrivate) continue;
      const callback = this.getCallback(method);
      if (!this.callbacks.includes(callback)) this.callbacks.push(callback);
      this.indexes.set(method, this.callbacks.indexOf(callback));
    }
  }

  protected abstract getCallback(method: JMethod): Value;

  accept(method: JMethod): number {
    return this.indexes.get(method) ?? 0;
  }
}

export const adapters: Adapters = { [`${CGLIB}NoOp`]: hostStatics({ '#INSTANCE': noOp }) };
