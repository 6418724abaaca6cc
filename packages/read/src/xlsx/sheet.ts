import { type CellObject, type Range, read, type WorkBook } from '@e965/xlsx';
import { UserError } from '@schema-studio/schema';
import { checkComplete } from '../completeness.ts';
import { isBlank } from '../header/cell-class.ts';
import { listed } from '../wording.ts';
import { cellFormatter, type SheetCell } from './cell-text.ts';
import { countFilledCells } from './count-cells.ts';
import { damagedWorkbookError, type UnpackedWorkbook } from './unpack-workbook.ts';

export interface SheetRow {
  /** The row's number in the sheet. */
  readonly line: number;
  readonly cells: readonly (SheetCell | undefined)[];
}

export interface Sheet {
  readonly name: string;
  /** Those that are not blank. */
  readonly rows: readonly SheetRow[];
  readonly merges: readonly Range[];
  /** Formulas whose result was never saved. */
  readonly uncomputed: number;
}

/** The requested sheet; else the first visible one that holds a table; else the one with the most rows. */
export function chooseSheet(
  workbook: UnpackedWorkbook,
  wanted: string | number | undefined,
): { sheet: Sheet; names: string[] } {
  const first = parse(workbook, wanted === undefined ? 0 : []);
  const names = first.SheetNames;
  if (wanted !== undefined) {
    const sameName = (name: string): boolean => name.trim().toLowerCase() === String(wanted).trim().toLowerCase();
    const byPosition = names[Number(wanted) - 1];
    const name =
      typeof wanted === 'number' ? (byPosition ?? names.find(sameName)) : (names.find(sameName) ?? byPosition);
    if (name === undefined) throw new UserError(`The workbook has no sheet "${wanted}". It has ${listed(names, 20)}.`);
    return { sheet: sheetOf(workbook, parse(workbook, names.indexOf(name)), name), names };
  }
  const isHidden = (index: number): number => (first.Workbook?.Sheets?.[index]?.Hidden ? 1 : 0);
  let fallback: Sheet | undefined;
  for (const index of [...names.keys()].sort((a, b) => isHidden(a) - isHidden(b))) {
    if (fallback && isHidden(index)) break;
    const sheet = sheetOf(workbook, index === 0 ? first : parse(workbook, index), names[index] as string);
    const isNotes = /^(notes?|read ?me|about|cover|info|instructions|contents|metadata)$/i.test(sheet.name.trim());
    const wideRows = sheet.rows.slice(0, 100).filter((row) => row.cells.filter(Boolean).length > 1).length;
    if (!isNotes && (wideRows > 1 || sheet.rows.length > 20)) return { sheet, names };
    if (sheet.rows.length > (fallback?.rows.length ?? 0)) fallback = sheet;
  }
  if (!fallback) throw new UserError('The workbook is empty: no sheet has any cells.');
  return { sheet: fallback, names };
}

function parse(workbook: UnpackedWorkbook, sheets: number | number[]): WorkBook {
  try {
    return read(workbook.zip, {
      type: 'array',
      sheets,
      dense: true,
      cellNF: true,
      cellText: false,
      cellHTML: false,
      sheetStubs: true,
      UTC: true,
    });
  } catch {
    throw damagedWorkbookError();
  }
}

function sheetOf({ parts }: UnpackedWorkbook, book: WorkBook, name: string): Sheet {
  // SheetJS leaves out a sheet that it fails to parse.
  const sheet = book.Sheets[name];
  if (!sheet) throw new UserError(`The sheet "${name}" is damaged and cannot be read.`);
  const format = cellFormatter(Boolean(book.Workbook?.WBProps?.date1904));
  const rows: SheetRow[] = [];
  let uncomputed = 0;
  let filled = 0;
  const data: (CellObject | undefined)[][] = sheet['!data'] ?? [];
  // `forEach` passes over the gaps of these sparse arrays.
  data.forEach((row, index) => {
    const cells = row.map(format);
    filled += row.filter((cell) => cell && cell.t !== 'z').length;
    uncomputed += row.filter((cell) => cell?.f !== undefined && (cell.t === 'z' || cell.v === undefined)).length;
    if (cells.some((cell) => cell && !isBlank(cell.text))) rows.push({ line: index + 1, cells });
  });
  // SheetJS keeps the last of the cells that share an address, and passes over XML that it does not expect.
  const entry: { name?: string; id?: string } | undefined = book.Workbook?.Sheets?.[book.SheetNames.indexOf(name)];
  checkComplete(
    { unit: 'cell', read: filled, total: countFilledCells(parts, entry?.id) },
    `The sheet "${name}" is damaged: cells share an address, or their XML is broken.`,
  );
  return { name, rows, merges: sheet['!merges'] ?? [], uncomputed };
}
