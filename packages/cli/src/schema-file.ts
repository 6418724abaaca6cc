import { existsSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import type { ExportInput } from '@schema-studio/formats';
import {
  listed,
  parseSchemaDocument,
  printDocument,
  quoted,
  requireSchema,
  type SchemaFile,
  UserError,
} from '@schema-studio/schema';
import { canonical, readText } from './files.ts';
import { printMessage } from './terminal.ts';

export interface SchemaOptions {
  readonly from?: string;
  /** Which table, in another tool's file that has several. */
  readonly table?: string;
  readonly params?: Readonly<Record<string, string>>;
}

const idOf = (path: string): string => relative(canonical('.'), canonical(path));

function find(path: string, from: string): SchemaFile | undefined {
  const found = resolve(dirname(from), path);
  return existsSync(found) ? { id: idOf(found), text: readText(found) } : undefined;
}

/** Another tool's schema as our own document; undefined where the text is not another tool's. */
async function imported(path: string, text: string, { from, table }: SchemaOptions): Promise<string | undefined> {
  const { describeLoss, formatNamed, importSchema, recogniseFormat } = await import('@schema-studio/formats');
  const format = from === undefined ? recogniseFormat(text) : formatNamed(from);
  if (!format || format.group === 'Schema Studio') return undefined;
  let tables: ReturnType<typeof importSchema>;
  try {
    tables = importSchema(text, format);
  } catch (error) {
    throw error instanceof UserError
      ? new UserError(`${path} (${format.importer?.title ?? format.id}): ${error.message}`)
      : error;
  }
  const chosen = table === undefined && tables.length === 1 ? tables[0] : tables.find(({ name }) => name === table);
  if (!chosen) {
    const names = listed(
      tables.map(({ name }) => quoted(name)),
      'or',
      50,
    );
    throw new UserError(
      `${path} has ${table === undefined ? 'several tables' : `no table ${quoted(table)}`}. Choose ${names}, with --table NAME of convert or diff.`,
    );
  }
  for (const loss of chosen.losses)
    printMessage(`Lost in reading ${format.importer?.title ?? format.id}: ${describeLoss(loss)}`);
  return printDocument(chosen.document);
}

/** Opens our own document, or imports another tool's. `files` are all that were read: also bases and sources. */
export async function openSchema(
  path: string,
  options: SchemaOptions = {},
): Promise<ExportInput & { files: string[] }> {
  const written = readText(path);
  const isOwnFormat = options.from === undefined && parseSchemaDocument(written).document !== undefined;
  const text = (isOwnFormat ? undefined : await imported(path, written, options)) ?? written;
  const files = [path];
  const findAndList: typeof find = (name, from) => {
    const found = find(name, from);
    if (found) files.push(found.id);
    return found;
  };
  return { ...requireSchema(text, { file: idOf(path), find: findAndList, params: options.params }), text, files };
}
