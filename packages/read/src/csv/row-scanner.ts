import { batchDialect } from '../batch/batch-dialect.ts';
import type { BatchWriter } from '../batch/batch-writer.ts';
import type { ByteWindow } from '../bytes/byte-window.ts';
import { Byte, hasAt, textOf } from '../bytes/bytes.ts';
import { counted } from '../wording.ts';
import { fitsTable, mayBeMergedRows, type TableLayout } from './merged-rows.ts';
import { type ParsedRow, parseRow } from './parse-row.ts';

export interface RowRules extends TableLayout {
  readonly hasHeader: boolean;
  /** A line that starts with one of these, and does not fit the table, is a comment. */
  readonly commentMarks: readonly string[];
}

const dosEndOfFile = '\x1a';
/** ASCII only, since `copyPlainRow` does not decode: to both paths, a no-break space is data. */
const whiteSpace = /^[\t-\r ]*$/;

/** Copies the rows of delimited text into batches. Its inner loops use numeric literals for bytes, which is faster. */
export class RowScanner {
  /** The line on which the next row starts. */
  line: number;
  blankRows = 0;
  commentLines = 0;
  strayQuotes = 0;
  /** Rows that may be several rows merged by stray quotes. */
  readonly mergedRows = { count: 0, firstLine: 0 };
  private readonly rules: RowRules;
  /** The bytes at which plain copying stops, outside quotes and within. */
  private readonly stopsPlain = new Uint8Array(256);
  private readonly stopsQuoted = new Uint8Array(256);

  constructor(rules: RowRules, line: number) {
    this.rules = rules;
    this.line = line;
    for (const byte of [Byte.lineFeed, Byte.carriageReturn, batchDialect.delimiter, batchDialect.quote]) {
      this.stopsPlain[byte] = 1;
      this.stopsQuoted[byte] = 1;
    }
    const { delimiter, quote, backslash } = rules.dialect;
    this.stopsPlain[delimiter[0] ?? 0] = 1;
    if (quote >= 0) this.stopsQuoted[quote] = 1;
    if (backslash) this.stopsQuoted[Byte.backslash] = 1;
  }

  /** Scans until the batch is full or the window has no whole row left. */
  scan(window: ByteWindow, writer: BatchWriter): void {
    const { bytes } = window;
    // Plain rows stop at a line feed at the latest, so the inner loops need not look for the end of the window.
    const lastBreak = Math.max(bytes.lastIndexOf(Byte.lineFeed), this.lastBareCarriageReturn(bytes));
    while (window.at < bytes.length && !writer.isFull) {
      writer.reserve(window.unread + this.rules.width + 2);
      const next = window.at <= lastBreak ? this.copyPlainRow(bytes, window.at, lastBreak, writer) : -1;
      if (next >= 0) {
        window.at = next;
        continue;
      }
      const row = parseRow(bytes, window.at, window.done, this.rules.dialect);
      if (!row) return;
      this.writeParsedRow(row, bytes.subarray(window.at, row.end), writer);
      this.line += row.lineCount;
      window.at = row.next;
    }
  }

  /** Takes the bytes of a row that spans lines. */
  checkMultilineRow(row: Uint8Array, line: number): void {
    if (mayBeMergedRows(row, this.rules) && this.mergedRows.count++ === 0) this.mergedRows.firstLine = line;
  }

  private lastBareCarriageReturn(bytes: Uint8Array): number {
    return bytes.includes(Byte.lineFeed) ? -1 : bytes.lastIndexOf(Byte.carriageReturn);
  }

  /** The fast path, for well-formed rows. Returns where the next row starts, or -1 to leave this one to `parseRow`. */
  private copyPlainRow(bytes: Uint8Array, start: number, lastBreak: number, writer: BatchWriter): number {
    const { stopsPlain, stopsQuoted } = this;
    const { dialect, width, trailing } = this.rules;
    const { quote, delimiter, spaced } = dialect;
    const delimiterByte = delimiter[0];
    const delimiterLength = delimiter.length;
    const out = writer.bytes;
    let to = writer.at;
    let at = start;
    let cells = 0;
    let lines = 1;
    let hasContent = false;
    let byte = 0;
    for (;;) {
      out[to++] = 0x1f;
      cells++;
      byte = bytes[at] as number;
      if (byte === quote) {
        const open = to;
        out[to++] = 0x1e;
        hasContent ||= (bytes[at + 1] as number) > 0x20 && bytes[at + 1] !== quote;
        for (;;) {
          byte = bytes[++at] as number;
          if (stopsQuoted[byte] === 0) out[to++] = byte;
          else if (byte === quote) {
            byte = bytes[++at] as number;
            if (byte !== quote) break;
            out[to++] = byte;
          } else if ((byte === 0x0a || byte === 0x0d) && at < lastBreak) {
            if (byte === 0x0a || bytes[at + 1] !== 0x0a) lines++;
            out[to++] = byte;
          } else return -1;
        }
        if (to === open + 1) to = open;
        else out[to++] = 0x1e;
      } else {
        if (byte === 0x20) {
          while (bytes[at] === 0x20 && delimiterByte !== 0x20) out[to++] = bytes[at++] as number;
          byte = bytes[at] as number;
          if (byte === quote) return -1;
        }
        hasContent ||= byte > 0x20 && byte !== delimiterByte;
        while (stopsPlain[byte] === 0) {
          out[to++] = byte;
          byte = bytes[++at] as number;
        }
      }
      if (byte !== delimiterByte) break;
      if (delimiterLength > 1 && !hasAt(bytes, at, delimiter)) return -1;
      at += delimiterLength;
      if (spaced && bytes[at] === 0x20) at++;
      if (cells < width) continue;
      for (let extra = 1; extra < trailing && hasAt(bytes, at, delimiter); extra++) at += delimiterLength;
      byte = trailing > 0 ? (bytes[at] as number) : 0;
      break;
    }
    if ((byte !== 0x0a && byte !== 0x0d) || cells !== width || !hasContent) return -1;
    writer.at = to;
    writer.endRow(this.line);
    if (lines > 1) this.checkMultilineRow(bytes.subarray(start, at), this.line);
    this.line += lines;
    return at + (byte === 0x0d && bytes[at + 1] === 0x0a ? 2 : 1);
  }

  private writeParsedRow(
    { cells, unclosed, strayQuotes, lineCount }: ParsedRow,
    bytes: Uint8Array,
    writer: BatchWriter,
  ): void {
    const { width, hasHeader, commentMarks } = this.rules;
    const text = textOf(bytes);
    if (cells.every((cell) => whiteSpace.test(cell)) || text === dosEndOfFile) {
      this.blankRows++;
      return;
    }
    const fits = fitsTable(cells, this.rules);
    if (!fits && commentMarks.some((mark) => text.startsWith(mark))) {
      this.commentLines++;
      return;
    }
    if (unclosed) writer.markMalformed(this.line, text, 'opens a quote that is never closed');
    else if (!fits) {
      const reason = `has ${counted(cells.length, 'cell')}, and the ${hasHeader ? 'header' : 'table'} has ${width}`;
      writer.markMalformed(this.line, text, reason);
    } else {
      this.strayQuotes += strayQuotes;
      if (lineCount > 1) this.checkMultilineRow(bytes, this.line);
    }
    for (let index = 0; index < width; index++) writer.cell(cells[index] || null);
    writer.endRow(this.line);
  }
}
