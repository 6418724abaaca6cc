import { dataSlot } from './data.ts';
import { isEditable, type StudioState } from './store.ts';

/** Why the result on screen is not that of all the file's rows under the schema as it is written. */
export type Caveat = 'loading' | 'noSchema' | 'notChecked' | 'lastValidSchema' | 'readFailure';

export const isLoadingData = ({ tasks }: StudioState): boolean => tasks.some(({ slot }) => slot === dataSlot);

/**
 * With a caveat, nothing is shown as a pass and no rows are written. A running validation is not a caveat: the last
 * result stays, dimmed, so that the screen does not flicker with each edit.
 */
export function caveatOf(state: StudioState): Caveat | undefined {
  const { result, checking, validSchema, readFailure } = state;
  if (isLoadingData(state) || result?.table.partial) return 'loading';
  if (!result || checking.status === 'cancelled' || checking.status === 'failed') return 'notChecked';
  if (!validSchema || !result.schema) return 'noSchema';
  if (!isEditable(state)) return 'lastValidSchema';
  return readFailure === undefined ? undefined : 'readFailure';
}

export const hasCaveat = (state: StudioState): boolean => caveatOf(state) !== undefined;

export const caveatMessages: Readonly<Record<Caveat, string>> = {
  loading: 'The file is still being read.',
  noSchema: 'No schema is active.',
  notChecked: 'The last check did not finish.',
  lastValidSchema: 'The schema has errors. Fix them in the YAML.',
  readFailure: 'The file could not be read as the schema says.',
};
