import { textOf } from '../bytes/bytes.ts';
import { columnLooks, commonestOf, isValue, lookOf } from '../header/cell-look.ts';
import { commentMarkOf } from '../header/find-header.ts';
import { hasCommonName, standsOut } from '../header/header-evidence.ts';
import type { ReadNotice } from '../table.ts';
import { delimiterName, dialectOf, type Spelling } from './dialect.ts';
import { type Head, sampleRows, type TextRow } from './sample-rows.ts';

/** Of those that fit equally well, the earlier wins: it is less likely to stand in a value. */
const usual = ['\t', '\x01', '\x1f', ';', '||', '|', ','];
/** These stand in ordinary text so often that they must fit every row. */
const unusual = ['¦', '~', '^', '::', ':', ' '];
const sampleCells = 4_000;

interface Trial extends Spelling {
  readonly rows: readonly TextRow[];
  readonly width: number;
  /** The share of rows, from the first that is split, that have `width` cells and sound quotes. */
  readonly fit: number;
  readonly score: number;
}

export function detectDialect(head: Head, given: Partial<Spelling>): Spelling & { readonly notices: ReadNotice[] } {
  const attempt = (delimiter: string): Trial => withBestQuote(head, delimiter, given.quote);
  const notices: ReadNotice[] = [];
  let best: Trial;
  if (given.delimiter === undefined) {
    const text = textOf(head.bytes, head.start, head.start + 2 ** 18);
    const tryAll = (delimiters: string[]): Trial[] =>
      delimiters.filter((each) => text.includes(each) && each !== given.quote).map(attempt);
    const trials = tryAll(usual).sort((a, b) => b.score - a.score);
    const tables = trials.filter((trial) => isTable(trial, head));
    best = tables[0] ?? tryAll(unusual).find(isPlainlyTable) ?? attempt(oneColumnDelimiter(trials, head));
    const rival = tables.find(
      (trial) => trial !== best && trial.score > best.score - 0.1 && !best.delimiter.includes(trial.delimiter),
    );
    const other = rival ?? (best.width === 1 ? trials.find((trial) => trial.fit === 1 && trial.width > 1) : undefined);
    if (other && other.delimiter !== best.delimiter) notices.push(delimiterNotice(best, other));
    if (isSpaced(best, head)) {
      notices.push({
        code: 'spaced_delimiter',
        message: 'Every delimiter is followed by a space, which was taken as part of it.',
        choices: [{ label: 'Keep the spaces', read: { delimiter: best.delimiter } }],
      });
      best = { ...best, delimiter: `${best.delimiter} ` };
    }
  } else best = attempt(given.delimiter);
  if (given.quote === undefined && best.quote !== '"') {
    notices.push({
      code: 'unusual_quote',
      message:
        best.quote === "'" ? 'Cells are quoted with single quotes.' : 'Quotes within cells are escaped by a backslash.',
      choices: [{ label: 'Use plain double quotes', read: { quote: '"' } }],
    });
  }
  return { delimiter: best.delimiter, quote: best.quote, notices };
}

function delimiterNotice(best: Trial, other: Trial): ReadNotice {
  const reading = best.width > 1 ? `split at ${delimiterName(best.delimiter)}` : 'read as one column';
  return {
    code: 'ambiguous_delimiter',
    message: `The text was ${reading}, but ${delimiterName(other.delimiter)} could be its delimiter too.`,
    choices: [{ label: `Split at ${delimiterName(other.delimiter)}`, read: { delimiter: other.delimiter } }],
  };
}

function withBestQuote(head: Head, delimiter: string, given: string | undefined): Trial {
  const plain = tryDialect(head, { delimiter, quote: given ?? '"' });
  if (given !== undefined) return plain;
  const text = textOf(head.bytes, head.start, plain.rows.at(-1)?.next ?? head.start);
  const faults = ({ rows, width }: Trial): number => rows.filter((row) => !fits(row, width)).length;
  const quoted = ({ rows }: Trial): number => rows.reduce((sum, row) => sum + row.quotedCells, 0);
  if (text.includes('\\"')) {
    const escaped = tryDialect(head, { delimiter, quote: '\\"' });
    if (faults(escaped) < faults(plain)) return escaped;
  }
  if (!text.includes("'") || delimiter.includes("'") || quoted(plain) > 0) return plain;
  const single = tryDialect(head, { delimiter, quote: "'" });
  const isHabit = quoted(single) > 1 && single.rows[0]?.quotedCells === single.width;
  const mends =
    quoted(single) > 0 &&
    faults(single) < faults(plain) &&
    single.rows.every((row) => row.lineCount === 1 || faults(single) === 0);
  return mends || (isHabit && faults(single) <= faults(plain)) ? single : plain;
}

const fits = (row: TextRow, width: number): boolean =>
  row.cells.length === width && !row.unclosed && row.strayQuotes === 0;

function tryDialect(head: Head, spelling: Spelling): Trial {
  const all = sampleRows(head, dialectOf(spelling), sampleCells);
  const uncommented = all.filter((row) => !commentMarkOf(row.cells[0]));
  const rows = uncommented.length > 1 ? uncommented : all;
  const split = rows.filter((row) => row.cells.length > 1);
  const width = commonestOf(split.map((row) => row.cells.length)) ?? 1;
  const fitting = rows.filter((row) => fits(row, width));
  const fit = fitting.length / (rows.length - Math.max(0, rows.indexOf(split[0] as TextRow)));
  const cells = split.slice(0, 20).flatMap((row) => row.cells);
  const clean =
    cells.filter((cell) => !/[\t;|,"]/.test(cell) || lookOf(cell) === 'number').length / (cells.length || 1);
  const topFits = rows.slice(0, 2).every((row) => fits(row, width));
  // `a||b` splits at single pipes too, but into columns without a name.
  const isDoubled = spelling.delimiter === '||' && topFits && rows[0]?.cells.every((cell) => !cell.includes('|'));
  const score =
    (fitting.length + split.length / 2) / rows.length + (topFits ? 0.3 : 0) + 0.3 * clean + (isDoubled ? 0.3 : 0);
  return { ...spelling, rows, width, fit, score };
}

/** Tells a table below a title from one column whose values hold the delimiter. */
function isTable({ rows, width, fit, delimiter }: Trial, head: Head): boolean {
  const [first, second] = rows;
  if (!first || width === 1) return false;
  if (first.cells.length > 1) return true;
  const split = rows.filter((row) => row.cells.length > 1);
  const cells = split.map((row) => row.cells);
  if (standsOut(cells[0] ?? [], cells.slice(1)) && fit >= 0.5) return true;
  if (fit < 0.7 || split.length < 2) return false;
  if (split[0]?.afterBlank || delimiter === '\t') return true;
  if (delimiter === ',' && split.every((row) => isProse(row, head))) return false;
  const isOneWord = second?.cells.length !== 1 && /^\S+$/.test(first.cells[0] ?? '');
  return !isOneWord || hasCommonName(cells[0] ?? []);
}

function isPlainlyTable({ rows, width, delimiter }: Trial): boolean {
  if (width < 2 || rows.length < 2 || !rows.every((row) => fits(row, width))) return false;
  if (!/^[ :]$/.test(delimiter)) return true;
  const [first = [], ...below] = rows.map((row) => row.cells);
  const looks = columnLooks(below, width);
  // `created at` above dates with times, and `full address` above `12 Main`, name one column.
  const isSure = width > 2 || (looks.every(isValue) && looks.includes('number'));
  return isSure && looks.includes('number') && (standsOut(first, below) || (delimiter === ' ' && looks.every(isValue)));
}

/** Commas as they stand in `Smith, John` and `1,5`. */
function isProse(row: TextRow, head: Head): boolean {
  const text = textOf(head.bytes, row.start, row.end);
  return lookOf(text) === 'number' || !/,(?! )/.test(text);
}

/** Other commas in a file of one column make ragged rows, as they would in any CSV. */
function oneColumnDelimiter(trials: readonly Trial[], head: Head): string {
  const split = trials.find((trial) => trial.delimiter === ',')?.rows.filter((row) => row.cells.length > 1) ?? [];
  return split.length > 0 && split.every((row) => isProse(row, head)) ? '\t' : ',';
}

function isSpaced({ rows, width, delimiter }: Trial, head: Head): boolean {
  if (width < 2 || !/^[,;|]$/.test(delimiter)) return false;
  const table = rows.filter((row) => row.cells.length === width);
  // Some writers leave the space out before a quoted cell.
  const unspaced = new RegExp(`[${delimiter}][^ "${delimiter}]`);
  const texts = table.map((row) => textOf(head.bytes, row.start, row.end).replaceAll(/"[^"]*"/g, '""'));
  return texts[0]?.includes(`${delimiter} `) === true && !texts.some((text) => unspaced.test(text));
}
