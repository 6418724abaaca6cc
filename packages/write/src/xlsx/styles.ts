import { declaration, escaped, spreadsheetNamespace } from './xml.ts';

/** The styles that every workbook has, by index. `literal` stays text even after it is edited in Excel. */
export const fixedStyles = { plain: 0, header: 1, literal: 2 } as const;

const firstCustomFormat = 164;

function style(format: number, font: number, attributes = ''): string {
  return `<xf numFmtId="${format}" fontId="${font}" fillId="0" borderId="0" xfId="0"${attributes}/>`;
}

const fixedXml = [style(0, 0), style(0, 1, ' applyFont="1" quotePrefix="1"'), style(0, 0, ' quotePrefix="1"')];

/** Gives each number format a style as the sheet comes to need it. */
export class Styles {
  readonly #indexes = new Map<string, number>();

  indexOf(format: string): number {
    if (format === 'General') return fixedStyles.plain;
    const known = this.#indexes.get(format);
    if (known !== undefined) return known;
    const index = fixedXml.length + this.#indexes.size;
    this.#indexes.set(format, index);
    return index;
  }

  toXml(): string {
    const codes = [...this.#indexes.keys()];
    const formats = codes.map(
      (code, index) => `<numFmt numFmtId="${firstCustomFormat + index}" formatCode="${escaped(code)}"/>`,
    );
    const styles = [
      ...fixedXml,
      ...codes.map((_, index) => style(firstCustomFormat + index, 0, ' applyNumberFormat="1"')),
    ];
    const face = '<sz val="11"/><name val="Calibri"/><family val="2"/>';
    return [
      `${declaration}<styleSheet xmlns="${spreadsheetNamespace}">`,
      formats.length > 0 ? `<numFmts count="${formats.length}">${formats.join('')}</numFmts>` : '',
      `<fonts count="2"><font>${face}</font><font><b/>${face}</font></fonts>`,
      '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>',
      '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>',
      '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>',
      `<cellXfs count="${styles.length}">${styles.join('')}</cellXfs>`,
      '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>',
      '</styleSheet>',
    ].join('');
  }
}
