import { expect, test } from 'vitest';
import { guessesFor } from './guess.ts';

const guesses = (name, texts) =>
  guessesFor(
    texts.map((text) => ({ text, kind: 'u', count: 1 })),
    { name, kinds: ['u'], isSheet: false },
  ).map(({ field }) => field);
const best = (name, texts) => guesses(name, texts)[0] ?? { type: 'string' };

test.each([
  ['n', ['1', ' -20 ', '+3'], 'int64'],
  ['flag', ['0', '1'], 'int64'],
  ['n', ['1', '007'], 'string'],
  ['n', ['+4915112345678'], 'string'],
  ['phone', ['5551234567'], 'string'],
  ['Zip Code', ['90210', '10001'], 'string'],
  ['productCode', ['4711', '4712'], 'string'],
  ['status_code', ['200', '404'], 'int64'],
  ['order_id', ['1001', '1002'], 'int64'],
  ['order_id', ['100000000001', '7'], 'string'],
  ['n', ['4111111111111111', '5500005555555559'], 'string'],
  ['n', ['9007199254740993', '2'], 'int64'],
  ['n', ['9223372036854775808', '2'], 'string'],
  ['n', ['1.5', '2', '1e-7', '.5'], 'float64'],
  ['n', ['8.3945900000000009', '0.30000000000000004'], 'float64'],
  ['n', ['12345678901234567.89'], 'decimal'],
  ['n', ['1.5', '9007199254740993'], 'decimal'],
  ['n', ['1e999'], 'string'],
  ['price', ['1.5', '2'], 'decimal'],
  ['n', ['7.50', '3.25'], 'decimal'],
  ['weight', ['7.50', '3.25'], 'float64'],
  ['n', ['0x1F'], 'string'],
  ['n', ['1.2.10', '1.3.11'], 'string'],
  ['n', ['12,34,5'], 'string'],
  ['country', ['NA', 'DE'], 'string'],
  ['country', ['NA', 'NO'], 'string'],
  ['sex', ['M', 'F'], 'string'],
  ['n', ['20240131'], 'int64'],
  ['n', ['2024-1-9'], 'date'],
  ['n', ['2024-01', '2024-02'], 'string'],
  ['n', ['2024-01-09', '09.01.2024'], 'string'],
  ['n', ['2024-01-09', '2024-01-09 10:00'], 'timestamp'],
  ['n', ['2024-01-09T10:00:00+02:00'], 'timestamptz'],
  ['n', ['9:30', '23:59:59.5'], 'time'],
  ['n', ['PT1H30M', '2 days 01:30:00', '25:00:00'], 'duration'],
  ['elapsed', ['01:30:00'], 'duration'],
  ['duration', ['3:45'], 'string'],
  ['n', ['TRUE', 'false'], 'boolean'],
])('%s with %j is %s', (name, texts, type) => expect(best(name, texts).type).toBe(type));

test.each([
  [['1', 'NA', 'n/a', '-'], { nulls: ['-', 'NA', 'n/a'] }],
  [['1.5', 'NaN'], { nulls: ['NaN'] }],
  [['1.5', 'NaN', '-inf'], undefined],
  [['1.234,5', '7'], { decimal_mark: ',', group_mark: '.' }],
  [['1\u202f234,5'], { decimal_mark: ',', group_mark: ' ' }],
  [["1'234.5"], { group_mark: "'" }],
  [['12,34,567'], { group_mark: ',' }],
  [['Ja', 'nein', 'NA'], { true_values: ['Ja'], false_values: ['nein'], nulls: ['NA'] }],
  [['yes'], { true_values: ['yes'], false_values: ['no'] }],
  [['N', 'Y'], { true_values: ['Y'], false_values: ['N'] }],
])('%j is parsed with %j', (texts, parse) => expect(best('n', texts).parse).toEqual(parse));

test.each([
  [['31/01/2024'], ['%d/%m/%Y']],
  [['1/2/2024'], ['%d/%m/%Y', '%m/%d/%Y']],
  [['01.02.2024'], ['%d.%m.%Y']],
  [['31/01/99'], ['%d/%m/%y']],
  [['2024/01/31 10:00'], ['%Y/%m/%d %H:%M']],
  [['1/31/2024 3:05:09 PM'], ['%m/%d/%Y %I:%M:%S %p']],
  [['May 1, 2024', 'Jan 31, 2024'], ['%b %d, %Y']],
  [['31-JAN-24'], ['%d-%b-%y']],
  [['Wed, 31 Jan 2024 10:00:00 +0100'], ['%a, %d %b %Y %H:%M:%S %z']],
  [['Wed Jan 31 10:00:00 2024'], ['%a %b %d %H:%M:%S %Y']],
  [['31/Jan/2024:10:00:00 +0100'], ['%d/%b/%Y:%H:%M:%S %z']],
  [['3:05pm'], ['%I:%M%p']],
  [['20240131T101500Z'], ['%Y%m%dT%H%M%S%z']],
])('%j has the formats %j', (texts, formats) => {
  expect(guesses('n', texts).map(({ parse }) => parse.format)).toEqual(formats);
});

test('eight digits are a date where the name says so', () => {
  expect(best('birth_date', ['19700131'])).toEqual({ type: 'date', parse: { format: '%Y%m%d' } });
});
