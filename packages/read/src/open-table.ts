import type { ReadOptions } from '@schema-studio/schema';
import { BatchWriter } from './batch/batch-writer.ts';
import { scanBatches } from './batch/scan-batches.ts';
import { fileSource } from './bytes/byte-source.ts';
import { ByteWindow } from './bytes/byte-window.ts';
import { Byte, bytesOf } from './bytes/bytes.ts';
import { parseRow } from './csv/parse-row.ts';
import { RowScanner } from './csv/row-scanner.ts';
import { distinctColumns } from './header/column-names.ts';
import { RecordScanner } from './json/record-scanner.ts';
import { RecordWriter } from './json/record-writer.ts';
import type { TableReader } from './table.ts';

export async function openTable(file: File, options: ReadOptions, signal?: AbortSignal): Promise<TableReader> {
  const window = new ByteWindow(fileSource(file, signal)());
  await window.extend(2 ** 21);
  const writer = new BatchWriter();
  const isArray = window.bytes[0] === Byte.openBracket;
  if (isArray || window.bytes[0] === Byte.openBrace) {
    const records = new RecordWriter(writer, { kind: 'objects' });
    window.at = isArray ? 1 : 0;
    return {
      hasKinds: true,
      reading: () => ({ format: isArray ? 'json' : 'jsonl', gzip: false, settings: {}, skipped: [], notices: [] }),
      async *batches() {
        const scanner = new RecordScanner(records, isArray ? 'array' : 'lines', 1, 0);
        yield* scanBatches(window, scanner, writer, () => records.columns());
        yield writer.take(records.columns(), 1);
      },
    };
  }
  const dialect = { delimiter: bytesOf(options.delimiter ?? ','), quote: Byte.quote, backslash: false };
  const header = parseRow(window.bytes, 0, true, dialect);
  const columns = distinctColumns(header?.cells ?? []);
  window.at = header?.next ?? 0;
  const scanner = new RowScanner({ dialect, width: columns.length, hasHeader: true, trailing: 0, comments: false }, 2);
  return {
    hasKinds: false,
    reading: () => ({ format: 'csv', gzip: false, settings: {}, skipped: [], notices: [] }),
    async *batches() {
      yield* scanBatches(window, scanner, writer, () => columns);
      yield writer.take(columns, 1);
    },
  };
}
