// A parameter becomes a column of the job, so that `--param` can override it when the job runs.

import { spark } from '@schema-studio/compile';
import {
  build,
  digitsOf,
  type Expression,
  isNumeric,
  isScalar,
  parseTimestamp,
  type Scalar,
  type Schema,
  SchemaError,
  scalarText,
  types,
  type ValueType,
} from '@schema-studio/schema';
import { Namer } from '../shared/identifiers.ts';
import { unlessThrown } from '../shared/unless-thrown.ts';
import { planJob } from './job-plan.ts';
import type { Data } from './python-data.ts';

/** The types to try for a parameter, the likeliest first. */
function typesFor(value: Scalar): ValueType[] {
  if (typeof value === 'boolean') return [types.boolean];
  if (!isNumeric(value)) return parseTimestamp(value) ? [types.timestamp, types.string] : [types.string];
  const digits = digitsOf(value) ?? '';
  if (/^-?\d{1,15}$/.test(digits)) return [types.integer];
  return /^-?\d{1,15}\.\d{1,9}$/.test(digits) ? [{ name: 'decimal', precision: 24, scale: 9 }] : [];
}

/** `fixed` are those that an expression needs written out, such as a pattern or a list. */
export function runtimeParamsOf(schema: Schema): {
  late: Map<string, Expression>;
  data: Map<string, Data>;
  fixed: string[];
} {
  const [late, data, namer] = [new Map<string, Expression>(), new Map<string, Data>(), new Namer()];
  const works = (name: string, column: Expression): boolean =>
    unlessThrown(SchemaError, () => planJob(schema, new Map([...late, [name, column]]))) !== undefined;
  const params = Object.entries({ ...schema.mapping?.source?.params, ...schema.params });
  for (const [name, value] of params) {
    if (!isScalar(value)) continue;
    const columnName = `_param_${namer.name(name, 'snake', 'param')}`;
    const column = typesFor(value)
      .map((type) => build.column(columnName, type))
      .find((candidate) => works(name, candidate));
    if (!column) continue;
    late.set(name, column);
    const usual =
      column.type.name === 'timestamp'
        ? parseTimestamp(scalarText(value))
        : isNumeric(value)
          ? digitsOf(value)
          : undefined;
    data.set(name, [columnName, spark.sqlType(column.type), usual ?? scalarText(value)]);
  }
  return { late, data, fixed: params.map(([name]) => name).filter((name) => !late.has(name)) };
}
