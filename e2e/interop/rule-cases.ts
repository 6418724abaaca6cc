// One rule each, with rows on both sides of it. `lostIn` has the formats that must report the rule as a loss.
import { exported } from './engine.ts';

const [F, J, P] = ['frictionless', 'json-schema', 'postgres'];

const one = (type, checks, values, lostIn = [], more = {}) => ({
  title: `${type} ${JSON.stringify(checks)} ${JSON.stringify(more)}`,
  document: {
    columns: [
      { name: 'id', type: 'int64' },
      { name: 'v', type, nullable: true, checks: [checks].flat(), ...more },
    ],
  },
  rows: [...values, null].map((v, id) => ({ id, v })),
  lostIn,
});

const matching = (pattern, values, lostIn = []) =>
  ['str_fullmatch', 'str_matches', 'str_contains'].map((check) =>
    one('string', { check, pattern }, [...values, '?'], lostIn),
  );

const columns = Object.entries({
  n: 'int16',
  m: 'int64',
  x: 'float64',
  r: 'float32',
  s: 'string',
  b: 'boolean',
  d: 'date',
  e: 'date',
  t: 'timestamp',
  z: 'timestamptz',
}).map(([name, type]) => ({ name, type, nullable: true }));
const rows = [
  {
    n: 1,
    m: 2,
    x: 0.5,
    r: 0.1,
    s: 'FL',
    b: true,
    d: '2024-01-31',
    e: '2024-02-01',
    t: '2024-01-31T10:00:00',
    z: '2024-01-31T23:30:00Z',
  },
  {
    n: 30000,
    m: 0,
    x: 2.5,
    r: 2.5,
    s: "it's 5%",
    b: false,
    d: '2023-12-31',
    e: '2023-01-01',
    t: '2024-02-01T00:00:00',
    z: '2024-01-31T01:00:00Z',
  },
  {
    n: -7,
    m: 2,
    x: -2.5,
    r: -1,
    s: '\tÉa\\b ',
    b: true,
    d: '2024-03-03',
    e: '2024-03-03',
    t: '2020-01-01T23:59:59',
    z: '2025-01-01T00:00:00Z',
  },
  { n: 10, m: null, x: null, r: null, s: 'FL', b: null, d: '2024-06-01', e: null, t: null, z: null },
  {
    n: null,
    m: 5,
    x: 7,
    r: 7,
    s: 'fl',
    b: false,
    d: null,
    e: '2024-06-01',
    t: '2024-06-01T12:00:00',
    z: '2024-06-01T12:00:00Z',
  },
  Object.fromEntries(columns.map(({ name }) => [name, null])),
];
const definitions = {
  params: { most: 5, states: ['FL', 'GA'] },
  functions: [{ name: 'half', args: ['v'], expr: 'v / 2' }],
};

const onRows = (check, lostIn, column) => ({
  title: `${column ?? 'table'} ${JSON.stringify(check)}`,
  document: {
    ...definitions,
    columns: columns.map((other) => (other.name === column ? { ...other, checks: [check] } : other)),
    checks: column ? [] : [check],
  },
  rows,
  lostIn,
});
const bothWays = (lostIn) => (expr) =>
  [true, false].map((ignore_nulls) => onRows({ check: 'expr', expr, ignore_nulls }, lostIn));

const simple = [
  'n > 0',
  '0 >= n',
  "s = 'FL' AND n < 5",
  "NOT (s = 'FL' OR b)",
  'n BETWEEN -7 AND 1',
  's IN $states',
  'n <= $most',
  "s NOT IN ('FL', 'GA')",
  'm IS NOT NULL',
  'm IS NULL OR n > 1',
  "s LIKE '%5\\%'",
  "s ILIKE 'f_'",
  "s NOT LIKE '%a\\b_'",
  'r <= 0.1',
  'x <> 0.5',
  "d = '2024-01-31'",
];
const computed = [
  'e >= d',
  'n * n > 100',
  'n / m > 0.25',
  'n % m = 1',
  '-n < 0',
  'half(n) < 0.75',
  'n - (m - 1) = 0',
  'r * 10 = 1',
  'x > r',
  'round(x) = 3',
  'round(x, 1) = 0.5',
  'floor(x) = -3',
  'ceil(n) = 1',
  'abs(n) < 8',
  'mod(n, 2) = 0',
  'sqrt(x) > 1',
  'ln(x) > 0',
  "s < 'a'",
  "lower(s) = 'fl'",
  'upper(s) = s',
  'length(trim(s)) = length(s)',
  'ltrim(s) = rtrim(s)',
  "s || n = 'FL1'",
  "concat(s, m) = 'FL'",
  "substring(s, n, 1) = 'F'",
  "left(s, n) = 'F'",
  "right(s, 1) = 'L'",
  "replace(s, 'F', '') = 'L'",
  "starts_with(s, 'F')",
  "ends_with(s, '%')",
  "contains(s, '''')",
  "strpos(s, 'L') = 2",
  "regexp_matches(s, '(?i)^f')",
  'year(d) = 2024',
  'month(z) = 1 AND day(z) = 31',
  'hour(z) < 12',
  'minute(t) = 0',
  'day_of_week(d) = 7',
  'day_of_year(t) = 1',
  'date(z) = d',
  "date_trunc('month', t) = e",
  'e - d = 1',
  'd + m > e + 1',
  'z - t < INTERVAL 1 DAY',
  't + INTERVAL 14 HOUR = e',
  "z > '2024-01-31T12:00:00+02:00'",
  'z > t',
  "d < DATE '2024-02-01'",
  'd < today() - m * 100000',
  'coalesce(m, n, 0) > 2',
  "coalesce(d, '2020-01-01') > e",
  'least(n, m) = 1',
  'greatest(n, m) > 9',
  'nullif(m, 2) > 1',
  'if(b, n, m) > 0',
  "CASE WHEN s = 'FL' THEN n WHEN b THEN 0 END > 5",
  'n IN (m, 10)',
  'd IS DISTINCT FROM e',
  'CAST(x AS int) = 3',
  "CAST(n AS text) = '10'",
  'CAST(n AS decimal(9, 1)) > 1.5',
];

const number = ['NaN', 'Infinity', 1, 5, 9];
const cases = [
  one('int8', [], [-129, -128, 127, 128]),
  one('int16', { check: 'greater_than', value: 0 }, [0, 1, 32767, 32768]),
  one('int32', { check: 'less_than', value: 1e10 }, [0, 2 ** 31, -(2 ** 31) - 1]),
  one('int64', [], [1], [], { nullable: false }),
  one('boolean', { check: 'equal_to', value: true }, [true, false]),
  one('date', [], ['2024-02-29', '2023-02-29']),
  one(
    'timestamp',
    [],
    [
      '2024-02-29T10:00:00',
      '2023-02-29T10:00:00',
      '2000-02-29T00:00:00.5',
      '1900-02-29T00:00:00',
      '2024-04-31T00:00:00',
    ],
  ),
  one('time', [], ['23:59:59', '25:00:00']),
  ...['greater_than', 'greater_than_or_equal_to', 'less_than', 'less_than_or_equal_to', 'equal_to'].flatMap((check) => [
    one('int64', { check, value: 5 }, [4, 5, 6]),
    one('float64', { check, value: 0.1 }, [0.05, 0.1, 0.2]),
    one('float32', { check, value: 0.1 }, [0.05, 0.1, 0.2]),
    one('decimal', { check, value: 19.99 }, [19.98, 19.99, 20], [], { precision: 6, scale: 2 }),
    one(
      'date',
      { check, value: '2024-3-1' },
      ['2024-02-29', '2024-03-01', '2024-03-02'],
      check === 'equal_to' ? [] : [J],
    ),
    { ...one('float64', { check, value: 5 }, number), notFor: J },
  ]),
  { ...one('float64', { check: 'notin', values: [5] }, number, [F]), notFor: J },
  { ...one('float64', { check: 'expr', expr: '$value + 1 > id' }, number, [F]), notFor: J },
  one('int64', { check: 'not_equal_to', value: 5 }, [4, 5], [F]),
  one('int64', { check: 'greater_than', value: 4.5 }, [4, 5], [F]),
  one('int64', { check: 'in_range', min: 1, max: 3, include_max: false }, [0, 1, 2, 3]),
  one(
    'int64',
    [
      { check: 'in_range', min: 1, max: 9 },
      { check: 'less_than_or_equal_to', value: 5 },
    ],
    [0, 1, 5, 6],
  ),
  one(
    'timestamptz',
    { check: 'less_than', value: '2024-03-01T02:00:00+02:00' },
    ['2024-02-29T23:59:59Z', '2024-03-01T00:00:00Z'],
    [J],
  ),
  one('time', { check: 'in_range', min: '09:00', max: '17:30' }, ['08:59:59', '09:00:00', '17:30:00.5'], [J]),
  one('duration', { check: 'less_than', value: 'PT36H' }, ['P1D', 'P1DT12H'], [F, J]),
  one('string', { check: 'less_than', value: 'a' }, ['B', 'b', 'é'], [F, J]),
  one('string', { check: 'isin', values: ["it's", 'a\\b', 'no', 5] }, ["it's", 'a\\b', 'no', '5', 'ab']),
  one('string', { check: 'isin', values: [] }, ['a'], [F]),
  one('string', { check: 'notin', values: ['a', 'b'] }, ['a', 'c'], [F]),
  one('string', { check: 'str_length', min: 2, max: 2 }, ['a', '😀😀', '😀', 'abc']),
  one('string', { check: 'str_length', min: 2, ignore_nulls: false }, ['a', 'ab'], [F]),
  one('string', { check: 'str_startswith', value: 'a.%' }, ['a.%b', 'ax%b', 'a.b', 'a.%\nb']),
  one('string', { check: 'str_endswith', value: '_\\' }, ['a_\\', 'ab\\', '_\\a']),
  one(
    'string',
    [
      { check: 'str_startswith', value: 'a' },
      { check: 'str_endswith', value: 'z' },
    ],
    ['az', 'a', 'z'],
    [F],
  ),
  one('string', { check: 'str_format', format: 'ipv4' }, ['10.0.0.1', '10.0.0.256']),
  one('string', { check: 'str_format', format: 'uuid' }, ['123e4567-e89b-12d3-a456-426614174000', '123'], [F]),
  one('string', { check: 'str_format', format: 'email' }, ['a@example.org', 'a@b', 'a b@example.org'], [F, J]),
  one('string', { check: 'str_format', format: 'url' }, ['https://example.org/a', 'example.org'], [F, J]),
  ...matching('a|b', ['a', 'ab', 'xb', 'ax']),
  ...matching('^\\d{2}$', ['12', '١٢', '123']),
  ...matching('\\w+\\s\\S', ['a b', 'é b', 'a\u00a0b', 'a  ']),
  ...matching('(?i)é[a-c](?-i:x)', ['ÉBx', 'ébX', 'édx']),
  ...matching('a.b(?s:.)c', ['a\rb\nc', 'a\nb\nc']),
  ...matching('[[:upper:]][^\\W\\d]\\b', ['Aa', 'Aaé', 'Aab', 'A1']),
  ...matching('\\Q[.]\\E(?P<n>\\x{1F600})\\-[]-]{,', ['[.]😀-]{,', 'x😀-]{,']),
  ...matching('(?m)a$\\n^b', ['a\nb', 'ab']),
  ...matching('\\p{Greek}\\pL', ['αa', 'aa'], [F, P]),
  one('list', { check: 'list_length', min: 1, max: 2 }, [[], [1], [1, 2, 3]], [], { items: { type: 'int64' } }),
  one('list', [], [[1], [0, 1], [1, null]], [], {
    items: { type: 'int64', checks: [{ check: 'greater_than', value: 0 }] },
  }),
  one('list', [], [['a', null], ['c']], [], {
    items: { type: 'string', nullable: true, checks: [{ check: 'isin', values: ['a', 'b'] }] },
  }),
  one(
    'list',
    { check: 'expr', expr: "'a' IN $value" },
    [
      ['a', null],
      ['b', null],
    ],
    [F, J],
    { items: { type: 'string', nullable: true } },
  ),
  one('map', [], [{ ab: 1 }, { a: 1 }, { ab: 0 }], [F, P], {
    keys: { type: 'string', checks: [{ check: 'str_length', min: 2 }] },
    values: { type: 'int64', checks: [{ check: 'greater_than', value: 0 }] },
  }),
  one(
    'struct',
    [],
    [{ age: 1, "it's": 'ab' }, { age: 0, "it's": 'ab' }, { "it's": 'ab' }, { age: 1, "it's": 'a' }, { age: 1 }],
    [F],
    {
      fields: [
        { name: 'age', type: 'int64', checks: [{ check: 'greater_than', value: 0 }] },
        { name: "it's", type: 'string', nullable: true, checks: [{ check: 'str_length', min: 2 }] },
      ],
    },
  ),
  {
    title: 'strict, inside a struct',
    document: {
      strict: true,
      ordered: false,
      columns: [{ name: 'v', type: 'struct', fields: [{ name: 'a', type: 'int64' }] }],
    },
    rows: [{ v: { a: 1 } }, { v: { a: 1, b: 1 } }],
    lostIn: [],
    notFor: F,
  },
  one('int64', [], [1, 2, 1, null], [J], { unique: true, duplicates: 'exclude_first' }),
  one('int64', { check: 'expr', expr: 'id = 0' }, [1, 2], [F]),
  onRows({ check: 'in_range', min: 0, max: 5, where: "s = 'FL'" }, [F], 'n'),
  onRows({ check: 'greater_than', value: 0, where: "s = 'FL'", ignore_nulls: false }, [F], 'm'),
  onRows({ check: 'expr', expr: 'n > 0', where: 'b', name: 'positive', message: "isn't\npositive" }, [F]),
  onRows({ check: 'unique', columns: ['s'], where: 'n > 0', duplicates: 'exclude_first', name: 'one each' }, [F, J]),
  ...simple.flatMap(bothWays([F])),
  ...computed.map((expr) => onRows({ check: 'expr', expr }, [F, J])),
  onRows({ check: 'expr', expr: 'n / m > 0.25', ignore_nulls: false }, [F, J]),
];

/** A loss of a type's finer points does not change the verdict on these rows. */
const lostRules = ({ losses }) => losses.filter(({ check }) => check !== 'type');

export const ruleCases = (format) =>
  cases
    .filter(({ notFor }) => notFor !== format)
    .map((given) => {
      const result = exported(format, given.document);
      return {
        ...given,
        text: result.text,
        isLost: lostRules(result).length > 0,
        mustBeLost: given.lostIn.includes(format),
      };
    });

export const awkwardNames = [
  'select',
  'Unit Price (€)',
  'a"b',
  "it's",
  'a\\b',
  '--x',
  'a\nb',
  'no',
  '1e3',
  '2024',
  '__proto__',
  '$ref',
  'a.b',
];
