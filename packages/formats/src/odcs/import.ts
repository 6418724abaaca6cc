import { type Params, quoted, type TableCheck, type UserFunction } from '@schema-studio/schema';
import type { ImportedTable } from '../format.ts';
import { Descriptor, isObject, peekRootObject } from '../shared/descriptor.ts';
import { defined } from '../shared/descriptor-import.ts';
import { mapAll } from '../shared/keywords.ts';
import { notImported } from '../shared/loss.ts';
import { LossReporter } from '../shared/loss-reporter.ts';
import { validTable } from '../shared/valid-document.ts';
import { engine } from './export-quality.ts';
import { readColumns, readDescription } from './import-field.ts';
import { readTableQuality } from './import-quality.ts';

type Target = readonly [table: string, column: string];

/** A reference is `table.column`, or a path of ids: `schema/TABLE/properties/COLUMN`. */
function targetOf(reference: string, root: Descriptor): Target | undefined {
  const [, table, column] = /^([^./#]+)\.([^./#]+)$/.exec(reference) ?? [];
  if (table && column) return [table, column];
  const [, tableId, columnId] = /^\/?schema\/([^/]+)\/properties\/([^/]+)$/.exec(reference) ?? [];
  const withId = (list: Descriptor | undefined, id?: string): Descriptor | undefined =>
    list?.items().find((item) => id !== undefined && item.at('id').text() === id);
  const owner = withId(root.at('schema'), tableId);
  const names = [owner, withId(owner?.at('properties'), columnId)].map((element) => element?.at('name').text());
  return names[0] && names[1] ? [names[0], names[1]] : undefined;
}

function foreignKeys(
  list: Descriptor,
  own: string,
  root: Descriptor,
  reporter: LossReporter,
  column?: string,
): TableCheck[] {
  return list.items().flatMap((relationship): TableCheck[] => {
    const targets = (key: string): Target[] | undefined =>
      mapAll(relationship.at(key).texts(), (one) => targetOf(one, root));
    const [columns, to] = [column === undefined ? targets('from')?.map(([, name]) => name) : [column], targets('to')];
    const table = to?.[0]?.[0];
    if (!columns || !to || to.some(([other]) => other !== table)) {
      reporter.report('relationships', notImported(`the relationship to ${relationship.at('to').texts().join(', ')}`));
      return [];
    }
    relationship.at('type');
    reporter.reportUnreadMetadata(relationship, 'relationship');
    return [
      defined({
        check: 'foreign_key',
        columns,
        table: table === own ? undefined : table,
        references: to.map(([, name]) => name),
      }),
    ];
  });
}

function readTable(object: Descriptor, root: Descriptor): ImportedTable {
  const [reporter, name] = [new LossReporter(), object.at('name').text() ?? 'table'];
  const key: { name: string; position: number }[] = [];
  const references: TableCheck[] = [];
  const read = readColumns(object.at('properties'), reporter, (column, property) => {
    const position = Number(property.at('primaryKeyPosition').text() ?? -1);
    if (property.at('primaryKey').flag()) key.push({ name: column, position });
    references.push(...foreignKeys(property.at('relationships'), name, root, reporter.field(column), column));
  });
  const keyNames = key.sort((one, other) => one.position - other.position).map((part) => part.name);
  const columns = read.map((column) =>
    keyNames.includes(column.name)
      ? { ...column, nullable: false, unique: column.unique || keyNames.length === 1 }
      : column,
  );
  const checks: TableCheck[] = [
    ...(keyNames.length > 1 ? [{ check: 'unique', columns: keyNames } as const] : []),
    ...references,
    ...foreignKeys(object.at('relationships'), name, root, reporter),
    ...readTableQuality(object.at('quality'), reporter),
  ];
  object.at('logicalType');
  if (isObject(object.value) && object.value.physicalType === 'table') object.at('physicalType');
  const { metadata: { [engine]: own, ...metadata } = {}, ...about } = readDescription(object);
  // They are validated with the rest of the document.
  const { params, functions } = (isObject(own) ? own : {}) as { params?: Params; functions?: UserFunction[] };
  reporter.reportUnreadMetadata(root, 'contract');
  return validTable({ name, ...about, metadata, params, functions, columns, checks }, object, reporter);
}

export function importContract(text: string): ImportedTable[] {
  const root = Descriptor.parse(text);
  const version = root.at('apiVersion').text() ?? 'v3';
  if (!/^v?3\b/.test(version))
    root.at('apiVersion').refuse(`Only version 3 of ODCS can be read, not ${quoted(version)}.`);
  root.at('kind');
  const objects = root.at('schema').items();
  const tables = objects.filter((object) => object.at('properties').items().length > 0);
  if (tables.length === 0) root.at('schema').refuse('The contract has no schema with properties.');
  const skipped = new LossReporter();
  for (const object of objects.filter((one) => !tables.includes(one))) {
    const name = quoted(object.at('name').text() ?? '');
    skipped.report('schema', notImported(`the contract's object ${name}, since it has no properties`));
  }
  const imported = tables.map((object) => readTable(object, root));
  return imported.map((table) => ({ ...table, losses: [...table.losses, ...skipped.losses] }));
}

export function isContract(text: string): boolean {
  const root = peekRootObject(text, /\bkind["']?\s*:\s*["']?DataContract\b/);
  return root?.kind === 'DataContract' && 'apiVersion' in root;
}
