import { columnsIn } from '@schema-studio/schema';
import { scaleOf } from '../../expressions/inspect.ts';
import { Precedence, rulesFor } from '../../expressions/print.ts';
import { whiteSpaceText } from '../../python/rules/plain.ts';
import { dateParts, type PythonDialect, searching } from '../../python/rules/print.ts';
import { pythonString } from '../../python/text.ts';
import { unprintable } from '../../shared/unprintable.ts';

/** `own` is the column that a check is attached to, which may stand for each that its pattern matches. */
export const polarsDialect = (own?: string): PythonDialect => ({
  read: ({ kind, name }, holder) => {
    if (kind === 'variable') return 'pl.element()';
    if (holder !== undefined) return `${holder}.struct.field(${pythonString(name)})`;
    return `pl.col(${name === own ? 'data.key' : pythonString(name)})`;
  },
  lift: (code) => `pl.lit(${code})`,
  operations: {
    ...rulesFor(['is_null', 'is_nan', 'abs', 'floor', 'ceil', 'sqrt'], (name) => `$0.${name}()`),
    is_present: '$0.is_not_null()',
    in: '$0.is_in([…])',
    not_in: ['~$0.is_in([…])', Precedence.sign],
    if: 'pl.when(#0).then($1).otherwise($2)',
    some: ({ args: [, , body] }) =>
      body && columnsIn(body).length === 0 ? '$0.list.eval($2).list.any()' : unprintable(),
    // Polars rounds a product of decimals to the larger of their scales.
    multiply: (product) => [
      product.type.name === 'decimal' && product.args.every(scaleOf)
        ? `$0.cast(pl.Decimal(38, ${scaleOf(product)})) * <1`
        : '<0 * <1',
      Precedence.product,
    ],
    // Polars computes the remainder of fractions by dividing, which is inexact.
    remainder: ({ type }) =>
      type.name !== 'integer' ? unprintable() : ['$0.sign() * ($0.abs() % $1.abs())', Precedence.product],
    round: '$0.round(#1, mode="half_away_from_zero")',
    length: '$0.str.len_chars()',
    lower: '$0.str.to_lowercase()',
    upper: '$0.str.to_uppercase()',
    trim: `$0.str.strip_chars(${whiteSpaceText})`,
    replace: '$0.str.replace_all(#1, #2, literal=True)',
    slice: '$0.str.slice(#1, #2)',
    starts_with: '$0.str.starts_with(#1)',
    ends_with: '$0.str.ends_with(#1)',
    contains: '$0.str.contains(#1, literal=True)',
    search: searching('$0.str.contains(#1)', 'rust'),
    ...rulesFor(dateParts, (part) => `$0.dt.${part}()`),
    day_of_week: '$0.dt.weekday()',
    now: 'pl.lit(dt.datetime.now(dt.UTC))',
    add_days: ['$0 + pl.duration(days=#1)', Precedence.sum],
    days_between: '($0 - $1).dt.total_days()',
    to_int64: '$0.cast(pl.Int64)',
    to_float: '$0.cast(pl.Float64)',
    from_float32: '$0.cast(pl.String).cast(pl.Float64)',
    to_decimal: '$0.cast(pl.Decimal(38, 0))',
    to_text: '$0.cast(pl.String)',
    to_date: '$0.dt.date()',
    to_timestamp: '$0.cast(pl.Datetime)',
    to_naive: '$0.dt.replace_time_zone(None)',
    list_length: '$0.list.len()',
    list_contains: '$0.list.contains(#1)',
    list_sum: '$0.list.sum()',
    list_count_distinct: '$0.list.drop_nulls().list.n_unique()',
  },
});
