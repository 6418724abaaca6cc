import { applyEdits, type Edit } from '@schema-studio/schema';
import { toastFailure } from '../ui/toast.ts';
import { type History, record, stepBack, stepForward } from './history.ts';
import { changeSchema, changeTypedText, newSchema } from './schemas.ts';
import { currentSchema, useStudio } from './store.ts';

function changeHistory(change: (history: History) => History): void {
  const open = currentSchema(useStudio.getState());
  const history = open && change(open.history);
  if (open && history && history !== open.history) changeSchema(open.file, (old) => ({ ...old, history }));
}

function write(text: string, place: string | undefined): void {
  if (useStudio.getState().file === undefined) newSchema();
  changeHistory((history) => record(history, text, place === undefined ? undefined : { place, time: Date.now() }));
}

/** The text as it is typed. Keystrokes with no pause between them are one step to undo. */
export function setText(text: string): void {
  write(text, 'text');
}

/** The same, for an editor that calls `catchUp` when it loses the focus, since forms rely on the text being loaded. */
export function typeText(text: string): void {
  const open = currentSchema(useStudio.getState());
  if (open) changeTypedText(record(open.history, text, { place: 'text', time: Date.now() }));
  else setText(text);
}

/** Where the edits only give values to keys, as typing and dragging do: those keys. */
function placeOf(edits: readonly Edit[]): string | undefined {
  const paths = edits.map((each) => ('set' in each && typeof each.value !== 'boolean' ? each.set : undefined));
  return paths.includes(undefined) ? undefined : JSON.stringify(paths);
}

/**
 * Changes the text as a form does, keeping its comments. Quick changes in the same `place` are one step to undo.
 * Where the YAML is too broken to be edited, it says so and returns false.
 */
export function edit(edits: readonly Edit[], place = placeOf(edits)): boolean {
  if (useStudio.getState().file === undefined) newSchema();
  try {
    write(applyEdits(useStudio.getState().text, edits), place);
    return true;
  } catch (error) {
    toastFailure('The change was not made', error);
    return false;
  }
}

export const undo = (): void => changeHistory(stepBack);

export const redo = (): void => changeHistory(stepForward);
