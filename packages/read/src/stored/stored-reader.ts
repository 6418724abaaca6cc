import { messageOf, UserError } from '@schema-studio/schema';
import { BatchWriter } from '../batch/batch-writer.ts';
import { pause } from '../batch/pause.ts';
import { distinctColumns } from '../header/column-names.ts';
import { repeatNotices } from '../header/table-notices.ts';
import type { ReadNotice, TableReader } from '../table.ts';
import type { Speller } from './spellers.ts';

/** A file that stores its values by column, with a type for each. */
export interface StoredTable {
  readonly format: 'parquet' | 'arrow';
  readonly fields: readonly { readonly name: string; readonly speller: Speller }[];
  readonly rowCount: number;
  /** Runs of rows, each as one array of values for each field. */
  slices(): AsyncIterable<readonly ArrayLike<unknown>[]> | Iterable<readonly ArrayLike<unknown>[]>;
  notices?(): readonly ReadNotice[];
}

export function storedReader(table: StoredTable, signal?: AbortSignal): TableReader {
  const { format, fields } = table;
  if (fields.length === 0) throw new UserError('The file is empty: it has no columns.');
  const spellers = fields.map((field) => field.speller);
  const columns = distinctColumns(fields.map((field) => field.name)).map((column, index) => ({
    ...column,
    stored: spellers[index]?.type,
  }));
  return {
    hasKinds: false,
    reading: () => ({
      format,
      gzip: false,
      settings: { format },
      skipped: [],
      notices: [...repeatNotices(columns), ...(table.notices?.() ?? [])],
    }),
    async *batches() {
      const writer = new BatchWriter();
      try {
        for await (const slice of table.slices()) {
          const length = slice[0]?.length ?? 0;
          if (slice.some((values) => values.length !== length)) throw new Error('its columns differ in length');
          for (let row = 0; row < length; ) {
            row = writeRows(writer, spellers, slice, row);
            if (writer.isFull) yield writer.take(columns, writer.rowCount / table.rowCount);
            await pause(signal);
          }
        }
        if (writer.rowCount !== table.rowCount) throw new Error(`it has ${writer.rowCount} of ${table.rowCount} rows`);
      } catch (error) {
        signal?.throwIfAborted();
        throw damaged(format, error);
      }
      yield writer.take(columns, 1);
    },
  };
}

export function damaged(format: StoredTable['format'], error: unknown): UserError {
  if (error instanceof UserError) return error;
  const name = format === 'parquet' ? 'Parquet' : 'Arrow';
  return new UserError(`The ${name} file is damaged, or uses a feature that is not read: ${messageOf(error)}.`, {
    cause: error,
  });
}

const cellsBetweenPauses = 100_000;

/** Gives the first row that is still to be written. */
function writeRows(
  writer: BatchWriter,
  spellers: readonly Speller[],
  slice: readonly ArrayLike<unknown>[],
  from: number,
): number {
  const end = Math.min(slice[0]?.length ?? 0, from + Math.ceil(cellsBetweenPauses / slice.length));
  let row = from;
  for (; row < end && !writer.isFull; row++) {
    for (let column = 0; column < slice.length; column++) {
      const value = slice[column]?.[row];
      writer.cell(value === null || value === undefined ? null : (spellers[column] as Speller).text(value));
    }
    writer.endRow();
  }
  return row;
}
