import type { ReadOptions } from '@schema-studio/schema';
import { BatchWriter } from '../batch/batch-writer.ts';
import { pause } from '../batch/pause.ts';
import { readWhole } from '../bytes/byte-source.ts';
import { totalsNotices } from '../header/table-notices.ts';
import { KindIndex, kindLetters, ShapeCounter } from '../shape-counter.ts';
import type { Batch, RawColumn, ReadNotice, TableReader } from '../table.ts';
import { counted } from '../wording.ts';
import { chooseSheet, type Sheet } from './sheet.ts';
import { findSheetLayout, type SheetLayout } from './sheet-layout.ts';
import { unpackWorkbook } from './unpack-workbook.ts';

export async function openXlsx(file: Blob, options: ReadOptions, signal?: AbortSignal): Promise<TableReader> {
  const workbook = unpackWorkbook(await readWhole(file, 'xlsx'));
  await pause(signal);
  const { sheet, names } = chooseSheet(workbook, options.sheet);
  await pause(signal);
  const layout = findSheetLayout(sheet, options);
  const { headerSize, firstLine } = layout;
  const skipped = sheet.rows
    .filter((row) => row.line < firstLine)
    .map((row) => row.cells.flatMap((cell) => cell?.text ?? []).join('\t'));
  const notices = [
    ...(options.sheet === undefined ? sheetNotices(sheet, names) : []),
    ...layout.notices,
    ...bodyNotices(sheet, layout),
  ];
  if (workbook.trailingBytes > 0) {
    notices.push({
      code: 'trailing_bytes',
      message: `Skipped ${counted(workbook.trailingBytes, 'byte')} after the end of the workbook.`,
    });
  }
  const header = headerSize > 1 ? headerSize : headerSize === 1;
  const settings = { format: 'xlsx', sheet: sheet.name, header, skip_rows: firstLine - 1 } as const;
  return {
    hasKinds: true,
    reading: () => ({ format: 'xlsx', gzip: false, settings, skipped, sheets: names, notices }),
    batches: () => batchesOf(layout, signal),
  };
}

async function* batchesOf({ columns, columnIndexes, body }: SheetLayout, signal?: AbortSignal): AsyncGenerator<Batch> {
  const writer = new BatchWriter();
  const letters = new Uint8Array(columnIndexes.length);
  const counters = columnIndexes.map(() => new ShapeCounter());
  const shaped = (): RawColumn[] => columns.map((column, index) => ({ ...column, shape: counters[index]?.shape() }));
  const hasTimes = columnIndexes.map((columnIndex) =>
    body.some(
      ({ cells }) => cells[columnIndex]?.kindIndex === KindIndex.temporal && /\dT/.test(cells[columnIndex].text),
    ),
  );
  for (const { line, cells } of body) {
    for (const [index, columnIndex] of columnIndexes.entries()) {
      const cell = cells[columnIndex];
      const kindIndex = cell?.kindIndex ?? KindIndex.null;
      writer.cell((hasTimes[index] && cell?.atMidnight) || (cell?.text ?? null));
      counters[index]?.add(kindIndex);
      letters[index] = kindLetters[kindIndex] as number;
    }
    writer.kinds(letters, columnIndexes.length);
    writer.endRow(line);
    if (!writer.isFull) continue;
    yield writer.take(shaped(), writer.rowCount / body.length);
    await pause(signal);
  }
  yield writer.take(shaped(), 1);
}

function sheetNotices(sheet: Sheet, names: readonly string[]): ReadNotice[] {
  if (names.length < 2) return [];
  const others = names.filter((name) => name !== sheet.name);
  const choices = others.slice(0, 8).map((name) => ({ label: `Read "${name}"`, read: { sheet: name } }));
  return [
    {
      code: 'several_sheets',
      message: `The workbook has ${names.length} sheets, and "${sheet.name}" was read.`,
      choices,
    },
  ];
}

function bodyNotices({ merges, uncomputed }: Sheet, { body }: SheetLayout): ReadNotice[] {
  const [first] = body;
  const last = body.at(-1);
  if (!first || !last) return [];
  const blankRows = last.line - first.line + 1 - body.length;
  const merged = merges.filter(({ s }) => s.r + 1 >= first.line).length;
  const notices: ReadNotice[] = [];
  if (blankRows > 0) notices.push({ code: 'blank_rows', message: `Skipped ${counted(blankRows, 'blank row')}.` });
  if (merged > 0) {
    notices.push({
      code: 'merged_cells',
      message: `The rows have ${counted(merged, 'merged range')}. Only the first cell of each has the value.`,
    });
  }
  if (uncomputed > 0) {
    notices.push({
      code: 'uncomputed_formulas',
      message: `No result is saved for ${counted(uncomputed, 'formula')}, read as empty. Open the workbook in Excel and save it again.`,
    });
  }
  return [...notices, ...totalsNotices(last.cells.find(Boolean)?.text ?? '', body.length)];
}
