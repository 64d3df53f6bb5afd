import type { SourcePosition } from '../trace/position';
import type { Step } from '../trace/steps';
import { tracer } from '../trace/tracer';
import type { JClass } from './class';
import type { JField, Value } from './members';
import { perRun } from './runtime';

// What the program's own code does behind the container's back. A language reports it as it
// happens, and it is judged when the run is over. Only the first few of each kind are kept.

const MAX_READS_A_FIELD = 24;
const MAX_OBJECTS_A_CLASS = 24;

export interface Moment {
  /** The index that the next step will have. */
  readonly next: number;
  /** The innermost step that is open. */
  readonly open: Step | undefined;
}

export interface FieldRead extends Moment {
  /** Null for a static field. */
  readonly object: Value;
  readonly at: SourcePosition | undefined;
  /** It had its initialiser's value, and was not simply empty. */
  readonly hasDefault: boolean;
}

export interface Made extends Moment {
  readonly object: Value;
  readonly at: SourcePosition;
}

/** A `new` in the source, whether or not it ever runs. */
export interface NewSite {
  readonly type: JClass;
  readonly at: SourcePosition;
  /** The object is returned, or given to code that may have it injected. */
  readonly isHandedOn: boolean;
  /** The fields that are assigned, and the methods that are called, on the object or in its constructors. */
  readonly touched: ReadonlySet<string>;
}

/** Names of methods that have an existing object injected. */
export const WIRES_AN_OBJECT = /autowire|inject|configureBean|postProcess|manage/i;

export const sightings = perRun(() => ({
  reads: new Map<JField, FieldRead[]>(),
  staticWrites: new Map<JField, Moment>(),
  made: new Map<JClass, Made[]>(),
}));

export function now(): Moment {
  const { trace, current } = tracer();
  return { next: trace.steps.length, open: current };
}

/** The field is read while it may still have its first value. */
export function sawUnsetRead(
  object: Value,
  field: JField,
  at: SourcePosition | undefined,
  hasDefault = false,
): void {
  const reads = listIn(sightings().reads, field);
  const last = reads.at(-1);
  const moment = now();
  if (last && last.object === object && last.next === moment.next && last.at?.line === at?.line)
    return;
  // The latest is always kept: it may be the one that ends the run.
  reads[Math.min(reads.length, MAX_READS_A_FIELD)] = { object, at, hasDefault, ...moment };
}

/** A static field that was null is given a value. */
export function sawStaticWrite(field: JField): void {
  const { staticWrites } = sightings();
  if (!staticWrites.has(field)) staticWrites.set(field, now());
}

export function sawNew(type: JClass, object: Value, at: SourcePosition): void {
  if (!hasSeenEnough(type)) listIn(sightings().made, type).push({ object, at, ...now() });
}

export function hasSeenEnough(type: JClass): boolean {
  return listIn(sightings().made, type).length >= MAX_OBJECTS_A_CLASS;
}

function listIn<K, V>(map: Map<K, V[]>, key: K): V[] {
  let list = map.get(key);
  if (!list) map.set(key, (list = []));
  return list;
}
