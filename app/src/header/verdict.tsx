import type { Outcome } from '@schema-studio/engine';
import { formatCount } from '@schema-studio/schema';
import { Check, TriangleAlert, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { VisuallyHidden } from 'react-aria-components';
import { missingCause } from '../problems/problem-text.ts';
import { isLoadingData } from '../state/caveat.ts';
import { cancelCheck, check } from '../state/checking.ts';
import { caveatOf, shownTable, useStudio } from '../state/index.ts';
import type { StudioState } from '../state/store.ts';
import { Badge, Button, classNames, Spinner } from '../ui/index.ts';
import { useDelayedFlag } from '../ui/use-delayed-flag.ts';
import styles from './verdict.module.css';

const phases = {
  reading: 'Reading the file…',
  noData: 'No data to check',
  running: 'Checking…',
  cancelled: 'The check was cancelled',
  failed: 'The check failed',
  noSchema: 'No active schema',
} as const;

function phaseOf(state: StudioState): keyof typeof phases | 'done' {
  const { status } = state.checking;
  if (isLoadingData(state)) return 'reading';
  if (!shownTable(state)) return 'noData';
  if (status !== 'done') return status === 'idle' ? 'running' : status;
  if (state.result?.table.partial) return 'running';
  return state.result?.schema ? 'done' : 'noSchema';
}

/** Qualifies the count when it is not for the latest schema or file. */
function qualifierOf(state: StudioState): string | undefined {
  const caveat = caveatOf(state);
  if (caveat === 'lastValidSchema') return 'under the last valid schema';
  if (caveat === 'readFailure') return 'as the file was read before';
  return state.isPreviousData ? 'in the previous file' : undefined;
}

function Tally({ rows }: Pick<Outcome, 'rows'>): ReactNode {
  return (
    <>
      <strong>{formatCount(rows.valid)}</strong> of {formatCount(rows.total)} rows valid
    </>
  );
}

function Mark({ isValid, isQualified }: { readonly isValid: boolean; readonly isQualified: boolean }): ReactNode {
  const [Icon, label, tone] = isQualified
    ? [TriangleAlert, 'The result is out of date', styles.qualified]
    : isValid
      ? [Check, 'The file is valid', styles.valid]
      : [X, 'The file is not valid', styles.invalid];
  return <Icon size={15} strokeWidth={isQualified ? 2.25 : 2.75} role="img" aria-label={label} className={tone} />;
}

/** The status shows a count only when it covers all rows under the active schema. */
export function Verdict(): ReactNode {
  const phase = useStudio(phaseOf);
  const outcome = useStudio(({ result }) => (result?.schema && !result.table.partial ? result.outcome : undefined));
  const qualifier = useStudio(qualifierOf);
  const isLastValid = useStudio((state) => caveatOf(state) === 'lastValidSchema');
  const isSlow = useDelayedFlag(phase === 'running', 200);
  const isLong = useDelayedFlag(phase === 'running', 1_000);
  const shown = phase === 'done' || phase === 'running' ? outcome : undefined;
  const isRechecking = shown !== undefined && phase !== 'done';
  // A problem of the whole table rejects no row, and the count alone would then read as a pass.
  const errors = shown?.rows.rejected === 0 ? shown.problems.filter(({ severity }) => severity === 'error').length : 0;
  const cause = shown && missingCause(shown);
  const note = shown && qualifier && <span className={classNames(styles.note, styles.qualified)}> {qualifier}</span>;
  // A file that was not read has an alert of its own, so only the last valid schema is announced with the count.
  const isNoteInStatus = isLastValid && phase === 'done';
  return (
    <div className={styles.verdict}>
      {isLong && (
        <Button variant="link" aria-label="Cancel the check" onPress={cancelCheck}>
          Cancel
        </Button>
      )}
      {isSlow || phase === 'reading' ? (
        <Spinner />
      ) : (
        shown && <Mark isValid={shown.valid} isQualified={qualifier !== undefined} />
      )}
      <div className={styles.lines}>
        <strong aria-live="polite" className={classNames(styles.note, styles.invalid)}>
          {cause}
        </strong>
        {isRechecking && (
          <span aria-hidden className={isSlow ? styles.muted : undefined}>
            <Tally rows={shown.rows} />
          </span>
        )}
        <span role="status" style={isRechecking ? { position: 'absolute' } : undefined}>
          {phase === 'done' && shown && <Tally rows={shown.rows} />}
          {isNoteInStatus && note}
          {phase !== 'done' &&
            (shown ? (
              <VisuallyHidden elementType="span">{phases[phase]}</VisuallyHidden>
            ) : (
              <span className={styles.muted}>{phases[phase]}</span>
            ))}
        </span>
        {!isNoteInStatus && note}
      </div>
      {errors > 0 && (
        <Badge count={errors} tone="error">
          {errors === 1 ? 'error' : 'errors'}
        </Badge>
      )}
      {(phase === 'cancelled' || phase === 'failed') && (
        <Button variant="link" onPress={() => void check()}>
          Check again
        </Button>
      )}
    </div>
  );
}
