import { UserError } from '@schema-studio/schema';
import type { ByteWindow } from '../bytes/byte-window.ts';
import { Byte, textOf } from '../bytes/bytes.ts';
import { limits, nestedTooDeeply, rowTooLong } from '../limits.ts';

/** An array that a path of keys leads to. */
export interface ArrayLocation {
  readonly path: string;
  /** Just after its opening bracket. */
  readonly offset: number;
  readonly line: number;
  /** How many of its items are objects, and how many are arrays. */
  objects: number;
  arrays: number;
}

export interface ObjectSummary {
  readonly arrays: readonly ArrayLocation[];
  readonly keys: readonly string[];
  /** The line on which the object ends, or the text does if the object is not closed. */
  readonly line: number;
  readonly isClosed: boolean;
}

const maxEntries = 10_000;

/** Scans the object at the window's position for arrays, in constant memory, and stops after its end. */
export async function summariseObject(window: ByteWindow, line: number): Promise<ObjectSummary> {
  const scanner = new ObjectScanner(line);
  while (!scanner.scan(window) && !window.done) await window.extend();
  return scanner;
}

class ObjectScanner implements ObjectSummary {
  readonly arrays: ArrayLocation[] = [];
  readonly keys: string[] = [];
  line: number;
  isClosed = false;
  private depth = 0;
  /** The keys that lead to the current position, while no array is open. */
  private readonly path: string[] = [];
  private array: ArrayLocation | undefined;
  private arrayDepth = 0;
  private lastString: Uint8Array = new Uint8Array(0);

  constructor(line: number) {
    this.line = line;
  }

  /** Consumes the window, except for a string that continues past its end. */
  scan(window: ByteWindow): boolean {
    const { bytes } = window;
    let { at } = window;
    for (; at < bytes.length && !this.isClosed; at++) {
      const byte = bytes[at] as number;
      if (byte === 0x22) {
        const start = at++;
        while (at < bytes.length && bytes[at] !== 0x22) at += bytes[at] === 0x5c ? 2 : 1;
        if (at >= bytes.length) {
          if (at - start > limits.rowBytes) throw rowTooLong(`Line ${this.line}`);
          at = start;
          break;
        }
        if (!this.array) this.lastString = bytes.subarray(start, at + 1);
      } else if (byte === 0x7b || byte === 0x5b) this.open(byte, window.offset + at + 1);
      else if (byte === 0x7d || byte === 0x5d) this.close();
      else if (byte === 0x3a && !this.array) this.takeKey();
      else if (byte === 0x0a || (byte === 0x0d && bytes[at + 1] !== 0x0a)) this.line++;
    }
    window.at = at;
    return this.isClosed;
  }

  private open(byte: number, offset: number): void {
    // The wrapper and the record may each use the whole limit; the record's is enforced where it is read.
    if (++this.depth > 2 * limits.jsonDepth) throw nestedTooDeeply(`The JSON on line ${this.line}`);
    if (this.array) {
      if (this.depth === this.arrayDepth + 1) this.array[byte === Byte.openBrace ? 'objects' : 'arrays']++;
    } else if (byte === Byte.openBracket) {
      const path = this.path.slice(0, this.depth - 1).join('.');
      this.array = { path, offset, line: this.line, objects: 0, arrays: 0 };
      this.arrayDepth = this.depth;
      if (this.arrays.length < maxEntries) this.arrays.push(this.array);
    }
  }

  private close(): void {
    if (this.depth === this.arrayDepth) this.array = undefined;
    this.isClosed = --this.depth === 0;
  }

  private takeKey(): void {
    let key: string;
    try {
      key = JSON.parse(textOf(this.lastString));
    } catch {
      throw new UserError(`The JSON is broken on line ${this.line}: expected a key in double quotes.`);
    }
    this.path[this.depth - 1] = key;
    if (this.depth === 1 && this.keys.length < maxEntries) this.keys.push(key);
  }
}
