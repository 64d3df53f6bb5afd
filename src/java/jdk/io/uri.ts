import { IllegalArgumentException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { type Adapters, methods, statics } from '../../values/bind';
import { hashOf } from '../../values/objects';
import { required } from '../lang/arguments';
import { URISyntaxException } from '../lang/exceptions';
import { compareText } from '../lang/strings';
import {
  normalizedPath,
  parseUri,
  percentEncoded,
  quote,
  resolvedPath,
  splitAuthority,
  unquote,
  type UriParts,
  uriText,
} from './uri-syntax';

type Text = string | null;

const HOST = /^(\[[\da-f:.]+\]|(\d+\.){3}\d+|[a-z\d-]+|([a-z\d-]+\.)+[a-z][a-z\d-]*\.?)$/i;

export class URI {
  static readonly javaName: string = 'java.net.URI';
  readonly parts: UriParts;

  constructor(private readonly text: string) {
    this.parts = parseUri(required(text));
  }

  static create(text: string): URI {
    try {
      return new URI(text);
    } catch (error) {
      if (!(error instanceof URISyntaxException)) throw error;
      throw new IllegalArgumentException(error.getMessage(), error);
    }
  }

  /** Undefined if the authority is not a host and a port, as when its name has an underscore. */
  server(): ReturnType<typeof splitAuthority> | undefined {
    const server = splitAuthority(this.parts.authority ?? '');
    return HOST.test(server.host) && /^\d*$/.test(server.port) ? server : undefined;
  }

  getScheme(): Text {
    return this.parts.scheme ?? null;
  }

  isAbsolute(): boolean {
    return this.parts.scheme !== undefined;
  }

  isOpaque(): boolean {
    return this.parts.opaque !== undefined;
  }

  getRawSchemeSpecificPart(): string {
    return this.text.slice(this.isAbsolute() ? this.text.indexOf(':') + 1 : 0).split('#')[0]!;
  }

  getSchemeSpecificPart(): string {
    return unquote(this.getRawSchemeSpecificPart());
  }

  getHost(): Text {
    return this.server()?.host ?? null;
  }

  getPort(): number {
    return Number(this.server()?.port || -1);
  }

  getPath(): Text {
    return this.parts.path === undefined ? null : unquote(this.parts.path);
  }

  normalize(): URI {
    const { path = '' } = this.parts;
    return normalizedPath(path) === path
      ? this
      : new URI(uriText({ ...this.parts, path: normalizedPath(path) }));
  }

  resolve(given: string | URI): URI {
    const other = typeof given === 'string' ? URI.create(given) : required(given);
    if (this.isOpaque() || other.isAbsolute()) return other;
    const { scheme, authority, path = '' } = this.parts;
    const child = other.parts;
    if (other.text.startsWith('#'))
      return new URI(uriText({ ...this.parts, fragment: child.fragment }));
    if (child.authority !== undefined) return new URI(uriText({ ...child, scheme }));
    return new URI(
      uriText({
        ...child,
        scheme,
        authority,
        path: resolvedPath(authority && !path ? '/' : path, child.path!),
      }),
    );
  }

  relativize(other: URI): URI {
    const [base, { scheme, authority, path, query, fragment }] = [
      this.normalize().parts,
      other.normalize().parts,
    ];
    if (
      base.path === undefined ||
      path === undefined ||
      scheme !== base.scheme ||
      authority !== base.authority
    )
      return other;
    const folder = base.path === path ? path : base.path.replace(/\/?$/, '/');
    return path.startsWith(folder)
      ? new URI(uriText({ path: path.slice(folder.length), query, fragment }))
      : other;
  }

  toASCIIString(): string {
    return this.text
      .normalize()
      .replace(/\P{ASCII}+/gu, (run) => percentEncoded(new TextEncoder().encode(run)));
  }

  compareTo(other: URI): number {
    return compareText(this.comparable(), required(other).comparable());
  }

  equals(other: Value): boolean {
    return other instanceof URI && other.comparable() === this.comparable();
  }

  hashCode(): number {
    return hashOf(this.comparable());
  }

  toString(): string {
    return this.text;
  }

  private comparable(): string {
    const { scheme, authority } = this.parts;
    const host = this.getHost() ?? '';
    return uriText({
      ...this.parts,
      scheme: scheme?.toLowerCase(),
      authority: authority?.replace(host, host.toLowerCase()),
    });
  }
}

function fromParts(scheme: Text, authority: Text, path: Text, query: Text, fragment: Text): URI {
  const quoted = (text: Text, component: Parameters<typeof quote>[1]) =>
    text === null ? undefined : quote(text, component);
  const text = uriText({
    scheme: scheme ?? undefined,
    authority: quoted(authority, 'authority'),
    path: quoted(path, 'path'),
    query: quoted(query, 'query'),
    fragment: quoted(fragment, 'query'),
  });
  if (scheme !== null && path && !path.startsWith('/'))
    throw new URISyntaxException(text, 'Relative path in absolute URI');
  return new URI(text);
}

const RAW: Record<string, (uri: URI) => string | undefined> = {
  Authority: ({ parts }) => parts.authority,
  UserInfo: (uri) => uri.server()?.userInfo,
  Path: ({ parts }) => parts.path,
  Query: ({ parts }) => parts.query,
  Fragment: ({ parts }) => parts.fragment,
};

const strings = (count: number) =>
  Array.from({ length: count }, () => 'java.lang.String').join(',');

export const adapters: Adapters = {
  'java.net.URI': {
    ...statics({
      [`<init>(${strings(3)})`]: (scheme: Text, rest: string, fragment: Text) =>
        new URI(
          uriText({
            scheme: scheme ?? undefined,
            opaque: quote(rest, 'query'),
            fragment: fragment === null ? undefined : quote(fragment, 'query'),
          }),
        ),
      [`<init>(${strings(4)})`]: (scheme: Text, host: Text, path: Text, fragment: Text) =>
        fromParts(scheme, host, path, null, fragment),
      [`<init>(${strings(5)})`]: fromParts,
      [`<init>(${strings(3)},int,${strings(3)})`]: (
        scheme: Text,
        user: Text,
        host: Text,
        port: number,
        ...rest: [Text, Text, Text]
      ) =>
        fromParts(
          scheme,
          host && (user === null ? '' : `${user}@`) + host + (port < 0 ? '' : `:${port}`),
          ...rest,
        ),
    }),
    ...methods<URI>(
      Object.fromEntries(
        Object.entries(RAW).flatMap(([name, raw]) => [
          [`getRaw${name}`, raw],
          [`get${name}`, (uri: URI) => raw(uri) && unquote(raw(uri)!)],
        ]),
      ),
    ),
  },
};
