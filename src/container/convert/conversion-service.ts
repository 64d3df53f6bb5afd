import { JClass } from '../../reflect/class';
import { IllegalArgumentException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { boxed } from '../../reflect/primitives';
import { ResolvableType } from '../../reflect/resolvable-type';
import { perRun, runtime } from '../../reflect/runtime';
import { caught } from '../../reflect/throwable';
import { classNamed, classOf, isA } from '../../reflect/values';
import { callStatic } from '../io/jdk';
import { DEFAULT_CONVERTERS } from './default-converters';
import { ConversionFailedException, ConverterNotFoundException } from './errors';
import { TypeDescriptor } from './type-descriptor';

const SUPPORT = 'org.springframework.core.convert.support.';
const CONVERTER = 'org.springframework.core.convert.converter.';
const OBJECT = 'java.lang.Object';

export interface ConversionService {
  canConvert(source: JClass | TypeDescriptor | null, target: JClass | TypeDescriptor): boolean;
  convert(value: Value, target: JClass | TypeDescriptor): Value;
  convert(value: Value, source: TypeDescriptor | null, target: TypeDescriptor): Value;
}

/** One way to convert, between two types given by name. Every kind of converter becomes one. */
export interface ConversionRule {
  readonly from: string;
  readonly to: string;
  /** Its line in the service's `toString`; the built-in rules have none. */
  readonly describe?: () => string;
  matches?(source: TypeDescriptor, target: TypeDescriptor, service: ConversionService): boolean;
  convert(
    value: Value,
    source: TypeDescriptor,
    target: TypeDescriptor,
    service: ConversionService,
  ): Value;
}

interface Converter {
  convert(value: Value): Value;
}

interface ConverterFactory {
  getConverter(target: JClass): Converter;
}

interface GenericConverter {
  getConvertibleTypes(): Iterable<ConvertiblePair> | null;
  convert(value: Value, source: TypeDescriptor, target: TypeDescriptor): Value;
}

interface ConditionalConverter {
  matches(source: TypeDescriptor, target: TypeDescriptor): boolean;
}

export class ConvertiblePair {
  static readonly javaName: string = `${CONVERTER}GenericConverter$ConvertiblePair`;

  constructor(
    readonly sourceType: JClass,
    readonly targetType: JClass,
  ) {}

  toString(): string {
    return `${this.sourceType.name} -> ${this.targetType.name}`;
  }
}

export class GenericConversionService implements ConversionService {
  static readonly javaName: string = `${SUPPORT}GenericConversionService`;
  /** Latest first: a later converter beats an earlier one for the same pair of types. */
  private rules: readonly ConversionRule[] = [];

  addRules(rules: readonly ConversionRule[]): void {
    this.rules = [...rules.toReversed(), ...this.rules];
  }

  /** Takes a Converter or a GenericConverter; or two classes and a Converter between them. */
  addConverter(first: Value, target?: JClass, given?: Converter): void {
    if (first instanceof JClass && target && given) {
      this.addRules([
        converterRule(given, ResolvableType.forClass(first), ResolvableType.forClass(target)),
      ]);
    } else if (isA<GenericConverter>(first, `${CONVERTER}GenericConverter`)) {
      this.addRules(genericRules(first));
    } else {
      this.addRules([converterRule(first as Converter, ...declaredTypes(first, 'Converter'))]);
    }
  }

  addConverterFactory(factory: ConverterFactory): void {
    const [from, to] = declaredTypes(factory, 'ConverterFactory');
    this.addRules([
      {
        from: keyOf(from.resolve()!),
        to: keyOf(to.resolve()!),
        describe: () => `${from.resolve()!.name} -> ${to.resolve()!.name} : ${show(factory)}`,
        matches: (source, target) =>
          agrees(factory, source, target) &&
          agrees(factory.getConverter(target.type), source, target),
        convert: (value, _, target) => factory.getConverter(target.objectType).convert(value),
      },
    ]);
  }

  removeConvertible(source: JClass, target: JClass): void {
    this.rules = this.rules.filter(
      ({ from, to }) => from !== keyOf(source) || to !== keyOf(target),
    );
  }

  canConvert(source: JClass | TypeDescriptor | null, target: JClass | TypeDescriptor): boolean {
    if (source === null) return true;
    const [from, to] = [described(source), described(target)];
    return this.ruleFor(from, to) !== undefined || from.isAssignableTo(to);
  }

  convert(value: Value, second: JClass | TypeDescriptor | null, third?: TypeDescriptor): Value {
    const source = third ? (second as TypeDescriptor | null) : TypeDescriptor.forObject(value);
    const target = third ?? described(second!);
    const result =
      value == null || source === null ? nullAs(target) : this.apply(value, source, target);
    if (result != null || !target.isPrimitive()) return result;
    const cause = new IllegalArgumentException(
      'A null value cannot be assigned to a primitive type',
    );
    throw new ConversionFailedException(source, target, null, cause);
  }

  toString(): string {
    const lines = this.rules.flatMap((rule) => rule.describe?.() ?? []).toSorted();
    return `ConversionService converters =\n${lines.map((line) => `\t${line}\n`).join('')}`;
  }

  private apply(value: Value, source: TypeDescriptor, target: TypeDescriptor): Value {
    const rule = this.ruleFor(source, target);
    if (!rule) {
      if (source.isAssignableTo(target)) return value;
      throw new ConverterNotFoundException(source, target);
    }
    try {
      return rule.convert(value, source, target, this);
    } catch (error) {
      if (error instanceof ConversionFailedException) throw error;
      throw new ConversionFailedException(source, target, value, caught(error));
    }
  }

  private ruleFor(source: TypeDescriptor, target: TypeDescriptor): ConversionRule | undefined {
    const targets = lineage(target.type);
    for (const from of lineage(source.type)) {
      const candidates = this.rules.filter((rule) => rule.from === from);
      for (const to of targets) {
        const found = candidates.find(
          (rule) => rule.to === to && (rule.matches?.(source, target, this) ?? true),
        );
        if (found) return found;
      }
    }
    return undefined;
  }
}

export class DefaultConversionService extends GenericConversionService {
  static override readonly javaName: string = `${SUPPORT}DefaultConversionService`;

  constructor() {
    super();
    this.addRules(DEFAULT_CONVERTERS);
  }

  static getSharedInstance(): DefaultConversionService {
    return shared();
  }

  static addDefaultConverters(registry: GenericConversionService): void {
    registry.addRules(DEFAULT_CONVERTERS);
  }
}

const shared = perRun(() => new DefaultConversionService());

export class ConversionServiceFactoryBean {
  static readonly javaName: string =
    'org.springframework.context.support.ConversionServiceFactoryBean';
  private given: Iterable<Value> = [];
  private service: GenericConversionService | null = null;

  setConverters(converters: Iterable<Value> | null): void {
    this.given = converters ?? [];
  }

  createConversionService(): GenericConversionService {
    return new DefaultConversionService();
  }

  afterPropertiesSet(): void {
    const service = (this.service = this.createConversionService());
    for (const each of this.given) {
      if (isA(each, `${CONVERTER}Converter`) || isA(each, `${CONVERTER}GenericConverter`)) {
        service.addConverter(each);
      } else if (isA<ConverterFactory>(each, `${CONVERTER}ConverterFactory`)) {
        service.addConverterFactory(each);
      } else if (each == null || !classOf(each).hasUnknownAncestry) {
        throw new IllegalArgumentException(
          'Each converter object must implement one of the Converter, ConverterFactory, or GenericConverter interfaces',
        );
      }
    }
  }

  getObject(): Value {
    return this.service;
  }

  getObjectType(): JClass {
    return classNamed(GenericConversionService.javaName);
  }

  isSingleton(): boolean {
    return true;
  }
}

function show(value: Value): string {
  return runtime().show(value);
}

function described(type: JClass | TypeDescriptor): TypeDescriptor {
  return type instanceof JClass ? TypeDescriptor.valueOf(type) : type;
}

function nullAs(target: TypeDescriptor): Value {
  return target.type.name === 'java.util.Optional' ? callStatic(target.type, 'empty()') : null;
}

function keyOf(type: JClass): string {
  return boxed(type).typeName;
}

/** Type names from the most specific to Object: classes first, then interfaces. */
function lineage(type: JClass): string[] {
  const component = type.componentType;
  if (component) return [...lineage(component).map((name) => `${name}[]`), OBJECT];
  const types = new Set<JClass>();
  const general = [OBJECT, 'java.lang.Enum'];
  for (let link: JClass | null = boxed(type); link; link = link.superclass) {
    if (!general.includes(link.name)) types.add(link);
  }
  for (const each of types) for (const parent of each.interfaces) types.add(parent);
  const ofEnum = type.isSubtypeOf('java.lang.Enum') ? ['java.lang.Enum'] : [];
  return [...[...types].map(({ name }) => name), ...ofEnum, OBJECT];
}

function declaredTypes(converter: Value, kind: string): [ResolvableType, ResolvableType] {
  const type = classOf(converter);
  const [source, target] = ResolvableType.forClass(type)
    .as(CONVERTER + kind)
    .getGenerics();
  if (source?.resolve() && target?.resolve()) return [source, target];
  throw new IllegalArgumentException(
    `Unable to determine source type <S> and target type <T> for your ${kind} [${type.name}]; does the class parameterize those types?`,
  );
}

function agrees(converter: Value, source: TypeDescriptor, target: TypeDescriptor): boolean {
  const conditional = isA<ConditionalConverter>(converter, `${CONVERTER}ConditionalConverter`);
  return !conditional || converter.matches(source, target);
}

function converterRule(
  converter: Converter,
  from: ResolvableType,
  to: ResolvableType,
): ConversionRule {
  return {
    from: keyOf(from.resolve()!),
    to: keyOf(to.resolve()!),
    describe: () => `${from.resolve()!.name} -> ${to.resolve()!.name} : ${show(converter)}`,
    matches: (source, target) =>
      target.objectType === boxed(to.resolve()!) &&
      (!to.hasGenerics() || target.resolvableType.isAssignableFromResolvedPart(to)) &&
      agrees(converter, source, target),
    convert: (value) => converter.convert(value),
  };
}

function genericRules(converter: GenericConverter): ConversionRule[] {
  const pairs = converter.getConvertibleTypes();
  const keys = pairs && [...pairs].map((pair) => [keyOf(pair.sourceType), keyOf(pair.targetType)]);
  return (keys ?? [[]]).map(([from = OBJECT, to = OBJECT]) => ({
    from,
    to,
    describe: () => show(converter),
    matches: (source, target) => agrees(converter, source, target),
    convert: (value, source, target) => converter.convert(value, source, target),
  }));
}
