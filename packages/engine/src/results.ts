// The engine's result types. All are plain data, so they can be posted from a worker to the page.
import type { PlanNotice } from '@schema-studio/compile';
import type { ReadNotice } from '@schema-studio/read';
import type { ColumnType, Edit, Origin, SchemaDocument, Severity, TypeName } from '@schema-studio/schema';
import type { DraftNoticeCode } from './draft/notice-code.ts';

export interface Statistics {
  /** Null where a sample is too small, or does not vary. */
  readonly t: number | null;
  readonly p: number | null;
  readonly df: number | null;
  readonly samples: readonly {
    readonly name: string;
    readonly count: number;
    readonly mean: number | null;
    readonly stddev: number | null;
  }[];
}

export interface Problem {
  /** Stable across validations, as long as its rule keeps its path in the document. */
  readonly id: string;
  /** `items[].sku` for a part of a nested column; null for the table. */
  readonly column: string | null;
  /** The problem's code: a check's kind, or `type`, `required` and the like. */
  readonly check: string;
  /** Tells apart the problems that share a `check`. */
  readonly code?: 'ambiguous_name';
  readonly name?: string;
  readonly level: 'schema' | 'data';
  readonly severity: Severity;
  readonly count: number;
  /** Follows the column's name: "must be between 1 and 50". */
  readonly message: string;
  /** What `count` counts. Only `rows` can be filtered to. */
  readonly unit: 'rows' | 'groups' | 'values' | 'columns' | 'table';
  /** The check, or the key, that it comes from. */
  readonly origin?: Origin;
  /** The columns of the outcome whose cells it marks. */
  readonly marks: readonly string[];
  /** For a column that is missing, or not declared: the name on the other side that is most like it. */
  readonly similarName?: string;
  /** Set where no row can be known to be valid: a required column is missing, or a rule on rows could not be run. */
  readonly rejectsAllRows?: boolean;
  /** Set where it is a problem of the mapping's source schema. */
  readonly inSource?: boolean;
  readonly statistics?: Statistics;
}

export interface Example {
  /** Counts the source's data rows from 1. A failing group has the first of its rows. */
  readonly row?: number;
  readonly line?: number;
  /** The original text. */
  readonly value: string | null;
  /** What the mapping made of it, where that differs. */
  readonly mapped?: string | null;
}

/** Edits to the document that the user can apply in one click. */
export interface QuickFix {
  readonly label: string;
  readonly edits: readonly Edit[];
}

type ValidationNoticeCode =
  | 'missing_columns_ignored'
  | 'unused_patch_rows'
  | 'malformed_join_rows'
  | 'rows_removed'
  | 'rows_affected'
  | 'corrections';

export interface Notice {
  /** Logic branches on this, never on `message`. */
  readonly code: DraftNoticeCode | ValidationNoticeCode | PlanNotice['code'] | ReadNotice['code'];
  readonly message: string;
  readonly column?: string;
  /** Where something was ambiguous: the other interpretations. */
  readonly choices?: readonly QuickFix[];
}

/** A column of the checked table, in the order of written rows. Declared columns that the file lacks are not here. */
export interface OutcomeColumn {
  readonly name: string;
  /** A column that is not declared has the type that its file stores, `string` in a text table, or `any`. */
  readonly type: ColumnType;
  /** Where it is declared; undefined for a column that passes through. */
  readonly origin?: Origin;
  /** The source's column that it is taken from by name, if it is. */
  readonly source?: string;
  readonly matchedBy?: 'name' | 'alias' | 'similar_name';
}

/** The column of the file whose cell an edit changes, or why there is none. `isMapped`: the shown text may differ. */
export type EditTarget =
  | { readonly fileIndex: number; readonly isMapped: boolean; readonly reason?: undefined }
  | { readonly reason: 'grouped' | 'constant' | 'step' | 'several_columns'; readonly fileIndex?: undefined };

export interface StepOutcome {
  readonly origin: Origin;
  readonly rowsIn: number;
  readonly rowsOut: number;
  /** How many input rows produced no output row. */
  readonly removed: number;
}

export interface Outcome {
  readonly valid: boolean;
  readonly rows: { readonly read: number; readonly total: number; readonly valid: number; readonly rejected: number };
  /** Those that reject all rows, then other errors, then warnings; each in the document's order. */
  readonly problems: readonly Problem[];
  /** Every t-test that was run, passed or not. */
  readonly hypotheses: readonly {
    readonly origin: Origin;
    readonly name?: string;
    readonly holds: boolean;
    readonly statistics: Statistics;
  }[];
  readonly notices: readonly Notice[];
  readonly columns: readonly OutcomeColumn[];
  /** One for each of `columns`. */
  readonly editTargets: readonly EditTarget[];
  /** Whether these are the file's own rows and columns, rather than new ones that a mapping makes. */
  readonly isInPlace: boolean;
  readonly steps: readonly StepOutcome[];
  /** The source's columns that the mapping, or the matching of names, reads. */
  readonly usedSources: readonly string[];
  /** Second files that the schema names, and that were not given. What needs them is a problem of its own. */
  readonly missingTables: readonly string[];
}

/** `column` is a column or a part of one, as problems name it. */
export type ValueFilter = { readonly column: string } & (
  | /** The cell's text as a page has it. Empty text also finds null and absent cells. */
  { readonly kind: 'text'; readonly text: string }
  /** A converted value, as a profile's `frequent` has it. */
  | { readonly kind: 'value'; readonly value: string }
  /** From the start of one of a profile's bins, up to but not including the start of another. */
  | { readonly kind: 'range'; readonly from?: string; readonly to?: string; readonly ofLength?: boolean }
);

export interface Sort {
  readonly column: string;
  readonly descending: boolean;
}

/** Which rows of the checked table. All parts must hold. */
export interface RowFilter {
  readonly rows: 'all' | 'valid' | 'rejected';
  /** A problem's `id`. */
  readonly problem?: string;
  /** Rows with any problem that marks this column. */
  readonly column?: string;
  /** Rows with any error or warning. */
  readonly withProblems?: boolean;
  /** Text that any cell contains, in any case. */
  readonly search?: string;
  /** Of those on one column, any may hold. */
  readonly values?: readonly ValueFilter[];
  /** The order of a page. Written rows keep the table's order. */
  readonly sort?: Sort;
}

export interface PageRow {
  /** Counts the source's data rows from 1. */
  readonly row: number;
  readonly line?: number;
  readonly rejected: boolean;
  /** The original text of the requested columns; null for an empty cell, undefined for an absent key. */
  readonly cells: readonly (string | null | undefined)[];
  /** The ids of the problems that this row has. Their `marks` say in which cells. */
  readonly problems: readonly string[];
  /** A malformed row, as the file has it. */
  readonly text?: string;
}

export interface Page {
  readonly columns: readonly string[];
  readonly rows: readonly PageRow[];
}

/** A mapped column in some rows, from its source to its converted value. */
export interface FieldPreview {
  readonly row: number;
  /** The value before the transforms, and after each. */
  readonly stages: readonly (string | null)[];
  /** The converted value. */
  readonly result: string | null;
  /** The ids of the problems of this cell. */
  readonly problems: readonly string[];
}

export interface ValueCount {
  readonly value: string | null;
  readonly count: number;
}

export interface Bin {
  /** Both formatted as check arguments. `to` is inclusive only in the last bin. */
  readonly from: string;
  readonly to: string;
  readonly count: number;
}

/** Of the converted values of a column, or of a part of one. */
export interface Profile {
  /** Rows; or items, inside a list. */
  readonly count: number;
  readonly empty: number;
  readonly unconverted: number;
  readonly distinct: number;
  /** Whether `distinct` and `median` are estimates. */
  readonly estimated: boolean;
  readonly min?: string;
  readonly max?: string;
  readonly median?: string;
  /** What the bins are of: the values, or the lengths of texts and lists. */
  readonly binsOf: 'values' | 'lengths';
  /** About 24 of equal width. */
  readonly bins: readonly Bin[];
  /** Up to 50, the most frequent first. */
  readonly frequent: readonly ValueCount[];
}

export interface Suggestion extends QuickFix {
  /** As problems name it; null for the table. */
  readonly column: string | null;
  /** "A whole number in 99.8% of rows; 12 are not." */
  readonly evidence: string;
}

export type DraftChecks = 'none' | 'safe' | 'tight';

export interface Draft {
  readonly document: SchemaDocument;
  /** Their `choices` are edits to this document. */
  readonly notices: readonly Notice[];
}

/** A source column or nested field, for the mapping's tree. */
export interface SourceNode {
  readonly name: string;
  /** In the syntax of a mapping field's `from`. */
  readonly path: string;
  /** Its inferred type. */
  readonly type: TypeName;
  readonly samples: readonly string[];
  readonly children: readonly SourceNode[];
}
