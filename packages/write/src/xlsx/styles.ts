import type { CellStyle } from '../output-table.ts';
import { declaration, escaped, spreadsheetNamespace } from './xml.ts';

/** The styles that every workbook has, by index. */
export const fixedStyles = { plain: 0, header: 1, literal: 2 } as const;

/** In place of a number format: text that stays text even after it is edited in Excel. */
export const literalFormat = 'literal';

const firstCustomFormat = 164;

const face = '<sz val="11"/><name val="Calibri"/><family val="2"/>';
// An error is bold too, so that colour alone does not tell it from a warning.
const fonts = [face, `<b/>${face}`, `<b/><color rgb="FF9C0006"/>${face}`, `<color rgb="FF7F4A00"/>${face}`];
const solid = (rgb: string): string => `<patternFill patternType="solid"><fgColor rgb="${rgb}"/></patternFill>`;
/** Excel reserves the first two. */
const fills = [
  '<patternFill patternType="none"/>',
  '<patternFill patternType="gray125"/>',
  solid('FFFFC7CE'),
  solid('FFFFEB9C'),
];

const attributesOf: Readonly<Record<CellStyle | 'plain' | 'header', string>> = {
  plain: 'fontId="0" fillId="0"',
  header: 'fontId="1" fillId="0" applyFont="1"',
  error: 'fontId="2" fillId="2" applyFont="1" applyFill="1"',
  warning: 'fontId="3" fillId="3" applyFont="1" applyFill="1"',
  wrapped: 'fontId="0" fillId="0" applyAlignment="1"',
};

const listXml = (list: string, items: readonly string[]): string =>
  items.length > 0 ? `<${list} count="${items.length}">${items.join('')}</${list}>` : '';

/** Gives each pair of a number format and a style an index, as the sheet comes to need it. */
export class Styles {
  readonly #indexes = new Map<string, number>();
  readonly #formats: string[] = [];
  readonly #xml: string[] = [];

  constructor() {
    this.indexOf('General');
    this.indexOf(literalFormat, 'header');
    this.indexOf(literalFormat);
  }

  indexOf(format: string, style: keyof typeof attributesOf = 'plain'): number {
    const key = style === 'plain' ? format : `${style} ${format}`;
    const known = this.#indexes.get(key);
    if (known !== undefined) return known;
    const isCustom = format !== 'General' && format !== literalFormat;
    if (isCustom && !this.#formats.includes(format)) this.#formats.push(format);
    const id = isCustom ? firstCustomFormat + this.#formats.indexOf(format) : 0;
    const flag = isCustom ? ' applyNumberFormat="1"' : format === literalFormat ? ' quotePrefix="1"' : '';
    const end = style === 'wrapped' ? '><alignment wrapText="1"/></xf>' : '/>';
    this.#indexes.set(key, this.#xml.length);
    return this.#xml.push(`<xf numFmtId="${id}" ${attributesOf[style]} borderId="0" xfId="0"${flag}${end}`) - 1;
  }

  toXml(): string {
    const formats = this.#formats.map(
      (code, index) => `<numFmt numFmtId="${firstCustomFormat + index}" formatCode="${escaped(code)}"/>`,
    );
    return [
      `${declaration}<styleSheet xmlns="${spreadsheetNamespace}">`,
      listXml('numFmts', formats),
      listXml(
        'fonts',
        fonts.map((font) => `<font>${font}</font>`),
      ),
      listXml(
        'fills',
        fills.map((fill) => `<fill>${fill}</fill>`),
      ),
      '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>',
      '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>',
      listXml('cellXfs', this.#xml),
      '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>',
      '</styleSheet>',
    ].join('');
  }
}
