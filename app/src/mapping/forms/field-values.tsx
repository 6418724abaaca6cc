import type { FieldPreview } from '@schema-studio/engine';
import { formatCount } from '@schema-studio/schema';
import { ArrowRight, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { oneLine } from '../../grid/cell-text.ts';
import { isStale, useEngineQuery, useStudio } from '../../state/index.ts';
import { classNames } from '../../ui/index.ts';
import panel from '../../ui/panel.module.css';
import type { TargetLine } from '../target-lines.ts';
import styles from './forms.module.css';

export interface Previews {
  /** A few rows that fail, then the first that do not. */
  readonly rows: readonly FieldPreview[];
  readonly isStale: boolean;
}

const [maxShown, maxFailing, previewRowCount] = [5, 2, 40];

export function usePreviews({ name, fillStatus, problems }: TargetLine): Previews {
  const isFilled = fillStatus === 'field' || fillStatus === 'name';
  const fails = isFilled && problems.some(({ unit }) => unit === 'rows');
  const first = useEngineQuery('preview', isFilled ? [name, { rows: 'all' }, previewRowCount] : undefined, 'now');
  const failing = useEngineQuery(
    'preview',
    fails ? [name, { rows: 'all', column: name }, previewRowCount] : undefined,
    'now',
  );
  const stale = useStudio(isStale);
  // Distinct values are more informative than repeats.
  const distinct = (rows: readonly FieldPreview[] = []): FieldPreview[] =>
    rows.filter((row) => rows.find(({ stages }) => stages[0] === row.stages[0]) === row);
  const passing = distinct(first.data?.filter((row) => !fails || row.problems.length === 0));
  const rows = [...distinct(failing.data).slice(0, Math.max(maxFailing, maxShown - passing.length)), ...passing];
  return { rows: rows.slice(0, maxShown), isStale: stale || first.status === 'running' };
}

function Value({ text }: { readonly text: string | null | undefined }): ReactNode {
  return text === null || text === undefined ? (
    <em>empty</em>
  ) : (
    <code title={oneLine(text)}>{oneLine(text) || '""'}</code>
  );
}

/** What one transform does, to a value that it changes if there is one. */
export function StageSample({
  previews,
  position,
}: {
  readonly previews: Previews;
  readonly position: number;
}): ReactNode {
  const rows = previews.rows.filter(({ stages }) => stages.length > position + 1);
  const changed = rows.filter(({ stages }) => stages[position] !== stages[position + 1]);
  const row = changed.find(({ problems }) => problems.length === 0) ?? changed[0] ?? rows[0];
  if (!row) return null;
  return (
    <p className={classNames(styles.sample, previews.isStale && panel.stale)}>
      <Value text={row.stages[position]} />
      <ArrowRight size={12} role="img" aria-label="becomes" />
      <Value text={row.stages[position + 1]} />
    </p>
  );
}

export function ValuesTable({ previews }: { readonly previews: Previews }): ReactNode {
  if (previews.rows.length === 0) return null;
  return (
    <table aria-label="Values before and after" className={classNames(styles.values, previews.isStale && panel.stale)}>
      <thead>
        <tr>
          <th scope="col">Row</th>
          <th scope="col">Before</th>
          <th scope="col">After</th>
        </tr>
      </thead>
      <tbody>
        {[...previews.rows.entries()].map(([position, { row, stages, result, problems }]) => (
          <tr key={position} data-fails={problems.length > 0 || undefined}>
            <th scope="row">{formatCount(row)}</th>
            <td>
              <Value text={stages[0]} />
            </td>
            <td>
              {problems.length > 0 && <X size={12} strokeWidth={3} role="img" aria-label="fails" />}
              {problems.length > 0 && result === null && stages[0] !== null ? (
                <em>does not fit</em>
              ) : (
                <Value text={result} />
              )}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
