// How DuckDB spells each operation, with no extension: the browser's build has neither JSON nor ICU.
import { type Operation, type ValueType, whiteSpace } from '@schema-studio/schema';
import { constantIn, infix, named, type Spelling, standardSpellings } from '../sql/spellings.ts';
import { jsonParts, jsonQuote, jsonUnquote, jsonValid } from './json.ts';
import { sqlText, sqlType } from './literals.ts';
import { once } from './once.ts';

/**
 * TRY gives null where DuckDB would throw. In 1.4 the function that threw shares its null mask with its argument, so TRY
 * would empty that cell for the rest of the query too. An operation in between, which changes nothing, keeps them apart.
 */
const attempt = (sql: string, { name }: ValueType): string =>
  name === 'string' ? `TRY(${sql} || '')` : `TRY(+${sql})`;
const tried =
  (spell: Spelling): Spelling =>
  (args, call) =>
    attempt(spell(args, call), call.type);
const typed =
  (spell: Spelling): Spelling =>
  (args, call) =>
    `TRY_CAST(${spell(args, call)} AS ${sqlType(call.type)})`;
const divided =
  (operator: string): Spelling =>
  ([value, divisor]) =>
    `(${value} ${operator} nullif(${divisor}, 0))`;

function arithmetic(operator: string): Spelling {
  return ([left, right], { type, args }) => {
    if (type.name === 'float') return `(${left} ${operator} ${right})`;
    // A product of narrow decimals stays in 64 bits, however many digits it needs.
    const factor = args[0]?.type;
    const widens = operator === '*' && type.name === 'decimal' && type.precision > 18 && factor?.name === 'decimal';
    const first = widens ? `CAST(${left} AS DECIMAL(38, ${factor.scale}))` : left;
    return attempt(`CAST(${first} ${operator} ${right} AS ${sqlType(type)})`, type);
  };
}

export const spellings: Readonly<Record<Operation, Spelling>> = {
  ...standardSpellings,

  add: arithmetic('+'),
  subtract: arithmetic('-'),
  multiply: arithmetic('*'),
  divide: divided('/'),
  quotient: tried(divided('//')),
  remainder: tried(typed(divided('%'))),
  abs: tried(named('abs')),
  round: tried(typed(([value], call) => `round(${value}, ${Number(constantIn(call, 1))})`)),
  floor: typed(named('floor')),
  ceil: typed(named('ceil')),
  sqrt: tried(named('sqrt')),
  ln: tried(named('ln')),
  exp: named('exp'),
  power: named('power'),
  is_nan: named('isnan'),

  concat: infix('||'),
  length: named('length'),
  substring: (args, call) =>
    (call.args.slice(1).every(({ kind }) => kind === 'literal') ? named('substring') : tried(named('substring')))(
      args,
      call,
    ),
  position: named('strpos'),
  lower: named('lower'),
  upper: named('upper'),
  // The two-argument trim builds a set of its characters for every row.
  trim: ([text]) => `regexp_replace(${text}, ${sqlText(`^[${whiteSpace}]+|[${whiteSpace}]+$`)}, '', 'g')`,
  repeat: named('repeat'),
  replace: named('replace'),
  starts_with: named('starts_with'),
  ends_with: named('ends_with'),
  contains: named('contains'),
  split: ([text, separator], call) =>
    constantIn(call, 1) === undefined
      ? `string_split(${text} || left(${separator}, 0), ${separator})`
      : `string_split(${text}, ${separator})`,
  regex_search: named('regexp_matches'),
  regex_extract: ([text, pattern], call) => `regexp_extract(${text}, ${pattern}, ${Number(constantIn(call, 2))})`,
  regex_replace: (args) => `regexp_replace(${args.join(', ')}, 'g')`,
  sha256: named('sha256'),
  decode_base64: tried(([text]) => `decode(from_base64(${text}))`),

  year: named('year'),
  month: named('month'),
  day: named('day'),
  hour: named('hour'),
  minute: named('minute'),
  second: named('second'),
  day_of_week: named('isodow'),
  day_of_year: named('dayofyear'),
  truncate: ([moment, unit]) => `CAST(date_trunc(${unit}, ${moment}) AS TIMESTAMP)`,
  to_microseconds: named('epoch_us'),
  from_microseconds: named('make_timestamp'),
  now: () => 'make_timestamp(epoch_us(now()))',
  quick_strptime: ([given = '', format]) =>
    once(given, (text) =>
      once(
        `try_strptime(${text}, ${format})`,
        (moment) =>
          `CASE WHEN year(${moment}) BETWEEN 1 AND 9999 AND strftime(${moment}, ${format}) = ${text} THEN ${moment} END`,
        'moment',
      ),
    ),

  list: (args, { type }) => (args.length === 0 ? `[]::${sqlType(type)}` : `[${args.join(', ')}]`),
  list_length: named('len'),
  list_get: ([list, index], call) => {
    const place = constantIn(call, 1);
    return `list_extract(${list}, ${place === undefined ? `${index} + 1` : Number(place) + (place.startsWith('-') ? 0 : 1)})`;
  },
  list_concat: named('list_concat'),
  list_join: ([list = '', separator]) =>
    once(
      list,
      (items) =>
        `CASE WHEN ${items} IS NOT NULL THEN coalesce(list_aggregate(${items}, 'string_agg', ${separator}), '') END`,
    ),
  list_min: named('list_min'),
  list_max: named('list_max'),
  list_sum: typed(named('list_sum')),
  list_count_distinct: typed(named('list_unique')),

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
