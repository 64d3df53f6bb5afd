import { type Catalogue, CORE_PART } from '../../library/catalogue/catalogue';
import { Modifier } from '../../reflect/modifiers';

/** Types that are a `number` to TypeScript and that primitive to the container. */
export const NUMBER_TYPES: ReadonlySet<string> = new Set(['int', 'long', 'float', 'double']);
export const HELPERS = ['classOf', 'typeOf', 'javaClass', 'annotation', 'attribute'] as const;

/** Searched in turn, so that a part is loaded only when those before it lack the name. */
const PARTS = [['spring', CORE_PART], ['spring-extra'], ['jdk'], ['spring-web'], ['jdk-extra']];
/** Of several classes with one name, the first that matches is meant. */
const PREFERRED = [
  /^org\.aopalliance\./,
  /^org\.aspectj\.lang\.(?!reflect)/,
  /^org\.springframework\.(?!cglib|lang|.*\.reactive\.)/,
  /^(org\.aspectj|jakarta|org\.jspecify)\./,
  /^java\.(lang|util)\.[^.]+$/,
  /^/,
];

/** The class that `beanscope/spring` exports under a name, as a value or as a type. */
export function libraryName(
  catalogue: Catalogue,
  name: string,
  use: 'value' | 'type',
): string | undefined {
  const isAnnotation = (each: string) => (catalogue.header(each).m & Modifier.ANNOTATION) !== 0;
  let reserve: string | undefined;
  for (const parts of PARTS) {
    const all = catalogue.classesNamed(name, parts);
    const topLevel = all.filter((each) => !each.includes('$'));
    const found = topLevel.filter((each) => !each.includes('.cglib.'));
    reserve ??= topLevel[0] ?? all[0];
    const suited = found.filter((each) => isAnnotation(each) === (use === 'value'));
    const candidates = suited.length > 0 ? suited : found;
    for (const pattern of PREFERRED) {
      const chosen = candidates.find((each) => pattern.test(each));
      if (chosen) return chosen;
    }
  }
  return reserve;
}

export function isExported(catalogue: Catalogue, name: string): boolean {
  return (
    NUMBER_TYPES.has(name) ||
    (HELPERS as readonly string[]).includes(name) ||
    libraryName(catalogue, name, 'type') !== undefined
  );
}
