import { callMethod } from '../../library/binding/calls';
import { Opaque } from '../../library/opaque/opaque';
import { Annotation } from '../../reflect/annotation';
import type { JClass } from '../../reflect/class';
import { NullPointerException } from '../../reflect/exceptions';
import { classChain, methodsNamed } from '../../reflect/lookup';
import type { JMethod, Value } from '../../reflect/members';
import { primitive } from '../../reflect/primitives';
import { erase, type JType } from '../../reflect/types';
import { classOf } from '../../reflect/values';
import { tracer } from '../../trace/tracer';
import { type ScriptConstructor, ScriptMethod } from '../model/members';
import { ProgramClass } from '../model/program-class';
import { type Code, isObject, parts } from '../parts';
import { COST } from '../running/machine';
import { GeneratedClass } from './generated-class';
import { libraryType } from './values';

/** Finds the code that a call from the container runs on one of the script's objects. */
export class Dispatch {
  private readonly scriptMethods = new Map<JClass, Map<string, ScriptMethod | undefined>>();
  private readonly implementations = new Map<JClass, Map<JMethod, JMethod>>();
  /** The methods that the script is calling through a proxy or reflection, innermost last. */
  private readonly forwarded: string[] = [];
  /** How many promises have gone back to the script that way. */
  private promises = 0;
  /** The innermost method whose interceptors are running. */
  private intercepted: JMethod | undefined;

  /** Any method, on any value of the container's. */
  invoke(method: JMethod, target: Value, args: readonly Value[]): Value {
    if (method.isStatic) {
      const code = parts().facades.codeOf(method.declaringClass);
      return this.run(method, method as ScriptMethod, code, code, args);
    }
    if (target == null) throw new NullPointerException();
    if (target instanceof Annotation) return parts().java.annotationMember(target, method, args);
    if (target instanceof Opaque) return Opaque.of(erase(method.returnType));
    const type = classOf(target);
    return this.invokeAs(type, this.implementationIn(type, method), target, args);
  }

  /** Makes an instance of `type`, which is the constructor's class or a generated subclass of it. */
  construct(type: JClass, constructor: ScriptConstructor, args: readonly Value[]): Value {
    const { facades, machine, values } = parts();
    const code = facades.codeOf(type) as Code;
    const given = scriptArguments(constructor, args);
    return values.toContainer(machine.enter((): unknown => Reflect.construct(code, given)));
  }

  /** Whether the script or an interceptor, and not the library, supplies the method for the class. */
  overrides(type: JClass, method: JMethod): boolean {
    if (!(type instanceof GeneratedClass)) return this.isInScript(type, method);
    const interceptor = type.interceptorFor(this.implementationIn(type, method));
    return interceptor !== null || this.overrides(type.genericSuperclass, method);
  }

  /** The nearest method of that name that the script declares for the class. */
  scriptMethod(type: JClass, name: string): ScriptMethod | undefined {
    const byName = this.scriptMethods.get(type) ?? new Map<string, ScriptMethod | undefined>();
    if (!byName.has(name)) {
      const found = [...classChain(type), ...type.supertypes.values()]
        .flatMap((owner) => (owner instanceof ProgramClass ? owner.declaredMethodsNamed(name) : []))
        .find(
          (method): method is ScriptMethod => method instanceof ScriptMethod && !method.isStatic,
        );
      this.scriptMethods.set(type, byName.set(name, found));
    }
    return byName.get(name);
  }

  /** Runs a call by which the script means to reach its own method of that name, or `*` for any. */
  forwarding<T>(name: string, body: () => T): T {
    this.forwarded.push(name);
    try {
      return body();
    } finally {
      this.forwarded.pop();
    }
  }

  implementationIn(type: JClass, method: JMethod): JMethod {
    const known = this.implementations.get(type) ?? new Map<JMethod, JMethod>();
    let found = known.get(method);
    if (!found) {
      const own = this.isInScript(type, method) && this.scriptMethod(type, method.name);
      const isSame = (each: JMethod) => each.hasParameterTypes(method.parameterTypes);
      found = own || (methodsNamed(type, method.name).find(isSame) ?? method);
      this.implementations.set(type, known.set(method, found));
    }
    return found;
  }

  /** JavaScript has one function for all of Java's overloads: it gets those that it fits. */
  private isInScript(type: JClass, method: JMethod): boolean {
    if (method instanceof ScriptMethod) return true;
    const arity = type instanceof ProgramClass && !method.isFinal && type.arityOf(method.name);
    if (!arity) return method.isAbstract && !!this.scriptMethod(type, method.name);
    const fits = ({ parameters: { length } }: JMethod) =>
      length >= arity.least && length <= arity.most;
    if (fits(method)) return true;
    const overloads = [...type.supertypes.values()]
      .filter((owner) => !(owner instanceof ProgramClass))
      .flatMap((owner) => owner.declaredMethodsNamed(method.name));
    const { length } = method.parameters;
    if (length < arity.least) return false;
    const hasCode = overloads.some((each) => !each.isAbstract && each.parameters.length === length);
    return !hasCode || !overloads.some(fits);
  }

  /** As objects of `type` have it, which is the target's class or one above it. */
  private invokeAs(type: JClass, method: JMethod, target: Value, args: readonly Value[]): Value {
    const { bindings, facades, values } = parts();
    if (type instanceof GeneratedClass) {
      const inherited = (given: readonly Value[]) =>
        this.invokeAs(type.genericSuperclass, method, target, given);
      const interceptor = type.interceptorFor(method);
      if (!interceptor) return inherited(args);
      const outer = this.intercepted;
      this.intercepted = method;
      try {
        return interceptor(target, method, args, inherited) ?? null;
      } finally {
        this.intercepted = outer;
      }
    }
    if (!this.isInScript(type, method)) return callMethod(bindings, method, target, args, type);
    const self = values.toScript(target) as object;
    const own = method instanceof ScriptMethod ? method : undefined;
    const isInherited = type !== classOf(target) && !Object.hasOwn(self, own?.key ?? method.name);
    const holder = isInherited ? (facades.codeOf(type) as Code).prototype : self;
    return this.run(method, own, holder, self, args);
  }

  private run(
    method: JMethod,
    own: ScriptMethod | undefined,
    holder: object,
    self: object,
    args: readonly Value[],
  ): Value {
    const { machine, values } = parts();
    const given = own
      ? scriptArguments(own, args)
      : method.parameters.map(({ type }, index) => values.toScript(args[index], libraryType(type)));
    placeStep(method);
    const { promises } = this;
    const result = machine.enter(() => {
      machine.spend(COST.crossing);
      const key = own?.key ?? method.name;
      if (own?.form === 'set') return void Reflect.set(holder, key, given[0], self);
      const isLambda = typeof self === 'function' && !method.isStatic;
      const member: unknown = isLambda ? self : Reflect.get(holder, key, self);
      if (own?.form === 'get') return member;
      if (typeof member !== 'function') throw new TypeError(`${key} is not a function`);
      const returned: unknown = member.apply(self, given);
      if (isPromise(returned)) this.checkPromise(method, promises);
      return returned;
    });
    if (own?.form === 'set') parts().peers.noteWrite(self, own.key);
    if (method.returnType === primitive('void')) return null;
    // A value that is only handed back keeps the class that JavaScript cannot tell, such as Double.
    const unchanged = args.find(
      (arg, i) => given[i] === result && erase(method.returnType).isInstance(arg),
    );
    const standsFor = isAdvice(method) && this.intercepted;
    const source = standsFor && erase(standsFor.returnType).name !== 'void' ? standsFor : method;
    return unchanged ?? values.toContainer(result, resultType(source));
  }

  /** A promise may go back to the script, through any advice, but is of no use to the container. */
  private checkPromise(method: JMethod, promisesBefore: number): void {
    const wanted = this.forwarded.at(-1);
    if (wanted === method.name || wanted === '*') this.promises++;
    if (this.promises > promisesBefore) return;
    const { machine } = parts();
    const subject = method.at
      ? `${method.declaringClass.simpleName}.${method.name}`
      : 'This callback';
    machine.refuse(
      `${subject} is async or returns a promise, but the container calls it and would not wait for it. Make it synchronous.`,
      method.at ?? machine.line,
    );
  }
}

function scriptArguments(
  member: ScriptMethod | ScriptConstructor,
  args: readonly Value[],
): unknown[] {
  const given = member.parameters.map(({ declared }, i) =>
    parts().values.toScript(args[i], declared),
  );
  return member.isVarArgs
    ? [...given.slice(0, -1), ...((given.at(-1) as unknown[] | null) ?? [])]
    : given;
}

/** As it was written, which may say more than the return type that the method overrides. */
function resultType(method: JMethod): JType {
  const written = method instanceof ScriptMethod && method.result.type;
  return written && erase(written) === erase(method.returnType) ? written : method.returnType;
}

/** Whether it returns a value in place of the intercepted method. */
function isAdvice({ name, parameterTypes }: JMethod): boolean {
  const takes = (type: string) => parameterTypes.some((each) => each.name === type);
  return (
    takes('org.aspectj.lang.ProceedingJoinPoint') ||
    takes('org.aopalliance.intercept.MethodInvocation') ||
    (takes('java.lang.reflect.Method') && ['invoke', 'intercept', 'reimplement'].includes(name))
  );
}

function isPromise(value: unknown): boolean {
  return isObject(value) && 'then' in value && typeof value.then === 'function';
}

/** The container does not know where a method that it calls through an interface is written. */
function placeStep({ at }: JMethod): void {
  const { current: step, trace } = tracer();
  if (!at || (step?.kind !== 'callback' && step?.kind !== 'processor')) return;
  if (!step.at || step.at === trace.steps[step.parent]?.at) step.at = at;
}
