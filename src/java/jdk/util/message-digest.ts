import { md5, sha1 } from '@noble/hashes/legacy.js';
import { sha224, sha256, sha384, sha512 } from '@noble/hashes/sha2.js';
import type { Value } from '../../../reflect/members';
import { type Adapters, statics } from '../../values/bind';
import { JByte } from '../../values/boxes';
import { JArray } from '../../values/array';
import { callJava, exception, unsupported } from '../../values/objects';
import { ByteBuffer } from '../io/byte-buffer';
import { byteArray, type Bytes, required, unsignedBytes } from '../lang/arguments';
import { HexFormat } from './hex-format';

type Hash = ((input: Uint8Array) => Uint8Array) & { readonly outputLen: number };

const HASHES = new Map<string, Hash>([
  ['MD5', md5],
  ['SHA', sha1],
  ['SHA1', sha1],
  ['SHA224', sha224],
  ['SHA256', sha256],
  ['SHA384', sha384],
  ['SHA512', sha512],
]);

export class MessageDigest {
  static readonly javaName: string = 'java.security.MessageDigest';
  private input: number[][] = [];

  constructor(
    readonly algorithm: string,
    private readonly hash: Hash,
  ) {}

  static getInstance(algorithm: string): MessageDigest {
    const name = required(algorithm, 'null algorithm name').toUpperCase();
    const hash = HASHES.get(name.replace(/^SHA-(?=\d)/, 'SHA'));
    if (hash) return new MessageDigest(algorithm, hash);
    if (/^(MD2$|SHA3-|SHA-?512\/)/.test(name)) throw unsupported(`the ${algorithm} digest`);
    throw exception(
      'java.security.NoSuchAlgorithmException',
      `${algorithm} MessageDigest not available`,
    );
  }

  static isEqual(a: Bytes | null, b: Bytes | null): boolean {
    return a && b ? unsignedBytes(a).join() === unsignedBytes(b).join() : a === b;
  }

  getDigestLength(): number {
    return this.hash.outputLen;
  }

  update(data: Bytes | JByte | ByteBuffer, offset?: number, count?: number): void {
    if (data instanceof JByte) this.input.push([data.value]);
    else if (data instanceof ByteBuffer) this.input.push(data.drain());
    else this.input.push(unsignedBytes(data, offset, count));
  }

  digest(last?: Bytes, offset?: number): Bytes {
    if (offset !== undefined) throw unsupported('a digest into a given array');
    if (last !== undefined) this.update(last);
    const result = this.hash(Uint8Array.from(this.input.flat()));
    this.reset();
    return byteArray(result);
  }

  reset(): void {
    this.input = [];
  }
}

function md5Of(source: Value): Bytes {
  const bytes = source instanceof JArray ? source : callJava(source, 'readAllBytes');
  return new MessageDigest('MD5', md5).digest(bytes as Bytes);
}

const md5Hex = (source: Value) => new HexFormat().formatHex(md5Of(source));

export const adapters: Adapters = {
  'org.springframework.util.DigestUtils': statics({
    md5Digest: md5Of,
    md5DigestAsHex: md5Hex,
    appendMd5DigestAsHex: (source: Value, builder: Value) =>
      callJava(builder, 'append', md5Hex(source)),
  }),
};
