import { UserError } from '@schema-studio/schema';
import { Zip, ZipDeflate } from 'fflate';
import type { Emit } from '../encoder.ts';
import { declaration, spreadsheetNamespace } from './xml.ts';

const packageNamespace = 'http://schemas.openxmlformats.org/package/2006';
const relationshipNamespace = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const contentType = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
/** fflate writes no ZIP64, and past this size its 32-bit lengths would wrap. */
const maximumSheetBytes = 2 ** 32 - 2 ** 20;

function relationships(targets: Readonly<Record<string, string>>): string {
  const links = Object.entries(targets).map(
    ([type, target], index) =>
      `<Relationship Id="rId${index + 1}" Type="${relationshipNamespace}/${type}" Target="${target}"/>`,
  );
  return `${declaration}<Relationships xmlns="${packageNamespace}/relationships">${links.join('')}</Relationships>`;
}

const fixedParts: Readonly<Record<string, string>> = {
  '[Content_Types].xml': [
    `${declaration}<Types xmlns="${packageNamespace}/content-types">`,
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
    '<Default Extension="xml" ContentType="application/xml"/>',
    `<Override PartName="/xl/workbook.xml" ContentType="${contentType}.sheet.main+xml"/>`,
    `<Override PartName="/xl/worksheets/sheet1.xml" ContentType="${contentType}.worksheet+xml"/>`,
    `<Override PartName="/xl/styles.xml" ContentType="${contentType}.styles+xml"/>`,
    '</Types>',
  ].join(''),
  '_rels/.rels': relationships({ officeDocument: 'xl/workbook.xml' }),
  'xl/workbook.xml': [
    `${declaration}<workbook xmlns="${spreadsheetNamespace}" xmlns:r="${relationshipNamespace}">`,
    '<bookViews><workbookView/></bookViews>',
    '<sheets><sheet name="Sheet1" sheetId="1" r:id="rId1"/></sheets></workbook>',
  ].join(''),
  'xl/_rels/workbook.xml.rels': relationships({ worksheet: 'worksheets/sheet1.xml', styles: 'styles.xml' }),
};

/** The zip archive of a workbook whose one sheet is streamed into it. */
export class Workbook {
  readonly #zip: Zip;
  readonly #sheet: ZipDeflate;
  #sheetBytes = 0;

  constructor(emit: Emit) {
    this.#zip = new Zip((error, bytes) => {
      if (error) throw error;
      if (bytes.length > 0) emit(bytes);
    });
    for (const [path, xml] of Object.entries(fixedParts)) this.#addPart(path, xml);
    this.#sheet = this.#open('xl/worksheets/sheet1.xml');
  }

  appendToSheet(bytes: Uint8Array): void {
    this.#sheetBytes += bytes.length;
    if (this.#sheetBytes > maximumSheetBytes) {
      throw new UserError('The sheet would be larger than 4 GB, too large for xlsx. Write CSV or Parquet instead.');
    }
    this.#sheet.push(bytes);
  }

  close(stylesXml: string): void {
    this.#sheet.push(new Uint8Array(0), true);
    this.#addPart('xl/styles.xml', stylesXml);
    this.#zip.end();
  }

  #addPart(path: string, xml: string): void {
    this.#open(path).push(new TextEncoder().encode(xml), true);
  }

  #open(path: string): ZipDeflate {
    const part = new ZipDeflate(path, { level: 3 });
    // A fixed local time makes the same table give the same bytes.
    part.mtime = new Date(2000, 0, 1);
    this.#zip.add(part);
    return part;
  }
}
