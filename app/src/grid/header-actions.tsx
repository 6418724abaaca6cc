import type { Sort } from '@schema-studio/engine';
import { ArrowDown, ArrowUp, ArrowUpDown, ChevronsLeft, ChevronsRight } from 'lucide-react';
import type { MouseEvent, ReactNode } from 'react';
import { setSort, toggleStruct } from '../state/explore.ts';
import styles from './grid.module.css';
import type { ShownColumn } from './shown-columns.ts';

/** Ascending, then descending, then the file's order. */
function nextSort(column: string, own: Sort | undefined): Sort | undefined {
  return own?.descending ? undefined : { column, descending: own !== undefined };
}

const alone =
  (action: () => void) =>
  (event: MouseEvent): void => {
    event.stopPropagation();
    action();
  };

/** Shortcuts for the pointer. The keyboard and screen readers have the same in the header's menu. */
export function HeaderActions({
  column,
  sort,
}: {
  readonly column: ShownColumn;
  readonly sort: Sort | undefined;
}): ReactNode {
  const { name, isOpen, fileIndex } = column;
  const SortIcon = sort ? (sort.descending ? ArrowDown : ArrowUp) : ArrowUpDown;
  const StructIcon = isOpen ? ChevronsLeft : ChevronsRight;
  return (
    <span aria-hidden className={styles.actions}>
      {fileIndex === undefined && (
        <button
          type="button"
          tabIndex={-1}
          title="Sort"
          data-on={sort ? true : undefined}
          onMouseDown={(event) => event.preventDefault()}
          onClick={alone(() => setSort(nextSort(name, sort)))}
        >
          <SortIcon size={13} />
        </button>
      )}
      {isOpen !== undefined && (
        <button
          type="button"
          tabIndex={-1}
          title={isOpen ? 'Hide its fields' : 'Show its fields as columns'}
          data-on
          onMouseDown={(event) => event.preventDefault()}
          onClick={alone(() => toggleStruct(name))}
        >
          <StructIcon size={13} />
        </button>
      )}
    </span>
  );
}
