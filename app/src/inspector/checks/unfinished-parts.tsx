// What a card shows while it holds something that the schema does not have.
import { PencilLine } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../../ui/index.ts';
import type { Form } from '../form/use-form.ts';
import styles from './checks.module.css';

export function UnfinishedMark(): ReactNode {
  return (
    <span title="What is entered here is not in the schema yet" className={styles.unfinished}>
      unfinished
    </span>
  );
}

interface UnfinishedActionsProps {
  readonly form: Form;
  readonly isPending: boolean;
  /** It was refused as it was added, before anything was entered. */
  readonly isRefused?: boolean;
}

export function UnfinishedActions({ form, isPending, isRefused }: UnfinishedActionsProps): ReactNode {
  if (!form.editError && !isRefused) return null;
  return (
    <div className={styles.actions}>
      <Button variant="link" onPress={form.retry}>
        Try again
      </Button>
      {!isPending && (
        <Button variant="link" onPress={form.revert}>
          Revert
        </Button>
      )}
    </div>
  );
}

/** Replaces the tick of a column that has an unfinished edit. */
export function UnfinishedIcon(): ReactNode {
  return <PencilLine size={14} role="img" aria-label="unfinished edit" color="var(--warning)" />;
}
