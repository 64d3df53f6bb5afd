import type { JClass } from '../../reflect/class';
import { IllegalArgumentException, IllegalStateException } from '../../reflect/exceptions';
import type { JMethod, Value } from '../../reflect/members';
import { runtime } from '../../reflect/runtime';
import { classNamed, elementsOf } from '../../reflect/values';
import { tracer } from '../../trace/tracer';
import { evaluateForMethod } from '../expression/method-context';
import type { BeanLookups } from '../factory/lookups';
import {
  CACHE,
  type Cache,
  type CacheResolver,
  type InvocationContext,
  type KeyGenerator,
} from './api';
import type { CacheOperation } from './operations';

export interface CachedCall {
  readonly target: Value;
  readonly targetClass: JClass;
  readonly method: JMethod;
  readonly args: readonly Value[];
  /** The method that runs, whose parameter names an expression uses. */
  readonly specific: JMethod;
  readonly factory: BeanLookups | null;
}

/** What `#root` is in a key or a condition. */
export class CacheExpressionRootObject {
  static readonly javaName: string = `${CACHE}interceptor.CacheExpressionRootObject`;
  readonly methodName: string;

  constructor(
    readonly caches: readonly Cache[],
    readonly method: JMethod,
    readonly args: readonly Value[],
    readonly target: Value,
    readonly targetClass: JClass,
  ) {
    this.methodName = method.name;
  }
}

/** One operation in one call. Its condition and its key are worked out at most once. */
export class OperationContext implements InvocationContext {
  static readonly javaName: string = `${CACHE}interceptor.CacheAspectSupport$CacheOperationContext`;
  readonly target: Value;
  readonly method: JMethod;
  /** With the items of a varargs array in its place. */
  readonly args: readonly Value[];
  readonly caches: readonly Cache[];
  private passes: boolean | undefined;
  private generated: Value = null;

  constructor(
    readonly operation: CacheOperation,
    private readonly call: CachedCall,
    private readonly generator: KeyGenerator,
    resolver: CacheResolver,
  ) {
    const { args, method } = call;
    this.target = call.target;
    this.method = method;
    this.args = method.isVarArgs
      ? [...args.slice(0, -1), ...(elementsOf(args.at(-1)) ?? [])]
      : args;
    this.caches = this.atOperation(() => {
      const caches = [...resolver.resolveCaches(this)];
      if (caches.length > 0) return caches;
      throw new IllegalStateException(
        `No cache could be resolved for '${operation.toString()}' using resolver '${runtime().show(resolver)}'. At least one cache should be provided per cache operation.`,
      );
    });
  }

  getOperation(): CacheOperation {
    return this.operation;
  }

  /** Whether its condition cannot be judged until the method has run. */
  get needsResult(): boolean {
    return /#result\b/.test(this.operation.condition);
  }

  applies(result: Value = null): boolean {
    return (this.passes ??= this.holds(this.operation.condition, result) ?? true);
  }

  isVetoed(result: Value): boolean {
    return this.holds(this.operation.unless, result) ?? false;
  }

  key(result: Value = null): Value {
    const { operation, target, method, args } = this;
    return (this.generated ??= this.atOperation(() => {
      const key = operation.key.trim()
        ? this.evaluate(operation.key, result)
        : this.generator.generate(target, method, args);
      if (key != null) return key;
      throw new IllegalArgumentException(
        `Null key returned for cache operation [${operation.toString()}]. If you are using named parameters, ensure that the compiler uses the '-parameters' flag.`,
      );
    }));
  }

  /** Undefined if there is no expression. */
  private holds(expression: string, result: Value): boolean | undefined {
    if (!expression.trim()) return undefined;
    return (
      this.atOperation(() => this.evaluate(expression, result, classNamed('java.lang.Boolean'))) ===
      true
    );
  }

  private evaluate(expression: string, result: Value, type?: JClass): Value {
    const { caches, method, args, target, call } = this;
    const root = new CacheExpressionRootObject(caches, method, args, target, call.targetClass);
    const variables = new Map(result === null ? [] : [['result', result]]);
    return evaluateForMethod(expression, {
      root,
      method: call.specific,
      args,
      factory: call.factory,
      variables,
      type,
    });
  }

  /** A failure is shown at the annotation, which is what must be changed. */
  private atOperation<T>(body: () => T): T {
    try {
      return body();
    } catch (error) {
      tracer().threw(error, this.operation.at);
      throw error;
    }
  }
}
