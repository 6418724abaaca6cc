// Runs the examples of the README and of docs/.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inspect } from 'node:util';
import { exportSchema } from '@schema-studio/formats';
import { loadSchema, requireSchema } from '@schema-studio/schema';
import { expect, test } from 'vitest';
import { commandPath, folderWith } from '../../packages/cli/src/testing/command.ts';

const root = fileURLToPath(new URL('../..', import.meta.url));
const pages = ['README.md', ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`)].filter((name) =>
  name.endsWith('.md'),
);
const textOf = (page) => readFileSync(join(root, page), 'utf8');
const fenced = /^```(\w*)(?: title="(.*)")?\n([\s\S]*?)^```$/gm;
const blocks = pages.flatMap((page) =>
  [...textOf(page).matchAll(fenced)].map(([, language, title, text]) => ({ page, language, title, text })),
);
const files = Object.fromEntries(blocks.filter(({ title }) => title).map(({ title, text }) => [title, text]));

function shell(line, cwd) {
  const script = `schema-studio() { "${process.execPath}" "${commandPath}" "$@"; }; ${line}`;
  return spawnSync('bash', ['-c', script], { cwd, encoding: 'utf8' });
}

test('each session prints what the page shows', () => {
  const { path } = folderWith(files);
  const sessions = blocks.filter(({ language }) => language === 'console');
  expect(sessions.length).toBeGreaterThan(3);
  for (const { text } of sessions) {
    const printed = text
      .match(/^\$ .*/gm)
      .map((line) => `${line}\n${shell(`exec 2>&1; ${line.slice(2)}`, path).stdout}`);
    expect(printed.join('').replaceAll('\r\n', '\n')).toBe(text);
  }
});

test("each other command runs, beside the tutorial's files", () => {
  const orders = requireSchema(files['orders.schema.yaml']);
  const { path } = folderWith({
    ...files,
    'datapackage.json': exportSchema('frictionless', orders, {}).text,
    'models.py': exportSchema('sqlalchemy', orders, {}).text,
  });
  const lines = blocks.flatMap(({ language, text }) => (language === 'sh' && text.match(/^schema-studio .*/gm)) || []);
  expect(lines.length).toBeGreaterThan(5);
  for (const line of lines) {
    const { status, stderr } = shell(line, path);
    expect(status, `${line}\n${stderr}`).toBeLessThan(2);
  }
});

test.each(blocks.filter(({ text }) => /^version: 1$/m.test(text) && !text.startsWith('$')))(
  'a schema of $page is sound',
  ({ text }) => expect(loadSchema(text, { find: (id) => ({ id, text: files[id] }) }).diagnostics).toEqual([]),
);

test('the mapper gives what its page says', async () => {
  const own = blocks.filter(({ page }) => page === 'docs/typescript.md');
  const module = join(root, 'e2e/.cache/orders.zod.ts');
  mkdirSync(dirname(module), { recursive: true });
  writeFileSync(
    module,
    exportSchema('zod', requireSchema(own.find(({ language }) => language === 'yaml').text), {}).text,
  );
  const { map, safeMap } = await import(module);
  const [mapped, , refused] = own
    .at(-1)
    .text.split('\n')
    .map((line) => line.split('; // '));
  const run = ([call]) => new Function('map', 'safeMap', `return ${call}`)(map, safeMap);
  expect(inspect(run(mapped))).toBe(mapped[1]);
  expect(`{ success: false, error }, with the path ['${run(refused).error.issues[0].path}']`).toBe(refused[1]);
});

test.each(pages)('the links of %s lead somewhere', (page) => {
  const anchorsOf = (path) =>
    readFileSync(path, 'utf8')
      .match(/^#+ .*/gm)
      .map((heading) =>
        heading
          .toLowerCase()
          .replace(/^#+ |[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
  const links = [
    ...textOf(page)
      .replace(fenced, '')
      .replace(/`.*?`/g, '')
      .matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g),
  ];
  const broken = links.filter(([, target, anchor]) => {
    const path = target ? join(root, dirname(page), target) : join(root, page);
    return !existsSync(path) || (anchor && !anchorsOf(path).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
