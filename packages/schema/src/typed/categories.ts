import { isNumber } from '../expression/build.ts';
import { types, type ValueType } from '../expression/tree.ts';

/**
 * The category of type that an operation expects. A `datetime` is a date or a timestamp, and is passed as a timestamp.
 */
export type TypeCategory =
  'text' | 'number' | 'integer' | 'boolean' | 'datetime' | 'time' | 'duration' | 'list' | 'numbers';

export const categoryNames: Readonly<Record<TypeCategory, string>> = {
  text: 'text',
  number: 'a number',
  integer: 'a whole number',
  boolean: 'true or false',
  datetime: 'a date or timestamp',
  time: 'a time',
  duration: 'a duration',
  list: 'a list',
  numbers: 'a list of numbers',
};

export function categoryOf(type: ValueType): TypeCategory | undefined {
  if (isNumber(type)) return 'number';
  if (type.name === 'date' || type.name === 'timestamp') return 'datetime';
  if (type.name === 'string') return 'text';
  return type.name === 'boolean' || type.name === 'time' || type.name === 'duration' || type.name === 'list'
    ? type.name
    : undefined;
}

export function describeType(type: ValueType): string {
  if (type.name === 'date' || type.name === 'timestamp') return `a ${type.name}`;
  const category = categoryOf(type);
  return category ? categoryNames[category] : type.name === 'null' ? 'null' : 'a struct or map';
}

export const categoryTypes: Readonly<Record<TypeCategory, ValueType>> = {
  text: types.string,
  number: types.integer,
  integer: types.integer,
  boolean: types.boolean,
  datetime: types.timestamp,
  time: types.time,
  duration: types.duration,
  list: types.strings,
  numbers: { name: 'list', items: types.integer },
};
