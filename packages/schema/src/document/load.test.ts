import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadSchema, requireSchema } from './load.ts';
import { printDocument, printDocumentJson } from './print.ts';

const start = 'version: 1\ncolumns:\n  - { name: n, type: int64 }\n  - { name: s, type: string }\n';
const withColumn = (text) => `${start}  - { name: c, ${text} }\n`;
const withCheck = (text) => `${start}checks:\n  - ${text}\n`;
const withField = (text) => `${start}mapping:\n  fields:\n    - { to: n, ${text} }\n`;

describe('an error is reported with its position and a hint', () => {
  test.each([
    ['version: 2', '2', 'version 2'],
    ['name: x', 'name: x', 'no "version: 1"'],
    ['version: 1\nname: a\nname: b', 'n', 'given twice'],
    ['version: 1\ncolums: []', 'colums', 'Did you mean "columns"?'],
    [withColumn('type: string, uniq: true'), 'uniq', 'Did you mean "unique"?'],
    [withColumn('type: integer'), 'integer', 'Did you mean "int64"?'],
    [withColumn('nullable: true'), '{ name: c, nullable: true }', '"type" is missing'],
    [withColumn('type: string, nullable: yes'), 'yes', 'must be true or false'],
    [withColumn('type: string, scale: 2'), '2', 'for the type decimal'],
    [withColumn('type: decimal, precision: 39'), '39', 'at most 38'],
    [withColumn('type: int8, default: 300'), '300', 'from -128 to 127'],
    [withColumn('type: decimal, precision: 4, scale: 1, default: 1.25'), '1.25', '1 after it'],
    [withColumn('type: date, default: soon'), 'soon', 'not a date'],
    [withColumn('type: date, parse: { format: "%d.%q" }'), '"%d.%q"', '%q is not a directive'],
    [withColumn('type: date, parse: { format: "%Y-%m-%d %H:%m" }'), '"%Y-%m-%d %H:%m"', '%M the minute'],
    [withColumn('type: string, parse: { group_mark: "," }'), '","', 'is for numbers'],
    [
      withColumn('type: int64, checks: [{ check: str_length, max: 2 }]'),
      'str_length',
      'a check on text, but this column is int64',
    ],
    [withColumn('type: int64, checks: [{ check: isin, values: [1, two] }]'), 'two', 'not a number'],
    [withColumn('type: int64, checks: [{ check: in_range, min: 10, max: 9 }]'), '10', 'nothing could pass'],
    [withColumn('type: int64, checks: [{ check: row_count }]'), 'row_count', 'a check on the table'],
    [withColumn('type: string, checks: [{ check: str_matches, pattern: "a(?=b)" }]'), '"a(?=b)"', 'no lookaround'],
    [withColumn('type: string, checks: [{ check: str_matches, pattern: "a)(b" }]'), '"a)(b"', 'not a valid pattern'],
    [`${start}  - { name: n, type: date }`, 'n', 'already a column "n"'],
    [withCheck('{ check: unique, columns: [n, t] }'), 't', 'No column "t"'],
    [withCheck(`{ check: expr, expr: 'n > 0 AND s > ''a'' AND m > 1' }`), 'm', 'No column "m"'],
    [
      withCheck('check: expr\n    expr: >\n      n > 0 AND\n      lower(n) = s'),
      'n',
      'lower needs text, but this is a number',
    ],
    [withCheck('{ check: expr, expr: n + 1 }'), 'n + 1', 'needs true or false'],
    [withCheck('{ check: expr, expr: n = s }'), 'n = s', 'one is a number, another text'],
    [withCheck('{ check: expr, expr: sum(n) > 0 }'), 'sum(n)', 'only in an aggregate check'],
    [withCheck('{ check: expr, expr: n > $limit }'), '$limit', 'no parameter $limit'],
    [withCheck('{ check: expr, expr: n IN (SELECT 1) }'), 'SELECT', 'subquery'],
    [withCheck(`{ check: expr, expr: "read_text('x') = s" }`), 'read_text', 'no function'],
    [withCheck('{ check: expr, expr: n > 0; n }'), ';', 'not a statement'],
    [withCheck('{ check: aggregate, expr: sum(n) > n }'), 'n', 'differs from row to row'],
    [withCheck('{ check: foreign_key, columns: [n], references: [s] }'), 's', 'cannot be referred to'],
    [withCheck('{ check: one_sample_ttest, column: s, mean: 0, relationship: equal }'), 's', 'needs numbers'],
    [
      `${start}functions: [{ name: f, args: [x], expr: g(x) }, { name: g, args: [x], expr: f(x) }]`,
      'g(x)',
      'f → g → f',
    ],
    [withField('from: a, expr: b'), 'b', 'one of "from", "expr" and "value"'],
    [withField('aggregate: sum'), 'sum', 'needs "group_by"'],
    [
      withField('transforms: [{ transform: to_number }, { transform: upper }]'),
      'upper',
      'works on text, but here it would get numbers',
    ],
    [withField('transforms: [{ transform: extract, pattern: a, group: 1 }]'), '1', 'no group 1'],
    [`${start}mapping: { fields: [{ to: nn }] }`, 'nn', 'Did you mean "n"?'],
  ])('%s', (text, place, words) => {
    const { schema, diagnostics } = loadSchema(text);
    expect(schema).toBeUndefined();
    expect(diagnostics[0].message).toContain(words);
    expect(text.slice(diagnostics[0].from, diagnostics[0].to)).toBe(place);
  });

  test('all errors at once, each with its line and column', () => {
    const { diagnostics } = loadSchema(
      'version: 1\ncolumns:\n  - name: a\n    type: int64\n    nulable: true\n    uniq: true\n',
    );
    expect(diagnostics.map(({ line, column }) => [line, column])).toEqual([
      [5, 5],
      [6, 5],
    ]);
  });
});

test.each([
  [`${start}mapping: { on_error: nullify }`, 'Unknown key "on_error". It belongs in an item of "mapping.fields".'],
  [`${start}nullable: true`, 'Unknown key "nullable". It belongs in a column.'],
  [`${start}group_by: n`, 'Unknown key "group_by". It belongs under "mapping".'],
  [
    withColumn('type: date, format: "%Y"'),
    `Unknown key "format". It belongs under a column's "parse" or in an item of "checks".`,
  ],
  [withColumn('type: int64, min: 1'), 'Unknown key "min". It belongs in an item of "checks".'],
  [withField('decimal_mark: ","'), 'Unknown key "decimal_mark". It belongs in an item of "transforms".'],
  [
    withColumn('type: int64, checks: [{ check: isin, values: [1], value: 1 }]'),
    'Unknown key "value". Did you mean "values"?',
  ],
  [
    withColumn('type: int64, checks: [{ check: isin, values: [1], nullable: true }]'),
    'Unknown key "nullable". It belongs in a column.',
  ],
  [withColumn('type: list, items: { type: int64, unique: true }'), 'Unknown key "unique". It belongs in a column.'],
  [`${start}mapping: { colour: red }`, 'Unknown key "colour".'],
])('an unknown key gets its level or a near name, and no far one: %s', (text, message) => {
  expect(loadSchema(text).diagnostics.map((one) => one.message)).toEqual([message]);
});

describe('limits', () => {
  const doubling = Array.from(
    { length: 30 },
    (_, index) => `{ name: f${index + 1}, args: [x], expr: f${index}(x) + f${index}(x) }`,
  );
  const laughs = Array.from(
    { length: 12 },
    (_, index) => `  k${index + 1}: &k${index + 1} [${`*k${index}, `.repeat(9)}]`,
  );
  test.each([
    ['size', `version: 1\ndescription: ${'x'.repeat(5_000_000)}`, '5,000,000 characters'],
    ['aliases', `version: 1\nmetadata:\n  k0: &k0 [1]\n${laughs.join('\n')}`, 'aliases more than the limit'],
    ['an alias inside itself', 'version: 1\nmetadata: &m { again: *m }', 'nested deeper than the limit'],
    [
      'nesting',
      `version: 1\nmetadata: { a: ${'['.repeat(20_000)}${']'.repeat(20_000)} }`,
      'nested deeper than the limit',
    ],
    ['brackets', withCheck(`{ check: expr, expr: ${'('.repeat(5000)}n${')'.repeat(5000)} }`), 'deeper than the limit'],
    ['a chain', withCheck(`{ check: expr, expr: ${'n + '.repeat(50_000)}n > 0 }`), 'deeper than the limit'],
    ['functions', `${start}functions: [{ name: f0, args: [x], expr: x }, ${doubling.join()}]`, '10,000 terms'],
  ])('%s', (_, text, words) => {
    expect(loadSchema(text).diagnostics[0].message).toContain(words);
  });

  test('bases without end', () => {
    const find = (id) => ({ id, text: `version: 1\nextends: ${id}x` });
    const { diagnostics } = loadSchema('version: 1\nextends: x', { find });
    expect(diagnostics[0].message).toContain('deeper than the limit of 32');
  });
});

describe('extends', () => {
  const files = {
    base: `${start}strict: true\nparams: { low: 1, high: 2 }\nchecks: [{ check: expr, expr: n > $low }]`,
    broken: 'version: 1\ncolumns: 5',
    loop: 'version: 1\nextends: loop',
  };
  const load = (text, params) =>
    loadSchema(`version: 1\n${text}`, { params, find: (id) => files[id] && { id, text: files[id] } });

  test('adds to the base, and replaces a column in place', () => {
    const { schema, merged } = load(
      'extends: base\nparams: { high: 3 }\ncolumns: [{ name: z, type: date }, { name: n, type: int8 }]',
      { low: '0.50' },
    );
    expect(schema.columns.map(({ name, type, origin }) => [name, type, origin.file])).toEqual([
      ['n', 'int8', undefined],
      ['s', 'string', 'base'],
      ['z', 'date', undefined],
    ]);
    expect([schema.strict, schema.params, schema.checks.length]).toEqual([
      true,
      { low: { $numeral: '0.50' }, high: 3 },
      1,
    ]);
    expect(merged.extends).toBeUndefined();
  });

  test.each([
    ['extends: gone', 'cannot be found', ['gone']],
    ['extends: loop', 'cycle', []],
    ['extends: broken', 'broken, line 2, column 10', []],
    ['extends: base\ncolumns: [{ name: n, type: date }]', 'base, line 7', []],
    ['mapping: { source: gone }', 'cannot be found', ['gone']],
  ])('%s', (text, words, missing) => {
    expect(load(text)).toMatchObject({ diagnostics: [{ line: 2, message: expect.stringContaining(words) }], missing });
  });

  test('a parameter must be declared, and of its type', () => {
    expect(() => load('extends: base', { lwo: '1' })).toThrow('Did you mean "low"?');
    expect(() => load('extends: base', { low: 'x' })).toThrow('is a number');
  });
});

test('numbers keep their digits, and names that look like numbers are text', () => {
  const { merged } = requireSchema(
    'version: 1\ncolumns:\n  - { name: 2024, type: decimal, nullable: false, checks: [{ check: isin, values: [9007199254740993, 0.10000000000000000001, 1e3, 007] }] }',
  );
  expect(printDocument(merged)).toContain('[9007199254740993, 0.10000000000000000001, 1e3, 007]');
  expect(printDocumentJson(merged).replace(/\s/g, '')).toBe(
    '{"version":1,"columns":[{"name":"2024","type":"decimal","checks":[{"check":"isin","values":[9007199254740993,0.10000000000000000001,1000,7]}]}]}',
  );
});

test('any text survives printing and reading', () =>
  fc.assert(
    fc.property(
      fc.oneof(
        fc.string({ unit: 'binary' }),
        fc.constantFrom('no', '1e3', 'null', '~', '0x1F', 'a: b', '# c', '1_000', '<<', '[ a ]'),
      ),
      (text) => {
        const document = {
          version: 1,
          description: text,
          columns: [{ name: `${text}x`, type: 'string', checks: [{ check: 'isin', values: [text, text] }] }],
        };
        expect(requireSchema(printDocument(document)).merged).toEqual(document);
        expect(requireSchema(printDocumentJson(document)).merged).toEqual(document);
      },
    ),
    { seed: 3, numRuns: 300 },
  ));

test('any text in an expression is taken, or refused with a position inside it', () => {
  const words =
    `n s $value $x 1 1.5 1e999 'a' '2024-01-01' "n" ' " ( ) [ ] , . + - * / % || = <> < :: NOT AND OR IN BETWEEN LIKE IS NULL TRUE CASE WHEN THEN ELSE END
    CAST( AS int date interval day round( coalesce( length( least( list_sum( nullif( if( count( substring( date_trunc( regexp_extract( constructor __proto__ ; -- \\ 😀`.split(
      /\s+/,
    );
  const soup = fc.array(fc.constantFrom(...words), { maxLength: 9 }).map((parts) => parts.join(' '));
  fc.assert(
    fc.property(fc.oneof(soup, fc.string({ unit: 'binary' })), (expr) => {
      const text = `${withCheck(JSON.stringify({ check: 'expr', expr }))}mapping: { fields: [${JSON.stringify({ to: 'n', expr })}] }`;
      const { schema, diagnostics } = loadSchema(text);
      expect(schema === undefined).toBe(diagnostics.length > 0);
      for (const { line } of diagnostics) expect([6, 7]).toContain(line);
    }),
    { seed: 5, numRuns: 3000 },
  );
});
