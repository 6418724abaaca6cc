import type { OutcomeColumn } from '@schema-studio/engine';
import type { ReactNode } from 'react';
import { narrowJson } from './cell-part.ts';
import { compactJson, oneLine } from './cell-text.ts';
import styles from './grid.module.css';
import { isNested } from './grid-columns.ts';

interface CellValueProps {
  readonly column: OutcomeColumn;
  readonly value: string | null | undefined;
  /** Of a nested value, only the part that these lead to is shown. */
  readonly keys?: readonly string[] | undefined;
}

/** The original text of a cell. Null, an absent key and empty text each have a look of their own. */
export function CellValue({ column, value, keys = [] }: CellValueProps): ReactNode {
  if (value) return isNested(column, value) ? compactJson(narrowJson(value, keys)) : oneLine(value);
  return <span className={styles.blank}>{value === undefined ? 'absent' : value === null ? 'null' : '""'}</span>;
}
