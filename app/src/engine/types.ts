import type { Correction, Outcome } from '@schema-studio/engine';
import type { RawColumn, ReadInfo } from '@schema-studio/read';
import type { Schema } from '@schema-studio/schema';

/** What the page knows of a table that the worker holds. */
export interface TableInfo {
  readonly id: number;
  readonly fileName: string;
  readonly columns: readonly RawColumn[];
  readonly rowCount: number;
  readonly reading: ReadInfo;
  /** Only the first rows of a file that is still loading. */
  readonly partial: boolean;
}

export interface ValidationRequest {
  readonly schema: Schema;
  readonly table: number;
  readonly corrections: readonly Correction[];
  readonly tables: Readonly<Record<string, number>>;
}

/** What the page knows of a validation that the worker holds. */
export interface ValidationInfo {
  readonly id: number;
  readonly outcome: Outcome;
}

export interface ChangesFile {
  readonly content: Blob;
  readonly notices: readonly string[];
}
