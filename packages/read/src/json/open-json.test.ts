import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readBack, readBackInChunks } from '../testing/read-back.ts';

describe('two records', () => {
  test.each([
    ['in an array', '[\n{"a":1},\n{"a":2}\n]', [2, 3]],
    ['on lines', '\ufeff{"a":1}\r\n\r\n{"a":2}', [1, 3]],
    ['on lines with commas', '{"a":1},\n{"a":2},\n', [1, 2]],
    ['run together', '{"a":1}{"a":2}', [1, 1]],
    ['pretty-printed', '{\n "a": 1\n}\n{\n "a": 2\n}\n', [1, 4]],
    ['as a JSON text sequence', '\x1e{"a":1}\n\x1e{"a":2}\n', [1, 2]],
    ['on two pages', '[{"a":1}]\n[{"a":2}]\n', [1, 2]],
    ['in a wrapper', '{"links":[{},{},{}],"x":"]}",\n"features":[\n{"a":1},\n{"a":2}\n]}', [3, 4]],
    ['deep in a wrapper', '{"body":{"people":[{"a":1},{"a":2}]},"n":2}', [1, 1]],
    ['as arrays below a header', '[["a"],[1],[2]]', [1, 1]],
    ['as arrays on lines', '["a"]\n[1]\n[2]', [2, 3]],
    ['as arrays beside their names', '{"columns":["a"],"data":[[1],[2]]}', [1, 1]],
    ['in a Markdown fence', '```json\n[{"a":1},{"a":2},]\n```\n', [2, 2]],
  ])('%s', async (_, text, lines) => {
    expect(await readBack(text)).toMatchObject({ names: ['a'], rows: [['1'], ['2']], lines, malformed: [] });
  });
});

test('cells keep their exact text and kind', async () => {
  const table = await readBack(
    '{"n":9007199254740993.10,"s":"","o":{ "\\u0061" : [1e2, "\\/", NaN] },"z":null}\n{"s":"a\\nb","n":NaN,"b":true}',
  );
  expect(table.rows).toEqual([
    ['9007199254740993.10', '', '{"a":[1e2,"/","NaN"]}', null, null],
    ['NaN', 'a\nb', null, null, 'true'],
  ]);
  expect(table.kinds).toEqual(['nso0', 'ns--b']);
  expect(table.columns[2].shape).toEqual({
    counts: { o: 1 },
    fields: [{ name: 'a', shape: { counts: { a: 1 }, items: { counts: { n: 2, s: 1 } } } }],
  });
});

test.each([
  ['{"a":1,"b":', 'is not valid JSON: it ends too soon'],
  ['{"b":{"c":1},"a":oops}', 'is not valid JSON: expected a value at "oops}"'],
  ['{"a":01}', 'is not valid JSON: expected a comma or } at "1}"'],
  ['{"a":"\\x"}', 'is not valid JSON: expected a string with valid escapes at "\\"\\\\x\\"}"'],
  ['{"a":1} more', 'is not valid JSON: expected the end of the line at "more"'],
  ['{"a":1,"a":2}', 'has the key "a" twice'],
  ['{"a":{"k":1,"k":2}}', 'has the key "k" twice'],
  ['[1]', 'is not an object, as the other records are'],
  ['null', 'is not an object, as the other records are'],
])('%s is a malformed row, and leaves no trace in the columns', async (text, reason) => {
  const table = await readBack(`{"a":1}\n${text}\n{"a":2}\n{"a":3}`);
  expect(table.rows).toEqual([['1'], [null], ['2'], ['3']]);
  expect(table.malformed).toEqual([{ row: 2, line: 2, text, reason }]);
  expect(table.columns).toEqual([{ name: 'a', shape: { counts: { n: 3 } } }]);
});

test.each(['{"a":', '{"a":{', '{"a', 'a":0}', '{a:0}'])('a first line of %s does not spoil the rest', async (text) => {
  expect(await readBack(`${text}\n{"a":1}\n{"a":2}\n`)).toMatchObject({
    rows: [[null], ['1'], ['2']],
    malformed: [{ text }],
  });
});

test.each([
  ['{"a":1,"b":[2]}', {}, ['a', 'b'], 1, 'one object'],
  ['[1,"x",null]', {}, ['value'], 3, 'plain values'],
  ['[[1,2],[3,4]]', {}, ['column_1', 'column_2'], 2, 'read as data'],
  ['{"id":1,"items":[{"a":1}]}', {}, ['a'], 1, 'taken from "items", leaving out "id"'],
  ['{"id":1,"items":[{"a":1}]}', { records: '$' }, ['id', 'items'], 1, ''],
  ['{"data":[{"a":1}],"x":{"y":[{"b":1},{"b":2}]}}', { records: '$.x.y' }, ['b'], 2, ''],
  ['[{"a":"\\ud800"}]', {}, ['a'], 1, 'lone surrogate'],
])('%s with %j has the columns %j', async (text, options, names, rowCount, notice) => {
  const table = await readBack(text, options);
  expect([table.names, table.rows.length]).toEqual([names, rowCount]);
  expect(table.notices).toContain(notice);
});

test('one line of a .jsonl file is a record, not a wrapper', async () => {
  expect((await readBack('{"id":1,"items":[{"a":1}]}\n', {}, 'one.jsonl')).names).toEqual(['id', 'items']);
});

test('objects with very many different keys are maps', async () => {
  const text = Array.from({ length: 1500 }, (_, row) => `{"m":{"k${row}":{"x":${row}}}}`).join('\n');
  const { columns, rows } = await readBack(text);
  expect(rows[1499]).toEqual(['{"k1499":{"x":1499}}']);
  expect(columns[0].shape).toEqual({
    counts: { o: 1500 },
    values: { counts: { o: 1500 }, fields: [{ name: 'x', shape: { counts: { n: 1500 } } }] },
  });
});

test('random records are read back in any layout, wherever their chunks end', () => {
  const value = fc.jsonValue({
    maxDepth: 3,
    stringUnit: fc.constantFrom('a', 'é', '😀', '"', '\\', '\n', '\0', '\x1e', ']', '}', ' '),
  });
  const records = fc.array(fc.dictionary(fc.constantFrom('a', 'b', 'é"', 'd'), value), { minLength: 1, maxLength: 6 });
  const layouts = [
    ['', '\n', '', 0],
    ['', '\r\n', '\n', 2],
    ['[', ',', ']', 0],
    ['{"data":[', ',\n', '],"n":"x"}', 1],
  ] as const;
  const cellOf = (each: unknown) =>
    each === undefined || each === null ? null : typeof each === 'string' ? each : JSON.stringify(each);
  return fc.assert(
    fc.asyncProperty(
      records,
      fc.constantFrom(...layouts),
      fc.integer({ min: 1, max: 9 }),
      async (list, [open, between, close, indent], size) => {
        const texts = list.map((record) => JSON.stringify(record, null, indent));
        const filler = open + JSON.stringify({ a: 'x'.repeat(2 ** 19) }, null, indent);
        const table = await readBackInChunks(filler, between + texts.join(between) + close, size);
        expect(table.rows.slice(1)).toEqual(list.map((record) => table.names.map((name) => cellOf(record[name]))));
        expect(new Set(table.names)).toEqual(new Set(['a', ...list.flatMap(Object.keys)]));
      },
    ),
    { seed: 5, numRuns: 60 },
  );
});
