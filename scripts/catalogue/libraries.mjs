// Selects the libraries' classes, and cuts each down to what wiring needs.
import { isVisible, parentsOf } from './encode.mjs';
import { OLDER } from './jars.mjs';
import { LIBRARY_PARTS } from './library-parts.mjs';
import { LEFT_OUT, packageOf } from './parts.mjs';

const STATIC = 0x8;
const ABSTRACT = 0x400;
const ENUM = 0x4000;
/** The engine reads these APIs' `javax` names as their `jakarta` ones. */
const JAVAX =
  /\bjavax\.(?=servlet|persistence|validation|inject|transaction\.[A-Z]|annotation\.[A-Z])/g;
const PRODUCTS = new Map([
  ['org.springframework', 'Spring'],
  ['org.springframework.boot', 'Spring Boot'],
  ['org.springframework.data', 'Spring Data'],
  ['org.springframework.security', 'Spring Security'],
]);

const rowOf = (packageName) => LIBRARY_PARTS.find(({ packages }) => packages.test(packageName));
const topLevelName = (name) => name.replace(/.*\./, '').replace(/\$.*/, '');

/** Such as `Spring 5.3`. */
function releaseLine(coordinates) {
  const [group, , version] = coordinates.split(':');
  return `${PRODUCTS.get(group)} ${/^\d+\.\d+/.exec(version)[0]}`;
}

/** Constructors, properties, factory methods, callbacks, and what a subclass must implement. */
function isForWiring({ name, modifiers, parameters, type, annotations }, owner) {
  return (
    name === '<init>' ||
    parameters.length === 0 ||
    (/^set[A-Z]/.test(name) && parameters.length === 1) ||
    (modifiers & ABSTRACT) !== 0 ||
    ((modifiers & STATIC) !== 0 && type !== 'void') ||
    type.replace(/<.*/, '') === owner.name ||
    annotations.some(({ annotation }) => annotation.startsWith('org.springframework.'))
  );
}

function outline(facts) {
  // Overloads stay together, or a call would go to the wrong one.
  const kept = new Set(
    facts.methods.filter((each) => isForWiring(each, facts)).map(({ name }) => name),
  );
  return {
    ...facts,
    methods: facts.methods.filter(({ name }) => kept.has(name)),
    fields: facts.fields.filter(({ modifiers, value }) =>
      modifiers & STATIC ? modifiers & ENUM || value !== undefined : true,
    ),
  };
}

/**
 * `ownPartOf` gives the part of a package that the current Spring has too, where only classes
 * of older versions are added. `own` holds the classes that are catalogued apart from these.
 * `implemented` names the classes that the engine has code for, which are kept however hidden.
 */
export function selectLibraries(read, ownPartOf, own, implemented) {
  const all = new Map(read.map((facts) => [facts.name, facts]));
  const isApi = (facts) =>
    isVisible(facts) && (!facts.enclosing || isApi(all.get(facts.enclosing) ?? { modifiers: 0 }));
  const isOlder = ({ from }) => OLDER.includes(from);
  const partOf = (packageName) => ownPartOf(packageName) ?? rowOf(packageName)?.part;

  function isWanted(facts) {
    const packageName = packageOf(facts.name);
    if (implemented.has(facts.name) && partOf(packageName)) return true;
    if (!isApi(facts) || LEFT_OUT.some((pattern) => pattern.test(packageName))) return false;
    // What an older version nested in a class that is still there was never much used.
    if (facts.enclosing && all.get(facts.enclosing).from !== facts.from) return false;
    if (ownPartOf(packageName)) return !packageName.includes('.cglib');
    const row = rowOf(packageName);
    return row !== undefined && (row.classes?.test(topLevelName(facts.name)) ?? true);
  }

  const selected = new Set(read.filter(isWanted));
  for (const facts of selected) {
    for (const name of [...parentsOf(facts), facts.enclosing]) {
      if (all.has(name) && !own.has(name) && partOf(packageOf(name))) selected.add(all.get(name));
    }
  }

  const classes = [...selected]
    .sort((a, b) => Number(a.name > b.name) - Number(a.name < b.name))
    .map((facts) => {
      const packageName = packageOf(facts.name);
      const isFull = rowOf(packageName)?.isFull && !isOlder(facts);
      return {
        ...JSON.parse(JSON.stringify(isFull ? facts : outline(facts)).replace(JAVAX, 'jakarta.')),
        part: partOf(packageName),
        isLibrary: true,
        lastIn: isOlder(facts) ? releaseLine(facts.from) : undefined,
      };
    });
  const partial = new Set(
    read
      .filter((facts) => isApi(facts) && !facts.enclosing && !selected.has(facts))
      .map(({ name }) => packageOf(name)),
  );
  const packages = [...new Set(classes.map(({ name }) => packageOf(name)))]
    .filter((name) => !ownPartOf(name))
    .map((name) => ({ name, part: partOf(name), isWhole: !partial.has(name) }));
  return { classes, packages };
}
