/** Computes a value once for each owner and key, and keeps it for as long as the owner lives. */
export function cachePer<Owner extends object, Key, Value>(
  compute: (owner: Owner, key: Key) => Value,
): (owner: Owner, key: Key) => Value {
  const owners = new WeakMap<Owner, Map<Key, Value>>();
  return (owner, key) => {
    let values = owners.get(owner);
    if (!values) owners.set(owner, (values = new Map<Key, Value>()));
    if (!values.has(key)) values.set(key, compute(owner, key));
    return values.get(key)!;
  };
}

/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}
