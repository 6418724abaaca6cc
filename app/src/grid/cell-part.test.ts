import { expect, it } from 'vitest';
import { keysTo, narrowJson } from './cell-part.ts';

const struct = (...fields) => ({ type: 'struct', fields });
const text = (name) => ({ name, type: 'string' });
const order = struct(text('a'), text('a.b'), { name: 'items', type: 'list', items: struct(text('sku')) });

it.each([
  ['', []],
  ['.a', ['a']],
  ['.a.b', ['a.b']],
  ['.ab', []],
  ['.items[]', ['items']],
  ['.items[].sku', ['items', 'sku']],
])('the keys to %j', (rest, keys) => expect(keysTo(order, rest)).toEqual(keys));

it.each([
  ['{"a": 1, "b": 9007199254740993}', ['b'], '{"b":9007199254740993,…}'],
  ['{"b":{"c":[1,2]}}', ['b'], '{"b":{"c":[1,2]}}'],
  ['{"a":{"b":1},"c":"\\"b\\": ,}"}', ['b'], '{…}'],
  ['{"a":[{"s":"x y","n":1},{"n":2},null,{}],"z":[]}', ['a', 's'], '{"a":[{"s":"x y",…},{…},null,{}],…}'],
  ['{"a":5}', ['a', 's'], '{"a":5}'],
  ['[one] and [two]', ['a'], '[one] and [two]'],
  ['{"a": 1}', [], '{"a": 1}'],
])('%s narrowed to %j', (json, keys, narrowed) => expect(narrowJson(json, keys)).toBe(narrowed));
