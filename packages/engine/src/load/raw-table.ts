import type { LineMark, MalformedRow, RawColumn, ReadInfo } from '@schema-studio/read';
import type { Corrected } from './corrections.ts';

/**
 * A file in the database, every cell as text.
 *
 * The table has the VARCHAR columns `c0`, `c1`, … in the order of `columns`, then `malformed` (BOOLEAN, true for a
 * malformed row and else null) and, where `hasKinds`, `kinds`: one `Kind` letter for each column. That string is
 * short in rows that were read before a later column first appeared; those cells are absent. `rowid` is the row's
 * number less one.
 */
export interface RawTable {
  /** The table's name, safe to use in SQL. */
  readonly sqlName: string;
  readonly fileName: string;
  readonly columns: readonly RawColumn[];
  readonly hasKinds: boolean;
  readonly rowCount: number;
  readonly malformed: readonly MalformedRow[];
  readonly lines: readonly LineMark[];
  readonly reading: ReadInfo;
  /** Set by `withCorrections`. `sqlName` is still the table as loaded, so read it through `frameOf`. */
  readonly corrected?: Corrected;
}
