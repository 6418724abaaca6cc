// Each is a row of the table in docs/pandera.md, under the same title.
import { csvOf } from './random.ts';

const onCells = (title, field, cells, ours, theirs) => ({
  title,
  document: { columns: [{ name: 'a', ...field }] },
  csv: csvOf(
    ['row', 'a'],
    cells.map((cell, row) => [row + 1, cell]),
  ),
  ours,
  theirs,
});
const checked = (type, check, args, more = {}) => ({ type, checks: [{ check, name: 'check', ...args }], ...more });
const onPairs = (title, checks, rows, ours, theirs) => ({
  title,
  document: { columns: ['a', 'b'].map((name) => ({ name, type: 'float64', nullable: true })), checks },
  csv: csvOf(['a', 'b'], rows),
  ours,
  theirs,
});
const onHeader = (title, column, header, ours, theirs) => ({
  title,
  document: { columns: [{ type: 'int64', ...column }] },
  csv: csvOf(header, [header.map((_, index) => (index === 0 ? 1 : null))]),
  ours,
  theirs,
});
const nullable = { nullable: true };
const key = (name, ...columns) => ({ check: 'unique', name, columns });

export const differences = [
  onCells('Repeated nulls', { type: 'int64', unique: true, nullable: true }, [1, null, null], {}, { 'a unique': [] }),
  onPairs(
    'A key with a null',
    [key('key', 'a', 'b')],
    [
      [1, null],
      [1, null],
    ],
    {},
    { key: [1, 2] },
  ),
  onPairs(
    'Several keys',
    [key('key', 'a'), key('second', 'b')],
    [
      [1, 5],
      [1, 6],
      [2, 6],
    ],
    { key: [1, 2], second: [2, 3] },
    { key: [1, 2] },
  ),
  onPairs(
    'A null in a row rule',
    [{ check: 'expr', name: 'rule', expr: 'a < b' }],
    [
      [1, 2],
      [1, null],
    ],
    {},
    { rule: [2] },
  ),
  onPairs(
    'A null in a t-test',
    [
      {
        check: 'two_sample_ttest',
        name: 'test',
        columns: ['a', 'b'],
        relationship: 'less_than',
        alpha: 0.01,
        equal_var: true,
      },
    ],
    [
      [1, 50],
      [2, 51],
      [3, 52],
      [2, null],
    ],
    {},
    { test: [] },
  ),
  onCells(
    'Nulls that are not ignored',
    checked('float64', 'not_equal_to', { value: 0, ignore_nulls: false }, nullable),
    [1, null],
    { check: [2] },
    {},
  ),
  onCells('NaN', checked('float64', 'greater_than', { value: 0 }, nullable), [1, 'NaN'], { check: [2] }, {}),
  onCells(
    'A cell that does not convert',
    checked('int64', 'greater_than', { value: 0 }),
    ['x', -1],
    { 'a type': [1], check: [2] },
    { 'a type': [1], 'a broke': [] },
  ),
  onCells('Whole numbers', { type: 'int64' }, ['3.0', '1e3', '1_000'], { 'a type': [3] }, { 'a type': [1, 2] }),
  onCells('Decimals', { type: 'decimal', precision: 6, scale: 2 }, ['1.23', '1.239'], { 'a type': [2] }, {}),
  onCells(
    'Booleans',
    checked('boolean', 'equal_to', { value: true }),
    ['true', 'false', 'maybe'],
    { check: [2], 'a type': [3] },
    {},
  ),
  onCells('Dates', { type: 'date' }, ['01/02/2024'], { 'a type': [1] }, {}),
  onCells('`$` in a pattern', checked('string', 'str_matches', { pattern: 'a$' }), ['a', 'a\n'], { check: [2] }, {}),
  onCells(
    '`\\d`, `\\w`, `\\s`, `\\b`',
    checked('string', 'str_matches', { pattern: '\\d' }),
    ['1', '١'],
    { check: [2] },
    {},
  ),
  onCells(
    'Lookaround and backreferences',
    checked('string', 'str_matches', { pattern: '(?!b)' }),
    ['a', 'b'],
    /no lookaround/,
    { check: [2] },
  ),
  onCells(
    '`unique_values_eq`',
    checked('int64', 'unique_values_eq', { values: [1] }),
    [1, 2],
    { check: [2] },
    { check: [] },
  ),
  onHeader('A pattern as a name', { name: 'a.', regex: true }, ['a1', 'a12'], {}, { 'a12 nullable': [1] }),
  onHeader(
    'A name that is nearly right',
    { name: 'unit_price' },
    ['Unit Price', 'b'],
    {},
    { 'unit_price required': [] },
  ),
];
