import type { Extension } from '../library/binding/bindings';
import type { Adapters } from './values/bind';

const modules = import.meta.glob<{ adapters?: Adapters }>(
  ['./{jdk,spring}/**/*.ts', '../library/boot/**/*.ts', '!**/*.test.ts', '!**/*.test-util.ts'],
  { eager: true },
);

/** The JDK, and Spring's API as Java sees it. */
export const JAVA_EXTENSIONS: readonly Extension[] = Object.values(modules).map((module) => ({
  natives: [module],
  adapters: module.adapters,
}));
