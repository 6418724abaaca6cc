// Valid rows, written in each format, pass the same columns again with the same values, or a notice counts exactly
// the values that do not. `SEEDED_SCALE=50` runs fifty times as many tables.
import { requireSchema } from '@schema-studio/schema';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formulas, parseJson, plainTypes, printJson, records, tables } from '../testing/arbitrary-tables.ts';
import { lines, onNativeBuild, written } from '../testing/harness.ts';

const formats = ['csv', 'json', 'jsonl', 'parquet', 'xlsx'];
const scale = Number(process.env.SEEDED_SCALE ?? 1);

/** The notices of what a format cannot hold. */
const lossNotices = {
  absent: /absent keys? in .* as null/s,
  empty: /empty values? in .* read as null/s,
  blank: /rows? with only nulls or white space/,
  formula: /text values? in .* escaped/s,
  name: /column names? in .* read differently/s,
  lineBreak: /text values? in .* with CR LF/s,
  rounded: /numbers? in .* read rounded/s,
  type: /values? in .* the type of each is not kept/s,
};
/** These tell how a value is stored, and excuse no change to it. */
const storageNotice = /(as text|as ISO 8601 text|as JSON), since (JSON|Excel|Parquet) /;
const misreadNotice = /that will be misread .* Use read: (\{.*\})\.$/;

const own = (record, name) => (Object.hasOwn(record, name) ? record[name] : undefined);
const isObject = (value) => typeof value === 'object' && !value.digits;
const staysAbsent = (field, value) => value === undefined && !field.nullable;
const sum = (counts) => counts.reduce((total, count) => total + count, 0);

/** A value as it is compared: floats by value, and an absent key as null where that is allowed, or must be. */
function comparable(field, value, format) {
  if (staysAbsent(field, value) && format !== 'parquet') return undefined;
  if (value === undefined || value === null) return null;
  const inner = (other, one) => comparable(other, one, format);
  switch (field.type) {
    case 'float32':
    case 'float64': {
      const number = (field.type === 'float32' ? Math.fround : Number)(Number(value.digits ?? value));
      return format === 'xlsx' && number === 0 ? 0 : number;
    }
    case 'list':
      return value.map((item) => inner(field.items, item));
    case 'map':
      return Object.entries(value).map(([key, one]) => [key, inner(field.values, one)]);
    case 'struct':
      return field.fields.map((other) => inner(other, own(value, other.name)));
    default:
      return JSON.stringify(value);
  }
}

function absentKeyCount(field, value) {
  if (value === undefined || value === null) return Number(staysAbsent(field, value));
  if (field.type === 'list') return sum(value.map((item) => absentKeyCount(field.items, item)));
  if (field.type === 'map') return sum(Object.values(value).map((one) => absentKeyCount(field.values, one)));
  return field.type === 'struct' ? sum(field.fields.map((inner) => absentKeyCount(inner, own(value, inner.name)))) : 0;
}

/** What this format cannot hold of one cell. */
function lossesOf(field, value, format, exactText) {
  if (format === 'parquet') return Array(absentKeyCount(field, value)).fill('absent');
  if (format !== 'csv' && format !== 'xlsx') return [];
  if (value === undefined || value === null) return staysAbsent(field, value) ? ['absent'] : [];
  const isText = typeof value === 'string';
  const number = /^(float|any)/.test(field.type) && Number(value.digits);
  const shown = number && Number(number.toPrecision(15));
  const isNoisy = number && !Number.isInteger(number) && shown !== number && shown === Number(number.toPrecision(12));
  const losses = {
    empty: value === '',
    formula: format === 'csv' && !exactText && formulas.includes(value),
    lineBreak: format === 'xlsx' && isText && value.includes('\r\n'),
    rounded: format === 'xlsx' && isNoisy && Math.abs(number) >= 2 ** -1022,
    digits: format === 'xlsx' && field.type === 'any' && /^\d{16}/.test(value.digits),
    type: field.type === 'any' && (format === 'csv' ? !isText : isObject(value)),
  };
  return Object.keys(losses).filter((loss) => losses[loss]);
}

onNativeBuild(({ engine }) => {
  async function validate(columns, file, read = '{}') {
    const { schema } = requireSchema(`version: 1\nread: ${read}\ncolumns: ${JSON.stringify(columns)}\n`);
    return (await engine()).validate({ schema, table: await (await engine()).load(file, schema.read) });
  }

  async function checkFormat(validation, { columns, rows, exactText }, format) {
    const chunks = [];
    const sink = (bytes) => void chunks.push(bytes);
    const { notices } = await validation.write({ rows: 'valid' }, format, sink, { exactText });

    const isGrid = format === 'csv' || format === 'xlsx';
    const inFile = columns.filter(({ name }) => rows.some((row) => Object.hasOwn(row, name)));
    const lossesIn = (row, field) => lossesOf(field, own(row, field.name), format, exactText);
    const isEmpty = (value) => value === undefined || value === null || (typeof value === 'string' && !value.trim());
    const isBlank = (row) =>
      isGrid && inFile.every((field) => isEmpty(own(row, field.name)) && !lossesIn(row, field).includes('formula'));
    const escapedNames = inFile.filter(({ name }) => format === 'csv' && !exactText && formulas.includes(name));
    const expected = [
      ...rows.flatMap((row) => inFile.flatMap((field) => lossesIn(row, field))),
      ...rows.filter(isBlank).map(() => 'blank'),
      ...escapedNames.map(() => 'formula'),
      ...inFile.filter(({ name }) => isGrid && name !== name.trim()).map(() => 'name'),
    ];
    const matchedByValue = notices
      .filter((notice) => !storageNotice.test(notice) && !misreadNotice.test(notice))
      .flatMap((notice) => {
        const loss = Object.keys(lossNotices).find((key) => lossNotices[key].test(notice));
        return Array(Number(/^Wrote (\d+) /.exec(notice)[1])).fill(loss ?? notice);
      });
    expect(matchedByValue.sort(), format).toEqual(expected.filter((loss) => loss !== 'digits').sort());
    // A long number is text in xlsx. That changes it only where its column does not convert it back.
    for (const field of inFile.filter((one) => rows.some((row) => lossesIn(row, one).includes('digits'))))
      expect(notices.find((notice) => notice.includes('keeps only 15 digits'))).toContain(JSON.stringify(field.name));
    if (escapedNames.length > 0) return;

    // The settings that a notice gives are used unchanged.
    const read = notices.flatMap((notice) => misreadNotice.exec(notice)?.[1] ?? [])[0];
    const again = await validate(columns, new File(chunks, `rows.${format}`), read);
    // The CSV reader keeps a row that has a space from outside ASCII at the start of a cell.
    const hasOtherSpace = (row) => format === 'csv' && Object.values(row).some((value) => value?.[0] > ' ');
    const kept = rows.filter((row) => !isBlank(row) || hasOtherSpace(row));
    for (const { id, marks, level, check } of again.outcome.problems) {
      const field = columns.find(({ name }) => name === marks[0]);
      const failing = again.sourceRows({ rows: 'all', problem: id });
      const unexcused = failing.filter((row) => !field || lossesIn(kept[row - 1], field).length === 0);
      expect({ level, unexcused }, `${format}: ${marks} ${check}`).toEqual({ level: 'data', unexcused: [] });
    }
    const found = (await written(again, { rows: 'all' })).split('\n').filter(Boolean).map(parseJson);
    const unchanged = (row, index) =>
      inFile
        .filter((field) => !isGrid || lossesIn(kept[index] ?? row, field).length === 0)
        .map((field) => comparable(field, own(row, field.name), format));
    expect(found.map(unchanged), format).toEqual(kept.map(unchanged));
    await (await engine()).unload(again.frame.file);
  }

  async function checkTable(table) {
    const validation = await validate(table.columns, new File([lines(...table.rows.map(printJson))], 'rows.jsonl'));
    expect(validation.outcome.problems).toEqual([]);
    for (const format of formats) await checkFormat(validation, table, format);
    await (await engine()).unload(validation.frame.file);
  }

  test('every plain type is read back as it was written', () => {
    const columns = plainTypes.map((type) => ({ name: type.type, ...type, nullable: true, required: true }));
    const rows = fc.sample(records(columns), { seed: 12, numRuns: Math.min(60 * scale, 900) });
    return checkTable({ columns, rows, exactText: false });
  });

  test.each([
    ['blank rows', ['a'], [['x'], [null], [''], [' '], ['\u00a0'], ['y']]],
    [
      'names that look like data',
      ['7', '8'],
      [
        ['1', '2'],
        ['3', '4'],
      ],
    ],
    [
      'a name that looks like a comment',
      ['# d', ' e '],
      [
        ['x', 'y'],
        ['z', 'w'],
      ],
    ],
    ['one column with delimiters', ['h;i'], [['a;b'], ['c|d'], ['e f']]],
  ])('%s are read back, or have their notice', (_, names, rows) =>
    checkTable({
      columns: names.map((name) => ({ name, type: 'string', nullable: true, required: true })),
      rows: rows.map((cells) => Object.fromEntries(names.map((name, index) => [name, cells[index]]))),
      exactText: false,
    }),
  );

  test('random tables are read back as they were written', { timeout: 120_000 * scale }, () =>
    fc.assert(
      fc.asyncProperty(
        tables.filter(({ rows }) => rows.some((row) => Object.keys(row).length > 0)),
        checkTable,
      ),
      { seed: 12, numRuns: 10 * scale, endOnFailure: true },
    ),
  );
});
