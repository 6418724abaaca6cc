import { applyEdits, type Edit } from '@schema-studio/schema';
import { toastFailure } from '../ui/toast.ts';
import { applyCorrections } from './corrections.ts';
import { type History, record, stepBack, stepForward } from './history.ts';
import { changeSchema, changeTypedText, newSchema } from './schemas.ts';
import { currentSchema, useStudio } from './store.ts';

function changeHistory(change: (history: History) => History): void {
  const open = currentSchema(useStudio.getState());
  const history = open && change(open.history);
  if (open && history && history !== open.history) changeSchema(open.file, (old) => ({ ...old, history }));
}

function write(text: string, undoKey: string | undefined): void {
  if (useStudio.getState().file === undefined) newSchema();
  changeHistory((history) => record(history, text, undoKey === undefined ? undefined : { undoKey, time: Date.now() }));
}

/** The text as it is typed. Keystrokes with no pause between them are one step to undo. */
export function setText(text: string): void {
  write(text, 'text');
}

/** Like `setText`, but may defer parsing. Call `flushTypedText` on blur, since forms need the parsed text. */
export function typeText(text: string): void {
  const open = currentSchema(useStudio.getState());
  if (open) changeTypedText(record(open.history, text, { undoKey: 'text', time: Date.now() }));
  else setText(text);
}

/** The undo key for edits that only set values, as typing and dragging do: their paths. */
function undoKeyOf(edits: readonly Edit[]): string | undefined {
  const paths = edits.map((each) => ('set' in each && typeof each.value !== 'boolean' ? each.set : undefined));
  return paths.includes(undefined) ? undefined : JSON.stringify(paths);
}

/**
 * Edits the text, keeping its comments. Quick changes with the same `undoKey` are one undo step. If the YAML is too
 * broken to edit, shows an error and returns false.
 */
export function edit(edits: readonly Edit[], undoKey = undoKeyOf(edits)): boolean {
  if (useStudio.getState().file === undefined) newSchema();
  try {
    write(applyEdits(useStudio.getState().text, edits), undoKey);
    return true;
  } catch (error) {
    toastFailure('The change was not made', error);
    return false;
  }
}

function takeStep(next: (history: History) => History['past'][number] | undefined, move: typeof stepBack): void {
  const open = currentSchema(useStudio.getState());
  const step = open && next(open.history);
  if (typeof step === 'object') applyCorrections(step, move);
  else changeHistory(move);
}

export const undo = (): void => takeStep(({ past }) => past.at(-1), stepBack);

export const redo = (): void => takeStep(({ future }) => future[0], stepForward);
