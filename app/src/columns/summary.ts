import type { Profile } from '@schema-studio/engine';
import { counted, familyOf, type TypeName } from '@schema-studio/schema';

export const typeMarks: Readonly<Record<TypeName, string>> = {
  string: 'Abc',
  boolean: 'T/F',
  int8: '123',
  int16: '123',
  int32: '123',
  int64: '123',
  float32: '1.2',
  float64: '1.2',
  decimal: '1.00',
  date: 'Day',
  time: 'h:m',
  timestamp: 'Time',
  timestamptz: 'UTC',
  duration: 'Span',
  binary: 'Bin',
  list: '[ ]',
  map: '{:}',
  struct: '{ }',
  any: 'Any',
};

/** For these types, "all distinct" is not worth showing. */
const neverKeys: readonly TypeName[] = ['float32', 'float64', 'list', 'map', 'struct'];
const fewValues = 12;
const maxBars = 12;

/** Never rounds to 0% or 100%. */
function emptyShare({ empty, count }: Pick<Profile, 'empty' | 'count'>): string | undefined {
  if (empty === 0) return undefined;
  if (empty === count) return 'all empty';
  const percent = (100 * empty) / count;
  return `${percent < 1 ? '<1' : percent > 99 ? '>99' : Math.round(percent)}% empty`;
}

/** The summary shown under a column's name. */
export function summarise(profile: Profile, type: TypeName): string[] {
  const { distinct, estimated, count, empty, unconverted } = profile;
  const filled = count - empty - unconverted;
  const isText = familyOf({ type }) === 'text';
  const values = `${estimated && distinct > fewValues ? 'about ' : ''}${counted(distinct, 'value')}`;
  const kind =
    !estimated && distinct === filled && filled > 1 && !neverKeys.includes(type)
      ? 'all distinct'
      : isText && distinct > 0 && values;
  return [emptyShare(profile), kind].filter((words): words is string => Boolean(words));
}

/** The heights of the small chart: a few values' counts, or else the histogram in fewer bins. */
export function barsOf({ distinct, frequent, bins }: Profile, type: TypeName): number[] {
  if (bins.length < 2 || (distinct <= fewValues && (type === 'string' || type === 'boolean'))) {
    return frequent
      .filter(({ value }) => value !== null)
      .slice(0, maxBars)
      .map(({ count }) => count);
  }
  const width = Math.ceil(bins.length / maxBars);
  return Array.from({ length: Math.ceil(bins.length / width) }, (_, bar) => {
    const merged = bins.slice(bar * width, (bar + 1) * width);
    return merged.reduce((sum, { count }) => sum + count, 0) / merged.length;
  });
}
