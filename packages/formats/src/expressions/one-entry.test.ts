// A check or a function that is composed of existing operations is one catalogue entry, which every target then has.
import { makePlan } from '@schema-studio/compile';
import {
  build,
  builtInFunctions,
  callFunction,
  cellOfKind,
  columnChecks,
  Kind,
  operators,
  schemaOf,
  tableChecks,
  typed,
  types,
} from '@schema-studio/schema';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { exportSchema } from '../convert.ts';
import { postgresFunctions } from '../postgres/functions.ts';
import { postgresOperators } from '../postgres/operators.ts';
import { functions as pythonFunctions } from '../python/rules/functions.ts';
import { operators as pythonOperators } from '../python/rules/operators.ts';
import { portableDialect } from '../sqlalchemy/dialect.ts';

const entry = { title: 'Test', description: 'Only for this test.', args: {} };

beforeAll(() => {
  columnChecks.near = {
    ...entry,
    fits: ['number'],
    sentence: () => 'must be near',
    test: ({ to, by }, { value, literal }) =>
      typed.compare('less_or_equal', callFunction('abs', [typed.arithmetic('-', value, literal(to))]), literal(by)),
  };
  tableChecks.in_order = {
    ...entry,
    sentence: () => 'must be in order',
    test: ({ first, second }, { column }) => ({
      kind: 'row',
      passes: typed.compare('less', column(first), column(second)),
    }),
  };
  builtInFunctions.push({
    name: 'squared',
    aliases: [],
    parameters: ['number: number'],
    build: ([number]) => typed.arithmetic('*', number, number),
  });
});

afterAll(() => {
  delete columnChecks.near;
  delete tableChecks.in_order;
  builtInFunctions.pop();
});

const merged = {
  version: 1,
  columns: [
    { name: 'a', type: 'int64', unique: true, checks: [{ check: 'near', to: 100, by: 5 }] },
    { name: 'b', type: 'int64' },
  ],
  checks: [
    { check: 'in_order', first: 'a', second: 'b' },
    { check: 'expr', expr: 'squared(b) > 7' },
  ],
};

test.each([
  ['postgres', {}, ['CHECK (abs(a - 100) <= 5)', 'CHECK (a < b)', 'CHECK (b * b > 7)']],
  ['sqlalchemy', {}, ['"abs(a - 100) <= 5"', '"a < b"', '"b * b > 7"']],
  ['pydantic', {}, ['lambda value: abs(value - 100) <= 5', 'if self.a >= self.b:', 'if self.b * self.b <= 7:']],
  ['pandera', { backend: 'pandas' }, ['(series - 100).abs() <= 5', 'df["a"] < df["b"]', 'df["b"] * df["b"] > 7']],
  ['pandera', { backend: 'polars' }, ['(pl.col(data.key) - 100).abs() <= 5', 'pl.col("a") < pl.col("b")']],
  ['pandera', { backend: 'pyspark' }, ['F.abs(F.col("a") - 100) > 5', 'F.col("a") >= F.col("b")']],
])('new entries reach %s %j', (format, options, expected) => {
  const { text, losses } = exportSchema(format, { schema: schemaOf(merged), merged }, options);
  for (const code of expected) expect(text).toContain(code);
  expect(losses.filter(({ check }) => ['near', 'in_order', 'expr'].includes(check))).toEqual([]);
});

test('new entries reach the engine', () => {
  const columns = ['a', 'b'].map((name) => ({
    name,
    cell: cellOfKind(build.column(name, types.string), Kind.untyped),
  }));
  const { rules } = makePlan(schemaOf(merged), { columns, malformed: build.FALSE });
  expect(rules.map(({ check }) => check)).toEqual(expect.arrayContaining(['near', 'in_order', 'expr']));
});

test("the dialects' tables name only operations that exist", () => {
  const ofSql = ['is_not_null', 'is_true', 'is_not_true'];
  const known = [...Object.keys(operators), ...builtInFunctions.map(({ name }) => name), ...ofSql];
  const tables = [
    postgresOperators,
    postgresFunctions,
    portableDialect(new Map(), new Set()).operations,
    pythonOperators,
    pythonFunctions,
  ];
  expect(tables.flatMap(Object.keys).filter((name) => !known.includes(name))).toEqual([]);
});
