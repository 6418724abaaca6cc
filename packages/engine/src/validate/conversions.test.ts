import fc from 'fast-check';
import { expect, test } from 'vitest';
import { column, jsonLines, lines, onBothBuilds } from '../testing/harness.ts';

const NO = undefined;

/** For each declaration: a cell's text, and the JSON that is written for it, or NO where it does not fit. */
const cases = [
  [
    { type: 'int64' },
    {
      7: '7',
      '-7': '-7',
      '+7': '7',
      '007': '7',
      ' 12\t': '12',
      '3.0': '3',
      '3.': '3',
      '1e3': '1000',
      '1.5E+1': '15',
      '1000e-3': '1',
      '0.001e3': '1',
      '-0': '0',
      '0e999': '0',
      '  ': 'null',
      '9223372036854775807': '9223372036854775807',
      '-9223372036854775808': '-9223372036854775808',
      '9223372036854775808': NO,
      '1.5': NO,
      '1e-1': NO,
      '1e19': NO,
      '1e999': NO,
      '0x1F': NO,
      '0b1': NO,
      '1_000': NO,
      '1,000': NO,
      '1 000': NO,
      '.': NO,
      '-': NO,
      e3: NO,
      NaN: NO,
      true: NO,
      '١٢': NO,
    },
  ],
  [{ type: 'int8' }, { 127: '127', '-128': '-128', 128: NO, '-129': NO }],
  [{ type: 'int32' }, { 2147483647: '2147483647', 2147483648: NO }],
  [
    { type: 'decimal', precision: 5, scale: 2 },
    {
      1.23: '1.23',
      1.2: '1.20',
      '1.2300': '1.23',
      '.5': '0.50',
      '-.5': '-0.50',
      '12345e-2': '123.45',
      '999.99': '999.99',
      '+0001.5': '1.50',
      1.239: NO,
      '1000.00': NO,
      '999.999': NO,
      '1e-3': NO,
      '1_0': NO,
      inf: NO,
    },
  ],
  [
    { type: 'decimal', precision: 2, scale: 2 },
    { '0.5': '0.50', '-0.25': '-0.25', 1: NO },
  ],
  [
    { type: 'decimal', precision: 38, scale: 0 },
    { ['9'.repeat(38)]: '9'.repeat(38), ['1'.repeat(39)]: NO, '1e37': `1${'0'.repeat(37)}` },
  ],
  [
    { type: 'decimal', precision: 10, scale: 2, parse: { decimal_mark: ',', group_mark: '.' } },
    {
      '1.234,50': '1234.50',
      '1234,5': '1234.50',
      '-7': '-7.00',
      '12.34.567': '1234567.00',
      '1.5': NO,
      '1,234.50': NO,
      '0.123': NO,
      '1.2345': NO,
    },
  ],
  [
    { type: 'int64', parse: { group_mark: ' ', nulls: ['NA', '-999'] } },
    { '1 234': '1234', '1\u00a0234': '1234', NA: 'null', ' NA ': 'null', '-999': 'null', na: NO, '12 34': NO },
  ],
  [
    { type: 'float64' },
    {
      1.5: '1.5',
      '.097': '0.097',
      '1e300': '1e+300',
      '0.0e0': '0.0',
      nan: '"NaN"',
      '-Inf': '"-Infinity"',
      '9007199254740992': '9007199254740992.0',
      '100000000000000000000000': '1e+23',
      '0.1234567890123456789': '0.12345678901234568',
      '9007199254740993': NO,
      '1e400': NO,
      '1e-400': NO,
      '1_0': NO,
      '1f': NO,
      '0x10': NO,
    },
  ],
  [{ type: 'float32' }, { 0.1: '0.1', 16777216: '16777216.0', 16777217: NO, '1e39': NO }],
  [{ type: 'boolean' }, { true: 'true', ' FALSE ': 'false', 1: 'true', 0: 'false', yes: NO, 2: NO }],
  [
    { type: 'boolean', parse: { true_values: ['ja'], false_values: ['nein'] } },
    { JA: 'true', nein: 'false', 1: NO },
  ],
  [
    { type: 'date' },
    {
      '2024-02-29': '"2024-02-29"',
      ' 2024-1-9': '"2024-01-09"',
      '2024-01-09T00:00:00': '"2024-01-09"',
      '0001-01-01': '"0001-01-01"',
      '2023-02-29': NO,
      '2024-01-09 junk': NO,
      '2024-01-09T10:00:00': NO,
      '2024/01/09': NO,
      '24-01-09': NO,
      '0000-01-01': NO,
      '12024-01-09': NO,
      infinity: NO,
      epoch: NO,
      20240109: NO,
    },
  ],
  [
    { type: 'date', parse: { format: '%d.%m.%Y' } },
    {
      '31.01.2024': '"2024-01-31"',
      '1.2.2024 ': '"2024-02-01"',
      '31.02.2024': NO,
      '01.02.24': NO,
      '01x02x2024': NO,
      infinity: NO,
      '2024-01-31': NO,
    },
  ],
  [
    { type: 'date', parse: { format: '%Y%m%d' } },
    { 20240131: '"2024-01-31"', 2024131: NO },
  ],
  [
    { type: 'date', parse: { format: '%a %d-%b-%y' } },
    { 'Mon 05-FEB-68': '"2068-02-05"', 'Fri 1-Sept-69': '"1969-09-01"', 'Mon 05-Foo-24': NO },
  ],
  [
    { type: 'date', parse: { format: '%Y-%j' } },
    { '2024-366': '"2024-12-31"', '2023-366': NO },
  ],
  [
    { type: 'timestamp' },
    {
      '2024-03-01 10:00:00': '"2024-03-01T10:00:00"',
      '2024-03-01': '"2024-03-01T00:00:00"',
      '2024-3-1T9:05': '"2024-03-01T09:05:00"',
      '2024-03-01T10:00:00.250000000': '"2024-03-01T10:00:00.25"',
      '2024-03-01T00:30:00+02:00': '"2024-02-29T22:30:00"',
      '2024-03-01T10:00:00-0330': '"2024-03-01T13:30:00"',
      '2024-03-01 10:00:00 UTC': '"2024-03-01T10:00:00"',
      '2024-03-01T10:00:00.1234567': NO,
      '2024-03-01T24:00:00': NO,
      '2024-03-01T10:00:00 CET': NO,
      '0001-01-01T00:00:00+01': NO,
    },
  ],
  [
    { type: 'timestamptz', parse: { format: '%m/%d/%Y %I:%M %p %z' } },
    {
      '03/01/2024 12:05 AM +0100': '"2024-02-29T23:05:00Z"',
      '3/1/2024 1:05 pm Z': '"2024-03-01T13:05:00Z"',
      '03/01/2024 13:05 PM Z': NO,
    },
  ],
  [
    { type: 'time' },
    { '10:30': '"10:30:00"', '9:05:01.5': '"09:05:01.5"', '00:30:00+01:00': '"23:30:00"', '24:00': NO, 1030: NO },
  ],
  [
    { type: 'duration' },
    {
      PT90M: '"PT1H30M"',
      P1W: '"P7D"',
      PT0S: '"PT0S"',
      '-PT1.5S': '"-PT1.5S"',
      '2 days 00:00:10': '"P2DT10S"',
      '36:00:00': '"P1DT12H"',
      PT10M: '"PT10M"',
      P1M: NO,
      P: NO,
      90: NO,
    },
  ],
  [{ type: 'binary' }, { 'aGk=': '"aGk="', aGk: NO }],
  [
    { type: 'string', parse: { nulls: ['NA'] } },
    { ' a ': '" a "', NA: 'null', ' NA': '" NA"', '  ': '"  "' },
  ],
  [
    { type: 'list', items: { type: 'int64' } },
    {
      '[1, "2" ]': '[1,2]',
      '[]': '[]',
      '[1 2]': NO,
      '[1,': NO,
      '[1],[2]': NO,
      '["]': NO,
      '{"a":1}': NO,
      '["x"]': NO,
      1: NO,
    },
  ],
  [
    { type: 'map', values: { type: 'string' } },
    {
      '{"\\u00e9": "a,\\"]\\n\\ud83d\\ude00", "b": 1}': '{"é":"a,\\"]\\n😀","b":"1"}',
      '{}': '{}',
      '{a: 1}': NO,
      '{"a":[]}': NO,
    },
  ],
];

const quoted = (text) => `"${text.replaceAll('"', '""')}"`;
const csvOf = (cells) => lines('k,v', ...cells.map((cell, index) => `${index},${quoted(cell)}`));
const read = { format: 'csv', delimiter: ',', header: true, quote: '"', encoding: 'utf-8' };

onBothBuilds(({ check }) => {
  async function convert(field, cells, content = csvOf(cells), options = { read }) {
    const { text } = await check(
      { ...options, columns: [column('k', 'int64'), { name: 'v', nullable: true, ...field }] },
      content,
    );
    const found = new Map(text.split('\n').map((line) => /^\{"k":(\d+),"v":(.*)\}$/s.exec(line)?.slice(1) ?? []));
    return Object.fromEntries(cells.map((cell, index) => [cell, found.get(String(index))]));
  }

  test.each(cases)('%j', async (field, expected) => {
    const cells = Object.keys(expected);
    expect(await convert(field, cells)).toStrictEqual(expected);
    const records = jsonLines(...cells.map((v, k) => ({ k, v })));
    expect(await convert(field, cells, records, {})).toStrictEqual(expected);
  });

  test('a number that is stored as one has no spelling', async () => {
    const { valid } = await check(
      { columns: [column('v', 'float64', { parse: { decimal_mark: ',' } })] },
      jsonLines({ v: 1.5 }, { v: '2,5' }),
    );
    expect(valid).toEqual([{ v: 1.5 }, { v: 2.5 }]);
  });

  test('coerce: false demands the kind in JSON, and nothing of a text table', async () => {
    const columns = [column('n', 'int64', { coerce: false }), column('d', 'date', { coerce: false })];
    expect(
      (await check({ columns }, jsonLines({ n: 1, d: '2024-01-01' }, { n: '2', d: '2024-01-01' }))).problems,
    ).toEqual({ 'n:type': [2] });
    expect((await check({ columns }, lines('n,d', '1,2024-01-01'))).problems).toEqual({});
  });

  test('a decimal fits exactly when BigInt says so, however it is spelt', () =>
    fc.assert(
      fc.asyncProperty(
        fc.uniqueArray(fc.tuple(fc.bigInt(-(10n ** 9n), 10n ** 9n), fc.nat(6), fc.integer({ min: -6, max: 6 })), {
          minLength: 40,
          maxLength: 40,
        }),
        async (numbers) => {
          const expected = {};
          for (const [digits, places, exponent] of numbers) {
            const size = String(digits < 0n ? -digits : digits).padStart(places + 1, '0');
            const text = `${digits < 0n ? '-' : ''}${size.slice(0, size.length - places)}.${size.slice(size.length - places)}e${exponent}`;
            const scaled = BigInt(size) * 10n ** BigInt(12 + 3 + exponent - places);
            const thousandths = String(scaled / 10n ** 12n).padStart(4, '0');
            const fits = scaled % 10n ** 12n === 0n && thousandths.length <= 9;
            expected[text] = fits
              ? `${digits < 0n ? '-' : ''}${thousandths.slice(0, -3)}.${thousandths.slice(-3)}`
              : NO;
          }
          expect(await convert({ type: 'decimal', precision: 9, scale: 3 }, Object.keys(expected))).toStrictEqual(
            expected,
          );
        },
      ),
      { seed: 1, numRuns: 8 },
    ));
});
