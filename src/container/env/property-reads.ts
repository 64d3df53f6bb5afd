import { valueView } from '../../reflect/inspect';
import type { Value } from '../../reflect/members';
import { classOf } from '../../reflect/values';
import type { SourcePosition } from '../../trace/position';
import type { StepOf } from '../../trace/steps';
import { tracer } from '../../trace/tracer';
import type { EnumerablePropertySource, PropertySource } from './property-sources';

type Found = StepOf<'property'>['sources'];

export interface Read {
  at?: SourcePosition | undefined;
  /** Spring is only trying the key, so it is no news if it is not set. */
  isProbe?: boolean;
}

/** The value in the first source that has one. Records which that was, and which it hid. */
export function readProperty(sources: Iterable<PropertySource>, key: string, read: Read): Value {
  let winner: Value = null;
  const found: Found = [];
  for (const source of leaves(sources)) {
    if (winner !== null && !isSafeToAsk(source)) continue;
    const value = source.getProperty(key);
    if (value == null) continue;
    winner ??= value;
    const { name } = source;
    found.push({ name, value: textOf(value), at: source.positionOf?.(key) });
    found.push(...(source.overriddenValues?.(key) ?? []).map((each) => ({ name, ...each })));
  }
  recordRead(key, found, read);
  return winner;
}

export function recordRead(key: string, sources: Found, { at, isProbe }: Read): void {
  if (sources.length === 0 && isProbe) return;
  const { context, position } = tracer();
  tracer().step({ kind: 'property', key, sources, context, at: at ?? position });
}

/** The keys of the sources that can list them without running any of the program's code. */
export function keysOf(sources: Iterable<PropertySource>): string[] {
  return [...leaves(sources)].flatMap((source: Partial<EnumerablePropertySource>) =>
    isSafeToAsk(source as PropertySource) ? (source.getPropertyNames?.() ?? []) : [],
  );
}

function* leaves(sources: Iterable<PropertySource>): Generator<PropertySource> {
  for (const source of sources) {
    const inner = classOf(source).at ? null : source.innerSources?.();
    if (inner) yield* leaves(inner);
    else yield source;
  }
}

/** Spring never asks a hidden source, so we may only where that runs none of the program's code. */
function isSafeToAsk(source: PropertySource): boolean {
  const type = classOf(source);
  if (type.at || type.hasUnknownAncestry) return false;
  return source.source == null || classOf(source.source).name.startsWith('java.');
}

function textOf(value: Value): string {
  if (typeof value === 'string') return value;
  const view = valueView(value);
  return view.kind === 'text' ? view.text : `a ${classOf(value).simpleName}`;
}
