import { columnChecks, requireSchema } from '@schema-studio/schema';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkCases } from '../testing/cases/checks.ts';
import { column, jsonLines, lines, onBothBuilds } from '../testing/harness.ts';

test('every check has a case', () => {
  expect(new Set(checkCases.map(([, , { check }]) => check))).toEqual(new Set(Object.keys(columnChecks)));
});

const pair = [column('a', 'int64', { nullable: true }), column('b', 'int64', { nullable: true })];
const positive = { checks: [{ check: 'greater_than', value: 0 }] };

onBothBuilds(({ check, engine, load }) => {
  test.each(checkCases)('%s %j %j', async (type, values, rule, rows) => {
    const { problems } = await check(
      { columns: [column('v', type, { nullable: true, checks: [rule] })] },
      jsonLines(...values.map((v) => ({ v }))),
    );
    expect(problems).toEqual({ [`v:${rule.check}`]: rows });
  });

  test.each([
    [
      'a failed cell silences what needs it',
      {
        columns: [
          pair[0],
          column('b', 'int64', { default: 1, checks: [{ check: 'equal_to', value: 9, where: 'a IS NULL' }] }),
        ],
        checks: [{ check: 'expr', expr: 'coalesce(a, 0) > 0' }],
      },
      ['a,b', 'x,1', '1,y'],
      { 'a:type': [1], 'b:type': [2] },
    ],
    [
      'a missing column does, too',
      { columns: pair, checks: [{ check: 'expr', expr: 'b IS NOT NULL' }] },
      ['a,c', '1,1'],
      { 'b:required': true },
    ],
    [
      'an absent optional column is null',
      {
        columns: [pair[0], column('b', 'int64', { required: false })],
        checks: [{ check: 'expr', expr: 'b IS NOT NULL' }],
      },
      ['a,c', '1,1'],
      { ':expr': [1] },
    ],
    [
      'values are unique as converted',
      { columns: [column('a', 'int64', { unique: true, nullable: true })] },
      ['a,b', '1,1', '1.0,1', ',1', ',1', 'x,1', 'x,1'],
      { 'a:unique': [1, 2], 'a:type': [5, 6] },
    ],
    [
      'all but the last duplicate',
      { columns: pair, checks: [{ check: 'unique', columns: ['a', 'b'], duplicates: 'exclude_last', where: 'a < 5' }] },
      ['a,b', '1,1', '1,1', '1,1', '1,', '1,', '9,9', '9,9'],
      { ':unique': [1, 2] },
    ],
    [
      'a key into the same file',
      { columns: pair, checks: [{ check: 'foreign_key', columns: ['b'], references: ['a'] }] },
      ['a,b', '1,', '2,1', '3,9'],
      { ':foreign_key': [3] },
    ],
    [
      'a value that never occurs',
      { columns: [column('a', 'int64', { checks: [{ check: 'unique_values_eq', values: [1, 2] }] })] },
      ['a,b', '1,1'],
      { 'a:unique_values_eq': true },
    ],
    ['too few rows', { checks: [{ check: 'row_count', min: 2 }] }, ['a,b', '1,1'], { ':row_count': true }],
    [
      'no rows at all',
      {
        columns: pair,
        checks: [
          { check: 'row_count', min: 1 },
          { check: 'aggregate', expr: 'sum(a) > 0' },
        ],
      },
      ['a,b'],
      { ':row_count': true },
    ],
    ['order', { ordered: true, columns: pair }, ['b,x,a', '1,1,1'], { ':ordered': true }],
    [
      'strict takes no near miss',
      { strict: true, columns: pair },
      ['a,B', '1,1'],
      { 'b:required': true, 'B:strict': true },
    ],
    ['two near misses are none', { columns: [column('a_b', 'int64')] }, ['A B,ab', '1,1'], { 'a_b:required': true }],
    ['a repeated name', { columns: pair }, ['a,b,a', '1,1,x'], { 'a:duplicate_column': true }],
    [
      'a pattern that matches nothing',
      { columns: [column('q\\d', 'int64', { regex: true })] },
      ['q10,b', '1,1'],
      { 'q\\d:required': true },
    ],
    [
      'a pattern beside a name',
      {
        columns: [column('q1', 'int64'), column('q\\d', 'int64', { regex: true, ...positive })],
        checks: [{ check: 'expr', expr: 'q1 < q2' }],
      },
      ['q1,q2', '0,1', '1,0'],
      { 'q1:greater_than': [1], 'q2:greater_than': [2], ':expr': [2] },
    ],
    [
      'a malformed row is nothing else',
      { columns: [column('a', 'int64', { unique: true }), column('b', 'int64')] },
      ['a,b', '1,1', '1', '2,2', '3,3'],
      { ':malformed_row': [2] },
    ],
    [
      'a t-test on too little',
      { columns: pair, checks: [{ check: 'one_sample_ttest', column: 'a', mean: 0, relationship: 'equal' }] },
      ['a,b', '1,1'],
      { ':one_sample_ttest': true },
    ],
  ])('%s', async (_, document, rows, expected) => {
    expect((await check(document, lines(...rows))).problems).toEqual(expected);
  });

  test('aliases, defaults and added columns, in the order of the source', async () => {
    const columns = [
      column('c', 'date', { default: '2024-01-01' }),
      column('id', 'int64', { aliases: ['key'] }),
      column('n', 'int64', { default: 7 }),
    ];
    const { text, notices } = await check({ add_missing_columns: true, columns }, lines('N,x,key', ',007,1'));
    expect(text).toBe('{"n":7,"x":"007","id":1,"c":"2024-01-01"}\n');
    expect(notices).toHaveLength(2);
  });

  test('a key into another file takes the type of the column that refers', async () => {
    const document = {
      columns: pair,
      checks: [{ check: 'foreign_key', columns: ['a', 'b'], table: 'other', references: ['x', 'y'] }],
    };
    const rows = lines('a,b', '1,2', '2,1', '2,');
    expect(
      (await check(document, rows, { tables: { other: jsonLines({ x: '01', y: 2 }, { x: 'junk' }) } })).problems,
    ).toEqual({ ':foreign_key': [2] });
    expect((await check(document, rows, { tables: { other: lines('x,z', '1,2') } })).messages[0]).toContain(
      '"y", which is not in the table "other"',
    );
    expect((await check(document, rows)).missingTables).toEqual(['other']);
  });

  test('nested parts are checked, named and written like columns', async () => {
    const item = {
      type: 'struct',
      fields: [column('qty', 'int64', positive), column('tags', 'list', { required: false, items: { type: 'date' } })],
    };
    const columns = [
      column('who', 'struct', {
        nullable: true,
        fields: [column('id', 'int64', { unique: true }), column('role', 'string', { default: 'none' })],
      }),
      column('items', 'list', { items: item }),
      column('meta', 'map', { required: false, keys: { type: 'int32' }, values: { type: 'boolean' } }),
    ];
    const { problems, text, validation } = await check(
      { columns },
      jsonLines(
        { who: { id: '1', other: [1.5, '"'] }, items: [{ qty: 1, tags: ['2024-1-9'] }, { qty: 2 }], meta: { '01': 1 } },
        { who: null, items: [{ qty: 1 }, { qty: 0, tags: null }], meta: null },
        { who: 'text', items: [null, { qty: 'x', tags: ['2024-01-01', 'soon'] }] },
        { who: { id: 2 }, items: {}, meta: { a: true, 2: 'maybe' } },
        { who: { id: 2 }, items: [] },
      ),
    );
    expect(problems).toEqual({
      'who:type': [3],
      'who.id:unique': [4, 5],
      'items:type': [4],
      'items[]:nullable': [3],
      'items[].qty:type': [3],
      'items[].qty:greater_than': [2],
      'items[].tags:nullable': [2],
      'items[].tags[]:type': [3],
      'meta:nullable': [2],
      'meta{key}:type': [4],
      'meta{}:type': [4],
    });
    expect(text).toBe(
      '{"who":{"id":1,"role":"none","other":[1.5,"\\""]},"items":[{"qty":1,"tags":["2024-01-09"]},{"qty":2}],"meta":{"1":true}}\n',
    );
    const report = await validation.report();
    expect(report.problems.find(({ column }) => column === 'items[].tags[]').examples).toEqual([
      { row: 3, line: 3, value: 'soon' },
    ]);
  });

  test('depth and fail-fast', async () => {
    const document = {
      columns: [column('a', 'int64', { unique: true }), column('b', 'int64', positive), column('c', 'int64')],
    };
    const rows = lines('a,b', '1,0', '1,x');
    const found = async (options) => Object.keys((await check(document, rows, options)).problems);
    expect(await found({ depth: 'schema' })).toEqual(['c:required']);
    expect(await found({ depth: 'data' })).toEqual(['a:unique', 'b:type', 'b:greater_than']);
    expect(await found({ depth: 'data', failFast: true })).toEqual(['b:type']);
    const complete = { columns: document.columns.slice(0, 2) };
    expect((await check(complete, rows, { depth: 'schema' })).valid[1]).toEqual({ a: '1', b: 'x' });
  });

  test('an edit reruns only the rule that it touched, and an undo none', async () => {
    const table = await load(lines('a,b', '1,5', '2,6'));
    const run = async (most) => {
      const columns = [
        column('a', 'int64', { unique: true, ...positive }),
        column('b', 'int64', { checks: [{ check: 'less_than', value: most }] }),
      ];
      return (await engine()).validate({
        table,
        schema: requireSchema(JSON.stringify({ version: 1, columns })).schema,
      });
    };
    const { database } = await run(9);
    const [queries, { rows }] = [[], database];
    database.rows = (sql, ...rest) => rows(queries[queries.push(sql) - 1], ...rest);
    const counts = [(await run(6)).outcome.rows.valid, (await run(9)).outcome.rows.valid];
    database.rows = rows;
    expect(counts).toEqual([1, 2]);
    expect(queries).toHaveLength(1);
    expect(queries[0]).not.toContain('c0');
  });

  test('in a long table, an edited check converts nothing again, and finds the same rows', async () => {
    const values = Array.from({ length: 130_001 }, (_, row) => (row === 125_000 ? '1.5' : ` ${row}`));
    const table = await load(`a\n${values.join('\n')}`);
    const run = async (value) => {
      const columns = [column('a', 'int64', { checks: [{ check: 'less_than', value }] })];
      const { schema } = requireSchema(JSON.stringify({ version: 1, columns }));
      return (await engine()).validate({ table, schema });
    };
    const { database } = await run(0);
    const [queries, { rows }] = [[], database];
    database.rows = (sql, ...rest) => rows(queries[queries.push(sql) - 1], ...rest);
    const validation = await run(129_999);
    database.rows = rows;
    expect(validation.sourceRows({ rows: 'rejected' })).toEqual([125_001, 130_000, 130_001]);
    expect(queries).toEqual([expect.not.stringContaining('CAST(c0')]);
  });

  test('more rules than one scan holds', async () => {
    const names = Array.from({ length: 100 }, (_, index) => `c${index}`);
    const rows = names.map((_, row) => names.map((_, index) => Number(index !== row)).join());
    const { problems } = await check(
      { columns: names.map((name) => column(name, 'int64', positive)) },
      lines(names.join(), ...rows),
    );
    expect(problems).toEqual(Object.fromEntries(names.map((name, index) => [`${name}:greater_than`, [index + 1]])));
  });

  const awkward = fc
    .string({
      unit: fc.constantFrom(
        "'",
        '"',
        '`',
        '\\',
        '$',
        '%',
        '\n',
        '\0',
        '\u0001',
        '--',
        ';',
        '.',
        '[',
        '{',
        ',',
        ':',
        'é',
        '😀',
        '<b>',
        'a',
        '__proto__',
      ),
      minLength: 1,
      maxLength: 5,
    })
    .filter((text) => text.trim() !== '');
  test('awkward names and values stay text', () =>
    fc.assert(
      fc.asyncProperty(awkward, awkward, async (name, value) => {
        const identifier = `"${name.replaceAll('"', '""')}"`;
        const checks = [
          { check: 'isin', values: [value] },
          { check: 'str_endswith', value },
        ];
        const document = {
          columns: [
            column('outer', 'struct', { fields: [column(name, 'string', { checks })] }),
            column(name, 'string', { checks }),
          ],
          checks: [
            {
              check: 'expr',
              expr: `${identifier} = outer.${identifier} AND ${identifier} = '${value.replaceAll("'", "''")}'`,
            },
          ],
        };
        const row = (text) => ({ outer: { [name]: text }, [name]: text });
        const { valid, problems } = await check(document, jsonLines(row(value), row(`${value}x`)));
        expect(JSON.stringify(valid)).toBe(JSON.stringify([row(value)]));
        expect(Object.values(problems)).toEqual(Array(5).fill([2]));
      }),
      { seed: 4, numRuns: 30 },
    ));
});
