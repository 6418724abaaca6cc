import { counted } from '@schema-studio/schema';
import type { ReactNode } from 'react';
import { acceptFile, isUntouchedDraft } from '../state/drafts.ts';
import { currentSchema, setFilter, useStudio } from '../state/index.ts';
import { NoticeBar } from './notice-bar.tsx';
import type { WrongCellsState } from './use-wrong-cells.ts';

/** The banner over a file in which the draft found wrong values. */
export function WrongCells({ count, hasErrors, filter }: WrongCellsState): ReactNode {
  const isShown = useStudio((state) => state.filter.rows === filter.rows && state.filter.problem === filter.problem);
  // Accepting drafts the schema again, which would discard edits to it.
  const canAccept = useStudio((state) => isUntouchedDraft(currentSchema(state)));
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
          Use Fix, or double-click to edit.
        </>
      }
      choices={canAccept ? [show, { label: 'Accept the file as it is', run: acceptFile }] : [show]}
    />
  );
}
