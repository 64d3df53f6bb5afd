import type { JClass } from '../../reflect/class';
import type { JMethod, Value } from '../../reflect/members';
import { CLASS } from '../../reflect/native';
import { perRun, runtime } from '../../reflect/runtime';
import { classNamed, collectionOf } from '../../reflect/values';
import { type EvaluationContext, TypedValue } from './api';
import {
  type BeanSource,
  BeanFactoryResolver,
  CONTEXT_EXPRESSION,
  ReadOnlyAccessor,
} from './bean-access';
import { StandardEvaluationContext } from './contexts';
import type { Expression } from './expression';
import { SpelExpressionParser } from './parser';

/** Has a method's arguments as `#name`, `#p0` and `#a0`. */
export class MethodBasedEvaluationContext extends StandardEvaluationContext {
  static override readonly javaName: string = `${CONTEXT_EXPRESSION}MethodBasedEvaluationContext`;

  constructor(root: Value, method: JMethod, args: readonly Value[] | null) {
    super(root);
    const last = method.parameters.length - 1;
    for (const [i, { name }] of method.parameters.entries()) {
      const isSpread = i === last && args !== null && args.length > i + 1;
      const value = isSpread
        ? collectionOf(classNamed('java.lang.Object').arrayType, args.slice(i))
        : args?.[i];
      for (const each of [`a${i}`, `p${i}`, name]) if (each) this.setVariable(each, value ?? null);
    }
  }
}

export interface MethodCall {
  /** A program value, or a native object whose JavaScript properties are its properties. */
  readonly root: Value;
  readonly method: JMethod;
  readonly args: readonly Value[];
  /** Resolves `@bean`. */
  readonly factory: BeanSource | null | undefined;
  readonly variables?: ReadonlyMap<string, Value> | Readonly<Record<string, Value>>;
  /** What to convert the result to. */
  readonly type?: JClass;
}

const parsed = perRun(() => new Map<string, Expression>());

/** Evaluates an annotation's expression, such as a cache key or a listener's condition. */
export function evaluateForMethod(expression: string, call: MethodCall): Value {
  const { root, method, args, factory, variables = {}, type } = call;
  const context = new MethodBasedEvaluationContext(root, method, args);
  context.propertyAccessors.push(new NativeRootAccessor(root));
  context.beanResolver = factory ? new BeanFactoryResolver(factory) : null;
  context.setVariables(variables instanceof Map ? variables : new Map(Object.entries(variables)));
  if (!parsed().has(expression))
    parsed().set(expression, new SpelExpressionParser().parseRaw(expression));
  return parsed()
    .get(expression)!
    .getValue(...(type ? [context, type] : [context]));
}

/** The root's JavaScript properties, where its class does not declare them. */
class NativeRootAccessor extends ReadOnlyAccessor {
  constructor(private readonly root: Value) {
    super();
  }

  getSpecificTargetClasses(): null {
    return null;
  }

  canRead(_: EvaluationContext, target: Value, name: string): boolean {
    if (target !== this.root || typeof target !== 'object' || target === null || CLASS in target)
      return false;
    return (
      name in target &&
      !(name in Object.prototype) &&
      typeof Reflect.get(target, name) !== 'function'
    );
  }

  read(_: EvaluationContext, target: Value, name: string): TypedValue {
    const host: unknown = Reflect.get(target as object, name);
    const object = classNamed('java.lang.Object');
    return new TypedValue(runtime().fromHost(host, name === 'args' ? object.arrayType : object));
  }
}
