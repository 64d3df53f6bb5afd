// The order in which the JDK's tables hand out string keys, where Spring's behaviour shows it.

import { stringHash } from '../../reflect/string-hash';

export { stringHash };

const LOAD_FACTOR = 0.75;

/** The order of `Properties.keySet()`, for keys that were added in the order given. */
export function propertiesOrder(keys: Iterable<string>, capacity = 16): string[] {
  const spread = (key: string) => stringHash(key) ^ (stringHash(key) >>> 16);
  let table = emptyTable(capacity);
  let count = 0;
  for (const key of keys) {
    table[spread(key) & (table.length - 1)]!.push(key);
    if (++count < table.length * LOAD_FACTOR) continue;
    const grown = emptyTable(table.length * 2);
    const slot = (each: string) => spread(each) & (grown.length - 1);
    for (const bucket of table) {
      // The tail that stays together keeps its order; the keys before it are reversed.
      const tail = bucket.findLastIndex((each) => slot(each) !== slot(bucket.at(-1)!)) + 1;
      for (const each of [...bucket.slice(0, tail).reverse(), ...bucket.slice(tail)]) {
        grown[slot(each)]!.push(each);
      }
    }
    table = grown;
  }
  return table.flat();
}

/** The order of `Properties.propertyNames()`, which goes through a Hashtable. */
export function propertyNamesOrder(keys: Iterable<string>): string[] {
  let table = emptyTable(11);
  const insert = (key: string) =>
    table[(stringHash(key) & 0x7fffffff) % table.length]!.unshift(key);
  const enumerate = () => table.toReversed().flat();
  for (const [count, key] of propertiesOrder(keys).entries()) {
    if (count >= Math.floor(table.length * LOAD_FACTOR)) {
      const present = enumerate();
      table = emptyTable(table.length * 2 + 1);
      present.forEach(insert);
    }
    insert(key);
  }
  return enumerate();
}

function emptyTable(size: number): string[][] {
  return Array.from({ length: size }, () => []);
}
