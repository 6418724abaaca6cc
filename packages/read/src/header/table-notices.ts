import type { ReadOptions } from '@schema-studio/schema';
import type { RawColumn, ReadNotice, ReadNoticeCode } from '../table.ts';
import { counted, listed } from '../wording.ts';
import type { HeaderPosition, SampleRow } from './find-header.ts';

/** What was guessed about the top of a table, with the other way to read it. */
export function headerNotices(
  rows: readonly SampleRow[],
  { start, size, mayContinue }: HeaderPosition,
  columns: readonly RawColumn[],
  options: ReadOptions,
): ReadNotice[] {
  const notices: ReadNotice[] = [];
  const add = (code: ReadNoticeCode, message: string, label: string, read: ReadOptions): void => {
    notices.push({ code, message, choices: [{ label, read }] });
  };
  const line = rows[start]?.line ?? 1;
  if (start > 0) {
    const first = rows[0]?.cells.find((cell) => cell.trim() !== '') ?? '';
    const message = `Skipped ${counted(line - 1, 'line')} above the table, starting with "${first.slice(0, 60)}".`;
    add('skipped_lines', message, 'Skip nothing', { skip_rows: 0 });
  }
  if (options.header === undefined) {
    if (size === 0)
      add('no_header', `Line ${line} looks like data, so the table has no header.`, 'Use it as the header', {
        header: true,
      });
    if (size > 1)
      add('multiline_header', `The header has ${size} lines, from line ${line}.`, 'It has one line', {
        header: 1,
        skip_rows: line - 1,
      });
    if (mayContinue) {
      add(
        'possible_header_line',
        `Line ${rows[start + 1]?.line} was read as data, but has only text.`,
        'It belongs to the header',
        {
          header: 2,
        },
      );
    }
  }
  const header = rows.slice(start, start + size);
  const unnamed = columns.filter((_, column) => size > 0 && header.every(({ cells }) => !cells[column]?.trim()));
  if (unnamed.length > 0) {
    notices.push({
      code: 'unnamed_columns',
      message: `Columns without a name are named by their position: ${listed(unnamed.map(nameOf))}.`,
    });
  }
  return [...notices, ...repeatNotices(columns)];
}

export function repeatNotices(columns: readonly RawColumn[]): ReadNotice[] {
  const repeats = columns.filter((column) => column.repeats !== undefined);
  return repeats.length === 0
    ? []
    : [
        {
          code: 'repeated_names',
          message: `Repeated column names were given a number: ${listed(repeats.map(nameOf))}.`,
        },
      ];
}

/** A row of totals is not dropped on a guess, but without a notice it would silently distort the draft. */
export function totalsNotices(lastRowLabel: string, rowCount: number): ReadNotice[] {
  if (rowCount < 2 || !/^(grand )?(totals?|totale|totaal|sum|summe|gesamt|insgesamt):?$/i.test(lastRowLabel.trim()))
    return [];
  return [
    {
      code: 'totals_row',
      message: `The last row starts with "${lastRowLabel}" and may be a row of totals. It was read as data.`,
    },
  ];
}

const nameOf = (column: RawColumn): string => column.name;
