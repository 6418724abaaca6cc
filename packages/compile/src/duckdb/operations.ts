// The DuckDB SQL for each operation. It uses no extension: the browser's build has neither JSON nor ICU.
import { type Operation, type ValueType, whiteSpace } from '@schema-studio/schema';
import { constantIn, functionCall, infix, type OperationPrinter, standardOperations } from '../sql/operations.ts';
import { jsonParts, jsonQuote, jsonUnquote, jsonValid } from './json.ts';
import { bindOnce } from './let.ts';
import { sqlText, sqlType } from './literals.ts';

/**
 * TRY gives null where DuckDB would throw. In 1.4 the function that threw shares its null mask with its argument, so TRY
 * would empty that cell for the rest of the query too. An operation in between, which changes nothing, keeps them apart.
 */
const nullOnError = (sql: string, { name }: ValueType): string =>
  name === 'string' ? `TRY(${sql} || '')` : `TRY(+${sql})`;
const withTry =
  (printCall: OperationPrinter): OperationPrinter =>
  (args, call) =>
    nullOnError(printCall(args, call), call.type);
const withResultCast =
  (printCall: OperationPrinter): OperationPrinter =>
  (args, call) =>
    `TRY_CAST(${printCall(args, call)} AS ${sqlType(call.type)})`;
const safeDivision =
  (operator: string): OperationPrinter =>
  ([value, divisor]) =>
    `(${value} ${operator} nullif(${divisor}, 0))`;

function arithmetic(operator: string): OperationPrinter {
  return ([left, right], { type, args }) => {
    if (type.name === 'float') return `(${left} ${operator} ${right})`;
    // A product of narrow decimals stays in 64 bits, however many digits it needs.
    const factor = args[0]?.type;
    const widens = operator === '*' && type.name === 'decimal' && type.precision > 18 && factor?.name === 'decimal';
    const first = widens ? `CAST(${left} AS DECIMAL(38, ${factor.scale}))` : left;
    return nullOnError(`CAST(${first} ${operator} ${right} AS ${sqlType(type)})`, type);
  };
}

export const operationPrinters: Readonly<Record<Operation, OperationPrinter>> = {
  ...standardOperations,

  add: arithmetic('+'),
  subtract: arithmetic('-'),
  multiply: arithmetic('*'),
  divide: safeDivision('/'),
  quotient: withTry(safeDivision('//')),
  remainder: withTry(withResultCast(safeDivision('%'))),
  abs: withTry(functionCall('abs')),
  round: withTry(withResultCast(([value], call) => `round(${value}, ${Number(constantIn(call, 1))})`)),
  floor: withResultCast(functionCall('floor')),
  ceil: withResultCast(functionCall('ceil')),
  sqrt: withTry(functionCall('sqrt')),
  ln: withTry(functionCall('ln')),
  exp: functionCall('exp'),
  power: functionCall('power'),
  is_nan: functionCall('isnan'),

  concat: infix('||'),
  length: functionCall('length'),
  substring: (args, call) =>
    (call.args.slice(1).every(({ kind }) => kind === 'literal')
      ? functionCall('substring')
      : withTry(functionCall('substring')))(args, call),
  position: functionCall('strpos'),
  lower: functionCall('lower'),
  upper: functionCall('upper'),
  // The two-argument trim builds a set of its characters for every row.
  trim: ([text]) => `regexp_replace(${text}, ${sqlText(`^[${whiteSpace}]+|[${whiteSpace}]+$`)}, '', 'g')`,
  repeat: functionCall('repeat'),
  replace: functionCall('replace'),
  starts_with: functionCall('starts_with'),
  ends_with: functionCall('ends_with'),
  contains: functionCall('contains'),
  split: ([text, separator], call) =>
    constantIn(call, 1) === undefined
      ? `string_split(${text} || left(${separator}, 0), ${separator})`
      : `string_split(${text}, ${separator})`,
  regex_search: functionCall('regexp_matches'),
  regex_extract: ([text, pattern], call) => `regexp_extract(${text}, ${pattern}, ${Number(constantIn(call, 2))})`,
  regex_replace: (args) => `regexp_replace(${args.join(', ')}, 'g')`,
  sha256: functionCall('sha256'),
  decode_base64: withTry(([text]) => `decode(from_base64(${text}))`),

  year: functionCall('year'),
  month: functionCall('month'),
  day: functionCall('day'),
  hour: functionCall('hour'),
  minute: functionCall('minute'),
  second: functionCall('second'),
  day_of_week: functionCall('isodow'),
  day_of_year: functionCall('dayofyear'),
  truncate: ([timestamp, unit]) => `CAST(date_trunc(${unit}, ${timestamp}) AS TIMESTAMP)`,
  to_microseconds: functionCall('epoch_us'),
  from_microseconds: functionCall('make_timestamp'),
  now: () => 'make_timestamp(epoch_us(now()))',
  quick_strptime: ([given = '', format]) =>
    bindOnce(given, (text) =>
      bindOnce(
        `try_strptime(${text}, ${format})`,
        (timestamp) =>
          `CASE WHEN year(${timestamp}) BETWEEN 1 AND 9999 AND strftime(${timestamp}, ${format}) = ${text} THEN ${timestamp} END`,
        'moment',
      ),
    ),

  list: (args, { type }) => (args.length === 0 ? `[]::${sqlType(type)}` : `[${args.join(', ')}]`),
  list_length: functionCall('len'),
  list_get: ([list, index], call) => {
    const offset = constantIn(call, 1);
    return `list_extract(${list}, ${offset === undefined ? `${index} + 1` : Number(offset) + (offset.startsWith('-') ? 0 : 1)})`;
  },
  list_concat: functionCall('list_concat'),
  list_join: ([list = '', separator]) =>
    bindOnce(
      list,
      (items) =>
        `CASE WHEN ${items} IS NOT NULL THEN coalesce(list_aggregate(${items}, 'string_agg', ${separator}), '') END`,
    ),
  list_min: functionCall('list_min'),
  list_max: functionCall('list_max'),
  list_sum: withResultCast(functionCall('list_sum')),
  list_count_distinct: withResultCast(functionCall('list_unique')),

  json_valid: ([text = '']) => jsonValid(text),
  json_parts: ([json = '']) => jsonParts(json),
  json_quote: ([text = '']) => jsonQuote(text),
  json_unquote: ([json = '']) => jsonUnquote(json),
};

export function sqlCast(value: string, from: ValueType, to: ValueType): string {
  const text = `CAST(${value} AS VARCHAR)`;
  if (sqlType(to) !== 'VARCHAR') return `TRY_CAST(${value} AS ${sqlType(to)})`;
  if (from.name === 'timestamp') return `replace(${text}, ' ', 'T')`;
  if (from.name === 'float')
    return `replace(replace(replace(${text}, '-nan', 'nan'), 'nan', 'NaN'), 'inf', 'Infinity')`;
  // Without room for a whole part, DuckDB writes ".50".
  return from.name === 'decimal' && from.precision === from.scale
    ? `regexp_replace(${text}, '^(-?)\\.', '\\10.')`
    : text;
}
