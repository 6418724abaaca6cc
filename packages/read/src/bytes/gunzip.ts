import { UserError } from '@schema-studio/schema';
import { Gunzip } from 'fflate';
import { limits, sizeText } from '../limits.ts';
import { type ByteSource, fileSource, readRange } from './byte-source.ts';
import { crc32 } from './crc32.ts';

/** Small, because a chunk can grow a thousandfold. */
const packedChunkBytes = 2 ** 17;
const trailerBytes = 8;

const damaged = (): UserError => new UserError('The gzip file is cut short or damaged.');

/** The browser's own DecompressionStream refuses a file of several members, as `cat` and bgzip make them. */
export function gunzipSource(file: Blob, signal?: AbortSignal): ByteSource {
  return async function* () {
    let parts: Uint8Array[] = [];
    let crc = 0;
    let size = 0;
    let members: { end: number; crc: number }[] = [];
    const gunzip = new Gunzip((part) => {
      crc = crc32(part, crc);
      size += part.length;
      parts.push(part);
    });
    gunzip.onmember = (end) => {
      members.push({ end, crc });
      crc = 0;
    };
    for await (const { bytes, progress } of fileSource(file, signal, packedChunkBytes)()) {
      try {
        gunzip.push(bytes, progress === 1);
      } catch {
        throw damaged();
      }
      checkGrowth(size, progress * file.size);
      if (progress === 1) members.push({ end: file.size, crc });
      for (const member of members) {
        const trailer = await readRange(file, member.end - trailerBytes, member.end);
        if (trailer.length < trailerBytes || new DataView(trailer.buffer).getUint32(0, true) !== member.crc)
          throw damaged();
      }
      for (const part of parts) if (part.length > 0) yield { bytes: part, progress };
      parts = [];
      members = [];
    }
  };
}

/** For the formats that are not read from front to back. */
export async function gunzipWhole(source: ByteSource): Promise<Blob> {
  const parts: BlobPart[] = [];
  let size = 0;
  for await (const { bytes } of source()) {
    size += bytes.length;
    if (size > limits.wholeFileBytes) throw tooLarge(limits.wholeFileBytes);
    parts.push(bytes.slice());
  }
  return new Blob(parts);
}

function checkGrowth(size: number, packedSize: number): void {
  if (size > limits.gunzippedBytes) throw tooLarge(limits.gunzippedBytes);
  if (size > limits.gzipRatioFromBytes && size > limits.gzipRatio * packedSize) {
    throw new UserError(
      `The gzip file unpacks to more than ${limits.gzipRatio} times its size, which is the limit. If you trust it, unpack it first.`,
    );
  }
}

function tooLarge(limit: number): UserError {
  return new UserError(`The gzip file unpacks to more than ${sizeText(limit)}, which is the limit. Unpack it first.`);
}
