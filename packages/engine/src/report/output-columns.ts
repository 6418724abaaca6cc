// The columns of a written file: each with its type, and the text that the writers take for it.
import type { Plan, PlannedColumn } from '@schema-studio/compile';
import {
  allowsAbsentButNotNull,
  build,
  type Cell,
  type ColumnType,
  type Expression,
  failedWithin,
  fieldCell,
  fieldParts,
  itemPart,
  jsonOfCell,
  jsonOfPart,
  keysIn,
  memberPart,
  type NamedType,
  type Part,
  textOfPart,
  types,
} from '@schema-studio/schema';
import { bareType, typeAsRead } from '../validate/outcome.ts';

export interface OutputColumn {
  readonly type: NamedType;
  readonly text: Expression;
}

const placeholder = build.column('imagined', types.string);

/** The declared type, with room for the keys that a struct passes through. */
function typeOfPart(part: Part, keepsUndeclaredKeys: boolean): ColumnType {
  const { field, cell } = part;
  if (field.type === 'list')
    return { type: 'list', items: typeOfPart(itemPart(part, field.items, placeholder), keepsUndeclaredKeys) };
  if (field.type === 'map') {
    return {
      type: 'map',
      keys: bareType(field.keys),
      values: typeOfPart(memberPart(part, field.values, placeholder), keepsUndeclaredKeys),
    };
  }
  if (field.type !== 'struct') return bareType(field);
  const declared = fieldParts(part, field.fields);
  const taken = new Set(
    declared.flatMap(({ column, match }) => [column.name, match.by === 'none' ? column.name : match.name]),
  );
  const stored = cell.stored?.type === 'struct' ? cell.stored.fields : [];
  const others = keepsUndeclaredKeys ? (keysIn(cell) ?? []).filter((key) => !taken.has(key)) : [];
  return {
    type: 'struct',
    fields: [
      ...declared.map((inner) => ({ name: inner.column.name, ...typeOfPart(inner.part, keepsUndeclaredKeys) })),
      ...others.map(
        (name) => stored.find((one) => one.name === name) ?? { name, ...typeAsRead(fieldCell(cell, name)) },
      ),
    ],
  };
}

/** Whether the record lacks this column's key, and writing null instead would fail validation. Never null. */
export function absentIn({ name, part, cell }: PlannedColumn, { fields }: Plan, isConverted: boolean): Expression {
  if (!part || !cell.absent) return build.FALSE;
  // Patterns may declare a column a second time.
  const mustStay = fields.some((planned) => planned.name === name && allowsAbsentButNotNull(planned.field));
  return mustStay ? build.and(build.nullAsFalse(cell.absent), isConverted ? part.empty : build.TRUE) : build.FALSE;
}

export function asRead(name: string, cell: Cell): OutputColumn {
  const type = typeAsRead(cell);
  return { type: { ...bareType(type), name }, text: type.type === 'any' ? jsonOfCell(cell) : cell.text };
}

export function converted({ name, part, cell }: PlannedColumn, { keepsUndeclaredKeys }: Plan): OutputColumn {
  return part
    ? { type: { ...typeOfPart(part, keepsUndeclaredKeys), name }, text: textOfPart(part, keepsUndeclaredKeys) }
    : asRead(name, cell);
}

/** Converted where the value fits, and the original where it does not. */
export function convertedOrOriginal(column: PlannedColumn, plan: Plan): OutputColumn {
  const { name, part, original } = column;
  if (!part) return converted(column, plan);
  const text = build.when(failedWithin(part), jsonOfCell(original), jsonOfPart(part, plan.keepsUndeclaredKeys));
  return { type: { name, type: 'any' }, text };
}
