import type { Value } from '../../../reflect/members';
import { elementsOf, entriesOf, mapOf } from '../../../reflect/values';
import { type Adapters, methods, statics } from '../../values/bind';
import { callJava } from '../../values/objects';
import { MAP_METHODS } from '../method-names';
import { delegating, javaList, UTIL } from '../tables';

/** A Java map of lists, with methods for single values. */
export class MultiValueMapAdapter {
  static readonly javaName: string = `${UTIL}MultiValueMapAdapter`;

  constructor(readonly target: Value) {}

  add(key: Value, value: Value): void {
    const values = callJava(this.target, 'get', key);
    if (values === null) this.set(key, value);
    else callJava(values, 'add', value);
  }

  set(key: Value, value: Value): void {
    callJava(this.target, 'put', key, javaList([value]));
  }

  put(key: Value, values: Value): Value {
    return callJava(this.target, 'put', key, values);
  }

  entrySet(): Value {
    return callJava(this.target, 'entrySet');
  }
}

export class LinkedMultiValueMap extends MultiValueMapAdapter {
  static override readonly javaName: string = `${UTIL}LinkedMultiValueMap`;

  constructor(entries: Iterable<[Value, Value]> = []) {
    super(mapOf('java.util.LinkedHashMap', entries));
  }
}

function addAll(self: MultiValueMapAdapter, key: Value, values: Value): void {
  for (const value of elementsOf(values)!) self.add(key, value);
}

function firstValues({ target }: MultiValueMapAdapter): Value {
  const entries = entriesOf(target)!.flatMap(([key, values]) =>
    elementsOf(values)!
      .slice(0, 1)
      .map((first) => [key, first] as const),
  );
  return mapOf('java.util.LinkedHashMap', entries);
}

export const adapters: Adapters = {
  [MultiValueMapAdapter.javaName]: {
    ...delegating<MultiValueMapAdapter>([...MAP_METHODS, 'merge'], (self, call) =>
      call(self.target),
    ),
    ...statics({ '<init>': (target: Value) => new MultiValueMapAdapter(target) }),
    ...methods<MultiValueMapAdapter>({
      getFirst: (self, key: Value) => elementsOf(callJava(self.target, 'get', key))?.[0],
      addAll: (self, key: Value, values?: Value) => {
        if (values !== undefined) addAll(self, key, values);
        else for (const entry of entriesOf(key)!) addAll(self, ...entry);
      },
      addIfAbsent: (self, key: Value, value: Value) => {
        if (!callJava(self.target, 'containsKey', key)) self.add(key, value);
      },
      setAll: (self, values: Value) => entriesOf(values)!.forEach((entry) => self.set(...entry)),
      toSingleValueMap: firstValues,
      asSingleValueMap: firstValues,
    }),
  },
  [LinkedMultiValueMap.javaName]: {
    ...statics({ '<init>': (from?: Value) => new LinkedMultiValueMap(entriesOf(from) ?? []) }),
    ...methods<MultiValueMapAdapter>({
      clone: (self) => new LinkedMultiValueMap(entriesOf(self.target)!),
      deepCopy: (self) =>
        new LinkedMultiValueMap(
          entriesOf(self.target)!.map(([key, values]) => [key, javaList(elementsOf(values)!)]),
        ),
    }),
  },
};
