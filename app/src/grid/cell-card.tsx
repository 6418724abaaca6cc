import { formatCount } from '@schema-studio/schema';
import { Pencil, TriangleAlert, WandSparkles, X } from 'lucide-react';
import { type ReactNode, useLayoutEffect, useRef } from 'react';
import { createPortal } from 'react-dom';
import { subjectOf } from '../problems/problem-text.ts';
import { correctionsOf } from '../state/corrections.ts';
import { useStudio } from '../state/index.ts';
import { indentJson, oneLine, wholeText } from './cell-text.ts';
import styles from './grid.module.css';
import { isNested, problemsAt } from './grid-columns.ts';
import { textBeforeRule } from './rule-change.ts';
import type { ShownColumn } from './shown-columns.ts';
import { editAt, whyNotEditable } from './use-cell-editing.ts';
import type { GridRow } from './use-page.ts';

interface CellCardProps {
  readonly id: string;
  /** The id of the cell's element. */
  readonly anchor: string;
  readonly row: GridRow;
  /** Undefined for the row as a whole. */
  readonly column: ShownColumn | undefined;
}

const maxReasons = 8;
const margin = 8;

function hintFor(row: GridRow, column: ShownColumn | undefined, isEdited: boolean): string {
  if (!column) return 'Click the row’s number to leave it out.';
  return whyNotEditable(row, column) ?? `Double-click to edit. Right-click ${isEdited ? 'to revert' : 'for more'}.`;
}

/** Shows why a cell fails, what an edited or repaired one was, and the full value if the cell truncates it. */
export function CellCard({ id, anchor, row, column }: CellCardProps): ReactNode {
  const card = useRef<HTMLDivElement>(null);
  const problems = problemsAt(row, column);
  const edit = useStudio((state) => column && editAt(correctionsOf(state), row.row, column));
  const before = column && textBeforeRule(row, column);
  const isChanged = before !== undefined;
  const value = column ? row.cells.get(column.name) : row.text;
  const nested = column && value && isNested(column, value);

  useLayoutEffect(() => {
    const [element, cell] = [card.current, document.getElementById(anchor)];
    const whole = element?.querySelector('pre');
    if (!element) return;
    const isCut = Boolean(value) && (nested || !column || (cell !== null && cell.scrollWidth > cell.clientWidth));
    if (whole) whole.hidden = !isCut;
    element.style.display = cell && (isCut || problems.length > 0 || edit || isChanged) ? '' : 'none';
    if (!cell) return;
    const { left, top, bottom } = cell.getBoundingClientRect();
    const fitsBelow = bottom + element.offsetHeight + margin < window.innerHeight;
    element.style.top = `${fitsBelow ? bottom + 4 : Math.max(top - element.offsetHeight - 4, margin)}px`;
    element.style.left = `${Math.max(Math.min(left, window.innerWidth - element.offsetWidth - margin), margin)}px`;
  });

  return createPortal(
    <div ref={card} id={id} role="tooltip" className={styles.card}>
      {problems.slice(0, maxReasons).map((problem) => (
        <p key={problem.id} data-severity={problem.severity} className={styles.reason}>
          {problem.severity === 'error' ? (
            <X size={13} strokeWidth={3} aria-hidden className={styles.mark} />
          ) : (
            <TriangleAlert size={13} aria-hidden className={styles.mark} />
          )}
          <span>
            <strong>{subjectOf(problem)}</strong> {problem.message}
          </span>
        </p>
      ))}
      {problems.length > maxReasons && <p>and {formatCount(problems.length - maxReasons)} more</p>}
      {edit && (
        <p className={styles.original}>
          <Pencil size={13} aria-hidden className={styles.mark} />
          <span>Edited. The file has {edit.old.text ? <q>{oneLine(edit.old.text)}</q> : 'an empty cell'}.</span>
        </p>
      )}
      {isChanged && (
        <p className={styles.original}>
          <WandSparkles size={13} aria-hidden className={styles.mark} />
          <span>
            A rule changed this. {edit ? 'Your edit' : 'The file'} has{' '}
            {before ? <q>{oneLine(before)}</q> : 'an empty cell'}.
          </span>
        </p>
      )}
      {!column && row.line !== undefined && <p className={styles.blank}>Line {row.line} of the file</p>}
      {value && <pre>{nested ? indentJson(value) : wholeText(value)}</pre>}
      {(edit || problems.length > 0) && <p className={styles.hint}>{hintFor(row, column, edit !== undefined)}</p>}
    </div>,
    document.body,
  );
}
