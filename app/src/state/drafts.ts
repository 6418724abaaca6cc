import type { DraftChecks, DraftOptions } from '@schema-studio/engine';
import { printDocument, type ReadOptions, type SchemaDocument } from '@schema-studio/schema';
import { draftTable } from '../engine/client.ts';
import type { TableInfo } from '../engine/types.ts';
import { stemOf } from './file-names.ts';
import { record } from './history.ts';
import { changeSchema, openSchema, unusedFile } from './schemas.ts';
import { currentSchema, type OpenSchema, type StudioState, useStudio } from './store.ts';
import { runTask } from './tasks.ts';
import { setFilter } from './view.ts';

export type OpenDraft = NonNullable<OpenSchema['draft']>;

interface DraftSource {
  readonly table: TableInfo['id'];
  readonly checks: DraftChecks;
  /** The draft that accepts every value, once the user has asked for it. */
  accepting?: OpenDraft;
}

/** What each draft of this session was made from, by its document. */
const sources = new WeakMap<SchemaDocument, DraftSource>();

async function draftWith(
  table: TableInfo,
  read: ReadOptions,
  options: DraftOptions,
  signal: AbortSignal,
): Promise<OpenDraft> {
  const draft = await draftTable(table, { name: stemOf(table.fileName), withInstructions: false, ...options }, signal);
  const { columns, checks: tableChecks, ...head } = draft.document;
  const document = {
    ...head,
    ...(Object.keys(read).length > 0 && { read }),
    ...(columns && { columns }),
    ...(tableChecks && { checks: tableChecks }),
  };
  return { ...draft, document, text: printDocument(document), provisional: table.partial };
}

/** Drafts what nearly all values hold, so that the others show as problems. */
export async function makeDraft(
  table: TableInfo,
  read: ReadOptions,
  signal: AbortSignal,
  checks: DraftChecks = 'safe',
): Promise<OpenDraft> {
  const draft = await draftWith(table, read, { checks, fit: 'most' }, signal);
  sources.set(draft.document, { table: table.id, checks });
  return draft;
}

/** The draft that the schema's text comes from: the accepting one, from when the file is accepted until that is undone. */
export function activeDraft(open: OpenSchema | undefined): OpenDraft | undefined {
  const accepting = open?.draft && sources.get(open.draft.document)?.accepting;
  if (!open || !accepting) return open?.draft;
  const { text, past } = open.history;
  return text === accepting.text || past.includes(accepting.text) ? accepting : open.draft;
}

/** The current schema's draft, if it was made from the file on screen and found values that look wrong. */
export function draftWithWrongValues(state: StudioState): OpenDraft | undefined {
  const draft = activeDraft(currentSchema(state));
  const isOfData =
    draft && !state.firstRows && state.data && sources.get(draft.document)?.table === state.data.table.id;
  return isOfData && draft.notices.some(({ code }) => code === 'wrong_values') ? draft : undefined;
}

/** Replaces an unedited draft with the one that accepts every value of the file, as one undo step. */
export async function acceptFile(): Promise<void> {
  const { data } = useStudio.getState();
  const draft = draftWithWrongValues(useStudio.getState());
  const source = draft && sources.get(draft.document);
  if (!data || !source) return;
  const task = { label: 'Drafting a schema', failure: 'No schema could be drafted', slot: 'draft' };
  await runTask(task, async ({ signal }) => {
    const accepting = source.accepting ?? (await draftWith(data.table, data.read, { checks: source.checks }, signal));
    const state = useStudio.getState();
    if (draftWithWrongValues(state) !== draft || !isUntouchedDraft(currentSchema(state))) return;
    source.accepting = accepting;
    changeSchema(state.file, (open) => ({ ...open, history: record(open.history, accepting.text) }));
    setFilter({ rows: 'all' });
  });
}

/** Returns the file name that it is open under. */
export function openDraft(draft: OpenDraft): string {
  const file = unusedFile(draft.document.name ?? 'untitled');
  openSchema(file, draft.text, { draft });
  return file;
}

export const isUntouchedDraft = (open: OpenSchema | undefined): open is OpenSchema =>
  open !== undefined && open.draft?.text === open.history.text;

/** Replaces a draft that the user has not edited, without adding an undo step. */
export function replaceDraft(file: string, draft: OpenDraft): void {
  changeSchema(file, (open) => ({
    ...open,
    draft,
    opened: draft.text,
    history: { past: open.history.past, text: draft.text, future: [] },
  }));
}

/** Drafts the open data as a schema of its own. The one in use stays open beside it. */
export async function draftNewSchema(checks: DraftChecks = 'safe'): Promise<void> {
  const { data } = useStudio.getState();
  if (!data) return;
  const task = { label: 'Drafting a schema', failure: 'No schema could be drafted', slot: 'draft' };
  await runTask(task, async ({ signal }) => {
    openDraft(await makeDraft(data.table, data.read, signal, checks));
    useStudio.setState({ replaced: undefined });
  });
}
