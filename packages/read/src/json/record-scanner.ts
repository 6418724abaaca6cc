import { UserError } from '@schema-studio/schema';
import type { BatchWriter } from '../batch/batch-writer.ts';
import type { ByteWindow } from '../bytes/byte-window.ts';
import { afterLineBreak, Byte, countLineBreaks, endOfLine, textOf } from '../bytes/bytes.ts';
import { JsonSyntaxError, longestWord } from './json-tokens.ts';
import type { RecordWriter } from './record-writer.ts';

/**
 * How records follow one another: as the items of an `array`, one on each of the `lines`, or as `blocks` of several
 * lines that each start at the margin. Lines and blocks show where to resume after a broken record; an array does not.
 */
export type Framing = 'array' | 'lines' | 'blocks';

const recordSeparator = 0x1e;
const backtick = 0x60;

/** Text copied from Markdown ends with a code fence. */
export const isClosingFence = ({ bytes, at, unread }: ByteWindow): boolean =>
  unread < 16 && textOf(bytes, at).trimEnd() === '```';

/** Finds the records in a stream of JSON and hands each to a `RecordWriter`. */
export class RecordScanner {
  /** The line that the window has reached. */
  line: number;
  /** Whether the array has closed. */
  finished = false;
  private readonly records: RecordWriter;
  private readonly framing: Framing;
  private toSkip: number;

  /** In an array, the window must be just after its opening bracket. */
  constructor(records: RecordWriter, framing: Framing, line: number, toSkip: number) {
    this.records = records;
    this.framing = framing;
    this.line = line;
    this.toSkip = toSkip;
  }

  /** Scans until the batch is full or the window has no whole record left. */
  scan(window: ByteWindow, writer: BatchWriter): void {
    const { values } = this.records;
    values.bytes = window.bytes;
    while (!this.finished && !writer.isFull) {
      values.at = window.at;
      values.lineBreaks = 0;
      const byte = values.peek();
      window.at = values.at;
      this.line += values.lineBreaks;
      values.lineBreaks = 0;
      values.line = this.line;
      if (byte < 0) return;
      if (byte === (this.framing === 'array' ? Byte.closeBracket : recordSeparator)) {
        this.finished = this.framing === 'array';
        window.at++;
      } else if (byte === backtick && this.framing !== 'array' && isClosingFence(window)) window.at += 3;
      else if (!this.scanRecord(window)) {
        this.records.discard();
        return;
      }
    }
  }

  private scanRecord(window: ByteWindow): boolean {
    const { records } = this;
    const { values } = records;
    const { bytes, at: start } = window;
    try {
      const reason = records.parse();
      const end = values.at;
      if (this.framing === 'array') this.finished = !values.continues(Byte.closeBracket);
      else this.skipSeparator();
      if (values.at >= bytes.length && !window.done && !this.finished) return false;
      if (this.toSkip > 0) {
        this.toSkip--;
        records.discard();
      } else if (reason) records.reject(textOf(bytes, start, end), reason);
      else records.keep();
      this.line += values.lineBreaks;
      window.at = values.at;
      return true;
    } catch (fault) {
      if (!(fault instanceof JsonSyntaxError)) throw fault;
      if (!window.done && fault.at + longestWord >= bytes.length) return false;
      if (this.framing !== 'array') return this.rejectBroken(window, fault);
      if (fault.at + longestWord >= bytes.length && /^[a-z]*$/.test(textOf(bytes, fault.at)))
        throw truncatedError(this.line);
      const line = this.line + countLineBreaks(bytes, start, fault.at);
      throw new UserError(`The JSON is broken on line ${line}: ${describe(fault, bytes, endOfLine(bytes, fault.at))}.`);
    }
  }

  /** A record is followed by the end of its line or by another record, with or without a comma. */
  private skipSeparator(): void {
    const { values } = this.records;
    const { lineBreaks } = values;
    if (values.peek() === Byte.comma && values.lineBreaks === lineBreaks) values.at++;
    const byte = values.peek();
    if (byte < 0 || values.lineBreaks > lineBreaks || byte === Byte.openBrace || byte === Byte.openBracket) return;
    throw new JsonSyntaxError(values.at, 'the end of the line');
  }

  private rejectBroken(window: ByteWindow, fault: JsonSyntaxError): boolean {
    const { bytes, at: start } = window;
    let end = endOfLine(bytes, start);
    while (this.framing === 'blocks' && end < bytes.length && bytes[afterLineBreak(bytes, end)] !== Byte.openBrace) {
      end = endOfLine(bytes, afterLineBreak(bytes, end));
    }
    if (end >= bytes.length && !window.done) return false;
    this.records.reject(textOf(bytes, start, end).trimEnd(), `is not valid JSON: ${describe(fault, bytes, end)}`);
    this.line += countLineBreaks(bytes, start, end);
    window.at = end;
    return true;
  }
}

export function truncatedError(line: number): UserError {
  return new UserError(`The JSON is cut short: it ends on line ${line} or soon after, with a bracket still open.`);
}

function describe({ at, expected }: JsonSyntaxError, bytes: Uint8Array, end: number): string {
  if (at >= end) return 'it ends too soon';
  return `expected ${expected} at ${JSON.stringify([...textOf(bytes, at, Math.min(end, at + 80))].slice(0, 20).join(''))}`;
}
