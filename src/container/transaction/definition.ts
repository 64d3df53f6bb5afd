import { IllegalArgumentException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { runtime } from '../../reflect/runtime';
import { stringHash } from '../../reflect/string-hash';
import { isA } from '../../reflect/values';
import { TX } from './errors';

/** A propagation's number is its index. */
export const PROPAGATIONS = [
  'REQUIRED',
  'SUPPORTS',
  'MANDATORY',
  'REQUIRES_NEW',
  'NOT_SUPPORTED',
  'NEVER',
  'NESTED',
] as const;

export type Propagation = (typeof PROPAGATIONS)[number];

/** For a timeout or an isolation level: whatever the manager does unasked. */
export const DEFAULT = -1;

export const ISOLATIONS: ReadonlyMap<string, number> = new Map([
  ['DEFAULT', DEFAULT],
  ['READ_UNCOMMITTED', 1],
  ['READ_COMMITTED', 2],
  ['REPEATABLE_READ', 4],
  ['SERIALIZABLE', 8],
]);

export interface TransactionDefinition {
  getPropagationBehavior(): number;
  getIsolationLevel(): number;
  getTimeout(): number;
  isReadOnly(): boolean;
  getName(): string | null;
}

export function propagationOf(definition: TransactionDefinition): Propagation {
  return PROPAGATIONS[definition.getPropagationBehavior()] ?? 'REQUIRED';
}

export function isolationName(level: number): string | undefined {
  const found = [...ISOLATIONS].find(([, value]) => value === level);
  return found && `ISOLATION_${found[0]}`;
}

export class DefaultTransactionDefinition implements TransactionDefinition {
  static readonly javaName: string = `${TX}support.DefaultTransactionDefinition`;
  private propagation = 0;
  private isolation = DEFAULT;
  private timeout = DEFAULT;
  private readOnly = false;
  private name: string | null = null;

  /** From a propagation, or as a copy. */
  constructor(from?: number | TransactionDefinition) {
    if (typeof from === 'number') this.propagation = from;
    else if (from) {
      this.propagation = from.getPropagationBehavior();
      this.isolation = from.getIsolationLevel();
      this.timeout = from.getTimeout();
      this.readOnly = from.isReadOnly();
      this.name = from.getName();
    }
  }

  getPropagationBehavior(): number {
    return this.propagation;
  }

  setPropagationBehavior(propagation: number): void {
    if (!PROPAGATIONS[propagation])
      throw new IllegalArgumentException('Only values of propagation constants allowed');
    this.propagation = propagation;
  }

  setPropagationBehaviorName(name: string): void {
    const index = PROPAGATIONS.findIndex((each) => `PROPAGATION_${each}` === name);
    if (index < 0)
      throw new IllegalArgumentException('Only propagation behavior constants allowed');
    this.propagation = index;
  }

  getIsolationLevel(): number {
    return this.isolation;
  }

  setIsolationLevel(level: number): void {
    if (!isolationName(level))
      throw new IllegalArgumentException('Only values of isolation constants allowed');
    this.isolation = level;
  }

  setIsolationLevelName(name: string): void {
    const level = [...ISOLATIONS.values()].find((each) => isolationName(each) === name);
    if (level === undefined) throw new IllegalArgumentException('Only isolation constants allowed');
    this.isolation = level;
  }

  getTimeout(): number {
    return this.timeout;
  }

  setTimeout(seconds: number): void {
    if (seconds < DEFAULT)
      throw new IllegalArgumentException(
        'Timeout must be a non-negative integer or TIMEOUT_DEFAULT',
      );
    this.timeout = seconds;
  }

  isReadOnly(): boolean {
    return this.readOnly;
  }

  setReadOnly(readOnly: boolean): void {
    this.readOnly = readOnly;
  }

  getName(): string | null {
    return this.name;
  }

  setName(name: string | null): void {
    this.name = name;
  }

  equals(other: Value): boolean {
    return isA(other, `${TX}TransactionDefinition`) && runtime().show(other) === this.toString();
  }

  hashCode(): number {
    return stringHash(this.toString());
  }

  toString(): string {
    const words = [`PROPAGATION_${PROPAGATIONS[this.propagation]}`, isolationName(this.isolation)];
    if (this.timeout !== DEFAULT) words.push(`timeout_${this.timeout}`);
    if (this.readOnly) words.push('readOnly');
    return words.join(',');
  }
}
