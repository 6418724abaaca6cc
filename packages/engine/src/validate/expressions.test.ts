import { aggregateFunctions, builtInFunctions } from '@schema-studio/schema';
import { expect, test } from 'vitest';
import { document, record, truths } from '../testing/cases/expressions.ts';
import { column, jsonLines, lines, onBothBuilds } from '../testing/harness.ts';

test('every function has a case', () => {
  expect(
    builtInFunctions.map(({ name }) => name).filter((name) => !truths.some((truth) => truth.includes(`${name}(`))),
  ).toEqual([]);
});

onBothBuilds(({ check }) => {
  test.each(truths)('%s', async (expr) => {
    const checks = [expr, `NOT (${expr})`].map((text) => ({ check: 'expr', expr: text, ignore_nulls: false }));
    const { messages } = await check({ ...document, checks }, jsonLines(record));
    expect(messages).toEqual([`must satisfy NOT (${expr}), and not be empty`]);
  });

  test('a check that cannot be evaluated is a problem of its own, for the rows concerned', async () => {
    const checks = [
      'a * a > 0',
      'CAST(s AS int) > 0',
      "s = 'x' OR CAST(s AS int) > 0",
      "CASE WHEN s <> 'x' THEN s::int ELSE 1 END > 0",
      'a < 5',
    ].map((expr) => ({ check: 'expr', expr }));
    const { validation } = await check(
      { columns: [column('a', 'int64'), column('s', 'string')], checks },
      lines('a,s', '9000000000,1', '1,x'),
    );
    const found = validation.outcome.problems.map(({ id, origin, message }) => [
      origin.path[1],
      message.startsWith('could not'),
      validation.sourceRows({ rows: 'all', problem: id }),
    ]);
    expect(found).toEqual([
      [0, true, [1]],
      [1, true, [2]],
      [4, false, [1]],
    ]);
  });

  test("a path keeps its declared type through a function's argument, and untyped lists take numbers", async () => {
    const item = { type: 'struct', fields: [column('due', 'date')] };
    const document = {
      functions: [{ name: 'next_day', args: ['item'], expr: 'item.due + 1' }],
      columns: [column('items', 'list', { items: item }), column('loose', 'any')],
      checks: [{ check: 'expr', expr: "next_day(items[0]) > '2024-01-01' AND 1 IN loose" }],
    };
    const row = (due, loose) => ({ items: [{ due }], loose });
    const rows = jsonLines(row('2024-01-01', [1]), row('2023-12-31', [1]), row('2024-01-01', [2]));
    expect((await check(document, rows)).problems).toEqual({ ':expr': [2, 3] });
  });

  test('a where that reads $value does not hide a value of the wrong type in an any column', async () => {
    const checks = [{ check: 'greater_than', value: 5, where: "kind = 'a' OR $value > 0" }];
    const columns = [column('kind', 'string'), column('v', 'any', { checks })];
    expect((await check({ columns }, lines('kind,v', 'a,abc', 'a,9'))).problems).toEqual({ 'v:greater_than': [1] });
  });

  test('what cannot be evaluated leaves its argument alone, in a column that has nulls', async () => {
    const columns = [column('f', 'float64', { nullable: true }), column('a', 'int64', { nullable: true })];
    const checks = ['sqrt(f) IS NULL OR f > 0', 'f >= 0', 'a * 100 > 0', 'a < 5'].map((expr) => ({
      check: 'expr',
      expr,
    }));
    const { validation } = await check({ columns, checks }, lines('f,a', '-1,1', '4,9223372036854775807', ',1', '1,'));
    const found = validation.outcome.problems.map(({ id, origin }) => [
      origin.path[1],
      validation.sourceRows({ rows: 'all', problem: id }),
    ]);
    expect(found).toEqual([
      [1, [1]],
      [2, [2]],
      [3, [2]],
    ]);
  });

  test('aggregates', async () => {
    const expr =
      'count(*) = 3 AND count(v) = 2 AND count(DISTINCT g) = 1 AND sum(v) = 0.3 AND min(v) = 0.1 AND max(g) = g AND round(mean(v), 9) = 0.15 AND round(median(v), 9) = 0.15 AND round(stddev(v), 3) = 0.071';
    expect(aggregateFunctions.filter(({ name }) => !expr.includes(`${name}(`))).toEqual([]);
    const columns = [column('g', 'string'), column('v', 'decimal', { precision: 3, scale: 1, nullable: true })];
    const checks = [
      { check: 'aggregate', by: ['g'], expr },
      { check: 'aggregate', by: ['g'], expr: 'sum(v) * 2 < 1' },
    ];
    const { validation, rows } = await check({ columns, checks }, lines('g,v', 'a,0.1', 'a,0.2', 'a,', 'b,5'));
    const { problems } = await validation.report();
    expect(problems.map(({ count, examples }) => [count, examples[0].row])).toEqual([
      [1, 4],
      [1, 4],
    ]);
    expect(problems[1].examples[0].value).toBe('g = b, sum(v) = 5.0');
    expect(rows.rejected).toBe(0);
  });
});
