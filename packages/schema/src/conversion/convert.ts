import type { ColumnType } from '../column-type.ts';
import type { Parse } from '../document/model.ts';
import {
  and,
  bind,
  call,
  caseWhen,
  coalesce,
  FALSE,
  isIn,
  isNull,
  isPresent,
  not,
  nullOf,
  regexSearch,
  retype,
  sameType,
  share,
  TRUE,
  when,
} from '../expression/build.ts';
import { type Expression, types, type ValueType } from '../expression/tree.ts';
import { at } from '../schema-error.ts';
import { Kind } from '../shape.ts';
import { type Cell, isKind, textKinds } from './cell.ts';
import { fromFormat } from './date-format.ts';
import { acceptedFormats, firstThatFits, isoFormat } from './format-list.ts';
import { containerOf, jsonOfCell } from './json.ts';
import { toDecimal, toFloat, toInteger, withoutMarks } from './numbers.ts';
import { dateAt, timeAt, toDate, toDuration, toTime, toTimestamp } from './temporal.ts';

export interface Conversion {
  /** Null where the cell is empty or does not fit. For a list, a map or a struct, the cell's JSON. */
  readonly value: Expression;
  /** Whether the cell holds something that does not fit. Never null. */
  readonly failed: Expression;
}

export function valueTypeOf(column: ColumnType): ValueType {
  switch (column.type) {
    case 'int8':
    case 'int16':
    case 'int32':
    case 'int64':
      return types.integer;
    case 'float32':
    case 'float64':
      return types.float;
    case 'decimal':
      return { name: 'decimal', precision: column.precision, scale: column.scale };
    case 'timestamptz':
      return { name: 'timestamp', zoned: true };
    case 'binary':
      return types.string;
    case 'list':
      return { name: 'list', items: valueTypeOf(column.items) };
    case 'map':
    case 'struct':
    case 'any':
      return types.json;
    default:
      return types[column.type];
  }
}

export function toBoolean(text: Expression, yes: readonly string[], no: readonly string[]): Expression {
  const among = (word: Expression, normalise: (word: string) => string): Expression =>
    caseWhen([
      [isIn(word, yes.map(normalise)), TRUE],
      [isIn(word, no.map(normalise)), FALSE],
    ]);
  const folded = bind(call('lower', call('trim', text)), (word) => among(word, (known) => known.trim().toLowerCase()));
  return coalesce(among(text, String), folded);
}

const base64 = '^(?:[A-Za-z0-9+/]{4})*(?:[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$';

/** `parse` applies only to text, not to a value that was stored as a number, a boolean or a date. */
function read(cell: Cell, column: ColumnType, parse: Parse): Expression {
  const { text } = cell;
  const isText = isKind(cell, ...textKinds);
  const plainNumber = (): Expression => share(when(isText, withoutMarks(text, parse), text));
  const temporal = (
    plain: (text: Expression) => Expression,
    narrow: (temporal: Expression) => Expression,
  ): Expression => {
    if (acceptedFormats(parse).every((format) => format === isoFormat)) return plain(text);
    const formatted = at(['parse', 'format'], () =>
      firstThatFits(parse, (format) => (format === isoFormat ? plain(text) : narrow(fromFormat(text, format)))),
    );
    // A spreadsheet stores 20240131 as a number, so the format applies to everything except stored dates.
    return when(isKind(cell, Kind.temporal), plain(text), formatted);
  };
  switch (column.type) {
    case 'string':
      return caseWhen(
        [
          [isKind(cell, Kind.object, Kind.array), nullOf(types.string)],
          [isKind(cell, Kind.binary), call('decode_base64', text)],
        ],
        text,
      );
    case 'boolean': {
      const fromText = toBoolean(text, parse.true_values ?? ['true', '1'], parse.false_values ?? ['false', '0']);
      return when(isKind(cell, Kind.boolean), call('equal', text, 'true'), fromText);
    }
    case 'int8':
    case 'int16':
    case 'int32':
    case 'int64':
      return toInteger(plainNumber(), Number(column.type.slice(3)));
    case 'float32':
    case 'float64':
      return toFloat(plainNumber(), column.type === 'float32' ? 32 : 64, cell.stored?.type === column.type);
    case 'decimal':
      return toDecimal(plainNumber(), column.precision, column.scale);
    case 'date':
      return temporal(toDate, dateAt);
    case 'time':
      return temporal(toTime, timeAt);
    case 'timestamp':
    case 'timestamptz':
      return retype(
        temporal(toTimestamp, (same) => same),
        valueTypeOf(column),
      );
    case 'duration':
      return toDuration(text);
    case 'binary': {
      const fromText = and(isText, regexSearch(call('trim', text), base64));
      return caseWhen([
        [isKind(cell, Kind.binary), text],
        [fromText, call('trim', text)],
      ]);
    }
    case 'list':
      return containerOf(cell, Kind.array);
    case 'map':
    case 'struct':
      return containerOf(cell, Kind.object);
    case 'any':
      return retype(jsonOfCell(cell), types.json);
  }
}

/** Whether a value that a step has already typed is guaranteed to be of this type. */
function isAlready({ type }: Expression, column: ColumnType): boolean {
  return (
    /^(int64|float64|decimal|boolean|date|time|timestamp|duration)$/.test(column.type) &&
    sameType(type, valueTypeOf(column))
  );
}

/** The cell with the words of `parse.nulls` taken as empty. */
export function withoutNullWords(cell: Cell, column: ColumnType, { nulls = [] }: Parse): Cell {
  if (nulls.length === 0) return cell;
  const { typed: _typed, ...untyped } = cell;
  const word = column.type === 'string' ? cell.text : call('trim', cell.text);
  return { ...untyped, text: share(when(isIn(word, nulls), nullOf(types.string), cell.text)) };
}

function lower(given: Cell, column: ColumnType, parse: Parse): Conversion {
  const cell = withoutNullWords(given, column, parse);
  if (cell.typed && isAlready(cell.typed, column))
    return { value: retype(cell.typed, valueTypeOf(column)), failed: FALSE };
  const result = read(cell, column, parse);
  if (cell.kinds.length === 0) return { value: nullOf(result.type), failed: FALSE };
  const value = share(result);
  if (value === cell.text || column.type === 'any') return { value, failed: FALSE };
  const isLost = and(isNull(value), isPresent(cell.text));
  return { value, failed: share(when(isLost, not(call('equal', call('trim', cell.text), '')), FALSE)) };
}

/**
 * Cached, since a conversion is a large tree and an edit changes few of them. Reused nodes are not printed again
 * either.
 */
const lowered = new WeakMap<Cell, Map<string, Conversion>>();

/** Converts a cell exactly, or finds that it does not fit. It looks no deeper than the cell's own level. */
export function convert(cell: Cell, column: ColumnType, parse: Parse = {}): Conversion {
  const known = lowered.get(cell) ?? new Map<string, Conversion>();
  const key = JSON.stringify([column.type, valueTypeOf(column), parse]);
  const conversion = known.get(key) ?? lower(cell, column, parse);
  lowered.set(cell, known.set(key, conversion));
  return conversion;
}
