import { UserError } from '@schema-studio/schema';
import { FlateErrorCode, Gunzip } from 'fflate';
import { limits, sizeText } from '../limits.ts';
import { type ByteSource, fileSource, readRange } from './byte-source.ts';
import { crc32 } from './crc32.ts';

/** Small, because a chunk can grow a thousandfold. */
const packedChunkBytes = 2 ** 17;
const trailerBytes = 8;

interface Member {
  /** Where it ends in the file. */
  readonly end: number;
  /** The checksum and size of what it unpacked to. */
  readonly crc: number;
  readonly size: number;
}

const damagedError = (): UserError => new UserError('The gzip file is cut short or damaged.');

/** The browser's own DecompressionStream refuses a file of several members, as `cat` and bgzip make them. */
export function gunzipSource(file: Blob, signal?: AbortSignal): ByteSource {
  return async function* () {
    let parts: Uint8Array[] = [];
    let crc = 0;
    let size = 0;
    let memberStart = 0;
    let members: Member[] = [];
    const gunzip = new Gunzip((part) => {
      crc = crc32(part, crc);
      size += part.length;
      parts.push(part);
    });
    const endMember = (end: number): void => {
      members.push({ end, crc, size: size - memberStart });
      crc = 0;
      memberStart = size;
    };
    gunzip.onmember = endMember;
    for await (const { bytes, progress } of fileSource(file, signal, packedChunkBytes)()) {
      try {
        gunzip.push(bytes, progress === 1);
      } catch (error) {
        const isHeader = error instanceof Error && 'code' in error && error.code === FlateErrorCode.InvalidHeader;
        throw isHeader && size > 0
          ? new UserError('The gzip file is damaged, or has other bytes after its compressed data.')
          : damagedError();
      }
      checkGrowth(size, progress * file.size);
      if (progress === 1) endMember(file.size);
      await checkTrailers(file, members);
      for (const part of parts) if (part.length > 0) yield { bytes: part, progress };
      parts = [];
      members = [];
    }
  };
}

/** The members end within one chunk, so one read fetches all their trailers. */
async function checkTrailers(file: Blob, members: readonly Member[]): Promise<void> {
  const [first] = members;
  if (!first) return;
  if (first.end < trailerBytes) throw damagedError();
  const view = new DataView((await readRange(file, first.end - trailerBytes, (members.at(-1) ?? first).end)).buffer);
  for (const { end, crc, size } of members) {
    const at = end - first.end;
    // A trailer has only 32 bits for the size.
    if (view.getUint32(at, true) !== crc || view.getUint32(at + 4, true) !== size % 2 ** 32) throw damagedError();
  }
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
