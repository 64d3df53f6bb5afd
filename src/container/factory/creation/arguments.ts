import { declaredAnnotation } from '../../../reflect/annotation';
import type { JClass } from '../../../reflect/class';
import type { CallShape, Executable, Value } from '../../../reflect/members';
import { ResolvableType } from '../../../reflect/resolvable-type';
import { classOf, collectionOf, mapOf } from '../../../reflect/values';
import { tracer } from '../../../trace/tracer';
import { TypeMismatchException } from '../../convert/errors';
import type { SimpleTypeConverter } from '../../convert/type-converter';
import {
  ConstructorArgumentValues,
  type ValueHolder,
} from '../../definition/constructor-arguments';
import type { RootBeanDefinition } from '../../definition/kinds';
import { BeansException } from '../../errors/beans';
import { UnsatisfiedDependencyException } from '../../errors/creation';
import {
  NoSuchBeanDefinitionException,
  NoUniqueBeanDefinitionException,
} from '../../errors/lookup';
import { markConstructor } from '../../faults/marks';
import { DependencyDescriptor, MethodParameter } from '../dependency/descriptor';
import type { Parts } from '../parts';
import { ValueResolver } from './value-resolver';

/** A candidate's arguments, before and after conversion. */
export interface Arguments {
  raw: readonly Value[];
  converted: readonly Value[];
}

const INJECTION_POINT = 'org.springframework.beans.factory.InjectionPoint';

/** Fits the arguments that a definition gives, and beans for the rest, to one candidate after another. */
export class ArgumentMatcher {
  /** A candidate needs at least this many parameters. */
  readonly minimum: number;
  readonly given = new ConstructorArgumentValues();
  private readonly converter: SimpleTypeConverter;

  /** Resolves the definition's arguments, which makes the beans that they refer to. */
  constructor(
    private readonly parts: Parts,
    private readonly name: string,
    private readonly definition: RootBeanDefinition,
    readonly explicit: readonly Value[] | null,
  ) {
    this.converter = parts.settings.newConverter();
    const written = definition.constructorArgumentValues;
    const indexes = [...written.indexedArgumentValues.keys()];
    this.minimum =
      explicit?.length ?? Math.max(written.getArgumentCount(), ...indexes.map((i) => i + 1));
    if (explicit) return;
    const resolver = new ValueResolver(parts, name, definition, this.converter);
    written.labelled().forEach(([label, holder], position) => {
      const site = {
        point: { kind: 'argument', name: label },
        at: holder.at,
        what: 'constructor argument',
      } as const;
      const resolved = holder.withValue(resolver.resolve(site, holder.value));
      const index = indexes[position];
      if (index === undefined) this.given.addGenericArgumentValue(resolved);
      else this.given.addIndexedArgumentValue(index, resolved);
    });
  }

  /** The call as it is asked for, parameter by parameter. */
  get shape(): CallShape['args'] {
    return this.explicit?.map(() => ({})) ?? shapeOf(this.given, this.minimum);
  }

  /** Null if explicit arguments do not fit. `lone` lets a collection with no beans be empty. */
  match(candidate: Executable, autowiring: boolean, lone: boolean): Arguments | null {
    const { explicit, given } = this;
    const count = candidate.parameters.length;
    if (explicit) return explicit.length === count ? { raw: explicit, converted: explicit } : null;
    const names = given.containsNamedArgument() ? parameterNames(candidate) : null;
    const used = new Set<ValueHolder>();
    const autowired = new Set<string>();
    const [raw, converted]: [Value[], Value[]] = [[], []];
    candidate.parameterTypes.forEach((type, index) => {
      const parameter = new MethodParameter(candidate, index);
      const takesAny = !autowiring || count === given.getArgumentCount();
      const holder =
        given.getArgumentValue(index, type, names ? names[index] : '', used) ??
        (takesAny ? given.getGenericArgumentValue(null, null, used) : null);
      if (holder) {
        used.add(holder);
        raw.push(holder.value);
        converted.push(this.convert(holder.value, type, parameter));
      } else if (autowiring) {
        const value = this.autowire(parameter, autowired, lone);
        raw.push(value);
        converted.push(value);
      } else {
        const problem = `Ambiguous argument values for parameter of type [${type.name}] - did you specify the correct bean references as arguments?`;
        throw this.misfit(parameter, problem, 'unfilled');
      }
    });
    for (const bean of autowired) this.parts.dependents.register(bean, this.name);
    return { raw, converted };
  }

  private convert(value: Value, type: JClass, parameter: MethodParameter): Value {
    try {
      return this.converter.convertIfNecessary(
        value,
        type,
        ResolvableType.forType(parameter.genericParameterType),
      );
    } catch (error) {
      if (!(error instanceof TypeMismatchException)) throw error;
      const from = value == null ? 'null' : classOf(value).name;
      const problem = `Could not convert argument value of type [${from}] to required type [${type.name}]: ${error.getMessage()}`;
      throw this.misfit(parameter, problem, 'unconvertible');
    }
  }

  private autowire(parameter: MethodParameter, autowired: Set<string>, lone: boolean): Value {
    const { dependencies } = this.parts;
    const type = parameter.parameterType;
    if (type.isSubtypeOf(INJECTION_POINT)) return dependencies.requireCurrentPoint(type);
    try {
      const descriptor = new DependencyDescriptor(parameter, true);
      return dependencies.inject(descriptor, this.name, autowired, this.converter, (missing) => {
        const none =
          missing instanceof NoSuchBeanDefinitionException &&
          !(missing instanceof NoUniqueBeanDefinitionException);
        return (none && lone && emptyOf(type)) || undefined;
      });
    } catch (error) {
      throw error instanceof BeansException ? this.unsatisfied(parameter, error) : error;
    }
  }

  private misfit(
    parameter: MethodParameter,
    message: string,
    problem: 'unfilled' | 'unconvertible',
  ) {
    const { parts, name: bean, definition } = this;
    const owner = parameter.executable.declaringClass;
    const mark = { parts, bean, definition, problem, owner, parameter };
    return markConstructor(this.unsatisfied(parameter, message), mark);
  }

  private unsatisfied(parameter: MethodParameter, problem: string | BeansException) {
    const point = new DependencyDescriptor(parameter, true);
    return new UnsatisfiedDependencyException(
      this.definition.resourceDescription,
      this.name,
      point,
      problem,
    );
  }
}

/** One entry a parameter, with the name and type that the definition states for it. */
export function shapeOf(
  values: ConstructorArgumentValues,
  count = values.getArgumentCount(),
): CallShape['args'] {
  const generic = [...values.genericArgumentValues];
  return Array.from({ length: count }, (_, index) => {
    const holder = values.indexedArgumentValues.get(index) ?? generic.shift();
    return { name: holder?.name, type: holder?.type };
  });
}

/** Says so if autowiring is asked of a class whose members we cannot see. */
export function assumeNoAutowiring(
  name: string,
  definition: RootBeanDefinition,
  type: JClass,
): void {
  if (!type.isAssumed) return;
  const message = `'${name}' is autowired, but without the source of ${type.name} we cannot see what it asks for. Only what is written here is wired.`;
  const at = definition.positions.autowireMode ?? definition.at;
  tracer().assume({ kind: 'value', subject: `autowiring of ${name}`, message, at });
}

function parameterNames(candidate: Executable): readonly (string | null)[] {
  const declared = declaredAnnotation(candidate, 'java.beans.ConstructorProperties')?.get('value');
  return (declared as string[] | undefined) ?? candidate.parameters.map(({ name }) => name ?? '');
}

function emptyOf(type: JClass): Value {
  if (type.componentType || type.isSubtypeOf('java.util.Collection')) return collectionOf(type, []);
  return type.isSubtypeOf('java.util.Map') ? mapOf(type, []) : undefined;
}
