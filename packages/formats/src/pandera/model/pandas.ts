import { columnsIn, type FieldReference, literalValue, type TypedExpression } from '@schema-studio/schema';
import { not } from '../../python/rules/build.ts';
import { plainHelpers } from '../../python/rules/plain.ts';
import { printOperand, printRule } from '../../python/rules/print.ts';
import { pythonString } from '../../python/text.ts';
import { isInexactInFloat32 } from '../built-in-checks.ts';
import { markPandasType, pandasTypes } from '../pandas-types.ts';
import { type Backend, type Measure, tTestInMemory } from './backend.ts';
import { pandasDialect } from './pandas-dialect.ts';

const dialect = pandasDialect('df');
const namesOf = (parts: readonly FieldReference[]): string =>
  `[${parts.map(({ name }) => pythonString(name)).join(', ')}]`;
const selection = (rows: TypedExpression): string =>
  literalValue(rows) === true ? 'df' : `df[${printRule(rows, dialect)}]`;
const narrowed = (rows: TypedExpression): string[] => (literalValue(rows) === true ? [] : [`df = ${selection(rows)}`]);
const keeps = { all: 'False', exclude_first: '"first"', exclude_last: '"last"' } as const;
const methods: Readonly<Record<string, string>> = {
  sum: 'sum(min_count=1)',
  stddev: 'std()',
  count_distinct: 'nunique()',
};

function measure({ name, aggregate, value }: Measure, isGrouped: boolean): string {
  const values = value ? printOperand(value, dialect) : 'df.index.to_series()';
  const method = methods[aggregate] ?? `${aggregate}()`;
  return `${pythonString(name)}: ${isGrouped ? `${values}.groupby(keys, dropna=False).${method}` : `[${values}.dropna().${method}]`}`;
}

export const pandas: Backend = {
  library: {
    imports: {
      np: 'import numpy as np',
      pd: 'import pandas as pd',
      pa: 'import pandera.pandas as pa',
      Series: 'from pandera.typing',
      stats: 'from scipy',
    },
    helpers: plainHelpers,
  },
  flavour: 'python',
  hasAllOptions: true,
  declare: (column, tracker) => {
    markPandasType(column, tracker);
    if (column.type === 'decimal')
      return {
        annotation: 'Series[pa.Decimal]',
        dtypeKeywords: `{"precision": ${column.precision}, "scale": ${column.scale}}`,
      };
    return {
      annotation: `Series[${pandasTypes[column.type]?.annotation ?? (column.type === 'any' ? 'Any' : 'object')}]`,
      ...(column.type === 'timestamptz' && { dtypeKeywords: '{"unit": "us", "tz": "UTC"}' }),
    };
  },
  hasBuiltIn: (check, column) => !('values' in check && isInexactInFloat32(check, column)),
  frame: { parameter: 'df: pd.DataFrame', result: 'Series[bool]', columns: 'df.columns' },
  cell: {
    parameter: 'series: pd.Series',
    dropsNulls: true,
    check: (violation, column) => [`return ${printRule(not(violation), pandasDialect('series', column))}`],
  },
  check: (violation) => {
    // A null where none is allowed has been reported already, and makes NA of a comparison.
    const mayGiveNull = columnsIn(violation).some(
      ({ nullable, type }) => !nullable && ['integer', 'boolean'].includes(type.name),
    );
    return [
      `return ${mayGiveNull ? `${printOperand(not(violation), dialect)}.fillna(True)` : printRule(not(violation), dialect)}`,
    ];
  },
  unique: (keys, rows, duplicates) => [
    `repeated = ${selection(rows)}.duplicated(${namesOf(keys)}, keep=${keeps[duplicates]})`,
    'return ~repeated.reindex(df.index, fill_value=False)',
  ],
  reference: (keys, references, rows) => [
    `known = pd.MultiIndex.from_frame(df[${namesOf(references)}])`,
    `found = pd.Series(pd.MultiIndex.from_frame(df[${namesOf(keys)}]).isin(known), df.index)`,
    `return found${literalValue(rows) === true ? '' : ` | ${printOperand(not(rows), dialect)}`}`,
  ],
  count: (rows) => `len(${selection(rows)})`,
  groups: (by, measures, rows, violation) => [
    ...narrowed(rows),
    ...(by.length > 0 ? [`keys = [${by.map((key) => printRule(key, dialect)).join(', ')}]`] : []),
    `groups = pd.DataFrame({${measures.map((one) => measure(one, by.length > 0)).join(', ')}})`,
    `return bool(${printOperand(not(violation), pandasDialect('groups'))}.all())`,
  ],
  tTest: tTestInMemory(
    ({ value, rows }) => `${printOperand(value, dialect)}${selection(rows).slice(2)}.dropna().astype(float)`,
  ),
};
