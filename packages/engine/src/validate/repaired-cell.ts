// A column's cells with the repairs in them, for the grid and the clean file.
import type { PlannedColumn } from '@schema-studio/compile';
import {
  acceptedFormats,
  build,
  type Cell,
  cellOfKind,
  cellOfPart,
  chooseCell,
  convert,
  type Expression,
  isKind,
  isoFormat,
  Kind,
  type Part,
  type Schema,
  textKinds,
  textOf,
  toFormat,
} from '@schema-studio/schema';
import { isNullWord } from '../draft/guess/words.ts';

const { and, call, concat, FALSE, isIn, isNull, isPresent, not, nullAsFalse, or, share, when } = build;

/** Whether the checked table has the file's own rows and columns, rather than new ones that a mapping makes. */
export function isInPlace({ mapping }: Schema): boolean {
  if (!mapping) return true;
  const { mode, source, group_by, steps } = mapping;
  return mode !== 'replace' && !source && group_by.length === 0 && steps.every(({ step }) => step !== 'explode');
}

/** `applies` is never null. */
interface Rewrite {
  readonly applies: Expression;
  readonly text: Expression;
}

function inFormat({ field, value }: Part, format: string): Expression {
  const iso = textOf(value);
  if (format === isoFormat) return iso;
  const cell = cellOfKind(field.type === 'time' ? concat('2000-01-02T', iso) : iso, Kind.temporal);
  return toFormat(convert(cell, { type: 'timestamp' }).value, format);
}

/** A date in a later format takes the first, unless that cannot hold it, as `%y` cannot hold 1950. */
function firstFormat(part: Part): Rewrite | undefined {
  const { field, cell, value } = part;
  const [format, ...later] = acceptedFormats(field.parse);
  if (format === undefined || later.length === 0) return undefined;
  const text = share(inFormat(part, format));
  const again = convert(cellOfKind(text, Kind.untyped), field, { format }).value;
  const isLater = and(convert(cell, field, { format }).failed, not(isNullIn(part)));
  return { applies: nullAsFalse(and(isLater, call('equal', again, value))), text };
}

const isNullIn = ({ cell, field }: Part): Expression =>
  field.parse.nulls?.length ? nullAsFalse(isIn(call('trim', cell.text), field.parse.nulls)) : FALSE;

/** A later word for true or false becomes the first. The words that need no `parse` stay. */
function firstWord(part: Part): Rewrite | undefined {
  const { field, cell, value } = part;
  const { true_values: [yes = 'true', ...moreYes] = [], false_values: [no = 'false', ...moreNo] = [] } = field.parse;
  const fold = (word: string): string => word.trim().toLowerCase();
  const staying = [yes, no, 'true', 'false', '1', '0'].map(fold);
  const later = [...moreYes, ...moreNo].map(fold).filter((word) => !staying.includes(word));
  if (field.type !== 'boolean' || later.length === 0) return undefined;
  const isLater = and(isKind(cell, ...textKinds), isIn(call('lower', call('trim', cell.text)), later));
  return { applies: nullAsFalse(and(isLater, not(isNullIn(part)))), text: when(value, yes, no) };
}

/** Of `parse.nulls`, the usual words such as `NA` stay, and so do codes that the type can read, such as `-999`. */
function unreadableWords({ field, cell }: Part): Rewrite | undefined {
  const { nulls = [], ...parse } = field.parse;
  const words = nulls.filter((word) => word.trim() !== '' && !isNullWord(word.trim()));
  if (words.length === 0 || field.type === 'string' || field.type === 'any') return undefined;
  const applies = nullAsFalse(and(isIn(call('trim', cell.text), words), convert(cell, field, parse).failed));
  return { applies, text: build.nullOf(cell.text.type) };
}

/** How the cells that a column reads only through an addition to its `parse` are put in its own notation. */
export const parseRewrites = ({ part }: PlannedColumn): Rewrite[] =>
  part ? [unreadableWords, firstFormat, firstWord].flatMap((rewrite) => rewrite(part) ?? []) : [];

export interface RepairedCell {
  readonly cell: Cell;
  /** Whether `parse`, rather than a transform, changed it. Never null. */
  readonly isRewritten: Expression;
}

/** `source` is the file's cell. It keeps its text and its kind wherever no rule changes it. */
export function repairedCell(column: PlannedColumn, source: Cell): RepairedCell {
  const { cell, part } = column;
  const rewrites = parseRewrites(column);
  if (rewrites.length === 0 && cell.text === source.text) return { cell: source, isRewritten: FALSE };
  // `to_timestamp` gives a date a midnight that neither the file nor the result has.
  const madeDate: (readonly [Expression, Cell])[] =
    part?.field.type === 'date' && cell.typed ? [[isPresent(part.value), cellOfPart(part)]] : [];
  const changed = chooseCell(
    [...rewrites.map(({ applies, text }) => [applies, cellOfKind(text, Kind.string)] as const), ...madeDate],
    cell,
  );
  const isSame = or(and(isNull(changed.text), isNull(source.text)), call('equal', changed.text, source.text));
  return {
    cell: chooseCell([[nullAsFalse(isSame), source]], changed),
    isRewritten: or(...rewrites.map(({ applies }) => applies)),
  };
}
