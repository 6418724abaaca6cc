// The list shape of pandera's YAML: the one that every release since 0.24 reads.

import { translatePattern } from '@schema-studio/compile';
import {
  type CheckSettings,
  type Column,
  type ColumnCheck,
  isScalar,
  type Literal,
  type Schema,
  valueTypeOf,
} from '@schema-studio/schema';
import type { Exported, ExportInput } from '../../format.ts';
import { hasLiterals, literalOf } from '../../python/literals.ts';
import { comparedValues } from '../../python/native-checks.ts';
import { boundsOf, hasDefault, isUnconditional } from '../../shared/checks.ts';
import { LossTracker } from '../../shared/loss-tracker.ts';
import { builtInsFor, isInexactInFloat32 } from '../built-in-checks.ts';
import { markPandasType, pandasTypes } from '../pandas-types.ts';
import { printNumber, printPortableYaml, Verbatim } from './print.ts';

const nullsRepeat = 'pandera also counts repeated nulls as duplicates.';

function scalarOf({ type, value }: Literal): unknown {
  if (typeof value !== 'string' || type.name === 'string') return value;
  if (type.name === 'date') return new Verbatim(value);
  if (type.name === 'timestamp') return new Verbatim(`${value}${type.zoned ? 'Z' : ''}`);
  return printNumber(type.name === 'duration' ? `${BigInt(value) * 1000n}` : value);
}

/** YAML has only floats for a decimal to be compared with, and few of them are exact. */
const isInexact = ({ type, value }: Literal): boolean =>
  type.name === 'decimal' &&
  type.scale > 0 &&
  Number(value).toFixed(60).replace(/0+$/, '') !== String(value).replace(/0+$/, '');

/** A check that fails nulls in every row makes the column not nullable. */
const refusesNull = (check: CheckSettings & { check: string }): boolean =>
  check.ignore_nulls === false && isUnconditional(check) && check.check !== 'expr';

function checksOf(check: ColumnCheck, column: Column, tracker: LossTracker): object[] {
  const builtIns =
    check.where === undefined && column.type !== 'time' ? builtInsFor(check, column, 'python') : undefined;
  if (!builtIns) return [];
  const isOrder = boundsOf(check).length > 0;
  if (comparedValues(check, column).some(isInexact)) {
    if (!isOrder) return [];
    tracker.markWeakened(
      check,
      'check',
      `The bound of ${check.check} is read as a float, so a value exactly on it may be misjudged.`,
    );
  }
  if ('values' in check && isInexactInFloat32(check, column)) return [];
  if (check.ignore_nulls === false && column.nullable && !refusesNull(check))
    tracker.markWeakened(check, 'check', `The check ${check.check} gives no warning for a null.`);
  tracker.markExported(check);
  return builtIns.map(({ name, args }) => ({
    ...Object.fromEntries(
      Object.entries(args).map(([key, arg]) => [key, 'kind' in arg ? scalarOf(arg) : arg.map(scalarOf)]),
    ),
    options: {
      check_name: name,
      name: check.name,
      error: check.message,
      raise_warning: check.severity === 'warning' || undefined,
    },
  }));
}

function defaultOf(column: Column, tracker: LossTracker): unknown {
  const fits = hasLiterals(column) && column.type !== 'time' && column.type !== 'duration' && !column.regex;
  if (!fits || !hasDefault(column) || !isScalar(column.default)) return undefined;
  tracker.markExported(column, 'default');
  const value = literalOf(column.default, valueTypeOf(column));
  return column.type === 'decimal' ? value.value : scalarOf(value);
}

function columnOf(column: Column, coercesAll: boolean, tracker: LossTracker): object {
  markPandasType(column, tracker);
  tracker.markExported(
    column,
    'nullable',
    'required',
    'unique',
    'duplicates',
    'coerce',
    'regex',
    'title',
    'description',
  );
  const nullable = column.nullable && !column.checks.some(refusesNull);
  if (column.unique && nullable && !hasDefault(column)) tracker.markChanged(column, 'unique', nullsRepeat);
  const checks = column.checks.flatMap((check) => checksOf(check, column, tracker));
  const decimal = column.type === 'decimal' ? `Decimal(${column.precision}, ${column.scale})` : undefined;
  return {
    title: column.title,
    description: column.description,
    dtype: decimal ?? pandasTypes[column.type]?.alias ?? (column.type === 'any' ? null : 'object'),
    nullable,
    required: column.required && undefined,
    unique: column.unique || undefined,
    report_duplicates: column.unique && column.duplicates !== 'all' ? column.duplicates : undefined,
    coerce: (column.coerce && !coercesAll) || undefined,
    regex: column.regex || undefined,
    default: defaultOf(column, tracker),
    checks: checks.length > 0 ? checks : undefined,
  };
}

/** pandera has one way of counting duplicates for all of a table's keys. */
function keysOf({ checks, columns }: Schema, tracker: LossTracker): object {
  const named = (name: string): Column | undefined => columns.find((column) => column.name === name && !column.regex);
  const keys = checks
    .filter((check) => check.check === 'unique')
    .filter((check) => isUnconditional(check) && check.columns.every((name) => named(name)));
  const counting = keys[0]?.duplicates ?? 'all';
  for (const [index, key] of keys.entries()) {
    const notes = [
      key.columns.some((name) => named(name)?.nullable) && nullsRepeat,
      key.columns.some((name) => !named(name)?.required) &&
        'If a column of the key is absent, the others must be unique.',
      index > 0 && 'Its duplicates are named only if the keys before it have none.',
      (key.duplicates ?? 'all') !== counting && `Its duplicates are counted as ${counting}.`,
      (key.name ?? key.message) !== undefined && 'Its name and message are not exported.',
    ].filter(Boolean);
    tracker.markExported(key);
    if (notes.length > 0)
      tracker.markChanged(key, 'check', `The key ${key.columns.join(', ')} differs. ${notes.join(' ')}`);
  }
  const unique = keys.map((key) => key.columns);
  return {
    unique: unique.length > 1 ? unique : unique[0],
    report_duplicates: counting === 'all' ? undefined : counting,
  };
}

export function exportYaml({ schema }: ExportInput): Exported {
  const tracker = new LossTracker(schema);
  const coercesAll = schema.columns.every(({ coerce }) => coerce);
  const columns = new Map<string, object>();
  for (const column of schema.columns) {
    const name = column.regex ? translatePattern(column.name, 'both', 'python') : column.name;
    if (name !== undefined) columns.set(name, columnOf(column, coercesAll, tracker));
  }
  const isWhole = columns.size === schema.columns.length;
  tracker.markExported(
    schema,
    'ordered',
    'add_missing_columns',
    'title',
    'description',
    'metadata',
    ...(isWhole ? ['strict' as const] : []),
  );
  const text = printPortableYaml({
    schema_type: 'dataframe',
    name: schema.name,
    title: schema.title,
    description: schema.description,
    coerce: coercesAll || undefined,
    strict: (isWhole && schema.strict) || undefined,
    ordered: schema.ordered || undefined,
    add_missing_columns: schema.add_missing_columns || undefined,
    ...keysOf(schema, tracker),
    metadata: schema.metadata,
    columns,
  });
  return { text, losses: tracker.losses() };
}
