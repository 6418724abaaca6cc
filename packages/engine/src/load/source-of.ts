import type { Source } from '@schema-studio/compile';
import type { RawColumn } from '@schema-studio/read';
import {
  build,
  type Cell,
  cellOfKind,
  type Field,
  Kind,
  kindOfType,
  kindsIn,
  types,
  valueKinds,
} from '@schema-studio/schema';
import { originalOf } from './corrections.ts';
import type { RawTable } from './raw-table.ts';

const { call, column, FALSE, isIn, isPresent, share, toExpression } = build;

function cellOfColumn({ stored, shape }: RawColumn, index: number, { hasKinds, reading }: RawTable): Cell {
  const text = column(`c${index}`, types.string);
  if (stored) return { ...cellOfKind(text, kindOfType(stored)), stored };
  if (!hasKinds) return cellOfKind(text, Kind.untyped);
  const letter = share(call('substring', column('kinds', types.string), index + 1, 1));
  const kinds = shape ? kindsIn(shape) : valueKinds;
  const [only] = kinds;
  const absent = reading.format === 'xlsx' ? FALSE : isIn(letter, [Kind.absent, '']);
  return { text, kind: only && kinds.length === 1 ? toExpression(only) : letter, kinds, absent, shape };
}

/** A loaded table as the planner's input. `inferred` gives the type of a column whose use does not determine it. */
export function sourceOf(table: RawTable, inferred?: (name: string) => Field | undefined): Source {
  return {
    columns: table.columns.map((raw, index) => ({
      name: raw.name,
      repeats: raw.repeats,
      cell: { ...cellOfColumn(raw, index, table), ...(inferred && { inferred: () => inferred(raw.name) }) },
    })),
    // Leaving out the last malformed row keeps the rules' SQL, and so their cached results.
    malformed: originalOf(table).malformed.length > 0 ? isPresent(column('malformed', types.boolean)) : FALSE,
  };
}
