import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const folders = [];
afterAll(() => {
  for (const folder of folders) rmSync(folder, { recursive: true });
});

// Neither the DOM's types nor Node's: the files must need Zod alone.
const compilerOptions = {
  strict: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  noUncheckedIndexedAccess: true,
  exactOptionalPropertyTypes: true,
  erasableSyntaxOnly: true,
  skipLibCheck: true,
  target: 'es2022',
  lib: ['es2022'],
  types: [],
  module: 'node16',
  outDir: 'out',
  rootDir: '.',
};

/** Runs the real compiler once on all these files, by name. `errors` are its lines on one of them. */
export function compile(files) {
  const folder = mkdtempSync(join(tmpdir(), 'typescript-'));
  folders.push(folder);
  symlinkSync(here('../../node_modules'), join(folder, 'node_modules'));
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, include: ['*.ts'] }));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, `${name}.ts`), text);
  const run = spawnSync(here('../../../node_modules/.bin/tsc'), ['--pretty', 'false'], {
    cwd: folder,
    encoding: 'utf8',
  });
  if (run.error || run.stderr || /^(error|tsconfig)/m.test(run.stdout))
    throw run.error ?? new Error(run.stderr + run.stdout);
  const lines = run.stdout.split('\n');
  const quoting = (name, line) => `${line}\n${files[name].split('\n')[/\((\d+),/.exec(line)[1] - 1]}`;
  return {
    errors: (name) => lines.filter((line) => line.startsWith(`${name}.ts(`)).map((line) => quoting(name, line)),
    load: (name) => createRequire(join(folder, 'out/'))(`./${name}.js`),
  };
}
