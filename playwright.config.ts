import { defineConfig } from '@playwright/test';
import { findChromium } from './scripts/chromium.mjs';

const port = Number(process.env.BEANSCOPE_TEST_PORT ?? 4317);
const baseURL = `http://127.0.0.1:${port}/`;

export default defineConfig({
  testDir: 'e2e',
  timeout: 60_000,
  expect: { timeout: 15_000 },
  workers: 2,
  projects: [
    { name: 'inspector', testIgnore: 'sandbox.spec.ts' },
    // These measure time, so nothing may run beside them. `--no-deps` runs them alone.
    { name: 'sandbox', testMatch: 'sandbox.spec.ts', dependencies: ['inspector'] },
  ],
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    baseURL,
    // It would fetch every lazy part behind the tests that count requests.
    serviceWorkers: 'block',
    viewport: { width: 1440, height: 900 },
    launchOptions: {
      // Undefined means the Chromium that Playwright installed.
      executablePath: findChromium(),
      args: [
        '--disable-gpu',
        '--disable-quic',
        '--disable-background-networking',
        '--disable-component-update',
        '--disable-sync',
      ],
    },
  },
  webServer: {
    // Not `vite preview`, which refuses to run beside the one that `npm start` has opened.
    command: `npx sirv dist/app --dev --quiet --host 127.0.0.1 --port ${port}`,
    url: baseURL,
  },
});
