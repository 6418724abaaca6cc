import { messageOf, UserError } from '@schema-studio/schema';
import { BatchWriter } from '../batch/batch-writer.ts';
import { pause } from '../batch/pause.ts';
import { checkComplete } from '../completeness.ts';
import { distinctColumns } from '../header/column-names.ts';
import { repeatNotices } from '../header/table-notices.ts';
import { KindIndex, kindLetters } from '../shape-counter.ts';
import type { RawColumn, ReadNotice, TableReader } from '../table.ts';
import type { Formatter } from './formatters.ts';
import { JsonCells } from './json-cells.ts';

/** A file that stores its values by column, with a type for each. */
export interface StoredTable {
  readonly format: 'parquet' | 'arrow';
  readonly fields: readonly { readonly name: string; readonly formatter: Formatter }[];
  readonly rowCount: number;
  /** Runs of rows, each as one array of values for each field. */
  slices(): AsyncIterable<readonly ArrayLike<unknown>[]> | Iterable<readonly ArrayLike<unknown>[]>;
  notices?(): readonly ReadNotice[];
}

const formatNames = { parquet: 'Parquet', arrow: 'Arrow' } as const;

export function storedReader(table: StoredTable, signal?: AbortSignal): TableReader {
  const { format, fields } = table;
  if (fields.length === 0) throw new UserError('The file is empty: it has no columns.');
  const formatters = fields.map((field) => field.formatter);
  const names = distinctColumns(fields.map((field) => field.name));
  const json = formatters.map(({ type }) => (type.type === 'any' ? new JsonCells() : undefined));
  const hasKinds = json.some(Boolean);
  const columns = (): RawColumn[] =>
    names.map((column, index) => {
      const shape = json[index]?.shape();
      return shape ? { ...column, shape } : { ...column, stored: formatters[index]?.type };
    });
  return {
    hasKinds,
    reading: () => ({
      format,
      gzip: false,
      settings: { format },
      skipped: [],
      notices: [...repeatNotices(names), ...(table.notices?.() ?? [])],
    }),
    async *batches() {
      const writer = new BatchWriter();
      try {
        for await (const slice of table.slices()) {
          const length = slice[0]?.length ?? 0;
          if (slice.some((values) => values.length !== length)) throw new Error('its columns differ in length');
          for (let row = 0; row < length; ) {
            row = writeRows(writer, formatters, hasKinds ? json : undefined, slice, row);
            if (writer.isFull) yield writer.take(columns(), writer.rowCount / table.rowCount);
            await pause(signal);
          }
        }
        const count = { unit: 'row', read: writer.rowCount, total: table.rowCount } as const;
        checkComplete(count, `The ${formatNames[format]} file is damaged: it has fewer rows than it states.`);
      } catch (error) {
        signal?.throwIfAborted();
        throw damagedError(format, error);
      }
      yield writer.take(columns(), 1);
    },
  };
}

export function damagedError(format: StoredTable['format'], error: unknown): UserError {
  if (error instanceof UserError) return error;
  const name = formatNames[format];
  return new UserError(`The ${name} file is damaged, or uses an unsupported feature: ${messageOf(error)}.`, {
    cause: error,
  });
}

const cellsBetweenPauses = 100_000;

/** Returns the index of the first row that is not yet written. */
function writeRows(
  writer: BatchWriter,
  formatters: readonly Formatter[],
  json: readonly (JsonCells | undefined)[] | undefined,
  slice: readonly ArrayLike<unknown>[],
  from: number,
): number {
  const end = Math.min(slice[0]?.length ?? 0, from + Math.ceil(cellsBetweenPauses / slice.length));
  const letters = new Uint8Array(slice.length).fill(kindLetters[KindIndex.null] as number);
  let row = from;
  for (; row < end && !writer.isFull; row++) {
    for (let column = 0; column < slice.length; column++) {
      const value = slice[column]?.[row];
      const text = value === null || value === undefined ? null : (formatters[column] as Formatter).text(value);
      const cells = json?.[column];
      writer.cell(cells && text !== null ? cells.cell(text, writer.rowCount + 1) : text);
      if (cells) letters[column] = kindLetters[text === null ? KindIndex.null : cells.kindIndex] as number;
    }
    if (json) writer.kinds(letters, slice.length);
    writer.endRow();
  }
  return row;
}
