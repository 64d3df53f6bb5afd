import type { Value } from '../../../reflect/members';
import type { JMap } from './contracts';
import { MapNode } from './entries';
import { NodeMap, traitsOf } from './node-map';

/** In insertion order, since the JDK's order differs from run to run. Equal strings are one key. */
export class IdentityHashMap extends NodeMap {
  static override readonly javaName: string = 'java.util.IdentityHashMap';
  readonly mapTraits = traitsOf(IdentityHashMap.javaName);
  private readonly nodesByKey = new Map<Value, MapNode>();

  constructor(source?: number | JMap) {
    super();
    if (typeof source === 'object') this.putAll(source);
  }

  override containsValue(value: Value): boolean {
    return [...this.walkNodes()].some((node) => node.value === value);
  }

  clone(): IdentityHashMap {
    return new IdentityHashMap(this);
  }

  nodeCount(): number {
    return this.nodesByKey.size;
  }

  findNode(key: Value): MapNode | undefined {
    return this.nodesByKey.get(key);
  }

  linkNode(key: Value, value: Value): void {
    this.nodesByKey.set(key, new MapNode(key, value));
  }

  unlinkNode(node: MapNode): void {
    this.nodesByKey.delete(node.key);
  }

  walkNodes(): Iterable<MapNode> {
    return this.nodesByKey.values();
  }
}
