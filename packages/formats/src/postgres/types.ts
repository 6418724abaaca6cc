import { type Column, type Field, isNested, type PlainType, valueTypeOf } from '@schema-studio/schema';
import { cast, demand, Level, type Term, term, within } from './term.ts';
import { quoteText } from './text.ts';

const plainTypes: Readonly<Record<PlainType, string>> = {
  string: 'text',
  boolean: 'boolean',
  int8: 'smallint',
  int16: 'smallint',
  int32: 'integer',
  int64: 'bigint',
  float32: 'real',
  float64: 'double precision',
  date: 'date',
  time: 'time',
  timestamp: 'timestamp',
  timestamptz: 'timestamptz',
  duration: 'interval',
  binary: 'bytea',
  any: 'jsonb',
};

export function typeName(field: Field): string {
  if (field.type === 'decimal') return `numeric(${field.precision}, ${field.scale})`;
  if (field.type === 'map' || field.type === 'struct') return 'jsonb';
  if (field.type !== 'list') return plainTypes[field.type];
  return isNested(field.items) || field.items.type === 'any' ? 'jsonb' : `${typeName(field.items)}[]`;
}

/** A stored value, in the type that our expressions give it. Bytes and JSON can only be asked whether they are null. */
export function fieldTerm(text: string, field: Field, level: number = Level.atom): Term {
  const isOpaque = field.type === 'binary' || typeName(field) === 'jsonb';
  const stored = term(text, isOpaque ? 'json' : valueTypeOf(field).name, level);
  const known = { field, mayBeNan: stored.kind === 'float', isWide: field.type === 'int64' };
  if (field.type === 'timestamptz')
    return { ...term(`${text} AT TIME ZONE 'UTC'`, 'timestamp', Level.zone), ...known, stored };
  // Only through its text does the real 0.1 become the double 0.1.
  if (field.type === 'float32') return { ...cast(stored, 'text::double precision', 'float'), ...known, stored };
  return { ...stored, ...known };
}

/** A struct's field, taken out of its JSON. One that has a default or a spelling of its own is not what is stored. */
export function memberTerm(struct: Term, member: Column): Term {
  demand(member.default === undefined && Object.keys(member.parse).length + member.aliases.length === 0);
  const nullable = member.nullable || struct.field?.nullable !== false;
  const field = { ...member, nullable };
  const at = (operator: string): Term =>
    term(`${within(struct, Level.other)} ${operator} ${quoteText(member.name)}`, 'json', Level.other);
  if (isNested(member) || member.type === 'any' || member.type === 'binary')
    return { ...term(`NULLIF(${at('->').text}, 'null')`, 'json'), field };
  if (member.type === 'string') return fieldTerm(at('->>').text, field, Level.other);
  return fieldTerm(cast(at('->>'), typeName(member), 'json').text, field);
}
