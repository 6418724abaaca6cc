import { schemaOf } from '@schema-studio/schema';
import { expect, test } from 'vitest';
import { column, jsonLines, lines, onBothBuilds, parseLines, written } from '../testing/harness.ts';
import { htmlReport } from './html.ts';
import { junitReport } from './junit.ts';

const document = {
  columns: [
    column('n', 'int64', { checks: [{ check: 'less_than', value: 5, severity: 'warning' }] }),
    column('<d>', 'date'),
  ],
};
const rows = lines('n,<d>', '1,2024-1-9', '<script>,2024-1-9', '7,2024-1-9', '1,2,3');

onBothBuilds(({ validate, load, engine }) => {
  test('wide and deep structs in a list are planned and written', async () => {
    const fields = [...'abcdefghijkl'].map((name) => column(name, 'int32'));
    const nest = (depth) => (depth === 0 ? { type: 'int32' } : { type: 'list', items: nest(depth - 1) });
    const items = { type: 'struct', fields: [...fields, { name: 'deep', ...nest(4) }] };
    const item = { ...Object.fromEntries(fields.map(({ name }, index) => [name, index])), deep: [[[[1, 2]], []]] };
    const records = [item, { ...item, l: 'x' }, { ...item, deep: [[[[1.5]]]] }].map((one) => ({ items: [item, one] }));
    const validation = await validate({ columns: [column('items', 'list', { items })] }, jsonLines(...records));
    expect(parseLines(await written(validation, { rows: 'valid' }))).toEqual([records[0]]);
  });

  test('rejected rows keep their values and say why', async () => {
    expect(parseLines(await written(await validate(document, rows), { rows: 'rejected' }))).toEqual([
      {
        n: '<script>',
        '<d>': '2024-1-9',
        _errors: [
          {
            row: 2,
            column: 'n',
            check: 'type',
            severity: 'error',
            message: 'is not a whole number',
            value: '<script>',
          },
        ],
      },
      {
        n: '1',
        '<d>': '2',
        _errors: [
          {
            row: 4,
            column: null,
            check: 'malformed_row',
            severity: 'error',
            message: expect.stringContaining('3 cells'),
            value: '1,2,3',
          },
        ],
      },
    ]);
  });

  test('all rows are converted where they can be', async () => {
    const validation = await validate(document, rows);
    const all = parseLines(await written(validation, { rows: 'all' }, 'jsonl', { errorsColumn: 'why' }));
    expect(all.map((row) => [row.n, row['<d>'], row.why?.[0].severity])).toEqual([
      [1, '2024-01-09', undefined],
      ['<script>', '2024-01-09', 'error'],
      [7, '2024-01-09', 'warning'],
      [1, '2', 'error'],
    ]);
    await expect(written(validation, { rows: 'all' }, 'jsonl', { errorsColumn: 'n' })).rejects.toThrow(
      'already has a column "n"',
    );
  });

  test('Parquet keeps the types, and the keys that a struct does not declare', async () => {
    const columns = [
      column('who', 'struct', { fields: [column('born', 'date')] }),
      column('p', 'decimal', { precision: 5, scale: 2 }),
    ];
    const validation = await validate(
      { columns },
      jsonLines({ who: { born: '2024-1-9', note: 'x' }, p: 1.5, other: 7 }),
    );
    const chunks = [];
    await validation.write({ rows: 'valid' }, 'parquet', (bytes) => void chunks.push(bytes));
    const file = new Blob(chunks);
    expect((await load(file)).columns.map(({ stored }) => stored.type)).toEqual(['struct', 'decimal', 'int64']);
    expect(await written(await validate({ columns }, file), { rows: 'valid' })).toBe(
      '{"who":{"born":"2024-01-09","note":"x"},"p":1.50,"other":7}\n',
    );
    const { outcome } = await validate({ columns: [column('p', 'float64', { coerce: false })] }, file);
    expect(outcome.problems).toMatchObject([
      { check: 'type', level: 'schema', message: 'is stored as decimal(5, 2), not as float64' },
    ]);
  });

  test('every failing row can be reached, in pages and in a file', async () => {
    const many = `k,n\n${Array.from({ length: 250_000 }, (_, row) => `${row},${row % 2 ? 'x' : 1}\n`).join('')}`;
    const validation = await validate({ columns: [column('n', 'int64')] }, many);
    const page = await validation.page({ rows: 'rejected' }, 124_998, 10, ['n']);
    expect(page.rows).toMatchObject([{ row: 249_998, line: 249_999, cells: ['x'], rejected: true }, { row: 250_000 }]);
    const keys = parseLines(await written(validation, { rows: 'rejected' })).map(
      ({ k, _errors }) => k - _errors[0].row,
    );
    expect([keys.length, new Set(keys)]).toEqual([125_000, new Set([-1])]);
    expect(await validation.failingValues(validation.outcome.problems[0].id)).toEqual([{ value: 'x', count: 100_000 }]);
  });

  test('a page tells an absent key from null', async () => {
    const { rows } = await (await validate({}, jsonLines({ a: 1 }, { a: null, b: '' }))).page({ rows: 'all' }, 0, 10);
    expect(rows.map(({ cells }) => cells)).toStrictEqual([
      ['1', undefined],
      [null, ''],
    ]);
  });

  test('the HTML and JUnit reports keep text as text', async () => {
    const validation = await validate(document, rows);
    const [report, subject] = [await validation.report(), { fileName: '<f>', schemaName: '"s"' }];
    const [html, junit] = [htmlReport(report, subject), junitReport(validation, report, subject)];
    for (const text of [html, junit]) {
      expect(text).not.toMatch(/<script>|<f>|<d>/);
      expect(text).toContain('&lt;script&gt;');
    }
    expect(html).toContain('2 of 4 rows valid');
    expect(junit.match(/<failure/g)).toHaveLength(2);
    expect(junit).toContain(`tests="${junit.match(/<testcase/g).length}" failures="2"`);
  });

  test('an edit on a long table reads the converted values that the first scan kept', async () => {
    const table = await load(
      `a,b\n${Array.from({ length: 60_000 }, (_, row) => `${row === 5 ? 'x' : row},${row % 7}\n`).join('')}`,
    );
    const run = async (most) => {
      const columns = [
        column('a', 'int64', { checks: [{ check: 'less_than', value: most, where: 'b IN (0, 1, 2, 3, 4, 5, 6)' }] }),
        column('b', 'int64'),
      ];
      return (await engine()).validate({ table, schema: schemaOf({ version: 1, columns }) });
    };
    const { database } = await run(59_999);
    const [queries, { integers }] = [[], database];
    database.integers = (sql, ...rest) => integers(queries[queries.push(sql) - 1], ...rest);
    const edited = await run(59_998);
    database.integers = integers;
    expect(edited.sourceRows({ rows: 'rejected' })).toEqual([6, 59_999, 60_000]);
    expect(queries.join()).not.toContain('TRY_CAST');
    await (await engine()).unload(table);
    expect(
      await database.rows(`SELECT 1 FROM duckdb_tables() WHERE table_name = '${/kept_\d+/.exec(queries[0])}'`),
    ).toEqual([]);
  });

  test('unloading a file frees its tables', async () => {
    const validation = await validate({ mapping: { steps: [{ step: 'filter', expr: 'a > 0' }] } }, lines('a,b', '1,2'));
    const count = async () => (await validation.database.rows('SELECT count(*) FROM duckdb_tables()'))[0][0];
    const before = await count();
    await (await engine()).unload(validation.frame.file);
    expect(await count()).toBe(before - 2);
  });
});
