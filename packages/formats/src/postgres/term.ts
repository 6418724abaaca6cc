// Typed pieces of SQL, and the operators that mean something else in PostgreSQL than in our expressions.
import { type Anchors, respellPattern } from '@schema-studio/compile';
import {
  type Arithmetic,
  type Comparison,
  digitsOf,
  type Field,
  literalFor,
  microseconds,
  type Scalar,
  spell,
  types,
  type ValueType,
} from '@schema-studio/schema';
import { Unprintable } from '../shared/unprintable.ts';
import { quoteText } from './text.ts';

/** How tightly the outermost operator binds. */
export const Level = { or: 1, and: 2, not: 3, test: 4, other: 5, sum: 6, product: 7, zone: 8, atom: 9 } as const;
export type Kind = ValueType['name'];

export interface Term {
  readonly text: string;
  readonly level: number;
  readonly kind: Kind;
  readonly constant?: Scalar;
  readonly mayBeNan?: boolean;
  /** Whether it is sure to be no integer of fewer than 64 bits. */
  readonly isWide?: boolean;
  /** Set for a column or a part of one. `stored` is its SQL before it is brought to a double or to UTC. */
  readonly field?: Field;
  readonly stored?: Term;
}

export const term = (text: string, kind: Kind, level: number = Level.atom): Term => ({ text, kind, level });
export const within = ({ text, level }: Term, least: number): string => (level < least ? `(${text})` : text);
export const cast = (value: Term, type: string, kind: Kind): Term =>
  term(`${within(value, Level.atom)}::${type}`, kind);
export const call = (name: string, kind: Kind, ...args: readonly Term[]): Term =>
  term(`${name}(${args.map(({ text }) => text).join(', ')})`, kind);
export const test = (subject: Term, rest: string): Term =>
  term(`${within(subject, Level.other)} ${rest}`, 'boolean', Level.test);
export const nullTest = (subject: Term, words: 'IS NULL' | 'IS NOT NULL'): Term =>
  test(subject.stored ?? subject, words);
export const isNumber = ({ kind }: Term): boolean => kind === 'integer' || kind === 'decimal' || kind === 'float';

export function demand(condition: unknown): asserts condition {
  if (!condition) throw new Unprintable();
}

export function connect(word: 'and' | 'or', given: readonly (Term | false | undefined)[]): Term {
  const parts = given.filter((part) => typeof part === 'object');
  if (parts.length < 2) return parts[0] ?? term(String(word === 'and').toUpperCase(), 'boolean');
  const texts = parts.map((part) => (part.level === Level[word] ? part.text : within(part, Level.not)));
  return term(texts.join(` ${word.toUpperCase()} `), 'boolean', Level[word]);
}

function clock(count: bigint): string {
  const size = count < 0n ? -count : count;
  const [hours, minutes, seconds] = [size / 3_600_000_000n, (size / 60_000_000n) % 60n, (size / 1_000_000n) % 60n];
  const fraction = `.${String(size % 1_000_000n).padStart(6, '0')}`.replace(/\.?0*$/, '');
  return `${count < 0n ? '-' : ''}${[hours, minutes, seconds].map((part) => String(part).padStart(2, '0')).join(':')}${fraction}`;
}

/** A value of the document, as one of this kind. */
export function literal(value: Scalar, kind: Kind, isZoned = false): Term {
  demand(kind !== 'json' && kind !== 'list' && kind !== 'null');
  const found = literalFor(value, kind === 'decimal' ? types.float : types[kind]);
  demand(found.kind === 'literal' && (found.value !== 'NaN' || kind === 'string'));
  const [text, own] = [String(found.value), found.type.name];
  const made = (sql: string, level: number = Level.atom): Term => ({ ...term(sql, own, level), constant: value });
  if (own === 'string') return made(quoteText(text));
  if (own === 'boolean') return made(text.toUpperCase());
  if (own === 'date') return made(`DATE '${text}'`);
  if (own === 'timestamp')
    return made(isZoned ? `TIMESTAMPTZ '${text.replace('T', ' ')}+00'` : `TIMESTAMP '${text.replace('T', ' ')}'`);
  if (own === 'time') return made(`TIME '${clock(BigInt(text))}'`);
  if (own === 'duration') {
    const [count, day] = [BigInt(text), BigInt(microseconds.day)];
    return made(`INTERVAL '${count % day === 0n ? `${count / day} days` : clock(count)}'`);
  }
  const digits = digitsOf(value);
  return digits === undefined
    ? made(`'${text}'::double precision`)
    : made(digits, digits.startsWith('-') ? Level.zone : Level.atom);
}

/** A constant as it is compared with the subject's stored value: 0.1 as a real is not 0.1. */
export function literalBeside(value: Scalar, { kind, field }: Term): Term {
  const made = literal(value, kind, field?.type === 'timestamptz');
  return field?.type === 'float32' && spell(value).includes('.') ? { ...made, ...cast(made, 'real', 'float') } : made;
}

const symbols = { equal: '=', not_equal: '<>', less: '<', less_or_equal: '<=', greater: '>', greater_or_equal: '>=' };

function comparable(left: Term, right: Term): [Term, Term] {
  demand(![left, right].some(({ kind }) => kind === 'json' || kind === 'list'));
  if (right.constant !== undefined && left.constant === undefined && left.kind !== 'null')
    return [left.stored ?? left, literalBeside(right.constant, left)];
  if (left.constant !== undefined && right.constant === undefined)
    return comparable(right, left).reverse() as [Term, Term];
  if (left.stored && right.stored && left.kind === right.kind) return [left.stored, right.stored];
  demand(
    left.kind === right.kind ||
      ![left, right].some(({ kind }) => kind === 'string') ||
      [left, right].some(({ kind }) => kind === 'null'),
  );
  return [left, right];
}

export const notNan = (value: Term): Term | undefined =>
  value.mayBeNan ? test(value.stored ?? value, "<> 'NaN'") : undefined;

/** PostgreSQL sorts NaN above every number, where ours fails every comparison. It sorts text by a locale, and ours by code point. */
export function compare(comparison: Comparison, left: Term, right: Term): Term {
  const [one, other] = comparable(left, right);
  const isOrder = /less|greater/.test(comparison);
  const collation = isOrder && one.kind === 'string' ? ' COLLATE "C"' : '';
  const plain = test(one, `${symbols[comparison]} ${within(other, collation ? Level.atom : Level.other)}${collation}`);
  const guard = (side: Term, opposite: Term): Term | undefined => {
    const isNoNan = notNan(side);
    const isFilled = opposite.constant !== undefined || opposite.field?.nullable === false;
    return isNoNan && connect('or', [isNoNan, !isFilled && nullTest(opposite, 'IS NULL')]);
  };
  const guardsLeft = /greater|not/.test(comparison) || (comparison === 'equal' && right.mayBeNan);
  return connect('and', [plain, guardsLeft && guard(left, right), /less|not/.test(comparison) && guard(right, left)]);
}

export function among(subject: Term, values: readonly Scalar[], wanted = true): Term {
  if (values.length === 0)
    return wanted
      ? term(`CASE WHEN ${test(subject, 'IS NOT NULL').text} THEN FALSE END`, 'boolean')
      : connect('and', [notNan(subject)]);
  const list = values.map((value) => literalBeside(value, subject).text).join(', ');
  return connect('and', [
    test(subject.stored ?? subject, `${wanted ? '' : 'NOT '}IN (${list})`),
    !wanted && notNan(subject),
  ]);
}

export function matches(subject: Term, pattern: string, anchors: Anchors = 'none'): Term {
  const spelt = respellPattern(pattern, anchors, 'postgres');
  demand(spelt !== undefined && subject.kind === 'string');
  return term(`${within(subject, Level.other)} ~ ${quoteText(spelt)}`, 'boolean', Level.other);
}

export function commonKind(values: readonly Term[]): Kind {
  const kinds = values.map(({ kind }) => kind);
  const order: readonly Kind[] = [
    'json',
    'list',
    'float',
    'decimal',
    'integer',
    'timestamp',
    'date',
    'time',
    'duration',
    'boolean',
    'string',
  ];
  return order.find((kind) => kinds.includes(kind)) ?? 'null';
}

export const asDouble = (value: Term): Term =>
  value.kind === 'float' ? value : cast(value, 'double precision', 'float');

/** Ours has 64 bits for any integer, divides as floats do, and gives null for a divisor of zero. */
export function calculate(operator: Arithmetic, left: Term, right: Term): Term {
  const level = operator === '+' || operator === '-' ? Level.sum : Level.product;
  const made = (one: Term, other: Term, kind: Kind): Term => ({
    ...term(`${within(one, level)} ${operator} ${within(other, level + 1)}`, kind, level),
    mayBeNan: left.mayBeNan || right.mayBeNan,
  });
  if (isNumber(left) && isNumber(right)) {
    const kind = commonKind([left, right]);
    const isZeroless = right.constant !== undefined && /[1-9]/.test(digitsOf(right.constant) ?? '');
    const divisor = isZeroless ? right : call('NULLIF', right.kind, right, literal(0, 'integer'));
    if (operator === '/') return made(asDouble(left), divisor, 'float');
    demand(operator !== '%' || kind !== 'float');
    if (operator === '%') return made(left, divisor, kind);
    const isNarrow = kind === 'integer' && !left.isWide && !right.isWide;
    return { ...made(isNarrow ? cast(left, 'bigint', kind) : left, right, kind), isWide: true };
  }
  const pair = `${left.kind} ${operator} ${right.kind}`;
  if (/^date [+-] integer$/.test(pair))
    return made(left, right.constant === undefined ? cast(right, 'integer', 'integer') : right, 'date');
  if (pair === 'date - date') return made(left, right, 'integer');
  if (/^(date|timestamp) [+-] duration$|^duration \+ (date|timestamp)$/.test(pair))
    return made(left, right, 'timestamp');
  demand(
    /^(date|timestamp) - (date|timestamp)$|^time - time$|^duration [+-] duration$|^duration \* integer$|^integer \* duration$/.test(
      pair,
    ),
  );
  return made(left, right, 'duration');
}
