import type { ReadOptions } from '@schema-studio/schema';
import { loadTable, unloadTable } from '../engine/client.ts';
import type { TableInfo } from '../engine/types.ts';
import { toast } from '../ui/toast.ts';
import { chooseSchema, type SchemaChoice } from './choose-schema.ts';
import { draftNewSchema, isUntouchedDraft, makeDraft, type OpenDraft, openDraft, replaceDraft } from './drafts.ts';
import { noteDroppedFile } from './dropped-file.ts';
import { changeSchema, closeSchema } from './schemas.ts';
import { currentSchema, type DataFile, type OpenSchema, useStudio } from './store.ts';
import { cancelTask, runTask, type TaskControl } from './tasks.ts';

export const dataSlot = 'data';

export const currentReadOptions = (): ReadOptions => useStudio.getState().validSchema?.schema.read ?? {};

const openAs = (file: string | undefined): OpenSchema | undefined =>
  useStudio.getState().schemas.find((open) => open.file === file);

export function readFile(
  file: File,
  read: ReadOptions,
  { signal, update }: TaskControl,
  onFirstRows?: (table: TableInfo) => void,
): Promise<TableInfo> {
  const onProgress = (progress: number): void => update({ label: `Reading ${file.name}`, progress });
  return loadTable(file, read, { signal, onProgress, onFirstRows });
}

export function putData(data: DataFile | undefined): void {
  const old = useStudio.getState().data;
  useStudio.setState({ data, firstRows: undefined, readFailure: undefined, isPreviousData: false, crash: undefined });
  if (old) unloadTable(old.table);
}

/** Replaces or closes a provisional draft. `final` is undefined if the load did not finish. */
function finishProvisionalDraft(file: string, final: OpenDraft | undefined): void {
  if (isUntouchedDraft(openAs(file))) {
    if (final) replaceDraft(file, final);
    else closeSchema(file);
  } else if (openAs(file)) {
    changeSchema(file, (open) => ({ ...open, draft: undefined }));
    const actions = [{ label: 'Draft from all rows', run: () => void draftNewSchema() }];
    if (final) toast({ message: 'Your edits are kept, so the schema is still based on the first rows.', actions });
  }
}

/** A provisional draft does not count: the next load cancels its load, which closes it. */
function lacksSchema(): boolean {
  const open = currentSchema(useStudio.getState());
  return open === undefined || (isUntouchedDraft(open) && open.draft?.provisional === true);
}

/**
 * Makes a file the data, and drafts a schema for it where none is open or `draft` asks for one. With `choosesSchema`,
 * it switches to the open schema that fits the file best. Where it fails or is cancelled, the open work is as it was.
 */
export function loadData(file: File, { draft = lacksSchema(), choosesSchema = false } = {}): Promise<boolean> {
  const task = { label: `Reading ${file.name}`, failure: `${file.name} could not be opened`, slot: dataSlot };
  return runTask(task, async (control) => {
    const read = draft ? {} : currentReadOptions();
    const early = new AbortController();
    let provisional: string | undefined;
    let shown: TableInfo | undefined;
    let table: TableInfo | undefined;
    const { file: before, data: previous } = useStudio.getState();
    // A schema that is opened while the file loads is the one that the user wants.
    const wantsDraft = (): boolean => draft && [undefined, before].includes(useStudio.getState().file);

    const showFirstRows = async (firstRows: TableInfo): Promise<void> => {
      const first = wantsDraft() ? await makeDraft(firstRows, read, early.signal) : undefined;
      early.signal.throwIfAborted();
      if (first && wantsDraft()) provisional = openDraft(first);
      shown = firstRows;
      useStudio.setState({ firstRows, isHome: false });
    };

    try {
      // Any error in showing the first rows occurs again with the whole file, and is reported then.
      const loading = readFile(file, read, control, (rows) => void showFirstRows(rows).catch(() => undefined));
      const first = loading.then((loaded) => ({ table: loaded, read }));
      const isChoosing = choosesSchema && !draft;
      const choice: SchemaChoice = await (isChoosing
        ? chooseSchema(first, (other) => readFile(file, other, control), control.signal)
        : first);
      table = choice.table;
      const isDrafting = provisional !== undefined || wantsDraft();
      if (isDrafting) control.update({ label: 'Drafting a schema from all rows' });
      const final = isDrafting ? await makeDraft(table, read, control.signal) : undefined;
      early.abort();
      if (provisional) finishProvisionalDraft(provisional, final);
      else if (final && wantsDraft()) openDraft(final);
      useStudio.setState(({ data }) => ({ replaced: draft ? undefined : data?.file, isHome: false }));
      if (isChoosing) noteDroppedFile(file, useStudio.getState().file === before ? choice.schema : undefined);
      putData({ file, table, read: choice.read });
    } catch (error) {
      early.abort();
      if (useStudio.getState().firstRows === shown) useStudio.setState({ firstRows: undefined });
      if (provisional) finishProvisionalDraft(provisional, undefined);
      if (table) unloadTable(table);
      useStudio.setState(({ data }) => ({ isPreviousData: data !== undefined && data === previous }));
      throw error;
    }
  });
}

export function closeData(): void {
  cancelTask(dataSlot);
  putData(undefined);
  useStudio.setState({ replaced: undefined });
}

/** Stops offering to bring back the data file that the current one replaced. */
export const forgetReplacedFile = (): void => useStudio.setState({ replaced: undefined });
