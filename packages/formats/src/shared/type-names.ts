import type { PlainType } from '@schema-studio/schema';

type Named = PlainType | 'decimal';

/** Our type for each of another tool's names. `names` lists them for each type, with spaces between. */
export const typesByName = (names: Partial<Record<Named, string>>): ReadonlyMap<string, Named> =>
  new Map(Object.entries(names).flatMap(([type, all]) => all.split(/\s+/).map((name) => [name, type as Named])));
