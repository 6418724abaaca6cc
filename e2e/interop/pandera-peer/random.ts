// Seeded schemas with tables to match. They keep clear of the deliberate differences, which have cases of their own.

import fc from 'fast-check';
import { runs } from '../seeded.ts';

export const csvOf = (names, rows): string =>
  [names, ...rows]
    .map(
      (cells) => `${cells.map((cell) => (cell === null ? '' : `"${String(cell).replaceAll('"', '""')}"`)).join(',')}\n`,
    )
    .join('');

const day = fc
  .integer({ min: 0, max: 9 })
  .map((offset) => new Date(Date.UTC(2024, 1, 25 + offset)).toISOString().slice(0, 10));
const word = fc
  .string({ unit: fc.constantFrom(...'aabbB1 .,"é😀'), minLength: 1, maxLength: 4 })
  .filter((text) => text.trim() !== '');
const values = {
  string: word,
  int16: fc.integer({ min: -5, max: 5 }),
  int64: fc.integer({ min: -6, max: 6 }).map((step) => step * 10 ** 15 + 1),
  float64: fc.integer({ min: -8, max: 8 }).map((tenths) => tenths / 10),
  date: day,
  timestamp: fc.tuple(day, fc.constantFrom('00:00:00', '23:59:59')).map((parts) => parts.join('T')),
};

const named = (names, args) => fc.record({ check: fc.constantFrom(...names.split(' ')), ...args });

function checkOn(type) {
  const value = values[type];
  const ends = fc
    .uniqueArray(value, { minLength: 2, maxLength: 2 })
    .map((pair) => pair.sort((one, other) => (one < other ? -1 : 1)));
  const general = [
    named('equal_to not_equal_to greater_than greater_than_or_equal_to less_than less_than_or_equal_to', { value }),
    named('isin notin', { values: fc.uniqueArray(value, { minLength: 1, maxLength: 5 }) }),
    fc
      .tuple(ends, named('in_range', { include_min: fc.boolean(), include_max: fc.boolean() }))
      .map(([[min, max], check]) => ({ ...check, min, max })),
  ];
  const ofText = [
    named('str_matches str_contains', {
      pattern: fc.constantFrom('a|B', '[ab]+$', '.b', '\\.', '^.{2}$', '(?i)b', '[0-9é]', '\\s'),
    }),
    named('str_startswith str_endswith', { value: fc.constantFrom('a', '.', 'b', '😀') }),
    named('str_length', { min: fc.integer({ min: 0, max: 2 }), max: fc.integer({ min: 2, max: 3 }) }),
  ];
  return fc.oneof(...general, ...(type === 'string' ? [...ofText, ...ofText] : []));
}

const duplicates = fc.constantFrom('all', 'exclude_first', 'exclude_last');
const rarely = fc.integer({ min: 0, max: 9 }).map((roll) => roll === 0);

const columnOf = (rowCount) =>
  fc.tuple(fc.constantFrom(...Object.keys(values), 'string'), fc.boolean()).chain(([type, hasNulls]) =>
    fc.record({
      cells: fc.array(hasNulls ? fc.option(values[type], { freq: 4 }) : values[type], {
        minLength: rowCount,
        maxLength: rowCount,
      }),
      isAbsent: rarely,
      column: fc.record(
        {
          type: fc.constant(type),
          checks: fc.array(checkOn(type), { maxLength: 3 }),
          nullable: fc.boolean(),
          required: fc.boolean(),
          ...(hasNulls ? { default: values[type] } : { unique: fc.boolean(), duplicates }),
        },
        { requiredKeys: ['type', 'checks'] },
      ),
    }),
  );

function tableOf({ parts, counting, strict, ordered, isReversed }) {
  const all = parts.map((part, index) => ({ ...part, name: `c${index}` }));
  const columns = all.map(({ name, column }) => ({
    ...column,
    name,
    checks: column.checks.map((check, index) => ({ ...check, name: `${name} ${index} ${check.check}` })),
  }));
  const present = all.filter(({ isAbsent }) => !isAbsent);
  const full = present.filter(({ cells }) => !cells.includes(null));
  const [one, other] = full.filter(({ column }) => column.type === full[0].column.type);
  const checks = [
    ...(full.length > 1
      ? [{ check: 'unique', name: 'key', columns: full.slice(0, 2).map(({ name }) => name), duplicates: counting }]
      : []),
    ...(other ? [{ check: 'expr', name: 'rule', expr: `${one.name} <= ${other.name}` }] : []),
  ];
  const shown = isReversed ? present.toReversed() : present;
  const rows = parts[0].cells.map((_, row) => [row + 1, ...shown.map(({ cells }) => cells[row])]);
  return {
    document: { strict, ordered, columns, checks },
    csv: csvOf(['row', ...shown.map(({ name }) => name)], rows),
  };
}

const table = fc.integer({ min: 1, max: 30 }).chain((rowCount) =>
  fc.record({
    parts: fc.array(columnOf(rowCount), { minLength: 2, maxLength: 5 }),
    counting: duplicates,
    strict: rarely,
    ordered: fc.boolean(),
    isReversed: rarely,
  }),
);

export const tables = fc.sample(fc.noBias(table), { seed: 4, numRuns: runs(100) }).map(tableOf);

const sample = fc
  .record({
    noise: fc.uniqueArray(fc.integer({ min: -1000, max: 1000 }), { minLength: 2, maxLength: 60, size: 'max' }),
    spread: fc.constantFrom(0.001, 0.01, 0.05),
    shift: fc.constantFrom(0, 0, 0.5, -1, 40),
  })
  .map(({ noise, spread, shift }) => noise.map((step) => shift + step * spread));

const experiment = fc.record({
  first: sample,
  second: sample,
  centre: fc.constantFrom(0, 100, -1e4),
  relationship: fc.constantFrom('greater_than', 'less_than', 'not_equal', 'equal'),
  alpha: fc.constantFrom(0.01, 0.05, 0.3),
});

function designsOf({ centre, relationship, alpha, ...drawn }) {
  const [first, second] = [drawn.first, drawn.second].map((numbers) => numbers.map((number) => centre + number));
  const number = (name) => ({ name, type: 'float64', nullable: true });
  const wide = csvOf(
    ['row', 'a', 'b'],
    Array.from({ length: 61 }, (_, row) => [row, first[row] ?? null, second[row] ?? null]),
  );
  const long = csvOf(
    ['group', 'a'],
    [...first.map((one) => ['A', one]), ['C', 5], ['A', null], ...second.map((one) => ['B', one])],
  );
  const design = (kind, csv, columns, check) => ({
    kind,
    csv,
    document: { columns, checks: [{ name: 'test', relationship, alpha, ...check }] },
  });
  return [
    design('one sample', wide, [number('a')], { check: 'one_sample_ttest', column: 'a', mean: centre }),
    ...[true, false].flatMap((equal_var) => {
      const [variances, test] = [equal_var ? 'pooled' : 'Welch', { check: 'two_sample_ttest', equal_var }];
      return [
        design(`wide, ${variances}`, wide, [number('a'), number('b')], { ...test, columns: ['a', 'b'] }),
        design(`long, ${variances}`, long, [{ name: 'group', type: 'string' }, number('a')], {
          ...test,
          column: 'a',
          by: 'group',
          samples: ['A', 'B'],
        }),
      ];
    }),
  ];
}

export const samples = fc.sample(fc.noBias(experiment), { seed: 4, numRuns: runs(20) }).flatMap(designsOf);
