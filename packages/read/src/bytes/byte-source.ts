import { messageOf, UserError } from '@schema-studio/schema';
import { checkComplete } from '../completeness.ts';
import { limits, sizeText } from '../limits.ts';

/** Bytes that can be read from the start any number of times. */
export type ByteSource = () => AsyncGenerator<Chunk, void>;

export interface Chunk {
  readonly bytes: Uint8Array;
  /** The share of the file that has been read with this chunk. */
  readonly progress: number;
}

const chunkBytes = 2 ** 20;

export async function readRange(file: Blob, start: number, end: number): Promise<Uint8Array<ArrayBuffer>> {
  try {
    const total = Math.min(end, file.size) - Math.max(start, 0);
    const bytes = new Uint8Array(await file.slice(Math.max(start, 0), Math.min(end, file.size)).arrayBuffer());
    checkComplete({ unit: 'byte', read: bytes.length, total }, 'The file ends before its stated size.');
    return bytes;
  } catch (error) {
    if (error instanceof UserError) throw error;
    throw new UserError(`The file could not be read. It may have been changed or moved. (${messageOf(error)})`);
  }
}

export async function readWhole(file: Blob, format: string): Promise<Uint8Array<ArrayBuffer>> {
  if (file.size < limits.wholeFileBytes) return readRange(file, 0, file.size);
  const limit = sizeText(limits.wholeFileBytes);
  throw new UserError(`The file is larger than ${limit}, the limit for ${format}. Save it as Parquet or CSV.`);
}

export function fileSource(file: Blob, signal?: AbortSignal, size = chunkBytes): ByteSource {
  return async function* () {
    let next = readRange(file, 0, size);
    for (let start = 0; start < file.size; start += size) {
      const bytes = await next;
      // The next chunk comes while this one is scanned; a failure is thrown where it is awaited.
      if (start + size < file.size) next = readRange(file, start + size, start + 2 * size);
      next.catch(() => undefined);
      signal?.throwIfAborted();
      yield { bytes, progress: Math.min(1, (start + size) / file.size) };
    }
  };
}
