import { counted } from '@schema-studio/schema';
import type { ReactNode } from 'react';
import { acceptFile } from '../state/drafts.ts';
import { setFilter, undo, useStudio } from '../state/index.ts';
import { toast } from '../ui/toast.ts';
import { NoticeBar } from './notice-bar.tsx';
import type { WrongCellsState } from './use-wrong-cells.ts';

function offerUndo(): void {
  toast({ message: 'A new draft has replaced your changes to the schema.', actions: [{ label: 'Undo', run: undo }] });
}

/** The banner over a file in which the draft found wrong values. */
export function WrongCells({ count, hasErrors, filter }: WrongCellsState): ReactNode {
  const isShown = useStudio((state) => state.filter.rows === filter.rows && state.filter.problem === filter.problem);
  const show = isShown
    ? { label: 'Show all rows', run: () => setFilter({ rows: 'all' }) }
    : { label: hasErrors ? 'Show the rejected rows' : 'Show the rows', run: () => setFilter(filter) };
  return (
    <NoticeBar
      tone="warning"
      message={
        <>
          <strong>
            {counted(count, 'cell')} {count === 1 ? 'looks' : 'look'} wrong.
          </strong>{' '}
          Use Fix under Problems, or double-click a cell to edit it.
        </>
      }
      choices={[show, { label: 'Accept the file as it is', run: () => acceptFile(offerUndo) }]}
    />
  );
}
