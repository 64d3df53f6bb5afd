// Usage: npm run record [FOLDER...]
// Records the cases below the folders (all of them by default) on real Spring. A case with no Java
// takes the recording of its twin. Needs a JDK and Maven.
import { spawnSync } from 'node:child_process';
import { copyFileSync, existsSync, readdirSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const here = fileURLToPath(new URL('.', import.meta.url));
const root = join(here, 'cases');
const TWIN_GROUPS = new Map([
  ['xml-only', 'xml-with-classes'],
  ['typescript', 'generated'],
]);

const folders = (parent) =>
  readdirSync(parent, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => join(parent, entry.name));
const twinOf = (folder) => {
  const [group, name] = relative(root, folder).split(sep);
  return TWIN_GROUPS.has(group) ? join(root, TWIN_GROUPS.get(group), name) : undefined;
};

const all = folders(root).flatMap(folders);
const wanted = process.argv.slice(2).map((folder) => resolve(folder));
const isWanted = (folder) =>
  wanted.length === 0 || wanted.some((each) => (folder + sep).startsWith(each + sep));
const recorded = [...new Set(all.filter(isWanted).map((folder) => twinOf(folder) ?? folder))];
if (recorded.length === 0) {
  console.error(`No case is below ${wanted.join(', ')}. A case is conformance/cases/GROUP/NAME.`);
  process.exit(2);
}

const { status } = spawnSync(join(here, 'reference/record'), recorded, { stdio: 'inherit' });
for (const folder of all.filter((each) => recorded.includes(twinOf(each)))) {
  const recording = join(twinOf(folder), 'expected.trace');
  if (existsSync(recording)) copyFileSync(recording, join(folder, 'expected.trace'));
}
process.exit(status ?? 1);
