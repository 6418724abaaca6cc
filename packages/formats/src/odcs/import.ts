import { type Params, quoted, type TableCheck, type UserFunction } from '@schema-studio/schema';
import type { ImportedTable } from '../format.ts';
import { Descriptor, glance, isObject } from '../shared/descriptor.ts';
import { defined } from '../shared/descriptor-import.ts';
import { spelledAll } from '../shared/keywords.ts';
import { Site } from '../shared/site.ts';
import { soundTable } from '../shared/sound-document.ts';
import { engine } from './export-quality.ts';
import { readAbout, readColumns } from './import-field.ts';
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

function foreignKeys(list: Descriptor, own: string, root: Descriptor, site: Site, column?: string): TableCheck[] {
  return list.items().flatMap((relationship): TableCheck[] => {
    const targets = (key: string): Target[] | undefined =>
      spelledAll(relationship.at(key).texts(), (one) => targetOf(one, root));
    const [columns, to] = [column === undefined ? targets('from')?.map(([, name]) => name) : [column], targets('to')];
    const table = to?.[0]?.[0];
    if (!columns || !to || to.some(([other]) => other !== table)) {
      site.lose('relationships', `The relationship to ${relationship.at('to').texts().join(', ')} is left out.`);
      return [];
    }
    relationship.at('type');
    site.loseSurroundings(relationship, 'relationship');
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
  const [site, name] = [new Site(), object.at('name').text() ?? 'table'];
  const key: { name: string; position: number }[] = [];
  const references: TableCheck[] = [];
  const read = readColumns(object.at('properties'), site, (column, property) => {
    const position = Number(property.at('primaryKeyPosition').text() ?? -1);
    if (property.at('primaryKey').flag()) key.push({ name: column, position });
    references.push(...foreignKeys(property.at('relationships'), name, root, site.field(column), column));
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
    ...foreignKeys(object.at('relationships'), name, root, site),
    ...readTableQuality(object.at('quality'), site),
  ];
  object.at('logicalType');
  if (isObject(object.value) && object.value.physicalType === 'table') object.at('physicalType');
  const { metadata: { [engine]: own, ...metadata } = {}, ...about } = readAbout(object);
  // They are vetted with the rest of the document.
  const { params, functions } = (isObject(own) ? own : {}) as { params?: Params; functions?: UserFunction[] };
  site.loseSurroundings(root, 'contract');
  return soundTable({ name, ...about, metadata, params, functions, columns, checks }, object, site);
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
  const skipped = objects
    .filter((object) => !tables.includes(object))
    .map((object) => ({
      column: null,
      check: 'schema',
      message: `The contract's object ${quoted(object.at('name').text() ?? '')} has no properties, and is left out.`,
    }));
  return tables
    .map((object) => readTable(object, root))
    .map((table) => ({ ...table, losses: [...table.losses, ...skipped] }));
}

export function isContract(text: string): boolean {
  const root = glance(text, /\bkind["']?\s*:\s*["']?DataContract\b/);
  return root?.kind === 'DataContract' && 'apiVersion' in root;
}
