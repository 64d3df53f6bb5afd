import { construct } from '../../../container/io/jdk';
import type { Value } from '../../../reflect/members';
import { isA } from '../../../reflect/values';
import { JArray } from '../../values/array';
import { type Adapters, statics } from '../../values/bind';
import { callJava, stringOf } from '../../values/objects';
import { UTIL } from '../tables';

function bytesOf(source: Value): JArray {
  if (source instanceof JArray) return source as JArray;
  if (source == null) return JArray.of('byte', []);
  if (isA(source, 'java.io.ByteArrayOutputStream'))
    return callJava(source, 'toByteArray') as JArray;
  const stream = isA(source, 'java.io.File')
    ? construct('java.io.FileInputStream', 'File', source)
    : source;
  return callJava(stream, 'readAllBytes') as JArray;
}

function textOf(source: Value): string {
  if (source == null || typeof source === 'string') return source ?? '';
  let text = '';
  for (let code; (code = callJava(source, 'read') as number) >= 0;)
    text += String.fromCharCode(code);
  return text;
}

/** Returns how much it wrote. */
function copy(source: Value, sink: Value): number {
  const content = isA(sink, 'java.io.Writer') ? textOf(source) : bytesOf(source);
  callJava(sink, 'write', content);
  callJava(sink, 'flush');
  return typeof content === 'string' ? content.length : content.items.length;
}

/** FileCopyUtils closes what it is given, and StreamUtils does not. */
const closing =
  (read: (source: Value, sink: Value) => unknown) =>
  (source: Value, sink: Value = null) => {
    try {
      return read(source, sink);
    } finally {
      for (const each of [source, sink])
        if (isA(each, 'java.io.Closeable')) callJava(each, 'close');
    }
  };

export const adapters: Adapters = {
  [`${UTIL}StreamUtils`]: statics({
    copyToByteArray: bytesOf,
    copyToString: (source: Value, charset: Value) =>
      stringOf(construct('java.lang.String', 'byte[],Charset', bytesOf(source), charset)),
    copy: (source: Value, second: Value, sink?: Value) =>
      sink ? copy(callJava(source, 'getBytes', second), sink) : copy(source, second),
    drain: (source: Value) => bytesOf(source).items.length,
    emptyInput: () => construct('java.io.ByteArrayInputStream', 'byte[]', []),
  }),
  [`${UTIL}FileCopyUtils`]: statics({
    copyToByteArray: closing(bytesOf),
    copyToString: closing(textOf),
    copy: closing(copy),
  }),
};
