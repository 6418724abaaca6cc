import type { OutcomeColumn } from '@schema-studio/engine';
import type { ReactNode } from 'react';
import { compactJson, oneLine } from './cell-text.ts';
import styles from './grid.module.css';
import { isNested } from './grid-columns.ts';

interface CellValueProps {
  readonly column: OutcomeColumn;
  readonly value: string | null | undefined;
}

/** The original text of a cell. Null, an absent key and empty text each have a look of their own. */
export function CellValue({ column, value }: CellValueProps): ReactNode {
  if (value) return isNested(column, value) ? compactJson(value) : oneLine(value);
  return <span className={styles.blank}>{value === undefined ? 'absent' : value === null ? 'null' : '""'}</span>;
}
