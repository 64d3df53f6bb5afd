import { URISyntaxException } from '../lang/exceptions';

/** A URI's components, still percent-encoded. An opaque URI such as `mailto:a@b` has no path. */
export interface UriParts {
  readonly scheme?: string | undefined;
  readonly opaque?: string | undefined;
  readonly authority?: string | undefined;
  readonly path?: string | undefined;
  readonly query?: string | undefined;
  readonly fragment?: string | undefined;
}

export const COMPONENTS =
  /^(?:([^:/?#]*):)?((?:\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?)(?:#(.*))?$/ds;

const UNRESERVED = "\\w\\-!.~'()*";
const OTHER = '\\u00a1-\\uffff';
const ILLEGAL = {
  authority: new RegExp(`[^${UNRESERVED}${OTHER}%$,;:@&=+[\\]]`, 'g'),
  path: new RegExp(`[^${UNRESERVED}${OTHER}%$,;:@&=+/]`, 'g'),
  query: new RegExp(`[^${UNRESERVED}${OTHER}%$,;:@&=+/?[\\]]`, 'g'),
};

export function percentEncoded(bytes: Iterable<number>): string {
  return [...bytes].map((byte) => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`).join('');
}

export function quote(text: string, component: keyof typeof ILLEGAL): string {
  return text
    .replace(component === 'path' ? /%/g : /%(?![\da-f]{2})/gi, '%25')
    .replace(ILLEGAL[component], (char) => percentEncoded(new TextEncoder().encode(char)));
}

export function escapedBytes(escapes: string): number[] {
  return escapes
    .split('%')
    .slice(1)
    .map((hex) => parseInt(hex, 16));
}

export function unquote(text: string): string {
  return text.replace(/(%[\da-f]{2})+/gi, (run) =>
    new TextDecoder().decode(Uint8Array.from(escapedBytes(run))),
  );
}

export function parseUri(text: string): UriParts {
  const match = COMPONENTS.exec(text)!;
  const [, scheme, rest = '', authority, path, query, fragment] = match;
  const refuse = (reason: string, index: number) => new URISyntaxException(text, reason, index);
  const check = (group: number, name: string, illegal: RegExp) => {
    const [part, [start] = [0]] = [match[group] ?? '', match.indices![group]];
    const at = part.search(new RegExp(`${illegal.source}|%(?![\\da-fA-F]{2})`));
    if (at < 0) return;
    if (part[at] === '%' && name !== 'scheme name')
      throw refuse('Malformed escape pair', start + at);
    throw refuse(`Illegal character in ${name}`, start + (name === 'authority' ? 0 : at));
  };
  if (scheme === '') throw refuse('Expected scheme name', 0);
  check(1, 'scheme name', /^[^a-zA-Z]|[^a-zA-Z\d+.-]/);
  if (scheme !== undefined && rest === '')
    throw refuse('Expected scheme-specific part', scheme.length + 1);
  const isOpaque = scheme !== undefined && !rest.startsWith('/');
  if (isOpaque) check(2, 'opaque part', ILLEGAL.query);
  else {
    if (rest === '//' && fragment === undefined) throw refuse('Expected authority', text.length);
    check(3, 'authority', ILLEGAL.authority);
    check(4, 'path', ILLEGAL.path);
    check(5, 'query', ILLEGAL.query);
  }
  check(6, 'fragment', ILLEGAL.query);
  return isOpaque
    ? { scheme, opaque: rest, fragment }
    : { scheme, authority: authority || undefined, path, query, fragment };
}

const marked = (before: string, part: string | undefined, after = '') =>
  part === undefined ? '' : before + part + after;

export function uriText({
  scheme,
  opaque,
  authority,
  path = '',
  query,
  fragment,
}: UriParts): string {
  return (
    marked('', scheme, ':') +
    (opaque ?? marked('//', authority) + path + marked('?', query)) +
    marked('#', fragment)
  );
}

export function splitAuthority(authority: string): {
  userInfo: string | undefined;
  host: string;
  port: string;
} {
  const [, userInfo, host = '', port = ''] = /^(?:(.*)@)?(\[.*\]|[^:]*):?(.*)$/s.exec(authority)!;
  return { userInfo, host, port };
}

/** Without `.`, `..` and doubled slashes. */
export function normalizedPath(path: string): string {
  const kept: string[] = [];
  for (const segment of path.split('/')) {
    if (segment === '..' && kept.length > 0 && kept.at(-1) !== '..') kept.pop();
    else if (segment !== '.' && segment !== '') kept.push(segment);
  }
  const isFolder =
    /\/\.{0,2}$/.test(path) && kept.length > 0 && (kept.at(-1) !== '..' || path.endsWith('/'));
  return (path.startsWith('/') ? '/' : '') + kept.join('/') + (isFolder ? '/' : '');
}

export function resolvedPath(base: string, child: string): string {
  return child.startsWith('/')
    ? child
    : normalizedPath(base.slice(0, base.lastIndexOf('/') + 1) + child);
}
