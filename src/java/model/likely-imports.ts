import type { Catalogue } from '../../library/catalogue/catalogue';
import type { LibraryRuntime } from '../../library/library-runtime';
import type { JClass } from '../../reflect/class';
import { runtime } from '../../reflect/runtime';
import { classNamed } from '../../reflect/values';
import type { CompilationUnit } from '../syntax/ast';
import { walk } from '../syntax/walk';
import { memberField, memberType } from './member-lookup';

export type Usage = 'type' | 'annotation';

/** Searched first, so that the usual paste loads no further part of the catalogue. */
const USUAL_PARTS = ['core', 'jdk', 'spring'];

/** Where two packages have a class of one name, the earlier is the one that people mean. */
const PREFERRED = [
  /^java\.util\.[^.]+$/,
  /^org\.springframework\.(stereotype|context\.annotation|beans\.factory\.annotation)\./,
  /^org\.springframework\.(beans|context|core\.(annotation|env|io))\./,
  /^java\.(util|io|time|math|nio|text|lang)\./,
  /^org\.aspectj\.lang\.(annotation\.|reflect\.Method)?[^.]+$/,
  /^org\.aopalliance\./,
  /^org\.springframework\.(?!cglib)/,
  /^(jakarta|javax?)\./,
];

/** Their names are everyday words, far more likely to be the user's own missing classes. */
const NEVER_MEANT =
  /^(org\.springframework\.(asm|objenesis|cglib\.(?!proxy)|expression\.spel\.ast)|org\.w3c|org\.xml|java\.lang\.(classfile|constant|foreign|module))|\.(Task|Property|Location|Problem|Point|Book|Handler|Parser|Printer|Driver|Processor|Element|Name|Group|Member|Attribute|Operator|Token|Key)$/;
const NESTED_MEANT = /\.(Map\$Entry|ComponentScan\$Filter)$/;

/** Names that only Spring Boot has. Its classes are looked up only for these, so that other pastes do not load them. */
const BOOT_NAMES =
  /^(Spring(Boot|Application)|ConditionalOn|(Enable)?AutoConfigur|(Enable)?ConfigurationProperties|(CommandLine|Application)Runner$|Application(Arguments|Availability|(Start(ed|ing)|Ready|Failed|ContextInitialized|(Environment)?Prepared)Event)$|(Any|All|None)NestedCondition|Condition(Outcome|Message)$|ExitCode|WebApplicationType$|(Nested)?ConfigurationProperty$|ConstructorBinding$|DefaultValue$|EnvironmentPostProcessor$|AvailabilityChangeEvent$|(Liveness|Readiness)State$|Banner$|(Filter|Servlet)RegistrationBean$)/;
const BOOT_PACKAGES =
  ' .autoconfigure .autoconfigure.condition .builder .context.event .context.properties .context.properties.bind .availability .web.servlet .web.servlet.support'.split(
    ' ',
  );

/** Which library a `Logger` is from shows in how the file gets one. */
const LOGGER_BY_FACTORY = new Map([
  ['LoggerFactory', 'org.slf4j.Logger'],
  ['LogManager', 'org.apache.logging.log4j.Logger'],
]);

/** The library class that a simple name most likely means, in a file that does not import it. */
export function likelyImport(name: string, usage: Usage, unit: CompilationUnit): JClass | null {
  if (name === 'Logger') {
    const [, logger] = [...LOGGER_BY_FACTORY].find(([by]) => namesIn(unit).values.has(by)) ?? [];
    // Only Log4j 1, which is not catalogued, has `Logger.getLogger(Class)`.
    if (!logger && namesIn(unit).getsLoggerByClass) return null;
    if (!logger && namesIn(unit).instantiated.some(([made]) => made === name)) return null;
    return runtime().loadClass(logger ?? 'java.util.logging.Logger');
  }
  if (name === 'LogManager') return runtime().loadClass('org.apache.logging.log4j.LogManager');
  for (const below of BOOT_NAMES.test(name) ? BOOT_PACKAGES : []) {
    const type = runtime().findClass(`org.springframework.boot${below}.${name}`);
    if (type && hasMembersUsed(type, unit)) return type;
  }
  for (const parts of [USUAL_PARTS, undefined]) {
    const candidates = catalogue()
      .classesNamed(name, parts)
      .filter((each) => !NEVER_MEANT.test(each) && (!each.includes('$') || NESTED_MEANT.test(each)))
      .sort((a, b) => rank(a) - rank(b))
      .map((each) => runtime().loadClass(each));
    const annotation = candidates.find((type) => type.isAnnotation);
    const other = candidates.find(
      (type) => !type.isAnnotation && canBeMade(type, unit) && hasMembersUsed(type, unit),
    );
    // `Order order` is the user's class, but `Order.class` may well be the annotation.
    const found =
      usage === 'annotation'
        ? annotation
        : (other ?? (namesIn(unit).classLiterals.has(name) ? annotation : undefined));
    if (found) return found;
  }
  return null;
}

/** `new Queue("orders")` is no java.util.Queue. */
function canBeMade(type: JClass, unit: CompilationUnit): boolean {
  const counts = namesIn(unit).instantiated.filter(([name]) => name === type.simpleName);
  const takes = (count: number) =>
    type.declaredConstructors.some((each) => each.isVarArgs || each.parameters.length === count);
  return counts.length === 0 || (!type.isAbstract && counts.some(([, count]) => takes(count)));
}

/** `Profiles.DEV` is not about Spring's Profiles, which has no such constant. */
function hasMembersUsed(type: JClass, unit: CompilationUnit): boolean {
  const has = (name: string) =>
    name === 'new' ||
    memberField(type, name) ||
    memberType(type, name) ||
    [...type.supertypes.values(), classNamed('java.lang.Object')].some(
      (each) => each.declaredMethodsNamed(name).length > 0,
    );
  const used = namesIn(unit).members.filter(([owner]) => owner === type.simpleName);
  return used.length === 0 || used.some(([, name]) => has(name));
}

/** Whether all the classes of the package are known. */
export function isLibraryPackage(name: string): boolean {
  return [name, name.replace(/^javax/, 'jakarta')].some((each) => catalogue().knowsPackage(each));
}

function catalogue(): Catalogue {
  return (runtime() as LibraryRuntime).loader.catalogue;
}

function rank(name: string): number {
  const index = PREFERRED.findIndex((pattern) => pattern.test(name));
  return index < 0 ? PREFERRED.length : index;
}

class Mentions {
  readonly values = new Set<string>();
  readonly classLiterals = new Set<string>();
  /** Each `X.member` and `X::member`, as the two names. */
  readonly members: [string, string][] = [];
  /** Each `new X(…)`, as the name and the number of arguments. */
  readonly instantiated: [string, number][] = [];
  getsLoggerByClass = false;
}

const mentions = new WeakMap<CompilationUnit, Mentions>();

function namesIn(unit: CompilationUnit) {
  const known = mentions.get(unit);
  if (known) return known;
  const names = new Mentions();
  walk(unit.types, (node) => {
    if (node.kind === 'new' && !node.body && node.type.kind === 'named')
      names.instantiated.push([node.type.name, node.args.length]);
    if (node.kind === 'call' && node.name === 'getLogger') {
      const [given] = node.args;
      names.getsLoggerByClass ||=
        given?.kind === 'classLiteral' || (given?.kind === 'call' && given.name === 'getClass');
    }
    if (
      (node.kind === 'select' || node.kind === 'call' || node.kind === 'methodReference') &&
      node.target?.kind === 'name'
    )
      names.members.push([node.target.name, node.name]);
    if (node.kind === 'name') names.values.add(node.name);
    if (node.kind === 'classLiteral' && node.type.kind === 'named')
      names.classLiterals.add(node.type.name);
  });
  mentions.set(unit, names);
  return names;
}
