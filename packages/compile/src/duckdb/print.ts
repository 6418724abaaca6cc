import type { Aggregation } from '@schema-studio/schema';
import { sqlPrinter } from '../sql/printer.ts';
import { sqlLet, sqlLetAll } from './let.ts';
import { sqlLiteral, sqlType } from './literals.ts';
import { operationPrinters, sqlCast } from './operations.ts';

/** The position of a row in its table, from 0. */
export const position = 'position_';

const aggregations: Readonly<Record<Aggregation, (value: string) => string>> = {
  count: (value) => `count(${value})`,
  count_distinct: (value) => `count(DISTINCT ${value})`,
  sum: (value) => `sum(${value})`,
  mean: (value) => `avg(${value})`,
  min: (value) => `min(${value})`,
  max: (value) => `max(${value})`,
  stddev: (value) => `stddev_samp(${value})`,
  median: (value) => `median(${value})`,
  first: (value) => `arg_min_null(${value}, ${position})`,
  last: (value) => `arg_max_null(${value}, ${position})`,
  list: (value) => `list(${value} ORDER BY ${position})`,
};

export const print = sqlPrinter({
  literal: sqlLiteral,
  call: (args, node) => operationPrinters[node.operation](args, node),
  cast: (value, node) => sqlCast(value, node.value.type, node.type),
  aggregate: (value, node) => `CAST(${aggregations[node.operation](value)} AS ${sqlType(node.type)})`,
  bind: (kind, name, input, body) =>
    kind === 'let'
      ? sqlLet(name, input, body)
      : `list_${kind === 'map' ? 'transform' : 'filter'}(${input}, lambda ${name}: ${body})`,
  bindAll: sqlLetAll,
});
