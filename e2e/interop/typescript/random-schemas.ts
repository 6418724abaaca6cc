import fc from 'fast-check';
import { awkwardNames } from '../rule-cases.ts';

const bounds = (low, middle, high) => [
  { check: 'greater_than', value: low },
  { check: 'less_than_or_equal_to', value: middle },
  { check: 'in_range', min: low, max: high, include_max: false },
  { check: 'not_equal_to', value: middle },
  { check: 'isin', values: [low, middle] },
  { check: 'notin', values: [high] },
];
const ordered = (type, values, misfits, more = []) => ({
  type,
  values,
  misfits,
  checks: [...bounds(...values), ...more],
});
const remainder = { check: 'expr', expr: '$value % 2 <> 1' };

/** Each type, with values that fit it (the first three in order), some that do not, and checks for it. */
const kinds = [
  ordered({ type: 'int8' }, [-3, 1, 7, 127], [128, 1.5], [remainder]),
  ordered({ type: 'int32' }, [-3, 1, 7], [2 ** 31, 'x'], [{ check: 'greater_than', value: 0.5 }]),
  ordered(
    { type: 'int64' },
    [0, 5, 9, 9007199254740993n],
    [2n ** 63n, 0.5, 'x'],
    [remainder, { check: 'expr', expr: '$value * $value * 2 > 0' }],
  ),
  ordered({ type: 'float32' }, [-1, 0.1, 2.5, 1e10, Number.NaN], [1e39, 16777217]),
  ordered(
    { type: 'float64' },
    [-1, 0.1, 2.5, Number.NaN, Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY],
    ['x'],
    [remainder],
  ),
  ordered(
    { type: 'decimal', precision: 6, scale: 2 },
    [-0.5, 1, 19.99, '1.00', '9999.99'],
    [1.239, '10000', 'x'],
    [remainder],
  ),
  ordered({ type: 'date' }, ['2023-12-31', '2024-02-29', '2024-03-01'], ['2023-02-29', '0000-01-01']),
  ordered({ type: 'time' }, ['09:00:00', '10:30:00.5', '23:59:59', '10:30'], ['24:00:00']),
  ...['timestamp', 'timestamptz'].map((type) =>
    ordered(
      { type },
      [
        '2024-01-01T00:00:00',
        '2024-01-01T10:00:00.5',
        '2025-01-01T00:00:00',
        '2024-01-01 12:00:00.500+02:00',
        '2024-06-01',
      ],
      ['2024-04-31T00:00:00', '2024-01-01T00:00:00.1234567'],
    ),
  ),
  ordered({ type: 'duration' }, ['-PT1S', 'PT1H30M', 'P2D'], ['P1M', 'P']),
  ordered(
    { type: 'string' },
    ['', "a'b", '😀😀', 'a@b.co', '\uffff'],
    [[]],
    [
      { check: 'str_length', min: 1, max: 2 },
      { check: 'str_matches', pattern: 'a|/' },
      { check: 'str_format', format: 'email' },
      { check: 'str_endswith', value: 'b' },
    ],
  ),
  { type: { type: 'boolean' }, values: [true, false], misfits: ['x'], checks: [{ check: 'equal_to', value: true }] },
  {
    type: { type: 'binary' },
    values: ['QUJD', 'QQ=='],
    misfits: ['QQ'],
    checks: [{ check: 'isin', values: ['QUJD'] }],
  },
  {
    type: { type: 'any' },
    values: [1, 'a', 5.5, [1], { a: true }],
    misfits: [null],
    checks: [
      { check: 'greater_than', value: 2 },
      { check: 'str_length', max: 1 },
    ],
  },
];

const rarely = (odd, usual) => fc.oneof({ arbitrary: odd, weight: 1 }, { arbitrary: usual, weight: 14 });
const settings = fc.constantFrom(
  {},
  {},
  {},
  { ignore_nulls: false },
  { where: 'flag' },
  { where: 'NOT flag', ignore_nulls: false },
  { message: "it's */ wrong" },
);
const checksOf = (checks) =>
  fc.array(
    fc.tuple(fc.constantFrom(...checks), settings).map(([check, more]) => ({ ...check, ...more })),
    { maxLength: 2 },
  );

const single = fc.constantFrom(...kinds).chain(({ type, values, misfits, checks }) =>
  fc.tuple(checksOf(checks), rarely(fc.constant({ default: values[1] }), fc.constant({}))).map(([chosen, filled]) => ({
    field: { ...type, ...filled, checks: chosen },
    value: rarely(fc.constantFrom(...misfits), fc.constantFrom(...values)),
  })),
);

function recordOf(part) {
  const name = fc.constantFrom('a', 'b', 'row', 'length', ...awkwardNames.filter((one) => one !== '__proto__'));
  return fc
    .uniqueArray(fc.tuple(name, part, fc.boolean()), { minLength: 1, maxLength: 3, selector: ([one]) => one })
    .map((named) => ({
      columns: named.map(([name, { field }, required]) => ({ name, ...field, required })),
      shape: Object.fromEntries(named.map(([name, { value }]) => [name, rarely(fc.constant(undefined), value)])),
    }));
}

function partOf(depth) {
  const nested = (inner) => [
    fc
      .tuple(
        inner,
        checksOf([
          { check: 'list_length', max: 1 },
          { check: 'expr', expr: 'length($value) > 0' },
        ]),
      )
      .map(([{ field, value }, checks]) => ({
        field: { type: 'list', items: field, checks },
        value: fc.array(value, { maxLength: 2 }),
      })),
    inner.map(({ field, value }) => ({
      field: { type: 'map', values: field },
      value: fc.dictionary(fc.constantFrom('k', 'l'), value, { noNullPrototype: true }),
    })),
    recordOf(inner).map(({ columns, shape }) => ({
      field: { type: 'struct', fields: columns },
      value: fc.record(shape, { noNullPrototype: true }),
    })),
  ];
  const any = depth === 0 ? single : fc.oneof({ arbitrary: single, weight: 4 }, ...nested(partOf(depth - 1)));
  return fc.tuple(any, fc.boolean()).map(([{ field, value }, nullable]) => ({
    field: { ...field, nullable },
    value: rarely(fc.constant(null), value),
  }));
}

export const randomSchemas = (count, seed) =>
  fc.sample(recordOf(partOf(2)), { numRuns: count, seed }).map(({ columns, shape }, index) => ({
    title: `random schema ${index}`,
    document: { columns: [{ name: 'flag', type: 'boolean', nullable: true }, ...columns] },
    rows: fc.sample(fc.record({ flag: fc.constantFrom(true, false, null), ...shape }, { noNullPrototype: true }), {
      numRuns: 40,
      seed: seed + index,
    }),
  }));
