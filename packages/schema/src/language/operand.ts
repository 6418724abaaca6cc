import type { ColumnType } from '../column-type.ts';
import type { Cell } from '../conversion/cell.ts';
import { convert } from '../conversion/convert.ts';
import { itemCell, itemsIn } from '../conversion/json.ts';
import type { Part } from '../conversion/part.ts';
import { cellOf } from '../conversion/text.ts';
import { cast, constantOf, FALSE, isNumber, mapItems, nullOf, or, share, someItem } from '../expression/build.ts';
import { literalFor } from '../expression/literals.ts';
import { type Expression, types, type ValueType } from '../expression/tree.ts';
import { Mistake, type Span } from '../mistake.ts';

/** A value inside a user's expression. */
export interface Operand {
  readonly value: Expression;
  /** Whether the value could not be worked out for this row: text did not fit its use, a number overflowed. Never null. */
  readonly fault: Expression;
  /** Set where the value has no type yet. `value` is then its text, and each use converts it to what it needs. */
  readonly cell?: Cell;
  /** Set where the value is a declared column or a part of one. */
  readonly part?: Part;
}

export const known = (value: Expression, fault = FALSE): Operand => ({ value, fault });

export function ofCell(cell: Cell, fault = FALSE): Operand {
  return cell.typed ? known(cell.typed, fault) : { value: cell.text, fault, cell };
}

export function ofPart(part: Part): Operand {
  return part.field.type === 'any' && part.field.default === undefined
    ? ofCell(part.cell)
    : { value: part.value, fault: FALSE, part };
}

export const faultOf = (operands: readonly Operand[]): Expression => or(...operands.map(({ fault }) => fault));
export const asCell = (operand: Operand): Cell => operand.cell ?? cellOf(operand.value);

/** What a use needs of a value. A `moment` is a date or a timestamp, and is given as a timestamp. */
export type Need = 'text' | 'number' | 'integer' | 'boolean' | 'moment' | 'time' | 'duration' | 'list' | 'numbers';

export const needNames: Readonly<Record<Need, string>> = {
  text: 'text',
  number: 'a number',
  integer: 'a whole number',
  boolean: 'true or false',
  moment: 'a date or timestamp',
  time: 'a time',
  duration: 'a duration',
  list: 'a list',
  numbers: 'a list of numbers',
};

export function needFor(type: ValueType): Need | undefined {
  if (isNumber(type)) return 'number';
  if (type.name === 'date' || type.name === 'timestamp') return 'moment';
  if (type.name === 'string') return 'text';
  return type.name === 'boolean' || type.name === 'time' || type.name === 'duration' || type.name === 'list'
    ? type.name
    : undefined;
}

export function describe(type: ValueType): string {
  if (type.name === 'date' || type.name === 'timestamp') return `a ${type.name}`;
  const need = needFor(type);
  return need ? needNames[need] : type.name === 'null' ? 'null' : 'a struct or map';
}

const needTypes: Readonly<Record<Need, ValueType>> = {
  text: types.string,
  number: types.integer,
  integer: types.integer,
  boolean: types.boolean,
  moment: types.timestamp,
  time: types.time,
  duration: types.duration,
  list: types.strings,
  numbers: { name: 'list', items: types.integer },
};

/** Gives the type that untyped text takes where a number is needed, and notes that it was asked. */
export type NumberType = () => ColumnType;

function converted(cell: Cell, need: Need, numberType: NumberType): Operand {
  if (need === 'list' || need === 'numbers') {
    const item = (json: Expression): Operand =>
      need === 'list' ? known(itemCell(cell, json).text) : converted(itemCell(cell, json), 'number', numberType);
    const { failed } = convert(cell, { type: 'list', items: { type: 'any' } });
    const values = mapItems(itemsIn(cell), (json) => item(json).value);
    return known(
      share(values),
      or(
        failed,
        someItem(itemsIn(cell), (json) => item(json).fault),
      ),
    );
  }
  const named = {
    text: 'string',
    integer: 'int64',
    moment: 'timestamp',
    boolean: 'boolean',
    time: 'time',
    duration: 'duration',
  } as const;
  const { value, failed } = convert(cell, need === 'number' ? numberType() : { type: named[need] });
  return known(value, failed);
}

/** The operand as what its use needs. Untyped text is converted; a value of another type is a mistake. */
export function coerce(operand: Operand, need: Need, numberType: NumberType, use: string, span?: Span): Operand {
  if (operand.cell) {
    const { value, fault } = converted(operand.cell, need, numberType);
    return known(value, or(operand.fault, fault));
  }
  const { value, fault } = operand;
  const { type } = value;
  if (type.name === 'null') return known(nullOf(needTypes[need]), fault);
  const text = type.name === 'string' ? constantOf(value) : undefined;
  if (typeof text === 'string' && ['moment', 'time', 'duration'].includes(need)) {
    return known(within(span, () => literalFor(text, needTypes[need])));
  }
  const has = needFor(type);
  if (has === need) return known(need === 'moment' ? cast(value, types.timestamp) : value, fault);
  if (need === 'integer' && type.name === 'integer') return known(value, fault);
  if (need === 'numbers' && type.name === 'list' && isNumber(type.items)) return known(value, fault);
  const cure = has === 'text' && need === 'number' ? ' Use CAST to convert it.' : '';
  const found = need === 'integer' && has === 'number' ? 'may have a fraction' : `is ${describe(type)}`;
  throw new Mistake(`${use} needs ${needNames[need]}, but this ${found}.${cure}`, span);
}

/** Gives this place to a mistake that has none. */
export function within<Result>(span: Span | undefined, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof Mistake && !error.span && span
      ? new Mistake(error.message, { from: span.from, to: span.to })
      : error;
  }
}
