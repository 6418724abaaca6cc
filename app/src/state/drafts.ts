import type { DraftChecks } from '@schema-studio/engine';
import { printDocument, type ReadOptions } from '@schema-studio/schema';
import { draftTable } from '../engine/client.ts';
import type { TableInfo } from '../engine/types.ts';
import { stemOf } from './file-names.ts';
import { changeSchema, openSchema, unusedFile } from './schemas.ts';
import { type OpenSchema, useStudio } from './store.ts';
import { runTask } from './tasks.ts';

export type OpenDraft = NonNullable<OpenSchema['draft']>;

export async function makeDraft(
  table: TableInfo,
  read: ReadOptions,
  signal: AbortSignal,
  checks: DraftChecks = 'safe',
): Promise<OpenDraft> {
  const draft = await draftTable(table, { checks, name: stemOf(table.fileName) }, signal);
  const { columns, checks: tableChecks, ...head } = draft.document;
  const document = {
    ...head,
    ...(Object.keys(read).length > 0 && { read }),
    ...(columns && { columns }),
    ...(tableChecks && { checks: tableChecks }),
  };
  return { ...draft, document, text: printDocument(document), provisional: table.partial };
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
