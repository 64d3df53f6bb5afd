// Writes src/library/catalogue/data from the real jars and the JDK. See docs/catalogue.md.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { classNamesIn, encoder, isVisible, parentsOf } from './encode.mjs';
import { CURRENT, LOGGING, OLDER } from './jars.mjs';
import { selectLibraries } from './libraries.mjs';
import { namesInSource } from './named-classes.mjs';
import { JDK_MODULES, packageOf, partOf, SEEN_IMPLEMENTATIONS } from './parts.mjs';
import { jarsOf, jarsOfPom } from './resolve.mjs';

const fromRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const DATA = fromRoot('src/library/catalogue/data');
const SOURCES = ['src/reflect', 'src/container', 'src/library'].map(fromRoot);
/** What plain XML needs. A run that uses more of the container loads more of the catalogue. */
const CORE_SOURCES = [
  'reflect',
  ...['binding', 'catalogue', 'opaque', 'plain'].map((folder) => `library/${folder}`),
  ...['api', 'context', 'convert', 'definition', 'env', 'errors', 'factory', 'io', 'support'].map(
    (folder) => `container/${folder}`,
  ),
].map((folder) => fromRoot(`src/${folder}`));
const LIBRARY_FILES = readdirSync(fromRoot('src/library'))
  .filter((file) => file.endsWith('.ts'))
  .map((file) => fromRoot(`src/library/${file}`));
const MIN_JDK = 24;

/** Unlike `localeCompare`, the same on every machine. */
const byCodeUnits = (a, b) => Number(a > b) - Number(a < b);

function readClasses(jars) {
  const java = process.env.JAVA_HOME ? join(process.env.JAVA_HOME, 'bin', 'java') : 'java';
  const version = Number(/\d+/.exec(execFileSync(java, ['--version'], { encoding: 'utf8' })));
  if (version < MIN_JDK) {
    console.error(
      `The catalogue needs JDK ${MIN_JDK} or later, not ${version}. Set JAVA_HOME to one.`,
    );
    process.exit(2);
  }
  const args = [
    '-XX:TieredStopAtLevel=1',
    fromRoot('scripts/catalogue/ReadClasses.java'),
    jars.join(delimiter),
    ...JDK_MODULES,
  ];
  const lines = execFileSync(java, args, { encoding: 'utf8', maxBuffer: 2 ** 29 })
    .trim()
    .split('\n');
  return lines.map((line) => JSON.parse(line));
}

const ownJars = [
  ...(process.env.SPRING_CLASSPATH?.trim().split(delimiter) ??
    jarsOfPom(readFileSync(fromRoot('conformance/reference/pom.xml'), 'utf8'))),
  ...jarsOf(LOGGING),
];
const coordinates = new Map(
  jarsOf([...CURRENT, ...OLDER]).map((jar, index) => [jar, [...CURRENT, ...OLDER][index]]),
);
const read = readClasses([...ownJars, ...coordinates.keys()]);
/** The JDK's classes and those of the Spring that the engine follows. */
const all = new Map(
  read.filter(({ from }) => !coordinates.has(from)).map((facts) => [facts.name, facts]),
);

function withSupertypes(names) {
  const closed = new Set([...names].filter((name) => all.has(name)));
  for (const name of closed) {
    for (const parent of parentsOf(all.get(name))) if (all.has(parent)) closed.add(parent);
  }
  return closed;
}

const isApi = (facts) => isVisible(facts) && (!facts.enclosing || isApi(all.get(facts.enclosing)));
const inPart = (name) => partOf(packageOf(name)) !== undefined;
const inParts = [...all.keys()].filter(inPart);
const namedIn = (folders) =>
  [...namesInSource(folders)].filter((name) => all.has(name) && inPart(name));
const named = namedIn([...CORE_SOURCES, ...LIBRARY_FILES]);
// Spring makes its own hidden conditions, registrars and processors by reflection.
const isHelper = (name) => /^org\.springframework\.(?!cglib)[^$]*$/.test(name);
const withMembers = withSupertypes([
  ...namedIn(SOURCES),
  ...inParts.filter((name) => isApi(all.get(name)) || isHelper(name)),
]);
const hidden = inParts.filter(
  (name) => SEEN_IMPLEMENTATIONS.test(name) || /^org\.springframework\.(?!cglib)/.test(name),
);
const names = [...withSupertypes([...withMembers, ...hidden])].sort(byCodeUnits);
const ownPackages = new Set(inParts.map(packageOf));
const OWN_PARTS = [...ownPackages].map(partOf);
const libraries = selectLibraries(
  read.flatMap((facts) =>
    coordinates.has(facts.from) ? { ...facts, from: coordinates.get(facts.from) } : [],
  ),
  (name) => (ownPackages.has(name) ? partOf(name) : undefined),
  all,
  namesInSource([fromRoot('src/library/boot')]),
);
const encode = encoder(
  new Map([
    ...names.map((name) => [name, all.get(name)]),
    ...libraries.classes.map((facts) => [facts.name, facts]),
  ]),
);

// A run with no Java reflects on the members of beans only. It never does so on an exception, on
// the container itself or on a definition, so the core has just the hierarchy of those.
const NEVER_A_BEAN =
  /^java\.lang\.(Throwable|reflect\..*)$|\.(BeanFactory|BeanMetadataElement|BeanDefinitionReader|PropertyAccessor)$/;
const mayBeBean = (name) => ![...withSupertypes([name])].some((each) => NEVER_A_BEAN.test(each));
const coreWithMembers = withSupertypes(
  named.filter((name) => mayBeBean(name) && !name.startsWith('java.')),
);
coreWithMembers.add('java.lang.Object');
const propertyTypes = [...coreWithMembers]
  .flatMap((name) => all.get(name).methods)
  .filter((method) => isVisible(method) && /^(<init>|set[A-Z])/.test(method.name))
  .flatMap((method) => method.parameters.flatMap(classNamesIn));
const annotationTypes = [...withSupertypes(named)].flatMap((name) =>
  all.get(name).annotations.map((each) => each.annotation),
);
const core = withSupertypes([...named, ...[...propertyTypes, ...annotationTypes].filter(inPart)]);

const packages = {};
for (const name of [...ownPackages].sort(byCodeUnits)) (packages[partOf(name)] ??= []).push(name);
for (const { name, part, isWhole } of libraries.packages)
  (packages[part] ??= []).push(isWhole ? name : `${name}?`);
const parts = new Map(Object.keys(packages).map((part) => [part, []]));
parts.set('core', [['#packages', packages]]);

for (const name of names) {
  const header = encode.header(all.get(name));
  // A supertype from a package that is left out has no part, so its hierarchy is in the core.
  const members = withMembers.has(name) && inPart(name) ? encode.members(all.get(name)) : {};
  if (coreWithMembers.has(name) || !inPart(name)) parts.get('core').push([name, [header, members]]);
  else if (core.has(name)) parts.get('core').push([name, [header]]);
  // A part is whole by itself, so that it does not change with what the core happens to hold.
  if (inPart(name)) parts.get(partOf(packageOf(name))).push([name, [header, members]]);
}
for (const facts of libraries.classes)
  parts.get(facts.part).push([facts.name, [encode.header(facts), encode.members(facts)]]);

// The commonest supertypes are in the core, and only a part that many classes need is worth a download.
const MANY = 3;
const partByClass = new Map(
  [...parts].flatMap(([part, records]) => records.map(([name]) => [name, part])),
);
const needs = [...new Set(libraries.packages.map(({ part }) => part))].map((part) => {
  const parents = libraries.classes.filter((facts) => facts.part === part).flatMap(parentsOf);
  const holders = parents.map((name) => partByClass.get(name) ?? 'core');
  const isNeeded = (other) =>
    OWN_PARTS.includes(other) && holders.filter((each) => each === other).length >= MANY;
  return [part, [...new Set(['jdk', 'spring', ...holders.filter(isNeeded)])]];
});
parts.get('core').splice(1, 0, ['#needs', needs]);

mkdirSync(DATA, { recursive: true });
for (const file of readdirSync(DATA))
  if (!parts.has(file.replace(/\.json$/, ''))) rmSync(join(DATA, file));
for (const [part, records] of parts) {
  const lines = records.map(
    ([name, record]) => `${JSON.stringify(name)}:${JSON.stringify(record)}`,
  );
  const text = `{\n${lines.join(',\n')}\n}\n`;
  writeFileSync(join(DATA, `${part}.json`), text);
  const [plain, gzipped] = [text, gzipSync(text)].map(({ length }) => Math.round(length / 1000));
  console.log(`${part}.json: ${records.length} records, ${plain} kB, ${gzipped} kB gzipped`);
}
