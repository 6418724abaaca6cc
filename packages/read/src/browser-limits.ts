import { UserError } from '@schema-studio/schema';
import { limits, sizeText } from './limits.ts';
import type { TableReader } from './table.ts';

/** A file's start may be unlike its rest, so an estimate must exceed the limit by this factor, which shrinks as more is read. */
const marginAfter = (share: number): number => (share < 1 / 64 ? 4 : 1.25);

const advice = 'Check it with the command schema-studio validate, or export the schema as a Spark job.';

const tooLargeError = (found: string, limit: number): UserError =>
  new UserError(`${found} The limit in the browser is ${sizeText(limit)}. ${advice}`);

export function checkBrowserFileSize(size: number, limit = limits.browserFileBytes): void {
  if (size > limit) throw tooLargeError(`The file has ${sizeText(size)}.`, limit);
}

/**
 * Wraps a reader so that it refuses a table too large for the browser as soon as that can be predicted.
 * It measures the text of the cells, since the size of a gzip or Parquet file says little about that.
 */
export function withinBrowserLimits(
  reader: TableReader,
  fileSize: number,
  limit: number = limits.browserTableBytes,
): TableReader {
  const { format, gzip } = reader.reading();
  if (!gzip && format === 'csv') checkBrowserFileSize(fileSize, limit);
  return {
    ...reader,
    async *batches() {
      let size = 0;
      for await (const batch of reader.batches()) {
        size += batch.csv.length;
        const forecast = batch.progress > 0 ? size / batch.progress : size;
        if (size > limit || forecast > limit * marginAfter(size / limit)) {
          throw tooLargeError(`As text, the table comes to about ${sizeText(forecast)}.`, limit);
        }
        yield batch;
      }
    },
  };
}
