// Order: the source schema, the steps, the fields, then groups and sorting.
import { type Cell, cellOfPart, type Mapping, objectCell, types } from '@schema-studio/schema';
import { type FilledField, planFields } from './fields.ts';
import { type Member, mappedColumns, planGroups, planSort } from './groups.ts';
import { arrangeColumns, matchColumns, type Slot } from './header.ts';
import type { MappedValue, Plan } from './plan.ts';
import type { PlanBuilder } from './plan-builder.ts';
import type { Offered } from './source-scope.ts';
import { planSteps } from './steps.ts';

/** The source's columns with the types that its schema gives them. Rows that it rejects go no further. */
export function screenedColumns(input: Plan, plan: PlanBuilder): Offered[] {
  const rejected = plan.newColumn(types.boolean);
  plan.stages.push({ kind: 'screen', adds: [], as: rejected.name });
  plan.alreadyRejected = rejected;
  return input.columns.map(({ name, cell, part }) => ({ name, cell: part ? cellOfPart(part) : cell }));
}

type Inner = Pick<FilledField, 'keys' | 'filling'>;

/** The filling of a column, from the field for it, or from those for its parts. */
function assemble(fields: readonly Inner[], depth: number): MappedValue | undefined {
  const whole = fields.find(({ keys }) => keys.length === depth);
  if (whole) return whole.filling;
  const parts = [...new Set(fields.map(({ keys }) => keys[depth] ?? ''))].flatMap((key) => {
    const filling = assemble(
      fields.filter(({ keys }) => keys[depth] === key),
      depth + 1,
    );
    return filling ? [[key, filling] as const] : [];
  });
  if (parts.length === 0) return undefined;
  const object = (pick: (filling: MappedValue) => Cell): Cell =>
    objectCell(new Map(parts.map(([key, filling]) => [key, pick(filling)])));
  const cell = object((filling) => filling.cell);
  return { cell, stages: [cell], original: object((filling) => filling.original) };
}

function assembleAll(fields: readonly Inner[]): Map<string, MappedValue | undefined> {
  const names = new Set(fields.map(({ keys }) => keys[0] ?? ''));
  return new Map(
    [...names].map((name) => [
      name,
      assemble(
        fields.filter(({ keys }) => keys[0] === name),
        1,
      ),
    ]),
  );
}

export function planMapping(
  mapping: Mapping,
  source: readonly Offered[],
  plan: PlanBuilder,
): { slots: Slot[]; mappedValues: Map<string, MappedValue>; stepped: readonly Offered[] } {
  const columns = planSteps(mapping.steps, source, plan);
  let fields = planFields(mapping, columns, plan).map((field) => ({ ...field }));
  let filled = assembleAll(fields);
  let slots = arrangeColumns(columns, matchColumns(columns, filled, plan), plan);
  let sortable = columns;

  if (mapping.group_by.length > 0) {
    const present = fields.flatMap((field) => (field.filling ? [{ ...field, filling: field.filling }] : []));
    const others = slots.filter(({ name }) => !filled.has(name));
    const members: Member[] = [
      ...present.map((field) => ({ ...field, name: field.to, column: field.keys[0] ?? '' })),
      ...others.map(({ name, declared, filling }) => ({
        name,
        column: name,
        target: declared[0],
        aggregate: undefined,
        filling,
      })),
    ];
    // An aggregated column has no value until the groups are made, so its name is the source's.
    const aggregated = new Set(
      members.flatMap(({ column, aggregate = 'first' }) => (aggregate === 'first' ? [] : column)),
    );
    const keyColumns = slots.filter(({ name }) => !aggregated.has(name));
    const groups = planGroups(mapping.group_by, members, columns, keyColumns, plan);
    if (groups) {
      fields = present.map((field, index) => ({ ...field, filling: groups.mappedValues[index] }));
      filled = new Map([
        ...assembleAll(fields),
        ...others.map(({ name }, index) => [name, groups.mappedValues[present.length + index]] as const),
      ]);
      slots = slots.map((slot) => ({ ...slot, filling: filled.get(slot.name) ?? slot.filling }));
      sortable = groups.columns;
    }
  }

  if (mapping.sort_by.length > 0) planSort(mapping.sort_by, [...sortable, ...mappedColumns(slots)], plan);
  const mappedValues = new Map(fields.flatMap(({ to, filling }) => (filling ? [[to, filling] as const] : [])));
  return { slots, mappedValues, stepped: columns };
}
