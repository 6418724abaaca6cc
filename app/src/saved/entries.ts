// What is known of each schema that has been open in this tab, and what of it is still to be stored.
import { filesNamedBy } from '../state/bases.ts';
import { stemOf } from '../state/file-names.ts';
import type { OpenSchema } from '../state/store.ts';
import type { Content, DataReference, SavedSchema } from './record.ts';
import type { Write } from './resolve-write.ts';

export interface Entry {
  /** The latest state of the schema, and of the others open with it. Both are kept when it is closed. */
  open: OpenSchema;
  openSchemas: readonly OpenSchema[];
  id: string;
  /** Undefined until it has a record. */
  stored?: Content;
  data?: DataReference;
  /** Its text when its record was deleted. It gets another only once it is edited. */
  deleted?: string;
}

/** By the open schema's key. */
export const entries = new Map<string, Entry>();

export function trackSchemas(schemas: readonly OpenSchema[]): void {
  for (const open of schemas)
    entries.set(open.key, Object.assign(entries.get(open.key) ?? { id: open.key }, { open, openSchemas: schemas }));
}

/** Links a schema that is about to be opened to its record. */
export function linkToRecord(open: OpenSchema, id: string, stored: Content | undefined, data = stored?.data): void {
  entries.set(open.key, { open, openSchemas: [], id, stored, data });
}

export const contentOfRecord = ({ file, name, text, needs, data }: SavedSchema): Content => ({
  file,
  name,
  text,
  needs,
  data,
});

const named = new WeakMap<OpenSchema['history'], readonly string[]>();

/** Each file that the text names, with the open schema that it is, if one is. */
function basesOf({ open: { history }, openSchemas }: Entry): [string, Entry | undefined][] {
  const files = named.get(history) ?? filesNamedBy(history.text);
  named.set(history, files);
  return files.map((file) => [file, entries.get(openSchemas.find((open) => open.file === file)?.key ?? '')]);
}

export function contentOf(entry: Entry): Content {
  const { open, stored, data } = entry;
  const { file, history, lastValid } = open;
  const { text } = history;
  const needs = basesOf(entry).flatMap(([name, base]) =>
    base ? [{ file: name, id: base.id }] : (stored?.needs.filter((need) => need.file === name) ?? []),
  );
  const isNamedAnew = !stored || (stored.text !== text && lastValid?.text === text);
  return { file, name: isNamedAnew ? lastValid?.document.name || stemOf(file) : stored.name, text, needs, data };
}

/**
 * A file, an example or a link can be reopened, so it is saved only once edited. Drafts and imports are saved at once.
 */
function shouldSave({ open, openSchemas, stored, deleted }: Entry): boolean {
  const { text } = open.history;
  if (deleted !== undefined) return text !== deleted;
  if (stored || text !== open.opened) return true;
  const isRepeat = openSchemas.slice(0, openSchemas.indexOf(open)).some(({ history }) => history.text === text);
  return !isRepeat && (open.draft?.provisional === false || open.imported !== undefined);
}

function needsSaving(entry: Entry): boolean {
  const [now, { stored }] = [contentOf(entry), entry];
  const rest = ({ file, needs, data }: Content): string => JSON.stringify([file, needs, data]);
  return !stored || stored.text !== now.text || rest(stored) !== rest(now);
}

/** What is to be written, bases first. */
export function unsavedEntries(): Entry[] {
  const [seen, ordered] = [new Set<Entry>(), [] as Entry[]];
  const visit = (entry: Entry | undefined): void => {
    if (!entry || seen.has(entry)) return;
    seen.add(entry);
    for (const [, base] of basesOf(entry)) if (base?.deleted === undefined) visit(base);
    ordered.push(entry);
  };
  for (const entry of entries.values()) if (shouldSave(entry)) visit(entry);
  return ordered.filter(needsSaving);
}

let clock = 0;

export function writeOf(entry: Entry): Write {
  const { id, open, stored, deleted } = entry;
  // A writer's later text must have the later time, even where the machine's clock is set back.
  clock = Math.max(clock + 1, Date.now());
  const base = stored?.text ?? deleted ?? open.opened;
  return { ...contentOf(entry), id, writer: open.key, savedAt: clock, base, isStored: stored !== undefined };
}
