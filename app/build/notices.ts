import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Plugin } from 'vite';
import { prebuilt } from './prebuilt.ts';

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
  readonly author?: string | { readonly name: string };
}

const rule = '='.repeat(80);

const packageOf = (path: string): string | undefined =>
  /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path.replaceAll('\\', '/').replace('\0', ''))?.[0];

function termsIn(folder: string): string {
  const files = readdirSync(folder, { withFileTypes: true }).filter(
    (entry) => entry.isFile() && /licen[cs]e|notice|copying/i.test(entry.name),
  );
  return files.map(({ name }) => readFileSync(join(folder, name), 'utf8').trim()).join('\n\n');
}

function noticeOf(folder: string): { readonly heading: string; readonly terms: string } {
  const { name, version, license, author }: Manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const { note, termsOf = folder } = prebuilt[name] ?? {};
  const terms = [termsIn(termsOf), note].filter(Boolean).join('\n\n');
  if (!license && !terms) throw new Error(`${name} is bundled, and states no licence.`);
  const credit = typeof author === 'object' ? author.name : author;
  return {
    heading: `${name} ${version}${license ? ` (${license})` : ''}`,
    terms: terms || `${credit ? `By ${credit}. ` : ''}The package names its licence, and ships no text of it.`,
  };
}

/** Packages with the very same terms share one copy of them. */
function sectionsOf(folders: Iterable<string>): string[] {
  const headings = new Map<string, Set<string>>();
  for (const { heading, terms } of [...folders].map(noticeOf))
    headings.set(terms, (headings.get(terms) ?? new Set<string>()).add(heading));
  return [...headings].map(([terms, names]) => `${[...names].sort().join('\n')}\n\n${terms}`).sort();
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
        // The byte order mark declares the encoding, which a plain file server does not.
        const source = [`\uFEFF${subject} contains the following software.`, ...sectionsOf(folders)].join(
          `\n\n${rule}\n`,
        );
        this.emitFile({ type: 'asset', fileName: 'third-party-notices.txt', source: `${source}\n` });
      },
    }),
  };
}
