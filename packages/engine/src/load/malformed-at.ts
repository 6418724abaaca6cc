import type { MalformedRow } from '@schema-studio/read';
import type { RawTable } from './raw-table.ts';

const indexes = new WeakMap<readonly MalformedRow[], ReadonlyMap<number, MalformedRow>>();

/** The row of this number, if it is malformed. */
export function malformedAt({ malformed }: RawTable, row: number): MalformedRow | undefined {
  if (!indexes.has(malformed)) indexes.set(malformed, new Map(malformed.map((one) => [one.row, one])));
  return indexes.get(malformed)?.get(row);
}
