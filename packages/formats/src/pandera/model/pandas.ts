import { plainHelpers } from '../../python/rules/plain.ts';
import { printOperand, printTerm } from '../../python/rules/print.ts';
import { columnsIn, constantOf, not, type Part, type Term } from '../../python/rules/term.ts';
import { pythonString } from '../../python/text.ts';
import { meetsFloat32Badly } from '../built-in-checks.ts';
import { notePandasType, pandasTypes } from '../pandas-types.ts';
import { type Backend, type Measure, tTestOf } from './backend.ts';
import { pandasNotation } from './pandas-notation.ts';

const notation = pandasNotation('df');
const namesOf = (parts: readonly Part[]): string => `[${parts.map(({ name }) => pythonString(name)).join(', ')}]`;
const selection = (rows: Term): string => (constantOf(rows) === true ? 'df' : `df[${printTerm(rows, notation)}]`);
const narrowed = (rows: Term): string[] => (constantOf(rows) === true ? [] : [`df = ${selection(rows)}`]);
const keeps = { all: 'False', exclude_first: '"first"', exclude_last: '"last"' } as const;
const methods: Readonly<Record<string, string>> = {
  sum: 'sum(min_count=1)',
  stddev: 'std()',
  count_distinct: 'nunique()',
};

function measure({ name, aggregate, value }: Measure, isGrouped: boolean): string {
  const values = value ? printOperand(value, notation) : 'df.index.to_series()';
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
  can: new Set(['default', 'unique', 'regex', 'ordered', 'add_missing_columns'] as const),
  declare: (column, ledger) => {
    notePandasType(column, ledger);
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
  hasBuiltIn: (check, column) => !('values' in check && meetsFloat32Badly(check, column)),
  frame: { parameter: 'df: pd.DataFrame', result: 'Series[bool]', columns: 'df.columns' },
  cell: {
    parameter: 'series: pd.Series',
    dropsNulls: true,
    check: (violation, column) => [`return ${printTerm(not(violation), pandasNotation('series', column))}`],
  },
  check: (violation) => {
    // A null where none is allowed has been reported already, and makes NA of a comparison.
    const mayGiveNull = columnsIn(violation).some(
      ({ nullable, type }) => !nullable && ['integer', 'boolean'].includes(type.name),
    );
    return [
      `return ${mayGiveNull ? `${printOperand(not(violation), notation)}.fillna(True)` : printTerm(not(violation), notation)}`,
    ];
  },
  unique: (keys, rows, duplicates) => [
    `repeated = ${selection(rows)}.duplicated(${namesOf(keys)}, keep=${keeps[duplicates]})`,
    'return ~repeated.reindex(df.index, fill_value=False)',
  ],
  reference: (keys, references, rows) => [
    `known = pd.MultiIndex.from_frame(df[${namesOf(references)}])`,
    `found = pd.Series(pd.MultiIndex.from_frame(df[${namesOf(keys)}]).isin(known), df.index)`,
    `return found${constantOf(rows) === true ? '' : ` | ${printOperand(not(rows), notation)}`}`,
  ],
  count: (rows) => `len(${selection(rows)})`,
  groups: (by, measures, rows, violation) => [
    ...narrowed(rows),
    ...(by.length > 0 ? [`keys = [${by.map((key) => printTerm(key, notation)).join(', ')}]`] : []),
    `groups = pd.DataFrame({${measures.map((one) => measure(one, by.length > 0)).join(', ')}})`,
    `return bool(${printOperand(not(violation), pandasNotation('groups'))}.all())`,
  ],
  tTest: (samples, mean, equalVariance) =>
    tTestOf(
      samples.map(
        ({ value, rows }) => `${printOperand(value, notation)}${selection(rows).slice(2)}.dropna().astype(float)`,
      ),
      mean,
      equalVariance,
    ),
};
