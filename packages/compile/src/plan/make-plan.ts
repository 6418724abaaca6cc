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
import { arrangeColumns, checkRepeats, matchColumns } from './header.ts';
import { planMapping, screenedColumns } from './mapping.ts';
import { sitesOf } from './places.ts';
import type { MappedValue, Plan, PlannedColumn, Source } from './plan.ts';
import { PlanBuilder } from './plan-builder.ts';
import { planTableRules } from './table-rules.ts';

/** Plans a sound schema for one file. `tables` are the second files, by name. */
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
  const offered = input ? screenedColumns(input, plan) : source.columns;
  const { slots, mappedValues, stepped } = mapping
    ? planMapping(mapping, offered, plan)
    : {
        slots: arrangeColumns(offered, matchColumns(offered, new Map(), plan), plan),
        mappedValues: new Map<string, MappedValue>(),
        stepped: offered,
      };
  checkRepeats(offered, slots, plan);

  const parts = slots.map(({ declared, filling }) => declared.map((column) => convertPart(filling.cell, column)));
  const columns = slots.map(
    ({ declared: _declared, filling, ...slot }, index): PlannedColumn => ({
      ...slot,
      ...filling,
      part: parts[index]?.[0],
    }),
  );
  const byName = new Map(columns.map((column) => [column.name, column]));
  const watch = (seen: (column: PlannedColumn | undefined) => void): Scope => ({
    lateParams,
    ...declaredScope(schema, (declared: Column, name): Part => {
      const column = byName.get(name);
      if (column || declared.required) seen(column);
      // A required column that is missing was reported, so checks that need it are skipped, as for a failed cell.
      return column?.part ?? { ...absentPart(declared), failed: declared.required ? build.TRUE : build.FALSE };
    }),
  });

  const scope = watch(() => undefined);
  const order = new Map(schema.columns.map((column, index) => [column as Part['field'], index]));
  const declared = columns
    .flatMap((column, index) =>
      (parts[index] ?? []).map((part) => ({
        column,
        sites: sitesOf(column.name, part),
        place: order.get(part.field) ?? 0,
      })),
    )
    .sort((one, other) => one.place - other.place);
  for (const { column, sites } of declared)
    planColumnRules(sites, (site) => mappedValues.get(site.name) ?? (site.outer ? undefined : column), scope, plan);
  planTableRules(watch, plan);

  const { stages, rules, alreadyRejected, headerProblems, notices } = plan;
  return {
    ...(input && { input }),
    stages,
    availableColumns: stepped,
    columns,
    mappedValues,
    fields: declared.flatMap(({ sites }) => sites),
    rules,
    alreadyRejected,
    headerProblems,
    notices,
    keepsUndeclaredKeys: schema.strict !== 'filter',
    usedSources: [...plan.usedSources],
    missingTables: [...new Set([...(input?.missingTables ?? []), ...plan.missingTables])],
  };
}
