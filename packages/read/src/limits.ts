import { UserError } from '@schema-studio/schema';

const megabyte = 2 ** 20;
const gigabyte = 2 ** 30;

export const limits = {
  browserFileBytes: 4 * gigabyte,
  /** The text of all cells. DuckDB-WASM has 3.1 GB, and compresses all but the end of a large table. */
  browserTableBytes: 2 * gigabyte,
  columns: 5_000,
  /** The engine keeps the positions of rows as 32-bit integers. */
  rows: 2_000_000_000,
  /** For one cell, and so for all the cells of one row or record. */
  rowBytes: 32 * megabyte,
  jsonDepth: 64,
  gunzippedBytes: 16 * gigabyte,
  /** Tables shrink to a tenth or so; a file made to exhaust memory shrinks to a thousandth. */
  gzipRatio: 500,
  gzipRatioFromBytes: 256 * megabyte,
  /** The XML of a workbook's sheets and strings, which must fit in one JavaScript string. */
  xlsxBytes: 400 * megabyte,
  /** For what is held in memory whole: an Arrow file, a workbook, a gzipped file that is not text. */
  wholeFileBytes: 2 * gigabyte,
} as const;

export const sizeText = (bytes: number): string =>
  bytes >= gigabyte ? `${+(bytes / gigabyte).toFixed(1)} GB` : `${+(bytes / megabyte).toFixed(1)} MB`;

export function checkColumnCount(count: number): void {
  if (count <= limits.columns) return;
  throw new UserError(`The table has more than ${limits.columns.toLocaleString('en')} columns, which is the limit.`);
}

export function checkRowCount(count: number): void {
  if (count <= limits.rows) return;
  throw new UserError(`The table has more than ${limits.rows.toLocaleString('en')} rows, which is the limit.`);
}

/** `location` starts the sentence, as in `Line 12`. */
export function rowTooLong(location: string): UserError {
  return new UserError(`${location} is longer than ${sizeText(limits.rowBytes)}, the limit for one cell or row.`);
}

export function nestedTooDeeply(location: string): UserError {
  return new UserError(`${location} is nested more than ${limits.jsonDepth} levels deep, which is the limit.`);
}
