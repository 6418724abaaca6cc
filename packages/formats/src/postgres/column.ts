import {
  type Column,
  type ColumnCheck,
  type Field,
  type FieldReference,
  fieldReference,
  isScalar,
  literalFor,
  printJson,
  scalarText,
  type TableCheck,
  typeText,
  type Value,
  valueTypeOf,
} from '@schema-studio/schema';
import type { Ledger } from '../shared/ledger.ts';
import { assertPrintable, ifPrintable } from '../shared/unprintable.ts';
import { type CheckCondition, columnCondition } from '../sql/check-conditions.ts';
import { condition, connect } from '../sql/operators.ts';
import { itemCondition } from './array-items.ts';
import type { Table } from './dialect.ts';
import { quoteText } from './text.ts';
import { typeName } from './types.ts';
import { literalBeside, stored } from './values.ts';

export interface Constraint {
  readonly sql: string;
  /** What it carries, and takes its name and its comment from. */
  readonly check?: ColumnCheck | TableCheck;
}

const checking = (sql: string): Constraint => ({ sql: `CHECK (${sql})` });

export function checkConstraint(
  check: ColumnCheck | TableCheck,
  resolve: () => CheckCondition,
  { printer }: Table,
  ledger: Ledger,
): Constraint[] {
  if (check.severity === 'warning') return [];
  const constraint = ifPrintable(() => {
    const { condition, isPartial } = resolve();
    const { text } = printer.print(condition);
    if (isPartial) ledger.weaken(check, 'check', 'That each value must occur is left out.');
    ledger.carry(check);
    return { ...checking(text), check };
  });
  return constraint ? [constraint] : [];
}

function itemConstraints(array: string, items: Field, table: Table, ledger: Ledger): Constraint[] {
  ledger.carry(items, 'nullable', 'coerce');
  const ofChecks = items.checks.flatMap((check) => {
    const sql = check.severity === 'warning' ? undefined : ifPrintable(() => itemCondition(check, array, items, table));
    if (sql) ledger.carry(check);
    return sql ? [{ ...checking(sql), check }] : [];
  });
  return [
    ...(items.nullable || items.default !== undefined ? [] : [checking(`array_position(${array}, NULL) IS NULL`)]),
    ...(items.type === 'int8' ? [checking(`-128 <= ALL (${array}) AND 127 >= ALL (${array})`)] : []),
    ...ofChecks,
  ];
}

function memberConstraints(struct: FieldReference, member: Column, table: Table, ledger: Ledger): Constraint[] {
  const value = { ...fieldReference(member, member.name, struct), nullable: member.nullable || struct.nullable };
  const present = ifPrintable(() =>
    connect('or', [struct.nullable && condition('is_null', struct), condition('is_not_null', value)], table.printer),
  );
  if (!present) return [];
  // `->>` gives null for an absent key too.
  const isDemanded = member.required && !member.nullable;
  if (isDemanded || member.nullable) ledger.carry(member, 'nullable');
  ledger.carry(member, 'required');
  return [...(isDemanded ? [checking(present.text)] : []), ...fieldConstraints(value, table, ledger)];
}

function onlyKeys(struct: string, members: readonly Column[]): Constraint[] {
  const keys = members
    .flatMap(({ name, aliases }) => [name, ...aliases])
    .flatMap((key) => ifPrintable(() => quoteText(key)) ?? []);
  return [checking(`${struct} - ARRAY[${keys.join(', ')}]::text[] = '{}'`)];
}

export function fieldConstraints(value: FieldReference, table: Table, ledger: Ledger): Constraint[] {
  const { field, of: owner } = value;
  const sql = table.printer.print(stored(value)).text;
  const own = field.checks.flatMap((check) =>
    checkConstraint(check, () => columnCondition(check, value, table.schema), table, ledger),
  );
  if (field.type === 'int8') return [checking(`${sql} BETWEEN -128 AND 127`), ...own];
  if (field.type !== 'list' && field.type !== 'map' && field.type !== 'struct') return own;
  if (field.type === 'list' && !owner && typeName(field) !== 'jsonb')
    return [...own, ...itemConstraints(sql, field.items, table, ledger)];
  if (!owner && !(field.type === 'list' && field.items.type === 'any')) {
    ledger.weaken(field, 'type', `The type ${typeText(field)} becomes jsonb, whose parts may have any type.`);
  }
  const members =
    field.type === 'struct' ? field.fields.flatMap((member) => memberConstraints(value, member, table, ledger)) : [];
  return [
    checking(`jsonb_typeof(${sql}) = '${field.type === 'list' ? 'array' : 'object'}'`),
    ...(field.type === 'struct' && table.schema.strict === true ? onlyKeys(sql, field.fields) : []),
    ...own,
    ...members,
  ];
}

function constant(value: Value, field: Field, table: Table): string {
  if (typeName(field) === 'jsonb') return quoteText(printJson(value));
  if (value === null) return 'NULL';
  if (field.type === 'list' && Array.isArray(value)) {
    return `ARRAY[${value.map((item) => constant(item, field.items, table)).join(', ')}]::${typeName(field)}`;
  }
  assertPrintable(isScalar(value) && field.type !== 'list');
  if (field.type === 'binary') return `decode(${quoteText(scalarText(value))}, 'base64')`;
  const literal = literalFor(value, valueTypeOf(field));
  return (
    field.type === 'timestamptz'
      ? literalBeside(literal, fieldReference(field, ''), table.printer)
      : table.printer.print(literal)
  ).text;
}

/** What stands after a column's type, but for its CHECKs. */
export function columnSettings(column: Column, table: Table, ledger: Ledger): string[] {
  const given = column.default ?? null;
  const fallback = given === null ? undefined : ifPrintable(() => constant(given, column, table));
  ledger.carry(column, 'nullable', 'unique', 'coerce');
  if (column.duplicates === 'exclude_first') ledger.carry(column, 'duplicates');
  if (column.nullable || fallback) ledger.carry(column, 'required');
  if (fallback) ledger.weaken(column, 'default', 'The default fills a value that is left out, but not a NULL.');
  return [
    column.nullable ? '' : 'NOT NULL',
    fallback ? `DEFAULT ${fallback}` : '',
    column.unique ? 'UNIQUE' : '',
  ].filter(Boolean);
}
