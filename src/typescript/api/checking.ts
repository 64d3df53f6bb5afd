/** How programs are type-checked against `spring.d.ts`, as `compilerOptions` in a tsconfig. */
export const CHECK_OPTIONS = {
  target: 'es2023',
  lib: ['es2023'],
  types: [],
  module: 'esnext',
  moduleResolution: 'bundler',
  moduleDetection: 'force',
  allowImportingTsExtensions: true,
  experimentalDecorators: true,
  useDefineForClassFields: false,
  strict: true,
  // The container fills in fields, where the compiler cannot see it.
  strictPropertyInitialization: false,
  skipLibCheck: true,
  noEmit: true,
};

/** What a program has besides the language itself. */
export const GLOBALS = `declare const console: Record<'log' | 'info' | 'debug' | 'warn' | 'error', (...values: unknown[]) => void>;`;
