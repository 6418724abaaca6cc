import { counted, type NamedType, UserError } from '@schema-studio/schema';
import { CellError, type Emit, type Encoder } from '../encoder.ts';
import { countHeaderLosses, countRowLosses } from '../grid-losses.ts';
import { LossCounter } from '../losses.ts';
import { TextBuffer } from '../text-buffer.ts';
import { cellOf } from './cell.ts';
import { cellXml, columnLetters, rowXml, sheetEnd, sheetStart, widthOf } from './sheet.ts';
import { Styles } from './styles.ts';
import { Workbook } from './workbook.ts';

const limits = { rows: 1_048_576, columns: 16_384, characters: 32_767 };
const advice = 'Write CSV, JSON or Parquet instead.';
/** Widths come before the rows in a sheet, so this much of it is held back to measure them. */
const measuredLength = 1 << 21;

function tooLong(text: string): string {
  return `has ${counted(text.length, 'character')}, and an Excel cell holds ${counted(limits.characters, 'character')}. ${advice}`;
}

function refuseHeaderPastLimits(columns: readonly NamedType[]): void {
  if (columns.length > limits.columns) {
    throw new UserError(
      `The table has ${counted(columns.length, 'column')}, and an Excel sheet holds ${counted(limits.columns, 'column')}. ${advice}`,
    );
  }
  for (const [index, { name }] of columns.entries()) {
    if (name.length > limits.characters) throw new UserError(`The name of column ${index + 1} ${tooLong(name)}`);
  }
}

export function xlsxEncoder(types: readonly NamedType[], emit: Emit): Encoder {
  refuseHeaderPastLimits(types);
  const workbook = new Workbook(emit);
  const sheet = new TextBuffer((bytes) => workbook.appendToSheet(bytes));
  const styles = new Styles();
  const columns = types.map((type, index) => ({
    type,
    name: type.name,
    letters: columnLetters(index),
    width: widthOf({ kind: 'text', value: type.name }),
  }));
  const losses = new LossCounter();
  countHeaderLosses(types, losses);
  let heldRows: string | undefined = '';
  let rowNumber = 1;

  function releaseHeldRows(): void {
    if (heldRows !== undefined) sheet.append(sheetStart(columns) + heldRows);
    heldRows = undefined;
  }

  return {
    add(row): void {
      if (++rowNumber > limits.rows) {
        throw new UserError(
          `An Excel sheet holds ${counted(limits.rows - 1, 'row')} under its header, and the table has more. ${advice}`,
        );
      }
      countRowLosses(types, row, losses);
      let cells = '';
      let index = 0;
      for (const column of columns) {
        const style = row.styles?.[index];
        const type = row.types?.[index] ?? column.type;
        const text = row[index++];
        if (typeof text !== 'string') {
          if (style) cells += cellXml(column.letters + rowNumber, undefined, styles, style);
          continue;
        }
        const cell = cellOf(type, text);
        if (cell.value.length > limits.characters) throw new CellError(column.name, `it ${tooLong(cell.value)}`);
        if (cell.loss) losses.add(cell.loss, column.name);
        if (heldRows !== undefined) column.width = Math.max(column.width, widthOf(cell));
        cells += cellXml(column.letters + rowNumber, cell, styles, style);
      }
      if (heldRows === undefined) {
        sheet.append(rowXml(rowNumber, cells));
        return;
      }
      heldRows += rowXml(rowNumber, cells);
      if (heldRows.length >= measuredLength) releaseHeldRows();
    },
    finish(): string[] {
      releaseHeldRows();
      sheet.append(sheetEnd);
      sheet.flush();
      workbook.close(styles.toXml());
      return losses.notices();
    },
  };
}
