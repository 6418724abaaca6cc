export const dataFormats = ['csv', 'json', 'jsonl', 'parquet', 'arrow', 'xlsx'] as const;
export type DataFormat = (typeof dataFormats)[number];

/** The document's `read`: only what the user overrides. */
export interface ReadOptions {
  /** `csv` covers all delimited text, and `tsv` is that with tabs. */
  readonly format?: DataFormat | 'tsv';
  readonly encoding?: string;
  readonly delimiter?: string;
  /** Empty where no character quotes. */
  readonly quote?: string;
  /** Whether there is a header, or how many lines it has. */
  readonly header?: boolean | number;
  readonly skip_rows?: number;
  /** A sheet's name, or its position counted from 1. */
  readonly sheet?: string | number;
  readonly records?: string;
}
