// Usage: npm run differential -- [--from SEED] [--count N] [--save FOLDER]
// Runs seeded random programs on real Spring and on the built engine, and compares their traces.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { runCommand } from '../../dist/cli/command.js';
import { stableLines } from '../stable-lines.mjs';
import { programOf } from './program.mjs';

/** Programs share a JVM, since starting one under the debugger takes longer than running them. */
const BATCH = 25;
const MARK = '> ==== ';
const here = (path) => fileURLToPath(new URL(path, import.meta.url));

const text = { type: 'string' };
const { values } = parseArgs({ options: { from: text, count: text, save: text } });
const [from, count] = [Number(values.from ?? 1), Number(values.count ?? 500)];
const saveTo = values.save ?? join(tmpdir(), 'beanscope-differential');

function write(folder, files) {
  for (const [path, content] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

function batchMain(seeds) {
  const calls = seeds.map((seed) => `    attempt(${seed}, () -> s${seed}.Main.start(args));\n`);
  return `public class Batch {
  static void attempt(int seed, Runnable program) {
    System.out.println("${MARK.slice(2)}" + seed);
    try {
      program.run();
    } catch (RuntimeException thrown) {
      for (Throwable link = thrown; link != null; link = link.getCause()) System.out.println("! " + link);
    }
  }

  public static void main(String[] args) {\n${calls.join('')}  }
}
`;
}

/** Each seed's lines. */
function split(trace) {
  const programs = new Map();
  let lines = [];
  for (const line of stableLines(trace)) {
    if (line.startsWith(MARK)) programs.set(Number(line.slice(MARK.length)), (lines = []));
    else lines.push(line);
  }
  return programs;
}

/** A recording is kept under its sources' hash, so that trying a mended engine again is quick. */
function runOnSpring(seeds) {
  const programs = seeds.flatMap((seed) => [...programOf(seed, `s${seed}`, 'start')]);
  const files = [...programs, ['Batch.java', batchMain(seeds)]];
  const hash = createHash('sha256').update(
    JSON.stringify([files, readFileSync(here('../reference/pom.xml'), 'utf8')]),
  );
  const folder = join(tmpdir(), 'beanscope-recordings', hash.digest('hex'));
  const recording = join(folder, 'expected.trace');
  if (!existsSync(recording)) {
    write(folder, files);
    execFileSync(here('../reference/record'), [folder], { stdio: ['ignore', 2, 2] });
  }
  return split(readFileSync(recording, 'utf8'));
}

async function runOnEngine(folder, seed) {
  write(folder, [...programOf(seed, `s${seed}`, 'start'), ['Batch.java', batchMain([seed])]]);
  const { out, err } = await runCommand(['run', folder, '--format', 'trace']);
  return { lines: split(out).get(seed) ?? [], remark: err.split('\n').slice(3, 4).join('') };
}

let [agreed, failing] = [0, 0];
for (let first = from; first < from + count; first += BATCH) {
  const seeds = Array.from(
    { length: Math.min(BATCH, from + count - first) },
    (_, index) => first + index,
  );
  const scratch = mkdtempSync(join(tmpdir(), 'differential-'));
  for (const [seed, spring] of runOnSpring(seeds)) {
    const engine = await runOnEngine(join(scratch, String(seed)), seed);
    const at = [...spring, undefined].findIndex((line, index) => line !== engine.lines[index]);
    if (spring.at(-1).startsWith('> ! ')) failing++;
    if (at < 0) {
      agreed++;
      continue;
    }
    const saved = join(saveTo, `seed-${seed}`);
    write(saved, programOf(seed, 'wiring', 'main'));
    console.log(
      `${saved}, line ${at + 1}\n  Spring: ${spring[at] ?? '(end)'}\n  engine: ${engine.lines[at] ?? `(end) ${engine.remark}`}`,
    );
  }
  rmSync(scratch, { recursive: true });
}
console.log(
  `${agreed}/${count} agree, from seed ${from}. On Spring, ${failing} of them end in an exception.`,
);
process.exitCode = agreed === count ? 0 : 1;
