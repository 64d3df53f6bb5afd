import { hasUrlProtocol } from '../../../container/io/paths';
import { IllegalArgumentException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { EngineLimit } from '../../../trace/limit';
import { tracer } from '../../../trace/tracer';
import { type Adapters, methods, statics } from '../../values/bind';
import { exception, hashOf } from '../../values/objects';
import { refusingNull } from '../lang/arguments';
import { trim } from '../lang/strings';
import { codecOf } from '../text/charset';
import { FileInputStream } from './file';
import { BufferedInputStream } from './input-streams';
import { URI } from './uri';
import {
  COMPONENTS,
  escapedBytes,
  percentEncoded,
  resolvedPath,
  splitAuthority,
  unquote,
  type UriParts,
  uriText,
} from './uri-syntax';

const DEFAULT_PORTS = new Map(Object.entries({ http: 80, https: 443, ftp: 21 }));

const malformed = (message: string | null) => exception('java.net.MalformedURLException', message);

/** Only a name: nothing here opens a connection or looks up a host. */
export class URL {
  static readonly javaName: string = 'java.net.URL';
  readonly protocol: string;
  readonly host: string;
  readonly port: number;
  readonly userInfo: string | undefined;
  readonly authority: string | undefined;
  readonly path: string;
  readonly query: string | undefined;
  readonly ref: string | undefined;

  constructor(readonly parts: UriParts) {
    this.protocol = parts.scheme!;
    if (!hasUrlProtocol(`${this.protocol}:`)) throw malformed(`unknown protocol: ${this.protocol}`);
    const { userInfo, host, port } = splitAuthority(parts.authority ?? '');
    const stray = port.search(/\D/);
    if (stray >= 0)
      throw malformed(
        stray === 0 && port.length === 1
          ? `For input string: "${port}"`
          : `Error at index ${stray} in: "${port}"`,
      );
    [this.userInfo, this.host, this.port] = [userInfo, host, Number(port || -1)];
    [this.authority, this.path, this.query, this.ref] = [
      parts.authority,
      parts.path ?? '',
      parts.query,
      parts.fragment,
    ];
  }

  getFile(): string {
    return uriText({ path: this.path, query: this.query });
  }

  getDefaultPort(): number {
    return DEFAULT_PORTS.get(this.protocol) ?? -1;
  }

  toURI(): URI {
    return new URI(this.toString());
  }

  openStream(): BufferedInputStream {
    if (this.protocol !== 'file') this.openConnection();
    return new BufferedInputStream(new FileInputStream(unquote(this.path)));
  }

  openConnection(): never {
    throw new EngineLimit(`Beanscope opens no connection: ${this.toString()}`, tracer().position);
  }

  sameFile(other: URL): boolean {
    return other.location() === this.location();
  }

  equals(other: Value): boolean {
    return other instanceof URL && this.sameFile(other) && other.ref === this.ref;
  }

  hashCode(): number {
    return hashOf(this.location());
  }

  toExternalForm(): string {
    return this.toString();
  }

  toString(): string {
    return uriText({ ...this.parts, authority: this.authority || undefined });
  }

  private location(): string {
    return `${this.protocol}://${this.host.toLowerCase()}:${this.port < 0 ? this.getDefaultPort() : this.port}${this.getFile()}`;
  }
}

function parse(text: string | null, base: URL | null = null): URL {
  if (text === null) throw malformed('Cannot invoke "String.length()" because "spec" is null');
  const [, scheme, , authority, path = '', query, fragment] = COMPONENTS.exec(trim(text))!;
  if (scheme && /^[a-z][a-z\d+.-]*$/i.test(scheme))
    return new URL({ scheme: scheme.toLowerCase(), authority, path, query, fragment });
  if (!base) throw malformed(`no protocol: ${text}`);
  if (authority !== undefined)
    return new URL({ scheme: base.protocol, authority, path, query, fragment });
  if (path === '' && query === undefined) return new URL({ ...base.parts, fragment });
  return new URL({ ...base.parts, path: resolvedPath(base.path || '/', path), query, fragment });
}

function fromParts(protocol: string, host: string | null, port: number, file: string): URL {
  const [, path, query, fragment] = /^([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/s.exec(file)!;
  return new URL({
    scheme: protocol.toLowerCase(),
    authority: (host ?? '') + (port < 0 ? '' : `:${port}`),
    path,
    query,
    fragment,
  });
}

function decodeForm(text: string, charset?: Value): string {
  const bad = /%(?![\da-f]{2})(.{0,2})/is.exec(text)?.[1];
  if (bad !== undefined) {
    const problem =
      bad.length < 2
        ? 'Incomplete trailing escape (%) pattern'
        : `Illegal hex characters in escape (%) pattern - Error at index ${bad.search(/[^\da-f]/i)} in: "${bad}"`;
    throw new IllegalArgumentException(`URLDecoder: ${problem}`);
  }
  return text
    .replaceAll('+', ' ')
    .replace(/(%..)+/g, (run) => codecOf(charset).toText(escapedBytes(run)));
}

export const adapters: Adapters = {
  'java.net.URL': statics({
    '<init>(java.lang.String)': parse,
    '<init>(java.net.URL,java.lang.String)': (base: URL | null, text: string) => parse(text, base),
    '<init>(java.lang.String,java.lang.String,java.lang.String)': (
      protocol: string,
      host: string,
      file: string,
    ) => fromParts(protocol, host, -1, file),
    '<init>': fromParts,
  }),
  'java.net.URI': methods<URI>({
    toURL(uri) {
      if (!uri.isAbsolute()) throw new IllegalArgumentException('URI is not absolute');
      return parse(uri.toString());
    },
  }),
  'java.net.URLEncoder': refusingNull(
    statics({
      encode: (text: string, charset?: Value) =>
        text
          .replace(/[^\w.* -]+/g, (run) => percentEncoded(codecOf(charset).toBytes(run)))
          .replaceAll(' ', '+'),
    }),
  ),
  'java.net.URLDecoder': refusingNull(statics({ decode: decodeForm })),
};
