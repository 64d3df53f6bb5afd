import { decapitalized } from '../../../container/convert/introspection';
import { applyRelativePath, cleanPath, fileNameOf } from '../../../container/io/paths';
import { callStatic, construct } from '../../../container/io/jdk';
import type { Value } from '../../../reflect/members';
import { mapOf } from '../../../reflect/values';
import type { JArray } from '../../values/array';
import { type Adapters, statics } from '../../values/bind';
import { stringOf } from '../../values/objects';
import { hostStatics, UTIL } from '../tables';

type Text = string | null;
type Texts = string[] | null;
type Items = Iterable<Value> | null;

/** For a CharSequence, which may be a StringBuilder. */
const textOf = (value: Value): string => (value == null ? '' : stringOf(value));

/** Null stays null. */
const orNull =
  <Rest extends unknown[]>(change: (text: string, ...rest: Rest) => unknown) =>
  (text: Value, ...rest: Rest) =>
    text == null ? null : change(stringOf(text), ...rest);

function deleteAny(text: string, unwanted: Text = null): string {
  return text
    .split('')
    .filter((character) => !unwanted?.includes(character))
    .join('');
}

function delimited(text: Text, delimiter: Text, unwanted: Text = null): string[] {
  if (text === null) return [];
  if (delimiter === null) return [text];
  return text === '' ? [] : text.split(delimiter).map((part) => deleteAny(part, unwanted));
}

function joined(items: Items, delimiter = ',', prefix = '', suffix = ''): string {
  return [...(items ?? [])].map((item) => prefix + stringOf(item) + suffix).join(delimiter);
}

function split(text: Text, delimiter: Text): Texts {
  const at = text && delimiter ? text.indexOf(delimiter) : -1;
  return at < 0 ? null : [text!.slice(0, at), text!.slice(at + delimiter!.length)];
}

function tokenize(text: Text, delimiters: string, trim = true, skipEmpty = true): string[] {
  const tokens = [''];
  for (const character of text ?? '') {
    if (delimiters.includes(character)) tokens.push('');
    else tokens[tokens.length - 1] += character;
  }
  return tokens
    .filter((token) => token !== '')
    .map((token) => (trim ? token.trim() : token))
    .filter((token) => token !== '' || !skipEmpty);
}

/** Where the dot before a file name's extension is; -1 if there is none. */
function extensionDot(path: string): number {
  const dot = path.lastIndexOf('.');
  return path.lastIndexOf('/') > dot ? -1 : dot;
}

function parseLocale(text: string): Value {
  if (text === '') return null;
  if (text.includes('-')) return callStatic('java.util.Locale', 'forLanguageTag(String)', text);
  const [language, country = '', ...variant] = text.split(/[_ ]/);
  return construct(
    'java.util.Locale',
    'String,String,String',
    language,
    country,
    variant.join('_'),
  );
}

/** Only `*` is special. */
function simpleMatch(patterns: Text | Texts, text: Text): boolean {
  const matches = (pattern: Text) => {
    if (pattern === null || text === null) return false;
    const [head = '', ...parts] = pattern.split('*');
    const tail = parts.pop();
    if (tail === undefined) return pattern === text;
    let from = head.length;
    for (const part of parts) {
      const at = text.indexOf(part, from);
      if (at < 0) return false;
      from = at + part.length;
    }
    return text.startsWith(head) && text.slice(from).endsWith(tail);
  };
  return [patterns].flat().some(matches);
}

const lower = (text: Text) => text?.toLowerCase() ?? null;

export const adapters: Adapters = {
  [`${UTIL}StringUtils`]: {
    ...statics({
      sortStringArray: (texts: JArray<string> | null) => {
        texts?.items.sort();
        return texts;
      },
    }),
    ...hostStatics({
      isEmpty: (value: Value) => value == null || value === '',
      hasLength: (text: Value) => textOf(text) !== '',
      hasText: (text: Value) => /\S/.test(textOf(text)),
      containsWhitespace: (text: Value) => /\s/.test(textOf(text)),
      trimWhitespace: orNull((text) => text.trim()),
      trimAllWhitespace: orNull((text) => text.replace(/\s/g, '')),
      trimLeadingWhitespace: orNull((text) => text.trimStart()),
      trimTrailingWhitespace: orNull((text) => text.trimEnd()),
      trimLeadingCharacter: orNull((text, unwanted: string) => {
        const first = text.split('').findIndex((each) => each !== unwanted);
        return first < 0 ? '' : text.slice(first);
      }),
      trimTrailingCharacter: orNull((text, unwanted: string) =>
        text.slice(0, text.split('').findLastIndex((each) => each !== unwanted) + 1),
      ),
      matchesCharacter: (text: Text, character: string) => text === character,
      startsWithIgnoreCase: (text: Text, prefix: Text) =>
        prefix !== null && (lower(text)?.startsWith(prefix.toLowerCase()) ?? false),
      endsWithIgnoreCase: (text: Text, suffix: Text) =>
        suffix !== null && (lower(text)?.endsWith(suffix.toLowerCase()) ?? false),
      substringMatch: (text: Value, index: number, part: Value) =>
        textOf(text).startsWith(textOf(part), index),
      countOccurrencesOf: (text: Text, part: Text) =>
        text && part ? text.split(part).length - 1 : 0,
      replace: orNull((text, old: Text, replacement: Text) =>
        old && replacement !== null ? text.split(old).join(replacement) : text,
      ),
      delete: orNull((text, part: Text) => (part ? text.split(part).join('') : text)),
      deleteAny: orNull(deleteAny),
      quote: orNull((text) => `'${text}'`),
      quoteIfString: (value: Value) => (typeof value === 'string' ? `'${value}'` : value),
      unqualify: (name: string, separator = '.') => name.slice(name.lastIndexOf(separator) + 1),
      capitalize: orNull((text) => text.charAt(0).toUpperCase() + text.slice(1)),
      uncapitalize: orNull((text) => text.charAt(0).toLowerCase() + text.slice(1)),
      uncapitalizeAsProperty: orNull(decapitalized),
      getFilename: orNull(fileNameOf),
      getFilenameExtension: orNull((path) =>
        extensionDot(path) < 0 ? null : path.slice(extensionDot(path) + 1),
      ),
      stripFilenameExtension: (path: string) =>
        extensionDot(path) < 0 ? path : path.slice(0, extensionDot(path)),
      applyRelativePath,
      cleanPath: orNull(cleanPath),
      pathEquals: (a: string, b: string) => cleanPath(a) === cleanPath(b),
      parseLocale,
      parseLocaleString: parseLocale,
      'toStringArray(Collection)': (items: Items) => [...(items ?? [])],
      addStringToArray: (texts: Texts, text: string) => [...(texts ?? []), text],
      concatenateStringArrays: (a: Texts, b: Texts) => (a?.length ? [...a, ...(b ?? [])] : b),
      trimArrayElements: (texts: Text[] | null) => texts?.map((text) => text?.trim() ?? null),
      removeDuplicateStrings: (texts: Texts) => texts && [...new Set(texts)],
      split,
      splitArrayElementsIntoProperties: (
        texts: Texts,
        delimiter: string,
        unwanted: Text = null,
      ) => {
        const pairs = (texts ?? []).map((text) => split(deleteAny(text, unwanted), delimiter));
        const entries = pairs.flatMap((pair) =>
          pair ? [[pair[0]!.trim(), pair[1]!.trim()] as const] : [],
        );
        return texts?.length ? mapOf('java.util.Properties', entries) : null;
      },
      tokenizeToStringArray: tokenize,
      delimitedListToStringArray: delimited,
      commaDelimitedListToStringArray: (text: Text) => delimited(text, ','),
      commaDelimitedListToSet: (text: Text) => new Set(delimited(text, ',')),
      collectionToDelimitedString: joined,
      collectionToCommaDelimitedString: joined,
      arrayToDelimitedString: joined,
      arrayToCommaDelimitedString: joined,
      truncate: (given: Value, limit = 100) => {
        const text = textOf(given);
        return text.length > limit ? `${text.slice(0, limit)} (truncated)...` : text;
      },
    }),
  },
  [`${UTIL}PatternMatchUtils`]: hostStatics({
    simpleMatch,
    simpleMatchIgnoreCase: (patterns: Text | Texts, text: Text) =>
      [patterns].flat().some((pattern) => simpleMatch(lower(pattern), lower(text))),
  }),
};
