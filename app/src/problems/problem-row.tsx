import type { Problem } from '@schema-studio/engine';
import { WandSparkles } from 'lucide-react';
import type { ReactNode } from 'react';
import { useEngineQuery } from '../engine/index.ts';
import { edit, isEditable, isStale, select, setFilter, useStudio } from '../state/index.ts';
import { Badge, Button } from '../ui/index.ts';
import { exampleWords, extentOf, subjectOf } from './problem-words.ts';
import styles from './problems.module.css';

function Cures({ problem }: { readonly problem: Problem }): ReactNode {
  const { data: cures, status } = useEngineQuery('cures', [problem.id]);
  // A cure names places in the document, which hold only for the text that was checked.
  const isCurrent = useStudio((state) => isEditable(state) && !isStale(state)) && status === 'done';
  if (!cures?.length) return null;
  return (
    <div className={styles.cures}>
      {cures.map(({ label, edits }) => (
        <Button key={label} size="small" isDisabled={!isCurrent} onPress={() => edit(edits)} className={styles.cure}>
          <WandSparkles size={12} aria-hidden />
          <span>{label}</span>
        </Button>
      ))}
    </div>
  );
}

/** A click shows the rows that have the problem, and the column that it is about. */
export function ProblemRow({ problem }: { readonly problem: Problem }): ReactNode {
  const { id, column, severity, count, unit, message, name, inSource } = problem;
  const isShown = useStudio((state) => state.filter.problem === id);
  const { data: examples } = useEngineQuery('examples', problem.level === 'data' ? [id] : undefined);
  const hasRows = unit === 'rows';
  const show = (): void => {
    if (hasRows)
      setFilter(isShown ? { rows: 'all' } : { rows: severity === 'error' ? 'rejected' : 'all', problem: id });
    if (!inSource) select(column);
  };
  const asides = [column !== null && name, severity === 'warning' && 'warning'].filter(Boolean).join(' · ');
  return (
    <>
      <button type="button" aria-pressed={hasRows ? isShown : undefined} onClick={show} className={styles.problem}>
        <span role="img" aria-label={extentOf(problem)} title={extentOf(problem)}>
          <Badge count={count} tone={severity} />
        </span>
        <span className={styles.sentence}>
          <strong>{subjectOf(problem)}</strong> {message}
          {asides && <span className={styles.aside}> {asides}</span>}
        </span>
        {examples && <code className={styles.examples}>{exampleWords(problem, examples)}</code>}
      </button>
      <Cures problem={problem} />
    </>
  );
}
