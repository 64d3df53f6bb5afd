import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Stays } from './stays';

test('the index agrees with looking at every stay', () => {
  const spans = fc.array(fc.tuple(fc.nat(20), fc.constantFrom(1, 2, 7, Infinity)));
  fc.assert(
    fc.property(spans, fc.nat(20), fc.nat(5), (pairs, before, later) => {
      const all = pairs.map(([from, length], value) => ({ value, from, to: from + length }));
      const holding = (step) => all.filter(({ from, to }) => from <= step && step < to);
      const [stays, step] = [new Stays(all), before + later];
      expect(stays.count(step)).toBe(holding(step).length);
      expect(stays.newest(step, 3)).toEqual(
        holding(step)
          .sort((a, b) => b.from - a.from)
          .slice(0, 3),
      );
      expect(new Set(stays.ended(before, step))).toEqual(
        new Set(holding(before).filter(({ to }) => to <= step)),
      );
    }),
  );
});
