import {
  allFields,
  columnsIn,
  type Field,
  type FieldReference,
  literalValue,
  type TypedExpression,
} from '@schema-studio/schema';
import { not } from '../../python/rules/build.ts';
import { type PythonDialect, printOperand, printRule } from '../../python/rules/print.ts';
import { pythonString } from '../../python/text.ts';
import { isInexactInFloat32 } from '../built-in-checks.ts';
import { markRounding } from '../pandas-types.ts';
import { type Backend, type Measure, tTestInMemory } from './backend.ts';
import { polarsDialect } from './polars-dialect.ts';

const dialect = polarsDialect();
const names: Readonly<Partial<Record<Field['type'], string>>> = {
  timestamp: 'Datetime',
  timestamptz: 'Datetime("us", "UTC")',
};

function dtypeOf(field: Field): string {
  if (field.type === 'decimal') return `pl.Decimal(${field.precision}, ${field.scale})`;
  if (field.type === 'list') return `pl.List(${dtypeOf(field.items)})`;
  if (field.type === 'struct')
    return `pl.Struct({${field.fields.map((inner) => `${pythonString(inner.name)}: ${dtypeOf(inner)}`).join(', ')}})`;
  return `pl.${names[field.type] ?? field.type.replace(/^./, (first) => first.toUpperCase())}`;
}

const selection = (rows: TypedExpression): string =>
  `data.lazyframe${literalValue(rows) === true ? '' : `.filter(${printRule(rows, dialect)})`}`;

/** The fields of structs are compared by name, so the keys are named by position. */
const keyOf = (parts: readonly FieldReference[]): string =>
  parts.length === 1 && parts[0]
    ? printRule(parts[0], dialect)
    : `pl.struct(${parts.map((part, index) => `key_${index + 1}=${printRule(part, dialect)}`).join(', ')})`;

const passing = (rows: TypedExpression, passes: (over: string) => string): string[] =>
  literalValue(rows) === true
    ? [`return data.lazyframe.select(${passes('')})`]
    : [`rows = ${printRule(rows, dialect)}`, `return data.lazyframe.select(~rows | ${passes('.over(rows)')})`];

/** A rule that reads no column would give one verdict, which pandera takes for that of the first row. */
function forEachRow(violation: TypedExpression, ownDialect: PythonDialect): string[] {
  const passes = printRule(not(violation), ownDialect);
  return [
    `return data.lazyframe.select(${columnsIn(violation).length > 0 ? passes : `pl.repeat(${passes}, pl.len())`})`,
  ];
}

const distinct = { all: 'is_unique', exclude_first: 'is_first_distinct', exclude_last: 'is_last_distinct' } as const;
const methods: Readonly<Record<string, string>> = {
  count: 'count().cast(pl.Int64)',
  count_distinct: 'drop_nulls().n_unique().cast(pl.Int64)',
  stddev: 'std()',
};

function measure({ name, aggregate, value }: Measure): string {
  if (!value) return `${name}=pl.len().cast(pl.Int64)`;
  const values = printOperand(value, dialect);
  // The sum of no values is null, not 0.
  if (aggregate === 'sum') return `${name}=pl.when(${values}.count() > 0).then(${values}.sum())`;
  return `${name}=${values}.${methods[aggregate] ?? `${aggregate}()`}`;
}

export const polars: Backend = {
  library: {
    imports: { pa: 'import pandera.polars as pa', pl: 'import polars as pl', stats: 'from scipy' },
    helpers: {},
  },
  flavour: 'rust',
  hasAllOptions: true,
  declare: (column, tracker) => {
    const isPattern = !column.regex && /^\^.*\$$|^\*$/s.test(column.name);
    const untyped = allFields([column]).find(({ field }) => field.type === 'any' || field.type === 'map')?.field.type;
    if (isPattern || untyped) {
      const cause = untyped ? `pandera has no Polars dtype for ${untyped}` : 'Polars takes this name for a pattern';
      tracker.markDropped(column, 'type', `the column, since ${cause}`);
      return undefined;
    }
    markRounding(column, tracker);
    return { annotation: dtypeOf(column) };
  },
  hasBuiltIn: (check, column) => !('values' in check && isInexactInFloat32(check, column)),
  frame: { parameter: 'data: pa.PolarsData', result: 'pl.LazyFrame', columns: 'data.lazyframe.collect_schema()' },
  cell: {
    parameter: 'data: pa.PolarsData',
    dropsNulls: false,
    check: (violation, column) => forEachRow(violation, polarsDialect(column)),
  },
  check: (violation) => forEachRow(violation, dialect),
  unique: (keys, rows, duplicates) => passing(rows, (over) => `${keyOf(keys)}.${distinct[duplicates]}()${over}`),
  reference: (keys, references, rows) => passing(rows, () => `${keyOf(keys)}.is_in(${keyOf(references)}.implode())`),
  count: (rows) => `${selection(rows)}.select(pl.len()).collect().item()`,
  groups: (by, measures, rows, violation) => [
    `groups = ${selection(rows)}.${by.length > 0 ? `group_by(key=${keyOf(by)}).agg` : 'select'}(${measures.map(measure).join(', ')})`,
    `return groups.filter(${printRule(violation, dialect)}).collect().is_empty()`,
  ],
  tTest: tTestInMemory(
    ({ value, rows }) => `${selection(rows)}.select(${printRule(value, dialect)}).collect().to_series().drop_nulls()`,
  ),
};
