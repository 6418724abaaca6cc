// Rules about which columns a table has.
const number = (name, more = {}) => ({ name, type: 'int64', ...more });
const pair = [number('a'), number('b')];
const pattern = (check, more = {}) => ({ columns: [number('q\\d', { regex: true, checks: [check], ...more })] });
const positive = { check: 'greater_than', value: 0 };

export const headers = [
  ['another column, where strict', { strict: true, columns: pair }, { a: 1, b: 1, c: 1 }, false],
  ['another column, where filtered', { strict: 'filter', columns: pair }, { a: 1, b: 1, c: 1 }, true],
  ['columns out of order', { ordered: true, columns: pair }, { b: 1, a: 1 }, false],
  ['a missing column', { columns: pair }, { a: 1 }, false],
  [
    'a missing column that is added',
    { add_missing_columns: true, columns: [number('a'), number('b', { default: 1 })] },
    { a: 1 },
    true,
  ],
  [
    'a rule on a column that may be absent',
    { columns: [number('a'), number('b', { required: false })], checks: [{ check: 'expr', expr: 'a < b' }] },
    { a: 1 },
    true,
  ],
  ['each column of a pattern', pattern(positive), { q1: 1, q2: 0 }, false],
  ['a pattern is for whole names', pattern(positive), { q1: 1, q10: 0 }, true],
  ['a named check on a pattern', pattern({ ...positive, name: 'some' }), { q1: 1, q2: 0 }, false],
  ['a named check on a pattern that passes', pattern({ ...positive, name: 'some' }), { q1: 1, q2: 2 }, true],
  ['a pattern that may match nothing', pattern(positive, { required: false }), { a: 1 }, true],
].map(([title, document, row, valid]) => ({ title, document, row, valid }));
