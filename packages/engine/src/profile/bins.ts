import { duckdb } from '@schema-studio/compile';
import { build, type Expression, types, type ValueType } from '@schema-studio/schema';
import type { Scanner } from '../draft/scanner.ts';
import type { Bin } from '../results.ts';
import { numberEdges } from './number-edges.ts';
import { datetimeEdges, formatDatetime, formatDuration, formatTime, spanEdges } from './time-edges.ts';

const { call, cast, literal, retype, when } = build;

export interface Edge {
  /** Formatted as a check argument. */
  readonly text: string;
  /** On the scale of `sizeOf`. */
  readonly size: string;
}

/** A value's position on a numeric scale; null for NaN and the infinities. */
export function sizeOf(value: Expression): Expression {
  switch (value.type.name) {
    case 'float':
      return when(call('less', call('abs', value), literal(types.float, 'Infinity')), value);
    case 'date':
    case 'timestamp':
      return call('to_microseconds', cast(value, types.timestamp));
    case 'time':
    case 'duration':
      return retype(value, types.integer);
    default:
      return value;
  }
}

/** The edges of round bins for values of this type, whose sizes run from `min` to `max`. */
export function edgesFor(type: ValueType, min: string, max: string): Edge[] {
  if (build.isNumber(type)) {
    const scale = type.name === 'decimal' ? type.scale : type.name === 'integer' ? 0 : undefined;
    return numberEdges(min, max, scale).map((text) => ({ text, size: text }));
  }
  const [from, to, isDate] = [BigInt(min), BigInt(max), type.name === 'date'];
  const isDatetime = isDate || type.name === 'timestamp';
  const formatSpan = type.name === 'time' ? formatTime : formatDuration;
  const formatEdge = (count: bigint): string | undefined =>
    isDatetime ? formatDatetime(count, isDate) : formatSpan(count);
  return (isDatetime ? datetimeEdges(from, to, isDate) : spanEdges(from, to)).map((edge) => ({
    text: formatEdge(edge) ?? formatEdge(edge < from ? from : to) ?? '',
    size: String(edge),
  }));
}

export async function countBins(
  scanner: Scanner,
  relation: duckdb.Relation,
  size: Expression,
  edges: readonly Edge[],
): Promise<Bin[]> {
  // The outer edges may lie beyond what the type holds, and are not needed to count.
  const inner = edges.slice(1, -1).map((edge) => call('greater_or_equal', size, literal(size.type, edge.size)));
  const { values, from } = duckdb.select([build.isPresent(size), ...inner], relation);
  const counts = values.map((sql, index) => `CAST(coalesce(count_if(${sql}), 0) AS BIGINT) AS r${index}`);
  const [atLeast = []] = await scanner.rows<number[]>(`SELECT ${counts.join(', ')} FROM ${from}`);
  return atLeast.map((count, index) => ({
    from: edges[index]?.text ?? '',
    to: edges[index + 1]?.text ?? '',
    count: count - (atLeast[index + 1] ?? 0),
  }));
}
