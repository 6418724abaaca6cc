// The mapping's fields: what fills each column, or each part of one.
import {
  build,
  type Cell,
  childOrigin,
  constantCell,
  type Field,
  type LoweredField,
  lowerField,
  type Mapping,
  type MappingField,
  MissingSource,
  nullCell,
  quoted,
  targetOf,
  type WithOrigin,
} from '@schema-studio/schema';
import { type NullifyingField, nullifiedMessage, nullifyUnconvertible } from './nullify.ts';
import type { MappedValue } from './plan.ts';
import type { PlanBuilder } from './plan-builder.ts';
import { type AvailableColumn, describeMissing, orMissing, sourceScope } from './source-scope.ts';
import { describeValues } from './stage-values.ts';

const { and, FALSE, not, or } = build;

export interface MappedField {
  readonly to: string;
  /** The column's name, then those of the struct fields that lead to the target. */
  readonly keys: readonly string[];
  readonly target: Field;
  readonly aggregate: MappingField['aggregate'];
  /** Set under `on_error: nullify`. */
  readonly nullifies: NullifyingField | undefined;
  /** Undefined where the source is missing, and the target is left out. */
  readonly mappedValue: MappedValue | undefined;
}

export const mappedValueOfCell = (cell: Cell): MappedValue => ({ cell, stages: [cell], original: cell });

function mappedValueOf(
  field: WithOrigin<MappingField>,
  lowered: LoweredField,
  column: string,
  used: readonly AvailableColumn[],
  plan: PlanBuilder,
): MappedValue {
  const { stages, faults, cell } = lowered;
  const [first = cell] = stages;
  const hides = field.transforms?.some(({ transform }) => transform === 'hash' || transform === 'nullify');
  const isRejecting = field.on_error !== 'nullify';
  for (const { when, message, path } of faults) {
    plan.rule({
      column: field.to,
      check: 'transform',
      message: isRejecting ? message : nullifiedMessage(`the value ${message}`),
      origin: childOrigin(field.origin, ...path),
      marks: [column],
      test: { kind: 'row', fails: and(not(plan.alreadyRejected), when) },
      originalText: hides ? nullCell.text : path[0] === 'transforms' ? first.text : describeValues(used),
      isNotice: !isRejecting,
    });
  }
  const mappingFailed = isRejecting ? or(...faults.map(({ when }) => when)) : FALSE;
  return { cell: { ...cell, mappingFailed }, stages, original: hides ? cell : first };
}

function withoutSource(
  field: WithOrigin<MappingField>,
  target: Field,
  missing: MissingSource,
  mapping: Mapping,
  plan: PlanBuilder,
): MappedValue | undefined {
  const policy = missing.candidates.length > 1 ? mapping.ambiguous : mapping.missing;
  const { message, ...details } = describeMissing(missing);
  const isOptional = 'required' in target && !target.required && missing.candidates.length < 2;
  const isAdded =
    plan.schema.add_missing_columns &&
    (target.nullable || target.default !== undefined) &&
    missing.candidates.length < 2;
  if (policy === 'error' && !isOptional && !isAdded) {
    plan.headerProblem({ column: field.to, check: 'required', message, origin: field.origin, ...details });
    return undefined;
  }
  const isNull = policy === 'nullify' || (policy === 'error' && !isOptional);
  plan.notice(
    isNull ? 'column_added' : 'column_left_out',
    `${quoted(field.to)} is ${isNull ? 'left empty' : 'left out'}: it ${message}${message.endsWith('?') ? '' : '.'}`,
    field.to,
  );
  return isNull ? mappedValueOfCell(nullCell) : undefined;
}

/** Whether the aggregate gives a new value, rather than values of the group's rows. */
export const isComputed = (aggregate: MappingField['aggregate']): boolean =>
  aggregate === 'sum' || aggregate === 'mean' || aggregate === 'count';

/** What each row's value is converted to, if it is. */
function typeOfRowValue(aggregate: MappingField['aggregate'], target: Field): Field | undefined {
  if (aggregate === 'list') return target.type === 'list' ? target.items : undefined;
  return isComputed(aggregate) ? undefined : target;
}

export function planFields(mapping: Mapping, columns: readonly AvailableColumn[], plan: PlanBuilder): MappedField[] {
  return mapping.fields.map((field) => {
    const { keys, field: target } = targetOf(field.to, plan.schema.columns);
    const [{ to, origin, aggregate }, [column = '']] = [field, keys];
    const nullifies = field.on_error === 'nullify' ? { to, column, origin } : undefined;
    const common = { to, keys, target, aggregate, nullifies };
    const hasSource = (field.from ?? field.expr) !== undefined || field.value !== undefined;
    if (field.aggregate === 'count' && !hasSource)
      return { ...common, mappedValue: mappedValueOfCell(constantCell(1)) };
    const used: AvailableColumn[] = [];
    const scope = sourceScope(columns, plan, (column) => used.push(column));
    // A field that names no source takes the one of its own name or, failing that, of an alias.
    const aliases = 'aliases' in target && Array.isArray(target.aliases) ? target.aliases : [];
    const named = hasSource ? field : { ...field, from: [field.to, ...aliases].find(scope.has) ?? field.to };
    const lowered = orMissing(() => lowerField(named, scope));
    if (lowered instanceof MissingSource)
      return { ...common, mappedValue: withoutSource(field, target, lowered, mapping, plan) };
    const mappedValue = mappedValueOf(field, lowered, column, used, plan);
    const rowType = typeOfRowValue(aggregate, target);
    return {
      ...common,
      mappedValue: nullifies && rowType ? nullifyUnconvertible(rowType, mappedValue, nullifies, plan) : mappedValue,
    };
  });
}
