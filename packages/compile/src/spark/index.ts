import type { Aggregation, Expression } from '@schema-studio/schema';
import { layerDefinitions, unmarked } from '../sql/definitions.ts';
import { stripParentheses } from '../sql/parentheses.ts';
import { sqlPrinter } from '../sql/printer.ts';
import { sqlLiteral, sqlType } from './literals.ts';
import { operationPrinters, sqlCast, sqlLet } from './operations.ts';

export { sqlText, sqlType } from './literals.ts';
export { UnsupportedInSpark } from './patterns.ts';

/** Rows have no order in Spark, so the job keeps one in the column `_order`. */
const aggregations: Readonly<Record<Aggregation, (value: string, type: string) => string>> = {
  count: (value) => `count(${value})`,
  count_distinct: (value) => `count(DISTINCT ${value})`,
  sum: (value, type) => `try_sum(CAST(${value} AS ${type}))`,
  mean: (value) => `avg(${value})`,
  min: (value) => `min(${value})`,
  max: (value) => `max(${value})`,
  stddev: (value) => `stddev_samp(${value})`,
  median: (value) => `median(${value})`,
  first: (value) => `min_by(${value}, _order)`,
  last: (value) => `max_by(${value}, _order)`,
  list: (value) => `sort_array(collect_list(named_struct('place', _order, 'item', ${value}))).item`,
};

const print = sqlPrinter({
  literal: sqlLiteral,
  call: (args, node) => operationPrinters[node.operation](args, node),
  cast: (value, node) => sqlCast(value, node.value.type, node.type),
  aggregate: (value, node) => aggregations[node.operation](value, sqlType(node.type)),
  bind: (kind, name, input, body) =>
    kind === 'let'
      ? sqlLet(name, input, body)
      : `${kind === 'map' ? 'transform' : 'filter'}(${input}, ${name} -> ${body})`,
});

export interface SparkValues {
  /** Columns to add, layer by layer, before the values can be computed. */
  readonly layers: readonly (readonly { readonly name: string; readonly sql: string }[])[];
  /** The SQL of each value. */
  readonly texts: string[];
}

/** Prints values that are computed on one table. The shared values in `named` become columns with those names. */
export function printValues(
  values: readonly Expression[],
  named: ReadonlyMap<Expression, string>,
  prefix: string,
): SparkValues {
  const wanted = [...named].filter(([value]) => value.kind === 'shared');
  // Listed twice, a value counts as used twice, and so is not inlined.
  const all = [...values, ...wanted.flatMap(([value]) => [value, value])];
  const { texts, layers } = layerDefinitions(all.map(print), () => true);
  const names = new Map(wanted.toReversed().map(([value, name]) => [unmarked(print(value).sql), name]));
  let count = 0;
  const rename = (name: string): string => {
    if (!names.has(name)) names.set(name, `${prefix}${++count}`);
    return names.get(name) as string;
  };
  return {
    layers: layers.map((layer) =>
      layer.map((one) => ({ name: unmarked(one.name, rename), sql: unmarked(one.sql, rename) })),
    ),
    texts: values.map((value, index) => stripParentheses(unmarked(texts[index] ?? '', rename), value)),
  };
}
