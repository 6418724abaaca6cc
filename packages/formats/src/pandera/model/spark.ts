import {
  type Field,
  type FieldReference,
  familyOf,
  literalValue,
  type TypedExpression,
  typeText,
} from '@schema-studio/schema';
import { printRule } from '../../python/rules/print.ts';
import { boundsOf } from '../../shared/checks.ts';
import { sparkTypes } from '../../spark/types.ts';
import { isInexactInFloat32 } from '../built-in-checks.ts';
import { markRounding } from '../pandas-types.ts';
import { type Backend, type Measure, sampleNames } from './backend.ts';
import { sparkDialect, sparkName } from './spark-dialect.ts';

/** Undefined for a type that pandera cannot check. */
function dtypeOf(field: Field): string | undefined {
  if (field.type === 'decimal') return `T.DecimalType(${field.precision}, ${field.scale})`;
  if (field.type === 'struct' || ['time', 'duration', 'any'].includes(field.type)) return undefined;
  if (field.type === 'timestamp') return 'T.TimestampType()';
  if (field.type !== 'list' && field.type !== 'map') return `T.${sparkTypes[field.type].python}()`;
  const inner = (field.type === 'list' ? [field.items] : [field.keys, field.values]).map(dtypeOf);
  return inner.includes(undefined)
    ? undefined
    : `T.${field.type === 'list' ? 'Array' : 'Map'}Type(${inner.join(', ')})`;
}

const print = (node: TypedExpression): string => printRule(node, sparkDialect);
const selection = (rows: TypedExpression): string => (literalValue(rows) === true ? 'df' : `df.where(${print(rows)})`);
const namesOf = (parts: readonly FieldReference[]): string => parts.map(({ name }) => sparkName(name)).join(', ');
const measure = ({ name, aggregate, value }: Measure): string =>
  `F.${aggregate}(${value ? print(value) : '"*"'}).alias("${name}")`;

export const spark: Backend = {
  library: {
    imports: {
      pa: 'import pandera.pyspark as pa',
      F: 'import pyspark.sql.functions as F',
      T: 'import pyspark.sql.types as T',
      Column: 'from pyspark.sql',
      DataFrame: 'from pyspark.sql',
      stats: 'from scipy',
    },
    helpers: {
      describe: [
        'def describe(df: DataFrame, value: Column) -> tuple[float, float, int]:',
        '    return df.agg(F.mean(value), F.stddev(value), F.count(value)).first()',
      ],
    },
  },
  flavour: 'java',
  hasAllOptions: false,
  declare: (column, tracker) => {
    if (/[.`]/.test(column.name) && !column.regex) {
      tracker.markDropped(
        column,
        'name',
        'the column, since pandera cannot find a Spark column with a dot or a backtick in its name',
      );
      return undefined;
    }
    const dtype = dtypeOf(column);
    if (column.type === 'timestamp')
      tracker.markWeakened(
        column,
        'type',
        "The type timestamp becomes TimestampType, an instant in the session's time zone.",
      );
    if (dtype) markRounding(column, tracker);
    else if (column.type !== 'any')
      tracker.markWeakened(
        column,
        'type',
        `pandera cannot check Spark's type for ${typeText(column)}, so any type passes.`,
      );
    return { annotation: dtype?.replace(/\(\)$/, '') ?? 'Any' };
  },
  hasBuiltIn: (check, column) => {
    if (['timestamp', 'time', 'duration'].includes(column.type) || isInexactInFloat32(check, column)) return false;
    if (boundsOf(check).length > 0) return ['number', 'datetime'].includes(familyOf(column));
    return column.type !== 'boolean' || !('values' in check);
  },
  frame: { parameter: 'df: DataFrame', result: 'bool', columns: 'df.columns' },
  check: (violation) => [`return df.filter(${print(violation)}).isEmpty()`],
  unique: (keys, rows) => [
    `keys = ${selection(rows)}.select(${namesOf(keys)})`,
    'return keys.distinct().count() == keys.count()',
  ],
  reference: (keys, references, rows) => [
    `keys = ${selection(rows)}.select(${namesOf(keys)})`,
    `return keys.subtract(df.select(${namesOf(references)})).isEmpty()`,
  ],
  count: (rows) => `${selection(rows)}.count()`,
  groups: (by, measures, rows, violation) => [
    `groups = ${selection(rows)}${by.length > 0 ? `.groupBy(${namesOf(by)})` : ''}.agg(${measures.map(measure).join(', ')})`,
    `return groups.filter(${print(violation)}).isEmpty()`,
  ],
  tTest: (samples, mean, equalVariance) => {
    const summaries = samples.map(({ value, rows }) => `describe(${selection(rows)}, ${print(value)})`);
    if (samples.length === 1) {
      return [
        `mean, deviation, count = ${summaries[0]}`,
        `t = (mean - ${mean}) / deviation * count**0.5`,
        'p = 2 * stats.t.sf(abs(t), count - 1)',
      ];
    }
    return [
      ...summaries.map((summary, index) => `${sampleNames(samples)[index]} = ${summary}`),
      `t, p = stats.ttest_ind_from_stats(*first, *second${equalVariance ? '' : ', equal_var=False'})`,
    ];
  },
};
