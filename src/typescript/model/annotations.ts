import {
  Annotation,
  type AnnotationValue,
  declaredAnnotation,
  EnumConstant,
} from '../../reflect/annotation';
import { JClass } from '../../reflect/class';
import { JMethod, type Value } from '../../reflect/members';
import { Modifier } from '../../reflect/modifiers';
import { primitive } from '../../reflect/primitives';
import { erase, type JType } from '../../reflect/types';
import { classNamed, classOf } from '../../reflect/values';
import { EngineLimit } from '../../trace/limit';
import type { SourcePosition } from '../../trace/position';
import { isPlainObject, parts } from '../parts';
import { lazy, UndeclaredClass } from './program-class';

/** An annotation as it was written. Its arguments are evaluated when the container asks for it. */
export interface Use {
  readonly type: JClass;
  readonly args: () => readonly unknown[];
  readonly at: SourcePosition | undefined;
}

/** What `attribute(…)` gives. */
export class Attribute {
  constructor(
    readonly initial: unknown,
    readonly uses: readonly Use[],
  ) {}
}

const CLASS = 'java.lang.Class';
const STRING = 'java.lang.String';

/** The annotations that reflection shows, repeated ones in their container. */
export function annotationsFrom(uses: readonly Use[]): Annotation[] {
  const byType = new Map<JClass, Annotation[]>();
  for (const use of uses)
    byType.set(use.type, [...(byType.get(use.type) ?? []), annotationFrom(use)]);
  return [...byType].flatMap(([type, all]) => {
    if (all.length === 1) return all;
    const container = declaredAnnotation(type, 'java.lang.annotation.Repeatable')?.get('value');
    if (!container) throw new EngineLimit(`@${type.simpleName} cannot be repeated.`, all[1]!.at);
    return [new Annotation(container as JClass, new Map([['value', all]]), all[0]!.at)];
  });
}

export function annotationFrom({ type, args, at }: Use): Annotation {
  const given = args();
  const [first] = given;
  const written =
    given.length === 1 && isPlainObject(first)
      ? Object.entries(first)
      : given.length > 0
        ? [['value', given.length > 1 ? given : first] as const]
        : [];
  const attributes = new Map(type.declaredMethods.map((method) => [method.name, method]));
  const values = new Map<string, AnnotationValue>();
  for (const [name, value] of written) {
    const attribute = attributes.get(name);
    if (!attribute) {
      const known =
        attributes.size > 0 ? `It has ${[...attributes.keys()].join(', ')}.` : 'It has none.';
      throw new EngineLimit(`@${type.simpleName} has no attribute '${name}'. ${known}`, at);
    }
    const wanted = erase(attribute.returnType);
    const converted = attributeValue(value, wanted, at);
    if (converted === undefined) {
      const message = `The attribute '${name}' of @${type.simpleName} must be ${expectation(wanted)}.`;
      throw new EngineLimit(message, at);
    }
    values.set(name, converted);
  }
  for (const [name, { defaultValue }] of attributes) {
    if (defaultValue === undefined && !values.has(name))
      throw new EngineLimit(`@${type.simpleName} needs the attribute '${name}'.`, at);
  }
  return new Annotation(type, values, at);
}

/** Undefined if the value is not of that type. */
function attributeValue(
  value: unknown,
  type: JClass,
  at: SourcePosition | undefined,
): AnnotationValue | undefined {
  const { componentType } = type;
  if (componentType) {
    const all: unknown[] = Array.isArray(value) ? value : [value];
    const items = all.map((item) => attributeValue(item, componentType, at));
    return items.includes(undefined) ? undefined : (items as AnnotationValue[]);
  }
  if (type.isAnnotation) {
    const use = isPlainObject(value)
      ? { type, args: () => [value], at }
      : parts().decorators.useOf(value);
    return use?.type === type ? annotationFrom(use) : undefined;
  }
  if (type.isEnum || type.name === CLASS) {
    const converted = parts().values.toContainer(value, type);
    if (!type.isInstance(converted)) return undefined;
    if (converted instanceof JClass) return converted;
    return new EnumConstant(type, (converted as { name(): string }).name());
  }
  if (type.name === STRING || type.name === 'char')
    return typeof value === 'string' ? value : undefined;
  if (type.name === 'boolean') return typeof value === 'boolean' ? value : undefined;
  if (typeof value !== 'number' && typeof value !== 'bigint') return undefined;
  if (type.name === 'double' || type.name === 'float') return Number(value);
  if (!Number.isInteger(Number(value))) return undefined;
  return type.name === 'long' ? BigInt(value) : Number(value);
}

function expectation(type: JClass): string {
  if (type.componentType) return `${expectation(type.componentType)}, or an array of those`;
  if (type.isEnum) {
    const constants = type.declaredFields.filter(({ modifiers }) => modifiers & Modifier.ENUM);
    return `one of ${constants.map(({ name }) => name).join(', ')}`;
  }
  if (type.isAnnotation) return `a @${type.simpleName}`;
  if (type.name === CLASS) return 'a class';
  if (type.name === STRING || type.name === 'char') return 'a string';
  if (type.name === 'boolean') return 'true or false';
  return type.name === 'double' || type.name === 'float' ? 'a number' : 'a whole number';
}

/** An annotation type that the script has made with `annotation(…)`. */
export class ComposedAnnotation extends UndeclaredClass {
  override readonly modifiers =
    Modifier.PUBLIC | Modifier.INTERFACE | Modifier.ABSTRACT | Modifier.ANNOTATION;
  readonly genericSuperclass = null;
  readonly genericInterfaces = [classNamed('java.lang.annotation.Annotation')];
  private readonly attributes: readonly JMethod[];
  private readonly written = lazy(() => annotationsFrom(this.uses));

  constructor(
    readonly name: string,
    attributes: Record<string, unknown>,
    private readonly uses: readonly Use[],
    at: SourcePosition | undefined,
  ) {
    super();
    this.at = at;
    this.attributes = Object.entries(attributes).map(
      ([key, value]) =>
        new AttributeMethod(
          this,
          key,
          value instanceof Attribute ? value : new Attribute(value, []),
        ),
    );
  }

  override get annotations(): readonly Annotation[] {
    return this.written();
  }

  override get declaredMethods(): readonly JMethod[] {
    return this.attributes;
  }
}

class AttributeMethod extends JMethod {
  readonly modifiers = Modifier.PUBLIC | Modifier.ABSTRACT;
  readonly parameters = [];
  readonly typeParameters = [];
  readonly exceptionTypes = [];
  readonly isVarArgs = false;
  readonly returnType: JType;
  readonly defaultValue: AnnotationValue | undefined;
  readonly annotations: readonly Annotation[];

  constructor(
    readonly declaringClass: JClass,
    readonly name: string,
    { initial, uses }: Attribute,
  ) {
    super();
    const type = attributeType(initial);
    this.returnType = type;
    this.defaultValue = attributeValue(initial, type, declaringClass.at);
    this.annotations = annotationsFrom(uses);
    if (this.defaultValue !== undefined) return;
    const message = `The attribute '${name}' must start as a string, a number, a boolean, a class, an enum constant or an array of one of those.`;
    throw new EngineLimit(message, declaringClass.at);
  }

  invoke(target: Value, args: readonly Value[]): Value {
    return parts().dispatch.invoke(this, target, args);
  }
}

function attributeType(initial: unknown): JClass {
  if (Array.isArray(initial)) return attributeType(initial[0]).arrayType;
  if (typeof initial === 'boolean') return primitive('boolean');
  if (typeof initial === 'bigint') return primitive('long');
  if (typeof initial === 'number') return primitive(Number.isInteger(initial) ? 'int' : 'double');
  if (typeof initial === 'function') return classNamed(CLASS);
  const type = initial == null ? undefined : classOf(parts().values.toContainer(initial));
  return type?.isEnum ? type : classNamed(STRING);
}
