import {
  absentPart,
  build,
  type Column,
  convertPart,
  declaredScope,
  type Part,
  type Schema,
  type Scope,
} from '@schema-studio/schema';
import { planColumnRules } from './column-rules.ts';
import { fieldNodesOf } from './field-nodes.ts';
import { arrangeColumns, checkDuplicateNames, matchColumns } from './header.ts';
import { planMapping, validatedSourceColumns } from './mapping.ts';
import type { MappedValue, Plan, PlannedColumn, Source } from './plan.ts';
import { PlanBuilder } from './plan-builder.ts';
import { planTableRules } from './table-rules.ts';

/** Plans a valid schema for one file. `tables` are the second files, by name. */
export function makePlan(
  schema: Schema,
  source: Source,
  tables: Readonly<Record<string, Source>> = {},
  lateParams?: Scope['lateParams'],
): Plan {
  const plan = new PlanBuilder(schema, tables, lateParams);
  const { mapping } = schema;
  const input = mapping?.source && makePlan(mapping.source, source, tables, lateParams);
  if (!input) {
    const test = { kind: 'row', fails: source.malformed } as const;
    plan.rule({
      column: null,
      check: 'malformed_row',
      message: 'is not a whole row',
      test,
      originalText: build.toExpression(''),
    });
    plan.alreadyRejected = source.malformed;
  }
  const available = input ? validatedSourceColumns(input, plan) : source.columns;
  const { tableColumns, mappedValues, columnsAfterSteps } = mapping
    ? planMapping(mapping, available, plan)
    : {
        tableColumns: arrangeColumns(available, matchColumns(available, new Map(), plan), plan),
        mappedValues: new Map<string, MappedValue>(),
        columnsAfterSteps: available,
      };
  checkDuplicateNames(available, tableColumns, plan);

  const parts = tableColumns.map(({ declared, mappedValue }) =>
    declared.map((column) => convertPart(mappedValue.cell, column)),
  );
  const columns = tableColumns.map(
    ({ declared: _declared, mappedValue, ...tableColumn }, index): PlannedColumn => ({
      ...tableColumn,
      ...mappedValue,
      part: parts[index]?.[0],
    }),
  );
  const byName = new Map(columns.map((column) => [column.name, column]));
  const trackingScope = (seen: (column: PlannedColumn | undefined) => void): Scope => ({
    lateParams,
    ...declaredScope(schema, (declared: Column, name): Part => {
      const column = byName.get(name);
      if (column || declared.required) seen(column);
      // A required column that is missing was reported, so checks that need it are skipped, as for a failed cell.
      return column?.part ?? { ...absentPart(declared), failed: declared.required ? build.TRUE : build.FALSE };
    }),
  });

  const scope = trackingScope(() => undefined);
  const order = new Map(schema.columns.map((column, index) => [column as Part['field'], index]));
  const declared = columns
    .flatMap((column, index) =>
      (parts[index] ?? []).map((part) => ({
        column,
        nodes: fieldNodesOf(column.name, part),
        declaredIndex: order.get(part.field) ?? 0,
      })),
    )
    .sort((one, other) => one.declaredIndex - other.declaredIndex);
  for (const { column, nodes } of declared)
    planColumnRules(nodes, (node) => mappedValues.get(node.name) ?? (node.outer ? undefined : column), scope, plan);
  planTableRules(trackingScope, plan);

  const { stages, rules, alreadyRejected, headerProblems, notices } = plan;
  return {
    ...(input && { input }),
    stages,
    availableColumns: columnsAfterSteps,
    columns,
    mappedValues,
    fields: declared.flatMap(({ nodes }) => nodes),
    rules,
    alreadyRejected,
    headerProblems,
    notices,
    keepsUndeclaredKeys: schema.strict !== 'filter',
    usedSources: [...plan.usedSources],
    missingTables: [...new Set([...(input?.missingTables ?? []), ...plan.missingTables])],
  };
}
