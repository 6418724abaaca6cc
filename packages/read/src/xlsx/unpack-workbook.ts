import { UserError } from '@schema-studio/schema';
import { type Unzipped, unzipSync, zipSync } from 'fflate';
import { bytesOf, hasAt, textOf } from '../bytes/bytes.ts';
import { crc32 } from '../bytes/crc32.ts';
import { checkComplete } from '../completeness.ts';
import { limits, sizeText } from '../limits.ts';
import { listed } from '../wording.ts';
import { readZipDirectory } from './zip-directory.ts';

/** Starts the text of a cell that holds a number with more digits than a double keeps. */
export const exactNumberMark = '\uf8ff#';

const compoundMagic = [0xd0, 0xcf, 0x11, 0xe0];
const neededPart = /^(?!.*(pivotCache|drawings|externalLinks|calcChain)).*\.(xml|rels)$/i;

export const damagedWorkbookError = (): UserError =>
  new UserError('The xlsx workbook (a zip archive) is cut short or damaged.');

export interface UnpackedWorkbook {
  readonly zip: Uint8Array;
  /** The parts by name. */
  readonly parts: Unzipped;
  /** How many bytes follow the archive, such as the page that a web server sent after it. */
  readonly trailingBytes: number;
}

/**
 * The workbook's XML parts, checked and zipped again without compression.
 * SheetJS by itself would unpack any size, accept damaged parts and round long numbers.
 */
export function unpackWorkbook(bytes: Uint8Array): UnpackedWorkbook {
  if (hasAt(bytes, 0, compoundMagic)) throw compoundFileError(bytes);
  const directory = readZipDirectory(bytes);
  if (!directory) throw damagedWorkbookError();
  const { entries, otherArchiveBytes, trailingBytes } = directory;
  checkComplete(
    { unit: 'byte', read: bytes.length - otherArchiveBytes, total: bytes.length },
    'The xlsx workbook (a zip archive) is damaged, or is several files joined end to end.',
  );
  if ([...entries.values()].some((entry) => entry.isEncrypted))
    throw new UserError('The zip archive is encrypted. Unpack it first.');
  checkIsWorkbook([...entries.keys()]);
  checkSize([...entries].reduce((sum, [name, entry]) => sum + (neededPart.test(name) ? entry.size : 0), 0));
  let parts: Unzipped;
  try {
    // fflate unpacks no more than the size that the directory states.
    parts = unzipSync(bytes, { filter: ({ name }) => neededPart.test(name) });
  } catch {
    throw damagedWorkbookError();
  }
  for (const [name, part] of Object.entries(parts)) {
    if (crc32(part) !== (entries.get(name)?.crc ?? crc32(part))) throw damagedWorkbookError();
    if (/worksheets\/[^/]+$/.test(name)) parts[name] = withExactValues(part);
    else if (/sharedStrings\.xml$/i.test(name)) parts[name] = withEmptyStrings(part);
  }
  return { zip: zipSync(parts, { level: 0 }), parts, trailingBytes };
}

function checkSize(size: number): void {
  if (size <= limits.xlsxBytes) return;
  const limit = sizeText(limits.xlsxBytes);
  throw new UserError(`The workbook unpacks to more than ${limit}, the limit for xlsx. Save the sheet as CSV.`);
}

function compoundFileError(bytes: Uint8Array): UserError {
  if (new TextDecoder('utf-16le').decode(bytes).includes('EncryptedPackage')) {
    return new UserError('The workbook is encrypted. Open it in Excel, remove the password and save it again.');
  }
  return new UserError(
    'The file is an old Office document, such as .xls, which is not supported. Save it as .xlsx or CSV.',
  );
}

function checkIsWorkbook(names: readonly string[]): void {
  if (names.some((name) => /workbook\d*\.xml$/i.test(name))) return;
  if (names.includes('xl/workbook.bin') || names.includes('content.xml')) {
    throw new UserError('The file is an .xlsb or OpenDocument file, which is not supported. Save it as .xlsx or CSV.');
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

/** SheetJS takes the number at the start of a value such as `1,5`, and drops the rest. */
const notNumber = /<v>(?!\s*(?:[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?\s*)?<)/;
const notNumberCell = new RegExp(`<c((?: [^<>]*)?)>(?=(?:<f[^<>]*(?:/>|>[^<]*</f>))?${notNumber.source})`, 'g');

const isNumberCell = (attributes: string): boolean => !/\bt=["'](?!n["'])/.test(attributes);
const textCellTag = (attributes: string): string => `<c ${attributes.replace(/\s*\bt=["']n["']/, '')} t="str">`;

function withExactValues(part: Uint8Array<ArrayBuffer>): Uint8Array<ArrayBuffer> {
  const xml = textOf(part);
  if (!longNumber.test(xml) && !notNumber.test(xml) && !xml.includes(' t="d"')) return part;
  const marked = xml
    .replace(longNumberCell, (cell, attributes: string, digits: string) =>
      isNumberCell(attributes) ? `${textCellTag(attributes)}<v>${exactNumberMark}${digits}</v>` : cell,
    )
    .replace(notNumberCell, (tag, attributes: string) => (isNumberCell(attributes) ? textCellTag(attributes) : tag));
  return bytesOf(marked.replace(earlyDate, ' t="str"')) as Uint8Array<ArrayBuffer>;
}

/** SheetJS does not count `<si/>`, so every later cell would get its neighbour's text. */
function withEmptyStrings(part: Uint8Array<ArrayBuffer>): Uint8Array<ArrayBuffer> {
  const xml = textOf(part);
  const expanded = xml.replace(/<((?:\w+:)?si)\s*\/>/g, '<$1></$1>');
  return expanded === xml ? part : (bytesOf(expanded) as Uint8Array<ArrayBuffer>);
}
