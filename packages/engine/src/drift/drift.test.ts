import { applyEdits, printDocument } from '@schema-studio/schema';
import { expect, test } from 'vitest';
import { jsonLines, lines, onNativeBuild } from '../testing/harness.ts';
import { driftOf } from './drift.ts';

const flat = `version: 1
ordered: true
columns:
  - { name: order_id, type: int64 } # the key
  - { name: email, type: string }
  - { name: town, type: string }
  - name: qty # by the crate
    type: int64
  - name: state
    type: string
    checks:
      - { check: isin, values: [paid] } # from the till
  - { name: fax, type: int64 }
`;
const csv = lines(
  'Order ID,customer_email,city,qty,day,state',
  '1,a@example.com,Ulm,1.5,2024-01-01,paid',
  '2,,Rom,2,2024-01-02,lost',
);

const nested = `version: 1
columns:
  - name: items # one for each line
    type: list
    items: { type: struct, fields: [{ name: sku, type: string }, { name: qty, type: int64 }] }
`;
const records = jsonLines(
  { items: [{ sku_code: 'a', qty: 1, gift: true }] },
  { items: [{ sku_code: 'b', qty: 2, gift: false }] },
);

onNativeBuild(({ validate, check }) => {
  const flatDrift = [
    'renamed: order_id is now named "Order ID"',
    'renamed: email is probably renamed to "customer_email"',
    'renamed: town is probably renamed to "city"',
    'gone: fax is missing from the file',
    'added: day is new in the file, and reads as date',
    'type: qty is not a whole number in 1 row: "1.5"',
    'categories: state has new categories in 1 row: "lost"',
  ];
  test.each([
    ['a flat file', flat, csv, flatDrift],
    [
      'nested keys',
      nested,
      records,
      [
        'renamed: items[].sku is probably renamed to "sku_code"',
        'added: items[].gift is new in the file, and reads as boolean',
      ],
    ],
    [
      'too many categories to add',
      'version: 1\nextends: base # shared\n',
      lines('state', ...Array.from({ length: 30 }, (_, index) => `s${index}`)),
      ['categories: state has new categories in 30 rows: "s0", "s1", "s2" and others'],
    ],
    [
      'an inherited column',
      'version: 1\nextends: base # shared\n',
      lines('state', 'paid', 'lost'),
      ['categories: state has new categories in 1 row: "lost"'],
    ],
  ])(
    'the drift of %s is found, and accepting it all leaves a valid file and every comment',
    async (_, start, data, expected) => {
      const files = {
        base: { columns: [{ name: 'state', type: 'string', checks: [{ check: 'isin', values: ['paid'] }] }] },
      };
      let text = start;
      let validation = await validate(text, data, { files });
      let drifts = await driftOf(validation);
      expect(drifts.map(({ kind, column, message }) => `${kind}: ${column} ${message}`)).toEqual(expected);
      for (let round = 0; round < 10 && drifts.length > 0; round++) {
        text = applyEdits(text, drifts[0].fixes[0].edits);
        validation = await validate(text, data, { files });
        drifts = await driftOf(validation);
      }
      expect([drifts, validation.outcome.problems]).toEqual([[], []]);
      expect(text.match(/#.*/g)).toEqual(start.match(/#.*/g));
    },
  );

  const state = { name: 'state', type: 'string', checks: [{ check: 'isin', values: ['paid', 'open'] }] };
  const note = { name: 'note', type: 'string' };
  const [id, total] = [
    { name: 'id', type: 'int64' },
    { name: 'total', type: 'float64' },
  ];
  test.each([
    ['checks, and then what is left', [state, note], ['x,y', 'hello,paid', 'bye,open'], { state: 'y', note: 'x' }],
    ['types', [id, total], ['x,y', '1.5,1', '2.5,2'], { id: 'y', total: 'x' }],
    ['a date in another format', [{ name: 'day', type: 'date' }], ['x,y', 'a,31.01.2024'], { day: 'y' }],
    ['words of one meaning', [{ name: 'quantity', type: 'int64' }], ['x,y,Menge', '1,2,3'], { quantity: 'Menge' }],
    ['nothing, where two fit', [id], ['a,x,y', 'a,1,2'], {}],
    ['nothing, where the values fail', [state], ['x', 'red', 'green'], {}],
  ])('renames are found by %s', async (_, columns, rows, expected) => {
    const drifts = await driftOf(await validate({ columns }, lines(...rows)));
    const renames = drifts.filter(({ kind }) => kind === 'renamed');
    expect(Object.fromEntries(renames.map(({ column, renamedTo }) => [column, renamedTo]))).toEqual(expected);
  });

  test.each([
    ['append', {}, 'state', ['renamed', 'added']],
    ['append', { from: 'state' }, 'state', ['renamed', 'added']],
    ['replace', { from: 'Lage' }, 'Lage', ['renamed']],
  ])(
    'under a mapping in mode %s with %j, both names pass once a rename is accepted',
    async (mode, source, old, kinds) => {
      const fields = [{ to: 'state', ...source, transforms: [{ transform: 'lower' }] }];
      const text = printDocument({ version: 1, columns: [state], mapping: { mode, fields } });
      const next = lines('extra,x', 'a,PAID', 'b,Open');
      const drifts = await driftOf(await validate(text, next));
      expect(drifts.map(({ kind }) => kind)).toEqual(kinds);
      for (const data of [next, lines(old, 'PAID')])
        expect((await validate(applyEdits(text, drifts[0].fixes[0].edits), data)).outcome.problems).toEqual([]);
    },
  );

  const day = { name: 'day', type: 'date' };
  const reading = (format) => ({ fields: [{ to: 'day', transforms: [{ transform: 'to_timestamp', format }] }] });
  test.each([
    ['ISO', { columns: [day] }, '2024-01-31', '31.01.2024'],
    ['a local one', { columns: [{ ...day, parse: { format: '%d.%m.%Y' } }] }, '31.01.2024', '2024-01-31'],
    ["a mapping's", { columns: [day], mapping: reading('%d.%m.%Y') }, '31.01.2024', '01/31/2024'],
    ["a mapping's, as ISO", { columns: [day], mapping: reading('%d.%m.%Y') }, '31.01.2024', '2024-01-31'],
  ])('a new date format is accepted beside %s', async (_, document, old, next) => {
    const text = printDocument({ version: 1, ...document });
    const [{ fixes }] = await driftOf(await validate(text, lines('day', next)));
    const { valid } = await check(applyEdits(text, fixes[0].edits), lines('day', old, next));
    expect(valid).toEqual([{ day: '2024-01-31' }, { day: '2024-01-31' }]);
  });

  test('a format that the old one would misread is not the first choice, and says so', async () => {
    const columns = [{ ...day, parse: { format: '%d/%m/%Y' } }];
    const [{ fixes }] = await driftOf(await validate({ columns }, lines('day', '01/31/2024', '02/01/2024')));
    expect(fixes[0].label).toBe('Read it in the format %m/%d/%Y');
    expect(fixes.at(-1).caution).toContain('fits both formats');
  });
});
