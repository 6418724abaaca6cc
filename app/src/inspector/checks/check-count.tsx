import type { Outcome } from '@schema-studio/engine';
import { type Origin, referencesTo, type Schema } from '@schema-studio/schema';
import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatFailureCount } from '../../editor/failure-count.ts';
import { caveatOf, isStale, setFilter, useStudio } from '../../state/index.ts';
import styles from './checks.module.css';

export const isFrom = (inner: Origin | undefined, { file, path }: Origin): boolean =>
  inner !== undefined && inner.file === file && path.every((step, index) => inner.path[index] === step);

/** A check is skipped if it needs a required column that the file lacks, and must not be shown as passing. */
function lacksColumn(schema: Schema, { problems }: Outcome, origin: Origin): boolean {
  const missing = new Set(problems.filter((one) => one.check === 'required' && !one.inSource).map((one) => one.column));
  return schema.columns.some(
    (column) =>
      missing.has(column.name) && referencesTo(schema, column).some(({ holder }) => isFrom(holder.origin, origin)),
  );
}

/** A check's result on the open file. Clicking a row count filters the grid to those rows. */
export function CheckCount({ origin }: { readonly origin: Origin }): ReactNode {
  const result = useStudio((state) => state.result);
  const isDimmed = useStudio(isStale);
  const caveat = useStudio(caveatOf);
  const filtered = useStudio((state) => state.filter.problem);
  if (!result?.schema) return null;
  const problems = result.outcome.problems.filter((problem) => isFrom(problem.origin, origin));
  const isInFile =
    origin.path[0] !== 'columns' ||
    result.outcome.columns.some((column) => column.origin && isFrom(origin, column.origin));
  const isRun = isInFile && !lacksColumn(result.schema, result.outcome, origin);
  return (
    <span className={styles.counts} data-stale={isDimmed || undefined}>
      {problems.length === 0 && !isRun && (
        <span className={styles.quiet}>{isInFile ? 'a column is missing' : 'not in the file'}</span>
      )}
      {problems.length === 0 && isRun && caveat && (
        <span className={styles.quiet}>{result.table.partial ? 'no failure so far' : 'out of date'}</span>
      )}
      {problems.length === 0 && isRun && !caveat && (
        <span className={styles.passes}>
          <Check size={13} aria-hidden /> passes
        </span>
      )}
      {problems.map((problem) =>
        problem.unit === 'rows' ? (
          <button
            key={problem.id}
            type="button"
            title="Show these rows"
            aria-pressed={filtered === problem.id}
            data-tone={problem.severity}
            onClick={() => setFilter({ rows: 'all', ...(filtered !== problem.id && { problem: problem.id }) })}
          >
            {formatFailureCount(problem)}
          </button>
        ) : (
          <span key={problem.id} title={problem.message} data-tone={problem.severity}>
            {formatFailureCount(problem)}
          </span>
        ),
      )}
    </span>
  );
}
