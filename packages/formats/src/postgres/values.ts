// Columns, the fields of structs, and literals in PostgreSQL.
import { type FieldReference, isNested, type Literal, microseconds, type TypedExpression } from '@schema-studio/schema';
import { clockText } from '../expressions/inspect.ts';
import { type Code, code, Precedence, type Printer, type Template } from '../expressions/print.ts';
import { assertPrintable } from '../shared/unprintable.ts';
import { quoteText } from './text.ts';
import { typeName } from './types.ts';

/** From how a column is stored to the type that expressions give it. Only through its text does the real 0.1 become the double 0.1. */
const conversions: Readonly<Record<string, Template | undefined>> = {
  timestamptz: ["#0 AT TIME ZONE 'UTC'", Precedence.sign],
  float32: '$0::text::double precision',
};

export const needsConversion = (node: TypedExpression): boolean => 'field' in node && node.field.type in conversions;

/** A reference without conversion: the only form for bytes, arrays and JSON. Any other node is unchanged. */
export const stored = (node: TypedExpression): TypedExpression =>
  'field' in node ? { kind: 'call', type: node.type, operation: 'stored', args: [node] } : node;

export function printReference(reference: FieldReference, printer: Printer): Code {
  const { field } = reference;
  assertPrintable(!isNested(field) && field.type !== 'any' && field.type !== 'binary');
  return printer.fill(conversions[field.type] ?? '#0', stored(reference));
}

/** A struct's field, taken out of its JSON. One that has a default, aliases or `parse` is not what is stored. */
export function printMember({ field, name }: FieldReference, struct: TypedExpression, printer: Printer): Code {
  const aliases = 'aliases' in field && Array.isArray(field.aliases) ? field.aliases : [];
  assertPrintable(field.default === undefined && Object.keys(field.parse).length + aliases.length === 0);
  const member = (operator: string): Code =>
    printer.fill([`<0 ${operator} <1`, Precedence.bitwiseOr], stored(struct), code(quoteText(name)));
  if (isNested(field) || field.type === 'any' || field.type === 'binary')
    return printer.fill("NULLIF(#0, 'null')", member('->'));
  return field.type === 'string' ? member('->>') : printer.fill(`$0::${typeName(field)}`, member('->>'));
}

export function printLiteral({ type, value }: Literal): Code {
  // A typed null is not printed, since PostgreSQL might not infer its type.
  assertPrintable(value === null ? type.name === 'null' : value !== 'NaN' || type.name === 'string');
  if (typeof value !== 'string') return code(String(value).toUpperCase());
  switch (type.name) {
    case 'string':
      return code(quoteText(value));
    case 'date':
    case 'timestamp':
      return code(`${type.name.toUpperCase()} '${value.replace('T', ' ')}'`);
    case 'time':
      return code(`TIME '${clockText(value)}'`);
    case 'duration': {
      const [count, day] = [BigInt(value), BigInt(microseconds.day)];
      return code(`INTERVAL '${count % day === 0n ? `${count / day} days` : clockText(value)}'`);
    }
    default:
      if (value.endsWith('Infinity')) return code(`'${value}'::double precision`);
      return code(value, value.startsWith('-') ? Precedence.sign : Precedence.atom);
  }
}

/** A literal as it is compared with the subject's stored value: 0.1 as a real is not 0.1. */
export function comparedLiteral(literal: Literal, subject: TypedExpression, printer: Printer): Code {
  const { type, value } = literal;
  const storedType = 'field' in subject ? subject.field.type : undefined;
  if (storedType === 'float32' && String(value).includes('.')) return printer.fill('$0::real', literal);
  if (subject.type.name !== 'timestamp' || typeof value !== 'string') return printLiteral(literal);
  const datetime = type.name === 'date' ? `${value} 00:00:00` : value.replace('T', ' ');
  return code(storedType === 'timestamptz' ? `TIMESTAMPTZ '${datetime}+00'` : `TIMESTAMP '${datetime}'`);
}
