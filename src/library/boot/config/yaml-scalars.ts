import type { Value } from '../../../reflect/members';
import { primitive } from '../../../reflect/primitives';
import { runtime } from '../../../reflect/runtime';

// Unquoted text as YAML 1.1 types it: `no` is false, `010` is 8, `1.10` is 1.1 and `1:30` is 90.
// Dates stay text, as they do in Boot.

const NULL = /^(?:~|null|Null|NULL|)$/;
const TRUE = /^(?:yes|Yes|YES|true|True|TRUE|on|On|ON)$/;
const FALSE = /^(?:no|No|NO|false|False|FALSE|off|Off|OFF)$/;
const INTEGER =
  /^[-+]?(?:0b_*[01][01_]*|0_*[0-7][0-7_]*|0|[1-9][\d_]*(?::[0-5]?\d)*|0x_*[\da-fA-F][\da-fA-F_]*)$/;
const FLOAT =
  /^[-+]?(?:\d[\d_]*\.[\d_]*(?:[eE][-+]?\d+)?|\d[\d_]*[eE][-+]?\d+|\.\d[\d_]*(?:[eE][-+]?\d+)?|\d[\d_]*(?::[0-5]?\d)+\.[\d_]*)$/;

export function plainScalar(text: string): Value {
  if (NULL.test(text)) return null;
  if (TRUE.test(text) || FALSE.test(text)) return TRUE.test(text);
  if (INTEGER.test(text)) return integerOf(text);
  const number = floatOf(text);
  return number === undefined ? text : runtime().fromHost(number, primitive('double'));
}

function integerOf(text: string): Value {
  const digits = text.replace(/[-+_]/g, '').replace(/^0(?=\d)/, '0o');
  const size = digits.split(':').reduce((sum, part) => sum * 60n + BigInt(part), 0n);
  const value = text.startsWith('-') ? -size : size;
  if (BigInt.asIntN(32, value) === value)
    return runtime().fromHost(Number(value), primitive('int'));
  const isLong = BigInt.asIntN(64, value) === value;
  return isLong ? runtime().fromHost(value, primitive('long')) : String(value);
}

function floatOf(text: string): number | undefined {
  const sign = text.startsWith('-') ? -1 : 1;
  if (/^[-+]?\.(?:inf|Inf|INF)$/.test(text)) return sign * Infinity;
  if (/^\.(?:nan|NaN|NAN)$/.test(text)) return NaN;
  if (!FLOAT.test(text)) return undefined;
  const parts = text.replace(/^[-+]|_/g, '').split(':');
  return sign * parts.reduce((sum, part) => sum * 60 + Number(part), 0);
}
