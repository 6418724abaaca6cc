import { duckdb } from '@schema-studio/compile';
import { build, counted, type Expression, type Field, formatCount, SchemaError } from '@schema-studio/schema';
import { batchesOf, filtered } from '../draft/scanner.ts';
import { type FieldInput, type MappingSource, planAlone } from './mapping-source.ts';

const { and, FALSE, isPresent, not, or } = build;

/** How well an input fits a target. */
export interface Fit {
  /** The source's values that are not null, and those of them that convert and pass the target's checks. */
  readonly values: number;
  readonly passing: number;
  /** Whether only some rows were tried. */
  readonly isSample: boolean;
}

export const shareOf = ({ values, passing }: Fit): number => (values === 0 ? 0 : passing / values);

const rowsTried = 1_000;
const trialsInQuery = 8;

function conditionsOf(
  source: MappingSource,
  target: Field,
  input: FieldInput,
): [present: Expression, passes: Expression] {
  try {
    const { columns, rules } = planAlone(source, target, input);
    const first = columns[0]?.stages[0];
    if (!first) return [FALSE, FALSE];
    const fails = or(...rules.flatMap(({ test }) => (test.kind === 'row' ? [test.fails] : [])));
    return [isPresent(first.text), and(isPresent(first.text), not(fails))];
  } catch (error) {
    // The document would refuse it, as it does a transform on the wrong type.
    if (error instanceof SchemaError) return [FALSE, FALSE];
    throw error;
  }
}

/** Tests each input with the rules that would validate it, on rows from all over the source. */
export async function tryInputs(source: MappingSource, target: Field, inputs: readonly FieldInput[]): Promise<Fit[]> {
  const { scanner } = source;
  const stride = Math.floor(scanner.rowCount / rowsTried);
  const isSample = stride > 1;
  const table = isSample ? filtered(scanner.table, `hash(rowid) % ${stride} = 0`) : scanner.table;
  const fits: Fit[] = [];
  for (const batch of batchesOf(inputs, () => 0, trialsInQuery)) {
    const { values, from } = duckdb.select(
      batch.flatMap((input) => conditionsOf(source, target, input)),
      table,
    );
    const counts = values.map((sql, index) => `CAST(coalesce(count_if(${sql}), 0) AS INTEGER) AS r${index}`);
    const [row = []] = await scanner.rows<number[]>(`SELECT ${counts.join(', ')} FROM ${from}`);
    fits.push(
      ...batch.map((_, index) => ({ values: row[2 * index] ?? 0, passing: row[2 * index + 1] ?? 0, isSample })),
    );
  }
  return fits;
}

/** "all 60 values pass", "58 of 1,012 sampled values pass". */
export function describeFit({ values, passing, isSample }: Fit): string {
  if (values === 0) return 'it has no values to try';
  const total = counted(values, isSample ? 'sampled value' : 'value');
  if (passing < values) return `${formatCount(passing)} of ${total} pass`;
  return values === 1 ? 'its one value passes' : `all ${total} pass`;
}
