// biome-ignore-all lint/a11y: the grid holds the focus and takes the keys, since its cells come and go.
import type { Correction, Sort } from '@schema-studio/engine';
import type { Header, Row } from '@tanstack/react-table';
import { TriangleAlert, X } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { classNames, LongName } from '../ui/index.ts';
import { CellEditor } from './cell-editor.tsx';
import { oneLine } from './cell-text.ts';
import { CellValue } from './cell-value.tsx';
import styles from './grid.module.css';
import { type features, isNumeric, problemsAt, severityOf } from './grid-columns.ts';
import { HeaderActions } from './header-actions.tsx';
import { headerHeight, rowHeight } from './row-geometry.ts';
import { textBeforeRule } from './rule-change.ts';
import type { ShownColumn } from './shown-columns.ts';
import { type Editing, editAt } from './use-cell-editing.ts';
import type { GridRow } from './use-page.ts';

/** A visible column. */
export interface PlacedColumn {
  readonly index: number;
  readonly column: ShownColumn;
  readonly header: Header<typeof features, GridRow>;
  readonly style: { readonly left: number; readonly width: number };
}

interface LineProps {
  readonly gridId: string;
  readonly columns: readonly PlacedColumn[];
  readonly numberWidth: number;
  /** The cursor's column, if the cursor is in this row. */
  readonly active: number | undefined;
}

export const cellId = (gridId: string, row: number, column: number): string => `${gridId}:${row}:${column}`;

function cellProps(
  { gridId, active }: LineProps,
  row: number,
  column: number,
): Record<string, string | number | boolean> {
  return { id: cellId(gridId, row, column), 'aria-colindex': column + 2, 'data-active': active === column };
}

function titleOf({ name, source, fileIndex }: ShownColumn): string {
  if (fileIndex !== undefined) return `${name}, as in the file`;
  return source && source !== name ? `${name}, from ${source}` : name;
}

export function HeaderRow(
  props: LineProps & { readonly width: number; readonly selected: number; readonly sort: Sort | undefined },
): ReactNode {
  const sortOf = ({ name }: ShownColumn): Sort | undefined => (props.sort?.column === name ? props.sort : undefined);
  return (
    <div role="row" aria-rowindex={1} className={styles.head} style={{ height: headerHeight, width: props.width }}>
      <div
        role="columnheader"
        {...cellProps(props, -1, -1)}
        className={classNames(styles.cell, styles.number)}
        style={{ width: props.numberWidth }}
      >
        row
      </div>
      {props.columns.map(({ index, column, header, style }) => (
        <div
          key={header.id}
          role="columnheader"
          {...cellProps(props, -1, index)}
          aria-selected={index === props.selected}
          data-numeric={isNumeric(column)}
          aria-sort={sortOf(column) && (props.sort?.descending ? 'descending' : 'ascending')}
          data-field={column.isField}
          data-as-read={column.fileIndex !== undefined}
          title={titleOf(column)}
          className={styles.cell}
          style={style}
        >
          <LongName name={oneLine(column.name)} />
          <HeaderActions column={column} sort={sortOf(column)} />
          <span
            onMouseDown={header.getResizeHandler()}
            onTouchStart={header.getResizeHandler()}
            onDoubleClick={() => header.column.resetSize()}
            className={styles.resizer}
          />
        </div>
      ))}
    </div>
  );
}

interface BodyRowProps extends LineProps {
  readonly index: number;
  readonly top: number;
  /** The selected column, and the keys to the part of it that is selected. */
  readonly part: { readonly column: number; readonly keys: readonly string[] };
  readonly corrections: readonly Correction[];
  /** Set if one of this row's cells is being edited. */
  readonly editing: Editing | undefined;
  /** Undefined until its page has loaded. */
  readonly row: Row<typeof features, GridRow> | undefined;
}

export const BodyRow = memo(function BodyRow(props: BodyRowProps): ReactNode {
  const { index, row, top, columns, numberWidth, part, editing } = props;
  const record = row?.original;
  const corrections = props.corrections.filter((one) => one.row === record?.row);
  const Mark = record?.rejected ? X : TriangleAlert;
  return (
    <div
      role="row"
      aria-rowindex={index + 2}
      aria-busy={!row}
      className={styles.row}
      style={{ top, height: rowHeight }}
    >
      <div
        role="rowheader"
        {...cellProps(props, index, -1)}
        data-rejected={record?.rejected}
        className={classNames(styles.cell, styles.number)}
        style={{ width: numberWidth }}
      >
        {record && record.problems.length > 0 && (
          <Mark size={12} strokeWidth={2.5} role="img" aria-label={record.rejected ? 'rejected' : 'warning'} />
        )}
        {record?.row}
      </div>
      {record?.text !== undefined ? (
        <div
          role="gridcell"
          {...cellProps(props, index, Math.max(props.active ?? 0, 0))}
          aria-invalid
          data-severity="error"
          className={classNames(styles.cell, styles.malformed)}
        >
          {oneLine(record.text)}
        </div>
      ) : (
        columns.map(({ index: position, column, header, style }) => {
          const severity = record && severityOf(problemsAt(record, column));
          const isEditing = editing?.at.column === position;
          return (
            <div
              key={header.id}
              role="gridcell"
              {...cellProps(props, index, position)}
              aria-invalid={severity === 'error' || undefined}
              aria-readonly={column.target.reason !== undefined || undefined}
              data-edited={record && !column.isField && editAt(corrections, record.row, column) ? true : undefined}
              data-changed={(record && textBeforeRule(record, column) !== undefined) || undefined}
              data-editing={isEditing || undefined}
              data-severity={severity}
              data-numeric={isNumeric(column)}
              data-type={column.type.type}
              className={styles.cell}
              style={style}
            >
              {isEditing ? (
                <CellEditor editing={editing} />
              ) : row?.original.cells.has(column.name) ? (
                <CellValue
                  column={column}
                  value={row.getValue(header.column.id)}
                  keys={position === part.column ? part.keys : undefined}
                />
              ) : (
                <span className={styles.waiting} />
              )}
            </div>
          );
        })
      )}
    </div>
  );
});
