import { duckdb } from '@schema-studio/compile';
import { build, Kind } from '@schema-studio/schema';
import { batchesOf, narrowed, type Scanner } from './scanner.ts';
import type { Spot } from './spot.ts';

/** A value of a sample, and how often the sample has it. */
export interface Seen {
  readonly text: string;
  readonly kind: Kind;
  readonly count: number;
}

const cellsSampled = 60_000;
const [fewestRows, mostRows] = [60, 1_000];

/** No typed value is this long, so the rest of a cell would tell nothing more. */
export const longestSeen = 400;

export const totalOf = (values: readonly { readonly count: number }[]): number =>
  values.reduce((total, { count }) => total + count, 0);

/** From a cell's kind, followed by its text. */
export const seenOf = (tagged: string, count = 1): Seen => ({ text: tagged.slice(1), kind: tagged[0] as Kind, count });

function tally(cells: readonly (string | null)[]): Seen[] {
  const counts = new Map<string, number>();
  for (const cell of cells) if (cell !== null) counts.set(cell, (counts.get(cell) ?? 0) + 1);
  return [...counts].map(([tagged, count]) => seenOf(tagged, count));
}

/** Each spot's values in rows from all over the table, the same rows each time. Nulls are left out. */
export async function sampleOf(scanner: Scanner, spots: readonly Spot[]): Promise<Map<Spot, Seen[]>> {
  const wanted = Math.max(fewestRows, Math.min(mostRows, Math.floor(cellsSampled / spots.length)));
  const stride = Math.floor(scanner.rowCount / wanted);
  // A hash, because every nth row may fall in step with a pattern of the data.
  const table = stride > 1 ? narrowed(scanner.table, `hash(rowid) % ${stride} = 0`) : scanner.table;
  const samples = new Map<Spot, Seen[]>();
  for (const batch of batchesOf(spots, ({ level }) => level)) {
    const tagged = batch.map(({ cell, exists }) =>
      build.when(exists, build.concat(build.coalesce(cell.kind, Kind.null), cell.text)),
    );
    const { values, from } = duckdb.select(tagged, (batch[0] as Spot).level(table));
    const columns = values.map((sql, index) => `left(${sql}, ${longestSeen}) AS r${index}`);
    const rows = await scanner.rows<(string | null)[]>(`SELECT ${columns.join(', ')} FROM ${from} LIMIT ${wanted * 4}`);
    for (const [index, spot] of batch.entries()) samples.set(spot, tally(rows.map((row) => row[index] ?? null)));
  }
  return samples;
}
