import { construct } from '../../../container/io/jdk';
import type { JClass } from '../../../reflect/class';
import type { Value } from '../../../reflect/members';
import { classOf, elementsOf, entriesOf } from '../../../reflect/values';
import type { JMap } from '../../jdk/collections/contracts';
import { MultiValueMapAdapter } from '../../jdk/collections/spring-maps';
import { JArray } from '../../values/array';
import { type Adapters, statics } from '../../values/bind';
import { callJava, equal } from '../../values/objects';
import { UTIL } from '../tables';
import { isEmpty } from './objects';

const itemsOf = (collection: Value) => elementsOf(collection) ?? [];

/** With room for that many entries. The capacity shows in a hash table's order. */
const sized = (type: string) => (expected: number) =>
  construct(`java.util.${type}`, 'int', Math.ceil(expected / 0.75));

function firstMatch(source: Value, candidates: Value): Value {
  if (isEmpty(source)) return undefined;
  return itemsOf(candidates).find((candidate) => callJava(source, 'contains', candidate));
}

function onlyOfType(collection: Value, type: JClass | null): Value {
  const found = itemsOf(collection).filter((item) => type?.isInstance(item) ?? true);
  return found.length === 1 ? found[0] : null;
}

function iteratorContains(iterator: Value, wanted: Value): boolean {
  while (iterator && callJava(iterator, 'hasNext')) {
    if (equal(callJava(iterator, 'next'), wanted)) return true;
  }
  return false;
}

export const adapters: Adapters = {
  [`${UTIL}CollectionUtils`]: statics({
    isEmpty,
    newHashMap: sized('HashMap'),
    newLinkedHashMap: sized('LinkedHashMap'),
    newHashSet: sized('HashSet'),
    newLinkedHashSet: sized('LinkedHashSet'),
    arrayToList: itemsOf,
    mergeArrayIntoCollection: (array: Value, collection: Value) =>
      itemsOf(array).forEach((item) => callJava(collection, 'add', item)),
    mergePropertiesIntoMap: (properties: Value, map: Value) =>
      entriesOf(properties)?.forEach((entry) => callJava(map, 'put', ...entry)),
    'contains(java.util.Iterator,java.lang.Object)': iteratorContains,
    contains: (enumeration: Value, wanted: Value) =>
      iteratorContains(enumeration && callJava(enumeration, 'asIterator'), wanted),
    containsInstance: (collection: Value, wanted: Value) => itemsOf(collection).includes(wanted),
    containsAny: (source: Value, candidates: Value) => firstMatch(source, candidates) !== undefined,
    findFirstMatch: firstMatch,
    findValueOfType: (collection: Value, types: JClass | JArray<JClass> | null) =>
      (types instanceof JArray ? types.items : [types])
        .map((type) => onlyOfType(collection, type))
        .find((found) => found !== null),
    hasUniqueObject: (collection: Value) => new Set(itemsOf(collection)).size === 1,
    findCommonElementType: (collection: Value) => {
      const present = itemsOf(collection).filter((item) => item != null);
      const types = new Set(present.map(classOf));
      return types.size === 1 ? [...types][0] : null;
    },
    firstElement: (collection: Value) => itemsOf(collection)[0],
    lastElement: (collection: Value) => itemsOf(collection).at(-1),
    toIterator: (enumeration: Value) => callJava(enumeration, 'asIterator'),
    toMultiValueMap: (map: JMap) => new MultiValueMapAdapter(map),
  }),
};
