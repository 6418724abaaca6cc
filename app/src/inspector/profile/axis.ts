// Converts between positions on a histogram and the values of a check's bounds.
import type { Bin } from '@schema-studio/engine';
import {
  type ColumnType,
  familyOf,
  literalFor,
  numberFrom,
  parseTimestamp,
  type Scalar,
  SchemaError,
  scalarText,
  toNumber,
  types,
} from '@schema-studio/schema';

export interface Axis {
  /** Of the bins, and the end of the last. Dates and times are in seconds. */
  readonly edges: readonly number[];
  /** The width of one value: 1 for integers, a day for dates, 0 for continuous types. */
  readonly unitSize: number;
  /** What a bound is rounded to. */
  readonly step: number;
  /** NaN if the value is not of the type. */
  read(value: Scalar): number;
  write(size: number): Scalar;
}

const day = 86_400;

function sizeOf(value: Scalar, { type }: ColumnType): number {
  const family = familyOf({ type });
  if (family === 'number') return toNumber(value);
  if (family === 'datetime') return Date.parse(`${parseTimestamp(scalarText(value))}Z`) / 1000;
  try {
    const literal = literalFor(value, family === 'time' ? types.time : types.duration);
    return literal.kind === 'literal' ? Number(literal.value) / 1e6 : Number.NaN;
  } catch (error) {
    if (error instanceof SchemaError) return Number.NaN;
    throw error;
  }
}

function formatBound(size: number, step: number, { type }: ColumnType): Scalar {
  if (familyOf({ type }) === 'number')
    return numberFrom(String(Number(size.toFixed(Math.min(100, Math.max(0, -Math.floor(Math.log10(step))))))));
  if (type === 'duration') {
    const whole = Math.abs(size);
    const parts = { H: Math.floor(whole / 3600), M: Math.floor(whole / 60) % 60, S: whole % 60 };
    const text = Object.entries(parts).map(([unit, count]) => (count > 0 ? count + unit : ''));
    return `${size < 0 ? '-' : ''}PT${text.join('') || '0S'}`;
  }
  const timestamp = new Date((type === 'time' ? Math.max(0, Math.min(size, day - 1)) : size) * 1000).toISOString();
  return type === 'date' ? timestamp.slice(0, 10) : timestamp.slice(type === 'time' ? 11 : 0, 19);
}

/** Undefined where the bins have no sizes to drag over. */
export function axisOf(bins: readonly Bin[], column: ColumnType): Axis | undefined {
  const family = familyOf(column);
  const last = bins.at(-1);
  if (!last || !['number', 'datetime', 'time', 'duration'].includes(family)) return undefined;
  const read = (value: Scalar): number => sizeOf(value, column);
  const isWhole = column.type.startsWith('int') || (column.type === 'decimal' && column.scale === 0);
  const unitSize = isWhole ? 1 : column.type === 'date' ? day : 0;
  const edges = [...bins.map(({ from }) => read(from)), read(last.to) + unitSize];
  const width = read(last.to) + unitSize - (edges[0] ?? 0);
  if (!edges.every(Number.isFinite) || !(width > 0)) return undefined;
  const finest = Math.max(unitSize, column.type === 'decimal' ? 10 ** -column.scale : 0);
  const round =
    family === 'number'
      ? Number(`1e${Math.floor(Math.log10(width / 30))}`)
      : ([day, 3600, 60].find((unit) => unit <= width / 30) ?? 1);
  const step = Math.max(finest, round);
  return { edges, unitSize, step, read, write: (size) => formatBound(size, step, column) };
}

/** From 0 at the left to 1 at the right. Bins are drawn equally wide. */
export function shareOf({ edges }: Axis, size: number): number {
  const index = edges.findLastIndex((edge) => edge <= size);
  const [from, to] = [edges[index], edges[index + 1]];
  if (from === undefined || to === undefined) return index < 0 ? 0 : 1;
  return (index + (size - from) / (to - from)) / (edges.length - 1);
}

/** The bound drawn nearest to this position. An upper bound is drawn after its own value. */
export function boundAt({ edges, unitSize, step }: Axis, share: number, side: 'min' | 'max'): number {
  const position = Math.max(0, Math.min(1, share)) * (edges.length - 1);
  const index = Math.min(Math.floor(position), edges.length - 2);
  const [from = 0, to = 0] = edges.slice(index);
  const steps = (from + (position - index) * (to - from) - (side === 'max' ? unitSize : 0)) / step;
  return (share <= 0 ? Math.floor(steps) : share >= 1 ? Math.ceil(steps) : Math.round(steps)) * step;
}
