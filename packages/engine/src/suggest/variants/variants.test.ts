import { expect, test } from 'vitest';
import { keysOf, likenessOf } from './likeness.ts';
import { clustersOf } from './variants.ts';

test.each([
  [' new  YORK', 'New York', 'spacing'],
  ['Malmo', 'Malmö', 'key'],
  ['Smith, Jo', 'Jo Smith', 'key'],
  ['U.S.A.', 'USA', 'key'],
  ['payed', 'paid', 'slip'],
  ['opne', 'open', 'slip'],
  ['shiped', 'shipped', 'slip'],
  ['Iraq', 'Iran', 'near'],
  ['Nigeria', 'Niger', 'near'],
  ['Slovenia', 'Slovakia', 'near'],
  ['unpaid', 'paid', undefined],
  ['female', 'male', undefined],
  ['C#', 'C', undefined],
  ['-1', '1', undefined],
  ['1.5', '15', undefined],
  ['Room 101', 'Room 102', undefined],
  ['Type B', 'Type A', undefined],
  ['?', '-', undefined],
])('%j beside %j: %s', (text, meant, expected) => {
  expect(likenessOf(keysOf(text), keysOf(meant))).toBe(expected);
});

const clustered = (counts, allowed) =>
  clustersOf(
    Object.entries(counts).map(([value, count]) => ({ value, count })),
    allowed,
  ).map((cluster) => cluster.map(({ value }) => value));

test('a cluster starts with the allowed value, else the most frequent, else the tidiest', () => {
  expect(clustered({ PAID: 9, paid: 1 }, ['paid'])).toEqual([['paid', 'PAID']]);
  expect(clustered({ lyon: 1, Lyon: 5, 'Graz ': 1, Graz: 1, Porto: 9 })).toEqual([
    ['Lyon', 'lyon'],
    ['Graz', 'Graz '],
  ]);
});

test('a chain of small differences joins nothing', () => {
  expect(clustered({ cold: 9, cord: 5, card: 1 })).toEqual([['cold', 'cord']]);
});
