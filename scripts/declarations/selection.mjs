// Which classes are declared, and under which names.
import { readdirSync, readFileSync } from 'node:fs';
import { CLASSES, is, namesIn, parentsOf, typesOf } from './classes.mjs';
import { DECORATORS } from './text/decorators.mjs';
import { TYPES } from './text/types.mjs';

const CONTAINER = new URL('../../src/container/', import.meta.url);
const FRAMEWORK = /^(org\.(springframework|aopalliance|aspectj)|jakarta)\./;
/** Helpers that programs call, whether or not the container does. */
const HELPERS =
  /^org\.springframework\.(util|beans|core\.annotation|aop\.support)\.(\w+Utils|Assert|AnnotationAttributes)$/;
const INTERNAL = /\.(cglib|spel\.ast)\./;
const JDK = new RegExp(
  String.raw`^java\.(lang\.(\w*Exception|Throwable|AutoCloseable|Runnable|Comparable|ClassLoader|System|Thread|Integer|Long|Double|Enum)` +
    String.raw`|lang\.reflect\.(Method|Field|Constructor|Parameter|Type|AnnotatedElement|InvocationHandler|Proxy|Modifier|\w*Exception)` +
    String.raw`|io\.(Closeable|Serializable|InputStream|IOException|FileNotFoundException|UncheckedIOException)|nio\.charset\.(Charset|StandardCharsets)` +
    String.raw`|io\.(File|Reader|BufferedReader)|nio\.file\.(Files|Paths?)|net\.UR[IL]|math\.(Big\w+|RoundingMode)|util\.(Currency|Scanner|UUID|regex\.(Pattern|Matcher))` +
    String.raw`|time\.(Duration|Instant|LocalDate)|beans\.Property(Editor|EditorSupport|Descriptor)` +
    String.raw`|util\.(Optional|Locale|Properties|Comparator|EventObject|NoSuchElementException|stream\.Stream|function\.(Supplier|Consumer|Predicate))` +
    String.raw`|util\.concurrent\.(Callable|Executors?|ExecutorService|Future|CompletableFuture|TimeUnit|ExecutionException))$`,
);

const isPublic = (type) =>
  is(type, 'public') && (!type.enclosing || isPublic(CLASSES.get(type.enclosing)));
const mayDeclare = (type) =>
  type && isPublic(type) && (FRAMEWORK.test(type.name) || JDK.test(type.name));

function wordsInContainer() {
  const files = readdirSync(CONTAINER, { recursive: true }).filter((file) =>
    /(?<!\.test|\.test-util)\.ts$/.test(file),
  );
  return new Set(
    files.flatMap(
      (file) => readFileSync(new URL(file, CONTAINER), 'utf8').match(/\b[A-Z]\w+/g) ?? [],
    ),
  );
}

/** What the container names or we describe, what their methods take and give, and all supertypes. */
function select() {
  const words = wordsInContainer();
  const isWanted = (type) =>
    is(type, 'annotation') && !type.enclosing
      ? type.simpleName in DECORATORS
      : JDK.test(type.name) ||
        HELPERS.test(type.name) ||
        (!type.enclosing && (words.has(type.simpleName) || type.simpleName in TYPES));
  const roots = [...CLASSES.values()].filter(
    (type) => mayDeclare(type) && isWanted(type) && !INTERNAL.test(type.name),
  );
  const used = roots
    .filter((type) => is(type, 'annotation') || type.simpleName in TYPES)
    .flatMap((type) =>
      type.methods
        .filter((method) => is(method, 'public'))
        .flatMap(typesOf)
        .flatMap(namesIn),
    );
  const all = new Set([...roots, ...used.map((name) => CLASSES.get(name)).filter(mayDeclare)]);
  for (const type of all) {
    const needed = [type.enclosing, ...parentsOf(type).map(({ name }) => name)];
    if (is(type, 'annotation'))
      needed.push(...type.methods.flatMap(({ returns }) => namesIn(returns)));
    for (const other of needed.map((name) => CLASSES.get(name)))
      if (other && (FRAMEWORK.test(other.name) || JDK.test(other.name))) all.add(other);
  }
  return [...all].filter(isPublic);
}

/** Of two classes with one simple name, the one whose package comes first here is exported. */
const PRECEDENCE = [
  /^org\.aopalliance/,
  /^org\.springframework\.(?!cglib|web|http|jmx)/,
  /^org\.springframework\.(?!cglib)/,
  /^(jakarta|org\.aspectj)/,
  /^/,
];
const rank = ({ name }) => PRECEDENCE.findIndex((pattern) => pattern.test(name));

/** The declared name of each class. One with a `$` is not exported. */
export const NAMES = new Map();
const taken = new Set();
for (const type of select().sort((a, b) => rank(a) - rank(b) || (a.name < b.name ? -1 : 1))) {
  // An annotation is a value, so it can share its name with a type.
  const key = `${is(type, 'annotation') ? '@' : ''}${type.simpleName}`;
  if (type.enclosing) NAMES.set(type.name, `${NAMES.get(type.enclosing)}$${type.simpleName}`);
  else if (taken.has(key)) NAMES.set(type.name, type.name.split('.').slice(-3).join('$'));
  else NAMES.set(type.name, type.simpleName);
  if (!type.enclosing) taken.add(key);
}

/** Whether an annotation and another type both have this class's name. */
export function isShared({ name, simpleName }) {
  const declared = NAMES.get(name).replace(/\$Class$/, '');
  return declared === simpleName && taken.has(simpleName) && taken.has(`@${simpleName}`);
}

// A class is a value too, so it has to give way to the annotation.
for (const type of [...NAMES.keys()].map((name) => CLASSES.get(name)))
  if (isShared(type) && !is(type, 'interface')) NAMES.set(type.name, `${type.simpleName}$Class`);
