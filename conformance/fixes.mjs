// Usage: npm run fixes -- [--record] [FOLDER...]
// Of the cases below the folders (all of them by default) whose refresh fails, counts those that get a
// fix. With --record, runs each Java main on real Spring with its first fix applied, which needs a JDK,
// and Maven unless SPRING_CLASSPATH is set.
import { spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { runCommand } from '../dist/cli/command.js';
import { stableLines } from './stable-lines.mjs';

const here = fileURLToPath(new URL('.', import.meta.url));
const RECORDING = 'expected.trace';

const casesIn = (folder) =>
  existsSync(join(folder, RECORDING))
    ? [folder]
    : readdirSync(folder, { withFileTypes: true })
        .filter((entry) => entry.isDirectory())
        .flatMap((entry) => casesIn(join(folder, entry.name)));
const recordingOf = (folder) => stableLines(readFileSync(join(folder, RECORDING), 'utf8'));
const thrownIn = (lines) => lines.filter((line) => line.startsWith('! ')).join('\n');
const run = async (folder, format) => (await runCommand(['run', folder, '--format', format])).out;
const share = (part, all) =>
  `${part} of ${all}${all > 0 ? ` (${Math.floor((100 * part) / all)}%)` : ''}`;

function hasJavaMain(folder) {
  return readdirSync(folder, { recursive: true })
    .filter((path) => path.endsWith('.java'))
    .some((path) => /static\s+void\s+main\s*\(/.test(readFileSync(join(folder, path), 'utf8')));
}

/** The cases that an exception leaves during a refresh, each with its first finding. */
async function failingCases(folders) {
  const failing = [];
  for (const folder of folders.flatMap(casesIn)) {
    if (thrownIn(recordingOf(folder)) === '') continue;
    const { duringRefresh, findings } = JSON.parse(await run(folder, 'json'));
    if (duringRefresh) failing.push({ folder, finding: findings[0] });
  }
  return failing;
}

function copyWithFix(folder, { edits }, copy) {
  cpSync(folder, copy, { recursive: true });
  rmSync(join(copy, RECORDING));
  for (const { file, start, end, text } of edits.toReversed()) {
    const path = join(copy, file);
    const old = existsSync(path) ? readFileSync(path, 'utf8') : '';
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, old.slice(0, start) + text + old.slice(end));
  }
}

/** Spring is past the fault if it now throws nothing, or something else that the engine foresaw. */
async function outcomeOnSpring(folder, copy) {
  if (!existsSync(join(copy, RECORDING))) return 'does not compile or record';
  const thrown = thrownIn(recordingOf(copy));
  if (thrown === '') return 'starts';
  if (thrown === thrownIn(recordingOf(folder))) return 'fails as before';
  return thrown === thrownIn(stableLines(await run(copy, 'trace')))
    ? 'goes on'
    : 'fails unforeseen';
}

async function record(fixed) {
  const scratch = mkdtempSync(join(tmpdir(), 'beanscope-fixes-'));
  const copies = fixed.map((_, index) => join(scratch, String(index)));
  fixed.forEach(({ folder, finding }, index) =>
    copyWithFix(folder, finding.fixes[0], copies[index]),
  );
  if (copies.length > 0)
    spawnSync(join(here, 'reference/record'), copies, { stdio: ['ignore', 'ignore', 'inherit'] });
  const counts = { starts: 0, 'goes on': 0 };
  for (const [index, { folder }] of fixed.entries()) {
    const outcome = await outcomeOnSpring(folder, copies[index]);
    if (outcome in counts) counts[outcome]++;
    else console.log(`${outcome}: ${folder}, fixed in ${copies[index]}`);
  }
  const past = counts.starts + counts['goes on'];
  console.log(
    `Real Spring gets past the fault: ${share(past, fixed.length)}. ${counts.starts} run to their end, and ${counts['goes on']} go on to another fault.`,
  );
  if (past === fixed.length) rmSync(scratch, { recursive: true });
  else process.exitCode = 1;
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { record: { type: 'boolean' } },
});
const failing = await failingCases(positionals.length > 0 ? positionals : [join(here, 'cases')]);
const fixed = failing.filter(({ finding }) => finding.fixes.length > 0);
for (const { folder, finding } of failing)
  if (finding.fixes.length === 0) console.log(`no fix: ${folder} (${finding.rule})`);
console.log(`Cases whose refresh fails that get a fix: ${share(fixed.length, failing.length)}.`);
if (values.record) await record(fixed.filter(({ folder }) => hasJavaMain(folder)));
