import { duckdb } from '@schema-studio/compile';
import { convert, resolveField } from '@schema-studio/schema';
import { mayBeKey } from './checks.ts';
import { narrowed, type Scanner } from './scanner.ts';
import { evidenceOf, type Study } from './study.ts';

/** Each costs a count of distinct values. */
const mostTried = 3;

/** A column that is no key mostly shows it in this many rows already. */
const firstRows = 50_000;

async function isUnique(scanner: Scanner, { outline, taken }: Study): Promise<boolean> {
  const field = resolveField(taken.guess.field);
  const { value } = convert(outline.spot.cell, field, field.parse);
  const holdsIn = async (table: duckdb.Relation): Promise<boolean> => {
    const sql = `SELECT count(DISTINCT k0) = count(k0) FROM (${duckdb.selectAs('k', [value], table)})`;
    return (await scanner.rows<[boolean]>(sql))[0]?.[0] === true;
  };
  const isLong = scanner.rowCount > 2 * firstRows;
  return (!isLong || (await holdsIn(narrowed(scanner.table, `rowid < ${firstRows}`)))) && holdsIn(scanner.table);
}

/** The first of a table's columns that looks like a key, and is one. */
export async function findKey(scanner: Scanner, columns: readonly Study[]): Promise<Study | undefined> {
  const candidates = columns.filter((study, index) => mayBeKey(evidenceOf(study, study.taken), index === 0));
  for (const study of candidates.slice(0, mostTried)) if (await isUnique(scanner, study)) return study;
  return undefined;
}
