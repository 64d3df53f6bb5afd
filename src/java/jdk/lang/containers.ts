import { callStatic } from '../../../container/io/jdk';
import type { Value } from '../../../reflect/members';
import { collectionOf } from '../../../reflect/values';
import { callJava } from '../../values/objects';

// Streams and optionals, made through their public API.

export function streamOf(items: readonly Value[]): Value {
  return callJava(collectionOf('java.util.ArrayList', items), 'stream');
}

export function intStreamOf(items: readonly number[]): Value {
  return callStatic('java.util.Arrays', 'stream(int[])', items);
}

export function optionalOf(value: Value): Value {
  return callStatic('java.util.Optional', 'ofNullable(Object)', value);
}
