import type { ColumnChunk, FileMetaData } from 'hyparquet';
import { readRange } from '../bytes/byte-source.ts';
import { checkComplete } from '../completeness.ts';

const magicBytes = 4;
/** The footer's length, and the magic number. */
const trailerBytes = 8;
/** How much a writer may have put before the footer without listing it there. */
const maxUnlistedBytes = 2 ** 24;
/** The magic number that opens a file: after the one that closes another, or before the header of a page. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: a page header is binary
const fileStart = /(?<=PAR1)PAR1|PAR1\x15[\x00\x04\x06]\x15/g;

/** Only what the footer lists is read, so it must describe the whole file. */
export async function checkFooter(file: Blob, metadata: FileMetaData): Promise<void> {
  const read = metadata.row_groups.reduce((sum, group) => sum + Number(group.num_rows), 0);
  // Some writers leave the total at 0, which loses nothing.
  checkComplete(
    { unit: 'row', read, total: Number(metadata.num_rows) },
    'The Parquet file is damaged: its row groups have fewer rows than its footer states.',
  );
  checkComplete(
    { unit: 'byte', read: file.size - (await startOfLastFile(file, metadata)), total: file.size },
    'The file is several Parquet files joined end to end. Check each one separately.',
  );
}

/**
 * In files that were joined, the last footer's offsets point into the first file, and may find rows there. They then
 * fall short of the footer by the size of the files before. Writers leave such gaps too, so a gap alone proves nothing.
 */
async function startOfLastFile(file: Blob, metadata: FileMetaData): Promise<number> {
  const listedEnd = metadata.row_groups
    .flatMap((group) => group.columns)
    .reduce((end, chunk) => Math.max(end, endOf(chunk)), magicBytes);
  const gap = file.size - trailerBytes - metadata.metadata_length - listedEnd;
  if (gap <= 0) return 0;
  const from = Math.max(0, gap - maxUnlistedBytes);
  const text = new TextDecoder('latin1').decode(await readRange(file, from, gap + 2 * magicBytes));
  const last = [...text.matchAll(fileStart)].findLast(({ index }) => from + index <= gap);
  return last ? from + last.index : 0;
}

function endOf({ meta_data: column, ...chunk }: ColumnChunk): number {
  const end = (offset: bigint | undefined, length: bigint | number = 0): number => Number(offset ?? 0) + Number(length);
  return Math.max(
    end(column?.dictionary_page_offset || column?.data_page_offset, column?.total_compressed_size),
    end(column?.bloom_filter_offset, column?.bloom_filter_length),
    end(chunk.column_index_offset, chunk.column_index_length),
    end(chunk.offset_index_offset, chunk.offset_index_length),
  );
}

/** Decoding stops at a row group's stated size. A column that is not nested has one value for each row. */
export function checkRowGroups(metadata: FileMetaData, flatColumns: ReadonlySet<string>): void {
  for (const { num_rows: rowCount, columns } of metadata.row_groups) {
    for (const { meta_data: column } of columns) {
      if (!column || !flatColumns.has(column.path_in_schema[0] ?? '')) continue;
      checkComplete({ unit: 'row', read: Number(rowCount), total: Number(column.num_values) }, surplusRows);
    }
  }
}

export const surplusRows = 'The Parquet file is damaged: a row group has more rows than it states.';
