// `npm run counts` writes the table of exact cases into docs/supported.md. A test keeps it current.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

export const PAGE = here('../docs/supported.md');
export const CASES = here('cases');
/** @type {[group: string, names: string[]][]} */
export const groups = readdirSync(CASES).map((group) => [group, readdirSync(`${CASES}/${group}`)]);
export const pending = readFileSync(here('pending.txt'), 'utf8')
  .split('\n')
  .filter((line) => line !== '' && !line.startsWith('#'));

/** The tests fail unless the exact cases are just those that are not pending. */
export function countsTable() {
  const rows = groups.map(([group, names]) => [
    `\`${group}\``,
    names.filter((name) => !pending.includes(`${group}/${name}`)).length,
    names.length,
  ]);
  const total = (column) => rows.reduce((sum, row) => sum + row[column], 0);
  return [
    ['Group', 'Exact', 'Cases'],
    ['---', '--:', '--:'],
    ...rows,
    ['**All**', total(1), total(2)],
  ]
    .map((row) => `| ${row.join(' | ')} |`)
    .join('\n');
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const page = readFileSync(PAGE, 'utf8');
  writeFileSync(PAGE, page.replace(/^\| Group \|.*(\n\|.*)*/m, countsTable()));
}
