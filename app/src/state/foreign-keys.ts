// Suggests the foreign keys from the data file to a second table. Each candidate is tried as the check that it would be.
import type { Outcome } from '@schema-studio/engine';
import { looseName, quoteName, type Schema, schemaOf, type TableCheck } from '@schema-studio/schema';

export interface ForeignKey {
  readonly column: string;
  readonly reference: string;
  /** Of the rows with a value in `column`: how many there are, and how many are found in the second table. */
  readonly filled: number;
  readonly found: number;
}

export interface KeySearch {
  readonly schema: Schema;
  /** The name of the second table, and those of its columns. */
  readonly table: string;
  readonly header: readonly string[];
  validateData(schema: Schema): Promise<Outcome>;
  validateTable(schema: Schema): Promise<Outcome>;
}

const [maxReferences, maxTrials] = [20, 24];

export const foreignKeyCheck = (
  table: string,
  { column, reference }: Pick<ForeignKey, 'column' | 'reference'>,
): TableCheck => ({ check: 'foreign_key', columns: [column], table, references: [reference] });

/** `customer_id` and `customer` may refer to the `id` of `customers`. An `id` in both is each table's own. */
function namesAgree(column: string, table: string, reference: string): boolean {
  const [ours, theirs] = [looseName(column), looseName(reference)];
  const stem = looseName(table).replace(/(?<=.{3})(ies|es|s|en|n)$/, '');
  return ours === theirs ? !/^(id|key|nr|no|code|name)$/.test(ours) : ours.includes(stem);
}

/** The columns in which nearly every row has a value of its own. */
async function keysOf({ header, validateTable }: KeySearch): Promise<string[]> {
  const names = header.slice(0, maxReferences);
  const columns = names.map((name) => ({ name, type: 'string', unique: true }) as const);
  const { problems, rows } = await validateTable(schemaOf({ version: 1, columns }));
  return names.filter((name) => !problems.some(({ column, count }) => column === name && count > rows.total / 10));
}

export async function findForeignKeys(search: KeySearch): Promise<ForeignKey[]> {
  const { schema, table } = search;
  const references = await keysOf(search);
  const candidates = schema.columns
    .filter(({ regex, type }) => !regex && /^(string|int)/.test(type))
    .flatMap(({ name, type }) =>
      references.map((reference) => ({ column: name, type, reference, isNamed: namesAgree(name, table, reference) })),
    )
    // Small numbers are found among any table's ids, so for numbers the names must agree.
    .filter(({ type, isNamed }) => isNamed || type === 'string')
    .sort((one, other) => Number(other.isNamed) - Number(one.isNamed))
    .slice(0, maxTrials);
  if (candidates.length === 0) return [];

  // A check that is false for every value counts the rows that have one.
  const trials = candidates.flatMap((candidate) => [
    foreignKeyCheck(table, candidate),
    { check: 'expr', expr: `${quoteName(candidate.column)} IS NULL` } as const,
  ]);
  const checks = trials.map((check, index) => ({ ...check, origin: { path: ['checks', index] } }));
  const { problems } = await search.validateData({ ...schema, checks });
  const failing = (index: number): number =>
    problems.find(({ origin, unit }) => unit === 'rows' && origin?.path.join() === `checks,${index}`)?.count ?? 0;
  const keys = candidates
    .map(({ column, reference, isNamed }, index) => {
      const filled = failing(2 * index + 1);
      return { column, reference, filled, found: filled - failing(2 * index), minShare: isNamed ? 0.5 : 0.9 };
    })
    .filter(({ found, filled, minShare }) => found > 0 && found >= filled * minShare)
    .sort((one, other) => other.found - one.found);
  return keys
    .filter((key) => keys.find(({ column }) => column === key.column) === key)
    .map(({ minShare: _minShare, ...key }) => key);
}
