import { UserError } from '@schema-studio/schema';
import { type Unzipped, unzipSync, zipSync } from 'fflate';
import { bytesOf, hasAt, textOf } from '../bytes/bytes.ts';
import { crc32 } from '../bytes/crc32.ts';
import { limits, sizeText } from '../limits.ts';
import { listed } from '../wording.ts';
import { readZipDirectory } from './zip-directory.ts';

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
  const entries = readZipDirectory(bytes);
  if (!entries) throw damagedWorkbook();
  if ([...entries.values()].some((entry) => entry.isEncrypted))
    throw new UserError('The zip archive is encrypted. Unpack it first.');
  checkIsWorkbook([...entries.keys()]);
  checkSize([...entries].reduce((sum, [name, entry]) => sum + (neededPart.test(name) ? entry.size : 0), 0));
  let parts: Unzipped;
  try {
    // fflate unpacks no more than the size that the directory states.
    parts = unzipSync(bytes, { filter: ({ name }) => neededPart.test(name) });
  } catch {
    throw damagedWorkbook();
  }
  for (const [name, part] of Object.entries(parts)) {
    if (crc32(part) !== (entries.get(name)?.crc ?? crc32(part))) throw damagedWorkbook();
    if (/worksheets\/[^/]+$/.test(name)) parts[name] = withExactValues(part);
  }
  return zipSync(parts, { level: 0 });
}

function checkSize(size: number): void {
  if (size <= limits.xlsxBytes) return;
  const limit = sizeText(limits.xlsxBytes);
  throw new UserError(`The workbook unpacks to more than ${limit}, the limit for xlsx. Save the sheet as CSV.`);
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

/** Integers of 16 digits and more, and fractions with more than the 17 that a double prints. */
const longNumber = /<v>(-?(?:[1-9]\d{15,}|(?=[\d.]{22})[1-9]\d*\.\d+|[1-9]\d{9,}\.\d{8,}))<\/v>/;
const longNumberCell = new RegExp(`<c ([^<>]*)>${longNumber.source}`, 'g');

/** SheetJS shifts an ISO date before 1900 by a day, so it is kept as text. */
const earlyDate = / t="d"(?=[^<>]*><v>(0\d|1[0-8])\d\d-)/g;

function withExactValues(part: Uint8Array<ArrayBuffer>): Uint8Array<ArrayBuffer> {
  const xml = textOf(part);
  if (!longNumber.test(xml) && !xml.includes(' t="d"')) return part;
  const marked = xml.replace(longNumberCell, (cell, attributes: string, digits: string) => {
    if (/\bt="(?!n")/.test(attributes)) return cell;
    return `<c ${attributes.replace(/\s*\bt="n"/, '')} t="str"><v>${exactNumberMark}${digits}</v>`;
  });
  return bytesOf(marked.replace(earlyDate, ' t="str"')) as Uint8Array<ArrayBuffer>;
}
