import { UserError } from '@schema-studio/schema';
import {
  type AsyncBuffer,
  type FileMetaData,
  type ParquetReadOptions,
  parquetMetadataAsync,
  parquetRead,
  parquetSchema,
} from 'hyparquet';
import { compressors } from 'hyparquet-compressors';
import { readRange } from '../bytes/byte-source.ts';
import { textOf } from '../bytes/bytes.ts';
import { checkComplete } from '../completeness.ts';
import { checkColumnCount } from '../limits.ts';
import { damagedError, storedReader } from '../stored/stored-reader.ts';
import type { TableReader } from '../table.ts';
import { classifyUtf8 } from '../text/utf8.ts';
import { checkFooter, checkRowGroups, surplusRows } from './check-footer.ts';
import { formatterOf, keyOf, type LeafFormatters } from './parquet-formatters.ts';
import { plainMetadata } from './plain-metadata.ts';

/** Read by themselves, so that they can be shown before a large row group is decoded. */
const firstRows = 2_048;
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

export async function openParquet(blob: Blob, signal?: AbortSignal): Promise<TableReader> {
  const file: AsyncBuffer = {
    byteLength: blob.size,
    slice: async (start, end = blob.size) => {
      signal?.throwIfAborted();
      return (await readRange(blob, start, end)).buffer;
    },
  };
  const stored = await readMetadata(blob, file, signal);
  const root = parquetSchema(stored);
  checkColumnCount(root.children.length);
  const metadata = plainMetadata(stored, root);
  await checkFooter(blob, stored);
  const flatColumns = root.children.flatMap(({ children, element }, index) =>
    children.length === 0 && element.repetition_type !== 'REPEATED' ? keyOf(index) : [],
  );
  checkRowGroups(metadata, new Set(flatColumns));
  const durations = await durationFormatters(stored);
  const fields = root.children.map((child) => ({
    name: child.element.name,
    formatter: formatterOf(child, durations),
  }));

  let hasBrokenText = false;
  const stringFromBytes = (bytes: Uint8Array | undefined): string | undefined => {
    const text = bytes && (shortAscii(bytes) ?? decoder.decode(bytes));
    if (bytes && text?.includes('\ufffd')) hasBrokenText ||= classifyUtf8(bytes) === 'invalid';
    return text;
  };
  const options = { file, metadata, compressors, parsers: { stringFromBytes }, utf8: false };
  const groupSizes = metadata.row_groups.map((group) => Number(group.num_rows));

  return storedReader(
    {
      format: 'parquet',
      fields,
      rowCount: groupSizes.reduce((sum, size) => sum + size, 0),
      async *slices() {
        let start = 0;
        for (const size of groupSizes) {
          const cut = start === 0 && size > 8 * firstRows ? firstRows : 0;
          if (cut > 0) yield await readColumns(options, fields.length, 0, cut, size);
          if (size > 0) yield await readColumns(options, fields.length, start + cut, start + size, start + size);
          start += size;
        }
      },
      notices: () =>
        hasBrokenText
          ? [
              {
                code: 'invalid_characters',
                message: 'Some text is not valid UTF-8. Its bad bytes are shown as \ufffd.',
              },
            ]
          : [],
    },
    signal,
  );
}

/** A call to the browser's decoder costs more than a short text does. */
function shortAscii(bytes: Uint8Array): string | undefined {
  if (bytes.length > 64) return undefined;
  for (let at = 0; at < bytes.length; at++) if ((bytes[at] as number) > 0x7f) return undefined;
  return Reflect.apply(String.fromCharCode, undefined, bytes);
}

async function readMetadata(blob: Blob, file: AsyncBuffer, signal?: AbortSignal): Promise<FileMetaData> {
  const ending = textOf(await readRange(blob, blob.size - 4, blob.size));
  const encrypted = new UserError('The Parquet file is encrypted. Decrypt it first.');
  if (ending === 'PARE') throw encrypted;
  if (ending !== 'PAR1' || blob.size < 12) throw new UserError('The Parquet file is cut short: its footer is missing.');
  const metadata = await parquetMetadataAsync(file, { geoparquet: false }).catch((error: unknown) => {
    signal?.throwIfAborted();
    throw damagedError('parquet', error);
  });
  if (metadata.row_groups.some((group) => group.columns.some((chunk) => chunk.crypto_metadata))) throw encrypted;
  return metadata;
}

async function readColumns(
  options: ParquetReadOptions,
  width: number,
  rowStart: number,
  rowEnd: number,
  groupEnd: number,
): Promise<ArrayLike<unknown>[]> {
  const chunks = new Map(Array.from({ length: width }, (_, index) => [keyOf(index), [] as ArrayLike<unknown>[]]));
  let decodedEnd = 0;
  await parquetRead({
    ...options,
    rowStart,
    rowEnd,
    // Chunks are whole pages, in order, and may reach beyond the requested rows.
    onChunk: ({ columnName, columnData, rowStart: first }) => {
      decodedEnd = Math.max(decodedEnd, first + columnData.length);
      const isWithin = first >= rowStart && first + columnData.length <= rowEnd;
      const wanted = isWithin
        ? columnData
        : columnData.slice(Math.max(0, rowStart - first), Math.max(0, rowEnd - first));
      chunks.get(columnName)?.push(wanted);
    },
  });
  checkComplete({ unit: 'row', read: groupEnd, total: decodedEnd }, surplusRows);
  return [...chunks.values()].map(joined);
}

function joined(chunks: readonly ArrayLike<unknown>[]): ArrayLike<unknown> {
  if (chunks.length === 1 && chunks[0]) return chunks[0];
  const values: unknown[] = new Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  let to = 0;
  for (const chunk of chunks) for (let at = 0; at < chunk.length; at++) values[to++] = chunk[at];
  return values;
}

/** Parquet has no duration. pandas and Polars store an integer, and its meaning in an Arrow schema beside it. */
async function durationFormatters(metadata: FileMetaData): Promise<LeafFormatters> {
  const schema = metadata.key_value_metadata?.find(({ key }) => key === 'ARROW:schema')?.value;
  if (!schema) return new Map();
  const { durationsOfSchema } = await import('../arrow/arrow-formatters.ts');
  try {
    const formatters = durationsOfSchema(Uint8Array.from(atob(schema), (character) => character.charCodeAt(0)));
    const leaves = metadata.schema.filter((element) => !element.num_children);
    if (leaves.length !== formatters.length) return new Map();
    return new Map(
      leaves.flatMap((leaf, index) => (leaf.type === 'INT64' && formatters[index] ? [[leaf, formatters[index]]] : [])),
    );
  } catch {
    // The Parquet schema is complete without it.
    return new Map();
  }
}
