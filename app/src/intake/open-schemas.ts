import { counted, loadSchema, parseSchemaDocument, printDocument } from '@schema-studio/schema';
import { filesNamedBy } from '../state/bases.ts';
import { baseName, stemOf } from '../state/file-names.ts';
import { findAmong, openSchema, switchSchema, useStudio } from '../state/index.ts';
import { unusedFile } from '../state/schemas.ts';
import { pickFiles, toast, toastFailure } from '../ui/index.ts';
import { pastedName } from './pasted.ts';
import { type Recognised, recognise } from './recognise.ts';
import { chooseTables } from './table-choice.ts';

type Own = Extract<Recognised, { kind: 'schema' }>;
type Foreign = Extract<Recognised, { kind: 'foreign' }>;

const fileOf = ({ file, text }: Own): string =>
  file.name === pastedName ? unusedFile(parseSchemaDocument(text).document?.name ?? pastedName) : file.name;

/** A schema with errors does not replace the open work unless the user confirms. */
function isRefused(own: Own, others: readonly Own[]): boolean {
  const { file, schemas } = useStudio.getState();
  if (file === undefined) return false;
  const find: ReturnType<typeof findAmong> = (path) => {
    const beside = others.find((other) => other.file.name === baseName(path));
    return beside ? { id: beside.file.name, text: beside.text } : findAmong(schemas)(path);
  };
  const { diagnostics, missing } = loadSchema(own.text, { file: own.file.name, find });
  const [diagnostic] = diagnostics;
  if (!diagnostic || missing.length > 0) return false;
  toast({
    tone: 'error',
    title: `${own.file.name} has ${counted(diagnostics.length, 'error')}`,
    message: `Line ${diagnostic.line}, column ${diagnostic.column}: ${diagnostic.message}`,
    actions: [{ label: 'Open it anyway', run: () => openSchema(fileOf(own), own.text) }],
  });
  return true;
}

/** Opens them all, and switches to the first that is not the base or source of another. */
export function openOwnSchemas(dropped: readonly Own[]): void {
  const awaited = useStudio.getState().loaded?.missing.map(baseName) ?? [];
  const named = new Set([...awaited, ...dropped.flatMap(({ text }) => filesNamedBy(text))]);
  const files = dropped
    .filter((own) => !isRefused(own, dropped))
    .map((own) => {
      const file = fileOf(own);
      openSchema(file, own.text, { use: false });
      return file;
    });
  const first = files.find((file) => !named.has(file)) ?? (awaited.length > 0 ? undefined : files[0]);
  if (first) switchSchema(first);
}

export async function importForeignSchema({ file, format, tables }: Foreign): Promise<void> {
  const chosen = tables.length > 1 ? await chooseTables(file.name, tables) : tables;
  const files = chosen.map(({ document, losses }) => {
    const opened = unusedFile(document.name || stemOf(file.name));
    openSchema(opened, printDocument(document), {
      use: false,
      imported: { format: format.importer?.title ?? format.title, losses },
    });
    return opened;
  });
  if (files[0]) switchSchema(files[0]);
}

/** Asks for the schema that `extends` or `mapping.source` names, and opens it under that name. */
export async function chooseMissingSchema(path: string): Promise<void> {
  const [file] = await pickFiles();
  if (!file) return;
  try {
    const found = await recognise(file);
    if (found.kind === 'schema') openSchema(baseName(path), found.text, { use: false });
    else toast({ tone: 'error', title: `${file.name} was not opened`, message: 'It is not a Schema Studio document.' });
  } catch (error) {
    toastFailure(`${file.name} could not be opened`, error);
  }
}
