import { IllegalStateException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { Throwable } from '../../../reflect/throwable';
import type { Runnable } from '../../values/functional';
import { callJava } from '../../values/objects';

/** What a stage yields. Nothing runs until a terminal operation pulls on `items`. */
export interface Flow {
  items(): Iterable<Value>;
  /** Known without running anything, which lets `count` skip the whole pipeline. */
  readonly size?: (() => number) | undefined;
  /** In natural order already, so `sorted` need not wait for every element. */
  readonly isSorted?: boolean | undefined;
}

/** What all the stages of one stream share. */
export class Pipeline {
  isParallel = false;
  private closeHandlers: Runnable[] = [];

  onClose(handler: Runnable): void {
    this.closeHandlers.push(handler);
  }

  close(): void {
    const handlers = this.closeHandlers;
    this.closeHandlers = [];
    let failure: Throwable | undefined;
    for (const handler of handlers) {
      try {
        handler.run();
      } catch (error) {
        if (!(error instanceof Throwable)) throw error;
        if (failure && failure !== error) callJava(failure, 'addSuppressed', error);
        failure ??= error;
      }
    }
    if (failure) throw failure;
  }
}

export function alreadyUsed(): IllegalStateException {
  return new IllegalStateException('stream has already been operated upon or closed');
}

export function arrayFlow(items: readonly Value[]): Flow {
  return { items: () => items, size: () => items.length };
}
