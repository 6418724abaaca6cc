// Edited cells and left-out rows. They belong to the data file, and last as long as it is open.
import type { Correction } from '@schema-studio/engine';
import { counted } from '@schema-studio/schema';
import { changesFile, editTableCell } from '../engine/client.ts';
import { saveFile } from '../ui/save-file.ts';
import { toast } from '../ui/toast.ts';
import { isLoadingData } from './caveat.ts';
import { closeData, currentReadOptions, dataSlot, loadData } from './data.ts';
import { stemOf } from './file-names.ts';
import { type CorrectionStep, type History, recordCorrection, withoutCorrections } from './history.ts';
import { type DataFile, type StudioState, useStudio } from './store.ts';
import { guardSlot, runTask } from './tasks.ts';

const none: readonly Correction[] = [];

type Place = Pick<Correction, 'row' | 'column'>;

const isAt = (one: Place, other: Place): boolean => one.row === other.row && one.column === other.column;

/** Row numbers and column positions hold only for the same file, read in the same way. */
const belongTo = ({ corrections }: StudioState, data: Pick<DataFile, 'file' | 'read'> | undefined): boolean =>
  corrections?.file === data?.file && JSON.stringify(corrections?.read) === JSON.stringify(data?.read);

/** Those of the file on screen. */
export const correctionsOf = (state: StudioState): readonly Correction[] =>
  (!state.firstRows && belongTo(state, state.data) ? state.corrections?.list : undefined) ?? none;

export const changeCount = (state: StudioState): number => correctionsOf(state).length;

export const canCorrect = (state: StudioState): boolean => state.data !== undefined && !isLoadingData(state);

/** Takes out one list of corrections and puts in another, with the current schema's history to match. */
export function applyCorrections({ removed, added }: CorrectionStep, change: (history: History) => History): void {
  const state = useStudio.getState();
  const source = state.data ?? state.corrections;
  if (!source) return;
  const replaced = [...removed, ...added];
  const kept = (state.corrections?.list ?? none).filter((one) => !replaced.some((other) => isAt(one, other)));
  useStudio.setState({
    corrections: { file: source.file, read: source.read, list: [...kept, ...added] },
    schemas: state.schemas.map((open) =>
      open.file === state.file ? { ...open, history: change(open.history) } : open,
    ),
  });
}

function correct(places: readonly Place[], added: readonly Correction[]): void {
  const removed = correctionsOf(useStudio.getState()).filter((one) => places.some((place) => isAt(one, place)));
  if (JSON.stringify(removed) === JSON.stringify(added)) return;
  applyCorrections({ removed, added }, (history) => recordCorrection(history, { removed: added, added: removed }));
}

/** `column` is a position in the file. Rejects if the file's format cannot hold the text there. */
export async function editCell(row: number, column: number, text: string): Promise<void> {
  const state = useStudio.getState();
  if (!state.data || !canCorrect(state)) throw new Error('The file is still being read.');
  const edit = await editTableCell(state.data.table, row, column, text);
  if (useStudio.getState().data !== state.data) throw new Error('The file was replaced.');
  correct([{ row, column }], edit ? [edit] : []);
}

/** One undo step. */
export function leaveOutRows(rows: readonly number[]): void {
  const leftOut = rows.map((row) => ({ row }));
  if (canCorrect(useStudio.getState())) correct(leftOut, leftOut);
}

export const leaveOutRow = (row: number): void => leaveOutRows([row]);

/** Gives cells their original values, and brings rows back, as one undo step. */
export const revertCorrections = (corrections: readonly Place[]): void => correct(corrections, []);

/** Saves the list of corrections as CSV. */
export function downloadChanges(): void {
  const state = useStudio.getState();
  if (!state.data) return;
  const { table } = state.data;
  const name = `${stemOf(table.fileName)}-changes.csv`;
  void runTask({ label: `Writing ${name}`, failure: `${name} could not be written` }, async ({ signal }) => {
    const { content, notices } = await changesFile(table, correctionsOf(state), signal);
    saveFile(name, content);
    const wrote = `Wrote ${counted(changeCount(state), 'change')} to ${name}`;
    toast(notices.length > 0 ? { title: wrote, message: notices.join('\n'), stays: true } : { message: `${wrote}.` });
  });
}

/** Asks, if there is something to lose. */
export function mayDiscardCorrections(): boolean {
  const { corrections } = useStudio.getState();
  if (!corrections?.list.length) return true;
  return window.confirm(
    `Discard your ${counted(corrections.list.length, 'change')} to ${corrections.file.name}?\n\n` +
      'Edited cells and left-out rows are lost when the file is closed, replaced or read in another way. ' +
      'To keep them, cancel and download the rows first.',
  );
}

function discardCorrections(): void {
  useStudio.setState(({ schemas }) => ({
    corrections: undefined,
    schemas: schemas.map((open) => ({ ...open, history: withoutCorrections(open.history) })),
  }));
}

/** Closes the data file, unless the user would rather keep its corrections. Returns whether it did. */
export function closeDataAfterAsking(): boolean {
  if (!mayDiscardCorrections()) return false;
  closeData();
  return true;
}

let isReloading = false;

/** Loads the file again after a crash. If it is read as before, its corrections hold, so there is nothing to ask. */
export function reloadKeepingCorrections(file: File): Promise<boolean> {
  const state = useStudio.getState();
  isReloading = belongTo(state, { file, read: currentReadOptions() });
  const loading = loadData(file);
  isReloading = false;
  return loading;
}

/** Makes the tab ask before corrections are lost, and drops them once their file is gone. */
export function startGuardingCorrections(): void {
  guardSlot(dataSlot, () => isReloading || mayDiscardCorrections());
  window.addEventListener('beforeunload', (event) => {
    if (useStudio.getState().corrections?.list.length) event.preventDefault();
  });
  useStudio.subscribe((state) => {
    // After a crash they wait for their file to be loaded again.
    if (state.corrections && !state.crash && !belongTo(state, state.data)) discardCorrections();
  });
}
