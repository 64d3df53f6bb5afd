import type { XmlElement } from '../document/tree';

/** One element that may stand in a place, or any element of some namespaces. */
export interface Term {
  /** As Xerces lists it among what it expects. */
  readonly text: string;
  matches(element: XmlElement): boolean;
  /** Its `<element>` or `<any>` in the schema. */
  readonly declaration: XmlElement;
}

/** What may still come among an element's children. */
export type Content =
  | { kind: 'term'; term: Term }
  | { kind: 'sequence' | 'choice' | 'all'; parts: readonly Content[] }
  | { kind: 'repeat'; part: Content; min: number; max: number };

export const NOTHING: Content = { kind: 'sequence', parts: [] };

export function mayEnd(content: Content): boolean {
  if (content.kind === 'term') return false;
  if (content.kind === 'repeat') return content.min <= 0 || mayEnd(content.part);
  return content.kind === 'choice' ? content.parts.some(mayEnd) : content.parts.every(mayEnd);
}

/** Each term that may come next, with what may follow it. A valid schema has one an element at most. */
export function nextSteps(content: Content): { term: Term; rest: Content }[] {
  const then = (first: Content, after: Content) =>
    nextSteps(first).map(({ term, rest }) => ({
      term,
      rest: rest === NOTHING ? after : sequence([rest, after]),
    }));
  switch (content.kind) {
    case 'term':
      return [{ term: content.term, rest: NOTHING }];
    case 'choice':
      return content.parts.flatMap(nextSteps);
    case 'all':
      return content.parts.flatMap((part, i) =>
        then(part, { kind: 'all', parts: content.parts.toSpliced(i, 1) }),
      );
    case 'repeat':
      return content.max <= 0
        ? []
        : then(content.part, { ...content, min: content.min - 1, max: content.max - 1 });
    case 'sequence': {
      const { parts } = content;
      const required = parts.findIndex((part) => !mayEnd(part));
      return parts
        .slice(0, required < 0 ? undefined : required + 1)
        .flatMap((part, i) => then(part, sequence(parts.slice(i + 1))));
    }
  }
}

/** Flat, so that a long run of children does not deepen it. */
export function sequence(parts: readonly Content[]): Content {
  const flat = parts.flatMap((part) => (part.kind === 'sequence' ? part.parts : [part]));
  return flat.length === 0 ? NOTHING : { kind: 'sequence', parts: flat };
}
