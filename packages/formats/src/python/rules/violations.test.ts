import { printDocument, requireSchema } from '@schema-studio/schema';
import { expect, test } from 'vitest';
import { ifPrintable } from '../../shared/unprintable.ts';
import { plainDialect } from './plain.ts';
import { printRule } from './print.ts';
import { rowViolation } from './violations.ts';

const columns = [
  { name: 'a', type: 'int64' },
  { name: 'b', type: 'int64', nullable: true },
  { name: 'x', type: 'float64' },
  { name: 'price', type: 'decimal', precision: 6, scale: 2 },
  { name: 'day', type: 'date' },
];

test.each([
  ['a > 1', {}, 'a <= 1'],
  ['a > b', {}, 'b is not None and a <= b'],
  ['a > b', { ignore_nulls: false }, 'b is None or a <= b'],
  ['a > 1', { where: 'b = 2' }, 'b is not None and b == 2 and a <= 1'],
  ['x > 1', {}, 'not (x > 1.0)'],
  ['x between 0 and 1', {}, 'not 0.0 <= x <= 1.0'],
  ['a > 0 and a < 9', { where: 'x > 1' }, 'x > 1.0 and not 0 < a < 9'],
  ['x / a > 1', {}, 'a != 0 and not (x / a > 1.0)'],
  ['a - (a - 1) = 1', {}, 'a - (a - 1) != 1'],
  ['a % 2 = 0', {}, 'a % 2 != 0'],
  ['a % 2 = 1', {}, 'remainder(a, 2) != 1'],
  ['coalesce(b, 0) in (1, 2)', {}, '(b if b is not None else 0) not in {1, 2}'],
  ['price * 1.1 < 5', {}, 'price * Decimal("1.1") >= Decimal(5)'],
  ["day < '2024-03-01'", {}, 'day >= dt.date(2024, 3, 1)'],
  ['exp(x) > 1', {}, undefined],
])('%s with %j is broken where %s', (expr, settings, code) => {
  const check = { check: 'expr', expr, ...settings };
  const { schema } = requireSchema(printDocument({ version: 1, columns, checks: [check] }));
  expect(
    ifPrintable(() =>
      printRule(
        rowViolation(check, schema),
        plainDialect(({ name }) => name),
      ),
    ),
  ).toBe(code);
});
