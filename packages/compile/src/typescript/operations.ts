// The TypeScript for each operation. Integers and decimals are bigints, and dates and timestamps are ISO text.
import type { Operation } from '@schema-studio/schema';
import type { GraphNode } from './graph.ts';
import { type Implementation, partial, precisionOf, scaleOf, total } from './implementation.ts';

type ChooseImplementation = (call: GraphNode, args: readonly GraphNode[]) => Implementation;

const always =
  (implementation: Implementation): ChooseImplementation =>
  () =>
    implementation;
const totalHelper = (helper: string): ChooseImplementation => always(total(helper));
const partialHelper = (helper: string): ChooseImplementation => always(partial(helper));

/** `<` would sort text by UTF-16 units, not by code points. */
const ordering =
  (helper: string, operator: string): ChooseImplementation =>
  (_, [left]) => ({ ...total(helper), ...(!/string|boolean|list/.test(left?.type.name ?? '') && { operator }) });

const arithmetic =
  (helper: string, operator: string): ChooseImplementation =>
  ({ type }) =>
    type.name === 'float' ? { ...total(`${helper}Floats`), operator } : partial(helper, ...precisionOf(type));

const rounding =
  (helper: string): ChooseImplementation =>
  ({ type }, [value]) =>
    type.name === 'float'
      ? total(`${helper}Float`)
      : partial(helper, scaleOf(value?.type ?? type), ...precisionOf(type));

export const implementations: Readonly<Record<Operation, ChooseImplementation>> = {
  and: totalHelper('and'),
  or: totalHelper('or'),
  not: totalHelper('not'),
  // These three take nulls, so each is written in the language itself.
  is_null: totalHelper('=== null'),
  coalesce: totalHelper('??'),
  list: totalHelper('[]'),
  equal: totalHelper('equal'),
  not_equal: totalHelper('differ'),
  less: ordering('less', '<'),
  less_or_equal: ordering('atMost', '<='),
  greater: ordering('greater', '>'),
  greater_or_equal: ordering('atLeast', '>='),
  in: totalHelper('isIn'),

  add: arithmetic('add', '+'),
  subtract: arithmetic('subtract', '-'),
  multiply: arithmetic('multiply', '*'),
  divide: partialHelper('divide'),
  quotient: partialHelper('quotient'),
  remainder: ({ type }) => partial(type.name === 'float' ? 'remainderFloat' : 'remainder'),
  abs: ({ type }) => (type.name === 'float' ? total('absFloat') : partial('abs', ...precisionOf(type))),
  round: ({ type }, [value]) =>
    type.name === 'float'
      ? total('roundFloat')
      : partial('round', scaleOf(value?.type ?? type), scaleOf(type), ...precisionOf(type)),
  floor: rounding('floor'),
  ceil: rounding('ceil'),
  sqrt: partialHelper('sqrt'),
  ln: partialHelper('ln'),
  exp: totalHelper('exp'),
  power: totalHelper('power'),
  is_nan: totalHelper('isNan'),

  concat: totalHelper('concat'),
  length: totalHelper('lengthOf'),
  substring: totalHelper('substring'),
  position: totalHelper('position'),
  lower: totalHelper('lower'),
  upper: totalHelper('upper'),
  trim: totalHelper('trim'),
  repeat: totalHelper('repeat'),
  replace: totalHelper('replace'),
  starts_with: totalHelper('startsWith'),
  ends_with: totalHelper('endsWith'),
  contains: totalHelper('contains'),
  split: totalHelper('split'),
  regex_search: totalHelper('matches'),
  regex_extract: totalHelper('extract'),
  regex_replace: totalHelper('rewrite'),
  sha256: totalHelper('sha256'),
  decode_base64: partialHelper('decodeBase64'),

  year: totalHelper('yearOf'),
  month: totalHelper('monthOf'),
  day: totalHelper('dayOf'),
  hour: totalHelper('hourOf'),
  minute: totalHelper('minuteOf'),
  second: totalHelper('secondOf'),
  day_of_week: totalHelper('dayOfWeek'),
  day_of_year: totalHelper('dayOfYear'),
  truncate: totalHelper('truncate'),
  to_microseconds: totalHelper('toMicroseconds'),
  from_microseconds: partialHelper('fromMicroseconds'),
  now: totalHelper('now'),
  // An optional fast path that may always give null, as it does here.
  quick_strptime: partialHelper('null'),

  list_length: totalHelper('countOf'),
  list_get: partialHelper('itemAt'),
  list_concat: partialHelper('concatLists'),
  list_join: totalHelper('join'),
  list_min: partialHelper('least'),
  list_max: partialHelper('greatest'),
  list_sum: ({ type }) => (type.name === 'float' ? partial('sumFloats') : partial('sum', ...precisionOf(type))),
  list_count_distinct: totalHelper('countDistinct'),

  json_valid: totalHelper('isJson'),
  json_parts: totalHelper('jsonParts'),
  json_quote: totalHelper('jsonQuote'),
  json_unquote: partialHelper('jsonUnquote'),
};
