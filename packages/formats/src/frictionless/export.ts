import type { Column, Schema, TableCheck } from '@schema-studio/schema';
import type { Exported } from '../format.ts';
import { isPlain } from '../shared/checks.ts';
import { unlessEmpty } from '../shared/descriptor-import.ts';
import { descriptorJson } from '../shared/descriptor-text.ts';
import { markExportedWithoutLabels } from '../shared/keywords.ts';
import { LossTracker } from '../shared/loss-tracker.ts';
import { describeField } from './export-field.ts';

const requiresValue = (column: Column): boolean => !column.nullable && (column.default ?? null) === null;

/** Where some columns may be absent, `frictionless` requires exactly those that are not nullable. */
function fieldsMatch(schema: Schema, columns: readonly Column[], tracker: LossTracker): string {
  const isClosed = schema.strict === true && columns.length === schema.columns.length;
  if (isClosed) tracker.markExported(schema, 'strict');
  if (columns.every(({ required }) => required)) {
    if (!isClosed || !schema.ordered) return isClosed ? 'equal' : 'subset';
    tracker.markExported(schema, 'ordered');
    return 'exact';
  }
  for (const column of columns) {
    if (column.required === requiresValue(column)) tracker.markExported(column, 'required');
    else if (column.required)
      tracker.markWeakened(column, 'required', 'The column becomes optional, as does every nullable column.');
  }
  return isClosed ? 'superset' : 'partial';
}

function describeKeys(schema: Schema, columns: readonly Column[], tracker: LossTracker): object {
  const named = new Map(columns.map((column) => [column.name, column]));
  const declares = (names: readonly string[]): boolean => names.every((name) => named.has(name));
  const isFilled = (name: string): boolean => columns.some((column) => column.name === name && requiresValue(column));
  let primaryKey: readonly string[] | undefined;
  const [uniqueKeys, foreignKeys]: [(readonly string[])[], object[]] = [[], []];
  const exportKey = (check: TableCheck & { check: 'unique' }): void => {
    markExportedWithoutLabels(tracker, check);
    if (check.duplicates === 'exclude_last')
      tracker.markChanged(check, 'check', 'Among duplicates, the first row passes, not the last.');
    if (!primaryKey && check.columns.every(isFilled)) primaryKey = check.columns;
    else {
      uniqueKeys.push(check.columns);
      tracker.markWeakened(
        check,
        'check',
        `The key ${check.columns.join(', ')} is in uniqueKeys, which \`frictionless\` does not check.`,
      );
    }
  };
  for (const check of schema.checks.filter((one) => isPlain(one))) {
    if (check.check === 'unique' && declares(check.columns)) exportKey(check);
    if (check.check !== 'foreign_key' || !declares(check.columns)) continue;
    if (check.table === undefined && !declares(check.references)) continue;
    foreignKeys.push({ fields: check.columns, reference: { resource: check.table ?? '', fields: check.references } });
    markExportedWithoutLabels(tracker, check);
  }
  return { primaryKey, uniqueKeys: unlessEmpty(uniqueKeys), foreignKeys: unlessEmpty(foreignKeys) };
}

export function exportTableSchema(schema: Schema): Exported {
  const tracker = new LossTracker(schema);
  const columns = tracker.dropPatterns(schema.columns);
  const fields = columns.map((column) => {
    // `frictionless` cannot compare arrays or objects between rows.
    const unique = column.unique && !['list', 'map', 'struct', 'any'].includes(column.type);
    if (unique) tracker.markExported(column, 'unique');
    if (unique && column.duplicates === 'exclude_first') tracker.markExported(column, 'duplicates');
    return { name: column.name, ...describeField(column, tracker, unique) };
  });
  const match = fieldsMatch(schema, columns, tracker);
  tracker.markExported(schema, 'title', 'description', 'metadata');
  const descriptor = {
    $schema: 'https://datapackage.org/profiles/2.0/tableschema.json',
    name: schema.name?.toLowerCase().replace(/[^a-z\d._/-]+/g, '-') || undefined,
    title: schema.title,
    description: schema.description,
    fields,
    fieldsMatch: match === 'exact' ? undefined : match,
    ...describeKeys(schema, columns, tracker),
    metadata: schema.metadata,
  };
  return { text: `${descriptorJson(descriptor)}\n`, losses: tracker.losses() };
}
