import type { ByteWindow } from '../bytes/byte-window.ts';
import { checkComplete } from '../completeness.ts';
import { limits, rowTooLong } from '../limits.ts';
import type { Batch, RawColumn } from '../table.ts';
import type { BatchWriter } from './batch-writer.ts';

export interface Scanner {
  readonly line: number;
  /** Whether the table has ended, though the stream may go on. */
  readonly finished?: boolean;
  /** Scans until the batch is full or the window has no whole row left. */
  scan(window: ByteWindow, writer: BatchWriter): void;
}

/** Feeds a scanner and yields the batches that fill up. The rows of the last one stay in the writer. */
export async function* scanBatches(
  window: ByteWindow,
  scanner: Scanner,
  writer: BatchWriter,
  columns: () => readonly RawColumn[],
): AsyncGenerator<Batch, void> {
  for (;;) {
    scanner.scan(window, writer);
    if (writer.isFull) {
      const used = (window.offset + window.at) / (window.offset + window.bytes.length);
      yield writer.take(columns(), window.progress * used);
    } else if (scanner.finished) return;
    else if (window.done) {
      const read = window.offset + window.at;
      const cause = `The text from line ${scanner.line} on is not a row.`;
      return checkComplete({ unit: 'byte', read, total: read + window.unread }, cause);
    } else if (window.unread > limits.rowBytes) throw rowTooLong(`Line ${scanner.line}`);
    else await window.extend();
  }
}
