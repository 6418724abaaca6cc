import type { Chunk } from './byte-source.ts';
import { Byte, concatBytes } from './bytes.ts';

/**
 * The part of a stream that a scanner is working on. A scanner that meets the end of the window in the middle of a
 * row extends it and starts that row again, so it never has to keep half a row's state.
 */
export class ByteWindow {
  bytes: Uint8Array = new Uint8Array(0);
  /** The first byte that has not been used. */
  at = 0;
  /** Whether `bytes` reaches the end of the stream. */
  done = false;
  /** Where `bytes` starts in the stream. */
  offset = 0;
  progress = 0;
  private readonly chunks: AsyncIterator<Chunk, void>;

  constructor(chunks: AsyncIterator<Chunk, void>) {
    this.chunks = chunks;
  }

  get unread(): number {
    return this.bytes.length - this.at;
  }

  /** Advances to an offset in the stream. */
  async seek(offset: number): Promise<void> {
    while (!this.done && this.offset + this.bytes.length <= offset) {
      this.at = this.bytes.length;
      await this.extend();
    }
    this.at = offset - this.offset;
  }

  /** Drops what is used and at least doubles the rest, so that a long row is not scanned over and over. */
  async extend(atLeast = 0): Promise<void> {
    const parts = [this.bytes.subarray(this.at)];
    const wanted = Math.max(atLeast, 2 * this.unread, 1);
    let size = this.unread;
    // A window never ends between the two bytes of a CRLF.
    let last: number | undefined;
    while (!this.done && (size < wanted || last === Byte.carriageReturn)) {
      const { value: chunk } = await this.chunks.next();
      this.done = !chunk;
      this.progress = chunk?.progress ?? 1;
      if (!chunk) break;
      parts.push(chunk.bytes);
      size += chunk.bytes.length;
      last = chunk.bytes.at(-1) ?? last;
    }
    this.offset += this.at;
    this.at = 0;
    this.bytes = concatBytes(parts);
  }
}
