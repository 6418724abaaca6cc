import { duckdb } from '@schema-studio/compile';
import { build, convert, type FieldDocument, resolveField } from '@schema-studio/schema';
import type { Scanner } from './scanner.ts';
import { outside, type Spot } from './spot.ts';
import { stackable, stackOf } from './stack.ts';

export interface Tallied {
  readonly text: string;
  readonly count: number;
}

/** Each spot's `most` most frequent texts, over all rows. */
export async function frequentTexts(
  scanner: Scanner,
  spots: readonly Spot[],
  most: number,
): Promise<Map<Spot, Tallied[]>> {
  const found = new Map(spots.map((spot): [Spot, Tallied[]] => [spot, []]));
  const items = spots.map((spot) => ({ spot }));
  for (const batch of stackable(items, () => most)) {
    const stacked = batch.map(({ spot }) => spot);
    const { relation, slot, cell, state, weight } = stackOf(stacked, scanner.table, true);
    const sql = `SELECT t0, t1, CAST(sum(t2) AS BIGINT) AS n
      FROM (${duckdb.selectAs('t', [slot, cell.text, weight, state], relation)})
      WHERE t1 IS NOT NULL AND t3 <> '${outside}' GROUP BY t0, t1
      QUALIFY row_number() OVER (PARTITION BY t0 ORDER BY n DESC, t1) <= ${most} ORDER BY n DESC, t1`;
    for (const [index, text, count] of await scanner.rows<[number, string, number]>(sql))
      found.get(stacked[index] as Spot)?.push({ text, count });
  }
  return found;
}

/** How many different values a spot has under this type. */
export async function distinctCount(scanner: Scanner, spot: Spot, written: FieldDocument): Promise<number> {
  const field = resolveField(written);
  const value = build.when(spot.exists, convert(spot.cell, field, field.parse).value);
  const values = duckdb.selectAs('t', [value], spot.level(scanner.table));
  const [[count = 0] = []] = await scanner.rows<[number]>(`SELECT count(DISTINCT t0) FROM (${values})`);
  return count;
}
