import type { Problem } from '@schema-studio/engine';
import { counted } from '@schema-studio/schema';
import { useVirtualizer } from '@tanstack/react-virtual';
import { type CSSProperties, type ReactNode, useRef } from 'react';
import { DownloadCleanButton } from '../download/download-clean-button.tsx';
import { useUnfinishedForms } from '../inspector/form/unfinished.ts';
import { caveatMessages, caveatOf, hasCaveat, isStale, useStudio } from '../state/index.ts';
import type { Result } from '../state/store.ts';
import { badgeWidth, classNames, EmptyState } from '../ui/index.ts';
import panel from '../ui/panel.module.css';
import { FixAll } from './fix-all.tsx';
import { ProblemRow } from './problem-row.tsx';
import { formatTally, missingCause, subjectOf } from './problem-text.ts';
import styles from './problems.module.css';

function ProblemList({ problems }: { readonly problems: readonly Problem[] }): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const stale = useStudio(isStale);
  const countWidth = badgeWidth(problems.map(({ count }) => count));
  // The rows are laid out one by one, so the widths that they share are set here.
  const subjectLength = problems.reduce((most, problem) => Math.max(most, subjectOf(problem).length), 0);
  const widths = { '--badge-width': `${countWidth}px`, '--subject-length': subjectLength };
  const virtualizer = useVirtualizer({
    count: problems.length,
    getScrollElement: () => scroller.current,
    getItemKey: (index) => problems[index]?.id ?? index,
    estimateSize: () => 38,
    overscan: 6,
  });
  return (
    <div ref={scroller} className={classNames(panel.scroller, styles.list, stale && panel.stale)}>
      <ul style={{ height: virtualizer.getTotalSize(), ...widths } as CSSProperties}>
        {virtualizer.getVirtualItems().map(({ key, index, start }) => (
          <li
            key={key}
            ref={virtualizer.measureElement}
            data-index={index}
            aria-posinset={index + 1}
            aria-setsize={problems.length}
            className={styles.row}
            style={{ top: start }}
          >
            {problems[index] && <ProblemRow problem={problems[index]} />}
          </li>
        ))}
      </ul>
    </div>
  );
}

function NoProblems({ result: { schema, table, outcome } }: { readonly result: Result }): ReactNode {
  const stale = useStudio(isStale);
  const caveat = useStudio(caveatOf);
  const hasUnfinishedEdit = useUnfinishedForms().length > 0;
  const rows = counted(outcome.rows.total, 'row');
  if (!schema) return <EmptyState title="Nothing is checked">No schema is active.</EmptyState>;
  if (table.partial) return <EmptyState title="No problems so far">Only the first {rows} are checked.</EmptyState>;
  if (caveat) {
    const title = caveat === 'lastValidSchema' ? 'The last valid schema found nothing' : 'The result is out of date';
    return <EmptyState title={title}>{caveatMessages[caveat]}</EmptyState>;
  }
  if (hasUnfinishedEdit) {
    return <EmptyState title="An edit is unfinished">Without it, no problem was found in the {rows}.</EmptyState>;
  }
  return (
    <div className={classNames(panel.scroller, stale && panel.stale)}>
      <EmptyState title="No problems" tone="success">
        All checks pass for the {rows} of {table.fileName}.
      </EmptyState>
    </div>
  );
}

export function ProblemsPanel(): ReactNode {
  const result = useStudio((state) => state.result);
  const problems = result?.outcome.problems ?? [];
  const cause = result && missingCause(result.outcome);
  const isLastValid = useStudio((state) => caveatOf(state) === 'lastValidSchema');
  const isClean = useStudio((state) => !hasCaveat(state) && state.result?.outcome.valid === true);
  return (
    <section aria-label="Problems" className={panel.panel}>
      <div className={panel.bar}>
        <h2>Problems</h2>
        {cause && (
          <strong title={cause} className={styles.cause}>
            {cause}
          </strong>
        )}
        <span className={panel.note}>
          {formatTally(problems)}
          {isLastValid && problems.length > 0 && ' under the last valid schema'}
        </span>
        <div className={styles.actions}>
          <FixAll />
          {isClean && <DownloadCleanButton size="small" variant={problems.length > 0 ? 'secondary' : 'primary'} />}
        </div>
      </div>
      {problems.length > 0 ? <ProblemList problems={problems} /> : result && <NoProblems result={result} />}
    </section>
  );
}
