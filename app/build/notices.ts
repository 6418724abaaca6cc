import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Plugin } from 'vite';
import { builtInto } from './prebuilt.ts';

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
  readonly author?: string | { readonly name: string };
  readonly homepage?: string;
}

const rule = '='.repeat(80);

const packageOf = (path: string): string | undefined =>
  /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path.replaceAll('\\', '/').replace('\0', ''))?.[0];

function noticeOf(folder: string): string {
  const { name, version, license, author, homepage }: Manifest = JSON.parse(
    readFileSync(join(folder, 'package.json'), 'utf8'),
  );
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /licen[cs]e|notice|copying/i.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), 'utf8').trim());
  if (!license && texts.length === 0) throw new Error(`${name} is bundled, and states no licence.`);
  const credit = typeof author === 'object' ? author.name : author;
  const head = [`${name} ${version}`, license && `Licence: ${license}`, credit && `By ${credit}`, homepage];
  return [head.filter(Boolean).join('\n'), ...texts, ...(builtInto[name]?.(folder) ?? [])].join('\n\n');
}

/**
 * Writes the licences of all packages that have code or files in a build. Vite's `build.license` sees neither workers
 * nor fonts. Workers are bundled apart, so `gather` goes among their plugins too.
 */
export function notices(subject: string): { gather(): Plugin; write(): Plugin } {
  const folders = new Set<string>();
  let root = '';
  return {
    gather: () => ({
      name: 'gather-notices',
      generateBundle(_, bundle) {
        const paths = Object.values(bundle).flatMap((file) =>
          file.type === 'chunk' ? file.moduleIds : file.originalFileNames.map((name) => resolve(root, name)),
        );
        for (const folder of paths.map(packageOf)) if (folder && existsSync(folder)) folders.add(folder);
      },
    }),
    write: () => ({
      name: 'write-notices',
      configResolved(config) {
        root = config.root;
      },
      generateBundle() {
        const entries = [...new Set([...folders].map(noticeOf))].sort();
        // The mark tells the encoding, which a plain file server does not.
        const source = [`\uFEFF${subject} contains the following software.`, ...entries].join(`\n\n${rule}\n`);
        this.emitFile({ type: 'asset', fileName: 'third-party-notices.txt', source: `${source}\n` });
      },
    }),
  };
}
