import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { printDocument, requireSchema } from '@schema-studio/schema';
import { describe, expect, test } from 'vitest';
import { onBothBuilds } from '../testing/harness.ts';

const folder = process.env.CORPUS_DIR;
const bytesAt = (path) => readFileSync(join(folder ?? '', path));
const paths = (folder ? bytesAt('SOURCES.md').toString().split('\n') : [])
  .map((line) => line.split('|').map((cell) => cell.trim()))
  .filter((cells) => /^\d+$/.test(cells[5] ?? ''))
  .map(([, path]) => path);

describe.skipIf(!folder)('the corpus', () => {
  onBothBuilds(({ engine }) => {
    const load = async (path) => (await engine()).load(new File([bytesAt(path)], path), {});

    test.each(paths)('the drafts of %s accept it', { timeout: 120_000 }, async (path) => {
      const table = await load(path);
      for (const checks of ['tight', 'safe', 'none']) {
        const { document } = await (await engine()).draft(table, { checks });
        const { outcome } = await (await engine()).validate({
          schema: requireSchema(printDocument(document)).schema,
          table,
        });
        expect(outcome.problems.filter(({ check }) => check !== 'malformed_row')).toEqual([]);
      }
      await (await engine()).unload(table);
    });

    test.each([
      ['parquet/fixed_length_decimal.parquet', 0, { type: 'decimal', precision: 25, scale: 2 }],
      ['parquet/int96_from_spark.parquet', 0, { type: 'string' }],
      ['parquet/nested_maps.snappy.parquet', 0, { values: { keys: { type: 'int32' }, values: { type: 'boolean' } } }],
      ['real/de_einkommensteuer_2022.csv', 0, { type: 'string', title: 'Gebietskennziffer', unique: true }],
    ])('%s has its column %i', async (path, index, expected) => {
      const { document } = await (await engine()).draft(await load(path), { checks: 'safe' });
      expect(document.columns[index]).toMatchObject(expected);
    });
  });
});
