import type { Schema, SchemaDocument } from '@schema-studio/schema';

/**
 * - `dropped`: the result does not have it.
 * - `weakened`: the result has it, but enforces or holds less.
 * - `changed`: the result has it under another name, in another representation or with other behaviour.
 */
export type LossCode = 'dropped' | 'weakened' | 'changed';

/** Something that an export or an import could not convert exactly. */
export interface Loss {
  readonly code: LossCode;
  /** As problems name it (`items[].sku`); null for the table. */
  readonly column: string | null;
  /** The check's kind, or the document's key. */
  readonly check: string;
  /** For people only: logic uses `code`. It does not repeat the column's name. */
  readonly message: string;
}

export interface ExportInput {
  readonly schema: Schema;
  /** The schema as one document, with its bases merged in. */
  readonly merged: SchemaDocument;
  /** The YAML that the user wrote, comments and all, if there is any. */
  readonly text?: string;
}

export interface Exported {
  readonly text: string;
  readonly losses: readonly Loss[];
}

export interface ImportedTable {
  /** What to call it where a file has several. */
  readonly name: string;
  readonly document: SchemaDocument;
  readonly losses: readonly Loss[];
}

/** A choice that an export offers. The first is the default. */
export interface ExportOption {
  readonly name: string;
  readonly label: string;
  readonly choices: readonly { readonly value: string; readonly label: string }[];
}

export interface Importer {
  /** Where it reads more than the format's own title says. */
  readonly title?: string;
  /** Whether the text looks like this format. It is called on data files too, so it is quick and strict. */
  recognises(text: string): boolean;
  /** Every table in the text, at least one. Throws a `UserError` that gives the position of what cannot be read. */
  read(text: string): readonly ImportedTable[];
}

export interface Format {
  /** As `--to` and `--from` take it. */
  readonly id: string;
  readonly title: string;
  readonly group: 'Schema Studio' | 'TypeScript' | 'Spark' | 'Python' | 'Standards' | 'SQL';
  readonly language: 'yaml' | 'json' | 'typescript' | 'python' | 'sql';
  /** The suffix of a downloaded file, after the schema's name: `.schema.yaml`, `_model.py`. */
  readonly ending: string;
  /** A line or a few on what it is and how to use it. Code is in backticks. */
  readonly usage: string;
  readonly options?: readonly ExportOption[];
  export(input: ExportInput, options: Readonly<Record<string, string>>): Exported;
  readonly importer?: Importer;
}

export const describeLoss = ({ column, message }: Loss): string => `${column ?? 'The table'}: ${message}`;
