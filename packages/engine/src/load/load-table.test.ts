import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import type { Database } from '../database/database.ts';
import { builds } from '../database/testing/builds.ts';
import { lineOf } from './line-of.ts';
import { dropTable, loadTable } from './load-table.ts';

const awkward = ['a', 'é', '😀', ' ', ',', '"', '\\', '\n', '\r', '\r\n', '\0', '\x1e', '\x1f', '\ufeff', '#', '\t'];
const text = fc.string({ unit: fc.constantFrom(...awkward), maxLength: 5 });
const numbered = (count: number) =>
  `id,name\n${Array.from({ length: count }, (_, row) => `${row},n${row}\n`).join('')}`;

describe.each(builds)('$name', (build) => {
  let database: Database;
  beforeAll(async () => {
    database = await build.open();
  });
  afterAll(() => database.close());

  const load = async (content: string, select = '*', options = {}) => {
    const table = await loadTable(database, new File([content], 'data'), options);
    const rows = await database.rows(`SELECT ${select} FROM ${table.sqlName} ORDER BY rowid`);
    await dropTable(database, table);
    return { table, rows };
  };
  const tableCount = async () => (await database.rows('SELECT count(*) FROM duckdb_tables()'))[0][0];

  test('keeps ragged rows in place, and knows the line of each row', async () => {
    const { table, rows } = await load('a,b\n1,"x\ny"\n\n2\n3,""\n');
    expect(rows).toEqual([
      ['1', 'x\ny', null],
      ['2', null, true],
      ['3', null, null],
    ]);
    expect([0, 1, 2, 3, 4].map((row) => lineOf(table, row))).toEqual([undefined, 2, 5, 6, undefined]);
  });

  test('any text in JSON arrives unchanged, with null apart from the empty string', () =>
    fc.assert(
      fc.asyncProperty(fc.array(fc.option(text), { minLength: 1, maxLength: 30 }), async (cells) => {
        const { rows } = await load(cells.map((a) => JSON.stringify({ a })).join('\n'), 'c0');
        expect(rows.flat()).toEqual(cells);
      }),
      { seed: 1, numRuns: 60 },
    ));

  test('any text in CSV arrives unchanged', () =>
    fc.assert(
      fc.asyncProperty(fc.array(fc.tuple(text, text), { maxLength: 30 }), async (pairs) => {
        const quoted = (cell: string) => (/[",\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
        const lines = pairs.map(([a, b], row) => `${quoted(a)},${row},${quoted(b)}\n`);
        const { rows } = await load(`a,id,b\n${lines.join('')}`, 'c0, c2', { encoding: 'utf-8' });
        expect(rows).toEqual(pairs.map((pair) => pair.map((cell) => cell || null)));
      }),
      { seed: 2, numRuns: 60 },
    ));

  test('loads a cell of several megabytes', async () => {
    expect((await load(`a,b\n1,"${'x\n'.repeat(3e6)}"\n2,y`, 'length(c1)')).rows).toEqual([[6e6], [1]]);
  });

  test('adds columns that appear late', async () => {
    const { rows } = await load(`{}\n${'{"a":1}\n'.repeat(3000)}{"b":[1, 2],"a":null}`, 'c0, c1, kinds');
    expect([rows[0], rows[1], rows[3000], rows[3001]]).toEqual([
      [null, null, ''],
      ['1', null, 'n'],
      ['1', null, 'n'],
      [null, '[1,2]', '0a'],
    ]);
  });

  test('keeps the order of rows over many batches, and shows the first ones early', async () => {
    const seen: Promise<unknown>[] = [];
    const table = await loadTable(
      database,
      new File([numbered(300_000)], 'data'),
      {},
      {
        onProgress: (partial) =>
          seen.push(database.rows(`SELECT count(*) = ${partial.rowCount} FROM ${partial.sqlName}`)),
      },
    );
    expect(seen.length).toBeGreaterThan(2);
    expect(await Promise.all(seen)).toEqual(seen.map(() => [[true]]));
    expect(await database.rows(`SELECT count_if(c0::INTEGER = rowid) FROM ${table.sqlName}`)).toEqual([[300_000]]);
    await dropTable(database, table);
  });

  test('a cancelled or failed load leaves no table', async () => {
    const controller = new AbortController();
    const hooks = { signal: controller.signal, onProgress: () => controller.abort('enough') };
    await expect(loadTable(database, new File([numbered(50_000)], 'data'), {}, hooks)).rejects.toBe('enough');
    await expect(load(`[${'{"a":1},'.repeat(5000)}{"a":oops},{"a":1}]`)).rejects.toThrow('broken on line 1');
    expect(await tableCount()).toBe(0);
  });
});
