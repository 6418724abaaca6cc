// Turns what a user typed into a cell of the file's format.
import type { RawColumn } from '@schema-studio/read';
import {
  build,
  type ColumnType,
  cellOfKind,
  convertPart,
  failedWithin,
  Kind,
  kindOfType,
  quoted,
  resolveField,
  textOfPart,
  types,
  UserError,
} from '@schema-studio/schema';
import type { Database } from '../database/database.ts';
import { type CellContent, type CellEdit, originalOf } from '../load/corrections.ts';
import { malformedAt } from '../load/malformed-at.ts';
import type { RawTable } from '../load/raw-table.ts';
import { kindOfJson } from '../load/replace-in-shape.ts';
import { frameOf, valuesAt } from './frame.ts';

const isoTemporal = /^(\d{4}-\d\d-\d\d(T\d\d:\d\d:\d\d(\.\d+)?)?|\d\d:\d\d:\d\d(\.\d+)?)$/;

/** The text as a JSON value without white space. It is not printed again, since that would round its numbers. */
function asJson(text: string): CellContent | undefined {
  let kind: Kind;
  try {
    kind = kindOfJson(JSON.parse(text));
  } catch {
    return undefined;
  }
  const compact = text.replace(/("(?:[^"\\]|\\.)*")|\s+/g, '$1');
  return kind === Kind.string || kind === Kind.null ? undefined : { text: compact, kind };
}

/** Where each cell has its own kind, the text is a number, a date and so on if it reads as one, unless the column is mostly text. */
function withKind(text: string, { name, shape }: RawColumn, old: CellContent, isWorkbook: boolean): CellContent {
  const count = (kind: Kind): number => shape?.counts[kind] ?? 0;
  const typed = isWorkbook && isoTemporal.test(text) ? { text, kind: Kind.temporal } : asJson(text);
  const isNested = (kind: Kind | undefined): boolean => kind === Kind.object || kind === Kind.array;
  if (isNested(old.kind) && !typed && /^\s*[[{]/.test(text))
    throw new UserError(`${quoted(name)} holds JSON here, and this text is not valid JSON.`);
  if (!typed || (isWorkbook && isNested(typed.kind))) return { text, kind: Kind.string };
  const otherTexts = count(Kind.string) - Number(old.kind === Kind.string);
  return typed.kind === old.kind || count(typed.kind) >= otherTexts ? typed : { text, kind: Kind.string };
}

/** Conversions trust a stored type, so the text must be of that type, and is put in its usual notation. */
async function asStored(
  database: Database,
  table: RawTable,
  text: string,
  name: string,
  stored: ColumnType,
): Promise<CellContent> {
  const kind = kindOfType(stored);
  if (kind === Kind.string) return { text, kind };
  const isNested = kind === Kind.object || kind === Kind.array;
  const typed = isNested ? asJson(text) : { text, kind: Kind.untyped };
  const cell = typed && cellOfKind(build.toExpression(typed.text ?? ''), typed.kind);
  const part = cell && convertPart(cell, resolveField(stored));
  const converted = part ? [build.when(build.not(failedWithin(part)), textOfPart(part, false))] : [];
  const [[found] = []] = await valuesAt(database, frameOf(table), [0], converted);
  if (found === null || found === undefined)
    throw new UserError(`The file stores ${quoted(name)} as ${stored.type}, which cannot hold ${quoted(text)}.`);
  return { text: found, kind };
}

/** The edit that gives a cell this text, or empties it. Undefined where the file has just that. */
export async function editCell(
  database: Database,
  file: RawTable,
  row: number,
  column: number,
  typed: string,
): Promise<CellEdit | undefined> {
  const table = originalOf(file);
  const raw = table.columns[column];
  if (!raw || !Number.isInteger(row) || row < 1 || row > table.rowCount)
    throw new UserError(`The file has no cell in row ${row}, column ${column + 1}.`);
  if (malformedAt(table, row)) throw new UserError(`Row ${row} is malformed, so it has no cells to edit.`);
  const names = [`c${column}`, ...(table.hasKinds ? ['kinds'] : [])];
  const values = names.map((name) => build.column(name, types.string));
  const [[before = null, kinds] = []] = await valuesAt(database, frameOf(table), [row - 1], values);
  const fixedKind = raw.stored ? kindOfType(raw.stored) : table.hasKinds ? undefined : Kind.untyped;
  const old = { text: before, kind: fixedKind ?? ((kinds?.[column] ?? Kind.absent) as Kind) };
  const text = typed.toWellFormed();
  let content: CellContent;
  if (text === '') content = { text: null, kind: fixedKind ?? Kind.null };
  else if (raw.stored) content = await asStored(database, table, text, raw.name, raw.stored);
  else if (fixedKind) content = { text, kind: fixedKind };
  else content = withKind(text, raw, old, table.reading.format === 'xlsx');
  const isSame = content.text === old.text && (content.text === null || content.kind === old.kind);
  return isSame ? undefined : { row, column, old, new: content };
}
