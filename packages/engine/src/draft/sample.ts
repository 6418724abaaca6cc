import { duckdb } from '@schema-studio/compile';
import { build, Kind } from '@schema-studio/schema';
import type { FieldRef } from './field-ref.ts';
import { batchesOf, filtered, type Scanner } from './scanner.ts';

/** A value of a sample, and how often the sample has it. */
export interface SampleValue {
  readonly text: string;
  readonly kind: Kind;
  readonly count: number;
}

const cellsSampled = 60_000;
const [minRows, maxRows] = [60, 1_000];

/** No number, date or boolean is this long, so sampled cells are cut here. */
export const maxSampleLength = 400;

export const totalOf = (values: readonly { readonly count: number }[]): number =>
  values.reduce((total, { count }) => total + count, 0);

/** Parses a cell's kind letter followed by its text. */
export const parseSampleValue = (tagged: string, count = 1): SampleValue => ({
  text: tagged.slice(1),
  kind: tagged[0] as Kind,
  count,
});

function tally(cells: readonly (string | null)[]): SampleValue[] {
  const counts = new Map<string, number>();
  for (const cell of cells) if (cell !== null) counts.set(cell, (counts.get(cell) ?? 0) + 1);
  return [...counts].map(([tagged, count]) => parseSampleValue(tagged, count));
}

/** A deterministic sample of each field, from rows all over the table. Nulls are left out. */
export async function sampleOf(scanner: Scanner, refs: readonly FieldRef[]): Promise<Map<FieldRef, SampleValue[]>> {
  const wanted = Math.max(minRows, Math.min(maxRows, Math.floor(cellsSampled / refs.length)));
  const stride = Math.floor(scanner.rowCount / wanted);
  // A hash, because every nth row may fall in step with a pattern of the data.
  const table = stride > 1 ? filtered(scanner.table, `hash(rowid) % ${stride} = 0`) : scanner.table;
  const samples = new Map<FieldRef, SampleValue[]>();
  for (const batch of batchesOf(refs, ({ level }) => level)) {
    const tagged = batch.map(({ cell, exists }) =>
      build.when(exists, build.concat(build.coalesce(cell.kind, Kind.null), cell.text)),
    );
    const { values, from } = duckdb.select(tagged, (batch[0] as FieldRef).level(table));
    const columns = values.map((sql, index) => `left(${sql}, ${maxSampleLength}) AS r${index}`);
    const rows = await scanner.rows<(string | null)[]>(`SELECT ${columns.join(', ')} FROM ${from} LIMIT ${wanted * 4}`);
    for (const [index, ref] of batch.entries()) samples.set(ref, tally(rows.map((row) => row[index] ?? null)));
  }
  return samples;
}
