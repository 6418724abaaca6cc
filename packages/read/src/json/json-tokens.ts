import { Byte, bytesOf, hasAt, textOf } from '../bytes/bytes.ts';
import { KindIndex } from '../shape-counter.ts';

/** Text that is not JSON. It does not extend `Error`, whose stack trace would slow a file with many broken lines. */
export class JsonSyntaxError {
  readonly at: number;
  readonly expected: string;

  constructor(at: number, expected: string) {
    this.at = at;
    this.expected = expected;
  }
}

/** Python writes the last three, though JSON has no such words. */
const words = (
  [
    ['null', KindIndex.null],
    ['true', KindIndex.boolean],
    ['false', KindIndex.boolean],
    ['NaN', KindIndex.number],
    ['Infinity', KindIndex.number],
    ['-Infinity', KindIndex.number],
  ] as const
).map(([text, kindIndex]) => ({ bytes: bytesOf(text), kindIndex }));
export const longestWord = '-Infinity'.length;

const isDigit = (byte: number | undefined): boolean => byte !== undefined && byte >= 0x30 && byte <= 0x39;

/** Reads JSON's tokens from `bytes` at `at`, and copies them to `out` at `to`, which must have room. */
export class JsonTokens {
  bytes: Uint8Array = new Uint8Array(0);
  at = 0;
  out: Uint8Array = new Uint8Array(0);
  to = 0;
  /** How many line breaks have been passed. */
  lineBreaks = 0;

  /** Steps over white space to the next byte, which is -1 at the end. */
  peek(): number {
    // Kept this short so that it is inlined.
    const byte = this.at < this.bytes.length ? (this.bytes[this.at] as number) : 0;
    return byte > 0x20 ? byte : this.skipSpace();
  }

  private skipSpace(): number {
    const { bytes } = this;
    for (; this.at < bytes.length; this.at++) {
      const byte = bytes[this.at] as number;
      if (byte > 0x20) return byte;
      if (byte === 0x0a || (byte === 0x0d && bytes[this.at + 1] !== 0x0a)) this.lineBreaks++;
      else if (byte !== 0x20 && byte !== 0x09 && byte !== 0x0d) return byte;
    }
    return -1;
  }

  expect(byte: number, expected: string): void {
    if (this.peek() !== byte) throw new JsonSyntaxError(this.at, expected);
    this.at++;
  }

  /** Steps over the bracket that opens an object or array, and over its end too if it has no members. */
  opens(close: number): boolean {
    this.at++;
    if (this.peek() !== close) return true;
    this.at++;
    return false;
  }

  /** Steps over the comma before another member, or over the closing bracket. */
  continues(close: number): boolean {
    const byte = this.peek();
    if (byte !== Byte.comma && byte !== close) {
      throw new JsonSyntaxError(this.at, close === Byte.closeBrace ? 'a comma or }' : 'a comma or ]');
    }
    this.at++;
    return byte === Byte.comma;
  }

  put(byte: number): void {
    this.out[this.to++] = byte;
  }

  putAll(bytes: Uint8Array): void {
    const { out, to } = this;
    for (let index = 0; index < bytes.length; index++) out[to + index] = bytes[index] as number;
    this.to += bytes.length;
  }

  /** Copies the content of the string at `at`, unless it has escapes. */
  copyPlainString(): boolean {
    const { bytes, out } = this;
    let { to } = this;
    for (let at = this.at + 1; at < bytes.length; at++) {
      const byte = bytes[at] as number;
      if (byte === 0x22) {
        this.at = at + 1;
        this.to = to;
        return true;
      }
      if (byte === 0x5c || byte < 0x20) break;
      out[to++] = byte;
    }
    return false;
  }

  readString(): string {
    const { bytes, at: start } = this;
    let end = start + 1;
    for (; bytes[end] !== Byte.quote; end += bytes[end] === Byte.backslash ? 2 : 1) {
      if (end >= bytes.length || (bytes[end] as number) < Byte.space) throw new JsonSyntaxError(end, 'a closing quote');
    }
    this.at = end + 1;
    try {
      return JSON.parse(textOf(bytes, start, end + 1));
    } catch {
      throw new JsonSyntaxError(start, 'a string with valid escapes');
    }
  }

  /** Copies a number digit for digit. Copies nothing where there is none. */
  copyNumber(): boolean {
    const { bytes, out, at: start } = this;
    let at = bytes[start] === 0x2d ? start + 1 : start;
    if (!isDigit(bytes[at])) return false;
    at = bytes[at] === 0x30 ? at + 1 : this.afterDigits(at);
    if (bytes[at] === 0x2e) at = this.afterDigits(at + 1);
    if (bytes[at] === 0x65 || bytes[at] === 0x45) {
      at = this.afterDigits(bytes[at + 1] === 0x2b || bytes[at + 1] === 0x2d ? at + 2 : at + 1);
    }
    let { to } = this;
    for (let from = start; from < at; from++) out[to++] = bytes[from] as number;
    this.at = at;
    this.to = to;
    return true;
  }

  readWord(): { readonly bytes: Uint8Array; readonly kindIndex: KindIndex } {
    for (const word of words) {
      if (!hasAt(this.bytes, this.at, word.bytes)) continue;
      this.at += word.bytes.length;
      return word;
    }
    throw new JsonSyntaxError(this.at, 'a value');
  }

  private afterDigits(start: number): number {
    let at = start;
    while (isDigit(this.bytes[at])) at++;
    if (at === start) throw new JsonSyntaxError(at, 'a digit');
    return at;
  }
}
