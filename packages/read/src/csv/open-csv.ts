import { type ReadOptions, UserError } from '@schema-studio/schema';
import { BatchWriter } from '../batch/batch-writer.ts';
import { scanBatches } from '../batch/scan-batches.ts';
import type { ByteWindow } from '../bytes/byte-window.ts';
import { afterLineBreak, endOfLine, textOf } from '../bytes/bytes.ts';
import { isBlank, mostCommon } from '../header/cell-class.ts';
import { commentMarkOf, findHeader } from '../header/find-header.ts';
import { headerColumns } from '../header/header-columns.ts';
import { headerNotices, totalsNotices } from '../header/table-notices.ts';
import { checkColumnCount, limits, rowTooLong } from '../limits.ts';
import type { ReadNotice, TableReader } from '../table.ts';
import type { TextSource } from '../text/text-source.ts';
import { counted } from '../wording.ts';
import { detectDialect } from './detect-dialect.ts';
import { dialectOf } from './dialect.ts';
import { RowScanner } from './row-scanner.ts';
import { sampleRows, type TextHead, type TextRow } from './sample-rows.ts';

const sampleCells = 8_000;
const maxSkippedShown = 100;
const noQuoting = { label: 'Read quotes as plain text', read: { quote: '' } };

/** `window` must be at the start of the text. */
export async function openCsv(text: TextSource, window: ByteWindow, options: ReadOptions): Promise<TableReader> {
  const hint = /^"?sep=(.)"?[,;\t]*$/i.exec(
    textOf(window.bytes, window.at, Math.min(window.at + 200, endOfLine(window.bytes, window.at))),
  )?.[1];
  const { head, skipped } = await skipLines(window, Math.max(options.skip_rows ?? 0, hint ? 1 : 0));
  const given = options.delimiter === '\\t' ? '\t' : options.delimiter;
  const { notices: dialectNotices, ...dialectOptions } = detectDialect(head, {
    delimiter: given ?? (options.format === 'tsv' ? '\t' : hint),
    quote: options.quote,
  });
  const dialect = dialectOf(dialectOptions);
  const rows = sampleRows(head, dialect, sampleCells);
  checkColumnCount(rows[0]?.cells.length ?? 0);
  const position = findHeader(rows, options);
  const top = rows[position.start];
  if (!top)
    throw new UserError(
      `The file is empty${skipped.length > 0 ? ` below line ${head.line - 1}` : ': it has only blank lines'}.`,
    );
  const header = rows.slice(position.start, position.start + position.size);
  const broken = header.find((row) => row.unclosed);
  if (broken && options.quote === undefined) {
    throw new UserError(
      `The header on line ${broken.line} opens a quote that is never closed. If quotes are plain text in this file, set the quote to none.`,
    );
  }
  const { width, trailing } = measure(header, rows.slice(position.start + position.size));
  const columns = headerColumns(
    header.map((row) => row.cells),
    width,
  );
  if (top.start > head.start)
    skipped.push(
      ...textOf(head.bytes, head.start, top.start)
        .split(/\r\n?|\n/)
        .slice(0, -1),
    );

  const last = header.at(-1);
  window.at = last?.next ?? top.start;
  const commentMarks = rows.slice(0, position.start).flatMap((row) => commentMarkOf(row.cells[0]) ?? []);
  const rules = { dialect, width, trailing, hasHeader: position.size > 0, commentMarks: [...new Set(commentMarks)] };
  const scanner = new RowScanner(rules, last ? last.line + last.lineCount : top.line);
  for (const row of header) {
    if (row.lineCount > 1) scanner.checkMultilineRow(head.bytes.subarray(row.start, row.end), row.line);
  }
  const notices = [...dialectNotices, ...headerNotices(rows, position, columns, options)];
  if (trailing > 0)
    notices.push({
      code: 'trailing_delimiter',
      message: 'Lines end with a delimiter. The empty cells after it were not read as a column.',
    });

  return {
    hasKinds: false,
    reading: () => ({
      format: 'csv',
      gzip: false,
      settings: {
        format: 'csv',
        encoding: text.encoding,
        ...dialectOptions,
        header: position.size > 1 ? position.size : position.size === 1,
        skip_rows: top.line - 1,
      },
      skipped: skipped.slice(0, maxSkippedShown),
      notices: [...text.notices(), ...notices, ...scanNotices(scanner)],
    }),
    async *batches() {
      const writer = new BatchWriter();
      yield* scanBatches(window, scanner, writer, () => columns);
      notices.push(...totalsNotices(writer.lastRowLabel(), writer.rowCount));
      yield writer.take(columns, 1);
    },
  };
}

async function skipLines(window: ByteWindow, count: number): Promise<{ head: TextHead; skipped: string[] }> {
  const skipped: string[] = [];
  let line = 1;
  for (;;) {
    const end = endOfLine(window.bytes, window.at);
    if (end === window.bytes.length && !window.done) {
      if (window.unread > limits.rowBytes) throw rowTooLong(`Line ${line}`);
      await window.extend();
    } else if (line <= count && window.unread > 0) {
      if (line++ <= maxSkippedShown) skipped.push(textOf(window.bytes, window.at, end));
      window.at = afterLineBreak(window.bytes, end);
    } else break;
  }
  if (window.unread < 2 ** 19) await window.extend(2 ** 19);
  return { head: { bytes: window.bytes, start: window.at, line, isWhole: window.done }, skipped };
}

/** Columns at the end that have neither a name nor a value come from trailing delimiters. */
function measure(header: readonly TextRow[], body: readonly TextRow[]): { width: number; trailing: number } {
  const lengths = body.map((row) => row.cells.length);
  const usual = mostCommon(lengths) ?? 0;
  const full = header.length > 0 ? Math.max(...header.map((row) => row.cells.length)) : usual;
  const rows = [...header, ...body.filter((row) => row.cells.length <= Math.max(full, usual))];
  const isEmptyFrom = (column: number): boolean => rows.every((row) => row.cells.slice(column).every(isBlank));
  let width = full;
  while (width > 1 && isEmptyFrom(width - 1) && (header.length > 0 || width === full)) width--;
  const bodyTrails =
    usual > full && isEmptyFrom(full) && lengths.filter((length) => length === usual).length >= 0.8 * lengths.length;
  return { width, trailing: (bodyTrails ? usual : full) - width };
}

function scanNotices({ blankRows, commentLines, strayQuotes, mergedRows }: RowScanner): ReadNotice[] {
  const notices: ReadNotice[] = [];
  if (blankRows > 0) notices.push({ code: 'blank_rows', message: `Skipped ${counted(blankRows, 'blank row')}.` });
  if (commentLines > 0)
    notices.push({
      code: 'comment_lines',
      message: `Skipped ${counted(commentLines, 'comment line')} among the rows.`,
    });
  if (strayQuotes > 0) {
    notices.push({
      code: 'stray_quotes',
      message: `Kept the quotes of ${counted(strayQuotes, 'cell')} in which text follows the closing quote.`,
      choices: [noQuoting, { label: 'A backslash escapes quotes', read: { quote: '\\"' } }],
    });
  }
  if (mergedRows.count > 0) {
    const { count, firstLine } = mergedRows;
    notices.push({
      code: 'merged_rows',
      message: `In ${counted(count, 'row')}, ${count > 1 ? 'first ' : ''}on line ${firstLine}, a quoted cell spans lines that each have as many cells as the table. Stray quotes may have merged several rows into one.`,
      choices: [noQuoting],
    });
  }
  return notices;
}
