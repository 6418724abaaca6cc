import { expect, test } from 'vitest';
import { isStaleAfter } from './stale-toasts.ts';

const work = { file: 'a.schema.yaml', data: { file: 'a.csv' }, text: 'version: 1', isHome: false };
const toasts = {
  note: { message: 'Wrote 3 rows.', stays: true },
  brief: { message: 'Added a check.' },
  error: { message: 'No such column.', tone: 'error' },
  offer: { message: 'Deleted a.', stays: true, actions: [{ label: 'Undo' }] },
};

test.each([
  ['the same file read again', { data: { file: 'a.csv' } }, []],
  ['an edit', { text: 'version: 1\nname: a' }, ['brief', 'error']],
  ['another schema', { file: 'b.schema.yaml' }, ['note', 'brief', 'error']],
  ['another data file', { data: { file: 'b.csv' } }, ['note', 'brief', 'error']],
  ['the first screen', { isHome: true }, ['note', 'brief', 'error']],
])('what is stale after %s', (_, change, stale) => {
  expect(Object.keys(toasts).filter((name) => isStaleAfter(toasts[name], work, { ...work, ...change }))).toEqual(stale);
});
