import type { Stats } from 'node:fs';
import { open } from 'node:fs/promises';
import { UserError } from '@schema-studio/schema';

type RangeReader = (start: number, end: number) => Promise<Uint8Array<ArrayBuffer>>;

/** One call of `read` takes less than 2 GiB. */
const maxReadBytes = 2 ** 30;
const streamChunkBytes = 2 ** 20;

/**
 * A file that is read on demand through a file handle, and fails if it is no longer as `stats` describe it.
 * Node's `openAsBlob` wraps the size at 4 GiB (nodejs/node#52585), and its `Blob` cannot be larger.
 */
export function diskFile(path: string, name: string, stats: Stats): File {
  // Parquet requests all columns at once. Queueing the reads keeps one handle open at most, and none between reads.
  let last: Promise<unknown> = Promise.resolve();
  const read: RangeReader = (start, end) => {
    const bytes = last.then(() => readRange(path, stats, start, end));
    last = bytes.catch(() => undefined);
    return bytes;
  };
  return { ...blobOf(read, 0, stats.size), name, lastModified: stats.mtimeMs, webkitRelativePath: '' };
}

async function readRange(path: string, stats: Stats, start: number, end: number): Promise<Uint8Array<ArrayBuffer>> {
  const bytes = new Uint8Array(end - start);
  const handle = await open(path);
  try {
    let filled = 0;
    while (filled < bytes.length) {
      const length = Math.min(bytes.length - filled, maxReadBytes);
      const { bytesRead } = await handle.read(bytes, filled, length, start + filled);
      if (bytesRead === 0) break;
      filled += bytesRead;
    }
    checkUnchanged(stats, await handle.stat());
    return bytes.subarray(0, filled);
  } finally {
    await handle.close();
  }
}

function checkUnchanged(before: Stats, after: Stats): void {
  if (after.size === before.size && after.mtimeMs === before.mtimeMs && after.ino === before.ino) return;
  const change = after.size > before.size ? 'grew' : after.size < before.size ? 'shrank' : 'changed';
  throw new UserError(`The file ${change} while it was read. Try again when nothing is writing to it.`);
}

function blobOf(read: RangeReader, offset: number, size: number): Blob {
  const bytes = (): Promise<Uint8Array<ArrayBuffer>> => read(offset, offset + size);
  const positionOf = (index: number): number =>
    offset + (index < 0 ? Math.max(size + index, 0) : Math.min(index, size));
  return {
    size,
    type: '',
    slice: (start = 0, end = size) => blobOf(read, positionOf(start), Math.max(positionOf(end) - positionOf(start), 0)),
    bytes,
    async arrayBuffer() {
      const { buffer, length } = await bytes();
      return length === size ? buffer : buffer.slice(0, length);
    },
    text: async () => new TextDecoder().decode(await bytes()),
    stream() {
      let at = 0;
      return new ReadableStream({
        async pull(controller) {
          if (at >= size) return controller.close();
          controller.enqueue(await read(positionOf(at), positionOf(at + streamChunkBytes)));
          at += streamChunkBytes;
        },
      });
    },
  };
}
