import { IllegalArgumentException } from '../../../reflect/exceptions';
import { type Adapters, statics } from '../../values/bind';
import { unsupported } from '../../values/objects';
import { JArray } from '../../values/array';
import { byteArray, type Bytes, required, unsignedBytes } from '../lang/arguments';
import { ISO_8859_1 } from './charset';

type Variant = 'basic' | 'url' | 'mime';

const { codec } = ISO_8859_1;

function textOf(source: string | Bytes): string {
  if (typeof source === 'string') return source;
  if (required(source) instanceof JArray) return codec.toText(unsignedBytes(source));
  throw unsupported('Base64 on buffers');
}

export class Base64Encoder {
  static readonly javaName: string = 'java.util.Base64$Encoder';

  constructor(
    private readonly variant: Variant,
    private readonly pads = true,
  ) {}

  withoutPadding(): Base64Encoder {
    return new Base64Encoder(this.variant, false);
  }

  encodeToString(bytes: Bytes): string {
    const text = btoa(textOf(bytes)).replace(/=+$/, this.pads ? '$&' : '');
    if (this.variant === 'url') return text.replaceAll('+', '-').replaceAll('/', '_');
    return this.variant === 'mime' ? text.replace(/.{76}(?=.)/g, '$&\r\n') : text;
  }

  encode(bytes: Bytes): Bytes {
    return byteArray(codec.toBytes(this.encodeToString(bytes)));
  }
}

export class Base64Decoder {
  static readonly javaName: string = 'java.util.Base64$Decoder';

  constructor(private readonly variant: Variant) {}

  decode(source: string | Bytes): Bytes {
    const strays = this.variant === 'url' ? /[^\w=-]/g : /[^a-z\d+/=]/gi;
    const text = this.variant === 'mime' ? textOf(source).replace(strays, '') : textOf(source);
    const refuse = (message: string) => new IllegalArgumentException(message);
    if (text.length === 1)
      throw refuse('Input byte[] should at least have 2 bytes for base64 bytes');
    const body = text.split('=')[0]!;
    const stray = body.match(strays)?.[0];
    if (stray)
      throw refuse(
        `Illegal base64 character ${((codec.toBytes(stray)[0]! << 24) >> 24).toString(16)}`,
      );
    if (body.length % 4 === 1) throw refuse('Last unit does not have enough valid bits');
    const padded = body.padEnd(Math.ceil(body.length / 4) * 4, '=');
    if (text !== body && text !== padded) {
      throw refuse(
        padded !== body && text.startsWith(padded)
          ? `Input byte array has incorrect ending byte at ${padded.length}`
          : 'Input byte array has wrong 4-byte ending unit',
      );
    }
    return byteArray(codec.toBytes(atob(body.replaceAll('-', '+').replaceAll('_', '/'))));
  }
}

export const adapters: Adapters = {
  'java.util.Base64': statics({
    getEncoder: () => new Base64Encoder('basic'),
    getUrlEncoder: () => new Base64Encoder('url'),
    'getMimeEncoder()': () => new Base64Encoder('mime'),
    getDecoder: () => new Base64Decoder('basic'),
    getUrlDecoder: () => new Base64Decoder('url'),
    getMimeDecoder: () => new Base64Decoder('mime'),
  }),
};
