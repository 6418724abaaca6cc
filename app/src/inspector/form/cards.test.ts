import { expect, test } from 'vitest';
import { matchCards } from './cards.ts';

const [low, high, listed] = [
  { check: 'at_least', value: 1 },
  { check: 'at_least', value: 5 },
  { check: 'isin', values: [1] },
];
const known = matchCards([], [low, high, listed], 'check');
const ids = (items: Record<string, unknown>[], cards = known) => matchCards(cards, items, 'check').map(({ id }) => id);

test('a card keeps its id as its item is moved or edited, and as others come and go', () => {
  expect(ids([listed, high, low])).toEqual([3, 2, 1]);
  expect(ids([low, { ...high, value: 6 }, listed])).toEqual([1, 2, 3]);
  expect(ids([{ ...high, origin: { path: [0] } }, listed])).toEqual([2, 3]);
  expect(ids([{ check: 'unique' }, low, high])).toEqual([4, 1, 2]);
});

test('a card that is edited to equal another keeps its id', () => {
  expect(ids([high, high, listed])).toEqual([1, 2, 3]);
});

test('a pending card stays at the end, even where an item of its kind is added', () => {
  const cards = [...known, { id: 4, values: { check: 'expr' }, pending: {} }];
  expect(ids([low, { check: 'expr', expr: 'true' }], cards)).toEqual([1, 5, 4]);
});
