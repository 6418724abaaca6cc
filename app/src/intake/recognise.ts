import type { Format, ImportedTable } from '@schema-studio/formats';
import { formatCount, schemaLimits, UserError } from '@schema-studio/schema';
import { pastedName } from './pasted.ts';

export type Recognised = { readonly file: File } & (
  | { readonly kind: 'data' }
  | { readonly kind: 'schema'; readonly text: string }
  | { readonly kind: 'foreign'; readonly format: Format; readonly tables: readonly ImportedTable[] }
);

const dataEnding = /\.(csv|tsv|psv|jsonl|ndjson|geojson|parquet|arrow|feather|xlsx?|gz)$/i;
const yamlEnding = /\.(ya?ml|schema\.json)$/i;
const codeEnding = /\.(py|sql|ddl|ts|js)$/i;

async function textOf(file: File): Promise<string> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const mark = { 255: 'utf-16le', 254: 'utf-16be' }[bytes[0] ?? 0];
  const text = new TextDecoder(mark ?? 'utf-8').decode(bytes);
  // Code that is copied from Markdown comes with its fence.
  return (file.name === pastedName && /^\s*```\w*\r?\n(.*)```\s*$/s.exec(text)?.[1]) || text;
}

/** Classifies a file as data, our schema or another tool's. The formats package loads only if the name is ambiguous. */
export async function recognise(file: File): Promise<Recognised> {
  const isNamedSchema = yamlEnding.test(file.name) || codeEnding.test(file.name);
  const isTooLong = file.size > schemaLimits.characters;
  if (isNamedSchema && isTooLong) {
    throw new UserError(`A schema may have at most ${formatCount(schemaLimits.characters)} characters.`);
  }
  if (isTooLong || dataEnding.test(file.name)) return { kind: 'data', file };

  const [text, formats] = await Promise.all([textOf(file), import('@schema-studio/formats')]);
  if (text.trim() === '') throw new UserError('The file is empty.');
  if (formats.isOwnDocument(text)) return { kind: 'schema', file, text };
  const format = formats.recogniseFormat(text);
  if (format) return { kind: 'foreign', file, format, tables: formats.importSchema(text, format) };
  if (yamlEnding.test(file.name)) return { kind: 'schema', file, text };
  if (isNamedSchema) {
    const readable = formats.formats
      .filter(({ importer }) => importer)
      .map(({ title, importer }) => importer?.title ?? title);
    throw new UserError(`It holds no schema of a kind that can be imported: ${readable.join(', ')}.`);
  }
  if (file.name === pastedName && !/[\r\n]|^[[{]/.test(text.trim())) {
    throw new UserError('It is a single line, and neither a table nor a schema.');
  }
  return { kind: 'data', file };
}
