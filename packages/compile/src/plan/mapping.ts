// Order: the source schema, the steps, the fields, then groups and sorting.
import { type Cell, cellOfPart, type Mapping, objectCell, types } from '@schema-studio/schema';
import { type MappedField, planFields } from './fields.ts';
import { type GroupedField, mappedColumns, planGroups, planSort } from './groups.ts';
import { arrangeColumns, matchColumns, type TableColumn } from './header.ts';
import type { MappedValue, Plan } from './plan.ts';
import type { PlanBuilder } from './plan-builder.ts';
import type { AvailableColumn } from './source-scope.ts';
import { planSteps } from './steps.ts';

/** The source's columns with the types that its schema gives them. Rows that it rejects go no further. */
export function validatedSourceColumns(input: Plan, plan: PlanBuilder): AvailableColumn[] {
  const rejected = plan.newColumn(types.boolean);
  plan.stages.push({ kind: 'screen', adds: [], as: rejected.name });
  plan.alreadyRejected = rejected;
  return input.columns.map(({ name, cell, part }) => ({ name, cell: part ? cellOfPart(part) : cell }));
}

type Inner = Pick<MappedField, 'keys' | 'mappedValue'>;

/** The mapped value of a column, from its own mapping field or from those of its parts. */
function assemble(fields: readonly Inner[], depth: number): MappedValue | undefined {
  const whole = fields.find(({ keys }) => keys.length === depth);
  if (whole) return whole.mappedValue;
  const parts = [...new Set(fields.map(({ keys }) => keys[depth] ?? ''))].flatMap((key) => {
    const mappedValue = assemble(
      fields.filter(({ keys }) => keys[depth] === key),
      depth + 1,
    );
    return mappedValue ? [[key, mappedValue] as const] : [];
  });
  if (parts.length === 0) return undefined;
  const object = (pick: (mappedValue: MappedValue) => Cell): Cell =>
    objectCell(new Map(parts.map(([key, mappedValue]) => [key, pick(mappedValue)])));
  const cell = object((mappedValue) => mappedValue.cell);
  return { cell, stages: [cell], original: object((mappedValue) => mappedValue.original) };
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
  source: readonly AvailableColumn[],
  plan: PlanBuilder,
): {
  tableColumns: TableColumn[];
  mappedValues: Map<string, MappedValue>;
  columnsAfterSteps: readonly AvailableColumn[];
} {
  const columns = planSteps(mapping.steps, source, plan);
  let fields = planFields(mapping, columns, plan).map((field) => ({ ...field }));
  let mappedByName = assembleAll(fields);
  let tableColumns = arrangeColumns(columns, matchColumns(columns, mappedByName, plan), plan);
  let sortable = columns;

  if (mapping.group_by.length > 0) {
    const present = fields.flatMap((field) =>
      field.mappedValue ? [{ ...field, mappedValue: field.mappedValue }] : [],
    );
    const others = tableColumns.filter(({ name }) => !mappedByName.has(name));
    const members: GroupedField[] = [
      ...present.map((field) => ({ ...field, name: field.to, column: field.keys[0] ?? '' })),
      ...others.map(({ name, declared, mappedValue }) => ({
        name,
        column: name,
        target: declared[0],
        aggregate: undefined,
        mappedValue,
      })),
    ];
    // An aggregated column has no value until the groups are made, so its name is the source's.
    const aggregated = new Set(
      members.flatMap(({ column, aggregate = 'first' }) => (aggregate === 'first' ? [] : column)),
    );
    const keyColumns = tableColumns.filter(({ name }) => !aggregated.has(name));
    const groups = planGroups(mapping.group_by, members, columns, keyColumns, plan);
    if (groups) {
      fields = present.map((field, index) => ({ ...field, mappedValue: groups.mappedValues[index] }));
      mappedByName = new Map([
        ...assembleAll(fields),
        ...others.map(({ name }, index) => [name, groups.mappedValues[present.length + index]] as const),
      ]);
      tableColumns = tableColumns.map((tableColumn) => ({
        ...tableColumn,
        mappedValue: mappedByName.get(tableColumn.name) ?? tableColumn.mappedValue,
      }));
      sortable = groups.columns;
    }
  }

  if (mapping.sort_by.length > 0) planSort(mapping.sort_by, [...sortable, ...mappedColumns(tableColumns)], plan);
  const mappedValues = new Map(
    fields.flatMap(({ to, mappedValue }) => (mappedValue ? [[to, mappedValue] as const] : [])),
  );
  return { tableColumns, mappedValues, columnsAfterSteps: columns };
}
