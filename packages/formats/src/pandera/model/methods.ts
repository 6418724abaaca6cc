// The checks that `Field` cannot express, as methods of the model.
import {
  type CheckSettings,
  type Column,
  type ColumnCheck,
  columnCheckMessage,
  columnsIn,
  type Field,
  type FieldReference,
  fieldReference,
  type Schema,
  tableCheckMessage,
} from '@schema-studio/schema';
import { indented } from '../../python/layout.ts';
import { keywords } from '../../python/literals.ts';
import type { Block } from '../../python/module.ts';
import { and, TRUE } from '../../python/rules/build.ts';
import { isNull } from '../../python/rules/logic.ts';
import { type RowPath, rowPathsOf } from '../../python/rules/nested.ts';
import { cellViolation, resolveOnCell, selected } from '../../python/rules/violations.ts';
import { pythonString } from '../../python/text.ts';
import type { Namer } from '../../shared/identifiers.ts';
import type { LossTracker } from '../../shared/loss-tracker.ts';
import { ifPrintable } from '../../shared/unprintable.ts';
import type { Backend } from './backend.ts';
import { type Body, tableBody, uniqueBody } from './table-checks.ts';

/** The model that is being written. */
export interface Model {
  readonly schema: Schema;
  readonly backend: Backend;
  readonly tracker: LossTracker;
  readonly namer: Namer;
  readonly coercesAll: boolean;
  readonly methods: Block[];
}

/** `on` is the column that the check is attached to, as the model names it. */
function addMethod(model: Model, wanted: string, error: string, check: CheckSettings, body: Body, on?: string): void {
  const { lines, reads, isWhole } = body;
  const { frame, cell } = model.backend;
  const name = model.namer.name(check.name ?? wanted, 'snake', 'check');
  const settings = keywords({
    name: check.name !== undefined && check.name !== name && pythonString(check.name),
    error: pythonString(error),
    raise_warning: check.severity === 'warning' && 'True',
    ignore_na: check.ignore_nulls === false && 'False',
  });
  const optional = on === undefined ? reads.filter(({ field }) => 'required' in field && !field.required) : [];
  const missing = [...new Set(optional.map((column) => `${pythonString(column.name)} not in ${frame.columns}`))];
  const result = isWhole ? 'bool' : frame.result;
  const orSkipped = missing.length > 0 && result !== 'bool' ? ' | bool' : '';
  model.methods.push(
    indented([
      on === undefined
        ? `@pa.dataframe_check(${settings.join(', ')})`
        : `@pa.check(${[pythonString(on), ...settings].join(', ')})`,
      `def ${name}(cls, ${on === undefined ? frame.parameter : cell?.parameter}) -> ${result}${orSkipped}:`,
      ...indented([...(missing.length > 0 ? [`if ${missing.join(' or ')}:`, '    return True'] : []), ...lines]),
    ]),
  );
}

/** As a check on its column alone, where it needs no other. */
function cellBody(model: Model, check: ColumnCheck, column: Column): Body | undefined {
  const { cell } = model.backend;
  const part = {
    ...fieldReference(column, column.name),
    nullable: check.ignore_nulls === false || (column.nullable && !cell?.dropsNulls),
  };
  const violation = cellViolation(check, part, model.schema);
  const isAlone = columnsIn(violation).every(({ name }) => name === column.name);
  return cell && isAlone ? { lines: cell.check(violation, column.name), reads: [] } : undefined;
}

function rowBody(model: Model, check: ColumnCheck, { part, inRow }: RowPath): Body {
  const violation = inRow(cellViolation(check, part, model.schema));
  return { lines: model.backend.check(violation), reads: columnsIn(violation) };
}

function presenceBody(model: Model, check: ColumnCheck, part: FieldReference): Body {
  const { tests, where } = resolveOnCell(check, part, model.schema);
  const rows = selected(where);
  const options = tests.flatMap((test) => (test.kind === 'presence' ? test.options : []));
  const counts = options.map(({ found }) => `${model.backend.count(and(rows, selected(found)))} > 0`);
  return {
    lines: [`return ${counts.join(' and ') || 'True'}`],
    reads: [part, rows].flatMap(columnsIn),
    isWhole: true,
  };
}

/** `on` is given for a column, and `rowPath` for any field that a row rule can reach. */
export function addCellCheck(model: Model, check: ColumnCheck, field: Field, rowPath?: RowPath, on?: string): void {
  const name = rowPath?.name ?? on ?? '';
  const alone =
    on !== undefined && 'name' in field ? ifPrintable(() => cellBody(model, check, field as Column)) : undefined;
  const body = alone ?? (rowPath && ifPrintable(() => rowBody(model, check, rowPath)));
  const needsAll = check.check === 'unique_values_eq';
  const presence =
    needsAll && body && rowPath ? ifPrintable(() => presenceBody(model, check, rowPath.part)) : undefined;
  if (!body || (needsAll && !presence)) return;
  const sentence = columnCheckMessage(check, field);
  const error = alone || check.message !== undefined ? sentence : `${name} ${sentence}`;
  addMethod(model, `${name} ${check.check}`, error, check, body, alone && on);
  if (presence) addMethod(model, `${name} has all values`, error, check, presence);
  model.tracker.markExported(check);
}

export function addUnique(model: Model, column: Column): void {
  const body = ifPrintable(() =>
    uniqueBody([fieldReference(column, column.name)], TRUE, column.duplicates, model.backend),
  );
  if (!body) return;
  addMethod(model, `${column.name} is unique`, `${column.name} must be unique`, {}, body);
  model.tracker.markExported(column, 'unique', 'duplicates');
}

export function addNestedChecks(model: Model, columns: readonly Column[]): void {
  for (const rowPath of rowPathsOf({ ...model.schema, columns })) {
    const { name, part, inRow } = rowPath;
    if (part.kind === 'field' && !part.of) continue;
    const empty = inRow(isNull({ ...part, nullable: true }));
    const mayBeAbsent = 'required' in part.field && !part.field.required;
    const isKey = name.endsWith('{key}') && !('name' in part.field);
    const lines =
      part.field.nullable || mayBeAbsent || isKey ? undefined : ifPrintable(() => model.backend.check(empty));
    if (lines) {
      addMethod(model, `${name} not null`, `${name} must not be empty`, {}, { lines, reads: columnsIn(empty) });
      model.tracker.markExported(part.field, 'nullable');
    }
    for (const check of part.field.checks) addCellCheck(model, check, part.field, rowPath);
  }
}

export function addTableCheck(model: Model, check: Schema['checks'][number]): void {
  const body = ifPrintable(() => tableBody(check, model.schema, model.backend));
  if (!body) return;
  addMethod(model, check.check === 'expr' ? 'row rule' : check.check, tableCheckMessage(check), check, body);
  model.tracker.markExported(check);
}
