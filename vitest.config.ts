import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['src/**/*.test.{ts,tsx}', 'conformance/*.test.ts'],
    // The engine keeps no state between runs, so test files can share its modules.
    isolate: false,
    testTimeout: 30_000,
  },
});
