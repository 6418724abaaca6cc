import { type ColumnDocument, quoted, type TableCheck } from '@schema-studio/schema';
import type { ImportedTable } from '../format.ts';
import { Descriptor, isObject, peekRootObject } from '../shared/descriptor.ts';
import { defined, described, namedItems } from '../shared/descriptor-import.ts';
import { notImported, weakened } from '../shared/loss.ts';
import { LossReporter } from '../shared/loss-reporter.ts';
import { validTable } from '../shared/valid-document.ts';
import { readOptionsOf } from './import-dialect.ts';
import { customKeys, missingValuesOf, readField } from './import-field.ts';

const matches = ['exact', 'equal', 'subset', 'superset', 'partial'];

/** Only the later rows of a repeated value fail there. */
const duplicates = 'exclude_first';

function keyChecks(schema: Descriptor, own: string | undefined, namesIn: (key: Descriptor) => string[]): TableCheck[] {
  const primaryKey = schema.at('primaryKey');
  const keys = [...(namesIn(primaryKey).length > 1 ? [primaryKey] : []), ...schema.at('uniqueKeys').items()];
  const references = schema
    .at('foreignKeys')
    .items()
    .map((key): TableCheck => {
      const resource = key.at('reference').at('resource').text();
      const table = !resource || resource === own || resource === 'self' ? undefined : resource;
      return defined({
        check: 'foreign_key',
        columns: namesIn(key.at('fields')),
        table,
        references: key.at('reference').at('fields').texts(),
      });
    });
  return [...keys.map((key): TableCheck => ({ check: 'unique', columns: namesIn(key), duplicates })), ...references];
}

function readTable(schema: Descriptor, resource?: Descriptor, reporter = new LossReporter()): ImportedTable {
  const fields = namedItems(schema.at('fields'));
  if (fields.length === 0) schema.at('fields').refuse('The schema has no fields.');
  const namesIn = (key: Descriptor): string[] => {
    const unknown = key.texts().find((name) => !fields.some((field) => field.name === name));
    return unknown === undefined ? key.texts() : key.refuse(`There is no field ${quoted(unknown)}.`);
  };
  const { read, nulls } = resource ? readOptionsOf(resource, reporter) : { read: {}, nulls: [] };
  const missing = [...(missingValuesOf(schema, reporter) ?? ['']), ...nulls];
  const match = schema.at('fieldsMatch').texts()[0] ?? 'exact';
  if (!matches.includes(match)) schema.at('fieldsMatch').refuse(`"fieldsMatch" is one of ${matches.join(', ')}.`);
  const primaryKey = namesIn(schema.at('primaryKey'));
  const columns = fields.map(({ name, item }, index): ColumnDocument => {
    const unique = item.at('constraints').at('unique').flag() || (primaryKey.length === 1 && primaryKey[0] === name);
    const { type, nullable: mayBeEmpty, ...field } = readField(item, missing, reporter.field(name));
    const nullable = mayBeEmpty && !primaryKey.includes(name);
    return {
      name,
      type,
      nullable,
      required: !nullable || !/superset|partial/.test(match),
      ...(unique && { unique, duplicates }),
      // A file without a header has only the names of its positions.
      ...(read.header === false && { aliases: [`column_${index + 1}`] }),
      ...field,
    };
  });
  const own = (key: string): string | undefined => [resource, schema].map((one) => one?.at(key).text()).find(Boolean);
  const [name, title, description] = [own('name'), own('title'), own('description')];
  const checks = keyChecks(schema, name, namesIn);
  if (schema.at('uniqueNulls').flag() === false)
    reporter.report('uniqueNulls', weakened('A key with a null is never a duplicate.'));
  schema.at('$schema');
  if (resource) {
    resource.take(['$schema', 'profile', 'type', 'path', 'scheme', 'mediatype']);
    reporter.reportUnreadMetadata(resource, 'resource');
  }
  const about = described(title, description, customKeys(schema));
  const layout = { strict: !/subset|partial/.test(match), ordered: match === 'exact' };
  return validTable({ name, ...about, ...layout, read, columns, checks }, schema, reporter);
}

export function importFrictionless(text: string): ImportedTable[] {
  const root = Descriptor.parse(text);
  if (!root.has('resources') && !root.has('schema')) return [readTable(root)];
  const isPackage = root.has('resources');
  const resources = isPackage ? root.at('resources').items() : [root];
  const schemas = resources.map((resource) => resource.at('schema'));
  const elsewhere = schemas.filter(({ value }) => typeof value === 'string');
  if (!schemas.some(({ value }) => isObject(value))) {
    elsewhere[0]?.refuse(`The schema is in another file, ${quoted(String(elsewhere[0].value))}. Import that one.`);
    root.at('resources').refuse('No resource has a schema.');
  }
  root.take(isPackage ? ['$schema', 'profile'] : []);
  return resources.flatMap((resource) => {
    if (!isObject(resource.at('schema').value)) return [];
    const reporter = new LossReporter();
    if (isPackage) reporter.reportUnreadMetadata(root, 'package');
    for (const { value } of elsewhere)
      reporter.report('schema', notImported(`the schema of another resource, since it is in another file, ${value}`));
    return [readTable(resource.at('schema'), resource, reporter)];
  });
}

const listsOfObjects = ['fields', 'foreignKeys', 'missingValues', 'licenses', 'sources', 'contributors'];

/** Spark and Avro also have `fields`, and so have some data files, beside their rows. */
function isTableSchema(value: unknown): boolean {
  if (!isObject(value) || !Array.isArray(value.fields) || /^(struct|record)$/.test(String(value.type))) return false;
  if (String(value.$schema).includes('tableschema')) return true;
  const hasRows = Object.entries(value).some(
    ([key, list]) =>
      Array.isArray(list) && typeof list[0] === 'object' && !listsOfObjects.includes(key) && key !== 'uniqueKeys',
  );
  const isField = (field: unknown): boolean =>
    isObject(field) && 'name' in field && !('nullable' in field) && !('value' in field);
  return !hasRows && value.fields.length > 0 && value.fields.every(isField);
}

function isResource(value: unknown): boolean {
  if (!isObject(value)) return false;
  if (typeof value.schema === 'string') return 'path' in value && /\.(json|ya?ml)$/.test(value.schema);
  return isObject(value.schema) && Array.isArray(value.schema.fields) && ('path' in value || 'name' in value);
}

export function isFrictionless(text: string): boolean {
  const root = peekRootObject(text, /\b(fields|schema)["']?\s*:/);
  if (!root) return false;
  return Array.isArray(root.resources) ? root.resources.some(isResource) : isResource(root) || isTableSchema(root);
}
