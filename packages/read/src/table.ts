import type { ColumnType, DataFormat, ReadOptions, Shape } from '@schema-studio/schema';

export interface RawColumn {
  /** Distinct within the table: a blank header cell is named by its position, and a repeat gets a suffix. */
  readonly name: string;
  /** The header's name, where this column repeats an earlier one. */
  readonly repeats?: string;
  /** The text of a second header line. */
  readonly title?: string;
  /** The type that the file declares for the whole column (Parquet, Arrow). */
  readonly stored?: ColumnType;
  /** The kinds seen in the cells so far, in files whose cells each have a kind (JSON, xlsx). */
  readonly shape?: Shape;
}

/** A row with too many or too few cells, or a line that is not a JSON record. It keeps its position in the table. */
export interface MalformedRow {
  /** Counts data rows from 1. */
  readonly row: number;
  readonly line: number;
  /** The row as the file has it. */
  readonly text: string;
  /** Completes "The row …": `has 3 cells, and the header has 2`. */
  readonly reason: string;
}

/** From `row` on, each row is one line below the previous one, starting at `line`. */
export interface LineMark {
  readonly row: number;
  readonly line: number;
}

/**
 * Some rows of a table, as CSV of one fixed dialect, which both builds of DuckDB load quickly and alike.
 * Every format becomes text in this way, so the same values give the same verdict whatever file they came in.
 */
export interface Batch {
  /** The columns known so far. Later batches may add to the end of this list. */
  readonly columns: readonly RawColumn[];
  readonly rowCount: number;
  readonly csv: Uint8Array;
  readonly malformed: readonly MalformedRow[];
  readonly lines: readonly LineMark[];
  /** The share of the file that has been read, from 0 to 1. */
  readonly progress: number;
}

/** What was detected or given, for people to see and override. */
export interface ReadInfo {
  readonly format: DataFormat;
  readonly gzip: boolean;
  /** The settings in force, each written as in the document's `read`. Those that do not apply are left out. */
  readonly settings: ReadOptions;
  /** The lines above the header, as text. */
  readonly skipped: readonly string[];
  /** The workbook's sheets, or the paths of a JSON file's arrays of records. */
  readonly sheets?: readonly string[];
  readonly recordPaths?: readonly string[];
  readonly notices: readonly ReadNotice[];
}

export type ReadNoticeCode =
  | 'ambiguous_delimiter'
  | 'array_records'
  | 'blank_rows'
  | 'comment_lines'
  | 'guessed_encoding'
  | 'invalid_characters'
  | 'lone_surrogates'
  | 'merged_cells'
  | 'merged_rows'
  | 'mixed_encoding'
  | 'multiline_header'
  | 'no_end_marker'
  | 'no_header'
  | 'no_records'
  | 'possible_header_line'
  | 'records_path'
  | 'repeated_names'
  | 'scalar_records'
  | 'several_sheets'
  | 'several_streams'
  | 'single_object'
  | 'skipped_lines'
  | 'spaced_delimiter'
  | 'stray_quotes'
  | 'totals_row'
  | 'trailing_bytes'
  | 'trailing_delimiter'
  | 'uncomputed_formulas'
  | 'unnamed_columns'
  | 'unusual_quote';

export interface ReadNotice {
  /** What code branches on. The message is only for people. */
  readonly code: ReadNoticeCode;
  readonly message: string;
  /** Where the file is ambiguous: the other ways to read it. */
  readonly choices?: readonly { readonly label: string; readonly read: ReadOptions }[];
}

export interface TableReader {
  /** Whether each row of a batch also includes the kinds of its cells. */
  readonly hasKinds: boolean;
  /** Complete once the batches have run out: some notices need the whole file. */
  reading(): ReadInfo;
  /** At least one batch, and the first is small, so that rows can be shown at once. */
  batches(): AsyncIterable<Batch>;
}
