import type { Correction } from '@schema-studio/engine';

/** A change to the data file's corrections. */
export interface CorrectionStep {
  readonly removed: readonly Correction[];
  readonly added: readonly Correction[];
}

/** The schema's text on the other side of the step, or the change to the corrections that leads there. */
type Step = string | CorrectionStep;

/** A text with its undo stack, which also holds the corrections that were made while it was the current schema. */
export interface History {
  readonly past: readonly Step[];
  readonly text: string;
  readonly future: readonly Step[];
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

/** `step` undoes the correction. */
export const recordCorrection = ({ past, text }: History, step: CorrectionStep): History => ({
  past: [...past, step].slice(-maxUndoSteps),
  text,
  future: [],
});

export function withoutCorrections(history: History): History {
  const isText = (step: Step): boolean => typeof step === 'string';
  const { past, future } = history;
  return [...past, ...future].every(isText)
    ? history
    : { ...history, past: past.filter(isText), future: future.filter(isText) };
}

/** The text after taking a step in either direction, and the step that leads back. */
const take = (step: Step, text: string): [text: string, back: Step] =>
  typeof step === 'string' ? [step, text] : [text, { removed: step.added, added: step.removed }];

export function stepBack(history: History): History {
  const step = history.past.at(-1);
  if (step === undefined) return history;
  const [text, back] = take(step, history.text);
  return { past: history.past.slice(0, -1), text, future: [back, ...history.future] };
}

export function stepForward(history: History): History {
  const [step, ...future] = history.future;
  if (step === undefined) return history;
  const [text, back] = take(step, history.text);
  return { past: [...history.past, back], text, future };
}
