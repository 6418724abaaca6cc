import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished } from 'vitest';

/** The built command, which `pnpm test` makes first. */
export const commandPath = fileURLToPath(new URL('../../../../dist/cli/main.js', import.meta.url));

/** A folder with these files, for the running test, and a way to run the command in it. */
export function folderWith(files) {
  const path = mkdtempSync(join(tmpdir(), 'command-'));
  onTestFinished(() => rmSync(path, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(path, name)), { recursive: true });
    writeFileSync(join(path, name), content);
  }
  return {
    path,
    run(line) {
      const result = spawnSync(process.execPath, [commandPath, ...line.split(' ')], { cwd: path, encoding: 'utf8' });
      expect(result.stderr).not.toMatch(/^\s+at .+:\d+:\d+|unexpectedly/m);
      return result;
    },
    read: (name) => readFileSync(join(path, name), 'utf8'),
    names: () => readdirSync(path).sort(),
  };
}
