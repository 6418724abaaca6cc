import { type Literal, literalValue } from '@schema-studio/schema';
import { isValue } from '../../expressions/inspect.ts';
import { Precedence, rulesFor, unchanged } from '../../expressions/print.ts';
import { pythonLiteral } from '../../python/literals.ts';
import { whiteSpaceText } from '../../python/rules/plain.ts';
import { dateParts, type PythonDialect, searching } from '../../python/rules/print.ts';
import { pythonString } from '../../python/text.ts';
import { unprintable } from '../../shared/unprintable.ts';

export const sparkName = (name: string): string =>
  pythonString(/[.`]/.test(name) ? `\`${name.replaceAll('`', '``')}\`` : name);

/** PySpark would read a datetime without a zone in the machine's. */
function sparkLiteral(literal: Literal): string | undefined {
  const { type, value } = literal;
  if (type.name === 'time') unprintable();
  return type.name === 'timestamp' && !type.zoned && value !== null
    ? `F.lit("${value}").cast("timestamp")`
    : pythonLiteral(literal);
}

/** The operations of one argument that are functions of the same name in PySpark. */
const sameNamed = [...dateParts, 'abs', 'floor', 'ceil', 'sqrt', 'length', 'lower', 'upper', 'map_keys', 'map_values'];

export const sparkDialect: PythonDialect = {
  read: ({ kind, name }, holder) => {
    if (kind === 'variable') return name;
    return holder === undefined ? `F.col(${sparkName(name)})` : `${holder}[${pythonString(name)}]`;
  },
  literal: sparkLiteral,
  lift: (code) => (code.startsWith('F.lit(') ? code : `F.lit(${code})`),
  operations: {
    ...rulesFor(sameNamed, (name) => `F.${name}($0)`),
    is_null: '$0.isNull()',
    is_present: '$0.isNotNull()',
    is_nan: 'F.isnan($0)',
    in: '$0.isin([…])',
    not_in: ['~$0.isin([…])', Precedence.sign],
    if: 'F.when(#0, #1).otherwise(#2)',
    some: 'F.exists(#0, lambda #1: #2)',
    concat: 'F.concat($0, $1)',
    divide: 'F.try_divide($0, $1)',
    remainder: 'F.try_mod($0, $1)',
    modulo: 'F.try_mod($0, $1)',
    round: 'F.round($0, #1)',
    trim: `F.btrim($0, F.lit(${whiteSpaceText}))`,
    replace: 'F.replace($0, $1, $2)',
    slice: ({ args: [, from] }) => `$0.substr(${Number(literalValue(from)) + 1}, #2)`,
    starts_with: '$0.startswith(#1)',
    ends_with: '$0.endswith(#1)',
    contains: '$0.contains(#1)',
    search: searching('$0.rlike(#1)', 'java'),
    day_of_week: ['F.weekday($0) + 1', Precedence.sum],
    now: 'F.current_timestamp()',
    add_days: ({ args }) => (isValue(args[1]) ? 'F.date_add($0, #1)' : 'F.date_add($0, $1.cast("int"))'),
    days_between: 'F.datediff($0, $1)',
    to_int64: '$0.cast("long")',
    to_float: '$0.cast("double")',
    from_float32: '$0.cast("string").cast("double")',
    to_decimal: unchanged,
    to_text: '$0.cast("string")',
    to_date: 'F.to_date($0)',
    to_timestamp: '$0.cast("timestamp")',
    to_naive: unchanged,
    list_length: 'F.size($0)',
    list_contains: 'F.array_contains(F.array_compact($0), #1)',
    list_count_distinct: 'F.size(F.array_distinct(F.array_compact($0)))',
  },
};
