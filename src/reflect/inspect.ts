import { tracer } from '../trace/tracer';
import type { ObjectId, ValueView } from '../trace/views';
import { JClass } from './class';
import { classChain } from './lookup';
import type { Value } from './members';
import { unboxed } from './primitives';
import { runtime } from './runtime';
import { classOf, elementsOf, entriesOf } from './values';

const MAX_ITEMS = 8;
const MAX_DEPTH = 2;
const SHOWN_AS_TEXT = /^java\.(math|time|net|nio|io\.File$|util\.(Locale|UUID|Date)$)/;

/** The object's identity in the trace. Spring's own objects get no number. */
export function objectId(value: Value, labelled = true): ObjectId {
  const trace = tracer();
  const known = trace.knownId(value);
  if (known !== undefined) return known;
  const type = value == null ? null : classOf(value);
  const id = trace.addObject(value, { type: type?.typeName ?? 'null' }, labelled);
  if (type?.isSubtypeOf('org.springframework.beans.factory.FactoryBean'))
    trace.trace.objects[id]!.isFactory = true;
  // Its constructor ran before anybody watched it.
  for (const owner of type ? classChain(type).reverse() : []) {
    for (const field of owner.at ? owner.declaredFields : []) {
      if (!field.isStatic) fieldChanged(value, field.name, field.get(value));
    }
  }
  return id;
}

/** A value as the inspector shows it. Runs none of the user's code, which could print or throw. */
export function valueView(value: Value, depth = 0): ValueView {
  if (value == null) return text('null');
  if (typeof value === 'string') return text(JSON.stringify(value));
  if (value instanceof JClass) return text(`${value.simpleName}.class`);
  const type = classOf(value);
  if (unboxed(type).isPrimitive) return text(runtime().literal?.(value) ?? runtime().show(value));
  const known = tracer().knownId(value);
  if (known !== undefined) return { kind: 'object', object: known };
  if (type.isSubtypeOf('java.lang.Enum')) return text((value as { name(): string }).name());
  if (SHOWN_AS_TEXT.test(type.name)) return text(runtime().show(value));
  const ofLibrary = type.componentType !== null || type.name.startsWith('java.');
  return (ofLibrary && depth < MAX_DEPTH && contentView(value, depth + 1)) || text(nameOf(type));
}

/** Tells the inspector of a field's new value, if it shows that object. */
export function fieldChanged(owner: Value, name: string, value: Value): void {
  const object = tracer().knownId(owner);
  if (object === undefined) return;
  tracer().change({ kind: 'field', object, name, value: valueView(value) });
}

function contentView(value: Value, depth: number): ValueView | null {
  const view = (part: Value) => valueView(part, depth);
  const more = (all: unknown[]) => Math.max(0, all.length - MAX_ITEMS);
  const items = elementsOf(value);
  if (items) return { kind: 'list', items: items.slice(0, MAX_ITEMS).map(view), more: more(items) };
  const entries = entriesOf(value);
  if (!entries) return null;
  return {
    kind: 'map',
    entries: entries.slice(0, MAX_ITEMS).map(([key, item]) => [view(key), view(item)]),
    more: more(entries),
  };
}

function nameOf(type: JClass): string {
  const name = type.simpleName || type.name;
  return `${/^[AEIO]/.test(name) ? 'an' : 'a'} ${name}`;
}

function text(content: string): ValueView {
  return { kind: 'text', text: content };
}
