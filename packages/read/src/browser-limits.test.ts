import { gzipSync } from 'node:zlib';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { expect, test } from 'vitest';
import { checkBrowserFileSize, withinBrowserLimits } from './browser-limits.ts';
import { limits } from './limits.ts';
import { openTable } from './open-table.ts';

const megabyte = 2 ** 20;
const notes = Array.from({ length: 100_000 }, (_, row) => `${'note '.repeat(19)}${row % 9973}`);
const csv = `note\n${notes.join('\n')}`;

/** Each holds 10 MB of text. */
const files = {
  csv,
  gzip: gzipSync(csv),
  parquet: parquetWriteBuffer({ columnData: [{ name: 'note', data: notes, type: 'STRING' }] }),
  jsonl: notes.map((note) => `{"note":"${note}"}`).join('\n'),
};

async function read(content, limit) {
  const file = new File([content], 'data');
  let rows = 0;
  try {
    for await (const batch of withinBrowserLimits(await openTable(file, {}), file.size, limit).batches())
      rows += batch.rowCount;
    return { rows };
  } catch (error) {
    return { rows, refusal: error.message };
  }
}

test.each(Object.keys(files))('%s is read within the limit, and refused by its first rows past it', async (format) => {
  expect(await read(files[format], 10 * megabyte)).toEqual({ rows: 100_000 });
  expect(await read(files[format], 4 * megabyte)).toEqual({
    rows: 0,
    refusal: expect.stringMatching(/The limit in the browser is 4 MB\. .*schema-studio validate.*Spark job/),
  });
});

test('a table that only its last rows take past the limit is refused too', async () => {
  expect(await read(files.parquet, 9 * megabyte)).toMatchObject({ rows: 2_048, refusal: expect.any(String) });
});

test('a file is refused by its size alone', () => {
  checkBrowserFileSize(limits.browserFileBytes);
  expect(() => checkBrowserFileSize(5 * 2 ** 30)).toThrow('The file has 5 GB. The limit in the browser is 4 GB.');
});
