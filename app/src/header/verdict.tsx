import type { Outcome } from '@schema-studio/engine';
import { formatCount } from '@schema-studio/schema';
import { Check, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { VisuallyHidden } from 'react-aria-components';
import { cancelCheck, check } from '../state/checking.ts';
import { dataSlot } from '../state/data.ts';
import { shownTable, useStudio } from '../state/index.ts';
import type { StudioState } from '../state/store.ts';
import { Badge, Button, Spinner } from '../ui/index.ts';
import { useLasting } from '../ui/use-lasting.ts';
import styles from './verdict.module.css';

const phases = {
  reading: 'Reading the file…',
  noData: 'No data to check',
  running: 'Checking…',
  cancelled: 'The check was cancelled',
  failed: 'The check failed',
  noSchema: 'No schema in force',
} as const;

function phaseOf(state: StudioState): keyof typeof phases | 'done' {
  const { status } = state.checking;
  if (state.tasks.some(({ slot }) => slot === dataSlot)) return 'reading';
  if (!shownTable(state)) return 'noData';
  if (status !== 'done') return status === 'idle' ? 'running' : status;
  if (state.result?.table.partial) return 'running';
  return state.result?.schema ? 'done' : 'noSchema';
}

function Tally({ rows }: Pick<Outcome, 'rows'>): ReactNode {
  return (
    <>
      <strong>{formatCount(rows.valid)}</strong> of {formatCount(rows.total)} rows valid
    </>
  );
}

/** The status gives a count only when it is that of all rows under the schema in force. */
export function Verdict(): ReactNode {
  const phase = useStudio(phaseOf);
  const outcome = useStudio(({ result }) => (result?.schema && !result.table.partial ? result.outcome : undefined));
  const isSlow = useLasting(phase === 'running', 200);
  const isLong = useLasting(phase === 'running', 1_000);
  const shown = phase === 'done' || phase === 'running' ? outcome : undefined;
  // A missing column rejects no row, and the count alone would then read as a pass.
  const errors = shown?.rows.rejected === 0 ? shown.problems.filter(({ severity }) => severity === 'error').length : 0;
  const Mark = shown?.valid ? Check : X;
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
        shown && (
          <Mark
            size={15}
            strokeWidth={2.75}
            role="img"
            aria-label={shown.valid ? 'The file is valid' : 'The file is not valid'}
            className={shown.valid ? styles.valid : styles.invalid}
          />
        )
      )}
      {shown && phase !== 'done' && (
        <span aria-hidden className={isSlow ? styles.muted : undefined}>
          <Tally rows={shown.rows} />
        </span>
      )}
      <span role="status" style={shown && phase !== 'done' ? { position: 'absolute' } : undefined}>
        {phase === 'done' && shown && <Tally rows={shown.rows} />}
        {phase !== 'done' &&
          (shown ? (
            <VisuallyHidden elementType="span">{phases[phase]}</VisuallyHidden>
          ) : (
            <span className={styles.muted}>{phases[phase]}</span>
          ))}
      </span>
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
