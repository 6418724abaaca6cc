import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { defineConfig, type ViteUserConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';
import { commandPlugins, studioPlugins, workerPlugins } from './app/build/index.ts';

const inProject = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const studio: ViteUserConfig = {
  root: inProject('app'),
  base: './',
  publicDir: inProject('public'),
  plugins: [react(), studioPlugins()],
  worker: { format: 'es', plugins: workerPlugins },
  // Monaco is one chunk of about 3 MB, fetched when it is first shown.
  build: {
    outDir: inProject('dist/studio'),
    emptyOutDir: true,
    reportCompressedSize: false,
    chunkSizeWarningLimit: 4_000,
  },
};

/** The command is bundled whole but for DuckDB's native module, which is the package's only dependency. */
const command: ViteUserConfig = {
  publicDir: false,
  plugins: commandPlugins(),
  ssr: { noExternal: true, external: ['@duckdb/node-bindings'] },
  build: {
    ssr: inProject('packages/cli/src/main.ts'),
    outDir: inProject('dist/cli'),
    emptyOutDir: true,
    target: 'node20',
    rolldownOptions: { output: { chunkFileNames: '[name]-[hash].js' } },
    reportCompressedSize: false,
  },
};

/**
 * Without timings from an earlier run, vitest starts the longest source files first. The corpus tests are short to write
 * and the slowest to run, so they would run last, beside an idle core.
 */
class CorpusFirstSequencer extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = ({ moduleId }: TestSpecification): number => (moduleId.endsWith('/corpus.test.ts') ? 0 : 1);
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b));
  }
}

const tests: ViteUserConfig = {
  test: {
    // The default leaves a core idle, which on two is half.
    maxWorkers: '100%',
    sequence: { sequencer: CorpusFirstSequencer },
    projects: [
      {
        test: {
          name: 'unit',
          include: ['{packages,e2e/manual}/**/*.test.ts'],
          // The packages keep no state but caches, so their modules are loaded once for many files.
          isolate: false,
          // Fewer garbage collections, and DuckDB's WASM functions are validated only when they are first called.
          execArgv: ['--min-semi-space-size=64', '--max-semi-space-size=64', '--wasm-lazy-validation'],
          testTimeout: 120_000,
          hookTimeout: 120_000,
        },
      },
      {
        test: {
          name: 'interop',
          globalSetup: 'e2e/interop/python.ts',
          include: ['e2e/interop/**/*.test.ts'],
          testTimeout: 1_200_000,
          hookTimeout: 1_200_000,
        },
      },
      { test: { name: 'app', include: ['app/**/*.test.ts'], testTimeout: 120_000 } },
      { test: { name: 'firefox', include: ['e2e/firefox/*.test.ts'], testTimeout: 300_000 } },
      { test: { name: 'install', include: ['e2e/install/*.test.ts'], testTimeout: 900_000 } },
    ],
  },
};

export default defineConfig(({ mode }) => {
  if (mode === 'test') return tests;
  return mode === 'cli' ? command : studio;
});
