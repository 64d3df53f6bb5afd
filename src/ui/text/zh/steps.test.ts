import { afterAll, beforeAll, expect, test } from 'vitest';
import { diskHost, LANGUAGES } from '../../../cli/host';
import { inspect } from '../../../diagnose/inspect';
import { EXAMPLES } from '../../examples/examples';
import { Run } from '../../model/run';
import { english } from '../en/all';
import { splitNames } from '../markup';
import { describeStep } from '../step-text';
import { loadLanguage, t } from '../text';

const HAN = /\p{Script=Han}/u;

function namesIn(text: string): Set<string> {
  return new Set(splitNames(text).filter((_, index) => index % 2 === 1));
}

beforeAll(() => loadLanguage('zh'));
afterAll(() => loadLanguage('en'));

test.each(EXAMPLES)(
  'every step of $id has a Chinese sentence about the same names as the English',
  async (example) => {
    expect(example.summary).toMatch(HAN);
    const run = new Run(await inspect(example, diskHost, LANGUAGES));
    expect(run.steps.length).toBeGreaterThan(50);
    run.steps.forEach(({ kind }, index) => {
      const { label, note, what, why, method } = describeStep(t.steps, run, index);
      const twin = describeStep(english.steps, run, index);
      expect(what).toMatch(HAN);
      // These may give an exception's own message.
      expect(why).toMatch(['throw', 'assume', 'console'].includes(kind) ? /\S/ : HAN);
      expect(`${label} ${note ?? ''} ${what} ${why}`).not.toMatch(/undefined|NaN|\[object/);
      expect(namesIn(what)).toEqual(namesIn(twin.what));
      expect([method, note === undefined]).toEqual([twin.method, twin.note === undefined]);
    });
  },
  60_000,
);
