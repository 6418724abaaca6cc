import { expect, test } from 'vitest';
import { verdictLine } from '../report/wording.ts';
import { column, jsonLines, lines, onNativeBuild, parseLines, written } from '../testing/harness.ts';

const id = column('id', 'int32');
const price = column('price', 'float64');
const csv = lines('id,Betrag', '1,2', 'x,3');
const people = { tables: { people: lines('key', '1') } };

onNativeBuild(({ check, validate }) => {
  test.each([
    ['a column', { columns: [id, price] }, csv, {}, 'price:required'],
    ['a pattern', { columns: [id, column('p.*', 'string', { regex: true })] }, csv, {}, 'p.*:required'],
    [
      'the source of a field',
      { columns: [id, price], mapping: { fields: [{ to: 'price', from: 'Preis' }] } },
      csv,
      {},
      'price:required',
    ],
    [
      'the source of a step',
      { columns: [id], mapping: { steps: [{ step: 'filter', expr: 'gone > 1' }] } },
      csv,
      {},
      ':required',
    ],
    ['the key of a group', { columns: [id], mapping: { group_by: ['gone'] } }, csv, {}, ':required'],
    [
      'a column of the source schema',
      { columns: [id], mapping: { source: 'in.yaml' } },
      csv,
      { files: { 'in.yaml': { columns: [id, price] } } },
      'price:required',
    ],
    [
      "a struct's field",
      { columns: [id, column('o', 'struct', { fields: [price] })] },
      jsonLines({ id: 1, o: { a: 1 } }, { id: 'x', o: { a: 2 } }),
      {},
      'o.price:required',
    ],
    [
      'the column that a foreign key refers to',
      { columns: [id], checks: [{ check: 'foreign_key', columns: ['id'], table: 'people', references: ['gone'] }] },
      csv,
      people,
      ':foreign_key',
    ],
  ])(
    'without %s no row is valid, and the other columns are still checked',
    async (_, document, content, options, cause) => {
      const { rows, valid, problems, validation } = await check(document, content, options);
      expect([rows.valid, rows.rejected, valid]).toEqual([0, 2, []]);
      expect(Object.entries(problems)).toEqual([
        [cause, true],
        ['id:type', [2]],
      ]);
      const rejected = parseLines(await written(validation, { rows: 'rejected' }));
      const causes = rejected.map(({ _errors }) => _errors.map(({ column, check }) => `${column ?? ''}:${check}`));
      expect(causes).toEqual([[cause], [cause, 'id:type']]);
    },
  );

  test('the verdict leads with the cause', async () => {
    const validation = await validate({ columns: [id, price, column('day', 'date')] }, csv);
    expect(verdictLine(await validation.report())).toBe('2 required columns are missing, so 0 of 2 rows valid');
  });

  test("the file's cells can be shown where no column has a source", async () => {
    const validation = await validate({ columns: [price], mapping: {} }, csv);
    expect([...(await validation.fileCells([2, 1, 2], [1, 0]))]).toEqual([
      [1, ['2', '1']],
      [2, ['3', 'x']],
    ]);
  });

  test('an optional column and a column too many reject no row', async () => {
    const { rows } = await check({ strict: true, columns: [id, { ...price, required: false }] }, csv);
    expect([rows.valid, rows.rejected]).toEqual([1, 1]);
  });

  test('checking only the data says what is missing', async () => {
    const { rows, notices } = await check({ columns: [id, price] }, csv, { depth: 'data' });
    expect([rows.valid, notices[0].message]).toEqual([1, expect.stringContaining('1 required column is missing')]);
  });
});
