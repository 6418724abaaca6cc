import { expect, test } from 'vitest';
import { select } from '../../state/view.ts';
import { selectedColumns, selectRange, startFollowingSelection, toggleSelected } from './selected-columns.ts';

test('a range keeps its start, a toggle adds or removes one, and a plain selection ends both', () => {
  const all = ['a', 'b', 'c', 'd'];
  startFollowingSelection();
  select('b');
  selectRange(all, 'd');
  expect(selectedColumns()).toEqual(['b', 'c', 'd']);
  selectRange(all, 'a');
  expect(selectedColumns()).toEqual(['a', 'b']);
  toggleSelected('d');
  toggleSelected('b');
  expect(selectedColumns()).toEqual(['a', 'd']);
  select('c');
  expect(selectedColumns()).toEqual(['c']);
  toggleSelected('c');
  expect(selectedColumns()).toEqual([]);
});
