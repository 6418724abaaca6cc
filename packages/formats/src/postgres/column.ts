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
import type { LossTracker } from '../shared/loss-tracker.ts';
import { assertPrintable, ifPrintable } from '../shared/unprintable.ts';
import { type CheckCondition, columnCondition } from '../sql/check-conditions.ts';
import { condition, connect } from '../sql/operators.ts';
import { itemCondition } from './array-items.ts';
import type { Table } from './dialect.ts';
import { quoteText } from './text.ts';
import { typeName } from './types.ts';
import { comparedLiteral, stored } from './values.ts';

export interface Constraint {
  readonly sql: string;
  /** The check that it enforces, which gives its name and its comment. */
  readonly check?: ColumnCheck | TableCheck;
}

const checking = (sql: string): Constraint => ({ sql: `CHECK (${sql})` });

export function checkConstraint(
  check: ColumnCheck | TableCheck,
  resolve: () => CheckCondition,
  { printer }: Table,
  tracker: LossTracker,
): Constraint[] {
  if (check.severity === 'warning') return [];
  const constraint = ifPrintable(() => {
    const { condition, isPartial } = resolve();
    const { text } = printer.print(condition);
    if (isPartial) tracker.markExportedPerRow(check);
    tracker.markExported(check);
    return { ...checking(text), check };
  });
  return constraint ? [constraint] : [];
}

function itemConstraints(array: string, items: Field, table: Table, tracker: LossTracker): Constraint[] {
  tracker.markExported(items, 'nullable', 'coerce');
  const ofChecks = items.checks.flatMap((check) => {
    const sql = check.severity === 'warning' ? undefined : ifPrintable(() => itemCondition(check, array, items, table));
    if (sql) tracker.markExported(check);
    return sql ? [{ ...checking(sql), check }] : [];
  });
  return [
    ...(items.nullable || items.default !== undefined ? [] : [checking(`array_position(${array}, NULL) IS NULL`)]),
    ...(items.type === 'int8' ? [checking(`-128 <= ALL (${array}) AND 127 >= ALL (${array})`)] : []),
    ...ofChecks,
  ];
}

function memberConstraints(struct: FieldReference, member: Column, table: Table, tracker: LossTracker): Constraint[] {
  const value = { ...fieldReference(member, member.name, struct), nullable: member.nullable || struct.nullable };
  const present = ifPrintable(() =>
    connect('or', [struct.nullable && condition('is_null', struct), condition('is_not_null', value)], table.printer),
  );
  if (!present) return [];
  // `->>` gives null for an absent key too.
  const isRequired = member.required && !member.nullable;
  if (isRequired || member.nullable) tracker.markExported(member, 'nullable');
  tracker.markExported(member, 'required');
  return [...(isRequired ? [checking(present.text)] : []), ...fieldConstraints(value, table, tracker)];
}

function onlyKeys(struct: string, members: readonly Column[]): Constraint[] {
  const keys = members
    .flatMap(({ name, aliases }) => [name, ...aliases])
    .flatMap((key) => ifPrintable(() => quoteText(key)) ?? []);
  return [checking(`${struct} - ARRAY[${keys.join(', ')}]::text[] = '{}'`)];
}

export function fieldConstraints(value: FieldReference, table: Table, tracker: LossTracker): Constraint[] {
  const { field, of: owner } = value;
  const sql = table.printer.print(stored(value)).text;
  const own = field.checks.flatMap((check) =>
    checkConstraint(check, () => columnCondition(check, value, table.schema), table, tracker),
  );
  if (field.type === 'int8') return [checking(`${sql} BETWEEN -128 AND 127`), ...own];
  if (field.type !== 'list' && field.type !== 'map' && field.type !== 'struct') return own;
  if (field.type === 'list' && !owner && typeName(field) !== 'jsonb')
    return [...own, ...itemConstraints(sql, field.items, table, tracker)];
  if (!owner && !(field.type === 'list' && field.items.type === 'any')) {
    tracker.markWeakened(field, 'type', `The type ${typeText(field)} becomes jsonb, whose parts may have any type.`);
  }
  const members =
    field.type === 'struct' ? field.fields.flatMap((member) => memberConstraints(value, member, table, tracker)) : [];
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
      ? comparedLiteral(literal, fieldReference(field, ''), table.printer)
      : table.printer.print(literal)
  ).text;
}

/** The clauses after a column's type, other than its CHECKs. */
export function columnSettings(column: Column, table: Table, tracker: LossTracker): string[] {
  const given = column.default ?? null;
  const fallback = given === null ? undefined : ifPrintable(() => constant(given, column, table));
  tracker.markExported(column, 'nullable', 'unique', 'coerce');
  if (column.duplicates === 'exclude_first') tracker.markExported(column, 'duplicates');
  if (column.nullable || fallback) tracker.markExported(column, 'required');
  if (fallback) tracker.markWeakened(column, 'default', 'The default fills an omitted value, but not a NULL.');
  return [
    column.nullable ? '' : 'NOT NULL',
    fallback ? `DEFAULT ${fallback}` : '',
    column.unique ? 'UNIQUE' : '',
  ].filter(Boolean);
}
