import type { Problem, QuickFix } from '@schema-studio/engine';
import { canCorrect } from '../state/corrections.ts';
import { edit, isEditable, isStale, select, setFilter } from '../state/index.ts';
import { newKey } from '../state/new-key.ts';
import type { StudioState } from '../state/store.ts';

/** A quick fix holds document paths, which are valid only for the text that was validated. */
export const canFix = (state: StudioState): boolean => isEditable(state) && !isStale(state);

/** One step to undo, however soon it follows another. */
export const applyFix = ({ edits }: Pick<QuickFix, 'edits'>): boolean => edit(edits, newKey());

export const canLeaveOut = (state: StudioState): boolean => canCorrect(state) && !isStale(state);

export function showProblem({ id, column, severity, unit, inSource }: Problem): void {
  if (unit === 'rows') setFilter({ rows: severity === 'error' ? 'rejected' : 'all', problem: id });
  if (!inSource) select(column);
}
