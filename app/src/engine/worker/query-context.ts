import type { RawTable, Validation } from '@schema-studio/engine';

/** The first argument of every query. */
export interface QueryContext {
  readonly validation: Validation;
  /** The data file that was validated. */
  readonly table: RawTable;
  readonly signal: AbortSignal;
  /** From 0 to 1. Set if the page wants progress reports. */
  readonly onProgress?: (progress: number) => void;
}
