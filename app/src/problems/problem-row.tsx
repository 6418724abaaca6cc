import type { Problem } from '@schema-studio/engine';
import type { ReactNode } from 'react';
import { setFilter, useEngineQuery, useStudio } from '../state/index.ts';
import { Badge } from '../ui/index.ts';
import { showProblem } from './actions.ts';
import { FixButton } from './fix-button.tsx';
import { describeExtent, formatExamples, subjectOf } from './problem-text.ts';
import styles from './problems.module.css';

/** A click shows the rows that have the problem, and the column that it is about. */
export function ProblemRow({ problem }: { readonly problem: Problem }): ReactNode {
  const { id, column, severity, count, unit, message, name } = problem;
  const isShown = useStudio((state) => state.filter.problem === id);
  const { data: examples } = useEngineQuery('examples', problem.level === 'data' ? [id] : undefined);
  const hasRows = unit === 'rows';
  const show = (): void => (isShown ? setFilter({ rows: 'all' }) : showProblem(problem));
  const asides = [column !== null && name, severity === 'warning' && 'warning'].filter(Boolean).join(' · ');
  const words = examples && formatExamples(problem, examples);
  return (
    <>
      <button type="button" aria-pressed={hasRows ? isShown : undefined} onClick={show} className={styles.problem}>
        <span role="img" aria-label={describeExtent(problem)} title={describeExtent(problem)}>
          <Badge count={count} tone={severity} />
        </span>
        <span className={styles.sentence}>
          <strong>{subjectOf(problem)}</strong>{' '}
          <span>
            {message}
            {asides && <span className={styles.aside}> {asides}</span>}
          </span>
        </span>
        {words && (
          <code title={words} className={styles.examples}>
            {words}
          </code>
        )}
      </button>
      <FixButton problem={problem} />
    </>
  );
}
