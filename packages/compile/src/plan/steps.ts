// The mapping's steps, as stages.
import {
  build,
  cellAtPath,
  cellWhere,
  chooseCell,
  compileCondition,
  compileKey,
  convert,
  type Expression,
  itemCell,
  itemsIn,
  joinKey,
  MissingSource,
  matchNames,
  type Origin,
  objectCell,
  ofCell,
  parseSortKey,
  quoted,
  type SourceScope,
  type Step,
  types,
  type WithOrigin,
} from '@schema-studio/schema';
import type { NamedValue, Source } from './plan.ts';
import type { PlanBuilder } from './plan-builder.ts';
import { type AvailableColumn, describeMissing, orMissing, sourceScope } from './source-scope.ts';
import { describeValues, isTextKey, keyText, sortKeys, storeCell, storeInColumn } from './stage-values.ts';

const { and, call, coalesce, FALSE, nullAsFalse, isFalse, isPresent, listOf, not, nullOf, or, when } = build;

type StepOf<Kind extends Step['step']> = WithOrigin<Extract<Step, { step: Kind }>>;

/** What the planning of one step needs. */
export class StepPlanning {
  readonly plan: PlanBuilder;
  readonly columns: readonly AvailableColumn[];
  readonly scope: SourceScope;
  readonly adds: NamedValue[] = [];
  readonly #origin: Origin;
  readonly #used: AvailableColumn[] = [];

  constructor(plan: PlanBuilder, columns: readonly AvailableColumn[], origin: Origin) {
    this.plan = plan;
    this.columns = columns;
    this.#origin = origin;
    this.scope = sourceScope(columns, plan, (column) => this.#used.push(column));
  }

  /** Rejects the rows that this step cannot handle, and returns the condition for the rows that it must skip. */
  reject(fault: Expression, message: string): Expression {
    const { plan } = this;
    const fails = and(not(plan.alreadyRejected), fault);
    const skipped = or(plan.alreadyRejected, fault);
    if (isFalse(fails)) return skipped;
    const originalText = storeInColumn(when(fails, coalesce(describeValues(this.#used), '')), this.adds, plan);
    plan.rule({
      column: null,
      check: 'transform',
      message,
      origin: this.#origin,
      test: { kind: 'row', fails: isPresent(originalText) },
      originalText,
    });
    plan.alreadyRejected = or(plan.alreadyRejected, isPresent(originalText));
    return skipped;
  }
}

function withColumn(columns: readonly AvailableColumn[], added: AvailableColumn): AvailableColumn[] {
  const isThere = columns.some(({ name }) => name === added.name);
  return isThere ? columns.map((column) => (column.name === added.name ? added : column)) : [...columns, added];
}

function filter({ expr, origin }: StepOf<'filter'>, planning: StepPlanning): readonly AvailableColumn[] {
  const { value, fault } = compileCondition(expr, planning.scope);
  const skipped = planning.reject(fault, `could not be filtered: a value does not fit ${expr}`);
  planning.plan.stages.push({
    kind: 'filter',
    step: origin,
    adds: planning.adds,
    keep: or(skipped, nullAsFalse(value)),
  });
  return planning.columns;
}

function explode(
  { path, as = path, keep_empty, origin }: StepOf<'explode'>,
  planning: StepPlanning,
): readonly AvailableColumn[] {
  const { plan, adds } = planning;
  const { cell, fault } = cellAtPath(path, planning.scope);
  const { failed } = convert(cell, { type: 'list', items: { type: 'any' } });
  const skipped = planning.reject(or(fault, failed), `could not be exploded: ${path} is not a list`);
  const items = itemsIn(cell);
  const isEmpty = not(nullAsFalse(call('greater', call('list_length', items), 0)));
  const list = when(or(skipped, keep_empty ? isEmpty : FALSE), listOf(types.string, [nullOf(types.string)]), items);
  const item = plan.newColumn();
  plan.stages.push({ kind: 'explode', step: origin, adds, list, as: item.name });
  return withColumn(planning.columns, { name: as, cell: itemCell(cell, item) });
}

function newest({ by, order_by, origin }: StepOf<'newest'>, planning: StepPlanning): readonly AvailableColumn[] {
  const { scope, adds } = planning;
  const keys = by.map((text) => compileKey(text, scope));
  const parsedKeys = order_by.map((text) => parseSortKey(text, scope.has));
  const order = parsedKeys.map(({ text }) => compileKey(text, scope));
  const skipped = planning.reject(
    or(...[...keys, ...order].map(({ fault }) => fault)),
    'could not be compared with the other rows of its key',
  );
  const applies = and(not(skipped), ...keys.map(({ value }) => isPresent(value)));
  planning.plan.stages.push({
    kind: 'newest',
    step: origin,
    adds,
    applies,
    by: keys.map((key) => keyText(key)),
    order: order.flatMap(sortKeys),
  });
  return planning.columns;
}

/** Adds the join stage. Returns the other table's columns after the join, and whether a row found a match. */
function lookUp(
  step: StepOf<'join' | 'patch'>,
  other: Source,
  planning: StepPlanning,
): { columns: AvailableColumn[]; found: Expression } | undefined {
  const { plan, adds, scope } = planning;
  const { table, origin } = step;
  const keys = step.on.map(joinKey);
  const theirScope = sourceScope(other.columns, plan.forOtherTable());
  const theirs = orMissing(() => keys.map((key) => cellAtPath(key.theirs, theirScope).cell));
  if (theirs instanceof MissingSource) {
    plan.headerProblem({
      column: null,
      check: 'required',
      origin,
      message: `the step ${step.step} ${describeMissing(theirs, `the table ${quoted(table)}`).message}`,
    });
    return undefined;
  }
  const ours = keys.map((key) => cellAtPath(key.ours, scope));
  const isExact = ours.map(({ cell }) => isTextKey(ofCell(cell)));
  const ourKeys = ours.map(({ cell }) => keyText(ofCell(cell)));
  const originalText = describeValues(ours.map(({ cell }, index) => ({ name: keys[index]?.ours ?? '', cell })));
  const skipped = planning.reject(
    or(...ours.map(({ fault }) => fault)),
    `could not be looked up in ${table}: its key cannot be read`,
  );
  const takes: NamedValue[] = [];
  const keep = (value: Expression): Expression => storeInColumn(value, takes, plan);
  const matches = plan.newColumn(types.integer);
  const found = nullAsFalse(call('equal', matches, 1));
  const columns = other.columns.map(({ name, cell }) => ({
    name,
    cell: { ...storeCell(cell, keep), ...(cell.absent && { absent: keep(cell.absent) }) },
  }));
  plan.stages.push({
    kind: 'join',
    step: origin,
    adds,
    table,
    keys: theirs.map((cell, index) => [
      when(not(skipped), ourKeys[index] as Expression),
      when(not(other.malformed), keyText(ofCell(cell), isExact[index])),
    ]),
    takes,
    matches: matches.name,
    expectsUse: step.step === 'patch',
  });
  for (const [index, { cell }] of ours.entries()) {
    const matched = columns[other.columns.findIndex((column) => column.cell === theirs[index])]?.cell.text;
    if (!matched || isExact[index]) continue;
    plan.rule({
      column: keys[index]?.ours ?? '',
      check: 'transform',
      message: `matched a key of ${table} that is written differently, such as 7 and 7.0. To match it exactly, declare it as a string in a source schema`,
      origin,
      test: { kind: 'row', fails: and(found, nullAsFalse(call('not_equal', cell.text, matched))) },
      originalText,
      isNotice: true,
    });
  }
  const repeats = nullAsFalse(call('greater', matches, 1));
  const message = `has a key that repeats in ${table}, so there is no single row to ${step.step === 'join' ? 'look up' : 'patch it from'}`;
  plan.rule({ column: null, check: 'transform', message, origin, test: { kind: 'row', fails: repeats }, originalText });
  plan.alreadyRejected = or(plan.alreadyRejected, repeats);
  return { columns, found };
}

function join(
  step: StepOf<'join'>,
  theirs: readonly AvailableColumn[],
  found: Expression,
  ours: readonly AvailableColumn[],
): readonly AvailableColumn[] {
  const whole = objectCell(new Map(theirs.map(({ name, cell }) => [name, cell])));
  const named = { name: step.as ?? step.table, cell: { ...whole, text: cellWhere(found, whole).text }, isJoined: true };
  const isNew = ({ name }: AvailableColumn): boolean =>
    name !== named.name && !ours.some((column) => column.name === name);
  return [...withColumn(ours, named), ...(step.as === undefined ? theirs.filter(isNew) : [])];
}

function patch(
  step: StepOf<'patch'>,
  theirs: readonly AvailableColumn[],
  found: Expression,
  planning: StepPlanning,
): readonly AvailableColumn[] {
  const keys = step.on.map((text) => joinKey(text).theirs);
  const changes = theirs.filter(({ name }) => !keys.includes(name));
  const matches = matchNames(
    changes.map(({ name }) => ({ name, aliases: [] })),
    planning.columns.map(({ name }) => name),
    true,
  );
  return changes.reduce((columns, { name: theirName, cell }, index) => {
    const match = matches[index];
    const name = match && match.by !== 'none' ? match.name : theirName;
    const old = columns.find((column) => column.name === name)?.cell;
    const overrides = step.skip_nulls ? isPresent(cell.text) : not(nullAsFalse(cell.absent ?? FALSE));
    return withColumn(columns, { name, cell: old ? chooseCell([[and(found, overrides), cell]], old) : cell });
  }, planning.columns);
}

function planStep(step: WithOrigin<Step>, planning: StepPlanning): readonly AvailableColumn[] {
  if (step.step === 'filter') return filter(step, planning);
  if (step.step === 'explode') return explode(step, planning);
  if (step.step === 'newest') return newest(step, planning);
  const other = planning.plan.table(step.table, 'required', step.origin);
  const joined = other && lookUp(step, other, planning);
  if (!joined) return planning.columns;
  return step.step === 'join'
    ? join(step, joined.columns, joined.found, planning.columns)
    : patch(step, joined.columns, joined.found, planning);
}

/** Returns the source's columns after the steps. A step whose source is missing is reported and skipped. */
export function planSteps(
  steps: readonly WithOrigin<Step>[],
  source: readonly AvailableColumn[],
  plan: PlanBuilder,
): readonly AvailableColumn[] {
  return steps.reduce((columns, step) => {
    const result = orMissing(() => planStep(step, new StepPlanning(plan, columns, step.origin)));
    if (!(result instanceof MissingSource)) return result;
    const { message, ...details } = describeMissing(result);
    plan.headerProblem({
      column: null,
      check: 'required',
      origin: step.origin,
      message: `the step ${step.step} ${message}`,
      ...details,
    });
    return columns;
  }, source);
}
