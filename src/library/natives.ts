/** The modules that may export native classes: all of the container, and the reflection layer. */
export const NATIVE_MODULES: readonly object[] = Object.values(
  import.meta.glob<object>(
    ['../{container,reflect}/**/*.ts', '!**/*.test.ts', '!**/*.test-util.ts'],
    { eager: true },
  ),
);
