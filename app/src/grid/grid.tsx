import type { RowFilter } from '@schema-studio/engine';
import {
  type KeyboardEvent,
  type ReactNode,
  type SyntheticEvent,
  useEffect,
  useEffectEvent,
  useId,
  useMemo,
  useRef,
  useState,
} from 'react';
import { correctionsOf, leaveOutRow } from '../state/corrections.ts';
import { select, useStudio } from '../state/index.ts';
import type { Result } from '../state/store.ts';
import { classNames, EmptyState, toastFailure } from '../ui/index.ts';
import panel from '../ui/panel.module.css';
import { CellCard } from './cell-card.tsx';
import { CellMenu } from './cell-menu.tsx';
import { keysTo } from './cell-part.ts';
import styles from './grid.module.css';
import { BodyRow, cellId, HeaderRow } from './grid-row.tsx';
import { type Cursor, moveCursor } from './move-cursor.ts';
import { type ShownColumn, useShownColumns } from './shown-columns.ts';
import { useCellEditing } from './use-cell-editing.ts';
import { useGridTable } from './use-grid-table.ts';
import type { GridRow } from './use-page.ts';
import { useRowScroll } from './use-row-scroll.ts';

interface GridProps {
  readonly result: Result;
  readonly filter: RowFilter;
  /** How many rows the filter lets through. */
  readonly count: number;
  readonly isStale: boolean;
}

function cursorAt({ target }: SyntheticEvent): Cursor | undefined {
  const [row, column] = (target as Element).closest('[aria-colindex]')?.id.split(':').slice(-2).map(Number) ?? [];
  return row === undefined || column === undefined ? undefined : { row, column };
}

/** The column that a name is, or is a part of. */
function columnOf(name: string | null, columns: readonly ShownColumn[]): number {
  const exact = columns.findIndex((column) => column.name === name);
  if (exact >= 0 || name === null) return exact;
  return columns.findLastIndex(
    (column) => name.startsWith(column.name) && /[.[{]/.test(name.charAt(column.name.length)),
  );
}

/** The rows of the whole file. Only visible ones are fetched and drawn. The keys work as in a spreadsheet. */
export function Grid({ result, filter, count, isStale }: GridProps): ReactNode {
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const rows = useRowScroll(scroller, count);
  const columns = useShownColumns(result);
  const sort = useStudio((state) => state.sort);
  const sorted = useMemo(() => ({ ...filter, sort }), [filter, sort]);
  const table = useGridTable(scroller, result, columns, sorted, rows);
  const selection = useStudio((state) => state.selection);
  const selected = columnOf(selection, columns);
  const part = useMemo(() => {
    const column = columns[selected];
    return {
      column: selected,
      keys: column && selection ? keysTo(column.type, selection.slice(column.name.length)) : [],
    };
  }, [columns, selected, selection]);
  const [moved, setCursor] = useState<Cursor>({ row: 0, column: 0 });
  const cursor = { row: Math.min(moved.row, count - 1), column: Math.min(moved.column, columns.length - 1) };
  const [explained, setExplained] = useState<Cursor>();
  const [menuAt, setMenuAt] = useState<Cursor>();
  const corrections = useStudio(correctionsOf);
  const { editing, open } = useCellEditing(({ row, column }, step) => {
    const next = Math.min(Math.max(column + step, 0), columns.length - 1);
    scroller.current?.focus({ preventScroll: true });
    setCursor({ row, column: next });
    if (step !== 0) table.showColumn(next);
  });

  const showFirstRow = useEffectEvent(() => rows.show(0));
  const rowsKey = JSON.stringify(sorted);
  useEffect(() => showFirstRow(), [rowsKey]);

  const showColumn = useEffectEvent(table.showColumn);
  const isFitted = table.rowAt(rows.start) !== undefined;
  const hasShown = useRef<number>(undefined);
  useEffect(() => {
    if (!isFitted || hasShown.current === selected) return;
    hasShown.current = selected;
    if (selected >= 0) showColumn(selected);
  }, [selected, isFitted]);

  const selectColumn = ({ column }: Cursor): void => select(columns[column]?.name ?? null);

  const recordAt = ({ row }: Cursor): GridRow | undefined => (row < 0 ? undefined : table.rowAt(row)?.original);
  const editAt = (at: Cursor): void => {
    const [record, column] = [recordAt(at), columns[at.column]];
    if (record && column) open(at, record, column);
  };
  const openMenu = (at: Cursor): void => {
    if (isDrawn(at) && (at.row < 0 ? at.column >= 0 && columns[at.column]?.fileIndex === undefined : recordAt(at)))
      setMenuAt(at);
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    const { key, altKey } = event;
    const far = event.ctrlKey || event.metaKey;
    const next = moveCursor(cursor, key, far, { rows: count, columns: columns.length, pageSize: rows.pageSize });
    if (altKey && (key === 'ArrowLeft' || key === 'ArrowRight')) {
      table.widenColumn(cursor.column, key === 'ArrowLeft' ? -24 : 24);
    } else if (next) {
      setCursor(next);
      setExplained(next);
      if (next.row >= 0) rows.show(next.row);
      if (next.column >= 0) table.showColumn(next.column);
    } else if ((key === 'Enter' || key === 'F2') && cursor.row >= 0 && cursor.column >= 0) {
      editAt(cursor);
    } else if (key === 'ContextMenu' || (key === 'F10' && event.shiftKey) || (key === 'Enter' && cursor.row >= 0)) {
      openMenu(cursor);
    } else if (key === 'Enter' || (key === ' ' && !far)) {
      selectColumn(cursor);
    } else if (key === 'Delete' && cursor.column < 0) {
      const record = recordAt(cursor);
      if (record) leaveOutRow(record.row);
    } else if (key === 'Escape') {
      setExplained(undefined);
    } else if (far && key === 'c' && !getSelection()?.toString()) {
      const record = table.rowAt(cursor.row)?.original;
      const value = record?.text ?? record?.cells.get(columns[cursor.column]?.name ?? '');
      navigator.clipboard.writeText(value ?? '').catch((error: unknown) => toastFailure('Nothing was copied', error));
    } else return;
    event.preventDefault();
  };

  const line = { gridId: id, columns: table.columns, numberWidth: table.numberWidth };
  const activeIn = (row: number): number | undefined => (cursor.row === row ? cursor.column : undefined);
  const isDrawn = ({ row, column }: Cursor): boolean =>
    (row < 0 || (row >= rows.start && row < rows.end)) &&
    (column < 0 || table.columns.some(({ index }) => index === column));
  const explainedRow = explained && !editing && !menuAt && isDrawn(explained) ? recordAt(explained) : undefined;
  // The field goes when its cell is scrolled away or another row takes its place, and must not take the text with it.
  const isEditorGone = editing !== undefined && (!isDrawn(editing.at) || recordAt(editing.at)?.row !== editing.row);
  const keepText = useEffectEvent(() => editing?.keep());
  useEffect(() => {
    if (isEditorGone) keepText();
  }, [isEditorGone]);
  useEffect(() => () => keepText(), []);
  return (
    <>
      {/* biome-ignore lint/a11y/useSemanticElements: a table cannot place its rows and cells at will. */}
      <div
        ref={scroller}
        role="grid"
        aria-label="Rows"
        aria-rowcount={count + 1}
        aria-colcount={columns.length + 1}
        aria-activedescendant={isDrawn(cursor) ? cellId(id, cursor.row, cursor.column) : undefined}
        aria-describedby={explainedRow && `${id}-card`}
        tabIndex={0}
        onKeyDown={onKeyDown}
        onFocus={({ currentTarget }) => currentTarget.matches(':focus-visible') && setExplained(cursor)}
        onBlur={() => setExplained(undefined)}
        onPointerMove={(event) => {
          const over = cursorAt(event);
          if (over?.row !== explained?.row || over?.column !== explained?.column) setExplained(over);
        }}
        onPointerLeave={() => setExplained(undefined)}
        onWheel={() => setExplained(undefined)}
        onPointerDown={(event) => setCursor(cursorAt(event) ?? cursor)}
        onClick={(event) => {
          const clicked = cursorAt(event);
          if (clicked && clicked.column >= 0) selectColumn(clicked);
          else if (clicked) openMenu(clicked);
        }}
        onDoubleClick={(event) => {
          const clicked = cursorAt(event);
          if (clicked && !editing) editAt(clicked);
        }}
        onContextMenu={(event) => {
          if (editing) return;
          event.preventDefault();
          openMenu(cursorAt(event) ?? cursor);
        }}
        className={classNames(panel.scroller, styles.grid, isStale && panel.stale)}
      >
        <HeaderRow {...line} width={table.width} active={activeIn(-1)} selected={selected} sort={sort} />
        <div className={styles.body} style={{ height: rows.height, width: table.width }}>
          {Array.from({ length: rows.end - rows.start }, (_, position) => rows.start + position).map((index) => (
            <BodyRow
              key={index}
              {...line}
              index={index}
              part={part}
              corrections={corrections}
              editing={editing?.at.row === index && !isEditorGone ? editing : undefined}
              top={rows.topOf(index)}
              row={table.rowAt(index)}
              active={activeIn(index)}
            />
          ))}
        </div>
        {table.error && !isStale && (
          <div className={styles.failure}>
            <EmptyState title="The rows could not be shown" tone="error">
              {table.error}
            </EmptyState>
          </div>
        )}
        {explained && explainedRow && (
          <CellCard
            id={`${id}-card`}
            anchor={cellId(id, explained.row, explained.column)}
            row={explainedRow}
            column={explainedRow.text === undefined ? columns[explained.column] : undefined}
          />
        )}
      </div>
      {menuAt && (
        <CellMenu
          anchor={cellId(id, menuAt.row, menuAt.column)}
          row={recordAt(menuAt)}
          column={recordAt(menuAt)?.text === undefined ? columns[menuAt.column] : undefined}
          onEdit={() => editAt(menuAt)}
          onClose={() => setMenuAt(undefined)}
        />
      )}
    </>
  );
}
