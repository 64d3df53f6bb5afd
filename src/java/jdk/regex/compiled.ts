import { perRun } from '../../../reflect/runtime';
import { translate, type Translation } from './translate';

/** Where each group starts and ends, the whole match first; undefined for one that took no part. */
export type Spans = readonly (readonly [start: number, end: number] | undefined)[];

/** Anywhere from a place on, just at that place, or from there to the end. */
export type Reach = 'search' | 'prefix' | 'whole';

export class CompiledPattern {
  private readonly expressions = new Map<Reach, RegExp>();

  constructor(readonly translation: Translation) {}

  run(reach: Reach, text: string, from: number): Spans | undefined {
    const expression = this.expressionFor(reach);
    expression.lastIndex = from;
    const match = expression.exec(text);
    if (!match) return undefined;
    // JavaScript steps back from the middle of a surrogate pair.
    if (match.index < from) return reach === 'search' ? this.run(reach, text, from + 1) : undefined;
    const { indices } = match;
    return Array.from({ length: this.translation.groupCount + 1 }, (_, group) =>
      group === 0 ? indices![0] : indices!.groups![`g${group}`],
    );
  }

  private expressionFor(reach: Reach): RegExp {
    if (!this.expressions.has(reach)) {
      const { source, isContinuous, ignoresCase } = this.translation;
      const flags = `du${reach === 'search' && !isContinuous ? 'g' : 'y'}${ignoresCase ? 'i' : ''}`;
      this.expressions.set(reach, new RegExp(reach === 'whole' ? `(?:${source})$` : source, flags));
    }
    return this.expressions.get(reach)!;
  }
}

const cache = perRun(() => new Map<string, CompiledPattern>());

export function compiled(pattern: string, flags = 0): CompiledPattern {
  const key = `${flags} ${pattern}`;
  if (!cache().has(key)) cache().set(key, new CompiledPattern(translate(pattern, flags)));
  return cache().get(key)!;
}
