// How the grid shows the rows: searched, filtered by value, sorted, and with structs opened.
import type { Sort, ValueFilter } from '@schema-studio/engine';
import { useStudio } from './store.ts';

export const setSearch = (search: string): void => useStudio.setState({ search });

export const setSort = (sort: Sort | undefined): void => useStudio.setState({ sort });

export const isSameFilter = (one: ValueFilter, other: ValueFilter): boolean =>
  JSON.stringify(one) === JSON.stringify(other);

export function toggleValueFilter(filter: ValueFilter): void {
  const { valueFilters } = useStudio.getState();
  const others = valueFilters.filter((one) => !isSameFilter(one, filter));
  useStudio.setState({ valueFilters: others.length < valueFilters.length ? others : [...others, filter] });
}

export function toggleStruct(name: string): void {
  useStudio.setState(({ openStructs }) => ({
    openStructs: openStructs.includes(name) ? openStructs.filter((one) => one !== name) : [...openStructs, name],
  }));
}

export const showAllRows = (): void => useStudio.setState({ filter: { rows: 'all' }, search: '', valueFilters: [] });

/** For another file, in which the last one's filters would hide rows for no reason. */
export const resetExploring = (): void =>
  useStudio.setState({ search: '', valueFilters: [], sort: undefined, openStructs: [] });
