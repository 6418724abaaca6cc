import { loadSchema, printDocument, type SchemaFile } from '@schema-studio/schema';
import { baseName, freeSchemaFile, stemOf } from './file-names.ts';
import { type History, record, startHistory } from './history.ts';
import { newKey } from './new-key.ts';
import { currentSchema, type OpenSchema, type SchemaState, useStudio } from './store.ts';

/** The browser knows no folders, so a path finds the open schema that has its last part as its name. */
export function findAmong(schemas: readonly OpenSchema[]): (path: string) => SchemaFile | undefined {
  return (path) => {
    const found = schemas.find(({ file }) => file === baseName(path));
    return found && { id: found.file, text: found.history.text };
  };
}

function derive(schemas: readonly OpenSchema[], file: string | undefined): SchemaState {
  const current = schemas.find((open) => open.file === file);
  if (!current) return { schemas, file: undefined, text: '', loaded: undefined, validSchema: undefined };
  const { text } = current.history;
  const loaded = loadSchema(text, { file, find: findAmong(schemas) });
  const { schema, document, merged } = loaded;
  const validSchema = schema && document && merged ? { text, schema, document, merged } : current.lastValid;
  const kept = schemas.map((open) => (open === current ? { ...open, lastValid: validSchema } : open));
  return { schemas: kept, file, text, loaded, validSchema };
}

/** Loading a longer text, of some hundred columns, would hold up each keystroke. */
const longText = 15_000;
const pauseMs = 300;
let awaitedPause: ReturnType<typeof setTimeout> | undefined;

function commit(schemas: readonly OpenSchema[], file: string | undefined, more?: { isHome: false }): void {
  clearTimeout(awaitedPause);
  awaitedPause = undefined;
  const isOther = file !== useStudio.getState().file;
  useStudio.setState({
    ...derive(schemas, file),
    isPreviousData: false,
    ...(isOther && { selection: null, filter: { rows: 'all' } }),
    ...more,
  });
}

export function changeSchema(file: string | undefined, change: (open: OpenSchema) => OpenSchema): void {
  const state = useStudio.getState();
  commit(
    state.schemas.map((open) => (open.file === file ? change(open) : open)),
    state.file,
  );
}

/** For a keystroke. The text is stored at once; a long one is parsed at the next pause, or by `flushTypedText`. */
export function changeTypedText(history: History): void {
  const { schemas, file } = useStudio.getState();
  const changed = schemas.map((open) => (open.file === file ? { ...open, history } : open));
  if (history.text.length < longText) {
    commit(changed, file);
    return;
  }
  clearTimeout(awaitedPause);
  awaitedPause = setTimeout(flushTypedText, pauseMs);
  useStudio.setState({ schemas: changed, text: history.text });
}

export function flushTypedText(): void {
  const { schemas, file } = useStudio.getState();
  if (awaitedPause !== undefined) commit(schemas, file);
}

export const createOpenSchema = (file: string, text: string): OpenSchema => ({
  file,
  key: newKey(),
  history: startHistory(text),
  opened: text,
});

/** Opens these, replacing any of the same names, and switches to `file`. */
export function putSchemas(added: readonly OpenSchema[], file: string | undefined): void {
  const rest = useStudio.getState().schemas.filter((open) => !added.some((one) => one.file === open.file));
  commit([...rest, ...added], file, { isHome: false });
}

/** Applies another tab's version as an undo step. Its file name is ignored if that is taken here. */
export function applyExternalVersion(key: string, file: string, text: string): void {
  const state = useStudio.getState();
  const old = state.schemas.find((open) => open.key === key);
  if (!old) return;
  const isFree = state.schemas.every((open) => open.file !== file);
  const now = { ...old, file: isFree ? file : old.file, history: record(old.history, text) };
  commit(
    state.schemas.map((open) => (open === old ? now : open)),
    state.file === old.file ? now.file : state.file,
  );
}

/**
 * Opens a schema, and switches to it unless it is only a base or a source. If one of that name is open, the new text is
 * a step in its history, so that undo restores the old.
 */
export function openSchema(file: string, text: string, { use = true, ...source }: OpenOptions = {}): void {
  const state = useStudio.getState();
  const old = state.schemas.find((open) => open.file === file);
  const replaced = old?.history.text === text ? old.replaced : old?.history.text;
  const opened = {
    ...createOpenSchema(file, text),
    ...source,
    ...(old && { history: record(old.history, text), replaced }),
  };
  const schemas = old ? state.schemas.map((open) => (open === old ? opened : open)) : [...state.schemas, opened];
  if (use) commit(schemas, file, { isHome: false });
  else commit(schemas, state.file);
}

interface OpenOptions extends Pick<OpenSchema, 'draft' | 'imported'> {
  readonly use?: boolean;
}

export function unusedFile(name: string): string {
  return freeSchemaFile(
    name,
    useStudio.getState().schemas.map(({ file }) => file),
  );
}

export function newSchema(): void {
  const file = unusedFile('untitled');
  openSchema(file, printDocument({ version: 1, name: stemOf(file) }));
}

export function switchSchema(file: string): void {
  commit(useStudio.getState().schemas, file, { isHome: false });
}

/** Returns a function that reopens it with its history. */
export function closeSchema(file: string): () => void {
  const state = useStudio.getState();
  const closed = state.schemas.find((open) => open.file === file);
  const rest = state.schemas.filter((open) => open !== closed);
  commit(rest, state.file === file ? rest.at(-1)?.file : state.file);
  return () => {
    if (!closed) return;
    const { schemas } = useStudio.getState();
    const free = schemas.some((open) => open.file === file) ? unusedFile(stemOf(file)) : file;
    commit([...schemas, { ...closed, file: free, key: free === file ? closed.key : newKey() }], free);
  };
}

/** What the current schema is called, on screen and in the names of downloads. */
export const schemaName = (state: SchemaState): string =>
  state.validSchema?.document.name || stemOf(currentSchema(state)?.file ?? '');
