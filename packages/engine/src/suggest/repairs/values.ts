// Finds the column that a repair is for, and counts its values.
import { duckdb, type Plan } from '@schema-studio/compile';
import { type Expression, isNested, type Part } from '@schema-studio/schema';
import { cachingScanner } from '../../profile/caching-scanner.ts';
import { only } from '../../validate/frame.ts';
import type { RowSet } from '../../validate/row-set.ts';
import type { Validation } from '../../validate/validation.ts';
import { columnOf } from '../editing.ts';
import type { Target } from './repair.ts';

export interface FilledValueCount {
  readonly value: string;
  readonly count: number;
}

const maxRowsCounted = 100_000;

/** Undefined where a rule cannot change single values: in a list, under a pattern, in groups, or without conversion. */
export function targetNamed({ schema, plan }: Validation, name: string): Target | undefined {
  const field = plan.fields.find((one) => one.name === name && one.depth === 0)?.field;
  if (!field || isNested(field) || field.type === 'any' || !field.coerce) return undefined;
  return columnOf(schema, field).regex || schema.mapping?.group_by.length ? undefined : { name, field };
}

export const expressionOf = (plan: Plan, { name }: Target, pick: (part: Part) => Expression): Expression | undefined =>
  plan.fields.find((one) => one.name === name)?.collect(pick);

/** The most frequent combinations, each followed by its count. Of `rows`, the first 100,000 are counted. */
export function countCombinations<Texts extends readonly (string | null)[]>(
  { database, frame }: Validation,
  texts: readonly Expression[],
  { rows, limit, signal }: { readonly rows?: RowSet; readonly limit: number; readonly signal: AbortSignal | undefined },
): Promise<[...Texts, number][]> {
  const selected = duckdb.selectAs('x', texts, rows ? only(frame, rows.slice(0, maxRowsCounted)) : frame);
  const keys = texts.map((_, index) => `x${index}`).join(', ');
  const order = `ORDER BY count(*) DESC, min(${duckdb.position}) LIMIT ${limit}`;
  const sql = `WITH texts AS MATERIALIZED (${selected}) SELECT ${keys}, count(*) FROM texts GROUP BY ${keys} ${order}`;
  // A query of some rows lists their positions, and is too long to be a cache key.
  return rows ? database.rows(sql, signal) : cachingScanner(database, frame, signal).rows(sql);
}

/** The target's most frequent texts, as the mapping gives them. */
export async function textsOf(
  validation: Validation,
  target: Target,
  options: Parameters<typeof countCombinations>[2],
): Promise<FilledValueCount[]> {
  const text = expressionOf(validation.plan, target, ({ cell }) => cell.text);
  const counts = text ? await countCombinations<[string | null]>(validation, [text], options) : [];
  return counts.flatMap(([value, count]) => (value === null ? [] : [{ value, count }]));
}
