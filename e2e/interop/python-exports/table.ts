// One seeded table with a column of each type, whose values repeat and sit on the bounds that the cases use.
import fc from 'fast-check';

const text = [
  'FL',
  'CA',
  'fl',
  'ab',
  'cb',
  'b',
  'a1',
  'a\n',
  'a\r',
  '١٢',
  '12',
  '😀😀',
  ' x ',
  'no',
  'a.b@c.de',
  'É',
  'a"b\\c',
];
const days = ['2023-12-31', '2024-01-01', '2024-02-29', '2024-03-01', '2024-03-04'];
const timestamps = ['2024-01-01T00:00:00', '2024-02-29T23:30:00', '2024-03-01T10:00:00', '2024-03-01T10:00:01'];
const optional = (field, values) => ({ field: { ...field, nullable: true }, values: [...values, null] });

const pools = {
  qty: optional({ type: 'int64' }, [-7, -1, 0, 1, 2, 3, 5, 10, 12]),
  tiny: { field: { type: 'int8' }, values: [-100, -3, 0, 1, 2, 3, 5, 100] },
  ratio: optional({ type: 'float64' }, [-2.5, -0.5, 0, 0.1, 0.5, 1, 2.5, 4, 1e21]),
  score: { field: { type: 'float64' }, values: [9.5, 10.25, 11, 12.5, 8.75, 10] },
  light: optional({ type: 'float32' }, [0.1, 0.2, 0.5, 1]),
  price: optional({ type: 'decimal', precision: 6, scale: 2 }, ['-1.25', '0.00', '0.10', '0.15', '2.50', '19.99']),
  code: optional({ type: 'string' }, text),
  state: { field: { type: 'string' }, values: ['FL', 'CA', 'no'] },
  paid: optional({ type: 'boolean' }, [true, false]),
  ordered: optional({ type: 'date' }, days),
  shipped: { field: { type: 'date' }, values: days },
  seen: optional({ type: 'timestamp' }, timestamps),
  sent: optional({ type: 'timestamptz' }, [
    ...timestamps.map((timestamp) => `${timestamp}Z`),
    '2024-03-01T01:00:00+02:00',
  ]),
  opens: optional({ type: 'time' }, ['08:00:00', '09:30:00', '17:00:00']),
  lasts: optional({ type: 'duration' }, ['PT30M', 'PT1H', 'PT26H']),
  tags: optional({ type: 'list', items: { type: 'string', nullable: true } }, [
    [],
    ['a'],
    ['a', 'a'],
    ['b', null],
    ['a', 'b', 'long'],
  ]),
  who: optional(
    {
      type: 'struct',
      fields: [
        { name: 'age', type: 'int32', nullable: true },
        { name: 'e-mail', type: 'string', nullable: true },
      ],
    },
    [
      { age: 17, 'e-mail': 'a@b.de' },
      { age: 30, 'e-mail': 'none' },
      { age: null, 'e-mail': null },
    ],
  ),
  counts: optional({ type: 'map', keys: { type: 'string' }, values: { type: 'int64', nullable: true } }, [
    {},
    { a: 1 },
    { a: -1, bb: null },
  ]),
};

export const fields = Object.fromEntries(Object.entries(pools).map(([name, { field }]) => [name, field]));

export const seededRows = (seed: number, count: number) =>
  fc
    .sample(
      fc.noBias(
        fc.record(
          Object.fromEntries(Object.entries(pools).map(([name, { values }]) => [name, fc.constantFrom(...values)])),
        ),
      ),
      { seed, numRuns: count },
    )
    .map((row) => ({ ...row }));

/** The rows as JSON Lines, with only the columns that the document declares. */
export const linesFor = (document, rows): string =>
  rows
    .map((row) => `${JSON.stringify(Object.fromEntries(document.columns.map(({ name }) => [name, row[name]])))}\n`)
    .join('');
