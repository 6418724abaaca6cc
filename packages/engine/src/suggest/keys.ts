import { duckdb } from '@schema-studio/compile';
import { build, type Expression, keyOfPart, listed, type Part } from '@schema-studio/schema';
import { endsIn, hints } from '../draft/hints.ts';
import { filtered, type Scanner } from '../draft/scanner.ts';
import type { Suggestion } from '../results.ts';
import type { Validation } from '../validate/validation.ts';
import { evidence } from './wording.ts';

const { not, when } = build;

/** Of the rows in which no key is null: how many there are, and how many share their keys with another. */
export async function repeatsOf(
  scanner: Scanner,
  keys: readonly Expression[],
): Promise<{ total: number; repeated: number }> {
  const names = keys.map((_, index) => `k${index}`);
  const groups = `SELECT ${names.map((name) => `${name} IS NOT NULL`).join(' AND ')} AS is_whole, count(*) AS n
    FROM (${duckdb.selectAs('k', keys, scanner.table)}) GROUP BY ${names.join(', ')}`;
  const sum = (condition: string): string => `CAST(coalesce(sum(CASE WHEN ${condition} THEN n END), 0) AS BIGINT)`;
  const [[total = 0, repeated = 0] = []] = await scanner.rows<number[]>(
    `SELECT ${sum('is_whole')} AS r0, ${sum('is_whole AND n > 1')} AS r1 FROM (${groups})`,
  );
  return { total, repeated };
}

/** A key tolerates fewer exceptions than other rules: among many values, few repeat by chance too. */
export const isNearlyKey = (repeated: number, total: number): boolean => total >= 10 && repeated <= total * 0.02;

const [maxColumns, maxColumnsInTriples, rowsScreened, maxSuggestions] = [10, 6, 20_000, 2];

function mayBeInKey(name: string, { field }: Part): boolean {
  const isAmount =
    !endsIn(name, 'identifier') && (['money', 'measure', 'count'] as const).some((hint) => hints(name, hint));
  return /^(string|date|timestamp)/.test(field.type) || (field.type.startsWith('int') && !isAmount);
}

function combinations(count: number): number[][] {
  const singles = Array.from({ length: count }, (_, index) => [index]);
  const extended = (sets: number[][], limit: number): number[][] =>
    sets.flatMap((set) => singles.slice((set.at(-1) ?? 0) + 1, limit).map((next) => [...set, ...next]));
  const pairs = extended(singles, count);
  return [...singles, ...pairs, ...extended(pairs, maxColumnsInTriples)];
}

/**
 * The smallest column sets that are nearly unique in the first rows, those with the fewest possible combinations first.
 */
async function screen(scanner: Scanner, keys: readonly Expression[]): Promise<number[][]> {
  const sets = combinations(keys.length);
  const distinct = sets.map((set) => {
    const names = set.map((index) => `k${index}`);
    const isWhole = names.map((name) => `${name} IS NOT NULL`).join(' AND ');
    return `count(DISTINCT CASE WHEN ${isWhole} THEN hash(${names.join(', ')}) END)`;
  });
  const rows = duckdb.selectAs('k', keys, filtered(scanner.table, `rowid < ${rowsScreened}`));
  const [[total = 0, ...counts] = []] = await scanner.rows<number[]>(
    `SELECT count(*), ${distinct.map((sql, index) => `${sql} AS r${index}`).join(', ')} FROM (${rows})`,
  );
  const reaching = (share: number): number[][] => sets.filter((_, index) => (counts[index] ?? 0) >= total * share);
  const near = reaching(0.9);
  const isPadded = (set: number[]): boolean =>
    near.some((other) => other.length < set.length && other.every((index) => set.includes(index)));
  const room = (set: number[]): number => set.reduce((product, index) => product * (counts[index] ?? 1), 1);
  return reaching(0.98)
    .filter((set) => set.length > 1 && !isPadded(set))
    .sort((one, other) => room(one) - room(other));
}

/** Composite keys, for a table that has no key yet. */
export async function suggestKeys({ schema, plan }: Validation, scanner: Scanner): Promise<Suggestion[]> {
  if (schema.columns.some(({ unique }) => unique) || schema.checks.some(({ check }) => check === 'unique')) return [];
  const columns = plan.columns
    .flatMap(({ name, part }) => (part && mayBeInKey(name, part) ? [{ name, part }] : []))
    .slice(0, maxColumns);
  if (columns.length < 2) return [];
  const keys = columns.map(({ part }) => when(not(plan.alreadyRejected), keyOfPart(part)));
  const suggestions: Suggestion[] = [];
  for (const set of (await screen(scanner, keys)).slice(0, maxSuggestions)) {
    const inSet = (_: unknown, index: number): boolean => set.includes(index);
    const { total, repeated } = await repeatsOf(scanner, keys.filter(inSet));
    if (!isNearlyKey(repeated, total)) continue;
    const names = columns.filter(inSet).map(({ name }) => name);
    suggestions.push({
      column: null,
      label: `${listed(names, 'and')} must be unique together`,
      evidence: evidence('unique together', repeated, total, 'row'),
      edits: [{ insert: ['checks'], value: { check: 'unique', columns: names } }],
    });
  }
  return suggestions;
}
