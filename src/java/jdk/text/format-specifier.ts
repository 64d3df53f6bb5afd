import { IllegalArgumentException } from '../../../reflect/exceptions';
import { CLASS } from '../../../reflect/native';
import type { Throwable } from '../../../reflect/throwable';
import { classNamed } from '../../../reflect/values';

/** One `%...` of a format string. */
export interface Specifier {
  readonly source: string;
  /** From 1, if the specifier names its argument. */
  readonly index: number | undefined;
  readonly flags: string;
  readonly width: number | undefined;
  readonly precision: number | undefined;
  /** In lower case; `t` for a date or time. */
  readonly conversion: string;
  readonly isUpperCase: boolean;
  /** The letter after `t`. */
  readonly field: string;
}

const SPECIFIER = /%(?:(\d+)\$)?([-#+ 0,(<]*)(\d+)?(?:\.(\d+))?([tT])?([a-zA-Z%])|%(.?)/gs;

const ALLOWED_FLAGS = new Map(
  Object.entries({
    b: '-',
    h: '-',
    s: '-#',
    c: '-',
    t: '-',
    d: '-+ 0,(',
    o: '-#+ 0(',
    x: '-#+ 0(',
    e: '-#+ 0(',
    f: '-#+ 0,(',
    g: '-+ 0,(',
    a: '-#+ 0',
    '%': '-',
    n: '',
  }),
);

/** The constructors of these exceptions take the parts of the message, not the message. */
export function formatError(kind: string, message: string): Throwable {
  return Object.assign(new IllegalArgumentException(message), {
    [CLASS]: classNamed(`java.util.${kind}Exception`),
  });
}

export function flagMismatch({ conversion }: Specifier, flag: string): Throwable {
  return formatError(
    'FormatFlagsConversionMismatch',
    `Conversion = ${conversion}, Flags = ${flag}`,
  );
}

export function unknownConversion(letters: string): Throwable {
  return formatError('UnknownFormatConversion', `Conversion = '${letters}'`);
}

/** Plain text and specifiers, in order. */
export function parseFormat(format: string): (string | Specifier)[] {
  const parts: (string | Specifier)[] = [];
  let end = 0;
  for (const match of format.matchAll(SPECIFIER)) {
    const [source, index, flags = '', width, precision, time, letter, stray] = match;
    if (letter === undefined) throw unknownConversion(stray || '%');
    const conversion = (time ?? letter).toLowerCase();
    if (!time && (!ALLOWED_FLAGS.has(conversion) || 'DFON'.includes(letter) || conversion === 't'))
      throw unknownConversion(letter);
    const number = (digits?: string) => (digits === undefined ? undefined : Number(digits));
    const specifier = {
      source,
      index: number(index),
      flags,
      width: number(width),
      precision: number(precision),
      conversion,
      isUpperCase: conversion !== (time ?? letter),
      field: letter,
    };
    check(specifier);
    parts.push(format.slice(end, match.index), specifier);
    end = match.index + source.length;
  }
  return [...parts, format.slice(end)];
}

function check(specifier: Specifier): void {
  const { flags, conversion, precision, width, source } = specifier;
  const repeated = /(.).*\1/.exec(flags)?.[1];
  if (repeated) throw formatError('DuplicateFormatFlags', `Flags = '${repeated}'`);
  if (
    width === undefined &&
    (flags.includes('-') || (flags.includes('0') && 'doxefga'.includes(conversion)))
  )
    throw formatError('MissingFormatWidth', source);
  if (precision !== undefined && 'cdoxt%n'.includes(conversion))
    throw formatError('IllegalFormatPrecision', String(precision));
  const wrong = flags
    .split('')
    .find((flag) => flag !== '<' && !ALLOWED_FLAGS.get(conversion)!.includes(flag));
  if (wrong) throw flagMismatch(specifier, wrong);
  const has = (pair: string) => pair.split('').every((flag) => flags.includes(flag));
  if (has('-0') || has('+ ')) {
    throw formatError(
      'IllegalFormatFlags',
      `Flags = '${'-#+ 0,(<'.split('').filter(has).join('')}'`,
    );
  }
}
