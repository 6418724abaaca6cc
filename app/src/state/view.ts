import type { RowFilter } from '@schema-studio/engine';
import { useStudio, type View } from './store.ts';

export const select = (selection: string | null): void => useStudio.setState({ selection });

export const setView = (view: View): void => useStudio.setState({ view });

export const setFilter = (filter: RowFilter): void => useStudio.setState({ filter });
