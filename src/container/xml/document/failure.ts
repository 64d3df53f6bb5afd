import type { Locate } from './positions';
import type { XmlElement, XmlProblem } from './tree';

export interface Failure {
  text: string;
  locate: Locate;
  /** The parser's own words. */
  reason: string;
  /** Where it gave up. */
  offset: number;
  /** Where the last thing that it understood ends. */
  understood: number;
  /** The elements not yet closed, outermost first. */
  open: readonly XmlElement[];
  sawRoot: boolean;
  doctype: string | null;
}

export const NAME = String.raw`[\p{L}_:][\p{L}\p{N}_:.\-]*`;
export const UNFINISHED = 'XML document structures must start and end within the same entity.';

/** `start` is where the cause is, and `noticed` where Xerces stops. */
export function problem(
  { locate, text }: Failure,
  xerces: string,
  message: string,
  start: number,
  noticed = start,
): XmlProblem {
  const from = Math.max(0, start);
  const at = locate(from, Math.min(text.length, from + 1));
  return { xerces, message, at, noticed: locate(Math.max(0, noticed)) };
}

export function matchAt(pattern: string, text: string, offset: number): string | undefined {
  const sticky = new RegExp(pattern, 'uy');
  sticky.lastIndex = offset;
  return sticky.exec(text)?.[0];
}

export function neverClosed({ name, at }: XmlElement): string {
  return `<${name}>, opened on line ${at.line}, is not closed`;
}

export function startTagOf({ at, opened }: XmlElement) {
  return { ...at, end: opened.end };
}
