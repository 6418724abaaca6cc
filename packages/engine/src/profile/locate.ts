import type { PlannedField } from '@schema-studio/compile';
import {
  build,
  type Cell,
  type Expression,
  type Field,
  Kind,
  nullCell,
  resolveField,
  types,
} from '@schema-studio/schema';
import { outlineOf, partsOf } from '../draft/outline.ts';
import { levelOfItems, outside, type Spot, stateOf, topLevel } from '../draft/spot.ts';
import { typeAsRead } from '../validate/outcome.ts';
import type { Validation } from '../validate/validation.ts';

const { and, call, not, retype, TRUE, when } = build;

/** A column of the checked table, or a place inside one. */
export interface Located {
  readonly spot: Spot;
  /** Where nothing is declared, the type that holds the cells as they are. */
  readonly field: Field;
  readonly isDeclared: boolean;
  /** Whether its level has one row for each of the table's. */
  readonly isPerRow: boolean;
  /** False for rows that were rejected before any check saw them. */
  readonly isUsable: Expression;
}

function declared(place: PlannedField, usable: Expression): Located {
  const { name, field, depth } = place;
  const key = 'name' in field && name !== place.column ? String(field.name) : name;
  let [cell, present]: [Cell, Expression] = [nullCell, TRUE];
  const texts = place.collect((part, isThere) => {
    [cell, present] = [part.cell, isThere];
    return retype(cell.text, types.string);
  });
  if (depth === 0) {
    const spot = { name, key, level: topLevel, cell, exists: and(usable, present) };
    return { spot, field, isDeclared: true, isPerRow: true, isUsable: usable };
  }
  const states = place.collect((part, exists) => stateOf({ cell: part.cell, exists }));
  const { level, items } = levelOfItems(topLevel, [when(usable, texts), when(usable, states)], depth);
  const [text, kind] = items as [Expression, Expression];
  const { kinds, stored, shape } = cell;
  const spot = {
    name,
    key,
    level,
    cell: { text, kind, kinds, stored, shape },
    exists: call('not_equal', kind, outside),
  };
  return { spot, field, isDeclared: true, isPerRow: false, isUsable: TRUE };
}

function undeclared(spot: Spot, usable: Expression): Located {
  const read = typeAsRead(spot.cell);
  const isList = spot.cell.kinds.join() === Kind.array;
  const isPerRow = spot.level === topLevel;
  const field = resolveField(isList ? { type: 'list' } : read);
  return { spot, field, isDeclared: false, isPerRow, isUsable: isPerRow ? usable : TRUE };
}

/** `name` is as problems give it. Undefined where the table has no such place. */
export function locate({ plan }: Validation, name: string): Located | undefined {
  const usable = not(plan.alreadyRejected);
  const place = plan.fields.find((one) => one.name === name);
  if (place) return declared(place, usable);
  const spot = plan.columns
    .filter((column) => name.startsWith(column.name))
    .map(({ name, cell }) => outlineOf({ name, key: name, level: topLevel, cell, exists: usable }, []))
    .flatMap(partsOf)
    .find((part) => part.spot.name === name)?.spot;
  return spot && undeclared(spot, usable);
}
