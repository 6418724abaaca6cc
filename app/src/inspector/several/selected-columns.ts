// A selection of several columns. The store's `selection` is one of them, and is where a range starts.
import { create } from 'zustand';
import { useStudio } from '../../state/store.ts';
import { select } from '../../state/view.ts';

interface SeveralState {
  /** Empty while at most one column is selected. */
  readonly names: readonly string[];
  /** The column that the keys act on, where that is not `selection`. */
  readonly cursor: string | undefined;
}

const single: SeveralState = { names: [], cursor: undefined };

const useSeveral = create<SeveralState>(() => single);

const namesOf = (names: readonly string[], selection: string | null): readonly string[] =>
  names.length > 0 || selection === null ? names : [selection];

export const selectedColumns = (): readonly string[] =>
  namesOf(useSeveral.getState().names, useStudio.getState().selection);

export function useSelectedColumns(): readonly string[] {
  const names = useSeveral((state) => state.names);
  const selection = useStudio((state) => state.selection);
  return namesOf(names, selection);
}

export const useSelectionCursor = (): string | undefined => useSeveral((state) => state.cursor);

export const moveCursorTo = (cursor: string): void => useSeveral.setState({ cursor });

export function selectOnly(name: string | null): void {
  select(name);
  useSeveral.setState(single);
}

export function selectColumns(names: readonly string[], cursor?: string): void {
  const { selection } = useStudio.getState();
  if (selection === null || !names.includes(selection)) select(names[0] ?? null);
  useSeveral.setState({ names: names.length > 1 ? names : [], cursor });
}

/** Selects from the start of the selection to `end`, in the order of `all`. */
export function selectRange(all: readonly string[], end: string): void {
  const { selection } = useStudio.getState();
  const to = all.indexOf(end);
  const from = selection !== null && all.includes(selection) ? all.indexOf(selection) : to;
  selectColumns(all.slice(Math.min(from, to), Math.max(from, to) + 1), end);
}

export function toggleSelected(name: string): void {
  const names = selectedColumns();
  selectColumns(names.includes(name) ? names.filter((each) => each !== name) : [...names, name], name);
}

/** Selecting a column anywhere else, or switching schemas, ends a selection of several. */
export function startFollowingSelection(): void {
  useStudio.subscribe(({ selection, file }, before) => {
    if (selection !== before.selection || file !== before.file) useSeveral.setState(single);
  });
}
