import { UserError } from '@schema-studio/schema';
import { type Unzipped, unzipSync, zipSync } from 'fflate';
import { bytesOf, hasAt, textOf } from '../bytes/bytes.ts';
import { crc32 } from '../bytes/crc32.ts';
import { limits, sizeText } from '../limits.ts';
import { listed } from '../wording.ts';

/** Starts the text of a cell that holds a number with more digits than a double keeps. */
export const exactNumberMark = '\uf8ff#';

const compoundMagic = [0xd0, 0xcf, 0x11, 0xe0];
const neededPart = /^(?!.*(pivotCache|drawings|externalLinks|calcChain)).*\.(xml|rels)$/i;

export const damagedWorkbook = (): UserError =>
  new UserError('The xlsx workbook (a zip archive) is cut short or damaged.');

/**
 * The workbook's XML parts, checked and zipped again without compression.
 * SheetJS by itself would unpack any size, accept damaged parts and round long numbers.
 */
export function unpackWorkbook(bytes: Uint8Array): Uint8Array {
  if (hasAt(bytes, 0, compoundMagic)) throw compoundRefusal(bytes);
  const entries = readDirectory(bytes);
  if ([...entries.values()].some((entry) => entry.isEncrypted))
    throw new UserError('The zip archive is encrypted. Unpack it first.');
  checkIsWorkbook([...entries.keys()]);
  let size = 0;
  let parts: Unzipped;
  try {
    parts = unzipSync(bytes, {
      filter: ({ name, originalSize }) => {
        if (!neededPart.test(name)) return false;
        size += originalSize;
        if (size <= limits.xlsxBytes) return true;
        throw new UserError(
          `The workbook unpacks to more than ${sizeText(limits.xlsxBytes)}, the limit for xlsx. Save the sheet as CSV.`,
        );
      },
    });
  } catch (error) {
    throw error instanceof UserError ? error : damagedWorkbook();
  }
  for (const [name, part] of Object.entries(parts)) {
    if (crc32(part) !== (entries.get(name)?.crc ?? crc32(part))) throw damagedWorkbook();
    if (/worksheets\/[^/]+$/.test(name)) parts[name] = markLongNumbers(part);
  }
  return zipSync(parts, { level: 0 });
}

function compoundRefusal(bytes: Uint8Array): UserError {
  if (new TextDecoder('utf-16le').decode(bytes).includes('EncryptedPackage')) {
    return new UserError('The workbook is encrypted. Open it in Excel, remove the password and save it again.');
  }
  return new UserError('The file is an old Office document, such as .xls, which is not read. Save it as .xlsx or CSV.');
}

function checkIsWorkbook(names: readonly string[]): void {
  if (names.some((name) => /workbook\d*\.xml$/i.test(name))) return;
  if (names.includes('xl/workbook.bin') || names.includes('content.xml')) {
    throw new UserError('The file is an .xlsb or OpenDocument file, which is not read. Save it as .xlsx or CSV.');
  }
  throw new UserError(
    `The file is a zip archive, not a workbook. Unpack it first: it holds ${listed(names, 3) || 'nothing'}.`,
  );
}

/** What fflate does not pass on from the zip's central directory. */
function readDirectory(bytes: Uint8Array): Map<string, { crc: number; isEncrypted: boolean }> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const entries = new Map<string, { crc: number; isEncrypted: boolean }>();
  try {
    let end = bytes.length - 22;
    while (view.getUint32(end, true) !== 0x06054b50) end--;
    let at = view.getUint32(end + 16, true);
    // Zip64 keeps the directory's place in a record of its own.
    if (at === 0xffffffff) at = view.getUint32(view.getUint32(end - 12, true) + 48, true);
    while (view.getUint32(at, true) === 0x02014b50) {
      const nameEnd = at + 46 + view.getUint16(at + 28, true);
      const entry = { crc: view.getUint32(at + 16, true), isEncrypted: (view.getUint16(at + 8, true) & 1) === 1 };
      entries.set(textOf(bytes, at + 46, nameEnd), entry);
      at = nameEnd + view.getUint16(at + 30, true) + view.getUint16(at + 32, true);
    }
  } catch {
    throw damagedWorkbook();
  }
  return entries;
}

/** Integers of 16 digits and more, and fractions with more than the 17 that a double prints. */
const longNumber = /<v>(-?(?:[1-9]\d{15,}|(?=[\d.]{22})[1-9]\d*\.\d+|[1-9]\d{9,}\.\d{8,}))<\/v>/;
const longNumberCell = new RegExp(`<c ([^<>]*)>${longNumber.source}`, 'g');

function markLongNumbers(part: Uint8Array<ArrayBuffer>): Uint8Array<ArrayBuffer> {
  const xml = textOf(part);
  if (!longNumber.test(xml)) return part;
  const marked = xml.replace(longNumberCell, (cell, attributes: string, digits: string) => {
    if (/\bt="(?!n")/.test(attributes)) return cell;
    return `<c ${attributes.replace(/\s*\bt="n"/, '')} t="str"><v>${exactNumberMark}${digits}</v>`;
  });
  return bytesOf(marked) as Uint8Array<ArrayBuffer>;
}
