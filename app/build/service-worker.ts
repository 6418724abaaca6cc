import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, type Plugin, type Rolldown } from 'vite';
import type { Release } from '../src/offline/release.ts';

const digest = (content: string | Buffer): string => createHash('sha256').update(content).digest('hex').slice(0, 16);

function releaseIn(folder: string, entry: string): Release {
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((found) => found.isFile() && !found.name.startsWith('.'))
    .map((found) => relative(folder, join(found.parentPath, found.name)).split(sep).join('/'))
    .sort();
  const version = digest(paths.map((path) => `${path} ${digest(readFileSync(join(folder, path)))}`).join('\n'));
  return { version, entry, paths };
}

/** Writes `service-worker.js`, with the list of everything else in the built folder. */
export function serviceWorker(): Plugin {
  return {
    name: 'service-worker',
    apply: 'build',
    async writeBundle({ dir = '' }, bundle) {
      const entry = Object.values(bundle).find((file) => file.type === 'chunk' && file.isEntry);
      if (!entry) this.error('The studio has no entry script.');
      const { output } = (await build({
        configFile: false,
        logLevel: 'warn',
        publicDir: false,
        define: { RELEASE: JSON.stringify(releaseIn(dir, entry.fileName)) },
        build: {
          write: false,
          rolldownOptions: {
            input: fileURLToPath(new URL('../src/offline/service-worker.ts', import.meta.url)),
            output: { format: 'iife' },
          },
        },
      })) as Rolldown.RolldownOutput;
      writeFileSync(join(dir, 'service-worker.js'), output[0].code);
    },
  };
}
