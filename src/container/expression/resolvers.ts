import { JClass } from '../../reflect/class';
import { programClassLoader } from '../../reflect/class-loader';
import {
  ClassNotFoundException,
  InstantiationException,
  InvocationTargetException,
} from '../../reflect/exceptions';
import { methodsNamed } from '../../reflect/lookup';
import type { JConstructor, JMethod, Value } from '../../reflect/members';
import { isAssignableValue } from '../../reflect/primitives';
import { runtime } from '../../reflect/runtime';
import { caught } from '../../reflect/throwable';
import { classOf } from '../../reflect/values';
import { type ConversionService, DefaultConversionService } from '../convert/conversion-service';
import { ConversionException } from '../convert/errors';
import type { TypeDescriptor } from '../convert/type-descriptor';
import { standInFor } from '../convert/unseen';
import {
  type ArgumentTypes,
  type ConstructorResolver,
  type EvaluationContext,
  type MethodResolver,
  type TypeConverter,
  type TypeLocator,
  TypedValue,
} from './api';
import {
  AccessException,
  EvaluationException,
  EXPRESSION,
  SpelEvaluationException,
} from './errors';
import { argumentsFor, bestFitting, Fit } from './overloads';
import { describe, isUnknown, narrowed, subjectClass } from './values';

export const SUPPORT = `${EXPRESSION}spel.support.`;

export class StandardTypeLocator implements TypeLocator {
  static readonly javaName: string = `${SUPPORT}StandardTypeLocator`;
  importPrefixes = ['java.lang'];

  registerImport(prefix: string): void {
    this.importPrefixes.push(prefix);
  }

  removeImport(prefix: string): void {
    this.importPrefixes = this.importPrefixes.filter((each) => each !== prefix);
  }

  findType(name: string): JClass {
    const names = [name, ...this.importPrefixes.map((prefix) => `${prefix}.${name}`)]
      // `a.Outer.Inner` may stand for `a.Outer$Inner`.
      .flatMap((each) => [each, each.replace(/(\.\p{Lu}[^.]*)\.(?=[^.]*$)/u, '$1$$')]);
    for (const each of names) {
      const type = runtime().findClass(each);
      if (type?.name === each) return type;
    }
    try {
      return programClassLoader().loadClass(name);
    } catch (error) {
      throw error instanceof ClassNotFoundException
        ? new SpelEvaluationException('TYPE_NOT_FOUND', name)
        : error;
    }
  }
}

export class StandardTypeConverter implements TypeConverter {
  static readonly javaName: string = `${SUPPORT}StandardTypeConverter`;

  constructor(private readonly given?: ConversionService | { get(): ConversionService }) {}

  private get service(): ConversionService {
    const { given = DefaultConversionService.getSharedInstance() } = this;
    return 'canConvert' in given ? given : given.get();
  }

  canConvert(source: TypeDescriptor | null, target: TypeDescriptor): boolean {
    return this.service.canConvert(source, target);
  }

  convertValue(value: Value, source: TypeDescriptor | null, target: TypeDescriptor): Value {
    if (isUnknown(value)) {
      return isAssignableValue(target.type, value) ? value : runtime().unknownValue(target.type);
    }
    try {
      return this.service.convert(value, source, target);
    } catch (error) {
      if (!(error instanceof ConversionException)) throw error;
      if (standInFor(value, target.objectType)) return runtime().unknownValue(target.type);
      throw new SpelEvaluationException(
        'TYPE_CONVERSION_ERROR',
        source?.toString() ?? 'null',
        target.toString(),
      ).initCause(error);
    }
  }
}

/** Runs the program's code, and reports what it throws as reflection would. */
export function reflectively<T>(problem: () => string, body: () => T): T {
  try {
    return body();
  } catch (error) {
    throw new AccessException(problem(), new InvocationTargetException(caught(error)));
  }
}

export class ReflectiveMethodExecutor {
  static readonly javaName: string = `${SUPPORT}ReflectiveMethodExecutor`;

  constructor(readonly method: JMethod) {}

  execute(context: EvaluationContext, target: Value, args: readonly Value[]): TypedValue {
    const { method } = this;
    const given = argumentsFor(context, method, args);
    const result = reflectively(
      () => `Problem invoking method: ${method.toString()}`,
      () => method.invoke(method.isStatic ? null : target, given),
    );
    return method.declaringClass.isAssumed
      ? unseenResult(result)
      : narrowed(result, describe(method.returnType));
  }
}

/** An unseen class gives back the text that it was configured with, but its real type is not known. */
export function unseenResult(result: Value): TypedValue {
  return new TypedValue(
    typeof result === 'object' && result !== null ? result : runtime().unknownValue(),
  );
}

export class ReflectiveMethodResolver implements MethodResolver {
  static readonly javaName: string = `${SUPPORT}ReflectiveMethodResolver`;
  private readonly filters = new Map<JClass, { filter(methods: JMethod[]): JMethod[] } | null>();

  registerMethodFilter(
    type: JClass,
    filter: { filter(methods: JMethod[]): JMethod[] } | null,
  ): void {
    this.filters.set(type, filter);
  }

  resolve(
    context: EvaluationContext,
    target: Value,
    name: string,
    types: ArgumentTypes,
  ): ReflectiveMethodExecutor | null {
    const named = this.candidates(target, name, types).filter((method) => method.isPublic);
    const candidates = this.filters.get(subjectClass(target))?.filter(named) ?? named;
    const { fit, members } = bestFitting(context, candidates, types);
    if (fit === Fit.CONVERTED && members.length > 1) {
      throw new AccessException(
        'Failed to resolve method',
        new SpelEvaluationException('MULTIPLE_POSSIBLE_METHODS', name),
      );
    }
    return members[0] ? new ReflectiveMethodExecutor(members[0]) : null;
  }

  protected candidates(target: Value, name: string, types: ArgumentTypes): JMethod[] {
    const shape = { args: types.map(() => ({})), returnsValue: true };
    const own = methodsNamed(classOf(target), name, shape);
    if (target instanceof JClass) {
      const wanted = own.length > 0 ? undefined : { ...shape, isStatic: true };
      return [...methodsNamed(target, name, wanted).filter((method) => method.isStatic), ...own];
    }
    return own;
  }
}

export class DataBindingMethodResolver extends ReflectiveMethodResolver {
  static override readonly javaName: string = `${SUPPORT}DataBindingMethodResolver`;

  static forInstanceMethodInvocation(): DataBindingMethodResolver {
    return new DataBindingMethodResolver();
  }

  protected override candidates(target: Value, name: string, types: ArgumentTypes): JMethod[] {
    return super
      .candidates(target, name, types)
      .filter((method) => !method.isStatic && isData(method));
  }
}

/** Data binding keeps an expression away from reflection. */
export function isData({ declaringClass }: JMethod): boolean {
  return (
    !/^java\.lang\.(Object|Class)$/.test(declaringClass.name) &&
    !declaringClass.isSubtypeOf('java.lang.ClassLoader')
  );
}

export class ReflectiveConstructorExecutor {
  static readonly javaName: string = `${SUPPORT}ReflectiveConstructorExecutor`;

  constructor(private readonly member: JConstructor) {}

  execute(context: EvaluationContext, args: readonly Value[]): TypedValue {
    const { member } = this;
    const problem = () => `Problem invoking constructor: ${member.toString()}`;
    if (member.declaringClass.isAbstract)
      throw new AccessException(problem(), new InstantiationException());
    const given = argumentsFor(context, member, args);
    return new TypedValue(reflectively(problem, () => member.newInstance(given)));
  }
}

export class ReflectiveConstructorResolver implements ConstructorResolver {
  static readonly javaName: string = `${SUPPORT}ReflectiveConstructorResolver`;

  resolve(
    context: EvaluationContext,
    typeName: string,
    types: ArgumentTypes,
  ): ReflectiveConstructorExecutor | null {
    try {
      const all = context
        .getTypeLocator()
        .findType(typeName)
        .constructorsFor({ args: types.map(() => ({})) });
      const [best] = bestFitting(
        context,
        all.filter((each) => each.isPublic),
        types,
      ).members;
      return best ? new ReflectiveConstructorExecutor(best) : null;
    } catch (error) {
      throw error instanceof EvaluationException
        ? new AccessException('Failed to resolve constructor', error)
        : error;
    }
  }
}
