import { spell, whiteSpace } from '@schema-studio/schema';
import {
  asDouble,
  calculate,
  call,
  cast,
  commonKind,
  compare,
  demand,
  type Kind,
  Level,
  literal,
  matches,
  type Term,
  term,
  test,
} from './term.ts';

type Printer = (...args: [Term, Term, Term]) => Term;

const same =
  (name: string, kind: Kind): Printer =>
  (...args) =>
    call(name, kind, ...args);
const trimming =
  (name: string): Printer =>
  (text) =>
    call(name, 'string', text, literal(whiteSpace, 'string'));
const asMoment = (value: Term): Term => {
  if (value.constant !== undefined) return literal(value.constant, 'timestamp');
  return value.kind === 'date' ? cast(value, 'timestamp', 'timestamp') : value;
};
const part =
  (unit: string): Printer =>
  (moment) =>
    term(
      `EXTRACT(${unit} FROM ${(/HOUR|MINUTE/.test(unit) || moment.kind === 'string' ? asMoment(moment) : moment).text})::integer`,
      'integer',
    );
const now = term("now() AT TIME ZONE 'UTC'", 'timestamp', Level.zone);

/** A negative count means something else in PostgreSQL. */
function count(value: Term, least: number): Term {
  if (typeof value.constant === 'number') return literal(Math.max(least, value.constant), 'integer');
  return cast(
    term(`CASE WHEN ${test(value, `< ${least}`).text} THEN ${least} ELSE ${value.text} END`, 'integer'),
    'integer',
    'integer',
  );
}

/** Values that stand for one another, with text that spells a date made a date. */
function unified(values: readonly Term[]): { values: Term[]; traits: Pick<Term, 'kind' | 'mayBeNan'> } {
  const kind = commonKind(values);
  const typed = values.map((value) =>
    value.kind === 'string' && value.constant !== undefined ? literal(value.constant, kind) : value,
  );
  demand(kind !== 'json' && kind !== 'list' && (kind === 'string' || typed.every((value) => value.kind !== 'string')));
  return { values: typed, traits: { kind: commonKind(typed), mayBeNan: values.some(({ mayBeNan }) => mayBeNan) } };
}

const choosing =
  (name: string): Printer =>
  (...args) => {
    const { values, traits } = unified(args);
    demand(name === 'COALESCE' || (traits.kind !== 'string' && !traits.mayBeNan));
    return { ...call(name, traits.kind, ...values), ...traits };
  };

export function caseTerm(conditions: readonly Term[], results: readonly Term[]): Term {
  const { values, traits } = unified(results);
  const branches = values.map(({ text }, index) =>
    conditions[index] ? `WHEN ${conditions[index].text} THEN ${text}` : `ELSE ${text}`,
  );
  return { ...term(`CASE ${branches.join(' ')} END`, traits.kind), ...traits };
}

export function asText(value: Term): Term {
  demand(['string', 'integer', 'boolean', 'null'].includes(value.kind));
  return value.kind === 'string' ? value : cast(value, 'text', 'string');
}

const ofNumber =
  (name: string): Printer =>
  (value) => ({ ...call(name, value.kind, value), mayBeNan: value.mayBeNan });
const whole =
  (name: string): Printer =>
  (...args) =>
    args[0].kind === 'integer' ? args[0] : ofNumber(name)(...args);

/** Only a numeric is rounded away from zero. */
export function rounded(value: Term, digits?: Term): Term {
  const exact = call(
    'round',
    'decimal',
    value.kind === 'decimal' ? value : cast(value, 'numeric', 'decimal'),
    ...(digits ? [digits] : []),
  );
  if (value.kind === 'integer') return cast(exact, 'bigint', 'integer');
  return value.kind === 'float' ? { ...asDouble(exact), mayBeNan: value.mayBeNan } : exact;
}

export function listLength(list: Term): Term {
  if (list.kind === 'list') return call('cardinality', 'integer', list);
  demand(list.field?.type === 'list');
  return call('jsonb_array_length', 'integer', list);
}

/** Our functions that PostgreSQL has, or can spell with the same meaning. */
export const functions: Readonly<Record<string, Printer>> = {
  length: (value) => (value.kind === 'string' ? call('char_length', 'integer', value) : listLength(value)),
  list_length: listLength,
  lower: same('lower', 'string'),
  upper: same('upper', 'string'),
  trim: trimming('btrim'),
  ltrim: trimming('ltrim'),
  rtrim: trimming('rtrim'),
  concat: (...args) => call('concat', 'string', ...args.map(asText)),
  substring: (text, start, length?) =>
    call('substr', 'string', text, count(start, 1), ...(length ? [count(length, 0)] : [])),
  left: (text, length) => call('left', 'string', text, count(length, 0)),
  right: (text, length) => call('right', 'string', text, count(length, 0)),
  replace: same('replace', 'string'),
  starts_with: same('starts_with', 'boolean'),
  ends_with: (text, end) => compare('equal', call('right', 'string', text, call('char_length', 'integer', end)), end),
  contains: (text, piece) => test(call('strpos', 'integer', text, piece), '> 0'),
  strpos: same('strpos', 'integer'),
  regexp_matches: (text, pattern) => {
    demand(pattern.constant !== undefined);
    return matches(text, spell(pattern.constant));
  },
  abs: (value) => ({
    ...call('abs', value.kind, value.kind === 'integer' && !value.isWide ? cast(value, 'bigint', 'integer') : value),
    mayBeNan: value.mayBeNan,
  }),
  round: rounded,
  floor: whole('floor'),
  ceil: whole('ceil'),
  mod: (value, divisor) => calculate('%', value, divisor),
  sqrt: (value) => ({
    ...term(`CASE WHEN ${test(value, '>= 0').text} THEN sqrt(${asDouble(value).text}) END`, 'float'),
    mayBeNan: value.mayBeNan,
  }),
  ln: (value) => ({
    ...term(`CASE WHEN ${test(value, '> 0').text} THEN ln(${asDouble(value).text}) END`, 'float'),
    mayBeNan: value.mayBeNan,
  }),
  is_nan: (value) => test(asDouble(value), "= 'NaN'"),
  year: part('YEAR'),
  month: part('MONTH'),
  day: part('DAY'),
  hour: part('HOUR'),
  minute: part('MINUTE'),
  day_of_week: part('ISODOW'),
  day_of_year: part('DOY'),
  now: () => now,
  today: () => cast(now, 'date', 'date'),
  date: (moment) => cast(asMoment(moment), 'date', 'date'),
  date_trunc: (unit, moment) => call('date_trunc', 'timestamp', unit, asMoment(moment)),
  list_contains: (list, item) => {
    demand(list.kind === 'list' && list.field?.type === 'list' && !/float|tz|binary/.test(list.field.items.type));
    return test(item, `= ANY (array_remove(${list.text}, NULL))`);
  },
  coalesce: choosing('COALESCE'),
  least: choosing('LEAST'),
  greatest: choosing('GREATEST'),
  nullif: (value, other) => caseTerm([compare('equal', value, other)], [term('NULL', 'null'), value]),
  if: (condition, ...results) => caseTerm([condition], results),
};
