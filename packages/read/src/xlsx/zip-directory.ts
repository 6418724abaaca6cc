import { textOf } from '../bytes/bytes.ts';

export interface ZipEntry {
  readonly size: number;
  readonly crc: number;
  readonly isEncrypted: boolean;
}

export interface ZipDirectory {
  readonly entries: ReadonlyMap<string, ZipEntry>;
  /** Bytes that the directory does not reach, and that belong to another archive before or after this one. */
  readonly otherArchiveBytes: number;
  readonly trailingBytes: number;
}

const endBytes = 22;
const zip64LocatorBytes = 20;
const Signature = { file: 0x04034b50, entry: 0x02014b50, zip64End: 0x06064b50, end: 0x06054b50 } as const;
/** The placeholder for a number that Zip64 keeps elsewhere. */
const inZip64 = 0xffffffff;

/** What fflate does not pass on from a zip's central directory. Returns undefined for a broken one. */
export function readZipDirectory(bytes: Uint8Array): ZipDirectory | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  const zip64Size = (extraFields: number): number => {
    let at = extraFields;
    while (short(at) !== 1) at += 4 + short(at + 2);
    return Number(view.getBigUint64(at + 4, true));
  };
  const entries = new Map<string, ZipEntry>();
  try {
    let end = bytes.length - endBytes;
    while (long(end) !== Signature.end) end--;
    let at = long(end + 16) === inZip64 ? long(long(end - 12) + 48) : long(end + 16);
    while (long(at) === Signature.entry) {
      const nameEnd = at + 46 + short(at + 28);
      const name = textOf(bytes, at + 46, nameEnd);
      if (entries.has(name)) return undefined;
      const size = long(at + 24) === inZip64 ? zip64Size(nameEnd) : long(at + 24);
      entries.set(name, { size, crc: long(at + 16), isEncrypted: (short(at + 8) & 1) === 1 });
      at = nameEnd + short(at + 30) + short(at + 32);
    }
    if (long(at) === Signature.zip64End) at += 12 + long(at + 4) + zip64LocatorBytes;
    const after = end + endBytes + short(end + 20);
    const trailingBytes = Math.max(0, bytes.length - after);
    const isFollowed = trailingBytes >= 4 && long(after) === Signature.file;
    return { entries, otherArchiveBytes: Math.abs(end - at) + (isFollowed ? trailingBytes : 0), trailingBytes };
  } catch {
    return undefined;
  }
}
