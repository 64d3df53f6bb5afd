import { newCollection, newMap } from '../../../container/convert/collections';
import { neededValue } from '../../../container/convert/unseen';
import { call } from '../../../container/io/jdk';
import { UnsupportedOperationException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { boxed } from '../../../reflect/primitives';
import { ResolvableType } from '../../../reflect/resolvable-type';
import { runtime } from '../../../reflect/runtime';
import { classNamed, collectionOf, elementsOf, entriesOf, mapOf } from '../../../reflect/values';
import type { ConfigurationPropertyName } from '../config/name';
import { findProperty, type RelaxedSource } from '../config/relaxed';
import { Bindable } from './bindable';
import type { Binding } from './binding';

const OBJECT = 'java.lang.Object';

/** An array or a collection. The first source that has any of it supplies all of it. */
export function bindElements(
  binding: Binding,
  name: ConfigurationPropertyName,
  target: Bindable,
): Value {
  const type = target.rawClass;
  const element = type.componentType
    ? target.type.getComponentType()
    : genericOf(target.type, 'java.util.Collection', 0);
  for (const source of binding.sources) {
    const whole = findProperty([source], name);
    const value = whole && binding.use(whole);
    const needed = neededValue(value, type);
    if (needed !== undefined) return needed;
    const items = whole
      ? split(binding, value, target, element)
      : binding.from(source, () => indexed(binding, name, element, source));
    if (!Array.isArray(items)) return items;
    if (!whole && items.length === 0) continue;
    if (type.componentType) return collectionOf(type, items);
    const refilled = update(target, (existing) => {
      call(existing, 'clear()');
      call(existing, 'addAll(Collection)', items);
    });
    return refilled ?? newCollection(type, items, element.toClass());
  }
  return null;
}

/** The elements in one value, or an unknown value if they cannot be told. */
function split(binding: Binding, value: Value, target: Bindable, element: ResolvableType): Value {
  if (value === '') return [];
  const list = ResolvableType.forClassWithGenerics(classNamed('java.util.List'), [element]);
  const asked = new Bindable(
    target.rawClass.componentType ? target.type : list,
    target.annotations,
  );
  const converted = binding.converter.convert(value, asked.descriptor);
  if (runtime().isUnknown(converted)) return runtime().unknownValue(target.rawClass);
  return elementsOf(converted) ?? [];
}

function indexed(
  binding: Binding,
  name: ConfigurationPropertyName,
  element: ResolvableType,
  source: RelaxedSource,
): Value[] {
  if (!source.hasDescendantOf(name)) return [];
  const items: Value[] = [];
  for (;;) {
    const item = binding.bind(name.append(`[${items.length}]`), new Bindable(element), true);
    if (item === null) break;
    items.push(item);
  }
  binding.refuseUnbound(
    binding
      .descendantsOf(name)
      .filter(
        ({ name: each }) =>
          each.elements[name.size]!.isIndexed && !(Number(each.uniform[name.size]) < items.length),
      ),
    name.append(`[${items.length}]`),
  );
  return items;
}

/** A map. Every source adds its entries, and for one key the first wins. */
export function bindMap(
  binding: Binding,
  name: ConfigurationPropertyName,
  target: Bindable,
): Value {
  const whole = !binding.hasDescendantOf(name) && findProperty(binding.sources, name);
  if (whole) return binding.convert(whole, target);
  const isProperties = target.rawClass.isSubtypeOf('java.util.Properties');
  const [keyType, valueType] = [0, 1].map((index) =>
    isProperties
      ? ResolvableType.forClass(classNamed('java.lang.String'))
      : genericOf(target.type, 'java.util.Map', index),
  ) as [ResolvableType, ResolvableType];
  const value = new Bindable(valueType);
  const map = mapOf('java.util.LinkedHashMap', []);
  const done = new Set<string>();
  for (const { name: full } of binding.descendantsOf(name)) {
    const entry = full.chop(entrySize(name, full, value));
    const text = entry.mapKey(name.size);
    if (done.has(text)) continue;
    done.add(text);
    const key = binding.converter.convert(text, new Bindable(keyType).descriptor);
    if (call(map, 'containsKey(Object)', key) === true) continue;
    const isNested = entry.size < full.size && value.rawClass.name === OBJECT;
    const bound = binding.bind(entry, isNested ? new Bindable(target.type) : value, true);
    if (bound !== null) call(map, 'put(Object,Object)', key, bound);
  }
  const entries = entriesOf(map)!;
  if (entries.length === 0) return null;
  let kept: [Value, Value][] = [];
  const extended = update(target, (existing) => {
    kept = entriesOf(existing)!;
    for (const entry of entries) call(existing, 'put(Object,Object)', ...entry);
  });
  return extended ?? newMap(target.rawClass, [...kept, ...entries], keyType.toClass());
}

/** How much of a name is the entry's. For a plain value the key is all the rest, dots included. */
function entrySize(
  root: ConfigurationPropertyName,
  full: ConfigurationPropertyName,
  { descriptor, rawClass }: Bindable,
): number {
  if (descriptor.isCollection() || descriptor.isArray()) {
    const index = full.elements.findIndex((_, i) => i > root.size && full.isNumericIndex(i));
    return index < 0 ? full.size : index;
  }
  const { name, isEnum } = boxed(rawClass);
  const isPlain = isEnum || (name.startsWith('java.lang.') && name !== OBJECT);
  return isPlain ? full.size : root.size + 1;
}

/** Changes the container that the target has already. Undefined if there is none that allows it. */
function update(target: Bindable, change: (existing: Value) => void): Value {
  const existing = target.existing?.();
  if (existing == null) return undefined;
  try {
    if (!runtime().isUnknown(existing)) change(existing);
    return existing;
  } catch (error) {
    if (error instanceof UnsupportedOperationException) return undefined;
    throw error;
  }
}

function genericOf(type: ResolvableType, supertype: string, index: number): ResolvableType {
  const generic = type.as(supertype).getGeneric(index);
  return generic.resolve() ? generic : ResolvableType.forClass(classNamed(OBJECT));
}
