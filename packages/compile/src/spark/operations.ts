// The Spark 4 SQL for each operation. None may throw, with ANSI mode on or off, or depend on the session's time zone.
import { microseconds, type Operation, type ValueType, whiteSpace } from '@schema-studio/schema';
import { constantIn, functionCall, type OperationPrinter, standardOperations } from '../sql/operations.ts';
import { sqlText, sqlType } from './literals.ts';
import { javaPattern, javaReplacement } from './patterns.ts';

export const sqlLet = (name: string, value: string, body: string): string =>
  `transform(array(${value}), ${name} -> ${body})[0]`;

/** For SQL that uses its argument several times. */
function bindOnce(value: string, use: (value: string) => string): string {
  return /^\W?\w+\W?$/.test(value) ? use(value) : sqlLet('it', value, use('it'));
}
const withBoundArgument =
  (use: (value: string, ...rest: string[]) => string): OperationPrinter =>
  ([value = '', ...rest]) =>
    bindOnce(value, (it) => use(it, ...rest));

const withResultCast =
  (printCall: OperationPrinter): OperationPrinter =>
  (args, call) =>
    `try_cast(${printCall(args, call)} AS ${sqlType(call.type)})`;

/** Small literals and lengths are INT, whose arithmetic would overflow at 32 bits. */
const arithmetic =
  (name: string): OperationPrinter =>
  ([left, right], { type }) =>
    type.name === 'decimal'
      ? `try_cast(${name}(${left}, ${right}) AS ${sqlType(type)})`
      : `${name}(${type.name === 'float' ? left : `bigint(${left})`}, ${right})`;

/** On a double, Spark's floor and ceil give a BIGINT, which holds neither NaN nor a large value. */
const rounding =
  (name: string): OperationPrinter =>
  (args, call) =>
    (call.type.name === 'float'
      ? withBoundArgument((x) => `IF(abs(${x}) < 4e15, double(${name}(${x})), ${x})`)
      : withResultCast(functionCall(name)))(args, call);

const epoch = "TIMESTAMP_NTZ '1970-01-01 00:00:00'";
/** `timestampdiff` uses the session's time zone, even for timestamps that have none. */
const toMicroseconds = (timestamp: string): string =>
  `bigint(CAST(${timestamp} - ${epoch} AS DECIMAL(18, 6)) * 1000000)`;
const fromMicroseconds = (count: string): string => `timestampadd(MICROSECOND, ${count}, ${epoch})`;

/** `date_trunc` goes through the session's zone, in which some hours do not exist. */
const truncate: OperationPrinter = ([timestamp = ''], call) => {
  const unit = constantIn(call, 1) as keyof typeof microseconds | 'year' | 'month';
  if (unit === 'year' || unit === 'month') return `CAST(trunc(CAST(${timestamp} AS DATE), '${unit}') AS TIMESTAMP_NTZ)`;
  if (unit === 'day') return `CAST(CAST(${timestamp} AS DATE) AS TIMESTAMP_NTZ)`;
  return bindOnce(toMicroseconds(timestamp), (count) =>
    fromMicroseconds(`${count} - pmod(${count}, ${microseconds[unit]})`),
  );
};

/** The job defines `json_part`, `json_string`, `json_plain` and `json_innermost`: see `JSON_PATTERNS` there. */
const jsonValid = (text: string): string =>
  `(NOT contains(regexp_replace(${text}, json_string, ''), '"') AND aggregate(` +
  `array_repeat(0, least(64, regexp_count(${text}, r'[\\[{]'))), ` +
  `regexp_replace(regexp_replace(regexp_replace(${text}, json_string, '"'), json_plain, '0'), r'\\s+', ''), ` +
  `(rest, level) -> regexp_replace(rest, json_innermost, '0')) = '0')`;

const inside = (text: string): string => `substring(${text}, 2, length(${text}) - 2)`;

export const operationPrinters: Readonly<Record<Operation, OperationPrinter>> = {
  ...standardOperations,

  add: arithmetic('try_add'),
  subtract: arithmetic('try_subtract'),
  multiply: arithmetic('try_multiply'),
  divide: functionCall('try_divide'),
  quotient: ([value, divisor = '']) =>
    `(${value} DIV ${/^[1-9]\d*$/.test(divisor) ? divisor : `nullif(${divisor}, 0)`})`,
  remainder: arithmetic('try_mod'),
  abs: (args, call) =>
    (call.type.name === 'integer'
      ? withBoundArgument((x) => `IF(${x} < 0, try_subtract(0L, ${x}), ${x})`)
      : functionCall('abs'))(args, call),
  round: withResultCast(
    ([value, digits], { type }) =>
      `round(${type.name === 'integer' ? `CAST(${value} AS DECIMAL(20, 0))` : value}, ${digits})`,
  ),
  floor: rounding('floor'),
  ceil: rounding('ceil'),
  sqrt: withBoundArgument((x) => `IF(${x} >= 0, sqrt(${x}), NULL)`),
  ln: functionCall('ln'),
  exp: functionCall('exp'),
  power: functionCall('power'),
  // Unlike `isnan`, this gives null for null.
  is_nan: ([value]) => `(${value} = double('NaN'))`,

  concat: functionCall('concat'),
  length: functionCall('length'),
  substring: ([text, ...offsets]) =>
    `substring(${[text, ...offsets.map((offset) => (/^\d{1,9}$/.test(offset) ? offset : `try_cast(${offset} AS INT)`))].join(', ')})`,
  position: functionCall('instr'),
  lower: functionCall('lower'),
  upper: functionCall('upper'),
  trim: ([text]) => `btrim(${text}, ${sqlText(whiteSpace)})`,
  repeat: ([text, count]) => `repeat(${text}, int(${count}))`,
  replace: functionCall('replace'),
  starts_with: functionCall('startswith'),
  ends_with: functionCall('endswith'),
  contains: functionCall('contains'),
  split: ([text, separator], call) => {
    const escaped = constantIn(call, 1)?.replace(/[^\w\s\P{ASCII}]/gu, '\\$&');
    return `split(${text}, ${escaped === undefined ? `regexp_replace(${separator}, r'\\p{Punct}', r'\\\\$0')` : sqlText(escaped)})`;
  },
  regex_search: ([text], call) => `(${text} RLIKE ${javaPattern(constantIn(call, 1) ?? '')})`,
  regex_extract: ([text, , group], call) =>
    `regexp_extract(${text}, ${javaPattern(constantIn(call, 1) ?? '')}, ${group})`,
  regex_replace: ([text], call) =>
    `regexp_replace(${text}, ${javaPattern(constantIn(call, 1) ?? '')}, ${javaReplacement(constantIn(call, 2) ?? '')})`,
  sha256: ([text]) => `sha2(${text}, 256)`,
  decode_base64: ([text]) => `try_validate_utf8(string(try_to_binary(${text}, 'base64')))`,

  year: functionCall('year'),
  month: functionCall('month'),
  day: functionCall('day'),
  hour: functionCall('hour'),
  minute: functionCall('minute'),
  second: functionCall('second'),
  day_of_week: ([timestamp]) => `(weekday(${timestamp}) + 1)`,
  day_of_year: functionCall('dayofyear'),
  truncate,
  to_microseconds: ([timestamp = '']) => toMicroseconds(timestamp),
  from_microseconds: ([count = '']) => fromMicroseconds(count),
  now: () => fromMicroseconds('unix_micros(current_timestamp())'),
  quick_strptime: () => 'CAST(NULL AS TIMESTAMP_NTZ)',

  list: (args, { type }) => (args.length === 0 ? `CAST(array() AS ${sqlType(type)})` : `array(${args.join(', ')})`),
  list_length: functionCall('array_size'),
  list_get: ([list, index = '']) => {
    const offset = Number(index);
    return offset < 0
      ? `try_element_at(${list}, ${offset})`
      : `get(${list}, ${offset >= 0 ? offset : `try_cast(${index} AS INT)`})`;
  },
  list_concat: functionCall('concat'),
  list_join: functionCall('array_join'),
  list_min: functionCall('array_min'),
  list_max: functionCall('array_max'),
  list_sum: ([list], { type }) =>
    `aggregate(array_compact(${list}), CAST(0 AS ${sqlType(type)}), (total, item) -> try_cast(try_add(total, item) AS ${sqlType(type)}))`,
  list_count_distinct: ([list]) => `array_size(array_distinct(array_compact(${list})))`,

  json_valid: withBoundArgument(jsonValid),
  json_parts: withBoundArgument((json) => `regexp_extract_all(${inside(json)}, json_part, 0)`),
  json_quote: withBoundArgument(
    (text) => `IF(${text} IS NULL, NULL, regexp_replace(to_json(array(${text})), r'^\\[|\\]\\z', ''))`,
  ),
  json_unquote: withBoundArgument(
    (json) =>
      `IF(contains(${json}, r'\\'), get(from_json(concat('[', ${json}, ']'), 'ARRAY<STRING>'), 0), ${inside(json)})`,
  ),
};

export function sqlCast(value: string, from: ValueType, to: ValueType): string {
  const text = (of: string): string => `try_cast(${of} AS STRING)`;
  if (sqlType(to) !== 'STRING') return `try_cast(${value} AS ${sqlType(to)})`;
  if (from.name === 'timestamp') return `replace(${text(value)}, ' ', 'T')`;
  if (from.name !== 'float') return text(value);
  // Java switches to exponent notation at 1e7 and below 1e-3, sooner than DuckDB, and formats it differently.
  const plain = (x: string): string =>
    `regexp_replace(${text(`try_cast(${x} AS DECIMAL(38, 21))`)}, r'(\\.\\d+?)0+\\z', '$1')`;
  const exponent = (x: string): string =>
    `regexp_replace(regexp_replace(regexp_replace(${text(x)}, r'(\\.0)?E', 'e+'), r'\\+-', '-'), r'(e[+-])(\\d)\\z', r'$1\\0$2')`;
  return bindOnce(value, (x) => `IF(abs(${x}) >= 1e-4 AND abs(${x}) < 1e16, ${plain(x)}, ${exponent(x)})`);
}
