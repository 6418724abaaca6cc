import { duckdb } from '@schema-studio/compile';
import { build, type Expression, familyOf, naturalKeys } from '@schema-studio/schema';
import { originalOf } from '../load/corrections.ts';
import type { RawTable } from '../load/raw-table.ts';
import { type Located, locate } from '../profile/locate.ts';
import { measuresOf } from '../profile/profile.ts';
import type { Sort } from '../results.ts';
import { frameFor, sizeOfFrame } from './frame.ts';
import type { Validation } from './validation.ts';

const { call, isNull } = build;

/** An order takes four bytes a row, so each file keeps only its last. */
const lastOrders = new WeakMap<RawTable, { readonly key: string; readonly positions: Int32Array }>();

/** Text is ordered without regard to case. Where no type is declared, numbers and dates are recognised. */
function sortKeysOf(located: Located, value: Expression): Expression[] {
  const { inferred: _inferred, ...cell } = located.ref.cell;
  const family = familyOf(located.field);
  const isUntyped = family === 'any' || (family === 'text' && !located.isDeclared);
  const keys = isUntyped ? naturalKeys(cell).map((key) => build.when(located.isUsable, key)) : [value];
  return keys.flatMap((key) => (key.type.name === 'string' ? [call('lower', key), key] : [key]));
}

/**
 * The positions of all rows in the order of a column's converted values. In both directions, cells that are not of the
 * type come after those, and then empty ones; ties keep the file's order. Undefined if there is no such column.
 */
export async function sortedPositions(
  validation: Validation,
  { column, descending }: Sort,
  signal?: AbortSignal,
): Promise<Int32Array | undefined> {
  const located = locate(validation, column);
  if (!located?.isPerRow) return undefined;
  const { value, failed } = measuresOf(located);
  const keys = [isNull(value), build.not(build.nullAsFalse(failed)), ...sortKeysOf(located, value)];
  const frame = frameFor(validation.frame, keys);
  const order = keys.map((_, index) => `k${index}${descending && index > 1 ? ' DESC' : ''} NULLS LAST`);
  const key = JSON.stringify([frame.key, descending, keys.map(duckdb.fingerprint)]);
  const known = lastOrders.get(originalOf(frame.file));
  if (known?.key === key) return known.positions;

  const positions = new Int32Array(sizeOfFrame(frame));
  let filled = 0;
  const take = ([chunk = new Int32Array()]: readonly Int32Array[]): void => {
    positions.set(chunk, filled);
    filled += chunk.length;
  };
  const sql = `SELECT CAST(${duckdb.position} AS INTEGER) FROM (${duckdb.selectAs('k', keys, frame)})
    ORDER BY ${order.join(', ')}, ${duckdb.position}`;
  await validation.database.integers(sql, take, signal);
  lastOrders.set(originalOf(frame.file), { key, positions });
  return positions;
}
