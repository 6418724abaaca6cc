import { readdirSync, readFileSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import { expect, test } from 'vitest';

/** A folder may import only from those before it. The files directly in `src` may import from all. */
const folderOrder = [
  'ui',
  'offline',
  'engine',
  'state',
  'share',
  'saved',
  'intake',
  'editor',
  'inspector',
  'notices',
  'download',
  'problems',
  'grid',
  'columns',
  'mapping',
  'compare',
  'export',
  'header',
  'welcome',
  'workspace',
  'palette',
];

/** The scripts that a page or a worker starts from. */
const entryPoints = [
  'main.tsx',
  'engine/worker/main.ts',
  'engine/worker/workbook-main.ts',
  'offline/service-worker.ts',
  'offline/unpack-engine.ts',
];

const root = import.meta.dirname;
const sources = readdirSync(root, { recursive: true, encoding: 'utf8' })
  .filter((path) => /(?<!\.test)\.tsx?$/.test(path))
  .map((path) => ({ path: path.replaceAll(sep, '/'), text: readFileSync(join(root, path), 'utf8') }));

const rankOf = (path: string) =>
  path.includes('/') ? folderOrder.indexOf(path.split('/')[0] ?? '') : folderOrder.length;

test('every folder has its position in the order', () => {
  const folders = new Set(sources.flatMap(({ path }) => /^[^/]+(?=\/)/.exec(path) ?? []));
  expect([...folders].sort()).toEqual(folderOrder.toSorted());
});

test('imports between folders run one way, type imports and lazy ones included', () => {
  const upward = sources.flatMap(({ path, text }) =>
    [...text.matchAll(/(?:from |import\(?\s*)'(\.[^']+)'/g)]
      .map(([, specifier = '']) => posix.join(posix.dirname(path), specifier))
      .filter((target) => rankOf(target) > rankOf(path))
      .map((target) => `${path} imports ${target}`),
  );
  expect(upward).toEqual([]);
});

test('a store is written only by the file that creates it, or by `state` for the main store', () => {
  const outside = sources.flatMap(({ path, text }) =>
    [...text.matchAll(/\b(use\w+)\.setState\b/g)]
      .filter(([, store]) =>
        store === 'useStudio' ? !path.startsWith('state/') : !text.includes(`const ${store} = create`),
      )
      .map(([call]) => `${path} calls ${call}`),
  );
  expect(outside).toEqual([]);
});

test('only entry points have top-level statements other than declarations', () => {
  // The formatter indents everything else, so a statement in the first column is a top-level one.
  const statement = /^(?:(?:if|for|void|await|new) |[\w.]+(?:\(| = ))/m;
  const running = sources.filter(({ text }) => statement.test(text.replace(/`\n[\s\S]*?`;$/gm, '')));
  expect(running.map(({ path }) => path).sort()).toEqual(entryPoints.toSorted());
});
