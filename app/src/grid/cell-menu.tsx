import { ArrowDown, ArrowUp, Columns3, EyeOff, ListFilter, Pencil, Undo2 } from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import { Menu, Popover } from 'react-aria-components';
import { canCorrect, correctionsOf, leaveOutRow, revertCorrections } from '../state/corrections.ts';
import { isSameFilter, setSort, toggleStruct, toggleValueFilter } from '../state/explore.ts';
import { useStudio } from '../state/index.ts';
import { MenuItem, MenuSeparator } from '../ui/index.ts';
import list from '../ui/list.module.css';
import overlay from '../ui/overlay.module.css';
import { shortText } from './cell-text.ts';
import type { ShownColumn } from './shown-columns.ts';
import { editAt, whyNotEditable } from './use-cell-editing.ts';
import type { GridRow } from './use-page.ts';

interface CellMenuProps {
  /** The id of the cell's element. */
  readonly anchor: string;
  /** Undefined in the header. */
  readonly row: GridRow | undefined;
  /** Undefined for the row as a whole. */
  readonly column: ShownColumn | undefined;
  onEdit(): void;
  onClose(): void;
}

function ExploreItems({
  row,
  column: { name, isOpen },
}: {
  readonly row: GridRow | undefined;
  readonly column: ShownColumn;
}): ReactNode {
  const text = row?.cells.get(name) ?? '';
  const filter = { kind: 'text', column: name, text } as const;
  const isFiltered = useStudio(({ valueFilters }) => valueFilters.some((one) => isSameFilter(one, filter)));
  return (
    <>
      {row && <MenuSeparator />}
      <MenuItem
        icon={ListFilter}
        label={`${isFiltered ? 'Stop filtering' : 'Filter'} by ${text ? shortText(text) : 'empty cells'}`}
        onAction={() => toggleValueFilter(filter)}
      />
      <MenuItem icon={ArrowUp} label="Sort ascending" onAction={() => setSort({ column: name, descending: false })} />
      <MenuItem icon={ArrowDown} label="Sort descending" onAction={() => setSort({ column: name, descending: true })} />
      {isOpen !== undefined && (
        <MenuItem
          icon={Columns3}
          label={isOpen ? 'Hide its fields' : 'Show its fields as columns'}
          onAction={() => toggleStruct(name)}
        />
      )}
    </>
  );
}

/** What can be done with a cell, its row and its column. It is open for as long as it is rendered. */
export function CellMenu({ anchor, row, column, onEdit, onClose }: CellMenuProps): ReactNode {
  const cell = useRef(document.getElementById(anchor));
  const corrections = useStudio(correctionsOf);
  const isGrouped = useStudio(({ result }) => Boolean(result?.schema?.mapping?.group_by.length));
  const isLoaded = useStudio(canCorrect);
  const edit = row && column && editAt(corrections, row.row, column);
  const reason = row && whyNotEditable(row, column);
  return (
    <Popover
      isOpen
      triggerRef={cell}
      onOpenChange={onClose}
      placement="bottom start"
      offset={2}
      className={overlay.popover}
    >
      <Menu aria-label="Actions" autoFocus="first" onClose={onClose} className={list.list}>
        {row && column && (
          <MenuItem
            icon={Pencil}
            label="Edit the cell"
            description={reason}
            isDisabled={reason !== undefined}
            onAction={onEdit}
          />
        )}
        {edit && (
          <MenuItem
            icon={Undo2}
            label={`Revert to ${shortText(edit.old.text)}`}
            onAction={() => revertCorrections([edit])}
          />
        )}
        {row && (
          <MenuItem
            icon={EyeOff}
            label={`Leave out row ${row.row}`}
            description={
              isGrouped
                ? 'Only this row of the file, the first of its group'
                : 'It is then not checked, counted or downloaded'
            }
            isDisabled={!isLoaded}
            onAction={() => leaveOutRow(row.row)}
          />
        )}
        {column && column.fileIndex === undefined && <ExploreItems row={row} column={column} />}
      </Menu>
    </Popover>
  );
}
