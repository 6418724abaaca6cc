import { PGlite } from '@electric-sql/pglite';
import { afterAll, describe, expect, test } from 'vitest';
import { everyType } from '../../packages/formats/src/testing/every-type.ts';
import { exported, ourRejected } from './engine.ts';
import { awkwardNames, ruleCases } from './rule-cases.ts';

const database = new PGlite();
afterAll(() => database.close());

async function create(text) {
  await database.exec(`DROP SCHEMA public CASCADE; CREATE SCHEMA public; SET TIME ZONE -5; ${text}`);
}

/** Only a broken constraint (class 23) or a value that does not fit (class 22) counts as a refusal. */
async function refused(text, rows) {
  await create(text);
  const numbers = [];
  for (const [index, row] of rows.entries()) {
    await database
      .query('INSERT INTO data SELECT * FROM jsonb_populate_record(NULL::data, $1)', [row])
      .catch((error) => {
        if (!/^2[23]/.test(error.code)) throw error;
        numbers.push(index + 1);
      });
  }
  return numbers;
}

describe('PostgreSQL refuses the rows that we reject', () => {
  test.for(ruleCases('postgres'))('$title', async (given) => {
    expect(given.isLost).toBe(given.mustBeLost);
    const theirs = await refused(given.text, given.rows);
    if (given.isLost) return;
    expect(theirs, given.text).toEqual(await ourRejected(given));
    expect(theirs).not.toEqual([]);
  });
});

test.for(everyType)('a table is created for $name with every check that fits', async (document) => {
  await create(exported('postgres', document).text);
  const { fields } = await database.query(`SELECT * FROM "${document.name}"`);
  expect(fields.map(({ name }) => name)).toEqual(document.columns.map(({ name }) => name));
});

test('names and descriptions stay text, and every keyword can be a name', async () => {
  const { rows } = await database.query('SELECT word FROM pg_get_keywords()');
  const names = [...new Set([...awkwardNames, ...rows.map(({ word }) => word)])];
  const columns = names.map((name) => ({
    name,
    type: 'string',
    description: `${name}'; --\\`,
    checks: [{ check: 'str_length', max: 9, name }],
  }));
  const { text, losses } = exported('postgres', {
    name: 'a"b; --',
    columns,
    checks: [{ check: 'unique', columns: ['exclude'], message: 'x' }],
  });
  await create(text);
  const made = await database.query(
    `SELECT attname, col_description(attrelid, attnum) AS comment FROM pg_attribute
     WHERE attrelid = '"a""b; --"'::regclass AND attnum > 0 ORDER BY attnum`,
  );
  expect(made.rows.map(({ comment }) => comment)).toEqual(columns.map(({ description }) => description));
  expect(made.rows.map(({ attname }) => attname)).toEqual(names.map((name) => (name === 'a\nb' ? 'a_b' : name)));
  expect(losses.map(({ column, check }) => [column, check])).toEqual([['a\nb', 'name']]);
});

test('names that PostgreSQL keeps for itself, or would cut short, are replaced', async () => {
  const names = ['xmin', `${'é'.repeat(40)}1`, `${'é'.repeat(40)}2`];
  const { text, losses } = exported('postgres', { columns: names.map((name) => ({ name, type: 'string' })) });
  await create(text);
  expect((await database.query('SELECT * FROM data')).fields).toHaveLength(3);
  expect(losses.map(({ column }) => column)).toEqual(names);
});

test('every type takes its default', async () => {
  const defaults = [
    ['string', "a'\\", "a'\\"],
    ['boolean', true, true],
    ['int8', -1, -1],
    ['float32', 0.5, 0.5],
    ['decimal', 1.5, 1.5],
    ['date', '2024-1-9', '2024-01-09'],
    ['time', '10:30', '10:30:00'],
    ['timestamp', '2024-03-01T10:00:00+01:00', '2024-03-01T09:00:00'],
    ['timestamptz', '2024-03-01T10:00:00', '2024-03-01T05:00:00-05:00'],
    ['duration', '-PT1H30M', '-01:30:00'],
    ['binary', 'AQI=', '\\x0102'],
    ['list', [1, 'a'], [1, 'a']],
    ['map', { a: 1 }, { a: 1 }],
    ['any', 'x', 'x'],
  ];
  const columns = defaults.map(([type, value]) => ({ name: type, type, default: value }));
  await create(`${exported('postgres', { columns }).text} INSERT INTO data DEFAULT VALUES;`);
  const { rows } = await database.query('SELECT to_jsonb(data) AS row FROM data');
  expect(rows[0].row).toEqual(Object.fromEntries(defaults.map(([type, , stored]) => [type, stored])));
});

test('keys hold, and a key to another table does not keep the file from loading', async () => {
  const document = {
    columns: [
      { name: 'id', type: 'int64', unique: true, duplicates: 'exclude_first' },
      { name: 'parent', type: 'int32', nullable: true },
      { name: 'rank', type: 'int32' },
    ],
    checks: [
      { check: 'foreign_key', columns: ['parent'], references: ['id'] },
      { check: 'unique', columns: ['parent', 'rank'], duplicates: 'exclude_first' },
    ],
  };
  const rows = [
    [1, null, 1],
    [2, null, 1],
    [3, 1, 1],
    [4, 1, 1],
    [5, 9, 1],
  ].map(([id, parent, rank]) => ({ id, parent, rank }));
  const elsewhere = { check: 'foreign_key', columns: ['rank'], table: 'ranks\nDROP TABLE data;', references: ['id'] };
  const { text } = exported('postgres', { ...document, checks: [...document.checks, elsewhere] });
  expect(await refused(text, rows)).toEqual([4, 5]);
  expect(await ourRejected({ document, rows })).toEqual([4, 5]);
});
