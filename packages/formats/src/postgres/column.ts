import {
  type Column,
  type ColumnCheck,
  type Field,
  isScalar,
  printJson,
  type TableCheck,
  typeText,
  type Value,
} from '@schema-studio/schema';
import type { Ledger } from '../shared/ledger.ts';
import { ifPrintable } from '../shared/unprintable.ts';
import { columnCondition, itemCondition } from './checks.ts';
import type { Row } from './expression.ts';
import { connect, demand, literal, nullTest, type Term } from './term.ts';
import { quoteText } from './text.ts';
import { fieldTerm, memberTerm, typeName } from './types.ts';

export interface Constraint {
  readonly sql: string;
  /** What it carries, and takes its name and its comment from. */
  readonly check?: ColumnCheck | TableCheck;
}

const checking = (sql: string): Constraint => ({ sql: `CHECK (${sql})` });

export function checkConstraint(check: ColumnCheck | TableCheck, print: () => Term, ledger: Ledger): Constraint[] {
  const condition = check.severity === 'warning' ? undefined : ifPrintable(print);
  if (!condition) return [];
  ledger.carry(check);
  if (check.check === 'unique_values_eq') ledger.weaken(check, 'check', 'That each value must occur is left out.');
  return [{ ...checking(condition.text), check }];
}

function itemConstraints(array: Term, items: Field, ledger: Ledger): Constraint[] {
  ledger.carry(items, 'nullable', 'coerce');
  return [
    ...(items.nullable || items.default !== undefined ? [] : [checking(`array_position(${array.text}, NULL) IS NULL`)]),
    ...(items.type === 'int8' ? [checking(`-128 <= ALL (${array.text}) AND 127 >= ALL (${array.text})`)] : []),
    ...items.checks.flatMap((check) => checkConstraint(check, () => itemCondition(check, array, items), ledger)),
  ];
}

function memberConstraints(struct: Term, member: Column, row: Row, ledger: Ledger): Constraint[] {
  const value = ifPrintable(() => memberTerm(struct, member));
  if (!value) return [];
  // `->>` gives null for an absent key too.
  const isDemanded = member.required && !member.nullable;
  if (isDemanded || member.nullable) ledger.carry(member, 'nullable');
  ledger.carry(member, 'required');
  const present = connect('or', [
    struct.field?.nullable && nullTest(struct, 'IS NULL'),
    nullTest(value, 'IS NOT NULL'),
  ]);
  return [...(isDemanded ? [checking(present.text)] : []), ...fieldConstraints(value, member, row, ledger, struct)];
}

function onlyKeys(struct: Term, members: readonly Column[]): Constraint[] {
  const keys = members
    .flatMap(({ name, aliases }) => [name, ...aliases])
    .flatMap((key) => ifPrintable(() => quoteText(key)) ?? []);
  return [checking(`${struct.text} - ARRAY[${keys.join(', ')}]::text[] = '{}'`)];
}

export function fieldConstraints(value: Term, field: Field, row: Row, ledger: Ledger, owner?: Term): Constraint[] {
  const own = field.checks.flatMap((check) =>
    checkConstraint(check, () => columnCondition(check, value, row, owner), ledger),
  );
  if (field.type === 'int8') return [checking(`${value.text} BETWEEN -128 AND 127`), ...own];
  if (field.type === 'list' && value.kind === 'list') return [...own, ...itemConstraints(value, field.items, ledger)];
  if (field.type !== 'list' && field.type !== 'map' && field.type !== 'struct') return own;
  if (!owner && !(field.type === 'list' && field.items.type === 'any')) {
    ledger.weaken(field, 'type', `The type ${typeText(field)} becomes jsonb, whose parts may have any type.`);
  }
  const members =
    field.type === 'struct' ? field.fields.flatMap((member) => memberConstraints(value, member, row, ledger)) : [];
  return [
    checking(`jsonb_typeof(${value.text}) = '${field.type === 'list' ? 'array' : 'object'}'`),
    ...(field.type === 'struct' && row.schema.strict === true ? onlyKeys(value, field.fields) : []),
    ...own,
    ...members,
  ];
}

function constant(value: Value, field: Field): string {
  if (typeName(field) === 'jsonb') return quoteText(printJson(value));
  if (value === null) return 'NULL';
  if (field.type === 'list' && Array.isArray(value)) {
    return `ARRAY[${value.map((item) => constant(item, field.items)).join(', ')}]::${typeName(field)}`;
  }
  demand(isScalar(value));
  if (field.type === 'binary') return `decode(${literal(value, 'string').text}, 'base64')`;
  return literal(value, fieldTerm('', field).kind, field.type === 'timestamptz').text;
}

/** What stands after a column's type, but for its CHECKs. */
export function columnSettings(column: Column, ledger: Ledger): string[] {
  const given = column.default ?? null;
  const fallback = given === null ? undefined : ifPrintable(() => constant(given, column));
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
