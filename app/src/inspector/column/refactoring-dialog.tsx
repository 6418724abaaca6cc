import { type Refactoring, withRemovals } from '@schema-studio/schema';
import { type ReactNode, useState } from 'react';
import { Button, Dialog } from '../../ui/index.ts';
import { applyOrToast } from '../form/try-edit.ts';
import styles from '../inspector.module.css';

interface Proposal {
  readonly change: Refactoring;
  readonly title: string;
  /** Introduces the list of rules that would be removed. */
  readonly lead: string;
  readonly confirm: string;
  onDone?(): void;
}

/** Applies a change at once if it removes nothing else. Otherwise lists what it would remove, and asks to confirm. */
export function useRefactoring(): { readonly dialog: ReactNode; propose(proposal: Proposal): void } {
  const [pending, setPending] = useState<Proposal>();
  const make = ({ change, onDone }: Proposal): void => {
    setPending(undefined);
    if (applyOrToast(withRemovals(change))) onDone?.();
  };
  const close = (): void => setPending(undefined);
  const dialog = pending && (
    <Dialog
      title={pending.title}
      onClose={close}
      footer={
        <>
          <Button onPress={close}>Cancel</Button>
          <Button variant="primary" onPress={() => make(pending)}>
            {pending.confirm}
          </Button>
        </>
      }
    >
      <p>{pending.lead}</p>
      <ul className={styles.dependents}>
        {pending.change.dependents.map(({ origin, description }) => (
          <li key={JSON.stringify(origin)}>
            {description}
            {origin.file && ` (in ${origin.file}; change it there first)`}
          </li>
        ))}
      </ul>
    </Dialog>
  );
  return {
    dialog,
    propose: (proposal) => (proposal.change.dependents.length > 0 ? setPending(proposal) : make(proposal)),
  };
}
