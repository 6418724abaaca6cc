/**
 * The CSV in which batches are written, in UTF-8:
 *
 * - A row is its malformed flag (`1` or nothing), its cells, its kinds where the table has them, and a line feed.
 *   With the flag in front, no row is a blank line, and no cell can be taken for a byte order mark.
 * - The delimiter and the quote are control characters, so commas, quotes and JSON pass through as they are.
 * - Nothing between two delimiters is null, and a pair of quotes is the empty string.
 * - A cell that holds a delimiter, quote, CR or LF is quoted, and its own quotes are doubled.
 */
export const batchDialect = { delimiter: 0x1f, quote: 0x1e, rowEnd: 0x0a, malformed: 0x31 } as const;
