import { expect, test } from 'vitest';
import { diskHost } from '../../cli/host';
import { findMoment } from '../../lessons/moment';
import { run as runWorkspace } from '../../run/run';
import { readAnchor } from '../state/note';
import { anchorAt, placeNotes } from './anchor';

const run = (...ids) => {
  const beans = ids.map(
    (id) => `<bean id="${id}" class="shop.Part"><property name="mail" ref="mail"/></bean>`,
  );
  const text = `<beans xmlns="http://www.springframework.org/schema/beans"><bean id="mail" class="shop.Mail"/>${beans.join('')}</beans>`;
  return runWorkspace({ files: [{ path: 'beans.xml', text }], settings: {} }, diskHost);
};

test('every step is found again by its anchor, once saved and read', async () => {
  const result = await run('orders', 'stock');
  const indexes = [...result.trace.steps.keys()];
  const saved = indexes.map((index) => JSON.stringify(anchorAt(result, index)));
  expect(indexes.length).toBeGreaterThan(30);
  expect(saved.map((json) => findMoment(readAnchor(JSON.parse(json)), result))).toEqual(indexes);
});

test('a note keeps its step when like steps come before it, and is last when that is gone', async () => {
  const lastHit = ({ trace }) =>
    trace.steps.findLastIndex(({ kind, bean }) => kind === 'cacheHit' && bean === 'mail');
  const before = await run('orders', 'stock');
  const notes = [lastHit(before), 0].map((index) => ({ at: anchorAt(before, index) }));
  const after = await run('cart', 'orders', 'stock');
  expect(lastHit(after)).toBeGreaterThan(lastHit(before));
  expect(placeNotes(notes, after).map(({ step }) => step)).toEqual([0, lastHit(after)]);
  expect(placeNotes(notes, await run('orders')).map(({ step }) => step)).toEqual([0, undefined]);
});
