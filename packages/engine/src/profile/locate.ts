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
import { type FieldRef, levelOfItems, noParent, stateOf, topLevel } from '../draft/field-ref.ts';
import { fieldTreeOf, flattenTree } from '../draft/field-tree.ts';
import { typeAsRead } from '../validate/outcome.ts';
import type { Validation } from '../validate/validation.ts';

const { and, call, not, retype, TRUE, when } = build;

/** A column or nested field of the checked table. */
export interface Located {
  readonly ref: FieldRef;
  /** Where nothing is declared, the type that holds the cells as they are. */
  readonly field: Field;
  readonly isDeclared: boolean;
  /** Whether its level has one row for each of the table's. */
  readonly isPerRow: boolean;
  /** False for rows that were rejected before any check saw them. */
  readonly isUsable: Expression;
}

function declared(planned: PlannedField, usable: Expression): Located {
  const { name, field, depth } = planned;
  const key = 'name' in field && name !== planned.column ? String(field.name) : name;
  let [cell, present]: [Cell, Expression] = [nullCell, TRUE];
  const texts = planned.collect((part, isThere) => {
    [cell, present] = [part.cell, isThere];
    return retype(cell.text, types.string);
  });
  if (depth === 0) {
    const ref = { name, key, level: topLevel, cell, exists: and(usable, present) };
    return { ref, field, isDeclared: true, isPerRow: true, isUsable: usable };
  }
  const states = planned.collect((part, exists) => stateOf({ cell: part.cell, exists }));
  const { level, items } = levelOfItems(topLevel, [when(usable, texts), when(usable, states)], depth);
  const [text, kind] = items as [Expression, Expression];
  const { kinds, stored, shape } = cell;
  const ref = {
    name,
    key,
    level,
    cell: { text, kind, kinds, stored, shape },
    exists: call('not_equal', kind, noParent),
  };
  return { ref, field, isDeclared: true, isPerRow: false, isUsable: TRUE };
}

function undeclared(ref: FieldRef, usable: Expression): Located {
  const read = typeAsRead(ref.cell);
  const isList = ref.cell.kinds.join() === Kind.array;
  const isPerRow = ref.level === topLevel;
  const field = resolveField(isList ? { type: 'list' } : read);
  return { ref, field, isDeclared: false, isPerRow, isUsable: isPerRow ? usable : TRUE };
}

/** `name` is as in `Problem.column`. Undefined where the table has no such field. */
export function locate({ plan }: Validation, name: string): Located | undefined {
  const usable = not(plan.alreadyRejected);
  const planned = plan.fields.find((one) => one.name === name);
  if (planned) return declared(planned, usable);
  const ref = plan.columns
    .filter((column) => name.startsWith(column.name))
    .map(({ name, cell }) => fieldTreeOf({ name, key: name, level: topLevel, cell, exists: usable }, []))
    .flatMap(flattenTree)
    .find((part) => part.ref.name === name)?.ref;
  return ref && undeclared(ref, usable);
}
