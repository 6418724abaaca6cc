import { expect, test } from 'vitest';
import { closestName, matchNames } from './names.ts';

test.each([
  [['id'], ['ID', 'id'], ['name id']],
  [['id|key'], ['ID', 'key'], ['alias key']],
  [['order_id'], ['Order-ID '], ['similar_name Order-ID ']],
  [['a_b'], ['ab', 'A B'], ['none ab,A B']],
  [['ab', 'a_b'], ['ab'], ['name ab', 'none ']],
  [['ab', 'a_b'], ['AB'], ['none AB', 'none AB']],
])('%j among %j', (wanted, available, expected) => {
  const columns = wanted.map((names) => ({ name: names.split('|')[0], aliases: names.split('|').slice(1) }));
  expect(matchNames(columns, available, true).map((match) => `${match.by} ${match.name ?? match.candidates}`)).toEqual(
    expected,
  );
});

test.each([
  ['prize', 'price'],
  ['emial', 'email'],
  ['customer_email', 'email'],
  ['total', undefined],
  ['unitPrice', 'price'],
  ['caprice', undefined],
  ['Betrag', undefined],
  ['Preis', undefined],
  ['splice', undefined],
  ['x', undefined],
])('the nearest to %s is %s', (name, expected) => {
  expect(closestName(name, ['price', 'email', 'y'])).toBe(expected);
});
