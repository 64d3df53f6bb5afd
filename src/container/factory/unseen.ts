import type { JClass } from '../../reflect/class';
import { perRun } from '../../reflect/runtime';
import type { SourcePosition } from '../../trace/position';

/** Something that may define beans, and that the engine could not read or run. */
export interface UnseenSource {
  description: string;
  at?: SourcePosition | undefined;
}

/** While there is one, a missing bean is uncertain and is assumed rather than reported. */
export const unseenSources = perRun(() => new Set<UnseenSource>());

export function noteUnseenSource(
  { name: description }: JClass,
  at: SourcePosition | undefined,
): void {
  const sources = unseenSources();
  if (![...sources].some((source) => source.description === description))
    sources.add({ description, at });
}

/** The beans that the user says are defined in files we do not have. */
export const beansElsewhere = perRun(() => new Set<string>());
