import { JClass } from '../../../reflect/class';
import { ClassCastException, IllegalArgumentException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { classOf } from '../../../reflect/values';
import { JArray } from '../../values/array';
import { statics, type Adapters } from '../../values/bind';
import { stringOf } from '../../values/objects';
import { snapshot } from './abstract-collection';
import { pairsIn } from './abstract-map';
import type { JCollection, JMap } from './contracts';
import { MapNode } from './entries';
import { nonNull, receiver } from './errors';
import { filled, MapSet } from './hash-set';
import { NodeMap, traitsOf } from './node-map';

interface Constant {
  ordinal(): number;
}

/** A constant with a body is of a subclass of its enum. */
function enumOf(constant: Value): JClass {
  const type = classOf(nonNull(constant));
  return type.isEnum ? type : type.superclass!;
}

export class EnumMap extends NodeMap {
  static override readonly javaName: string = 'java.util.EnumMap';
  readonly mapTraits = traitsOf(EnumMap.javaName, { isConcurrent: true });
  readonly keyType: JClass;
  private readonly nodesByOrdinal: (MapNode | undefined)[] = [];

  constructor(source: JClass | JMap) {
    super();
    if (source instanceof JClass) {
      this.keyType = source;
      return;
    }
    const [first] = pairsIn(source);
    if (source instanceof EnumMap) this.keyType = source.keyType;
    else if (first) this.keyType = enumOf(first[0]);
    else throw new IllegalArgumentException('Specified map is empty');
    this.putAll(source);
  }

  clone(): EnumMap {
    return new EnumMap(this);
  }

  nodeCount(): number {
    return this.nodesByOrdinal.filter(Boolean).length;
  }

  findNode(key: Value): MapNode | undefined {
    if (!this.keyType.isInstance(key)) return undefined;
    return this.nodesByOrdinal[(key as Constant).ordinal()];
  }

  linkNode(key: Value, value: Value): void {
    receiver(key, 'Object.getClass()', 'key');
    if (!this.keyType.isInstance(key)) {
      throw new ClassCastException(`${classOf(key).toString()} != ${this.keyType.toString()}`);
    }
    this.nodesByOrdinal[(key as Constant).ordinal()] = new MapNode(key, value);
  }

  unlinkNode(node: MapNode): void {
    this.nodesByOrdinal[(node.key as Constant).ordinal()] = undefined;
  }

  *walkNodes(): Iterable<MapNode> {
    for (const node of this.nodesByOrdinal) if (node) yield node;
  }
}

export class EnumSet extends MapSet<EnumMap> {
  static override readonly javaName: string = 'java.util.RegularEnumSet';

  clone(): EnumSet {
    return enumSet(this.backingMap.keyType, snapshot(this));
  }
}

function enumSet(type: JClass, items: readonly Value[]): EnumSet {
  return filled(new EnumSet(new EnumMap(type)), items);
}

function constantsOf(type: JClass): readonly Value[] {
  const constants = type.enumConstants;
  if (!constants) throw new ClassCastException(`${type.toString()} not an enum`);
  return constants;
}

export const adapters: Adapters = {
  'java.util.EnumSet': statics({
    noneOf: (type: JClass) => enumSet(type, []),
    allOf: (type: JClass) => enumSet(type, constantsOf(type)),
    of: (...args: Value[]) =>
      enumSet(
        enumOf(args[0]),
        args.flatMap((each) => (each instanceof JArray ? (each as JArray).items : [each])),
      ),
    range(from: Constant, to: Constant) {
      if (from.ordinal() > to.ordinal()) {
        throw new IllegalArgumentException(`${stringOf(from)} > ${stringOf(to)}`);
      }
      const type = enumOf(from);
      return enumSet(type, constantsOf(type).slice(from.ordinal(), to.ordinal() + 1));
    },
    complementOf(set: EnumSet) {
      const type = set.backingMap.keyType;
      const others = constantsOf(type).filter((each) => !set.contains(each));
      return enumSet(type, others);
    },
    copyOf(source: JCollection) {
      if (source instanceof EnumSet) return source.clone();
      const items = snapshot(source);
      if (items.length === 0) throw new IllegalArgumentException('Collection is empty');
      return enumSet(enumOf(items[0]), items);
    },
  }),
};
