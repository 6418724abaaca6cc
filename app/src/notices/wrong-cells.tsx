import { counted } from '@schema-studio/schema';
import type { ReactNode } from 'react';
import { acceptFile, isUntouchedDraft } from '../state/drafts.ts';
import { currentSchema, setFilter, useStudio } from '../state/index.ts';
import { NoticeBar } from './notice-bar.tsx';
import { wrongRows } from './use-wrong-cells.ts';

/** The banner over a file in which the draft found wrong values. */
export function WrongCells({ count }: { readonly count: number }): ReactNode {
  const isShown = useStudio((state) => state.filter.withProblems === true);
  // Accepting drafts the schema again, which would discard edits to it.
  const canAccept = useStudio((state) => isUntouchedDraft(currentSchema(state)));
  const show = isShown
    ? { label: 'Show all rows', run: () => setFilter({ rows: 'all' }) }
    : { label: 'Show their rows', run: () => setFilter(wrongRows) };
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
