import { expect, test } from 'vitest';
import { textBeforeRule } from './rule-change.ts';

test.each([
  ['paid', 'payed', true, 'payed'],
  [null, 'oops', true, 'oops'],
  ['open', null, true, null],
  ['paid', 'paid', true, undefined],
  [undefined, null, true, undefined],
  ['paid', 'payed', false, undefined],
])('%j, where the file has %j (in place: %s)', (shown, inFile, marksChanges, expected) => {
  const row = { cells: new Map([['status', shown]]), sourceCells: new Map([[2, inFile]]) };
  expect(textBeforeRule(row, { name: 'status', target: { fileIndex: 2, isMapped: true }, marksChanges })).toBe(
    expected,
  );
});
