import { IllegalStateException } from '../../reflect/exceptions';

const VARIABLE = /\{([^/{}:]+)(?::((?:[^{}]|\{[^{}]*\})+))?\}/g;

/** Ant patterns: `?` is a character, `*` part of a segment, `**` any segments, `{name}` a variable. */
export class AntPathMatcher {
  static readonly javaName: string = 'org.springframework.util.AntPathMatcher';
  caseSensitive = true;
  trimTokens = false;

  constructor(public pathSeparator = '/') {}

  isPattern(path: string | null): boolean {
    if (path === null) return false;
    return /[*?]/.test(path) || (path.includes('{') && path.lastIndexOf('}') > path.indexOf('{'));
  }

  match(pattern: string, path: string | null): boolean {
    const separator = this.pathSeparator;
    if (path === null || path.startsWith(separator) !== pattern.startsWith(separator)) return false;
    const wanted = this.split(pattern);
    const given = this.split(path);
    if (path.endsWith(separator) && wanted.at(-1) === '*' && given.length === wanted.length - 1) {
      given.push('');
      return !wanted.includes('**') && this.matchSegments(wanted, given);
    }
    const sameEnd =
      wanted.at(-1) === '**' || pattern.endsWith(separator) === path.endsWith(separator);
    return sameEnd && this.matchSegments(wanted, given);
  }

  /** Whether something that starts with `path` could match. */
  matchStart(pattern: string, path: string): boolean {
    if (path.startsWith(this.pathSeparator) !== pattern.startsWith(this.pathSeparator))
      return false;
    const wanted = this.split(pattern);
    const open = wanted.indexOf('**');
    const given = this.split(path).slice(0, open < 0 ? undefined : open);
    return this.matchSegments(wanted.slice(0, given.length), given);
  }

  extractPathWithinPattern(pattern: string, path: string): string {
    const first = this.split(pattern).findIndex((segment) => /[*?]/.test(segment));
    return first < 0 ? '' : this.split(path).slice(first).join(this.pathSeparator);
  }

  extractUriTemplateVariables(pattern: string, path: string): Map<string, string> {
    if (!this.match(pattern, path)) {
      throw new IllegalStateException(`Pattern "${pattern}" is not a match for "${path}"`);
    }
    const variables = new Map<string, string>();
    this.matchSegments(this.split(pattern), this.split(path), variables);
    return variables;
  }

  private split(path: string): string[] {
    const segments = path.split(this.pathSeparator);
    return (this.trimTokens ? segments.map((each) => each.trim()) : segments).filter(Boolean);
  }

  private matchSegments(wanted: string[], given: string[], variables?: Map<string, string>) {
    return wildcardMatch(wanted, given, '**', (pattern, segment) =>
      this.matchSegment(pattern, segment, variables),
    );
  }

  private matchSegment(pattern: string, segment: string, variables?: Map<string, string>): boolean {
    const fold = (text: string) => (this.caseSensitive ? text : text.toLowerCase());
    const glob = fold(pattern.replace(VARIABLE, '*'));
    const sameCharacter = (wanted: string, given: string) => wanted === '?' || wanted === given;
    if (!wildcardMatch(glob, fold(segment), '*', sameCharacter)) return false;
    const declared = [...pattern.matchAll(VARIABLE)];
    if (!declared.some(([, , constraint]) => variables ?? constraint)) return true;
    const found = new RegExp(expressionFor(pattern), this.caseSensitive ? 's' : 'si').exec(segment);
    if (found) declared.forEach(([, name], index) => variables?.set(name!, found[index + 1]!));
    return found !== null;
  }
}

function expressionFor(pattern: string): string {
  const literal = (text: string) =>
    text
      .replace(/[\\^$.|+()[\]{}]/g, '\\$&')
      .replaceAll('?', '.')
      .replace(/\*+/g, '.*');
  // Splitting on the two groups gives text, name, constraint, text, and so on.
  const parts = pattern.split(VARIABLE).map((part: string | undefined, index) => {
    if (index % 3 === 0) return literal(part!);
    return index % 3 === 2 ? `(${part ?? '.*'})` : '';
  });
  return `^${parts.join('')}$`;
}

/** Goes back only to the latest star, so the work is at most the product of the two lengths. */
function wildcardMatch(
  pattern: ArrayLike<string>,
  items: ArrayLike<string>,
  star: string,
  same: (wanted: string, given: string) => boolean,
): boolean {
  let next = 0;
  let afterStar = -1;
  let resumeAt = 0;
  for (let item = 0; item < items.length;) {
    if (pattern[next] === star) {
      afterStar = ++next;
      resumeAt = item;
    } else if (next < pattern.length && same(pattern[next]!, items[item]!)) {
      next++;
      item++;
    } else if (afterStar >= 0) {
      next = afterStar;
      item = ++resumeAt;
    } else {
      return false;
    }
  }
  while (pattern[next] === star) next++;
  return next === pattern.length;
}
