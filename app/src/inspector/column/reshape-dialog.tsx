import { type Refactoring, withRemovals } from '@schema-studio/schema';
import { type ReactNode, useState } from 'react';
import { Button, Dialog } from '../../ui/index.ts';
import { perform } from '../form/attempt.ts';
import styles from '../inspector.module.css';

interface Proposal {
  readonly change: Refactoring;
  readonly title: string;
  /** Leads into the list of casualties. */
  readonly lead: string;
  readonly confirm: string;
  onDone?(): void;
}

/** Makes a change at once where nothing else is lost by it, and otherwise shows what would be, and asks. */
export function useReshaping(): { readonly dialog: ReactNode; propose(proposal: Proposal): void } {
  const [asked, setAsked] = useState<Proposal>();
  const make = ({ change, onDone }: Proposal): void => {
    setAsked(undefined);
    if (perform(withRemovals(change))) onDone?.();
  };
  const close = (): void => setAsked(undefined);
  const dialog = asked && (
    <Dialog
      title={asked.title}
      onClose={close}
      footer={
        <>
          <Button onPress={close}>Cancel</Button>
          <Button variant="primary" onPress={() => make(asked)}>
            {asked.confirm}
          </Button>
        </>
      }
    >
      <p>{asked.lead}</p>
      <ul className={styles.dependents}>
        {asked.change.dependents.map(({ origin, description }) => (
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
    propose: (proposal) => (proposal.change.dependents.length > 0 ? setAsked(proposal) : make(proposal)),
  };
}
