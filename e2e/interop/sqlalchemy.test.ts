import { PGlite } from '@electric-sql/pglite';
import { columnChecks, tableChecks } from '@schema-studio/schema';
import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { sparkColumns } from '../../packages/formats/src/spark/testing/columns.ts';
import { everyType } from '../../packages/formats/src/testing/every-type.ts';
import { exported, jsonLines, ourVerdict } from './engine.ts';
import { runPython } from './python.ts';
import { awkwardNames, ruleCases } from './rule-cases.ts';
import { runs } from './seeded.ts';

const ids = ['sqlalchemy', 'sqlmodel'];

/** The type, its default, its name in SQLite, and the default as Python prints it. */
const samples = [
  [{ type: 'string' }, "a'\\", 'VARCHAR', "a'\\"],
  [{ type: 'boolean' }, false, 'BOOLEAN', 'False'],
  [{ type: 'int8' }, -1, 'SMALLINT', '-1'],
  [{ type: 'int16' }, 0, 'SMALLINT', '0'],
  [{ type: 'int32' }, 1, 'INTEGER', '1'],
  [{ type: 'int64' }, 2, 'BIGINT', '2'],
  [{ type: 'float32' }, 0.5, 'FLOAT', '0.5'],
  [{ type: 'float64' }, 0.1, 'DOUBLE', '0.1'],
  [{ type: 'decimal', precision: 10, scale: 2 }, 1.5, 'NUMERIC(10, 2)', '1.50'],
  [{ type: 'date' }, '2024-1-9', 'DATE', '2024-01-09'],
  [{ type: 'time' }, '10:30', 'TIME', '10:30:00'],
  [{ type: 'timestamp' }, '2024-03-01T10:00:00+01:00', 'DATETIME', '2024-03-01 09:00:00'],
  [{ type: 'timestamptz' }, '2024-03-01T10:00:00', 'DATETIME', '2024-03-01 10:00:00'],
  [{ type: 'duration' }, 'PT1H30M', 'DATETIME', '1:30:00'],
  [{ type: 'list', items: { type: 'int32' } }, [1], 'JSON', '[1]'],
  [{ type: 'map' }, { a: 1 }, 'JSON', "{'a': 1}"],
  [{ type: 'any' }, 'x', 'JSON', 'x'],
];
const defaults = {
  document: { columns: samples.map(([field, value]) => ({ name: field.type, ...field, default: value })) },
  rows: [Object.fromEntries(samples.map(([{ type }]) => [type, null]))],
};

const names = [
  ...awkwardNames,
  ...'metadata registry self schema json copy model_x dt int Base Decimal row_id order a:b :c 5% %(d)s'.split(' '),
];
const awkward = {
  document: {
    name: 'Table',
    description: '"""\\',
    columns: names.map((name) => ({
      name,
      type: 'string',
      description: name,
      checks: [{ check: 'isin', values: [name, ':x'] }],
    })),
  },
  rows: [
    Object.fromEntries(names.map((name) => [name, name])),
    Object.fromEntries(names.map((name) => [name, 'other'])),
  ],
};

const keys = {
  document: {
    columns: [
      { name: 'code', type: 'int32', unique: true },
      { name: 'parent', type: 'int32', nullable: true },
      { name: 'rank', type: 'int32' },
      { name: 'state', type: 'string', nullable: true },
    ],
    checks: [
      { check: 'foreign_key', columns: ['parent'], references: ['code'] },
      { check: 'foreign_key', columns: ['state'], table: 'states.csv', references: ['code'] },
      { check: 'unique', columns: ['parent', 'rank'] },
    ],
  },
  rows: [
    [1, null, 1],
    [2, 1, 1],
    [1, null, 2],
    [3, 9, 1],
    [4, 1, 1],
    [5, 1, null],
    [6, 1, 2, 'FL'],
    [7, 1, 2],
  ].map(([code, parent, rank, state = null]) => ({ code, parent, rank, state })),
};
const pair = {
  document: {
    columns: [
      { name: 'a', type: 'date' },
      { name: 'A', type: 'binary' },
    ],
    checks: [{ check: 'unique', columns: ['A', 'a'] }],
  },
  rows: [],
};
const drawn = fc
  .sample(sparkColumns(false), { seed: 6, numRuns: runs(20) })
  .map((columns) => ({ document: { columns }, rows: [] }));

const hasConstraint = ({ text }) => /CheckConstraint|unique=True/.test(text);
const rules = ruleCases('sqlalchemy').filter(hasConstraint);
const cases = [
  defaults,
  awkward,
  keys,
  pair,
  ...drawn,
  ...everyType.map((document) => ({ document, rows: [] })),
  ...rules,
];

const answer = {};
const resultOf = (id, given) => answer.results[ids.indexOf(id) * cases.length + cases.indexOf(given)];
const verdicts = new Map();

beforeAll(async () => {
  for (const given of rules) verdicts.set(given, await ourVerdict(given.document, jsonLines(given.rows), 'data.jsonl'));
  // SQLite takes any value for any type, and stores NaN as null.
  const isTried = (given, [number, row]) =>
    row.v !== 'NaN' &&
    !verdicts.get(given)?.problems.some(({ check, rows }) => check === 'type' && [...rows].includes(number));
  const request = ids.flatMap((id) =>
    cases.map((given) => ({
      text: exported(id, given.document).text,
      types: Object.fromEntries(given.document.columns.map(({ name, type }) => [name, type])),
      rows: given.rows
        .map((row, index) => [index + 1, row])
        .filter((numbered) => given.title?.startsWith('int8') || isTried(given, numbered)),
    })),
  );
  Object.assign(answer, runPython(new URL('sqlalchemy_tables.py', import.meta.url), request));
  for (const [index, { rows }] of request.entries()) answer.results[index].tried = rows.map(([number]) => number);
});

test('every table is created, and the Python is clean under Ruff', () => {
  expect(answer.results.flatMap(({ broke }) => broke ?? []).join('\n')).toBe('');
  expect(answer.ruff).toBe('');
});

describe.each(ids)('%s', (id) => {
  test('every type has its column, and takes its default', () => {
    const { columns, stored } = resultOf(id, defaults);
    expect(columns.slice(1)).toEqual(samples.map(([{ type }, , sql]) => [type, sql, false]));
    expect(stored).toEqual([Object.fromEntries(samples.map(([{ type }, , , printed]) => [type, printed]))]);
  });

  test('names and values stay text', () => {
    expect(resultOf(id, awkward)).toMatchObject({ stored: [awkward.rows[0]], refused: [2] });
  });

  test('keys hold', () => {
    expect(resultOf(id, keys)).toMatchObject({ primary: ['code'], refused: [3, 4, 5, 6, 7] });
    expect(resultOf(id, pair).primary).toEqual(['A_2', 'a']);
  });

  test.for(rules)('SQLite refuses the rows that we reject: $title', (given) => {
    const { refused, tried } = resultOf(id, given);
    const ours = [...verdicts.get(given).rejected].filter((number) => tried.includes(number));
    const isWhole = !exported(id, given.document).losses.some(
      ({ check, code }) => code === 'dropped' && (check in columnChecks || check in tableChecks),
    );
    expect(refused, given.text).toEqual(isWhole ? ours : refused.filter((number) => ours.includes(number)));
  });
});

test('PostgreSQL creates the same tables', async () => {
  const database = new PGlite();
  for (const given of cases)
    await database.exec(`BEGIN; ${resultOf('sqlalchemy', given).postgres.join(';')}; ROLLBACK`);
  await database.exec(resultOf('sqlalchemy', awkward).postgres.join(';'));
  const { fields } = await database.query('SELECT * FROM "Table"');
  expect(fields.map(({ name }) => name).slice(1)).toEqual(names);
  await database.close();
});
