import type { RowFilter } from '@schema-studio/engine';
import { type Row, useTable } from '@tanstack/react-table';
import { useVirtualizer } from '@tanstack/react-virtual';
import { type RefObject, useLayoutEffect, useMemo, useState } from 'react';
import type { Result } from '../state/store.ts';
import { columnDefinition, features, fittingWidth } from './grid-columns.ts';
import type { PlacedColumn } from './grid-row.tsx';
import type { ShownColumn } from './shown-columns.ts';
import { type GridRow, usePage } from './use-page.ts';
import type { RowScroll } from './use-row-scroll.ts';

interface GridTable {
  readonly columns: readonly PlacedColumn[];
  readonly numberWidth: number;
  readonly width: number;
  readonly error: string | undefined;
  rowAt(index: number): Row<typeof features, GridRow> | undefined;
  showColumn(index: number): void;
  widenColumn(index: number, by: number): void;
}

const noRows: readonly GridRow[] = [];

/** The table model for the visible page, with its columns sized and virtualised. */
export function useGridTable(
  scroller: RefObject<HTMLElement | null>,
  result: Result,
  all: readonly ShownColumn[],
  filter: RowFilter,
  rows: RowScroll,
): GridTable {
  const numberWidth = 40 + 9 * Math.max(String(result.table.rowCount).length, 3);
  // A column is fitted once, to the first values seen, so that scrolling does not shift it.
  const [fitted, setFitted] = useState<ReadonlyMap<string, number>>(new Map());
  const definitions = useMemo(() => all.map(({ name }) => columnDefinition(name, fitted.get(name))), [all, fitted]);
  const [seen, setSeen] = useState({ start: 0, end: 0 });

  const page = usePage(result, all, filter, rows, seen);
  const data = page?.rows ?? noRows;
  const unfitted = [...(data[0]?.cells.keys() ?? [])].filter((name) => !fitted.has(name));
  if (unfitted.length > 0) {
    setFitted(new Map([...fitted, ...unfitted.map((name) => [name, fittingWidth(name, data)] as const)]));
  }

  const table = useTable({ features, columns: definitions, data, columnResizeMode: 'onChange' });
  const headers = table.getFlatHeaders();
  const sizing = table.state.columnSizing;
  // The virtualiser measures again when this function's identity changes, that is, whenever a width may have changed.
  const getItemKey = useMemo(
    () => (index: number) => `${headers[index]?.id} ${sizing[headers[index]?.id ?? '']}`,
    [headers, sizing],
  );
  const virtualizer = useVirtualizer({
    horizontal: true,
    count: headers.length,
    getScrollElement: () => scroller.current,
    getItemKey,
    estimateSize: (index) => headers[index]?.column.getSize() ?? 0,
    paddingStart: numberWidth,
    scrollPaddingStart: numberWidth,
    overscan: 2,
  });
  const items = virtualizer.getVirtualItems();
  const [start, end] = [items[0]?.index ?? 0, (items.at(-1)?.index ?? -1) + 1];
  useLayoutEffect(() => setSeen({ start, end }), [start, end]);

  const columns = useMemo(
    () =>
      items.flatMap(({ index, start: left, size: width }) => {
        const [column, header] = [all[index], headers[index]];
        return column && header ? { index, column, header, style: { left, width } } : [];
      }),
    [items, all, headers],
  );

  const model = table.getRowModel().rows;
  return {
    columns,
    numberWidth,
    width: virtualizer.getTotalSize(),
    error: page?.error,
    rowAt: (index) => model[index - (data[0]?.index ?? 0)],
    showColumn: (index) => virtualizer.scrollToIndex(index),
    widenColumn(index, by) {
      const column = headers[index]?.column;
      if (column) table.setColumnSizing((sizes) => ({ ...sizes, [column.id]: column.getSize() + by }));
    },
  };
}
