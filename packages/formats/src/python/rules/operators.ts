// Python mixes types less freely than SQL: a Decimal and a float do not add, nor do a date and a datetime compare.
import { build, type Comparison, type SyntaxOf, types, type ValueType } from '@schema-studio/schema';
import { unprintable } from '../../shared/unprintable.ts';
import { literalOf } from '../literals.ts';
import { and, call, constantOf, FALSE, not, type Term, test } from './term.ts';

const scaleOf = ({ type }: Term): number => (type.name === 'decimal' ? type.scale : 0);
const decimal = (scale: number): ValueType => ({ name: 'decimal', precision: 38, scale });
const isZoned = (type: ValueType): boolean => type.name === 'timestamp' && type.zoned === true;

export function converted(term: Term, type: ValueType): Term {
  if (term.kind === 'literal') {
    if (term.value === null) return term;
    return term.type.name === type.name && type.name !== 'timestamp' ? term : literalOf(term.value, type);
  }
  if (type.name === 'timestamp' && isZoned(term.type) && !isZoned(type)) return call(type, 'to_naive', term);
  if (term.type.name === type.name) return term;
  if (type.name === 'float') return call(type, 'to_float', term);
  if (type.name === 'decimal') return call(decimal(0), 'to_decimal', term);
  return type.name === 'timestamp' && term.type.name === 'date' ? call(type, 'to_timestamp', term) : unprintable();
}

function commonType(terms: readonly Term[]): ValueType {
  const typed = terms.filter(({ type }) => type.name !== 'null');
  const leader = typed.find((term) => term.kind !== 'literal' || term.type.name !== 'string') ?? typed[0];
  const type = leader?.type ?? types.null;
  if (type.name === 'json' || type.name === 'list') unprintable();
  const has = (name: string): boolean => typed.some((term) => term.type.name === name);
  if (build.isNumber(type))
    return has('float') ? types.float : has('decimal') ? decimal(Math.max(...typed.map(scaleOf))) : type;
  if (type.name !== 'date' && type.name !== 'timestamp') return type;
  const cells = typed.filter(({ kind }) => kind !== 'literal');
  if (cells.length > 0 && cells.every((term) => isZoned(term.type))) return { name: 'timestamp', zoned: true };
  const hasTime =
    has('timestamp') ||
    typed.some((term) => term.kind === 'literal' && converted(term, types.date).type.name !== 'date');
  return hasTime ? types.timestamp : types.date;
}

export function unified(terms: readonly Term[]): Term[] {
  const type = commonType(terms);
  return terms.map((term) => converted(term, type));
}

/** Whole numbers are compared with a fraction as they are. */
function comparable([subject = FALSE, ...others]: readonly Term[]): Term[] {
  const isPlain = subject.type.name === 'integer' && others.every(({ kind }) => kind === 'literal');
  return isPlain ? [subject, ...others.map((other) => converted(other, types.integer))] : unified([subject, ...others]);
}

const notNan = (terms: readonly Term[]): Term[] =>
  terms
    .filter(({ kind, type }) => kind !== 'literal' && type.name === 'float')
    .map((term) => not(test('is_nan', term)));

export function compare(comparison: Comparison, left: Term, right: Term): Term {
  const isMultiple =
    left.kind === 'call' &&
    left.operation === 'remainder' &&
    left.type.name === 'integer' &&
    constantOf(right) === '0' &&
    /^(not_)?equal/.test(comparison);
  const sides = comparable([isMultiple ? { ...left, operation: 'modulo' } : left, right]);
  const result = test(comparison, ...sides);
  return comparison === 'not_equal' ? and(result, ...notNan(sides)) : result;
}

export function among(subject: Term, options: readonly Term[], wanted = true): Term {
  if (options.some((option) => (constantOf(option) ?? null) === null)) unprintable();
  const isPossible = (side: Term): boolean => subject.type.name !== 'integer' || side.type.name !== 'float';
  const sides = comparable([subject, ...options]).filter(isPossible);
  return wanted ? test('in', ...sides) : and(not(test('in', ...sides)), ...notNan(sides));
}

/** Data frames work out narrow integers in their own width, and overflow. */
export function widened(term: Term): Term {
  const isNarrow =
    term.kind === 'call'
      ? /length|distinct|^(year|month|day|hour|minute|second|day_of_week)$/.test(term.operation)
      : 'field' in term && /^int(8|16|32)$/.test(term.field.type);
  return isNarrow ? call(types.integer, 'to_int64', term) : term;
}

const operations = { '+': 'add', '-': 'subtract', '*': 'multiply', '/': 'divide', '%': 'remainder' } as const;
type Operator = SyntaxOf<'arithmetic'>['operator'];

function calculateTime(operator: Operator, left: Term, right: Term): Term {
  const pair = `${left.type.name} ${right.type.name}`;
  if (operator !== '+' && operator !== '-') return unprintable();
  if (pair === 'date integer')
    return call(types.date, 'add_days', left, operator === '+' ? right : call(types.integer, 'negate', right));
  if (right.type.name === 'duration') {
    const start = left.type.name === 'date' ? converted(left, types.timestamp) : left;
    return call(start.type, operations[operator], start, right);
  }
  if (operator === '+') return /^(duration|integer) /.test(pair) ? calculateTime('+', right, left) : unprintable();
  const sides = unified([left, right]);
  if (sides[0]?.type.name === 'date') return call(types.integer, 'days_between', ...sides);
  return sides[0]?.type.name === 'timestamp' ? call(types.duration, 'subtract', ...sides) : unprintable();
}

export function calculate(operator: Operator, left: Term, right: Term): Term {
  if (!build.isNumber(left.type) || !build.isNumber(right.type)) return calculateTime(operator, left, right);
  const type = operator === '/' ? types.float : commonType([left, right]);
  const sides = [left, right].map((side) =>
    type.name === 'float' && side.type.name === 'integer' && side.kind !== 'literal'
      ? side
      : converted(widened(side), type),
  );
  const isProduct = operator === '*' && type.name === 'decimal';
  return call(isProduct ? decimal(scaleOf(left) + scaleOf(right)) : type, operations[operator], ...sides);
}
