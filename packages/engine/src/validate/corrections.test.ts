import { printDocument, requireSchema } from '@schema-studio/schema';
import { expect, test } from 'vitest';
import { withCorrections } from '../load/corrections.ts';
import { profileOf } from '../profile/profile.ts';
import { column, jsonLines, lines, onBothBuilds, onNativeBuild, parseLines, written } from '../testing/harness.ts';
import { editCell } from './edit-cell.ts';
import { writeChanges } from './write-changes.ts';

const schemaFor = (document) => requireSchema(printDocument({ version: 1, ...document })).schema;

/** Validates again with `[row, column, text]` for each edit, and `[row]` for each left-out row. */
async function corrected(engine, { database, schema, frame }, changes) {
  const corrections = [];
  for (const [row, index, text] of changes) {
    const correction = index === undefined ? { row } : await editCell(database, frame.file, row, index, text);
    if (correction) corrections.push(correction);
  }
  return (await engine()).validate({ schema, table: withCorrections(frame.file, corrections) });
}

const orders = {
  columns: [
    column('id', 'int32', { unique: true }),
    column('qty', 'int32', { nullable: true, checks: [{ check: 'in_range', min: 1, max: 5 }] }),
    column('tag', 'string', { checks: [{ check: 'isin', values: ['a', 'b'] }] }),
  ],
  checks: [
    { check: 'expr', expr: 'id >= qty' },
    { check: 'aggregate', expr: 'sum(qty) < 40' },
  ],
};
const names = ['id', 'qty', 'tag'];
const formats = {
  csv: (rows) => lines(names.join(), ...rows.map((row) => row.join())),
  jsonl: (rows) =>
    jsonLines(
      ...rows.map((row) =>
        Object.fromEntries(row.map((text, at) => [names[at], /^\d+$/.test(text) ? Number(text) : text || null])),
      ),
    ),
};

async function summary(validation, numberOf = (row) => row) {
  const { rows, problems, steps } = validation.outcome;
  return {
    rows,
    steps: steps.map(({ rowsIn, rowsOut, removed }) => [rowsIn, rowsOut, removed]),
    problems: problems.map(({ id, count }) => [
      id,
      count,
      validation.sourceRows({ rows: 'all', problem: id }).map(numberOf),
    ]),
    valid: await written(validation, { rows: 'valid' }),
    profile: await profileOf(validation, 'qty'),
  };
}

onNativeBuild(({ engine, validate, load }) => {
  test.each([
    ['csv', 'no mapping', {}],
    ['jsonl', 'no mapping', {}],
    ['csv', 'steps', { mapping: { steps: [{ step: 'filter', expr: "tag != 'b'" }], sort_by: ['qty'] } }],
  ])('corrections to %s with %s give the result of the file edited as text', async (format, _, more) => {
    let seed = 14;
    const random = (below) => {
      seed = (seed * 48271) % 2147483647;
      return seed % below;
    };
    const numbers = ['1', '2', '3', '7', '12', 'x', '', "it's"];
    const textFor = (index) => (index === 2 ? ['a', 'a', 'b', 'c', ''][random(5)] : numbers[random(numbers.length)]);
    const rows = Array.from({ length: 16 }, (_, at) => [String(at + 1), String(1 + random(6)), 'aabc'[random(4)]]);
    const document = { ...orders, ...more };
    const first = await validate(document, formats[format](rows));
    const before = await summary(first);
    const changes = new Map();
    for (let step = 0; step < 10; step++) {
      const [row, index] = [1 + random(rows.length), random(3)];
      if (step % 5 === 4) changes.delete([...changes.keys()][random(changes.size)]);
      else if (step % 4 === 2) changes.set(`${row}`, [row]);
      else changes.set(`${row} ${index}`, [row, index, textFor(index)]);
      const kept = rows.map((_, at) => at + 1).filter((number) => !changes.has(`${number}`));
      const edited = kept.map((number) =>
        rows[number - 1].map((text, at) => changes.get(`${number} ${at}`)?.[2] ?? text),
      );
      expect(await summary(await corrected(engine, first, changes.values()))).toEqual(
        await summary(await validate(document, formats[format](edited)), (number) => kept[number - 1]),
      );
    }
    expect(await summary(await corrected(engine, first, []))).toEqual(before);
  });

  test('an edit scans only its row, and the table only for rules that read its column; cached values are not stale', async () => {
    const rows = Array.from({ length: 50_000 }, (_, at) => [at + 10, at === 7 ? 'x' : 1, 'a']);
    const first = await validate({ columns: orders.columns }, formats.csv(rows));
    const { database } = first;
    const [scans, run] = [[], database.rows];
    database.rows = (sql, signal) => {
      if (sql.includes('bitstring_agg')) scans.push(sql);
      return run.call(database, sql, signal);
    };
    expect((await corrected(engine, first, [[8, 1, '4']])).outcome.valid).toBe(true);
    expect(scans).toHaveLength(0);
    const repeated = await corrected(engine, first, [
      [8, 1, '4'],
      [9, 0, '10'],
    ]);
    expect(repeated.sourceRows({ rows: 'rejected' })).toEqual([1, 9]);
    expect(scans).toHaveLength(1);
    database.rows = run;
    const schema = schemaFor({
      columns: [column('qty', 'int32', { checks: [{ check: 'in_range', min: 1, max: 3 }] })],
    });
    const tightened = await (await engine()).validate({ schema, table: repeated.frame.file });
    expect(tightened.outcome.problems).toMatchObject([{ check: 'in_range', count: 1 }]);
    expect((await corrected(engine, first, [[8]])).outcome).toMatchObject({ valid: true, rows: { total: 49_999 } });
  });

  test('a column is edited in the one source cell that it is read from, or says why not', async () => {
    const fields = [
      { to: 'upper', from: 'b', transforms: [{ transform: 'upper' }] },
      { to: 'both', expr: 'concat(a, b)' },
      { to: 'fixed', value: 'x' },
    ];
    const columns = ['a', 'upper', 'both', 'fixed'].map((name) => column(name, 'string'));
    const { outcome } = await validate({ columns, mapping: { fields } }, lines('a,b', 'p,q'));
    expect(Object.fromEntries(outcome.columns.map(({ name }, at) => [name, outcome.editTargets[at]]))).toMatchObject({
      a: { fileIndex: 0, isMapped: false },
      upper: { fileIndex: 1, isMapped: true },
      both: { reason: 'several_columns' },
      fixed: { reason: 'constant' },
    });
  });

  test.each([
    [{}, [[1]], [4, 5]],
    [{}, [[3]], [1, 2, 4, 5]],
    [{ duplicates: 'exclude_first' }, [[1]], [5]],
  ])('leaving out rows of a unique column with %j: %j', async (more, changes, rejected) => {
    const first = await validate(
      { columns: [column('a', 'int32', { unique: true, ...more })] },
      lines('a', 1, 1, 2, 3, 3),
    );
    expect((await corrected(engine, first, changes)).sourceRows({ rows: 'rejected' })).toEqual(rejected);
  });

  test('corrections come before a source schema and before groups', async () => {
    const files = { 'in.yaml': { columns: [column('k', 'string'), column('n', 'int32')] } };
    const mapping = { source: 'in.yaml', group_by: ['k'], fields: [{ to: 'sum', from: 'n', aggregate: 'sum' }] };
    const columns = [column('k', 'string'), column('sum', 'int32')];
    const first = await validate({ columns, mapping }, lines('k,n', 'a,x', 'a,1', 'a,2', 'b,y'), { files });
    const edited = await corrected(engine, first, [[1], [4, 1, '7']]);
    expect(edited.outcome).toMatchObject({ valid: true, rows: { read: 3, total: 2 } });
    expect(edited.outcome.editTargets[0]).toEqual({ reason: 'grouped' });
    expect(parseLines(await written(edited, { rows: 'valid' }))).toMatchObject([
      { k: 'a', sum: 3 },
      { k: 'b', sum: 7 },
    ]);
  });

  test("a workbook's cells keep the kinds of their columns", async () => {
    const columns = [column('n', 'int32'), column('day', 'date'), column('code', 'string')];
    const source = await validate({ columns }, lines('n,day,code', '1,2024-01-01,a', '2,2024-01-02,b'));
    const chunks = [];
    await source.write({ rows: 'valid' }, 'xlsx', (bytes) => void chunks.push(bytes));
    const { database } = source;
    const table = await load(Buffer.concat(chunks));
    const edits = await Promise.all(
      ['5', '2025-03-04', '12'].map((text, at) => editCell(database, table, 1, at, text)),
    );
    expect(edits.map((edit) => edit.new.kind)).toEqual(edits.map(({ old }) => old.kind));
    const edited = await (await engine()).validate({ schema: source.schema, table: withCorrections(table, edits) });
    expect(parseLines(await written(edited, { rows: 'valid' }))[0]).toEqual({ n: 5, day: '2025-03-04', code: '12' });
  });

  test('a stored column takes only values of its type', async () => {
    const columns = [column('n', 'int32'), column('at', 'timestamp'), column('day', 'date')];
    const source = await validate({ columns }, lines('n,at,day', '1,2024-01-01T00:00:00Z,2024-01-01'));
    const chunks = [];
    await source.write({ rows: 'valid' }, 'parquet', (bytes) => void chunks.push(bytes));
    const first = await (await engine()).validate({ schema: source.schema, table: await load(Buffer.concat(chunks)) });
    const edited = await corrected(engine, first, [
      [1, 0, '5'],
      [1, 1, '2024-02-03T05:00:00+01:00'],
      [1, 2, '2025-01-02'],
    ]);
    expect(parseLines(await written(edited, { rows: 'valid' }))).toEqual([
      { n: 5, at: '2024-02-03T04:00:00', day: '2025-01-02' },
    ]);
    await expect(corrected(engine, first, [[1, 0, '1.5']])).rejects.toThrow(
      'stores "n" as int32, which cannot hold "1.5"',
    );
  });

  test('a malformed row can be left out; the report and the list of changes say so', async () => {
    const first = await validate({ columns: [column('a', 'string')] }, lines('a,b', 'p,1', 'q,2,3', 'r,4', 's,5'));
    const { database, frame } = first;
    await expect(editCell(database, frame.file, 2, 0, 'x')).rejects.toThrow('Row 2 is malformed');
    const report = await (await corrected(engine, first, [[2], [3, 0, 'x']])).report();
    expect(report).toMatchObject({ valid: true, rows: { read: 3, total: 3, valid: 3 } });
    expect(report.notices).toContain(
      '1 cell was edited by hand. 1 row was left out, and not checked: row 2. The source file is unchanged.',
    );
    const chunks = [];
    const corrections = [{ row: 4 }, await editCell(database, frame.file, 3, 0, '=1+1'), { row: 2 }];
    await writeChanges(database, frame.file, corrections, (bytes) => void chunks.push(bytes));
    expect(Buffer.concat(chunks).toString().trim().split(/\r?\n/)).toEqual([
      'row,line,column,old,new,change',
      '2,3,,"q,2,3",,left out',
      "3,4,a,r,'=1+1,edited",
      '4,5,,"[""s"",""5""]",,left out',
    ]);
  });
});

onBothBuilds(({ engine, validate }) => {
  test('edits to JSON give cells their kinds, fill absent keys, and change the keys of objects', async () => {
    const address = column('to', 'struct', { fields: [column('city', 'string')] });
    const first = await validate(
      { columns: [column('n', 'int32'), address], strict: true },
      jsonLines({ n: 'one' }, { n: 2, to: { citty: 'Oslo' } }, { n: 'x', to: { city: 'Rome' } }),
    );
    const edited = await corrected(engine, first, [
      [1, 0, '1'],
      [1, 1, '{ "city": "A b" }'],
      [2, 1, '{"city":"Oslo"}'],
      [3],
    ]);
    expect(edited.outcome.problems).toEqual([]);
    expect(parseLines(await written(edited, { rows: 'valid' }))).toEqual([
      { n: 1, to: { city: 'A b' } },
      { n: 2, to: { city: 'Oslo' } },
    ]);
    await expect(corrected(engine, first, [[2, 1, '{"city":']])).rejects.toThrow('not valid JSON');
  });
});
