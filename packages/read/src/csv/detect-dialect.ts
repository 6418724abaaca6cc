import { textOf } from '../bytes/bytes.ts';
import { classifyCell, classifyColumns, isValue, mostCommon } from '../header/cell-class.ts';
import { commentMarkOf } from '../header/find-header.ts';
import { contrastsWithRows, hasCommonName } from '../header/header-evidence.ts';
import type { ReadNotice } from '../table.ts';
import { type DialectOptions, delimiterName, dialectOf } from './dialect.ts';
import { sampleRows, type TextHead, type TextRow } from './sample-rows.ts';

/** Of those that fit equally well, the earlier wins: it is less likely to occur in a value. */
const commonDelimiters = ['\t', '\x01', '\x1f', ';', '||', '|', ','];
/** These occur in ordinary text so often that they must fit every row. */
const rareDelimiters = ['¦', '~', '^', '::', ':', ' '];
const sampleCells = 4_000;

interface Candidate extends DialectOptions {
  readonly rows: readonly TextRow[];
  readonly width: number;
  /** The share of rows, from the first that is split, that have `width` cells and well-formed quotes. */
  readonly fit: number;
  readonly score: number;
}

export function detectDialect(
  head: TextHead,
  given: Partial<DialectOptions>,
): DialectOptions & { readonly notices: ReadNotice[] } {
  const attempt = (delimiter: string): Candidate => withBestQuote(head, delimiter, given.quote);
  const notices: ReadNotice[] = [];
  let best: Candidate;
  if (given.delimiter === undefined) {
    const text = textOf(head.bytes, head.start, head.start + 2 ** 18);
    const tryAll = (delimiters: string[]): Candidate[] =>
      delimiters.filter((each) => text.includes(each) && each !== given.quote).map(attempt);
    const candidates = tryAll(commonDelimiters).sort((a, b) => b.score - a.score);
    const tables = candidates.filter((candidate) => isTable(candidate, head));
    best = tables[0] ?? tryAll(rareDelimiters).find(isClearlyTable) ?? attempt(oneColumnDelimiter(candidates, head));
    const runnerUp = tables.find(
      (candidate) =>
        candidate !== best && candidate.score > best.score - 0.1 && !best.delimiter.includes(candidate.delimiter),
    );
    const other =
      runnerUp ??
      (best.width === 1 ? candidates.find((candidate) => candidate.fit === 1 && candidate.width > 1) : undefined);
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

function delimiterNotice(best: Candidate, other: Candidate): ReadNotice {
  const outcome = best.width > 1 ? `split at ${delimiterName(best.delimiter)}` : 'read as one column';
  return {
    code: 'ambiguous_delimiter',
    message: `The text was ${outcome}, but ${delimiterName(other.delimiter)} could be its delimiter too.`,
    choices: [{ label: `Split at ${delimiterName(other.delimiter)}`, read: { delimiter: other.delimiter } }],
  };
}

function withBestQuote(head: TextHead, delimiter: string, given: string | undefined): Candidate {
  const plain = tryDialect(head, { delimiter, quote: given ?? '"' });
  if (given !== undefined) return plain;
  const text = textOf(head.bytes, head.start, plain.rows.at(-1)?.next ?? head.start);
  const faults = ({ rows, width }: Candidate): number => rows.filter((row) => !fits(row, width)).length;
  const quoted = ({ rows }: Candidate): number => rows.reduce((sum, row) => sum + row.quotedCells, 0);
  if (text.includes('\\"')) {
    const escaped = tryDialect(head, { delimiter, quote: '\\"' });
    if (faults(escaped) < faults(plain)) return escaped;
  }
  if (!text.includes("'") || delimiter.includes("'") || quoted(plain) > 0) return plain;
  const single = tryDialect(head, { delimiter, quote: "'" });
  const quotesWholeHeader = quoted(single) > 1 && single.rows[0]?.quotedCells === single.width;
  const reducesFaults =
    quoted(single) > 0 &&
    faults(single) < faults(plain) &&
    single.rows.every((row) => row.lineCount === 1 || faults(single) === 0);
  return reducesFaults || (quotesWholeHeader && faults(single) <= faults(plain)) ? single : plain;
}

const fits = (row: TextRow, width: number): boolean =>
  row.cells.length === width && !row.unclosed && row.strayQuotes === 0;

function tryDialect(head: TextHead, dialectOptions: DialectOptions): Candidate {
  const all = sampleRows(head, dialectOf(dialectOptions), sampleCells);
  const uncommented = all.filter((row) => !commentMarkOf(row.cells[0]));
  const rows = uncommented.length > 1 ? uncommented : all;
  const split = rows.filter((row) => row.cells.length > 1);
  const width = mostCommon(split.map((row) => row.cells.length)) ?? 1;
  const fitting = rows.filter((row) => fits(row, width));
  const fit = fitting.length / (rows.length - Math.max(0, rows.indexOf(split[0] as TextRow)));
  const cells = split.slice(0, 20).flatMap((row) => row.cells);
  const clean =
    cells.filter((cell) => !/[\t;|,"]/.test(cell) || classifyCell(cell) === 'number').length / (cells.length || 1);
  const topFits = rows.slice(0, 2).every((row) => fits(row, width));
  // `a||b` splits at single pipes too, but into columns without a name.
  const isDoubled = dialectOptions.delimiter === '||' && topFits && rows[0]?.cells.every((cell) => !cell.includes('|'));
  const score =
    (fitting.length + split.length / 2) / rows.length + (topFits ? 0.3 : 0) + 0.3 * clean + (isDoubled ? 0.3 : 0);
  return { ...dialectOptions, rows, width, fit, score };
}

/** Distinguishes a table below a title from one column whose values hold the delimiter. */
function isTable({ rows, width, fit, delimiter }: Candidate, head: TextHead): boolean {
  const [first, second] = rows;
  if (!first || width === 1) return false;
  if (first.cells.length > 1) return true;
  const split = rows.filter((row) => row.cells.length > 1);
  const cells = split.map((row) => row.cells);
  if (contrastsWithRows(cells[0] ?? [], cells.slice(1)) && fit >= 0.5) return true;
  if (fit < 0.7 || split.length < 2) return false;
  if (split[0]?.afterBlank || delimiter === '\t') return true;
  if (delimiter === ',' && split.every((row) => isProse(row, head))) return false;
  const isOneWord = second?.cells.length !== 1 && /^\S+$/.test(first.cells[0] ?? '');
  return !isOneWord || hasCommonName(cells[0] ?? []);
}

function isClearlyTable({ rows, width, delimiter }: Candidate): boolean {
  if (width < 2 || rows.length < 2 || !rows.every((row) => fits(row, width))) return false;
  if (!/^[ :]$/.test(delimiter)) return true;
  const [first = [], ...below] = rows.map((row) => row.cells);
  const classes = classifyColumns(below, width);
  // `created at` above dates with times, and `full address` above `12 Main`, name one column.
  const isSure = width > 2 || (classes.every(isValue) && classes.includes('number'));
  return (
    isSure &&
    classes.includes('number') &&
    (contrastsWithRows(first, below) || (delimiter === ' ' && classes.every(isValue)))
  );
}

/** Whether the commas are part of the text, as in `Smith, John` and `1,5`. */
function isProse(row: TextRow, head: TextHead): boolean {
  const text = textOf(head.bytes, row.start, row.end);
  return classifyCell(text) === 'number' || !/,(?! )/.test(text);
}

/** Other commas in a file of one column make ragged rows, as they would in any CSV. */
function oneColumnDelimiter(candidates: readonly Candidate[], head: TextHead): string {
  const split =
    candidates.find((candidate) => candidate.delimiter === ',')?.rows.filter((row) => row.cells.length > 1) ?? [];
  return split.length > 0 && split.every((row) => isProse(row, head)) ? '\t' : ',';
}

function isSpaced({ rows, width, delimiter }: Candidate, head: TextHead): boolean {
  if (width < 2 || !/^[,;|]$/.test(delimiter)) return false;
  const table = rows.filter((row) => row.cells.length === width);
  // Some writers leave the space out before a quoted cell.
  const unspaced = new RegExp(`[${delimiter}][^ "${delimiter}]`);
  const texts = table.map((row) => textOf(head.bytes, row.start, row.end).replaceAll(/"[^"]*"/g, '""'));
  return texts[0]?.includes(`${delimiter} `) === true && !texts.some((text) => unspaced.test(text));
}
