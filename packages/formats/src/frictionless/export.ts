import type { Column, Schema, TableCheck } from '@schema-studio/schema';
import type { Exported } from '../format.ts';
import { isPlain } from '../shared/checks.ts';
import { unlessEmpty } from '../shared/descriptor-import.ts';
import { descriptorJson } from '../shared/descriptor-text.ts';
import { carryUnworded } from '../shared/keywords.ts';
import { Ledger } from '../shared/ledger.ts';
import { describeField } from './export-field.ts';

const demandsValue = (column: Column): boolean => !column.nullable && (column.default ?? null) === null;

/** Where some columns may be absent, `frictionless` demands just those that may not be empty. */
function fieldsMatch(schema: Schema, columns: readonly Column[], ledger: Ledger): string {
  const isClosed = schema.strict === true && columns.length === schema.columns.length;
  if (isClosed) ledger.carry(schema, 'strict');
  if (columns.every(({ required }) => required)) {
    if (!isClosed || !schema.ordered) return isClosed ? 'equal' : 'subset';
    ledger.carry(schema, 'ordered');
    return 'exact';
  }
  for (const column of columns) {
    if (column.required === demandsValue(column)) ledger.carry(column, 'required');
    else if (column.required) ledger.weaken(column, 'required', 'It may be absent, as every column that may be empty.');
  }
  return isClosed ? 'superset' : 'partial';
}

function describeKeys(schema: Schema, columns: readonly Column[], ledger: Ledger): object {
  const named = new Map(columns.map((column) => [column.name, column]));
  const declares = (names: readonly string[]): boolean => names.every((name) => named.has(name));
  const isFilled = (name: string): boolean => columns.some((column) => column.name === name && demandsValue(column));
  let primaryKey: readonly string[] | undefined;
  const [uniqueKeys, foreignKeys]: [(readonly string[])[], object[]] = [[], []];
  const carryKey = (check: TableCheck & { check: 'unique' }): void => {
    carryUnworded(ledger, check);
    if (check.duplicates === 'exclude_last')
      ledger.weaken(check, 'check', 'The first of duplicates passes, not the last.');
    if (!primaryKey && check.columns.every(isFilled)) primaryKey = check.columns;
    else {
      uniqueKeys.push(check.columns);
      ledger.weaken(
        check,
        'check',
        `The key ${check.columns.join(', ')} is in uniqueKeys, which \`frictionless\` does not check.`,
      );
    }
  };
  for (const check of schema.checks.filter((one) => isPlain(one))) {
    if (check.check === 'unique' && declares(check.columns)) carryKey(check);
    if (check.check !== 'foreign_key' || !declares(check.columns)) continue;
    if (check.table === undefined && !declares(check.references)) continue;
    foreignKeys.push({ fields: check.columns, reference: { resource: check.table ?? '', fields: check.references } });
    carryUnworded(ledger, check);
  }
  return { primaryKey, uniqueKeys: unlessEmpty(uniqueKeys), foreignKeys: unlessEmpty(foreignKeys) };
}

export function exportTableSchema(schema: Schema): Exported {
  const ledger = new Ledger(schema);
  const columns = schema.columns.filter(({ regex }) => !regex);
  for (const column of schema.columns.filter(({ regex }) => regex)) {
    ledger.weaken(column, 'regex', 'The column is left out, since its name is a pattern.');
  }
  const fields = columns.map((column) => {
    // `frictionless` cannot compare arrays or objects between rows.
    const unique = column.unique && !['list', 'map', 'struct', 'any'].includes(column.type);
    if (unique)
      ledger.carry(column, 'unique', ...(column.duplicates === 'exclude_first' ? (['duplicates'] as const) : []));
    return { name: column.name, ...describeField(column, ledger, unique) };
  });
  const match = fieldsMatch(schema, columns, ledger);
  ledger.carry(schema, 'title', 'description', 'metadata');
  const descriptor = {
    $schema: 'https://datapackage.org/profiles/2.0/tableschema.json',
    name: schema.name?.toLowerCase().replace(/[^a-z\d._/-]+/g, '-') || undefined,
    title: schema.title,
    description: schema.description,
    fields,
    fieldsMatch: match === 'exact' ? undefined : match,
    ...describeKeys(schema, columns, ledger),
    metadata: schema.metadata,
  };
  return { text: `${descriptorJson(descriptor)}\n`, losses: ledger.losses() };
}
