import { IllegalArgumentException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { classOf, collectionOf, mapOf } from '../../reflect/values';
import { call } from '../io/jdk';
import { MetadataElement, sameValue } from './values';

const SUPPORT = 'org.springframework.beans.factory.support.';

/** A collection in a definition. Its members are resolved when the bean is made. */
export abstract class Managed extends MetadataElement {
  mergeEnabled = false;

  /** The parent definition's members, then these. */
  abstract merge(parent: Value): Managed;
}

function sameKind<T>(parent: Value, kind: abstract new (...args: never[]) => T): T {
  if (parent instanceof kind) return parent;
  throw new IllegalArgumentException(
    `Cannot merge with object of type [${classOf(parent).toString()}]`,
  );
}

export abstract class ManagedCollection extends Managed {
  items: Value[] = [];
  elementTypeName: string | null = null;

  add(item: Value): boolean {
    this.items.push(item);
    return true;
  }

  size(): number {
    return this.items.length;
  }

  iterator(): Value {
    return call(collectionOf('java.util.ArrayList', this.items), 'iterator()');
  }

  protected fill<T extends ManagedCollection>(merged: T, parent: ManagedCollection): T {
    for (const item of [...parent.items, ...this.items]) merged.add(item);
    return merged.locatedAt(this.at);
  }
}

export class ManagedList extends ManagedCollection {
  static readonly javaName: string = `${SUPPORT}ManagedList`;

  merge(parent: Value): Managed {
    return parent == null ? this : this.fill(new ManagedList(), sameKind(parent, ManagedList));
  }
}

export class ManagedArray extends ManagedList {
  static override readonly javaName: string = `${SUPPORT}ManagedArray`;
}

export class ManagedSet extends ManagedCollection {
  static readonly javaName: string = `${SUPPORT}ManagedSet`;

  override add(item: Value): boolean {
    return !this.items.some((present) => sameValue(present, item)) && super.add(item);
  }

  merge(parent: Value): Managed {
    return parent == null ? this : this.fill(new ManagedSet(), sameKind(parent, ManagedSet));
  }
}

export abstract class ManagedEntries extends Managed {
  entries: [key: Value, value: Value][] = [];

  put(key: Value, value: Value): Value {
    const entry = this.entries.find(([present]) => sameValue(present, key));
    const previous = entry?.[1] ?? null;
    if (entry) entry[1] = value;
    else this.entries.push([key, value]);
    return previous;
  }

  size(): number {
    return this.entries.length;
  }

  entrySet(): Value {
    return call(mapOf('java.util.LinkedHashMap', this.entries), 'entrySet()');
  }

  protected fill<T extends ManagedEntries>(merged: T, parent: ManagedEntries): T {
    for (const [key, value] of [...parent.entries, ...this.entries]) merged.put(key, value);
    return merged.locatedAt(this.at);
  }
}

export class ManagedMap extends ManagedEntries {
  static readonly javaName: string = `${SUPPORT}ManagedMap`;
  keyTypeName: string | null = null;
  valueTypeName: string | null = null;

  merge(parent: Value): Managed {
    return parent == null ? this : this.fill(new ManagedMap(), sameKind(parent, ManagedMap));
  }
}

export class ManagedProperties extends ManagedEntries {
  static readonly javaName: string = `${SUPPORT}ManagedProperties`;

  merge(parent: Value): Managed {
    if (parent == null) return this;
    return this.fill(new ManagedProperties(), sameKind(parent, ManagedProperties));
  }
}

/** A child definition's value, merged with its parent's if it asks for that. */
export function mergedValue(own: Value, inherited: Value): Value {
  return own instanceof Managed && own.mergeEnabled ? own.merge(inherited) : own;
}
