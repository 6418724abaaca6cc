import { type Call, literalValue } from '@schema-studio/schema';
import { isValue } from '../../expressions/inspect.ts';
import { Precedence, rulesFor, unchanged } from '../../expressions/print.ts';
import { whiteSpaceText } from '../../python/rules/plain.ts';
import { dateParts, type PythonDialect, searching } from '../../python/rules/print.ts';
import { pythonString } from '../../python/text.ts';
import { unprintable } from '../../shared/unprintable.ts';

const ifLiteral =
  (template: string) =>
  ({ args }: Call): string =>
    isValue(args[1]) ? template : unprintable();

const pandasDtypes: Readonly<Record<string, string>> = {
  integer: 'Int64',
  float: 'float64',
  boolean: 'boolean',
  string: 'str',
};

/** `own` is the column that the check is given as `series`. Dates are objects to pandas, so they are made timestamps. */
export const pandasDialect = (frame: string, own?: string): PythonDialect => ({
  read: ({ kind, name }, holder) => {
    if (kind === 'variable' || holder !== undefined) unprintable();
    return name === own ? frame : `${frame}[${pythonString(name)}]`;
  },
  literal: ({ type, value }) => {
    if (value === null || (type.name !== 'date' && type.name !== 'timestamp')) return undefined;
    return `pd.Timestamp("${value}"${type.name === 'timestamp' && type.zoned ? ', tz="UTC"' : ''})`;
  },
  lift: (code, { type }) =>
    `pd.Series(${code}, ${frame}.index${pandasDtypes[type.name] ? `, "${pandasDtypes[type.name]}"` : ''})`,
  operations: {
    is_null: '$0.isna()',
    is_present: '$0.notna()',
    is_nan: '$0.isna()',
    in: '$0.isin([…])',
    not_in: ['~$0.isin([…])', Precedence.sign],
    if: ({ args: [, one, other] }) => {
      if (literalValue(one) === null) return '$2.mask(#0)';
      return literalValue(other) === null ? '$1.where(#0)' : '$1.where(#0, #2)';
    },
    remainder: ({ type, args }) =>
      type.name === 'decimal'
        ? isValue(args[1])
          ? '$0.map(lambda number: number % #1, na_action="ignore")'
          : unprintable()
        : isValue(args[1])
          ? ['np.sign(#0) * ($0.abs() % abs(#1))', Precedence.product]
          : ['np.sign(#0) * ($0.abs() % $1.abs())', Precedence.product],
    abs: '$0.abs()',
    round: '$0.map(lambda number: round_half_up(number, #1), na_action="ignore")',
    floor: ({ type }) => (type.name === 'float' ? 'np.floor(#0)' : unprintable()),
    ceil: ({ type }) => (type.name === 'float' ? 'np.ceil(#0)' : unprintable()),
    sqrt: '$0.pow(0.5)',
    length: '$0.str.len()',
    lower: '$0.str.lower()',
    upper: '$0.str.upper()',
    trim: `$0.str.strip(${whiteSpaceText})`,
    replace: '$0.str.replace(#1, #2, regex=False)',
    slice: ({ args: [, from] }) => (literalValue(from) === '0' ? '$0.str[:#2]' : '$0.str[#1:].str[:#2]'),
    starts_with: ifLiteral('$0.str.startswith(#1, na=False)'),
    ends_with: ifLiteral('$0.str.endswith(#1, na=False)'),
    contains: ifLiteral('$0.str.contains(#1, regex=False, na=False)'),
    search: searching('$0.str.contains(#1, na=False)', 'python'),
    ...rulesFor(dateParts, (part) => `$0.dt.${part}`),
    day_of_week: ['$0.dt.dayofweek + 1', Precedence.sum],
    now: `pd.Series(pd.Timestamp.now("UTC"), ${frame}.index)`,
    add_days: ['$0 + pd.to_timedelta(#1, unit="D")', Precedence.sum],
    days_between: '($0 - $1).dt.days',
    to_int64: '$0.astype("Int64")',
    to_float: '$0.astype("Float64")',
    from_float32: '$0.astype("str").astype("float64")',
    to_decimal: '$0.astype(object)',
    to_text: '$0.astype("Int64").astype("str")',
    from_date: '$0.astype("datetime64[us]")',
    to_date: '$0.dt.tz_localize(None).dt.normalize()',
    to_timestamp: unchanged,
    to_naive: '$0.dt.tz_localize(None)',
    list_length: '$0.map(len, na_action="ignore")',
  },
});
