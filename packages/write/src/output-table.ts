import type { ColumnType, NamedType } from '@schema-studio/schema';

/**
 * One cell for each column: null, or the canonical text of the column's type. That is exact digits for numbers,
 * ISO 8601 for dates, times and durations, base64 for bytes, and JSON for lists, structs, maps and `any`.
 * Undefined is a key that the record lacks, and that must not become null.
 */
export type OutputRow = readonly (string | null | undefined)[] & {
  /** By column. Only xlsx shows them. */
  readonly styles?: readonly (CellStyle | undefined)[];
  /** By column, for a cell that is not of its column's type. Only for xlsx, where each cell has its own. */
  readonly types?: readonly (ColumnType | undefined)[];
};

export type CellStyle = 'error' | 'warning' | 'wrapped';

export interface OutputTable {
  columns: readonly NamedType[];
  batches: AsyncIterable<readonly OutputRow[]>;
}

export const csvDelimiters = [',', ';', '\t', '|'] as const;

export interface WriteOptions {
  /** In CSV; a comma by default. */
  delimiter?: (typeof csvDelimiters)[number];
  /** In CSV, leaves text as it is even where a spreadsheet would take it for a formula. */
  exactText?: boolean;
}
