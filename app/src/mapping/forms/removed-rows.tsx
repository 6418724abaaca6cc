import { counted } from '@schema-studio/schema';
import { type ReactNode, useState } from 'react';
import { pageSizeFor, RowsDialog } from '../../notices/rows-dialog.tsx';
import { useEngineQuery } from '../../state/index.ts';

interface RemovedRowsProps {
  readonly title: string;
  /** Its index among the steps of the outcome. */
  readonly step: number;
  readonly count: number;
  /** How many columns the file has. */
  readonly width: number;
  onClose(): void;
}

/** The rows that a step removed, as the file has them. */
export function RemovedRows({ title, step, count, onClose, width }: RemovedRowsProps): ReactNode {
  const [offset, setOffset] = useState(0);
  const size = pageSizeFor(width);
  const { data: page, error } = useEngineQuery('removedRows', [step, offset, size], 'now');
  return (
    <RowsDialog
      title={`${title}: ${counted(count, 'row')} removed`}
      {...{ page, error, count, offset, size, onClose }}
      onOffset={setOffset}
    />
  );
}
