import { IllegalArgumentException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { collectionOf } from '../../reflect/values';
import { call } from '../io/jdk';
import type { PropertySource } from './property-sources';

/** Property sources in the order they are asked. */
export class MutablePropertySources implements Iterable<PropertySource> {
  static readonly javaName: string = 'org.springframework.core.env.MutablePropertySources';
  private list: PropertySource[];

  constructor(original: Iterable<PropertySource> = []) {
    this.list = [...original];
  }

  [Symbol.iterator](): Iterator<PropertySource> {
    return this.list.values();
  }

  iterator(): Value {
    return call(this.snapshot(), 'iterator()');
  }

  spliterator(): Value {
    return call(this.snapshot(), 'spliterator()');
  }

  stream(): Value {
    return call(this.snapshot(), 'stream()');
  }

  forEach(action: { accept(source: PropertySource): void }): void {
    for (const source of this.list) action.accept(source);
  }

  contains(name: string): boolean {
    return this.get(name) !== null;
  }

  get(name: string): PropertySource | null {
    return this.list.find((source) => source.name === name) ?? null;
  }

  addFirst(source: PropertySource): void {
    this.list = [source, ...this.without(source.name)];
  }

  addLast(source: PropertySource): void {
    this.list = [...this.without(source.name), source];
  }

  addBefore(relative: string, source: PropertySource): void {
    this.addNextTo(relative, 0, source);
  }

  addAfter(relative: string, source: PropertySource): void {
    this.addNextTo(relative, 1, source);
  }

  precedenceOf(source: PropertySource): number {
    return this.list.findIndex(({ name }) => name === source.name);
  }

  remove(name: string): PropertySource | null {
    const removed = this.get(name);
    this.list = this.without(name);
    return removed;
  }

  replace(name: string, source: PropertySource): void {
    this.list = this.list.with(this.requiredIndex(name), source);
  }

  size(): number {
    return this.list.length;
  }

  toString(): string {
    return `[${this.list.join(', ')}]`;
  }

  private addNextTo(relative: string, offset: number, source: PropertySource): void {
    if (relative === source.name) {
      throw new IllegalArgumentException(
        `PropertySource named '${relative}' cannot be added relative to itself`,
      );
    }
    this.remove(source.name);
    this.list = this.list.toSpliced(this.requiredIndex(relative) + offset, 0, source);
  }

  private requiredIndex(name: string): number {
    const index = this.list.findIndex((source) => source.name === name);
    if (index >= 0) return index;
    throw new IllegalArgumentException(`PropertySource named '${name}' does not exist`);
  }

  private without(name: string): PropertySource[] {
    return this.list.filter((source) => source.name !== name);
  }

  private snapshot(): Value {
    return collectionOf('java.util.ArrayList', this.list);
  }
}
