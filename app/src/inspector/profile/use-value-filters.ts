import type { ValueFilter } from '@schema-studio/engine';
import { isSameFilter, toggleValueFilter } from '../../state/explore.ts';
import { useStudio } from '../../state/index.ts';

type OfValues = Exclude<ValueFilter, { kind: 'text' }>;
type WithoutColumn<Filter> = Filter extends unknown ? Omit<Filter, 'column'> : never;

/** Gives the props of a toggle button that filters the rows by the selected column. */
export function useValueFilters(): (filter: WithoutColumn<OfValues>) => { isSelected: boolean; onChange(): void } {
  const column = useStudio((state) => state.selection ?? '');
  const active = useStudio((state) => state.valueFilters);
  return (own) => {
    const filter = { column, ...own };
    return { isSelected: active.some((one) => isSameFilter(one, filter)), onChange: () => toggleValueFilter(filter) };
  };
}
