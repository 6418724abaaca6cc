import type { Problem } from '@schema-studio/engine';
import { WandSparkles } from 'lucide-react';
import type { ReactNode } from 'react';
import { edit, isEditable, isStale, select, setFilter, useEngineQuery, useStudio } from '../state/index.ts';
import { Badge, Button, Menu, MenuItem, MenuSection } from '../ui/index.ts';
import { describeExtent, formatExamples, subjectOf } from './problem-text.ts';
import styles from './problems.module.css';

function QuickFixMenu({ problem }: { readonly problem: Problem }): ReactNode {
  const { data: quickFixes, status } = useEngineQuery('quickFixes', [problem.id]);
  // A quick fix holds document paths, which are valid only for the text that was validated.
  const isCurrent = useStudio((state) => isEditable(state) && !isStale(state)) && status === 'done';
  if (!quickFixes?.length) return null;
  return (
    <Menu
      placement="bottom end"
      trigger={
        <Button variant="link" aria-label={`Fix: ${subjectOf(problem)} ${problem.message}`} className={styles.fix}>
          <WandSparkles size={13} aria-hidden />
          Fix
        </Button>
      }
    >
      <MenuSection title="Change the schema">
        {quickFixes.map(({ label, edits }) => (
          <MenuItem key={label} label={label} isDisabled={!isCurrent} onAction={() => edit(edits)} />
        ))}
      </MenuSection>
    </Menu>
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
      <QuickFixMenu problem={problem} />
    </>
  );
}
