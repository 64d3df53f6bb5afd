import { expect, test } from 'vitest';
import { diffOf } from './fix-diff';

const show = ({ sign, line, parts }) =>
  `${line}${sign}${parts.map(({ text, changed }) => (changed ? `[${text}]` : text)).join('')}`;

test.each(['\n', '\r\n'])(
  'a diff has the changed lines and words of each file, with line ends %j',
  (end) => {
    const text = ['one', '  ref="dbb"', 'three'].join(end);
    const start = text.indexOf('dbb');
    const diffs = diffOf(
      [{ path: 'a.xml', text }],
      [
        { file: 'a.xml', start, end: start + 3, text: 'db' },
        { file: 'b.properties', start: 0, end: 0, text: 'k=v' },
        { file: 'a.xml', start: 0, end: 0, text: `zero${end}` },
      ],
    );
    expect(diffs.map(({ file, isNew, lines }) => [file, isNew, lines.map(show)])).toEqual([
      ['a.xml', false, ['1+zero', '2-ref="[dbb]"', '3+ref="[db]"']],
      ['b.properties', true, ['1+k=v']],
    ]);
  },
);
