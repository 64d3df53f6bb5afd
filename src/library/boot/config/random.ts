import { parseNumber } from '../../../container/convert/numbers';
import { PropertySource } from '../../../container/env/property-sources';
import { IllegalStateException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { primitive } from '../../../reflect/primitives';
import { runtime } from '../../../reflect/runtime';

/** `random.int`, `random.long(1,9)`, `random.uuid` and `random.value`. Every run draws the same. */
export class RandomValuePropertySource extends PropertySource {
  static override readonly javaName: string =
    'org.springframework.boot.env.RandomValuePropertySource';
  private state = 0x5eedn;

  constructor(name = 'random') {
    super(name);
  }

  getProperty(key: string): Value {
    if (!key.startsWith('random.')) return null;
    const kind = key.slice('random.'.length);
    const [, width, range] = /^(int|long)(?:.(.*).)?$/.exec(kind) ?? [];
    if (width) {
      const type = width === 'int' ? 'int' : 'long';
      const drawn = range ? this.within(range, type) : this.next();
      const host = type === 'int' ? Number(BigInt.asIntN(32, drawn)) : BigInt.asIntN(64, drawn);
      return runtime().fromHost(host, primitive(type));
    }
    const hex = [this.next(), this.next()].map((n) => n.toString(16).padStart(16, '0')).join('');
    if (kind !== 'uuid') return hex;
    return hex.replace(/^(.{8})(.{4}).(.{3}).(.{3})/, '$1-$2-4$3-a$4-');
  }

  private within(range: string, type: 'int' | 'long'): bigint {
    const [first = 0n, second] = range
      .split(',')
      .map((bound) => BigInt(runtime().show(parseNumber(bound, primitive(type)))));
    const [low, high] = second === undefined ? [0n, first] : [first, second];
    if (low < high) return low + (this.next() % (high - low));
    throw new IllegalStateException(
      second === undefined
        ? 'Bound must be positive.'
        : 'Lower bound must be less than upper bound.',
    );
  }

  private next(): bigint {
    this.state = BigInt.asUintN(64, this.state * 0x2545f4914f6cdd1dn + 0x9e3779b97f4a7c15n);
    return this.state ^ (this.state >> 29n);
  }
}
