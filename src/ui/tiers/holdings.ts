// What each tier, cache and store holds over a run, indexed so that a step reads only what it shows.
import type { Histories } from '../../trace/history';
import type { ObjectId } from '../../trace/views';
import { cachePer, groupBy } from '../model/collections';
import type { Run } from '../model/run';
import { Stays, type Stay } from '../model/stays';

export interface Held {
  bean: string;
  object: ObjectId;
}

export interface Holding {
  all: Stays<Held>;
  /** Without Spring's own beans. */
  own: Stays<Held>;
  /** Whether any of the user's beans is ever in it. */
  used: boolean;
}

export const holdingsOf = cachePer((run: Run, context: number) => {
  const { tiers, products, scoped } = run.replay.contexts[context]!;

  function byPlace<T, P>(
    histories: Histories<string, T | null>,
    read: (key: string, value: T) => Held & { place: P },
  ): Map<P, Holding> {
    const stays = [...histories].flatMap(([key, history]) =>
      history
        .spans()
        .flatMap(({ value, from, to }) =>
          value === null ? [] : [{ value: read(key, value), from, to }],
        ),
    );
    const places = groupBy(stays, ({ value }) => value.place);
    return new Map([...places].map(([place, held]) => [place, holdingOf(held)]));
  }

  function holdingOf(stays: Stay<Held>[]): Holding {
    const own = stays.filter(({ value }) => !run.isInternal(context, value.bean));
    return { all: new Stays(stays), own: new Stays(own), used: own.length > 0 };
  }

  return {
    tiers: byPlace(tiers, (bean, { tier, object }) => ({ bean, object, place: tier })),
    products: byPlace(products, (bean, object) => ({ bean, object, place: '' })).get(''),
    stores: byPlace(scoped, (_, { bean, object, store }) => ({ bean, object, place: store })),
  };
});
