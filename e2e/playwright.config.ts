import { fileURLToPath } from 'node:url';
import { defineConfig } from '@playwright/test';
import { findChromium } from './studio/support/chromium.ts';

const inProject = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

const port = Number(process.env.STUDIO_PORT ?? 4319);
/** The folder that holds the build's `cli` and `studio`. */
const dist = process.env.STUDIO_DIST ?? inProject('dist');

/** Every test starts DuckDB, and that start is most of its processor time. */
const v8Flags = [
  // The tests' files are small, so optimising DuckDB's code anew in each would cost more than it saves.
  '--liftoff-only',
  '--wasm-lazy-validation',
  // Fewer garbage collections, and no helper threads for them: the other test has the other core.
  '--min-semi-space-size=32',
  '--initial-old-space-size=256',
  '--single-threaded-gc',
];

export default defineConfig({
  testDir: 'studio',
  testMatch: '*.spec.ts',
  outputDir: inProject(`test-results/${port}`),
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  // Each test starts DuckDB afresh, which is slow on a small, busy machine.
  timeout: 120_000,
  expect: { timeout: 60_000 },
  use: {
    baseURL: `http://127.0.0.1:${port}/`,
    viewport: { width: 1440, height: 900 },
    actionTimeout: 30_000,
    permissions: ['clipboard-read', 'clipboard-write'],
    launchOptions: {
      executablePath: findChromium({ preferHeadlessShell: true }),
      // Without a graphics card, Chromium would emulate one.
      args: ['--disable-gpu', `--js-flags=${v8Flags.join(' ')}`],
    },
    // Or each test would store the whole studio. The tests of offline use allow it.
    serviceWorkers: 'block',
    screenshot: 'only-on-failure',
  },
  webServer: { command: `node "${dist}/cli/main.js" --port ${port}`, url: `http://127.0.0.1:${port}/` },
});
