import type { CellEdit, Correction, EditTarget } from '@schema-studio/engine';
import { quoted } from '@schema-studio/schema';
import { useRef, useState } from 'react';
import { canCorrect, correctionsOf, editCell } from '../state/corrections.ts';
import { useStudio } from '../state/index.ts';
import { toast, toastFailure } from '../ui/index.ts';
import type { Cursor } from './move-cursor.ts';
import type { ShownColumn } from './shown-columns.ts';
import type { GridRow } from './use-page.ts';

interface OpenCell {
  readonly at: Cursor;
  readonly label: string;
  readonly row: number;
  readonly fileIndex: number;
  readonly opened: string;
  readonly text: string;
}

export interface Editing extends OpenCell {
  type(text: string): void;
  /** With `step`, the focus goes back to the grid, and the cursor that many columns on. */
  keep(step?: number): void;
  cancel(): void;
}

const reasons: Readonly<Record<NonNullable<EditTarget['reason']>, string>> = {
  grouped: 'The mapping groups the rows, so this is no single cell of the file.',
  constant: 'This value comes from the schema, not from the file.',
  step: 'A step of the mapping makes this value, so it is no single cell of the file.',
  several_columns: 'The mapping computes this value from several columns of the file.',
};

/** Undefined where the cell can be edited. */
export function whyNotEditable(row: GridRow, column: ShownColumn | undefined): string | undefined {
  if (!canCorrect(useStudio.getState())) return 'The file is still being read.';
  if (row.text !== undefined) return 'A malformed row has no cells to edit. Click its number to leave it out.';
  return column?.target.reason && reasons[column.target.reason];
}

export const editAt = (
  corrections: readonly Correction[],
  row: number,
  { target }: ShownColumn,
): CellEdit | undefined =>
  corrections.find(
    (one): one is CellEdit => one.row === row && one.column !== undefined && one.column === target.fileIndex,
  );

/** The cell that is being edited, and the way to open one. `onReturn` gives the focus back to the grid. */
export function useCellEditing(onReturn: (at: Cursor, step: number) => void): {
  readonly editing: Editing | undefined;
  open(at: Cursor, row: GridRow, column: ShownColumn): void;
} {
  const [cell, setCell] = useState<OpenCell>();
  // Closing moves the focus, and the blur that follows must not keep the text.
  const isOpen = useRef(false);
  const show = (next: OpenCell | undefined): void => {
    isOpen.current = next !== undefined;
    setCell(next);
  };

  const open = (at: Cursor, record: GridRow, column: ShownColumn): void => {
    const reason = whyNotEditable(record, column);
    if (reason) toast({ title: 'This cell cannot be edited', message: reason });
    const { target, name } = column;
    if (reason || target.reason || !record.cells.has(name)) return;
    const [{ row }, { fileIndex, isMapped }, state] = [record, target, useStudio.getState()];
    const shown = isMapped ? record.sourceCells.get(fileIndex) : record.cells.get(name);
    const text = (editAt(correctionsOf(state), row, column)?.new ?? { text: shown }).text ?? '';
    const label = `Row ${row}, ${quoted(state.data?.table.columns[fileIndex]?.name ?? name)}`;
    show({ at, label, row, fileIndex, opened: text, text });
  };

  const editing = cell && {
    ...cell,
    type: (text: string) => setCell({ ...cell, text }),
    keep(step?: number) {
      if (!isOpen.current) return;
      show(undefined);
      if (step !== undefined) onReturn(cell.at, step);
      if (cell.text === cell.opened) return;
      editCell(cell.row, cell.fileIndex, cell.text).catch((error: unknown) => {
        toastFailure('The cell was not changed', error);
        if (step !== undefined && !isOpen.current) show(cell);
      });
    },
    cancel() {
      show(undefined);
      onReturn(cell.at, 0);
    },
  };
  return { editing, open };
}
