// Finds merges: distinct texts that convert to the same value, such as `1.1` and `1.10`.
import { duckdb } from '@schema-studio/compile';
import { convert, type FieldDocument, resolveField } from '@schema-studio/schema';
import type { FieldRef } from '../field-ref.ts';
import type { Scanner } from '../scanner.ts';
import { stackableBatches, stackColumns } from '../stack-columns.ts';

export type Merge = readonly [one: string, other: string];

interface TypedField {
  readonly ref: FieldRef;
  readonly field: FieldDocument;
}

const maxMerges = 20;

/** Some of the merges of each item that has any. Spaces around a text make no difference. */
export async function mergesOf<Item extends TypedField>(
  scanner: Scanner,
  items: readonly Item[],
): Promise<Map<Item, Merge[]>> {
  const found = new Map<Item, Merge[]>();
  for (const batch of stackableBatches(items, ({ field }) => field, scanner.rowCount)) {
    const refs = batch.map(({ ref }) => ref);
    const { slot, cell, relation } = stackColumns(refs, scanner.table, true);
    const field = resolveField((batch[0] as Item).field);
    const cells = duckdb.selectAs('k', [slot, convert(cell, field, field.parse).value, cell.text], relation);
    const sql = `SELECT CAST(k0 AS INTEGER) AS r0, min(trim(k2)) AS r1, max(trim(k2)) AS r2 FROM (${cells})
      WHERE k1 IS NOT NULL GROUP BY k0, k1 HAVING r1 <> r2
      QUALIFY row_number() OVER (PARTITION BY k0 ORDER BY r1) <= ${maxMerges} ORDER BY r0, r1`;
    for (const [index, ...merge] of await scanner.rows<[number, string, string]>(sql)) {
      const item = batch[index] as Item;
      found.set(item, [...(found.get(item) ?? []), merge]);
    }
  }
  return found;
}
