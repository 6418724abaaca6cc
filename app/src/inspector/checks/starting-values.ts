// Initial arguments for a new check: where possible, values that the data passes.
import type { Profile } from '@schema-studio/engine';
import { type Field, familyOf, type Schema } from '@schema-studio/schema';
import type { Values } from '../form/use-form.ts';
import { parseScalar } from '../form/values.ts';

export function columnStart(check: string, { type }: Field, profile: Profile | undefined): Values {
  const typed = (text: string | undefined): unknown => (text === undefined ? undefined : parseScalar(text, type));
  const seen = profile?.frequent.flatMap(({ value }) => (value === null ? [] : [value])) ?? [];
  const isOrdered = profile?.binsOf === 'values';
  const [min, max] = isOrdered ? [typed(profile.min), typed(profile.max)] : [];
  switch (check) {
    case 'in_range':
      return { min, max };
    case 'greater_than':
      return { value: familyOf({ type }) === 'number' ? 0 : undefined };
    case 'greater_than_or_equal_to':
      return { value: min };
    case 'less_than_or_equal_to':
      return { value: max };
    case 'equal_to':
      return { value: typed(seen[0]) };
    case 'isin':
    case 'unique_values_eq':
      return { values: seen.length > 0 && seen.length === profile?.distinct ? seen.map(typed) : undefined };
    case 'str_length':
    case 'list_length': {
      const [first, last] = [profile?.bins[0], profile?.bins.at(-1)];
      return first && last && !isOrdered ? { min: Number(first.from), max: Number(last.to) } : { min: 1 };
    }
    default:
      return {};
  }
}

export function tableStart(check: string, { columns }: Schema): Values {
  const column = columns.find((one) => familyOf(one) === 'number' && !one.unique && !one.regex)?.name;
  if (check === 'row_count') return { min: 1 };
  if (check === 'one_sample_ttest') return { column, relationship: 'equal' };
  return check === 'two_sample_ttest' ? { relationship: 'not_equal' } : {};
}
