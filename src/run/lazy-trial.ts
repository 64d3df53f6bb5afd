import { hooks } from '../container/factory/hooks';
import { goesPast, runOn } from '../container/factory/run-on';
import type { RunOn } from './workspace';

/** Uses what the program never did, as late as can be: just before its context closes, or at the end. */
export class LazyTrial {
  private readonly done = new Set<number>();

  constructor(private readonly beans: NonNullable<RunOn['lazy']>) {
    runOn().lazyPoints = [];
    const before = hooks().beforeClose;
    hooks().beforeClose = (context) => {
      before?.(context);
      this.use(context);
    };
  }

  finish(): void {
    for (const context of hooks().factories.keys()) this.use(context);
  }

  private use(context: number): void {
    const parts = hooks().factories.get(context);
    if (this.done.has(context) || parts?.journal.info.outcome !== 'started') return;
    this.done.add(context);
    for (const { bean } of this.beans.filter((each) => each.context === context))
      if (parts.definitions.has(bean))
        attempt(() => parts.getter.doGetBean(bean, { reason: 'lookup' }));
    // Resolving one may make beans with more of them, without end if those are prototypes.
    for (const point of runOn().lazyPoints!.filter((each) => each.context === context))
      attempt(point.resolve);
  }
}

function attempt(action: () => void): void {
  try {
    action();
  } catch (error) {
    if (!goesPast(error)) throw error;
  }
}
