// A handout in a URL's fragment, which a browser sends to no server.
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate';
import { checkVersion, FORMAT_VERSION, type Unreadable } from '../state/format';
import { readHandout, writeHandout, type Handout } from '../state/handout';
import { LINK_MARK } from './link-mark';

export const LONGEST_FRAGMENT = 32_000;
const MOST_BYTES = 4_000_000;
/** Deflate expands at most about a thousandfold, so a slice overshoots the bound by a megabyte at worst. */
const SLICE = 1000;
/** What follows the data is ignored, since a mail may glue a full stop to a link. */
const SHAPE = /^(\d+)\.([\da-f]{8})\.([\w-]+)/;

export type LinkProblem = Unreadable | 'tooLarge';

export function fingerprint(text: string, length: number): string {
  return bytesToHex(sha256(strToU8(text))).slice(0, length);
}

/** Undefined if it is too large for a link. */
export function writeFragment(handout: Handout): string | undefined {
  const bytes = strToU8(writeHandout(handout));
  if (bytes.length > MOST_BYTES) return undefined;
  const data = btoa(strFromU8(deflateSync(bytes, { level: 9 }), true))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');
  const fragment = `${LINK_MARK}${FORMAT_VERSION}.${fingerprint(data, 8)}.${data}`;
  return fragment.length > LONGEST_FRAGMENT ? undefined : fragment;
}

export function readFragment(fragment: string): Handout | LinkProblem {
  const body = fragment.slice(LINK_MARK.length);
  // First, because a newer link may have another shape.
  const problem = checkVersion(Number.parseInt(body, 10));
  if (problem) return problem;
  const [, , checksum, data] = SHAPE.exec(body) ?? [];
  if (data === undefined || checksum !== fingerprint(data, 8)) return 'damaged';
  try {
    const json = expand(strToU8(atob(data.replaceAll('-', '+').replaceAll('_', '/')), true));
    return json === undefined ? 'tooLarge' : readHandout(json);
  } catch {
    return 'damaged';
  }
}

/** Undefined as soon as it passes the bound. */
function expand(packed: Uint8Array): string | undefined {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let text = '';
  let size = 0;
  const inflate = new Inflate((bytes, isLast) => {
    size += bytes.length;
    text += decoder.decode(bytes, { stream: !isLast });
  });
  for (let at = 0; at < packed.length; at += SLICE) {
    inflate.push(packed.subarray(at, at + SLICE), at + SLICE >= packed.length);
    if (size > MOST_BYTES) return undefined;
  }
  return text;
}
