import {
  ManagedArray,
  type ManagedCollection,
  type ManagedEntries,
  ManagedList,
  ManagedMap,
  ManagedSet,
} from '../../../container/definition/managed';
import type { Value } from '../../../reflect/members';
import { collectionOf, elementsOf, entriesOf, mapOf } from '../../../reflect/values';
import type { Adapters } from '../../values/bind';
import { callJava } from '../../values/objects';
import { COLLECTION_METHODS, MAP_METHODS } from '../method-names';
import { delegating, hostStatics, SUPPORT } from '../tables';

// In Java these are real collections. Each call runs on a Java copy, whose content is then taken back.

const asCollection = (type: string) =>
  delegating<ManagedCollection>(COLLECTION_METHODS, (self, call) => {
    const copy = collectionOf(type, self.items);
    const result = call(copy);
    self.items = elementsOf(copy)!;
    return result;
  });

const asMap = (type: string, names: readonly string[]) =>
  delegating<ManagedEntries>(names, (self, call) => {
    const copy = mapOf(type, self.entries);
    const result = call(copy);
    self.entries = entriesOf(copy)!;
    return result;
  });

function filled(collection: ManagedCollection, items: readonly Value[]): ManagedCollection {
  for (const item of items) collection.add(item);
  return collection;
}

export const adapters: Adapters = {
  [`${SUPPORT}ManagedList`]: {
    ...asCollection('java.util.ArrayList'),
    ...hostStatics({ of: (items: Value[]) => filled(new ManagedList(), items) }),
  },
  [`${SUPPORT}ManagedArray`]: hostStatics({
    '<init>': (elementTypeName: string) => Object.assign(new ManagedArray(), { elementTypeName }),
  }),
  [`${SUPPORT}ManagedSet`]: {
    ...asCollection('java.util.LinkedHashSet'),
    ...hostStatics({ of: (items: Value[]) => filled(new ManagedSet(), items) }),
  },
  [`${SUPPORT}ManagedMap`]: {
    ...asMap('java.util.LinkedHashMap', MAP_METHODS),
    ...hostStatics({
      ofEntries: (entries: Value[]) => {
        const map = new ManagedMap();
        for (const entry of entries) map.put(callJava(entry, 'getKey'), callJava(entry, 'getValue'));
        return map;
      },
    }),
  },
  [`${SUPPORT}ManagedProperties`]: asMap('java.util.Properties', [
    ...MAP_METHODS,
    'getProperty',
    'setProperty',
    'stringPropertyNames',
  ]),
};
