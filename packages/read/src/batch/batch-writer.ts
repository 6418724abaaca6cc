import { Byte, textOf } from '../bytes/bytes.ts';
import { checkRowCount, limits, rowTooLong } from '../limits.ts';
import type { Batch, LineMark, MalformedRow, RawColumn } from '../table.ts';
import { batchDialect } from './batch-dialect.ts';

const { delimiter, quote, rowEnd } = batchDialect;
const quoteText = String.fromCharCode(quote);
const needsQuotes = new RegExp(`[\r\n${String.fromCharCode(delimiter)}${quoteText}]`);
const encoder = new TextEncoder();

const firstBatch = { rows: 2_048, bytes: 2 ** 18 };
/** As many rows as one of DuckDB's row groups, which it can then adopt without copying. */
const laterBatch = { rows: 122_880, bytes: 24 * 2 ** 20 };

/** Collects rows into batches. A scanner may write cells straight into `bytes` at `at`, after `reserve`. */
export class BatchWriter {
  bytes: Uint8Array = new Uint8Array(2 ** 16);
  at = 0;
  /** The rows of all batches so far. */
  rowCount = 0;
  private rowStart = 0;
  private lastRowStart = 0;
  private rowsTaken = 0;
  private target = firstBatch;
  private malformed: MalformedRow[] = [];
  private lines: LineMark[] = [];
  private nextLine = 0;
  /** For each row with kinds: where its cells end, and how many it has. */
  private cellEnds: number[] = [];
  private widths: number[] = [];

  get isFull(): boolean {
    return this.rowCount - this.rowsTaken >= this.target.rows || this.at >= this.target.bytes;
  }

  reserve(size: number): void {
    if (this.at + size <= this.bytes.length) return;
    const grown = new Uint8Array(Math.max(2 * this.bytes.length, this.at + size));
    grown.set(this.bytes.subarray(0, this.at));
    this.bytes = grown;
  }

  cell(text: string | null): void {
    this.reserve(3 * (text?.length ?? 0) + 3);
    const { bytes } = this;
    bytes[this.at++] = delimiter;
    if (text === null) return;
    // Copying by hand beats the encoder on short, plain text.
    let index = 0;
    if (text.length <= 64) {
      for (; index < text.length; index++) {
        const code = text.charCodeAt(index);
        if (code < Byte.space || code > 0x7f) break;
        bytes[this.at + index] = code;
      }
    }
    if (index > 0 && index === text.length) {
      this.at += index;
      return;
    }
    const quoted = text === '' || needsQuotes.test(text);
    const written = quoted ? quoteText + text.replaceAll(quoteText, quoteText + quoteText) + quoteText : text;
    this.at += encoder.encodeInto(written, bytes.subarray(this.at)).written;
  }

  /** Writes the row's kinds, one letter per cell. Call it after the cells. */
  kinds(letters: Uint8Array, width: number): void {
    this.reserve(width + 3);
    this.cellEnds.push(this.at);
    this.widths.push(width);
    const { bytes } = this;
    let { at } = this;
    bytes[at++] = delimiter;
    for (let index = 0; index < width; index++) bytes[at++] = letters[index] as number;
    if (width === 0) {
      bytes[at++] = quote;
      bytes[at++] = quote;
    }
    this.at = at;
  }

  /** Call it before writing the row's cells. */
  markMalformed(line: number, text: string, reason: string): void {
    this.reserve(1);
    this.bytes[this.at++] = batchDialect.malformed;
    this.malformed.push({ row: this.rowCount + 1, line, text, reason });
  }

  endRow(line?: number): void {
    if (this.at - this.rowStart > limits.rowBytes) {
      throw rowTooLong(line === undefined ? `Row ${this.rowCount + 1}` : `Line ${line}`);
    }
    this.reserve(1);
    this.bytes[this.at++] = rowEnd;
    this.lastRowStart = this.rowStart;
    this.rowStart = this.at;
    this.rowCount++;
    if (line === undefined) return;
    if (line !== this.nextLine) this.lines.push({ row: this.rowCount, line });
    this.nextLine = line + 1;
  }

  /** The first cell with any text in the last row written. */
  lastRowLabel(): string {
    const text = textOf(this.bytes, this.lastRowStart, this.lastRowStart + 200).split('\n')[0] ?? '';
    const cells = text.replaceAll(quoteText, '').split(String.fromCharCode(delimiter));
    return cells.slice(1).find((cell) => cell !== '') ?? '';
  }

  /** Forgets the cells written since the last row ended. */
  discardRow(): void {
    this.at = this.rowStart;
  }

  take(columns: readonly RawColumn[], progress: number): Batch {
    checkRowCount(this.rowCount);
    const csv =
      (this.widths[0] ?? Infinity) < columns.length ? this.padded(columns.length) : this.bytes.slice(0, this.at);
    const { malformed, lines } = this;
    const rowCount = this.rowCount - this.rowsTaken;
    this.at = 0;
    this.rowStart = 0;
    this.rowsTaken = this.rowCount;
    this.target = laterBatch;
    this.malformed = [];
    this.lines = [];
    this.cellEnds = [];
    this.widths = [];
    return { columns, rowCount, csv, malformed, lines, progress };
  }

  /** Appends null cells to the rows that were written before the last column appeared. */
  private padded(width: number): Uint8Array {
    const csv = new Uint8Array(this.widths.reduce((size, each) => size + width - each, this.at));
    let from = 0;
    let to = 0;
    for (const [row, end] of this.cellEnds.entries()) {
      const missing = width - (this.widths[row] ?? width);
      if (missing === 0) break;
      csv.set(this.bytes.subarray(from, end), to);
      to += end - from;
      csv.fill(delimiter, to, to + missing);
      to += missing;
      from = end;
    }
    csv.set(this.bytes.subarray(from, this.at), to);
    return csv;
  }
}
