import { checkColumnCount } from '../limits.ts';
import type { RawColumn } from '../table.ts';

const positionalName = (index: number): string => `column_${index + 1}`;

/** Makes names distinct. A name that the file itself uses is never reused for a generated one. */
export function distinctColumns(names: readonly string[]): RawColumn[] {
  checkColumnCount(names.length);
  const taken = new Set(names);
  const seen = new Set<string>();
  return names.map((name, index) => {
    if (name !== '' && !seen.has(name)) {
      seen.add(name);
      return { name };
    }
    const base = name === '' ? positionalName(index) : name;
    let distinct = base;
    for (let suffix = 2; taken.has(distinct); suffix++) distinct = `${base}_${suffix}`;
    taken.add(distinct);
    return name === '' ? { name: distinct } : { name: distinct, repeats: name };
  });
}
