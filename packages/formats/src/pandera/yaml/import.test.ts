import { readdirSync, readFileSync } from 'node:fs';
import { printDocument, requireSchema, withoutDefaults } from '@schema-studio/schema';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { exportYaml } from './export.ts';
import { panderaImporter } from './import.ts';

const read = (text) => panderaImporter.read(text)[0];
const withColumn = (body) => read(`coerce: true\ncolumns:\n  n: { ${body} }\n`);
const positive = { check: 'greater_than', value: 0 };

test.each([
  ['dtype: int64, checks: { greater_than: 0 }', { type: 'int64', checks: [positive] }],
  [
    'dtype: int64, checks: [{ min_value: 0, options: { check_name: greater_than } }]',
    { type: 'int64', checks: [positive] },
  ],
  [
    'dtype: int64, checks: [{ value: 0, options: { check_name: gt, ignore_na: true } }]',
    { type: 'int64', checks: [positive] },
  ],
  ['dtype: int64, greater_than: 0', { type: 'int64', checks: [positive] }],
  [
    'dtype: Int8, greater_than: { min_value: 0, raise_warning: yes, ignore_na: no, error: low }',
    { type: 'int8', checks: [{ ...positive, severity: 'warning', ignore_nulls: false, message: 'low' }] },
  ],
  ['dtype: str, str_length: 3', { type: 'string', checks: [{ check: 'str_length', min: 3, max: 3 }] }],
  [
    'dtype: str, str_length: { min_value: 1, max_value: null }',
    { type: 'string', checks: [{ check: 'str_length', min: 1 }] },
  ],
  [
    'dtype: "timedelta64[ns]", less_than: 1500000000',
    { type: 'duration', checks: [{ check: 'less_than', value: 'PT1.5S' }] },
  ],
  ['dtype: "timedelta64[ns]", less_than: 0', { type: 'duration', checks: [{ check: 'less_than', value: 'PT0S' }] }],
  ['dtype: uint8', { type: 'int16', checks: [{ check: 'in_range', min: 0, max: 255 }] }],
  [
    'dtype: "Decimal(10, 2)", nullable: on, required: false',
    { type: 'decimal', precision: 10, scale: 2, nullable: true, required: false },
  ],
  ['dtype: "datetime64[ns, UTC]"', { type: 'timestamptz' }],
  [`dtype: "Datetime(time_unit='us', time_zone=None)"`, { type: 'timestamp' }],
  ['dtype: List(Int32)', { type: 'list', items: { type: 'int32', nullable: true } }],
  ['dtype: IntegerType()', { type: 'int32' }],
  ['dtype: str, regex: true', { name: 'n.*', type: 'string', regex: true }],
  ['', { type: 'any' }],
])('reads { %s }', (body, column) => {
  const { document, losses } = withColumn(body);
  expect([document.columns, losses]).toEqual([[{ name: 'n', ...column }], []]);
});

test('a column is neither nullable nor coerced unless it says so', () => {
  expect(read('{"columns": {"2": {"dtype": "int"}, "1": {"dtype": "str", "coerce": true}}}').document.columns).toEqual([
    { name: '2', type: 'int64', coerce: false },
    { name: '1', type: 'string' },
  ]);
});

test.each([
  ['dtype: int, checks: { is_prime: null }', 'is_prime'],
  ['dtype: int, is_prime: 3', 'is_prime'],
  ['dtype: int, str_length: 3', 'str_length'],
  ['dtype: int, greater_than: { min_value: 0, groupby: m }', 'greater_than'],
  ['dtype: int, in_range: { min_value: 2, max_value: 1 }', 'in_range'],
  ['dtype: int, isin: 3', 'isin'],
  ['dtype: int, default: soon', 'default'],
  ['dtype: int, drop_invalid_rows: true', 'drop_invalid_rows'],
  ['dtype: str, str_matches: "(?!a)"', 'str_matches'],
  ['dtype: category', 'type'],
  ['dtype: int, unique: true, nullable: true', 'unique'],
])('reports what it drops of { %s }', (body, check) => {
  const { document, losses } = withColumn(body);
  expect(losses).toMatchObject([{ column: 'n', check }]);
  expect(requireSchema(printDocument(document)).schema.columns[0].checks).toEqual([]);
});

test('takes keys, a named index and checks on the whole frame', () => {
  const { document, losses } = read(
    'columns: { a: { dtype: int } }\nindex: [{ name: id, dtype: int }]\nchecks: { greater_than: 0 }\nunique: [id, a]\nreport_duplicates: exclude_first',
  );
  expect(document).toMatchObject({
    columns: ['id', 'a'].map((name) => ({ name, checks: [positive] })),
    checks: [{ check: 'unique', columns: ['id', 'a'], duplicates: 'exclude_first' }],
  });
  expect(losses.map(({ check }) => check)).toEqual(['index', 'greater_than']);
});

test.each([
  ['columns:\n  a: { dtype: int }\n  a: { dtype: str }', 'Line 3, column 3: This name is given twice.'],
  ['columns:\n  "": { dtype: int }', 'Line 2, column 3: A column needs a name.'],
  ['columns:\n  a: { dtype: flaot64 }', 'Line 2, column 15: There is no dtype "flaot64". Did you mean "float64"?'],
  ['columns:\n  a: { nullable: maybe }', 'Line 2, column 18: "nullable" must be true or false.'],
  ['columns:\n  a: { checks: [{ value: 1 }] }', 'Line 2, column 17: A check in a list needs'],
  ['schema_type: dataframe\ncolumns: {}', 'Line 2, column 10: The schema has no columns.'],
  ['schema_type: dataset', 'Line 1, column 14: This is a schema for "dataset"'],
  ['- a', 'Line 1, column 1: pandera expects keys and values here.'],
])('refuses %j', (text, message) => expect(() => read(text)).toThrow(message));

test.each([
  ['schema_type: dataframe\ncolumns: null', true],
  ['{"schema_type": "dataframe", "columns": {}}', true],
  ['columns:\n  a:\n    dtype: int', true],
  ['columns:\n  a:\n    dtype: int\n  a:\n    dtype: int', true],
  ['version: 1\ncolumns:\n  - { name: a, type: string, metadata: { dtype: str } }', false],
  ['columns,dtype\na,int', false],
  ['{"columns": ["a"], "data": [{"dtype": 1}]}', false],
  ['{"schema_type": "dataframe", "name": "a"}\n{"schema_type": "dataframe", "name": "b"}', false],
])('recognises %j: %s', (text, expected) => expect(panderaImporter.recognises(text)).toBe(expected));

test('what is exported comes back', () => {
  const text = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.constantFrom('no', 'on', '1e3', '~', '<<', '2024-01-01', '0x1F', ' a', 'a: b', '__proto__'),
  );
  const whole = fc.integer();
  const typed = fc.oneof(
    fc.record({
      type: fc.constant('string'),
      default: text,
      checks: fc.array(
        fc.record({
          check: fc.constantFrom('isin', 'notin', 'unique_values_eq'),
          values: fc.array(text, { minLength: 1 }),
        }),
        { maxLength: 1 },
      ),
    }),
    fc.record({
      type: fc.constantFrom('int32', 'int64', 'float64'),
      checks: fc.array(fc.record({ check: fc.constantFrom('equal_to', 'less_than'), value: whole })),
    }),
    fc.record({ type: fc.constantFrom('boolean', 'int8', 'float32', 'date', 'timestamp', 'timestamptz', 'duration') }),
  );
  const settings = fc.record({
    name: text.filter((name) => name.trim() !== ''),
    description: text,
    nullable: fc.boolean(),
    required: fc.boolean(),
    unique: fc.boolean(),
    coerce: fc.boolean(),
  });
  const column = fc.tuple(settings, typed).map(([one, other]) => ({ ...one, ...other }));
  const documents = fc.record({
    version: fc.constant(1),
    strict: fc.constantFrom(true, false, 'filter'),
    columns: fc.uniqueArray(column, { minLength: 1, selector: ({ name }) => name }),
  });
  fc.assert(
    fc.property(documents, (document) => {
      const exported = exportYaml(requireSchema(JSON.stringify(document))).text;
      expect(panderaImporter.recognises(exported)).toBe(true);
      expect(withoutDefaults(read(exported).document)).toEqual(withoutDefaults(document));
    }),
    { seed: 6, numRuns: 60 },
  );
});

describe.skipIf(!process.env.CORPUS_DIR)('the corpus', () => {
  test('each file is recognised and gives a valid document', () => {
    const folder = `${process.env.CORPUS_DIR}/schemas/pandera`;
    for (const name of readdirSync(folder)) {
      const text = readFileSync(`${folder}/${name}`, 'utf8');
      expect(panderaImporter.recognises(text), name).toBe(true);
      expect(requireSchema(printDocument(read(text).document)).schema.columns.length, name).toBeGreaterThan(0);
    }
  });
});
