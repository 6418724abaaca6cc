import type { RowFilter } from '@schema-studio/engine';
import { counted } from '@schema-studio/schema';
import { hasEscapedText, type OutputFormat } from '@schema-studio/write';
import { runQuery } from '../engine/client.ts';
import { stemOf } from '../state/file-names.ts';
import { caveatMessages, caveatOf, runTask, schemaName, useStudio } from '../state/index.ts';
import type { Result, StudioState } from '../state/store.ts';
import { saveFile, toast } from '../ui/index.ts';
import { dismissToast, type Toast } from '../ui/toast.ts';
import { cleanFileNote, cleanFileOf, type RowsFile, rowsFileOf, suffixOf } from './clean-file.ts';

/** A download must reflect the whole file under the schema as written. With no schema, it has the rows as read. */
export function downloadObstacle(state: StudioState): string | undefined {
  const caveat = caveatOf(state);
  return caveat && caveat !== 'noSchema' ? caveatMessages[caveat] : undefined;
}

export const missingTableMessage = 'No row is known to be valid until the second table is open.';

export function cleanFileObstacle(state: StudioState): string | undefined {
  const caveat = caveatOf(state);
  if (caveat) return caveatMessages[caveat];
  if (state.result?.outcome.missingTables.length) return missingTableMessage;
  return state.result?.outcome.rows.valid === 0 ? 'No row is valid.' : undefined;
}

/** Shows a message about the rows on screen, until another result takes their place. */
function toastForResult(message: Toast): void {
  toast(message);
  const stop = useStudio.subscribe((now, before) => {
    if (now.result?.id === before.result?.id) return;
    dismissToast(message);
    stop();
  });
}

function save(result: Result, filter: RowFilter, file: RowsFile, exactText: boolean, note = ''): void {
  const { name, format, delimiter, isClean } = file;
  const label = `Writing ${name}`;
  void runTask({ label, failure: `${name} could not be written` }, async ({ signal, update }) => {
    const onProgress = (progress: number): void => update({ label, progress });
    const options = { exactText, delimiter, isClean };
    const written = await runQuery(result.id, 'rowsFile', [filter, format, options], { signal, onProgress });
    saveFile(name, written.content);
    const wrote = `Wrote ${counted(written.rowCount, 'row')} to ${name}`;
    const message = [note, ...written.notices].filter(Boolean).join('\n');
    const actions = hasEscapedText(written.notices)
      ? [{ label: 'Download with the exact text', run: () => save(result, filter, file, true, note) }]
      : undefined;
    toastForResult(message ? { title: wrote, message, stays: true, actions } : { message: `${wrote}.` });
  });
}

export function downloadRows(result: Result, filter: RowFilter, format: OutputFormat, exactText: boolean): void {
  save(result, filter, rowsFileOf(result.table.fileName, suffixOf(filter), format), exactText);
}

/** All valid rows, whatever the grid is filtered to. */
export function downloadCleanFile(result: Result, exactText = false): void {
  const { table, outcome } = result;
  const notes = [cleanFileNote(outcome), !outcome.isInPlace && "Has the mapping's rows, converted to their types."];
  save(result, { rows: 'valid' }, cleanFileOf(table, outcome), exactText, notes.filter(Boolean).join(' '));
}

export function downloadReport({ id, table }: Result): void {
  const name = `${stemOf(table.fileName)}-report.html`;
  void runTask({ label: `Writing ${name}`, failure: 'The report could not be written' }, async ({ signal }) => {
    saveFile(name, await runQuery(id, 'reportPage', [schemaName(useStudio.getState())], { signal }));
  });
}
