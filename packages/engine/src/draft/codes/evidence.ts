import { type FieldDocument, quoted } from '@schema-studio/schema';
import type { Merge } from './merges.ts';
import type { NameRole } from './name-role.ts';

/** What is known of a column whose values all convert to the type of `field`. */
export interface CodeEvidence {
  readonly name: string;
  readonly role: NameRole;
  readonly field: FieldDocument;
  /** Distinct, trimmed, and without null words: the sample, and one text of each notation in all rows. */
  readonly texts: readonly string[];
  /** The decimal mark that the file's numbers have, where any column shows it. */
  readonly fileMark: '.' | ',' | undefined;
}

/** Why a column may hold codes. */
export interface CodeWarning {
  /** A sentence without its full stop. */
  readonly reason: string;
  /** False where the column keeps its inferred type, and only gets a notice. */
  readonly keepsText: boolean;
  readonly isDamage?: boolean;
}

/** A warning, none, or a function that decides from the merges in all rows, which cost a query to find. */
export type Assessment = CodeWarning | undefined | ((merges: readonly [Merge, ...Merge[]]) => CodeWarning);

export const keepText = (reason: string): CodeWarning => ({ reason, keepsText: true });

export const byName = (example: string): CodeWarning =>
  keepText(`Its name suggests that values like ${quoted(example)} are codes`);

export const byMerge = ([[one, other]]: readonly [Merge, ...Merge[]]): CodeWarning =>
  keepText(`${quoted(one)} and ${quoted(other)} would become the same value`);
