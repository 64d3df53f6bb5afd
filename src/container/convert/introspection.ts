import type { Annotation } from '../../reflect/annotation';
import type { JClass } from '../../reflect/class';
import { allMethods, findField, methodsNamed } from '../../reflect/lookup';
import type { JMethod } from '../../reflect/members';
import { isAssignable, unboxed } from '../../reflect/primitives';
import { ResolvableType } from '../../reflect/resolvable-type';
import { erase } from '../../reflect/types';
import { TypeDescriptor } from './type-descriptor';

export class PropertyDescriptor {
  static readonly javaName: string = 'java.beans.PropertyDescriptor';
  readonly writeMethod: JMethod | null;
  /** Other setters of the same name, tried when a value does not suit the chosen one. */
  readonly overloads: readonly JMethod[];
  private described: TypeDescriptor | undefined;

  constructor(
    readonly name: string,
    readonly beanClass: JClass,
    readonly readMethod: JMethod | null,
    setters: readonly JMethod[],
  ) {
    this.writeMethod = chooseSetter(setters, readMethod);
    this.overloads = setters.filter((setter) => setter !== this.writeMethod);
  }

  /** With the type variables of a superclass filled in. */
  get propertyType(): JClass {
    return (this.readMethod ? this.readType() : this.typeDescriptor).type;
  }

  /** What a value is converted to: the setter's type, unless the getter's is narrower. */
  get typeDescriptor(): TypeDescriptor {
    if (this.described) return this.described;
    const write = this.writeMethod && this.typeTakenBy(this.writeMethod);
    const read = this.readMethod && this.readType();
    const narrower =
      read && write && read.type !== write.type && write.type.isAssignableFrom(read.type);
    const { resolvableType, type } = narrower || !write ? read! : write;
    return (this.described = new TypeDescriptor(resolvableType, type, this.annotations()));
  }

  /** Those of the getter, the setter and the field, which may say how the value is formatted. */
  private annotations(): Annotation[] {
    const owner = (this.readMethod ?? this.writeMethod)?.declaringClass;
    const places = [this.readMethod, this.writeMethod, owner && findField(owner, this.name)];
    const all = places.flatMap((place) => place?.annotations ?? []);
    return [...new Map(all.map((each) => [each.type, each])).values()];
  }

  typeTakenBy(setter: JMethod): TypeDescriptor {
    const type = ResolvableType.forType(setter.parameters[0]!.type, this.beanClass);
    return new TypeDescriptor(type, null, setter.annotations);
  }

  getDisplayName(): string {
    return this.name;
  }

  private readType(): TypeDescriptor {
    return new TypeDescriptor(ResolvableType.forType(this.readMethod!.returnType, this.beanClass));
  }
}

const cache = new WeakMap<JClass, ReadonlyMap<string, PropertyDescriptor>>();

/** JavaBean properties in order of name, and then record-style accessors. */
export function propertiesOf(type: JClass): PropertyDescriptor[] {
  return [...descriptorsOf(type).values()];
}

/** Forgives the case of the first letter, as Spring does. */
export function findProperty(type: JClass, name: string): PropertyDescriptor | undefined {
  const all = descriptorsOf(type);
  const lower = name.charAt(0).toLowerCase() + name.slice(1);
  return all.get(name) ?? all.get(lower) ?? all.get(capitalized(name));
}

/** The property that a class with unseen ancestors is taken to have, when it is asked for one. */
export function assumedProperty(
  type: JClass,
  name: string,
  use: 'read' | 'write',
): PropertyDescriptor {
  const accessor = (prefix: string, args: object[]) =>
    methodsNamed(type, prefix + capitalized(name), { args, returnsValue: use === 'read' }).filter(
      (method) => method.parameters.length === args.length,
    );
  return use === 'read'
    ? new PropertyDescriptor(name, type, accessor('get', [])[0] ?? null, [])
    : new PropertyDescriptor(name, type, null, accessor('set', [{}]).slice(0, 1));
}

const SIMPLE_SUPERTYPES = [
  'java.lang.Enum',
  'java.lang.CharSequence',
  'java.lang.Number',
  'java.lang.Class',
  'java.util.Date',
  'java.util.Locale',
  'java.util.UUID',
  'java.util.Currency',
  'java.util.TimeZone',
  'java.util.regex.Pattern',
  'java.time.ZoneId',
  'java.time.temporal.Temporal',
  'java.io.File',
  'java.nio.file.Path',
  'java.nio.charset.Charset',
  'java.net.InetAddress',
  'java.net.URI',
  'java.net.URL',
];

/** A value, or an array of values, that autowiring never looks for a bean for. */
export function isSimpleProperty(type: JClass): boolean {
  return isSimpleValueType(type.componentType ?? type);
}

export function isSimpleValueType(type: JClass): boolean {
  if (unboxed(type).isPrimitive) return unboxed(type).name !== 'void';
  return SIMPLE_SUPERTYPES.some((name) => type.isSubtypeOf(name));
}

const MAX_TYPO_DISTANCE = 2;

/** The writable properties that `name` may be a misspelling of. */
export function similarProperties(type: JClass, name: string): string[] {
  const writable = propertiesOf(type).filter((each) => each.writeMethod);
  return similarNames(
    name,
    writable.map((each) => each.name),
  );
}

export function similarNames(name: string, names: readonly string[]): string[] {
  return names.filter((each) => editDistance(name, each) <= MAX_TYPO_DISTANCE).sort();
}

function descriptorsOf(type: JClass): ReadonlyMap<string, PropertyDescriptor> {
  let descriptors = cache.get(type);
  if (!descriptors) cache.set(type, (descriptors = introspect(type)));
  return descriptors;
}

function introspect(type: JClass): Map<string, PropertyDescriptor> {
  const methods = allMethods(type).filter(
    (each) => each.isPublic && !each.declaringClass.isAssumed,
  );
  const accessors = new Map<string, { getter: JMethod | null; setters: JMethod[] }>();
  for (const method of methods) {
    const prefix = accessorPrefix(method);
    if (!prefix || method.name === prefix) continue;
    const name = decapitalized(method.name.slice(prefix.length));
    const found = accessors.get(name) ?? { getter: null, setters: [] };
    accessors.set(name, found);
    if (prefix === 'set') found.setters.push(method);
    else if (prefix === 'is' || !found.getter) found.getter = method;
  }
  const descriptors = new Map<string, PropertyDescriptor>();
  for (const name of [...accessors.keys()].sort()) {
    const { getter, setters } = accessors.get(name)!;
    descriptors.set(name, new PropertyDescriptor(name, type, getter, setters));
  }
  for (const method of methods) {
    const { name, declaringClass } = method;
    const plain = !method.isStatic && returnsOnly(method) && findField(declaringClass, name);
    if (plain && !descriptors.has(name)) {
      descriptors.set(name, new PropertyDescriptor(name, type, method, []));
    }
  }
  return descriptors;
}

/** A setter may return anything, so fluent ones count. */
function accessorPrefix(method: JMethod): string | undefined {
  const { name } = method;
  if (name.startsWith('set')) return method.parameters.length === 1 ? 'set' : undefined;
  if (!returnsOnly(method)) return undefined;
  if (name.startsWith('get')) return 'get';
  return name.startsWith('is') && erase(method.returnType).name === 'boolean' ? 'is' : undefined;
}

function returnsOnly(method: JMethod): boolean {
  return method.parameters.length === 0 && erase(method.returnType).name !== 'void';
}

/** Where the getter does not decide, the JVM's order of methods does: as a rule, the last first. */
function chooseSetter(setters: readonly JMethod[], getter: JMethod | null): JMethod | null {
  const nearest = setters.findLast((each) => each.declaringClass === setters[0]!.declaringClass);
  if (!getter || setters.length < 2) return nearest ?? null;
  const read = erase(getter.returnType);
  return (
    setters.find((each) => each.parameterTypes[0] === read) ??
    setters.findLast((each) => isAssignable(read, each.parameterTypes[0]!)) ??
    nearest!
  );
}

export function capitalized(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

/** `URL` stays as it is. */
export function decapitalized(name: string): string {
  return /^\p{Lu}{2}/u.test(name) ? name : name.charAt(0).toLowerCase() + name.slice(1);
}

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(row[j + 1]! + 1, next[j]! + 1, row[j]! + (a[i] === b[j] ? 0 : 1)));
    }
    row = next;
  }
  return row[b.length]!;
}
