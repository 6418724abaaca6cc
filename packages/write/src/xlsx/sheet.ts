import { startsLikeFormula } from '../formula.ts';
import type { CellStyle } from '../output-table.ts';
import type { Cell } from './cell.ts';
import { fixedStyles, literalFormat, type Styles } from './styles.ts';
import { declaration, escaped, spreadsheetNamespace } from './xml.ts';

const minimumWidth = 9;
const maximumWidth = 60;

export function columnLetters(index: number): string {
  return (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));
}

/** In characters. A number in too narrow a column shows as ####, so numbers get room for larger ones to come. */
export function widthOf(cell: Cell): number {
  if (cell.kind === 'number')
    return cell.format.includes('y')
      ? cell.format.length + 3
      : Math.max(cell.format.length, Math.min(cell.value.length, 17)) + 5;
  // From U+1100 on, most characters are East Asian or emoji, and twice as wide.
  return cell.value.slice(0, maximumWidth).replace(/[\u1100-\ud7ff\uf900-\uffff]/g, '__').length + 3;
}

function textXml(reference: string, text: string, style: number): string {
  return `<c r="${reference}" s="${style}" t="inlineStr"><is><t xml:space="preserve">${escaped(text)}</t></is></c>`;
}

export function cellXml(reference: string, cell: Cell | undefined, styles: Styles, style?: CellStyle): string {
  switch (cell?.kind) {
    case undefined:
      return `<c r="${reference}" s="${styles.indexOf('General', style)}"/>`;
    case 'text':
      return textXml(
        reference,
        cell.value,
        styles.indexOf(startsLikeFormula(cell.value) ? literalFormat : 'General', style),
      );
    case 'boolean':
      return `<c r="${reference}" s="${styles.indexOf('General', style)}" t="b"><v>${cell.value}</v></c>`;
    case 'number':
      return `<c r="${reference}" s="${styles.indexOf(cell.format, style)}"><v>${cell.value}</v></c>`;
  }
}

/** A row of nulls gets one blank cell, without which readers end the sheet above it. */
export function rowXml(number: number, cells: string): string {
  return `<row r="${number}">${cells || `<c r="A${number}" s="${fixedStyles.literal}"/>`}</row>`;
}

/** The sheet up to and including its header row. */
export function sheetStart(columns: readonly { readonly name: string; readonly width: number }[]): string {
  const widths = columns.map(({ width }, index) => {
    const clamped = Math.min(Math.max(width, minimumWidth), maximumWidth);
    return `<col min="${index + 1}" max="${index + 1}" width="${clamped}" customWidth="1"/>`;
  });
  const header = columns.map(({ name }, index) => textXml(`${columnLetters(index)}1`, name, fixedStyles.header));
  return [
    `${declaration}<worksheet xmlns="${spreadsheetNamespace}">`,
    '<sheetViews><sheetView tabSelected="1" workbookViewId="0">',
    '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>',
    widths.length > 0 ? `<cols>${widths.join('')}</cols>` : '',
    `<sheetData>${rowXml(1, header.join(''))}`,
  ].join('');
}

export const sheetEnd = '</sheetData></worksheet>';
