import type { Value } from '../../reflect/members';
import { runtime } from '../../reflect/runtime';
import { callStatic } from '../io/jdk';
import { EXPRESSION } from './errors';

export class SpelParserConfiguration {
  static readonly javaName: string = `${EXPRESSION}spel.SpelParserConfiguration`;
  private readonly mode: Value;
  readonly autoGrowNullReferences: boolean;
  readonly autoGrowCollections: boolean;
  readonly maximumAutoGrowSize: number;
  readonly maximumExpressionLength: number;
  readonly maximumOperations: number;
  readonly maximumBigPowerBits: number;

  /** Java's constructors take the flags and the limits in this order, and leave out the later ones. */
  constructor(...args: unknown[]) {
    const flags = args.filter((arg) => typeof arg === 'boolean');
    const limits = args.filter((arg) => typeof arg === 'number');
    const operations = Number(runtime().systemProperties.get('spring.expression.maxOperations'));
    this.mode = typeof args[0] === 'object' ? args[0] : null;
    this.autoGrowNullReferences = flags[0] ?? false;
    this.autoGrowCollections = flags[1] ?? false;
    this.maximumAutoGrowSize = limits[0] ?? 2 ** 31 - 1;
    this.maximumExpressionLength = limits[1] ?? 10_000;
    this.maximumOperations = limits[2] ?? (operations || 10_000);
    this.maximumBigPowerBits = limits[3] ?? 1_000_000;
  }

  /** Only for whoever asks. A compiled expression gives the same values, so none is compiled. */
  getCompilerMode(): Value {
    return this.mode ?? callStatic(`${EXPRESSION}spel.SpelCompilerMode`, 'valueOf(String)', 'OFF');
  }
}
