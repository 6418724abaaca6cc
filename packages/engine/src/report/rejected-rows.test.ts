import { readSheet } from '@schema-studio/write/testing';
import { expect, test } from 'vitest';
import { column, jsonLines, lines, onBothBuilds, written } from '../testing/harness.ts';

const id = column('id', 'int32');
const optional = (name, type, rest) => column(name, type, { required: false, ...rest });

async function fileOf(validation, rows, format) {
  const chunks = [];
  const { notices } = await validation.write({ rows }, format, (bytes) => void chunks.push(bytes));
  return { notices, file: new Blob(chunks) };
}

onBothBuilds(({ validate, check }) => {
  const rejectedNotices = async (document, content, format = 'csv') =>
    (await fileOf(await validate(document, content), 'rejected', format)).notices;

  test('corrected rows with signs have no new errors', async () => {
    const columns = [
      id,
      column('delta', 'float64', { nullable: true, parse: { nulls: ['-'] } }),
      column('price', 'decimal', { precision: 8, scale: 2, parse: { decimal_mark: ',', group_mark: '.' } }),
      column('lag', 'duration'),
    ];
    const rows = lines('id,delta,price,lag', 'x,-25.5,"-1.234,50",-PT1H', 'x,-,+3,-P1D', 'x,-Infinity,-1e5,PT0S');
    const { notices, file } = await fileOf(await validate({ columns }, rows), 'rejected', 'csv');
    const again = await check({ columns }, (await file.text()).replaceAll('\nx,', '\n1,'));
    expect([notices, again.problems, again.rows.valid]).toEqual([[], {}, 3]);
  });

  test.each(['valid', 'rejected', 'all'])('in %s rows, a key that may not be null stays absent', async (rows) => {
    const fields = [optional('vip', 'boolean')];
    const columns = [
      column('id', 'int32', { checks: [{ check: 'less_than', value: rows === 'valid' ? 9 : 0 }] }),
      optional('n', 'int32'),
      optional('free', 'int32', { nullable: true }),
      optional('some', 'int32', { nullable: true, checks: [{ check: 'less_than', value: 9, ignore_nulls: false }] }),
      column('who', 'list', { items: { type: 'map', keys: { type: 'string' }, values: { type: 'struct', fields } } }),
    ];
    const full = { id: 1, n: 1, free: 1, some: 1, who: [{ a: { vip: true } }] };
    const validation = await validate({ columns }, jsonLines(full, { id: 2, who: [{ a: {} }] }));
    const records = (await written(validation, { rows })).replaceAll(/,"_errors".*/g, '}');
    expect(records).toBe(jsonLines(full, { id: 2, free: null, who: [{ a: {} }] }));
  });

  test.each(['rejected', 'all'])('a sheet of %s rows has its bad cells coloured, and the reasons', async (rows) => {
    const warns = { check: 'less_than', value: 5, severity: 'warning' };
    const columns = [
      column('id', 'int64'),
      column('n', 'int32', { checks: [warns, { check: 'less_than', value: 9 }] }),
    ];
    const checks = [{ check: 'expr', expr: 'id != n' }];
    const document = { strict: true, columns, checks };
    const validation = await validate(document, lines('id,n', '=x,7', ',9', '2,2', '1,2'));
    const { notices, file } = await fileOf(validation, rows, 'xlsx');
    const sheet = readSheet(await file.arrayBuffer());
    const [red, yellow] = ['FFC7CE', 'FFEB9C'];
    const fills = ['A2', 'B2', 'A3', 'B3', 'A4', 'B4', 'C4', 'A5'].map((cell) => sheet[cell]?.s?.fgColor?.rgb);
    expect(fills).toEqual([red, yellow, red, red, red, red, undefined, undefined]);
    expect([sheet.C1.v, sheet.D1.v, sheet.A2.v, sheet.A2.f]).toEqual(['_reasons', '_errors', '=x', undefined]);
    expect(sheet.C2.v).toBe('id is not a whole number. Found "=x".\nWarning: n should be less than 5. Found "7".');
    expect(sheet.C4.v).toBe('The row must satisfy id != n.');
    expect(JSON.parse(sheet.D2.v)).toMatchObject([{ row: 1, check: 'type' }, { severity: 'warning' }]);
    expect(notices).toEqual([expect.stringContaining('columns "_reasons" and "_errors", which the strict schema')]);
  });

  test('a default fills an absent key', async () => {
    const columns = [id, optional('n', 'int32', { default: 7 })];
    expect((await check({ columns }, jsonLines({ id: 1, n: 1 }, { id: 2 }))).valid[1]).toEqual({ id: 2, n: 7 });
  });

  test('an optional field may be absent from JSON in a cell, under any name, and from a stored struct', async () => {
    const who = (...fields) => ({ columns: [id, column('who', 'struct', { fields: [id, ...fields] })] });
    const document = who(optional('vip', 'boolean', { aliases: ['VIP'] }));
    const csv = lines('id,who', '1,"{""id"":2}"');
    const { file } = await fileOf(await validate(who(), csv), 'valid', 'parquet');
    for (const content of [csv, file])
      expect((await check(document, content)).valid).toEqual([{ id: 1, who: { id: 2 } }]);
  });

  test.each([
    [
      'the errors column under strict',
      { strict: true, columns: [id, column('n', 'int32')] },
      lines('id,n', 'x,1', '2,2'),
      /^Wrote 1 row with the column "_errors", which the strict schema does not declare/,
    ],
    [
      'the errors column under a pattern',
      { columns: [column('.*', 'int32', { regex: true })] },
      lines('id,n', 'x,1', '2,2'),
      /^Wrote 1 row with the column "_errors", which a pattern/,
    ],
    ['a malformed row', { columns: [id] }, lines('id,n', '1,1', '2,2', '3,3,3'), /^Wrote 1 malformed row cut/],
    [
      'a source that is not kept',
      { columns: [id], mapping: { mode: 'replace', fields: [{ to: 'id', from: 'key' }] } },
      lines('key,n', 'x,1', '2,2'),
      /^Wrote 1 row without "key", which the mapping reads/,
    ],
    [
      'read settings',
      { columns: [id], read: { delimiter: ';' } },
      lines('id;n', 'x;1', '2;2'),
      /^Wrote 1 row that will be misread with the schema's read settings. Use read: \{ format: csv, .*delimiter: ','/,
    ],
    [
      'a stored number that would be parsed as text',
      { columns: [id, column('n', 'float64', { parse: { decimal_mark: ',', group_mark: '.' } })] },
      jsonLines({ id: 'x', n: 1.234 }, { id: 'x', n: 5 }, { id: 'x', n: '1,5' }),
      /^Wrote 1 value in "n" that the schema will refuse or read differently/,
    ],
  ])('a notice tells of %s', async (_, document, content, notice) => {
    expect(await rejectedNotices(document, content)).toEqual([expect.stringMatching(notice)]);
  });

  test('a notice tells of values that coerce: false would refuse', async () => {
    const columns = [
      id,
      column('n', 'int32', { coerce: false }),
      column('l', 'list', { items: { type: 'int32' }, coerce: false }),
    ];
    const rows = lines('id,n,l', 'x,1,[1]', '2,2,[2]');
    expect(await rejectedNotices({ columns }, rows)).toEqual([]);
    expect(await rejectedNotices({ columns }, rows, 'jsonl')).toEqual([
      expect.stringMatching(/^Wrote 2 values in "n" and "l" that/),
    ]);
    const { notices } = await fileOf(await validate({ columns }, rows), 'valid', 'xlsx');
    expect(notices).toEqual([expect.stringMatching(/^Wrote 1 value in "l" that the schema will refuse/)]);
  });
});
