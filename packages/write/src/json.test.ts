import { expect, test } from 'vitest';
import { column, decimal, list, map, struct, write, writeCells } from './testing/write.ts';

test.each([
  ['string', '1 "a"\n', '"1 \\"a\\"\\n"', 0],
  ['string', 'NaN', '"NaN"', 0],
  ['string', null, 'null', 0],
  ['boolean', 'false', 'false', 0],
  ['int64', '9007199254740993', '9007199254740993', 0],
  [decimal(38, 2), '123456789012345678901234567890.10', '123456789012345678901234567890.10', 0],
  ['float64', '100.0', '100.0', 0],
  ['float32', '-Infinity', '"-Infinity"', 1],
  ['timestamptz', '2024-03-01T10:00:00Z', '"2024-03-01T10:00:00Z"', 0],
  ['any', '{ "a b": [1.0,\n "\\\\", " "] }', '{"a b":[1.0,"\\\\"," "]}', 0],
  [list('float64'), '["NaN",1.5,"Infinity"]', '["NaN",1.5,"Infinity"]', 2],
  [
    struct({ s: 'string', m: map('string', 'float32') }),
    '{"s":"NaN","m":{"NaN":"NaN"}}',
    '{"s":"NaN","m":{"NaN":"NaN"}}',
    1,
  ],
])('%j %j is written as %s', async (type, cell, json, nonFinite) => {
  const { text, notices } = await writeCells('jsonl', type, [cell]);
  expect(text).toBe(`{"a":${json}}\n`);
  expect(notices).toEqual(nonFinite ? [expect.stringContaining(`Wrote ${nonFinite} value`)] : []);
});

test('keys keep the order of the columns', async () => {
  const columns = ['b', '2', '__proto__'].map((name) => column('int8', name));
  const { text } = await write('json', columns, [
    ['1', '2', '3'],
    [null, null, null],
  ]);
  expect(text).toBe('[\n{"b":1,"2":2,"__proto__":3},\n{"b":null,"2":null,"__proto__":null}\n]\n');
});

test('an absent key is left out, with a notice if no record has any', async () => {
  expect(await writeCells('jsonl', 'int8', [undefined, '1'])).toMatchObject({ text: '{}\n{"a":1}\n', notices: [] });
  expect((await writeCells('json', 'int8', [undefined, undefined])).notices).toEqual([
    expect.stringContaining('Wrote 2 records without keys'),
  ]);
});
