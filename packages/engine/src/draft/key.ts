import { duckdb } from '@schema-studio/compile';
import { convert, resolveField } from '@schema-studio/schema';
import { mayBeKey } from './checks.ts';
import type { Scanner } from './scanner.ts';
import { evidenceOf, type Study } from './study.ts';

/** Each costs a count of distinct values. */
const mostTried = 3;

async function isUnique(scanner: Scanner, { outline, taken }: Study): Promise<boolean> {
  const field = resolveField(taken.guess.field);
  const values = duckdb.selectAs('k', [convert(outline.spot.cell, field, field.parse).value], scanner.table);
  const [[count] = []] = await scanner.rows<[number]>(`SELECT count(DISTINCT k0) FROM (${values})`);
  return count === taken.facts.filled;
}

/** The first of a table's columns that looks like a key, and is one. */
export async function findKey(scanner: Scanner, columns: readonly Study[]): Promise<Study | undefined> {
  const candidates = columns.filter((study, index) => mayBeKey(evidenceOf(study, study.taken), index === 0));
  for (const study of candidates.slice(0, mostTried)) if (await isUnique(scanner, study)) return study;
  return undefined;
}
