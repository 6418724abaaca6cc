import { textOf } from '../bytes/bytes.ts';

export interface ZipEntry {
  readonly size: number;
  readonly crc: number;
  readonly isEncrypted: boolean;
}

const Signature = { entry: 0x02014b50, end: 0x06054b50 } as const;
/** Stands in for a number that Zip64 keeps elsewhere. */
const inZip64 = 0xffffffff;

/** What fflate does not pass on from a zip's central directory. Gives nothing for a broken one. */
export function readZipDirectory(bytes: Uint8Array): Map<string, ZipEntry> | undefined {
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
    let end = bytes.length - 22;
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
  } catch {
    return undefined;
  }
  return entries;
}
