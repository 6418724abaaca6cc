import type { Problem } from '@schema-studio/engine';
import { CircleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { describeExtent } from '../../problems/problem-text.ts';
import { isStale, setFilter, useStudio } from '../../state/index.ts';
import { Badge, classNames } from '../../ui/index.ts';
import panel from '../../ui/panel.module.css';
import styles from './forms.module.css';

/** Problems, where they arise. One that has rows leads to them. */
export function ProblemLines({ problems }: { readonly problems: readonly Problem[] }): ReactNode {
  const shown = useStudio((state) => state.filter.problem);
  const stale = useStudio(isStale);
  if (problems.length === 0) return null;
  return (
    <ul className={classNames(styles.problems, stale && panel.stale)}>
      {problems.map((problem) => (
        <li key={problem.id}>
          {problem.unit === 'rows' ? (
            <button
              type="button"
              title="Show these rows"
              aria-pressed={shown === problem.id}
              onClick={() => setFilter({ rows: 'all', ...(shown !== problem.id && { problem: problem.id }) })}
            >
              <span role="img" aria-label={describeExtent(problem)}>
                <Badge count={problem.count} tone={problem.severity} />
              </span>
              {problem.message}
            </button>
          ) : (
            <p data-tone={problem.severity}>
              <CircleAlert size={14} aria-hidden />
              {problem.message.charAt(0).toUpperCase() + problem.message.slice(1)}
            </p>
          )}
        </li>
      ))}
    </ul>
  );
}
