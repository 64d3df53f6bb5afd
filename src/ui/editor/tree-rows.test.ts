import { expect, test } from 'vitest';
import { matchingRows, treeRows } from './tree-rows';

const PATHS = [
  'pom.xml',
  'src/main/java/order/Cart.java',
  'src/main/java/order/Order.java',
  'src/main/resources/a.xml',
];
const drawn = (rows) => rows.map(({ depth, name }) => ' '.repeat(depth) + name);

test('a folder that holds only another shares its row, and a closed one hides its files', () => {
  const rows = treeRows(PATHS, (folder) => folder !== 'src/main/resources/');
  expect(drawn(rows)).toEqual([
    'src/main',
    ' java/order',
    '  Cart.java',
    '  Order.java',
    ' resources',
    'pom.xml',
  ]);
});

test('a search puts matches in the name before matches in the folder', () => {
  expect(drawn(matchingRows(PATHS, 'ORDER java'))).toEqual(['Order.java', 'Cart.java']);
});
