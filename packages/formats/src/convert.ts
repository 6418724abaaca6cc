import { didYouMean, listed, parseYaml, quoted, UserError } from '@schema-studio/schema';
import type { Exported, ExportInput, Format, ImportedTable } from './format.ts';
import { formats } from './registry.ts';
import { inReadingOrder } from './shared/reading-order.ts';

export function formatNamed(id: string): Format {
  const format = formats.find((candidate) => candidate.id === id);
  if (format) return format;
  const ids = formats.map((candidate) => candidate.id);
  throw new UserError(
    `There is no format ${quoted(id)}.${didYouMean(id, ids)} The formats are ${listed(ids, 'and', 99)}.`,
  );
}

export function exportSchema(id: string, input: ExportInput, given: Readonly<Record<string, string>> = {}): Exported {
  const format = formatNamed(id);
  const { options = [] } = format;
  for (const [name, value] of Object.entries(given)) {
    const values = options.find((option) => option.name === name)?.choices.map((choice) => choice.value);
    if (!values) throw new UserError(`The format ${id} has no option ${quoted(name)}.`);
    if (!values.includes(value))
      throw new UserError(`The option ${name} is ${listed(values, 'or')}, not ${quoted(value)}.`);
  }
  const defaults = Object.fromEntries(options.map(({ name, choices }) => [name, choices[0]?.value ?? '']));
  return format.export(input, { ...defaults, ...given });
}

/** Whether the text is meant as one of our own documents, valid or not. Other formats have a `version` too, but not a bare integer. */
export function isOwnDocument(text: string): boolean {
  const isJson = text.trimStart().startsWith('{');
  if (!(isJson ? /"?version"?\s*:\s*\d+\s*[,}]/ : /^\ufeff?["']?version["']?:\s*\d+\s*(#.*)?$/m).test(text))
    return false;
  if (formats.some(({ importer }) => importer?.recognises(text))) return false;
  if (!isJson) return true;
  const yaml = parseYaml(text);
  return yaml.has('version') && ['columns', 'extends', 'mapping', 'checks'].some((key) => yaml.has(key));
}

/** The other tool's format that this text has, if any. */
export const recogniseFormat = (text: string): Format | undefined =>
  formats.find(({ importer }) => importer?.recognises(text));

export function importSchema(text: string, format: Format): readonly ImportedTable[] {
  const tables = format.importer?.read(text.replace(/^\ufeff/, ''));
  if (tables) return tables.map((table) => ({ ...table, document: inReadingOrder(table.document) }));
  const readable = formats.filter(({ importer }) => importer).map(({ id }) => id);
  throw new UserError(`${format.id} can be written, but not read. These can be read: ${listed(readable, 'and', 99)}.`);
}
