// One rule each. `lost` lists the targets that must report it as left out; every other must judge as the engine does.
import { fields, seededRows } from './table.ts';

export const rows = seededRows(6, 80);

const frames = 'pandas polars pyspark';
const records = 'pydantic marshmallow';

function caseOf(changes, table, lost) {
  const title = JSON.stringify({ ...changes, ...table });
  const names = Object.keys(fields).filter((name) => new RegExp(`\\b${name}\\b`).test(title));
  const columns = (names.length > 0 ? names : ['state']).map((name) => ({ name, ...fields[name], ...changes[name] }));
  return { title, document: { ...table, columns }, lost: lost.split(' ') };
}

const column = (name, changes, lost = '') => caseOf({ [name]: changes }, {}, lost);
const cell = (name, check, args, lost = '') => column(name, { checks: [{ check, ...args }] }, lost);
const table = (check, args, lost = '', more = {}) =>
  caseOf({}, { ...more, checks: [{ check, ...args }] }, `yaml ${lost}`);
const row = (expr, lost = '', settings = {}) => table('expr', { expr, ...settings }, lost);
const across = (check, args) => table(check, args, records);
const part = (name, path, changes, lost) => {
  const field = structuredClone(fields[name]);
  Object.assign(
    path.reduce((inner, step) => inner[step], field),
    changes,
  );
  return column(name, field, `yaml pandas ${lost}`);
};

export const cases = [
  column('qty', { nullable: false }),
  column('qty', { default: 1, checks: [{ check: 'greater_than', value: 1 }] }, 'pyspark'),
  column(
    'ordered',
    { default: '2024-01-01', nullable: false, checks: [{ check: 'less_than', value: '2024-03-01' }] },
    'pyspark',
  ),
  column('tiny', { unique: true, duplicates: 'exclude_first' }, records),
  column('state', { unique: true }, records),
  column('code', { unique: true, duplicates: 'exclude_last' }, `yaml ${records}`),
  cell('qty', 'in_range', { min: 0, max: 5, include_max: false }),
  cell('qty', 'in_range', { max: 2.5 }),
  cell('qty', 'isin', { values: [1, 2.5] }, 'yaml'),
  cell('qty', 'expr', { expr: '$value % 2 = 0' }, 'yaml'),
  cell('qty', 'notin', { values: [1, 2] }),
  cell('qty', 'greater_than', { value: 1, ignore_nulls: false }),
  cell('qty', 'greater_than', { value: 1, severity: 'warning' }),
  cell('qty', 'less_than', { value: 3, name: 'few', message: 'is {too} "many"' }),
  cell('qty', 'less_than', { value: 3, where: "state = 'FL' and paid" }, 'yaml'),
  cell('qty', 'expr', { expr: '$value % 5 = -2 or coalesce($value, 4) > 4' }, 'yaml'),
  cell('tiny', 'unique_values_eq', { values: [0, 1, 2] }, records),
  cell('tiny', 'unique_values_eq', { values: [-100, -3, 0, 1, 2, 3, 5, 100, 7] }, records),
  cell('ratio', 'in_range', { min: 0.1, max: 1e21, include_min: false, include_max: false }),
  cell('ratio', 'not_equal_to', { value: 0.1 }),
  cell('light', 'less_than_or_equal_to', { value: 0.1 }),
  cell('light', 'isin', { values: [0.1, 1] }, 'yaml'),
  cell('price', 'in_range', { min: 0, max: 2.5 }),
  cell('price', 'greater_than_or_equal_to', { value: 0.1 }, 'yaml'),
  cell('price', 'isin', { values: [0.1, 2.5] }, 'yaml'),
  cell('paid', 'equal_to', { value: true }),
  cell('paid', 'isin', { values: [false] }),
  cell('code', 'isin', { values: ['no', '12', 'a\n', 'a"b\\c'] }),
  cell('code', 'greater_than', { value: 'a1' }),
  cell('code', 'str_length', { min: 2, max: 2 }),
  cell('code', 'str_length', { max: 2 }),
  cell('code', 'str_matches', { pattern: 'a|b' }),
  cell('code', 'str_matches', { pattern: 'a$|\\d' }),
  cell('code', 'str_fullmatch', { pattern: '(a.|(?i)fl|é)' }),
  cell('code', 'str_contains', { pattern: '[[:upper:]\\W]$|\\bx\\b|\\Q"b\\\\E' }),
  cell('code', 'str_contains', { pattern: '\\p{Lu}' }, 'yaml pandas marshmallow'),
  cell('code', 'str_startswith', { value: 'a.' }),
  cell('code', 'str_endswith', { value: 'b' }),
  cell('code', 'str_format', { format: 'email' }),
  cell('ordered', 'in_range', { min: '2024-01-01', max: '2024-03-01', include_min: false }),
  cell('ordered', 'isin', { values: ['2024-01-01', '2024-02-29'] }),
  cell('ordered', 'less_than', { value: '2024-02-29T12:00:00' }, 'yaml'),
  cell('seen', 'in_range', { min: '2024-01-01', max: '2024-03-01T10:00:00', include_min: false }),
  cell('seen', 'notin', { values: ['2024-03-01T10:00:00'] }),
  cell('sent', 'less_than', { value: '2024-03-01' }),
  cell('sent', 'isin', { values: ['2024-02-29T23:00:00Z', '2024-01-01'] }),
  cell('opens', 'greater_than', { value: '09:30' }, 'yaml pyspark'),
  cell('lasts', 'greater_than', { value: 'PT30M' }, 'marshmallow'),
  cell('lasts', 'less_than', { value: 'P1D' }, 'marshmallow'),
  cell('tags', 'list_length', { min: 1, max: 2 }, 'yaml'),
  part('tags', ['items'], { nullable: false }, ''),
  part('tags', ['items'], { checks: [{ check: 'str_length', max: 1 }] }, ''),
  part('tags', ['items'], { checks: [{ check: 'equal_to', value: 'a', where: "state = 'FL'" }] }, 'polars'),
  part('who', ['fields', 0], { nullable: false }, ''),
  part('who', ['fields', 1], { checks: [{ check: 'str_format', format: 'email', where: 'who.age > 18' }] }, ''),
  part('counts', ['values'], { checks: [{ check: 'greater_than', value: 0 }] }, 'polars'),
  row('shipped >= ordered'),
  row('greatest(tiny, 2) < 5 and least(score, 10) = 10'),
  row('qty > tiny', '', { ignore_nulls: false }),
  row('not (qty > 1 and ratio < 1) or not paid'),
  row('tiny * tiny > 200 or -qty / tiny between 1 and 2'),
  row('price * 0.15 > 0.015 and price * qty < 10 or price + ratio < 0'),
  row('round(ratio) in (-3, 1, 3) or round(price, 1) = 0.2 or floor(score) = 8 or sqrt(ratio) > 3'),
  row("abs(qty) < case when state = 'FL' then 5 when paid then tiny end"),
  row('greatest(qty, tiny, 2) > 3 and nullif(tiny, 5) is not null or coalesce(qty, tiny) is not distinct from 0'),
  row("upper(trim(code)) in ('X', state) or code || state like '_b%' or left(replace(code, 'a', ''), 1) = '1'"),
  row("contains(concat(code, qty), '1') or length(code) - 3 < -1 or substring(code, 2, 1) = 'L'"),
  row('shipped - ordered > 2 or ordered + qty = shipped or day_of_week(ordered) = 4'),
  row("seen + interval 1 hour > ordered and (sent < seen or date(sent) = '2024-02-29' or hour(sent) = 10)"),
  row('year(shipped) = 2024 and shipped < today() and seen < now()'),
  row("'a' in tags and list_count_distinct(tags) = length(tags)", 'pandas'),
  row('sha256(state) < code', `${frames} ${records}`),
  table('expr', { expr: 'above(qty, $least) and state in $states' }, '', {
    params: { least: 1, states: ['FL', 'no'] },
    functions: [{ name: 'above', args: ['one', 'other'], expr: 'one > other' }],
  }),
  caseOf({}, { checks: [{ check: 'unique', columns: ['tiny', 'state'], duplicates: 'exclude_first' }] }, records),
  across('unique', { columns: ['qty', 'ordered'], where: 'tiny > 0' }),
  across('foreign_key', { columns: ['qty'], references: ['tiny'] }),
  across('foreign_key', { columns: ['ordered', 'code'], references: ['shipped', 'state'] }),
  across('row_count', { min: 1, max: 79 }),
  across('row_count', { max: 79, where: 'paid' }),
  across('aggregate', { expr: 'count(*) = 80 and count(qty) < 80 and count(distinct paid) = 2 and min(price) < 0' }),
  across('aggregate', { expr: "sum(price) > 0 and max(ordered) > '2024-03-01' and median(score) > 9", by: ['paid'] }),
  across('aggregate', {
    expr: 'stddev(qty / tiny) < 0.5 or sum(tiny) > 1000',
    by: ['state', 'paid'],
    where: 'score > 9',
  }),
  across('one_sample_ttest', { column: 'score', mean: 9, relationship: 'greater_than' }),
  across('one_sample_ttest', { column: 'qty', mean: 0, relationship: 'equal', alpha: 0.2, where: 'paid' }),
  across('two_sample_ttest', { columns: ['qty', 'score'], relationship: 'less_than', equal_var: false }),
  across('two_sample_ttest', { column: 'score', by: 'state', samples: ['FL', 'CA'], relationship: 'not_equal' }),
];
