/** A text with its undo stack. */
export interface History {
  readonly past: readonly string[];
  readonly text: string;
  readonly future: readonly string[];
  readonly lastGroup?: EditGroup;
}

/** Identifies a change that may be merged with the previous one, such as a keystroke or a step of a drag. */
export interface EditGroup {
  readonly undoKey: string;
  readonly time: number;
}

const pauseMs = 1_000;
const maxUndoSteps = 500;

export const startHistory = (text: string): History => ({ past: [], text, future: [] });

/** Changes with the same undo key, and no pause between them, are undone together. */
export function record(history: History, text: string, group?: EditGroup): History {
  if (text === history.text) return history;
  const { past, lastGroup } = history;
  const continues = group && lastGroup?.undoKey === group.undoKey && group.time - lastGroup.time < pauseMs;
  if (continues && past.at(-1) === text) return { past: past.slice(0, -1), text, future: [] };
  return { past: continues ? past : [...past, history.text].slice(-maxUndoSteps), text, future: [], lastGroup: group };
}

export function stepBack(history: History): History {
  const text = history.past.at(-1);
  if (text === undefined) return history;
  return { past: history.past.slice(0, -1), text, future: [history.text, ...history.future] };
}

export function stepForward(history: History): History {
  const [text, ...future] = history.future;
  return text === undefined ? history : { past: [...history.past, history.text], text, future };
}
