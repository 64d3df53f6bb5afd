import type { Bindings } from '../../library/binding/bindings';
import { Opaque } from '../../library/opaque/opaque';
import { standIn } from '../../library/opaque/stand-in';
import { isContainer, isContainerClass, type Container } from '../../library/plain/collections';
import { EnumConstant } from '../../reflect/annotation';
import type { JClass } from '../../reflect/class';
import type { Value } from '../../reflect/members';
import { CLASS } from '../../reflect/native';
import { unboxed } from '../../reflect/primitives';
import { erase, type JType } from '../../reflect/types';
import { classNamed, classOf } from '../../reflect/values';
import { itemsOf, liveMap, mapBehind, newCollection, newMap } from '../jdk/collections/host';
import { isNumeric } from '../model/constant-folding';
import { JArray } from '../values/array';
import { castNumber, isBox, JChar, JDouble, numberOf } from '../values/boxes';
import { asSuper, componentOf, OBJECT, primitiveOf } from './types/static-types';

// Between the program's values and the plain JavaScript ones of the container. A value that is
// already on the other side passes as it is.

export function toHost(bindings: Bindings, value: Value, type: JType): unknown {
  if (value == null) return null;
  const declared = erase(type);
  if (value instanceof Opaque) return standIn(value, declared);
  const primitive = primitiveOf(declared);
  if (primitive) return hostScalar(value, primitive);
  if (typeof value !== 'object' || isContainer(value)) return value;
  if (value instanceof JArray) {
    const component = componentOf(type);
    if (!component) return value;
    const itemType = value.componentType.isPrimitive ? value.componentType : component;
    return value.items.map((item) => toHost(bindings, item, itemType));
  }
  if (!hasHostForm(bindings, declared)) return value;
  const actual = classOf(value);
  if (actual.isSubtypeOf('java.util.Map') && declared.isSubtypeOf('java.util.Map')) {
    const [keys, values] = partTypes(type, 'java.util.Map') as [JType, JType];
    if (![keys, values].some((part) => changesForHost(bindings, erase(part))))
      return liveMap(value);
    return new Map(
      [...liveMap(value)].map(([k, v]) => [toHost(bindings, k, keys), toHost(bindings, v, values)]),
    );
  }
  if (!actual.isSubtypeOf('java.util.Collection')) return value;
  const [itemType] = partTypes(type, 'java.lang.Iterable');
  const items = itemsOf(value).map((item) => toHost(bindings, item, itemType!));
  return declared.isSubtypeOf('java.util.Set') ? new Set(items) : items;
}

export function fromHost(host: unknown, type: JType): Value {
  switch (typeof host) {
    case 'string':
      return host.length === 1 && primitiveOf(type) === 'char' ? new JChar(host) : host;
    case 'number':
    case 'bigint': {
      const primitive = primitiveOf(type);
      if (primitive && primitive !== 'boolean') return castNumber(host, primitive);
      if (typeof host === 'bigint') return host;
      return (host | 0) === host ? host | 0 : new JDouble(host);
    }
    case 'object':
      if (host instanceof EnumConstant)
        return host.type.declaredFields.find(({ name }) => name === host.name)!.get(null);
      if (isBox(host) && type.kind === 'class' && type.isPrimitive)
        return castNumber(host, type.name);
      if (!isContainer(host) || CLASS in host || 'javaName' in host.constructor) return host;
      return mapBehind(host) ?? fromContainer(host, type);
    default:
      return host ?? null;
  }
}

function fromContainer(host: Container, type: JType): Value {
  const declared = erase(type);
  if (host instanceof Map) {
    const [keys, values] = partTypes(type, 'java.util.Map') as [JType, JType];
    const entries = [...host].map(([k, v]): [Value, Value] => [
      fromHost(k, keys),
      fromHost(v, values),
    ]);
    const isMap = declared.isSubtypeOf('java.util.Map');
    return newMap(isMap ? declared : classNamed('java.util.Map'), entries);
  }
  const itemType = componentOf(type) ?? partTypes(type, 'java.lang.Iterable')[0]!;
  const items = Array.from(host, (item) => fromHost(item, itemType));
  if (declared.componentType) return new JArray(declared.componentType, items);
  const usual = classNamed(host instanceof Set ? 'java.util.LinkedHashSet' : 'java.util.ArrayList');
  const isOpen = declared.isAssignableFrom(usual) || !isContainerClass(declared);
  return newCollection(isOpen ? usual : declared, items);
}

function hostScalar(value: Value, primitive: string): unknown {
  if (!isNumeric(value)) return value;
  const cast = castNumber(value, primitive);
  if (cast instanceof JChar) return cast.text;
  return typeof cast === 'bigint' ? cast : numberOf(cast);
}

/** One of Spring's own collection classes is wanted as the native that it is. */
function hasHostForm(bindings: Bindings, declared: JClass): boolean {
  if (declared.name === 'java.lang.Iterable') return true;
  return (
    isContainerClass(declared) &&
    (declared.name.startsWith('java.') || !bindings.nativeOf(declared))
  );
}

function changesForHost(bindings: Bindings, type: JClass): boolean {
  const { name, isPrimitive } = unboxed(type);
  return isPrimitive ? !['int', 'long', 'boolean'].includes(name) : hasHostForm(bindings, type);
}

function partTypes(type: JType, container: string): readonly JType[] {
  const seen = type.kind === 'parameterized' && asSuper(type, classNamed(container));
  if (seen && seen.kind === 'parameterized') return seen.args;
  const object = classNamed(OBJECT);
  return [object, object];
}
