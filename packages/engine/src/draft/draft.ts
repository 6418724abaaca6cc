import { documentVersion } from '@schema-studio/schema';
import type { Database } from '../database/database.ts';
import type { RawTable } from '../load/raw-table.ts';
import type { Draft, DraftChecks } from '../results.ts';

export interface DraftOptions {
  readonly checks: DraftChecks;
  readonly name?: string;
  /** Drafts only these columns. */
  readonly only?: readonly string[];
}

export async function draftSchema(
  _database: Database,
  table: RawTable,
  { name }: DraftOptions,
  _signal?: AbortSignal,
): Promise<Draft> {
  const columns = table.columns.map((column) => ({ name: column.name, type: 'any' as const, nullable: true }));
  return { document: { version: documentVersion, name, columns }, notices: [] };
}
