import type { RowFilter } from '@schema-studio/engine';
import { useStudio, type View } from './store.ts';

export const select = (selection: string | null): void => useStudio.setState({ selection });

export const setView = (view: View): void => useStudio.setState({ view });

export const setFilter = (filter: RowFilter): void => useStudio.setState({ filter });

/** Shows or leaves the first screen. The open work is kept. */
export const setHome = (isHome: boolean): void => useStudio.setState({ isHome });

export const navigateTo = (view: View, selection: string | null): void => useStudio.setState({ view, selection });
