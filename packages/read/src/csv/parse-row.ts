import { afterLineBreak, Byte, countLineBreaks, endOfLine, hasAt, textOf } from '../bytes/bytes.ts';
import { limits } from '../limits.ts';

export interface Dialect {
  readonly delimiter: Uint8Array;
  /** Whether one space after the delimiter belongs to it. */
  readonly spaced: boolean;
  /** -1 if quoting is off. */
  readonly quote: number;
  /** Whether a backslash escapes a quote or a backslash within quotes. */
  readonly backslash: boolean;
}

export interface ParsedRow {
  readonly cells: string[];
  /** Where the row's text ends, and where the next row starts. */
  readonly end: number;
  readonly next: number;
  readonly lineCount: number;
  readonly quotedCells: number;
  /** Cells such as `"Hi" she said`, which only look quoted. They are kept unchanged. */
  readonly strayQuotes: number;
  /** The row opens a quote that nothing closes. It then ends with that line, so the following rows are unaffected. */
  readonly unclosed: boolean;
}

/** Parses any row, however malformed. Returns undefined if the row may continue past the end of `bytes`. */
export function parseRow(bytes: Uint8Array, start: number, isLast: boolean, dialect: Dialect): ParsedRow | undefined {
  const cells: string[] = [];
  let quotedCells = 0;
  let strayQuotes = 0;
  let unclosed = false;
  let at = start;
  for (;;) {
    const open = skipSpaces(bytes, at, dialect);
    let end = -1;
    if (!unclosed && bytes[open] === dialect.quote) {
      const close = findClosingQuote(bytes, open + 1, dialect);
      const after = skipSpaces(bytes, close + 1, dialect);
      const tooLong = close - open > limits.rowBytes;
      if (!isLast && !tooLong && after + dialect.delimiter.length > bytes.length) return undefined;
      if (close < bytes.length && !tooLong && endsCell(bytes, after, dialect)) {
        cells.push(withoutEscapes(textOf(bytes, open + 1, close), dialect));
        quotedCells++;
        end = after;
      } else if (close < endOfLine(bytes, open) || open > at) strayQuotes++;
      else unclosed = true;
    }
    if (end < 0) {
      end = at;
      while (!endsCell(bytes, end, dialect)) end++;
      cells.push(textOf(bytes, at, end));
    }
    if (end >= bytes.length && !isLast) return undefined;
    if (!hasAt(bytes, end, dialect.delimiter)) {
      const lineCount = 1 + (quotedCells > 0 ? countLineBreaks(bytes, start, end) : 0);
      return { cells, end, next: afterLineBreak(bytes, end), lineCount, quotedCells, strayQuotes, unclosed };
    }
    at = end + dialect.delimiter.length;
    if (dialect.spaced && bytes[at] === Byte.space) at++;
  }
}

function skipSpaces(bytes: Uint8Array, from: number, { delimiter }: Dialect): number {
  let at = from;
  while (bytes[at] === Byte.space && !hasAt(bytes, at, delimiter)) at++;
  return at;
}

function endsCell(bytes: Uint8Array, at: number, { delimiter }: Dialect): boolean {
  if (at >= bytes.length) return true;
  const byte = bytes[at];
  return (
    byte === Byte.lineFeed || byte === Byte.carriageReturn || (byte === delimiter[0] && hasAt(bytes, at, delimiter))
  );
}

function findClosingQuote(bytes: Uint8Array, from: number, { quote, backslash }: Dialect): number {
  for (let at = from; at < bytes.length; at++) {
    if (bytes[at] === quote) {
      if (bytes[at + 1] !== quote) return at;
      at++;
    } else if (backslash && bytes[at] === Byte.backslash) at++;
  }
  return bytes.length;
}

function withoutEscapes(text: string, { quote, backslash }: Dialect): string {
  const mark = String.fromCharCode(quote);
  if (!backslash) return text.replaceAll(mark + mark, mark);
  let plain = '';
  for (let at = 0; at < text.length; at++) {
    const next = text[at + 1];
    if (text[at] === mark || (text[at] === '\\' && (next === mark || next === '\\'))) at++;
    plain += text[at];
  }
  return plain;
}
