import { IllegalStateException, UnsupportedOperationException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import type { Adapters } from '../../values/bind';
import { methods } from '../../values/bind';
import type { Consumer, JIterator } from '../../values/functional';
import type { JEnumeration } from './contracts';
import { defaultsFrom, named } from './dispatch';
import { concurrentModification, noSuchElement, nonNull } from './errors';

export abstract class BaseIterator<T = Value> implements JIterator<T> {
  static readonly javaName: string = 'java.util.Iterator';

  abstract hasNext(): boolean;
  abstract next(): T;

  remove(): void {
    throw new UnsupportedOperationException('remove');
  }

  forEachRemaining(action: Consumer): void {
    nonNull(action);
    while (this.hasNext()) action.accept(this.next());
  }
}

export interface WalkOptions<S, T> {
  readonly className?: string;
  /** Makes the iterator fail fast. */
  readonly owner?: { readonly modCount: number } | null;
  readonly project?: (source: S) => T;
  readonly remove?: (source: S) => void;
}

/** Walks a JavaScript sequence one step ahead, as the JDK's linked structures do. */
export class Walk<S, T = S> extends BaseIterator<T> {
  private readonly source: Iterator<S>;
  private ahead: IteratorResult<S>;
  private current: { value: S } | null = null;
  private expected: number | undefined;

  constructor(
    source: Iterable<S>,
    private readonly options: WalkOptions<S, T> = {},
  ) {
    super();
    if (options.className) named(this, options.className);
    this.source = source[Symbol.iterator]();
    this.ahead = this.source.next();
    this.expected = options.owner?.modCount;
  }

  hasNext(): boolean {
    return !this.ahead.done;
  }

  next(): T {
    this.checkUnchanged();
    if (this.ahead.done) throw noSuchElement();
    const { value } = (this.current = this.ahead);
    this.ahead = this.source.next();
    return this.options.project ? this.options.project(value) : (value as unknown as T);
  }

  override remove(): void {
    if (!this.options.remove) return super.remove();
    if (!this.current) throw new IllegalStateException();
    this.checkUnchanged();
    this.options.remove(this.current.value);
    this.current = null;
    this.expected = this.options.owner?.modCount;
  }

  private checkUnchanged(): void {
    if (this.options.owner?.modCount !== this.expected) throw concurrentModification();
  }
}

export function iteratorOf<T>(items: Iterable<T>): JIterator<T> {
  return new Walk(items);
}

export class Enumeration implements JEnumeration {
  static readonly javaName: string = 'java.util.Enumeration';

  constructor(private readonly source: JIterator) {}

  hasMoreElements(): boolean {
    return this.source.hasNext();
  }

  nextElement(): Value {
    return this.source.next();
  }
}

export function* enumerate(enumeration: JEnumeration): Generator {
  while (enumeration.hasMoreElements()) yield enumeration.nextElement();
}

export const adapters: Adapters = {
  'java.util.Iterator': defaultsFrom(BaseIterator, ['remove()', 'forEachRemaining']),
  'java.util.Enumeration': methods<JEnumeration>({
    asIterator: (self) => iteratorOf(enumerate(self)),
  }),
};
