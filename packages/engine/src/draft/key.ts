import { duckdb } from '@schema-studio/compile';
import { convert, resolveField } from '@schema-studio/schema';
import { evidenceOf, type FieldAnalysis } from './analyse-fields.ts';
import { mayBeKey } from './checks.ts';
import { filtered, type Scanner } from './scanner.ts';

/** Each candidate costs a count of distinct values. */
const maxCandidates = 3;

/** Duplicates usually appear within this many rows, so these are checked first. */
const firstRows = 50_000;

async function isUnique(scanner: Scanner, { node, chosen }: FieldAnalysis): Promise<boolean> {
  const field = resolveField(chosen.guess.field);
  const { value } = convert(node.ref.cell, field, field.parse);
  const holdsIn = async (table: duckdb.Relation): Promise<boolean> => {
    const sql = `SELECT count(DISTINCT k0) = count(k0) FROM (${duckdb.selectAs('k', [value], table)})`;
    return (await scanner.rows<[boolean]>(sql))[0]?.[0] === true;
  };
  const isLong = scanner.rowCount > 2 * firstRows;
  return (!isLong || (await holdsIn(filtered(scanner.table, `rowid < ${firstRows}`)))) && holdsIn(scanner.table);
}

/** The first of a table's columns that looks like a key, and is one. */
export async function findKey(scanner: Scanner, columns: readonly FieldAnalysis[]): Promise<FieldAnalysis | undefined> {
  const candidates = columns.filter((analysis, index) => mayBeKey(evidenceOf(analysis, analysis.chosen), index === 0));
  for (const analysis of candidates.slice(0, maxCandidates)) if (await isUnique(scanner, analysis)) return analysis;
  return undefined;
}
