import { spawnSync } from 'node:child_process';
import { appendFileSync, renameSync, truncateSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openFile } from './files.ts';
import { commandPath, folderWith } from './testing/command.ts';

const schema = 'version: 1\ncolumns:\n  - { name: id, type: int32 }\n';
const wrap = 2 ** 32;

test('a file of over 4 GiB has its size, and its last bytes', async () => {
  const path = join(folderWith({ 'big.csv': 'start' }).path, 'big.csv');
  truncateSync(path, wrap);
  appendFileSync(path, 'the end');
  const file = await openFile(path);
  expect([file.name, file.size]).toEqual(['big.csv', wrap + 7]);
  expect(await file.slice(wrap, wrap + 99).text()).toBe('the end');
  expect(await new Response(file.slice(-7).slice(4).stream()).text()).toBe('end');
});

test.each(['validate big.csv --schema s.yaml', 'validate small.csv --schema keys.yaml --table ids=big.csv'])(
  '%s reads on past the size modulo 4 GiB',
  (line) => {
    const rows = `id\n${'1\n'.repeat(3000)}`;
    const keys = `${schema}checks:\n  - { check: foreign_key, columns: [id], table: ids, references: [id] }\n`;
    const folder = folderWith({ 'big.csv': rows, 'small.csv': rows, 's.yaml': schema, 'keys.yaml': keys });
    truncateSync(join(folder.path, 'big.csv'), wrap + rows.length);
    expect(folder.run(line)).toMatchObject({ status: 2, stderr: expect.stringContaining('Line 3002 is longer than') });
  },
);

test.each([
  ['grew', (path) => appendFileSync(path, '2\n')],
  ['shrank', (path) => truncateSync(path, 3)],
  ['changed', (path) => writeFileSync(path, 'id\n2\n')],
  [
    'changed',
    (path) => {
      writeFileSync(`${path}.new`, 'id\n2\n');
      utimesSync(`${path}.new`, 0, 0);
      renameSync(`${path}.new`, path);
    },
  ],
])('a file that %s while it is read is refused', async (word, change) => {
  const path = join(folderWith({ 'a.csv': 'id\n1\n' }).path, 'a.csv');
  utimesSync(path, 0, 0);
  const file = await openFile(path);
  expect(await file.slice(0, 2).text()).toBe('id');
  change(path);
  await expect(file.slice(2).text()).rejects.toThrow(`The file ${word} while it was read`);
});

test.skipIf(process.platform === 'win32')('a pipe is read to its end, and its copy is removed', () => {
  const folder = folderWith({ 'a.csv': `id\n${'1\n'.repeat(100_000)}x\n`, 's.yaml': schema });
  const line = 'cat a.csv | "$0" "$1" validate /dev/stdin --schema s.yaml --json';
  const { stdout } = spawnSync('sh', ['-c', line, process.execPath, commandPath], {
    cwd: folder.path,
    env: { ...process.env, TMPDIR: folder.path },
    encoding: 'utf8',
  });
  expect(JSON.parse(stdout).rows).toMatchObject({ valid: 100_000, rejected: 1 });
  expect(folder.names()).toEqual(['a.csv', 's.yaml']);
});
