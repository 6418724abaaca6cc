// How TypeScript spells each operation. Integers and decimals are bigints, and dates and timestamps ISO text.
import type { Operation } from '@schema-studio/schema';
import { partial, precisionOf, type Spelling, scaleOf, total } from './spelling.ts';
import type { Term } from './term.ts';

type Spell = (call: Term, args: readonly Term[]) => Spelling;

const always =
  (spelling: Spelling): Spell =>
  () =>
    spelling;
const same = (helper: string): Spell => always(total(helper));
const orNull = (helper: string): Spell => always(partial(helper));

/** `<` would sort text by UTF-16 units, not by code points. */
const ordering =
  (helper: string, operator: string): Spell =>
  (_, [left]) => ({ ...total(helper), ...(!/string|boolean|list/.test(left?.type.name ?? '') && { operator }) });

const arithmetic =
  (helper: string, operator: string): Spell =>
  ({ type }) =>
    type.name === 'float' ? { ...total(`${helper}Floats`), operator } : partial(helper, ...precisionOf(type));

const rounding =
  (helper: string): Spell =>
  ({ type }, [value]) =>
    type.name === 'float'
      ? total(`${helper}Float`)
      : partial(helper, scaleOf(value?.type ?? type), ...precisionOf(type));

export const spellings: Readonly<Record<Operation, Spell>> = {
  and: same('and'),
  or: same('or'),
  not: same('not'),
  // These three take nulls, so each is written in the language itself.
  is_null: same('=== null'),
  coalesce: same('??'),
  list: same('[]'),
  equal: same('equal'),
  not_equal: same('differ'),
  less: ordering('less', '<'),
  less_or_equal: ordering('atMost', '<='),
  greater: ordering('greater', '>'),
  greater_or_equal: ordering('atLeast', '>='),
  in: same('isIn'),

  add: arithmetic('add', '+'),
  subtract: arithmetic('subtract', '-'),
  multiply: arithmetic('multiply', '*'),
  divide: orNull('divide'),
  quotient: orNull('quotient'),
  remainder: ({ type }) => partial(type.name === 'float' ? 'remainderFloat' : 'remainder'),
  abs: ({ type }) => (type.name === 'float' ? total('absFloat') : partial('abs', ...precisionOf(type))),
  round: ({ type }, [value]) =>
    type.name === 'float'
      ? total('roundFloat')
      : partial('round', scaleOf(value?.type ?? type), scaleOf(type), ...precisionOf(type)),
  floor: rounding('floor'),
  ceil: rounding('ceil'),
  sqrt: orNull('sqrt'),
  ln: orNull('ln'),
  exp: same('exp'),
  power: same('power'),
  is_nan: same('isNan'),

  concat: same('concat'),
  length: same('lengthOf'),
  substring: same('substring'),
  position: same('position'),
  lower: same('lower'),
  upper: same('upper'),
  trim: same('trim'),
  repeat: same('repeat'),
  replace: same('replace'),
  starts_with: same('startsWith'),
  ends_with: same('endsWith'),
  contains: same('contains'),
  split: same('split'),
  regex_search: same('matches'),
  regex_extract: same('extract'),
  regex_replace: same('rewrite'),
  sha256: same('sha256'),
  decode_base64: orNull('decodeBase64'),

  year: same('yearOf'),
  month: same('monthOf'),
  day: same('dayOf'),
  hour: same('hourOf'),
  minute: same('minuteOf'),
  second: same('secondOf'),
  day_of_week: same('dayOfWeek'),
  day_of_year: same('dayOfYear'),
  truncate: same('truncate'),
  to_microseconds: same('toMicroseconds'),
  from_microseconds: orNull('fromMicroseconds'),
  now: same('now'),
  // A short cut that may always give null, and here it does.
  quick_strptime: orNull('null'),

  list_length: same('countOf'),
  list_get: orNull('itemAt'),
  list_concat: orNull('concatLists'),
  list_join: same('join'),
  list_min: orNull('least'),
  list_max: orNull('greatest'),
  list_sum: ({ type }) => (type.name === 'float' ? partial('sumFloats') : partial('sum', ...precisionOf(type))),
  list_count_distinct: same('countDistinct'),

  json_valid: same('isJson'),
  json_parts: same('jsonParts'),
  json_quote: same('jsonQuote'),
  json_unquote: orNull('jsonUnquote'),
};
