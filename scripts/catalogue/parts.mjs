// Which packages are catalogued, and in which part.

export const JDK_MODULES = [
  'java.base',
  'java.desktop',
  'java.sql',
  'java.logging',
  'java.compiler',
  'java.xml',
];

/** Code that no start-up code sees. */
export const LEFT_OUT = [
  /\.(aot|reactive|kotlin|groovy|hint|nativex)(\.|$)/,
  /^org\.springframework\.(asm|objenesis|javapoet|core\.codec|core\.io\.buffer|http\.codec)\b/,
  /^org\.springframework\.cglib\.(?!(proxy|core)$)/,
  /^org\.springframework\.web\.server\b/,
  /^org\.aspectj\.lang\.internal\b/,
];

/** The first pattern that matches a package names its part. */
const PARTS = [
  [
    'jdk',
    /^java\.(lang(\.(annotation|reflect|ref))?|io|math|net|text|time(\.(format|temporal|chrono|zone))?)$/,
  ],
  ['jdk', /^java\.nio(\.(charset|file|file\.attribute))?$/],
  ['jdk', /^java\.util(\.(concurrent(\.(atomic|locks))?|function|logging|random|regex|stream))?$/],
  [
    'jdk-extra',
    /^(java\.(beans|security)|javax?\.sql|javax\.annotation\.processing|org\.w3c\.dom|org\.xml\.sax)$/,
  ],
  ['spring-web', /^(org\.springframework\.(web|http)|jakarta\.servlet)\b/],
  [
    'spring',
    /^org\.springframework\.(aop|beans|cglib|context|core|expression|lang|stereotype|util)\b/,
  ],
  ['spring', /^(jakarta\.(annotation|inject)|org\.aopalliance|org\.aspectj\.lang|org\.jspecify)\b/],
  ['spring', /^org\.apache\.commons\.logging$/],
  ['spring-extra', /^org\.springframework\./],
  ['jdk-extra', /^(org\.slf4j(\.(event|spi))?|org\.apache\.logging\.log4j(\.(message|util))?)$/],
];

/** The JDK's hidden classes whose instances programs hold. */
export const SEEN_IMPLEMENTATIONS =
  /^java\.util\.(concurrent\.)?(ImmutableCollections|KeyValueHolder|\w+EnumSet|(Arrays|Collections|Executors|\w*(Map|List|Set|Deque|Queue)|Hashtable|Vector|Properties)\$)/;

export function packageOf(className) {
  return className.slice(0, className.lastIndexOf('.'));
}

export function partOf(packageName) {
  if (LEFT_OUT.some((pattern) => pattern.test(packageName))) return undefined;
  return PARTS.find(([, pattern]) => pattern.test(packageName))?.[0];
}
