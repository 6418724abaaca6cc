import { type ReadOptions, UserError } from '@schema-studio/schema';
import { BatchWriter } from '../batch/batch-writer.ts';
import { scanBatches } from '../batch/scan-batches.ts';
import type { ByteWindow } from '../bytes/byte-window.ts';
import { Byte } from '../bytes/bytes.ts';
import { limits } from '../limits.ts';
import type { ReadNotice, TableReader } from '../table.ts';
import type { TextSource } from '../text/text-source.ts';
import { counted } from '../wording.ts';
import { findRecords, hasMore, type RecordsLocation } from './find-records.ts';
import type { JsonStart } from './json-start.ts';
import { detectLayout, sampleValues } from './record-layout.ts';
import { RecordScanner, truncatedError } from './record-scanner.ts';
import { RecordWriter } from './record-writer.ts';

const sampleBytes = 2 ** 19;

/** `top` must be at the start of the text. */
export async function openJson(
  text: TextSource,
  top: ByteWindow,
  start: JsonStart,
  options: ReadOptions,
): Promise<TableReader> {
  const openAt = async (offset: number): Promise<ByteWindow> => {
    const window = await text.open();
    await window.seek(offset);
    if (window.unread < sampleBytes) await window.extend(sampleBytes);
    return window;
  };
  const location = await findRecords(top, start, start.isLines, options.records);
  const names = location.names
    ? sampleValues(await openAt(location.names.offset), 'array', location.names.line, limits.columns)
    : [];
  const window = await openAt(location.offset);
  const found = detectLayout(sampleValues(window, location.framing, location.line, 30), names, options);
  const writer = new BatchWriter();
  const records = new RecordWriter(writer, found.layout);
  const scanner = new RecordScanner(records, location.framing, location.line, found.header ? 1 : 0);
  const notices = [...location.notices, ...found.notices];
  if (start.skipped.some((line) => line.trim() !== '')) {
    notices.push({
      code: 'skipped_lines',
      message: `Skipped ${counted(start.skipped.length, 'line')} above the JSON.`,
    });
  }

  return {
    hasKinds: true,
    reading: () => ({
      format: location.format,
      gzip: false,
      settings: {
        format: location.format,
        encoding: text.encoding,
        ...(location.path !== undefined && { records: location.path }),
        ...(found.header !== undefined && { header: found.header }),
      },
      skipped: start.skipped,
      ...(location.paths && { recordPaths: location.paths }),
      notices: [...text.notices(), ...notices, ...brokenCharacterNotices(records.brokenCharacters)],
    }),
    async *batches() {
      do yield* scanBatches(window, scanner, writer, () => records.columns());
      while (await advanceToNextArray(window, scanner, location));
      const columns = records.columns();
      const batch = writer.take(columns, 1);
      // An export that found nothing is a valid file, as a CSV of only a header is.
      if (writer.rowCount === 0) notices.push({ code: 'no_records', message: 'The JSON is empty: it has no records.' });
      else if (columns.length === 0) throw noColumns(batch.malformed[0]);
      yield batch;
    },
  };
}

/** Checks the end of an array of records, and steps into the next where several follow one another. */
async function advanceToNextArray(
  window: ByteWindow,
  scanner: RecordScanner,
  location: RecordsLocation,
): Promise<boolean> {
  if (location.framing !== 'array') return false;
  if (!scanner.finished) throw truncatedError(scanner.line);
  const countLines = (count: number): void => {
    scanner.line += count;
  };
  if (location.path !== undefined || !(await hasMore(window, countLines))) return false;
  if (window.bytes[window.at++] !== Byte.openBracket) {
    throw new UserError(`The JSON is broken on line ${scanner.line}: more text follows the end of its array.`);
  }
  scanner.finished = false;
  return true;
}

function noColumns(malformed: { readonly line: number; readonly reason: string } | undefined): UserError {
  if (malformed)
    return new UserError(`No record could be read. The one on line ${malformed.line} ${malformed.reason}.`);
  return new UserError('The JSON is empty: its records have no keys.');
}

function brokenCharacterNotices(count: number): ReadNotice[] {
  return count === 0
    ? []
    : [
        {
          code: 'lone_surrogates',
          message: `Half a character (a lone surrogate) is shown as \ufffd in ${counted(count, 'cell')}.`,
        },
      ];
}
