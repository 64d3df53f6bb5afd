import type { Value } from '../../../reflect/members';
import { classNamed } from '../../../reflect/values';
import { methods, statics, type Adapters } from '../../values/bind';
import { snapshot } from './abstract-collection';
import { AbstractMap, pairsIn } from './abstract-map';
import { ArrayList, arrayListOf } from './array-list';
import type { JCollection, JEntry, JList, JMap } from './contracts';
import { defaultsFrom, methodNamesOf, send } from './dispatch';
import type { MapNode } from './entries';
import { LinkedHashMap } from './hash-map';

const UTIL = 'org.springframework.util.';

export class MultiValueMapAdapter extends AbstractMap {
  static override readonly javaName: string = `${UTIL}MultiValueMapAdapter`;

  constructor(private readonly targetMap: JMap) {
    super();
  }

  getFirst(key: Value): Value {
    const list = this.targetMap.get(key) as JList | null;
    return list && !list.isEmpty() ? list.get(0) : null;
  }

  add(key: Value, value: Value): void {
    this.listAt(key).add(value);
  }

  addAll(...args: [all: JMap] | [key: Value, values: JList]): void {
    const pairs = args.length === 1 ? pairsIn(args[0]) : [args];
    for (const [key, values] of pairs) this.listAt(key).addAll(values as JList);
  }

  set(key: Value, value: Value): void {
    this.targetMap.put(key, arrayListOf([value]));
  }

  setAll(values: JMap): void {
    for (const [key, value] of pairsIn(values)) this.set(key, value);
  }

  toSingleValueMap(): JMap {
    const single = new LinkedHashMap();
    for (const [key, list] of pairsIn(this.targetMap) as [Value, JList | null][]) {
      if (list && !list.isEmpty()) single.put(key, list.get(0));
    }
    return single;
  }

  override containsKey(key: Value): boolean {
    return this.targetMap.containsKey(key);
  }

  override get(key: Value): Value {
    return this.targetMap.get(key);
  }

  override put(key: Value, list: Value): Value {
    return this.targetMap.put(key, list);
  }

  override keySet(): JCollection {
    return this.targetMap.keySet();
  }

  override values(): JCollection {
    return this.targetMap.values();
  }

  entrySet(): JCollection<JEntry> {
    return this.targetMap.entrySet();
  }

  protected override removeKey(key: Value): Value {
    return this.targetMap.remove(key);
  }

  private listAt(key: Value): JList {
    if (this.targetMap.get(key) == null) this.targetMap.put(key, new ArrayList());
    return this.targetMap.get(key) as JList;
  }
}

export class LinkedMultiValueMap extends MultiValueMapAdapter {
  static override readonly javaName: string = `${UTIL}LinkedMultiValueMap`;

  constructor(source?: number | JMap) {
    super(new LinkedHashMap(source));
  }

  deepCopy(): LinkedMultiValueMap {
    const copy = new LinkedMultiValueMap();
    for (const [key, list] of pairsIn(this)) copy.put(key, arrayListOf(snapshot(list)));
    return copy;
  }

  clone(): LinkedMultiValueMap {
    return new LinkedMultiValueMap(this);
  }
}

export class LinkedCaseInsensitiveMap extends LinkedHashMap {
  static override readonly javaName: string = `${UTIL}LinkedCaseInsensitiveMap`;
  private readonly keyLocale: Value;

  constructor(...args: Value[]) {
    super();
    this.keyLocale = args.find((arg) => typeof arg === 'object');
  }

  getLocale(): Value {
    const locale = classNamed('java.util.Locale');
    return this.keyLocale ?? locale.declaredMethodsNamed('getDefault')[0]!.invoke(null, []);
  }

  convertKey(key: string): string {
    return key.toLowerCase();
  }

  /** A key in another spelling replaces the entry, which so moves to the end. */
  override putNode(key: Value, value: Value): Value {
    const present = this.findNode(key);
    if (!present || present.key === key) return super.putNode(key, value);
    this.dropNode(present);
    super.putNode(key, value);
    return present.value;
  }

  override findNode(key: Value): MapNode | undefined {
    if (typeof key !== 'string') return undefined;
    const bucket = this.buckets[this.slotOf(this.keyHash(key))];
    return bucket?.find((node) => this.convertKey(node.key as string) === this.convertKey(key));
  }

  protected override keyHash(key: Value): number {
    return super.keyHash(this.convertKey(key as string));
  }
}

/** As natives of Spring's they would get host values, but they must keep the lists they are given. */
const withProgramValues = (type: { prototype: object }) => defaultsFrom(type, methodNamesOf(type));

export const adapters: Adapters = {
  [MultiValueMapAdapter.javaName]: {
    ...withProgramValues(MultiValueMapAdapter),
    ...statics({ '<init>': (target: JMap) => new MultiValueMapAdapter(target) }),
  },
  [LinkedMultiValueMap.javaName]: statics({
    '<init>(java.util.Map)': (source: JMap) => new LinkedMultiValueMap(source),
  }),
  [LinkedCaseInsensitiveMap.javaName]: withProgramValues(LinkedCaseInsensitiveMap),
  [`${UTIL}MultiValueMap`]: {
    ...methods<JMap>({
      addIfAbsent(self, key: Value, value: Value) {
        if (!self.containsKey(key)) send(self, 'add', key, value);
      },
    }),
    ...statics({ fromMultiValue: (target: JMap) => new MultiValueMapAdapter(target) }),
  },
};
