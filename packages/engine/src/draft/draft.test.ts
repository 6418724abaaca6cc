import { applyEdits, printDocument, requireSchema } from '@schema-studio/schema';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { jsonLines, lines, onBothBuilds, parseLines, written } from '../testing/harness.ts';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const csv = (name, values) => lines(`k,${name}`, ...values.map((value) => `x,"${value}"`));

onBothBuilds(({ engine, load }) => {
  async function run(text, table) {
    const validation = await (await engine()).validate({ schema: requireSchema(text).schema, table });
    expect(validation.outcome.problems.filter(({ check }) => check !== 'malformed_row')).toEqual([]);
    return validation;
  }

  /** Every draft that a test makes is also held to accept its file. */
  async function draft(content, checks = 'none', options = {}) {
    const table = await load(content, typeof content === 'string' && !content.startsWith('{') ? { header: true } : {});
    const { document, notices } = await (await engine()).draft(table, { checks, ...options });
    const text = printDocument(document);
    const validation = await run(text, table);
    const rows = async (edits) =>
      parseLines(await written(edits ? await run(applyEdits(text, edits), table) : validation, { rows: 'valid' }));
    return { ...document, notices, rows, last: document.columns.at(-1) };
  }

  test("a column's flags come before its checks", async () => {
    const { last } = await draft(
      csv(
        'order_id',
        times(40, (at) => at + 1),
      ),
      'safe',
    );
    expect(Object.keys(last)).toEqual(['name', 'type', 'unique', 'checks']);
  });

  test.each([
    ['7', 'A17', { type: 'string' }],
    ['7', '007', { type: 'string' }],
    ['7', '7.5', { type: 'float64' }],
    ['7', 'n/a', { type: 'int64', nullable: true, parse: { nulls: ['n/a'] } }],
    ['7', '1.234.567', { type: 'int64', parse: { decimal_mark: ',', group_mark: '.' } }],
    ['7.5', '0.123456789012345678901', { type: 'decimal', precision: 38, scale: 21 }],
    ['7.5', '8.3945900000000009', { type: 'float64' }],
    ['7.50', '12345678901.20', { type: 'decimal', precision: 18, scale: 2 }],
    ['', '5', { type: 'int64', nullable: true }],
    ['N', 'Y', { type: 'boolean', parse: { true_values: ['Y'], false_values: ['N'] } }],
    ['2024-01-01', '2024-02-30', { type: 'string' }],
    ['2024-01-01', '2024-01-01 10:00', { type: 'timestamp' }],
    ['2024-01-01 10:00:00', '2024-01-01 10:00:00+02', { type: 'timestamptz' }],
    ['01/02/2024', '13/02/2024', { type: 'date', parse: { format: '%d/%m/%Y' } }],
  ])('after 9,000 rows of %j, one %j counts', async (usual, late, expected) => {
    const { last, notices } = await draft(csv('v', [...times(9_000, () => usual), late]));
    expect([last, notices]).toEqual([{ name: 'v', ...expected }, []]);
  });

  test.each([
    [
      lines('k,v', 'a,01/02/2024'),
      /"v" is ambiguous: "01\/02\/2024" is read with the month first/,
      '2024-01-02',
      '2024-02-01',
    ],
    [lines('k;v', 'a;01/02/2024'), /day first/, '2024-02-01', '2024-01-02'],
    [lines('k,v', 'a,"1,234"'), /"1,234" is read with the comma as a thousands mark/, 1234, 1.234],
    [lines('k;v', 'a;1,234'), /read with a decimal comma/, 1.234, 1234],
    [lines('k;v', 'a;1.234'), /could also be read with the point as a thousands mark/, 1.234, 1234],
  ])('%j is ambiguous, and one click reads it the other way', async (content, message, chosen, other) => {
    const { notices, rows } = await draft(content, 'tight');
    expect(notices).toEqual([
      { code: 'ambiguous_values', column: 'v', message: expect.stringMatching(message), choices: [expect.anything()] },
    ]);
    expect([(await rows())[0].v, (await rows(notices[0].choices[0].edits))[0].v]).toEqual([chosen, other]);
  });

  test.each([
    [lines('k,v', '31/01/2024,01/02/2024'), '2024-02-01'],
    [lines('k;v', '7,5;1.234'), 1234],
    [lines('k;v', '7.5;1,234'), 1234],
    [lines('k,v', 'a,1.234'), 1.234],
  ])('the rest of %j decides it', async (content, value) => {
    const { notices, rows } = await draft(content);
    expect([notices, (await rows())[0].v]).toEqual([[], value]);
  });

  const sign = [{ check: 'greater_than_or_equal_to', value: 0 }];
  test.each([
    ['safe', 'order_id', times(40, (at) => at + 1), { unique: true, checks: sign }],
    ['safe', 'order_id', times(40, (at) => at || 1), { checks: sign }],
    ['safe', 'n', [1, 2, 3], {}],
    ['safe', 'temperature', times(40, String), {}],
    [
      'safe',
      'state',
      times(40, (at) => ['open', 'closed'][at % 2]),
      { checks: [{ check: 'isin', values: ['closed', 'open'] }] },
    ],
    ['safe', 'state', times(40, (at) => (at ? ['open', 'closed'][at % 2] : 'lost')), {}],
    ['safe', 'city', times(40, (at) => ['Bonn', 'Ulm'][at % 2]), {}],
    ['safe', 'v', times(5, (at) => `u${at}@example.com`), { checks: [{ check: 'str_format', format: 'email' }] }],
    ['safe', 'v', times(9_001, (at) => (at < 9_000 ? `u${at}@example.com` : 'nobody')), {}],
    ['safe', 'v', times(20, (at) => `AB${at + 10}`), { checks: [{ check: 'str_length', min: 4, max: 4 }] }],
    [
      'tight',
      'v',
      ['9007199254740993', '-1'],
      { checks: [{ check: 'in_range', min: -1, max: { $numeral: '9007199254740993' } }] },
    ],
    ['tight', 'v', ['1.5', 'inf'], { checks: [{ check: 'in_range', min: 1.5 }] }],
    ['tight', 'v', ['1.5', 'inf', 'nan'], {}],
    ['tight', 'v', ['PT1M', '-PT2H'], { checks: [{ check: 'in_range', min: '-PT2H', max: 'PT1M' }] }],
    ['tight', 'v', ['a', 'äbc'], { checks: [{ check: 'str_length', min: 1, max: 3 }] }],
    ['none', 'order_id', times(40, String), {}],
  ])('%s checks of %s, case %#', async (level, name, values, expected) => {
    const { unique, checks } = (await draft(csv(name, values), level)).last;
    expect({ unique, checks }).toEqual(expected);
  });

  test('JSON keeps its kinds, its nesting and its uneven keys', async () => {
    const { columns } = await draft(
      jsonLines(
        { zip: '12', day: '2024-01-31', mixed: 1, none: null, who: { age: 1, tags: [[1], []] }, by: { 2023: 1.5 } },
        {
          zip: '34',
          day: null,
          mixed: 'a',
          none: null,
          who: null,
          by: {},
          items: [{ sku: 'a' }, { sku: 'b', n: 1 }, null],
        },
        { zip: '56', day: '', mixed: {}, none: null, who: { tags: [] }, by: { 2024: null } },
      ),
    );
    const [age, n] = ['age', 'n'].map((name) => ({ name, type: 'int64', required: false }));
    const tags = { name: 'tags', type: 'list', items: { type: 'list', items: { type: 'int64' } } };
    const item = { type: 'struct', nullable: true, fields: [{ name: 'sku', type: 'string' }, n] };
    expect(columns).toEqual([
      { name: 'zip', type: 'string' },
      { name: 'day', type: 'date', nullable: true },
      { name: 'mixed', type: 'any' },
      { name: 'none', type: 'any', nullable: true },
      { name: 'who', type: 'struct', nullable: true, fields: [age, tags] },
      { name: 'by', type: 'map', keys: { type: 'string' }, values: { type: 'float64', nullable: true } },
      { name: 'items', type: 'list', required: false, items: item },
    ]);
  });

  test('malformed rows say nothing, and repeated and empty columns are declared', async () => {
    const { name, columns } = await draft(lines('a,a,b', '1,2,', 'x,y,z,w', '3,4,', '5,6,'));
    expect([name, columns.map(({ type, nullable }) => [type, nullable])]).toEqual([
      'data',
      [
        ['int64', undefined],
        ['int64', undefined],
        ['string', true],
      ],
    ]);
  });

  test('`only` drafts those columns', async () => {
    expect((await draft(lines('a,b', 'x,1'), 'none', { only: ['b'] })).columns).toEqual([{ name: 'b', type: 'int64' }]);
  });

  test('a draft accepts whatever it was made from', { timeout: 120_000 }, async () => {
    const words = [
      ...[
        '',
        ' ',
        'NA',
        'NaN',
        '-inf',
        '-',
        '0',
        '-0',
        '1.',
        '007',
        '1e400',
        '1e-400',
        '1,234',
        '1.234',
        '1 234',
        '5.50',
      ],
      ...[
        '9223372036854775808',
        `0.${'1'.repeat(40)}`,
        'yes',
        'No',
        'true',
        '0000-01-01',
        '2024-02-30',
        '2024-01-01T10:00Z',
      ],
      ...[
        '1/2/24',
        '31.04.2024',
        '13:00 PM',
        '10:00',
        '-1 days 23:00:00',
        'P1D',
        "it's",
        'a@b.c',
        '\u00a01',
        '\u20031',
      ],
    ];
    const cell = fc.oneof(fc.constantFrom(...words), fc.double().map(String));
    const columns = fc.array(fc.tuple(cell, cell), { minLength: 12, maxLength: 12 });
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        fc.oneof(cell, fc.constantFrom(null, true, 1, -2.5, 1e21)),
        fc.array(tie('value'), { maxLength: 2 }),
        fc.dictionary(fc.constantFrom('a', 'A', 'a.b', '"', '', '1'), tie('value'), { maxKeys: 2 }),
      ),
    }));
    const tables = fc.oneof(
      columns.map((pairs) =>
        lines(
          pairs.map((_, at) => `c${at}`).join(),
          ...[0, 1].map((row) => pairs.map((pair) => `"${pair[row]}"`).join()),
        ),
      ),
      fc
        .array(fc.record({ a: value, b: value, c: value }), { minLength: 1, maxLength: 2 })
        .map((records) => jsonLines(...records, { a: null })),
    );
    await fc.assert(
      fc.asyncProperty(tables, async (content) => void (await draft(content, 'tight'))),
      { seed: 3, numRuns: Number(process.env.RUNS ?? 12), endOnFailure: true },
    );
  });
});
