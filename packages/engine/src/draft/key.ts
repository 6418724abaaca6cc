import { duckdb } from '@schema-studio/compile';
import { convert, resolveField } from '@schema-studio/schema';
import { evidenceOf, type FieldAnalysis } from './analyse-fields.ts';
import { mayBeKey, minValuesForCheck } from './checks.ts';
import { endsIn } from './hints.ts';
import { totalOf } from './sample.ts';
import { filtered, type Scanner } from './scanner.ts';
import { maxWrongShare } from './tolerance.ts';

/** Each candidate costs a count of distinct values. */
const maxCandidates = 3;

/** Duplicates usually appear within this many rows, so these are checked first. */
const firstRows = 50_000;

/** How many values repeat an earlier one. Counting may stop once there are more than `limit`. */
async function countDuplicates(scanner: Scanner, { node, chosen }: FieldAnalysis, limit: number): Promise<number> {
  const field = resolveField(chosen.guess.field);
  const { value } = convert(node.ref.cell, field, field.parse);
  const countIn = async (table: duckdb.Relation): Promise<number> => {
    const sql = `SELECT count(k0) - count(DISTINCT k0) FROM (${duckdb.selectAs('k', [value], table)})`;
    return (await scanner.rows<[number]>(sql))[0]?.[0] ?? 0;
  };
  const isLong = scanner.rowCount > 2 * firstRows;
  const early = isLong ? await countIn(filtered(scanner.table, `rowid < ${firstRows}`)) : 0;
  return early > limit ? early : countIn(scanner.table);
}

/** The first of a table's columns that looks like a key, and is one. */
export async function findKey(scanner: Scanner, columns: readonly FieldAnalysis[]): Promise<FieldAnalysis | undefined> {
  const candidates = columns.filter((analysis, index) => mayBeKey(evidenceOf(analysis, analysis.chosen), index === 0));
  for (const analysis of candidates.slice(0, maxCandidates))
    if ((await countDuplicates(scanner, analysis, 0)) === 0) return analysis;
  return undefined;
}

/** Both rows of a duplicate look wrong, so there may be half as many as of other wrong values. */
const maxDuplicateShare = maxWrongShare / 2;

/**
 * The number of duplicates in the table's first column, if it is named as an identifier and has only a few; else 0.
 * An identifier in another place usually refers to another table, and may repeat.
 */
export async function countKeyDuplicates(scanner: Scanner, first: FieldAnalysis): Promise<number> {
  const { name, field, stats, sample } = evidenceOf(first, first.chosen);
  const isIdentifier = endsIn(name, 'identifier') && ['string', 'int64'].includes(field.type);
  const mayBeNearlyUnique = sample.length >= (1 - maxDuplicateShare) * totalOf(sample);
  if (!isIdentifier || !mayBeNearlyUnique || stats.filled < minValuesForCheck || stats.empty + stats.absent > 0)
    return 0;
  const limit = maxDuplicateShare * stats.filled;
  const count = await countDuplicates(scanner, first, limit);
  return count <= limit ? count : 0;
}
