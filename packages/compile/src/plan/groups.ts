// `group_by` and `sort_by`, as stages.
import {
  arrayCell,
  build,
  type Cell,
  cellOf,
  cellOfJson,
  cellOfKind,
  compileKey,
  convert,
  convertPart,
  type Expression,
  type Field,
  failedWithin,
  isNested,
  jsonOfCell,
  Kind,
  keyOfPart,
  type MappingField,
  MissingSource,
  type Operand,
  parseSortKey,
  textOf,
  types,
  withoutTrailingZeros,
} from '@schema-studio/schema';
import { isComputed, mappedValueOfCell } from './fields.ts';
import type { TableColumn } from './header.ts';
import { type NullifyingField, nullifyUnconvertible, nullifyWhere } from './nullify.ts';
import type { MappedValue, NamedValue } from './plan.ts';
import type { PlanBuilder } from './plan-builder.ts';
import { type AvailableColumn, describeMissing, orMissing } from './source-scope.ts';
import { keyText, sortKeys, storeCell, storeInColumn } from './stage-values.ts';
import { StepPlanning } from './steps.ts';

const { aggregate, and, call, cast, coalesce, FALSE, isFalse, not, or, share, when } = build;

export interface GroupedField {
  readonly name: string;
  /** The planned column that it is, or is in. */
  readonly column: string;
  readonly target: Field | undefined;
  readonly aggregate: MappingField['aggregate'];
  readonly nullifies?: NullifyingField;
  readonly mappedValue: MappedValue;
}

interface Summary {
  /** Whether a member does not fit the aggregate. */
  readonly fault: Expression;
  /** `addColumn` puts an aggregate in a column of the group. */
  cell(addColumn: (value: Expression) => Expression): Cell;
}

/** Sums are exact where every member is a decimal of ordinary size, and floats otherwise. */
function sumOrMean(cell: Cell, operation: 'sum' | 'mean', target: Field | undefined): Summary {
  const parse = target?.parse ?? {};
  const exact = convert(cell, { type: 'decimal', precision: 30, scale: 9 }, parse);
  const float = convert(cell, { type: 'float64' }, parse);
  return {
    fault: and(exact.failed, float.failed),
    cell: (addColumn) => {
      const isExact = not(addColumn(aggregate('max', exact.failed)));
      const members = coalesce(float.value, cast(exact.value, types.float));
      const [exactSum, floatSum] = [addColumn(aggregate('sum', exact.value)), addColumn(aggregate('sum', members))];
      if (operation === 'sum')
        return cellOfKind(share(withoutTrailingZeros(when(isExact, textOf(exactSum), textOf(floatSum)))), Kind.number);
      const sum = when(isExact, cast(textOf(exactSum), types.float), floatSum);
      return cellOf(call('divide', sum, cast(addColumn(aggregate('count', members)), types.float)));
    },
  };
}

function summarise({ aggregate: operation = 'first', mappedValue: { cell }, target }: GroupedField): Summary {
  switch (operation) {
    case 'first':
    case 'last':
      return { fault: FALSE, cell: (addColumn) => storeCell(cell, (value) => addColumn(aggregate(operation, value))) };
    case 'count':
      return { fault: FALSE, cell: (addColumn) => cellOf(addColumn(aggregate('count', cell.text))) };
    case 'list':
      return {
        fault: FALSE,
        cell: (addColumn) => arrayCell(addColumn(aggregate('list', coalesce(jsonOfCell(cell), 'null'))), cellOfJson),
      };
    case 'sum':
    case 'mean':
      return sumOrMean(cell, operation, target);
    case 'min':
    case 'max': {
      const type = target && isScalar(target) ? target : ({ type: 'float64' } as const);
      const { value, failed } = convert(cell, type, target?.parse);
      return { fault: failed, cell: (addColumn) => cellOf(addColumn(aggregate(operation, value))) };
    }
  }
}

const isScalar = (field: Field): boolean => !isNested(field) && field.type !== 'any';

function keysOf(key: 'group_by' | 'sort_by', texts: readonly string[], planning: StepPlanning): Operand[] | undefined {
  const keys = orMissing(() => texts.map((text) => compileKey(text, planning.scope)));
  if (!(keys instanceof MissingSource)) return keys;
  const { message, ...details } = describeMissing(keys);
  planning.plan.headerProblem({
    column: null,
    check: 'required',
    origin: { path: ['mapping', key] },
    message: `${key} ${message}`,
    ...details,
  });
  return undefined;
}

/** The mapped columns that a key may name. An expression sees each with its declared type. */
export function mappedColumns(tableColumns: readonly TableColumn[]): AvailableColumn[] {
  return tableColumns.map(({ name, declared: [column], mappedValue: { cell } }) => ({
    name,
    cell: column && isScalar(column) ? { ...cell, inferred: () => column } : cell,
  }));
}

/**
 * A declared column is compared by its converted value, or else `7` and `007` would be two groups of one name. Values
 * that do not convert are told apart by their text, so that they do not join the group of nulls.
 */
function comparedValues(key: Operand, tableColumn: TableColumn | undefined): Expression[] {
  const [column] = tableColumn?.declared ?? [];
  if (!tableColumn || !column || column.type === 'any') return [keyText(key)];
  const part = convertPart(tableColumn.mappedValue.cell, column);
  const failed = failedWithin(part);
  return [keyOfPart(part), ...(isFalse(failed) ? [] : [when(failed, part.cell.text)])];
}

/** Under `on_error: nullify`, the aggregate skips a value that does not fit it. */
function withoutUnfitValues(member: GroupedField, plan: PlanBuilder): GroupedField {
  const { nullifies, mappedValue, aggregate } = member;
  if (!nullifies) return member;
  const cause = `a value does not fit the aggregate ${aggregate}, and is left out of it`;
  return { ...member, mappedValue: nullifyWhere(summarise(member).fault, cause, mappedValue, nullifies, plan) };
}

/**
 * Groups the rows. Returns each member's aggregated value, and the source's columns as `sort_by` sees
 * them. `keyColumns` are the mapped columns that a key may name.
 */
export function planGroups(
  groupBy: readonly string[],
  members: readonly GroupedField[],
  columns: readonly AvailableColumn[],
  keyColumns: readonly TableColumn[],
  plan: PlanBuilder,
): { mappedValues: MappedValue[]; columns: AvailableColumn[] } | undefined {
  const planning = new StepPlanning(plan, [...columns, ...mappedColumns(keyColumns)], {
    path: ['mapping', 'group_by'],
  });
  const keys = keysOf('group_by', groupBy, planning);
  if (!keys) return undefined;
  planning.reject(or(...keys.map(({ fault }) => fault)), 'could not be grouped: a value does not fit group_by');
  if (planning.adds.length > 0) plan.stages.push({ kind: 'filter', adds: planning.adds, keep: build.TRUE });

  const summaries = members.map((given) => {
    const member = withoutUnfitValues(given, plan);
    const summary = summarise(member);
    const { name, column, mappedValue, target } = member;
    const message = `does not fit the aggregate ${member.aggregate}`;
    const test = { kind: 'row', fails: and(not(plan.alreadyRejected), summary.fault) } as const;
    plan.rule({
      column: name,
      check: 'transform',
      message,
      marks: [column],
      origin: target?.origin,
      test,
      originalText: mappedValue.original.text,
    });
    return { ...summary, member, mappingFailed: or(mappedValue.cell.mappingFailed ?? FALSE, summary.fault) };
  });
  const groupColumns: NamedValue[] = [];
  const addColumn = (value: Expression): Expression => storeInColumn(value, groupColumns, plan);
  const anyRow = (condition: Expression): Expression =>
    isFalse(condition) ? FALSE : addColumn(aggregate('max', condition));
  const ofFirst = (cell: Cell): Cell => ({
    ...storeCell(cell, (value) => addColumn(aggregate('first', value))),
    inferred: cell.inferred,
  });
  const mappedValues = summaries.map(({ cell, member, mappingFailed }): MappedValue => {
    const [result, groupFailed] = [cell(addColumn), anyRow(mappingFailed)];
    if (isFalse(groupFailed)) return mappedValueOfCell(result);
    const original = cellOfKind(
      when(groupFailed, ofFirst(member.mappedValue.original).text, result.text),
      Kind.untyped,
    );
    return { cell: { ...result, mappingFailed: groupFailed }, stages: [result], original };
  });
  plan.rules = plan.rules.map((rule) => {
    if (rule.test.kind !== 'row') return rule;
    const originalText = addColumn(aggregate('min', when(rule.test.fails, rule.originalText)));
    return { ...rule, test: { kind: 'row', fails: anyRow(rule.test.fails) }, originalText };
  });
  const isSorted = (plan.schema.mapping?.sort_by.length ?? 0) > 0;
  const firsts = isSorted ? columns.map(({ name, cell }) => ({ name, cell: ofFirst(cell) })) : [];
  const alone = or(plan.alreadyRejected, ...summaries.map(({ mappingFailed }) => mappingFailed));
  plan.alreadyRejected = anyRow(plan.alreadyRejected);
  const by = keys.flatMap((key, index) =>
    comparedValues(
      key,
      keyColumns.find(({ name }) => [name, `"${name.replaceAll('"', '""')}"`].includes(groupBy[index] ?? '')),
    ),
  );
  plan.stages.push({ kind: 'group', adds: [], by, alone, columns: groupColumns });
  const converted = mappedValues.map((mappedValue, index) => {
    const { nullifies, target, aggregate } = members[index] as GroupedField;
    return nullifies && target && isComputed(aggregate)
      ? nullifyUnconvertible(target, mappedValue, nullifies, plan, `the ${aggregate} of the whole group`)
      : mappedValue;
  });
  return { mappedValues: converted, columns: firsts };
}

export function planSort(sortBy: readonly string[], columns: readonly AvailableColumn[], plan: PlanBuilder): void {
  const planning = new StepPlanning(plan, columns, { path: ['mapping', 'sort_by'] });
  const parsedKeys = sortBy.map((text) => parseSortKey(text, planning.scope.has));
  const operands = keysOf(
    'sort_by',
    parsedKeys.map(({ text }) => text),
    planning,
  );
  if (!operands) return;
  planning.reject(or(...operands.map(({ fault }) => fault)), 'could not be sorted: a value does not fit sort_by');
  const keys = operands.flatMap((operand, index) =>
    sortKeys(operand).map((value) => ({ value, descending: parsedKeys[index]?.descending ?? false })),
  );
  plan.stages.push({ kind: 'sort', adds: planning.adds, keys });
}
