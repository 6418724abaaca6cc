// Chooses the open schema that a dropped file is checked against.
import type { ReadOptions } from '@schema-studio/schema';
import { unloadTable, validateTable } from '../engine/client.ts';
import type { TableInfo } from '../engine/types.ts';
import { bestSchemas, type LoadedSchema, loadAll } from './schema-fit.ts';
import { useStudio } from './store.ts';

export interface Reading {
  readonly table: TableInfo;
  readonly read: ReadOptions;
}

export interface SchemaChoice extends Reading {
  /** The file of the schema that fits; undefined where none does. */
  readonly schema?: string;
}

/** Each costs another reading of the whole file. */
const maxOtherReadings = 3;

export const headerOf = ({ columns }: TableInfo): string[] => columns.map(({ name }) => name);

export const serialiseRead = (read: ReadOptions): string => JSON.stringify(Object.entries(read).sort());

export const secondTableIds = (): Record<string, number> =>
  Object.fromEntries(Object.entries(useStudio.getState().tables).map(([name, { table }]) => [name, table.id]));

/** Where the header fits several, the first under which most rows are valid. */
async function chooseByRows(
  candidates: readonly LoadedSchema[],
  table: TableInfo,
  signal: AbortSignal,
): Promise<string | undefined> {
  for (const { open, schema } of candidates.length > 1 ? candidates : []) {
    const { outcome } = await validateTable(
      { schema, table: table.id, tables: secondTableIds(), corrections: [] },
      signal,
    );
    if (outcome.rows.valid > outcome.rows.rejected) return open.file;
  }
  return candidates[0]?.open.file;
}

/**
 * `first` reads the file as the current schema says. Where that fails, or gives a header that fits no schema, the file
 * is read as the others say, since a supplier's may have another delimiter, sheet or header row.
 */
export async function chooseSchema(
  first: Promise<Reading>,
  readAs: (read: ReadOptions) => Promise<TableInfo>,
  signal: AbortSignal,
): Promise<SchemaChoice> {
  const reading = await first.catch(() => undefined);
  const { schemas, file, validSchema } = useStudio.getState();
  const all = schemas.length > 1 ? loadAll(schemas) : [];
  const current = all.find(({ open }) => open.file === file);
  if (!current) return first;

  const loaded = reading ? [reading.table] : [];
  let choice: SchemaChoice | undefined;
  try {
    const best = reading && bestSchemas(current, all, headerOf(reading.table));
    const schema = reading && best && (await chooseByRows(best, reading.table, signal));
    if (reading && schema !== undefined) choice = { ...reading, schema };
    const others = new Map(all.map(({ schema: { read } }) => [serialiseRead(read), read]));
    others.delete(serialiseRead(reading?.read ?? validSchema?.schema.read ?? {}));
    for (const [key, read] of [...others].slice(0, maxOtherReadings)) {
      if (choice) break;
      signal.throwIfAborted();
      // Settings that are meant for another file may well fail on this one.
      const table = await readAs(read).catch(() => undefined);
      if (!table) continue;
      loaded.push(table);
      const fitting = bestSchemas(current, all, headerOf(table)).filter(
        (one) => serialiseRead(one.schema.read) === key,
      );
      if (fitting.length > 0) choice = { table, read, schema: await chooseByRows(fitting, table, signal) };
    }
    signal.throwIfAborted();
    choice ??= await first;
    return choice;
  } finally {
    for (const table of loaded) if (table !== choice?.table) unloadTable(table);
  }
}
