/** A text with its undo stack. */
export interface History {
  readonly past: readonly string[];
  readonly text: string;
  readonly future: readonly string[];
  readonly lastStroke?: Stroke;
}

/** A change that is part of a run, such as a keystroke or a step of a drag. */
export interface Stroke {
  readonly place: string;
  readonly time: number;
}

const pauseMs = 1_000;
const mostSteps = 500;

export const startHistory = (text: string): History => ({ past: [], text, future: [] });

/** Strokes in one place, with no pause between them, are undone together. */
export function record(history: History, text: string, stroke?: Stroke): History {
  if (text === history.text) return history;
  const { past, lastStroke } = history;
  const continues = stroke && lastStroke?.place === stroke.place && stroke.time - lastStroke.time < pauseMs;
  if (continues && past.at(-1) === text) return { past: past.slice(0, -1), text, future: [] };
  return { past: continues ? past : [...past, history.text].slice(-mostSteps), text, future: [], lastStroke: stroke };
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
