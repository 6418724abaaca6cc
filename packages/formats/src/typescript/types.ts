// The one representation that the types, the Zod schema and the mapper share. It holds every value exactly.
import { typescript } from '@schema-studio/compile';
import { type Column, type Field, type TypeName, typeText } from '@schema-studio/schema';
import { choicesOf } from './choices.ts';

const { block, fits, indent, typeKey } = typescript;

type Single = Exclude<TypeName, 'list' | 'map' | 'struct'>;

/** Each type, and what a reader must be told where that is looser than the column's. */
const singles: Readonly<Record<Single, readonly [type: string, note?: string]>> = {
  string: ['string'],
  boolean: ['boolean'],
  int8: ['number', 'A whole number of 8 bits.'],
  int16: ['number', 'A whole number of 16 bits.'],
  int32: ['number', 'A whole number of 32 bits.'],
  int64: ['bigint'],
  float32: ['number', 'A float of 32 bits.'],
  float64: ['number'],
  decimal: ['string'],
  date: ['string', 'A date, as in `2024-03-01`.'],
  time: ['string', 'A time of day, as in `10:00:00`.'],
  timestamp: ['string', 'A date and time, as in `2024-03-01T10:00:00`.'],
  timestamptz: ['string', 'An instant in UTC, as in `2024-03-01T10:00:00Z`.'],
  duration: ['string', 'A duration, as in `PT1H30M`.'],
  binary: ['string', 'Bytes in base64.'],
  any: ['unknown'],
};

export const singleType = (type: Single): string => singles[type][0];

export function typeNote(field: Field): string | undefined {
  if (field.type === 'struct') return undefined;
  if (field.type === 'list' || field.type === 'map') {
    const inner = typeNote(field.type === 'list' ? field.items : field.values);
    const keys =
      field.type === 'map' && field.keys.type !== 'string' ? `Each key is the text of a ${typeText(field.keys)}.` : '';
    return `${keys} ${inner ? `Each ${field.type === 'list' ? 'item' : 'value'}: ${inner}` : ''}`.trim() || undefined;
  }
  return field.type === 'decimal' ? `The exact digits of a ${typeText(field)}.` : singles[field.type][1];
}

export interface TypeStyle {
  /** The doc comment of a column or a struct's field. */
  comment(column: Column): string;
  /** Other types that stand for a value of this field. */
  also?(field: Field): readonly string[];
  isOptional?(column: Column): boolean;
}

function ownTypes(field: Field, style: TypeStyle): readonly string[] {
  if (field.type === 'struct') return [objectType(field.fields, style)];
  if (field.type === 'map') return [`Record<string, ${unionOf(field.values, style).join(' | ')}>`];
  if (field.type !== 'list') return choicesOf(field)?.literals ?? [singleType(field.type)];
  const items = unionOf(field.items, style);
  return [items.length > 1 || items[0]?.startsWith('-') ? `(${items.join(' | ')})[]` : `${items[0]}[]`];
}

function unionOf(field: Field, style: TypeStyle): string[] {
  if (field.type === 'any') return ['unknown'];
  const all = [...ownTypes(field, style), ...(style.also?.(field) ?? []), ...(field.nullable ? ['null'] : [])];
  return all.length > 0 ? [...new Set(all)] : ['never'];
}

function member(column: Column, style: TypeStyle): string {
  const head = `${typeKey(column.name)}${(style.isOptional?.(column) ?? !column.required) ? '?' : ''}:`;
  const union = unionOf(column, style);
  const flat = `${head} ${union.join(' | ')};`;
  const code = fits(flat) || union.length < 3 ? flat : `${head}\n${indent(union.map((one) => `| ${one}`).join('\n'))};`;
  return style.comment(column) + code;
}

/** `others` are more members, as they are written. */
export function objectType(columns: readonly Column[], style: TypeStyle, others: readonly string[] = []): string {
  const members = [...columns.filter(({ regex }) => !regex).map((column) => member(column, style)), ...others];
  const isOpen = members.length === 0 || columns.some(({ regex }) => regex);
  return block(isOpen ? [...members, '[column: string]: unknown;'] : members);
}
