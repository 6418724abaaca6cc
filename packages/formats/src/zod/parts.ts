// Values that Zod has already parsed, as the parts that checks are lowered on.

import { typescript } from '@schema-studio/compile';
import {
  build,
  type Cell,
  type Column,
  cellOf,
  cellOfJson,
  cellOfKind,
  convertPart,
  type Expression,
  type Field,
  isNested,
  Kind,
  type Part,
  type TypeName,
  types,
  valueTypeOf,
} from '@schema-studio/schema';
import { hasDefault } from '../shared/checks.ts';

const { input, property, use } = typescript;

/** Code that reaches a value. */
export interface Access {
  readonly code: string;
  readonly mayBeNull: boolean;
  readonly mayBeAbsent: boolean;
}

export const accessTo = (code: string, field: Field): Access => ({
  code,
  mayBeNull: field.nullable && !hasDefault(field),
  mayBeAbsent: false,
});

export const isOptional = (field: Field): boolean => 'required' in field && !field.required && !hasDefault(field);

export function inside(outer: Access, column: Column): Access {
  const mayBeMissing = outer.mayBeNull || outer.mayBeAbsent;
  const code = property(outer.code, column.name, mayBeMissing);
  return { ...accessTo(code, column), mayBeAbsent: mayBeMissing || isOptional(column) };
}

/** What turns a value of the row's type into one that expressions work on. */
const adapters: Partial<Record<TypeName, string>> = {
  int8: 'toBigInt',
  int16: 'toBigInt',
  int32: 'toBigInt',
  decimal: 'unitsOf',
  time: 'sinceMidnight',
  timestamptz: 'withoutZone',
  duration: 'microsecondsIn',
};

function typedValue({ code, mayBeNull, mayBeAbsent }: Access, field: Field): Expression {
  const adapter = adapters[field.type];
  const given = mayBeAbsent ? `${code} ?? null` : code;
  const adapted = adapter ? `${use(adapter)}(${given})` : mayBeAbsent ? `(${given})` : given;
  return input(adapted, valueTypeOf(field), !mayBeNull && !mayBeAbsent && field.type !== 'duration');
}

/** The field without what converts it, since that is done. */
function withoutConversion<Given extends Field>(field: Given): Given {
  const widest = /^int/.test(field.type) ? 'int64' : field.type === 'float32' ? 'float64' : field.type;
  const plain = { ...field, type: widest, parse: {}, coerce: true, default: undefined, aliases: [] };
  if (field.type === 'list') return { ...plain, items: withoutConversion(field.items) };
  if (field.type === 'map')
    return { ...plain, keys: withoutConversion(field.keys), values: withoutConversion(field.values) };
  return field.type === 'struct' ? { ...plain, fields: field.fields.map(withoutConversion) } : plain;
}

export const jsonAt = (code: string): Expression => input(`${use('toJson')}(${code})`, types.string);

function cellAt(access: Access, field: Field): Cell {
  if (field.type === 'any') return cellOfJson(jsonAt(access.code));
  if (!isNested(field)) return cellOf(typedValue(access, field));
  const json = jsonAt(access.mayBeNull ? `${access.code} ?? undefined` : access.code);
  const cell = {
    ...cellOfKind(json, field.type === 'list' ? Kind.array : Kind.object),
    stored: withoutConversion(field),
  };
  if (field.type !== 'struct') return cell;
  return { ...cell, fields: new Map(field.fields.map((inner) => [inner.name, cellAt(inside(access, inner), inner)])) };
}

const needsNoAdapter = (field: Field): boolean =>
  field.type === 'list'
    ? needsNoAdapter(field.items)
    : !isNested(field) && field.type !== 'any' && !adapters[field.type];

export function partAt(access: Access, field: Field): Part {
  const part = convertPart(cellAt(access, field), withoutConversion(field));
  const isTyped = needsNoAdapter(field) || adapters[field.type];
  return isTyped ? { ...part, value: typedValue(access, field), failed: build.FALSE } : part;
}

/** A map's keys are text in JavaScript, whatever their declared type. */
export function keyPartAt(code: string, keys: Field): Part {
  return convertPart(cellOfKind(input(code, types.string, true), Kind.untyped), { ...keys, parse: {} });
}
