import { expect, test } from 'vitest';
import { bestSchemas, headerFit, isSupplierMapping, loadAll } from './schema-fit.ts';
import { createOpenSchema } from './schemas.ts';

const columns = (...names) => `columns: [${names.map((name) => `{ name: ${name}, type: string }`)}]`;
const fields = (links) => `fields: [${Object.entries(links).map(([to, from]) => `{ to: ${to}, from: "${from}" }`)}]`;
const texts = {
  orders: columns('id', 'amount', 'day'),
  acme: `extends: orders\nmapping: { ${fields({ id: 'Nr', amount: 'Betrag', day: 'Datum' })} }`,
  begun: `extends: orders\nmapping: { ${fields({ id: 'Ref' })} }`,
  nested: `extends: orders\nmapping: { steps: [{ step: explode, path: items, as: item }], ${fields({ id: 'head.id', amount: 'item.sum', day: 'item.day' })} }`,
  repaired: 'extends: orders\nmapping: { mode: append, fields: [{ to: id, transforms: [{ transform: trim }] }] }',
  similar: 'extends: orders\nmapping: { fields: [{ to: id, transforms: [{ transform: trim }] }] }',
  people: columns('name', 'age', 'town'),
  wider: columns('id', 'sum', 'day'),
  tiny: columns('x'),
};
const all = loadAll(Object.entries(texts).map(([file, text]) => createOpenSchema(file, `version: 1\n${text}\n`)));
const named = (file) => all.find(({ open }) => open.file === file);

test.each([
  ['orders', 'Nr Betrag Datum', ['acme']],
  ['orders', 'Ref Sum When', ['begun']],
  ['orders', 'head items', ['nested']],
  ['acme', 'id amount day', ['orders', 'similar']],
  ['similar', 'ID amount day', ['similar', 'orders']],
  ['acme', 'Nr Summe Datum', ['acme']],
  ['orders', 'id sum day', ['orders', 'similar']],
  ['repaired', 'id amount day', ['repaired']],
  ['orders', 'name age town', ['people']],
  ['people', 'Nr Betrag Datum', ['acme']],
  ['people', 'x a b c d', []],
])('from %s, a file with the columns %s goes to %j', (current, header, expected) => {
  expect(bestSchemas(named(current), all, header.split(' ')).map(({ open }) => open.file)).toEqual(expected);
});

test('a mapping that only repairs values is not a supplier’s', () => {
  expect(['orders', 'repaired', 'acme'].map((file) => isSupplierMapping(named(file)))).toEqual([false, false, true]);
  expect(headerFit(named('repaired').schema, ['id', 'a', 'b'])).toEqual({ found: 1, missing: 2, isForeign: true });
});
