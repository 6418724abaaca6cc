import { duckdb } from '@schema-studio/compile';
import { type Cell, type Field, type Scalar, scalarText, targetOf } from '@schema-studio/schema';
import type { Validation } from '../validate/validation.ts';
import { fieldInputOf, type MappingSource, mappingSourceOf, planAlone } from './mapping-source.ts';
import { similarValue } from './similarity.ts';

export interface ValueTable {
  /** The most frequent first. A value that is like none of those allowed stays as it is. */
  readonly values: readonly { readonly from: string; readonly to: Scalar }[];
  /** Whether these are all the values that there are. */
  readonly isComplete: boolean;
  /** Whether values that differ only in case have different results. */
  readonly needsCase: boolean;
}

export const maxPairs = 50;

export const allowedBy = ({ checks }: Field): readonly Scalar[] =>
  checks.flatMap((one) => (one.check === 'isin' || one.check === 'unique_values_eq' ? one.values : []));

/** Built from all rows. */
export async function valueTableOf({ scanner }: MappingSource, cell: Cell, target: Field): Promise<ValueTable> {
  const texts = `WITH texts AS MATERIALIZED (${duckdb.selectAs('x', [cell.text], scanner.table)})`;
  const order = `ORDER BY count(*) DESC, min(${duckdb.position}) LIMIT ${maxPairs + 1}`;
  const rows = await scanner.rows<[string]>(`${texts} SELECT x0 FROM texts WHERE x0 IS NOT NULL GROUP BY x0 ${order}`);
  const allowed = allowedBy(target);
  const allowedTexts = allowed.map(scalarText);
  const pairs = rows.slice(0, maxPairs).map(([from]) => {
    const like = similarValue(from, allowedTexts);
    return { from, to: allowed.find((one) => scalarText(one) === like) ?? from };
  });
  const firstLike = ({ from }: { from: string }): (typeof pairs)[number] | undefined =>
    pairs.find((other) => other.from.toLowerCase() === from.toLowerCase());
  const needsCase = pairs.some((pair) => firstLike(pair)?.to !== pair.to);
  const values = needsCase ? pairs : pairs.filter((pair) => firstLike(pair) === pair);
  return { values, isComplete: rows.length <= maxPairs, needsCase };
}

/** A table of the values that a field has after its first `position` transforms. */
export async function valueTableFor(
  validation: Validation,
  to: string,
  position: number,
  signal?: AbortSignal,
): Promise<ValueTable> {
  const source = mappingSourceOf(validation, signal);
  const input = fieldInputOf(validation, to);
  const { field } = targetOf(to, validation.schema.columns);
  const cell = input && planAlone(source, field, input).columns[0]?.stages[position];
  return cell ? valueTableOf(source, cell, field) : { values: [], isComplete: true, needsCase: false };
}
