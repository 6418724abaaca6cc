// SQL's three-valued logic as plain true and false: each comparison gets a guard for what may be null in it.
import { types } from '@schema-studio/schema';
import { and, type Call, call, constantOf, FALSE, integer, literal, not, or, type Term, TRUE, test } from './term.ts';

const isLogical = (term: Term): term is Call & { operation: 'and' | 'or' | 'not' | 'is_null' | 'is_present' } =>
  term.kind === 'call' && ['and', 'or', 'not', 'is_null', 'is_present'].includes(term.operation);

/** Where the term is null. */
export function absent(term: Term): Term {
  if (term.kind === 'literal') return term.value === null ? TRUE : FALSE;
  if (term.kind !== 'call') return or(term.of ? absent(term.of) : FALSE, term.nullable ? test('is_null', term) : FALSE);
  const [first = TRUE, second = TRUE, third = TRUE] = term.args;
  const inputs = (): Term => or(...term.args.map(absent));
  switch (term.operation) {
    case 'is_null':
    case 'is_present':
      return FALSE;
    case 'and':
    case 'or':
      return constantOf(inputs()) === false ? FALSE : and(not(holds(term)), not(fails(term)));
    case 'coalesce':
      return and(...term.args.map(absent));
    case 'if':
      return or(and(holds(first), absent(second)), and(not(holds(first)), absent(third)));
    case 'divide':
    case 'remainder':
    case 'modulo':
      if (second.kind === 'literal') return Number(second.value) === 0 ? TRUE : inputs();
      return or(inputs(), test('equal', plainValue(second), integer(0)));
    case 'sqrt':
      return or(inputs(), test('less', plainValue(first), integer(0)));
    default:
      return inputs();
  }
}

export function choice(condition: Term, one: Term, other: Term): Term {
  if (condition.kind === 'literal') return condition.value ? one : other;
  return call(one.type.name === 'null' ? other.type : one.type, 'if', condition, one, other);
}

/** The term's value, which may be worked out only where it is not `absent`. */
export function plainValue(term: Term): Term {
  if (term.kind !== 'call') return term;
  if (isLogical(term)) return holds(term);
  const [first = TRUE, second = TRUE, third = TRUE] = term.args;
  if (term.operation === 'if') return choice(holds(first), plainValue(second), plainValue(third));
  if (term.operation !== 'coalesce') return { ...term, args: term.args.map(plainValue) };
  return term.args
    .slice(0, -1)
    .reduceRight((rest, one) => choice(not(absent(one)), plainValue(one), rest), plainValue(term.args.at(-1) ?? first));
}

/** The term's value for every row, null included. */
export function valueOrNull(term: Term): Term {
  return term.kind === 'call' ? choice(not(absent(term)), plainValue(term), literal(types.null, null)) : term;
}

function is(wanted: boolean, term: Term): Term {
  if (!isLogical(term)) {
    if (term.kind === 'call' && term.operation === 'if') {
      const [condition = TRUE, one = TRUE, other = TRUE] = term.args;
      return or(and(holds(condition), is(wanted, one)), and(not(holds(condition)), is(wanted, other)));
    }
    return and(not(absent(term)), wanted ? plainValue(term) : not(plainValue(term)));
  }
  const [first = TRUE] = term.args;
  if (term.operation === 'not') return is(!wanted, first);
  if (term.operation === 'and' || term.operation === 'or')
    return ((term.operation === 'and') === wanted ? and : or)(...term.args.map((side) => is(wanted, side)));
  return (term.operation === 'is_null') === wanted ? absent(first) : not(absent(first));
}

/** Where the condition is true. */
export const holds = (condition: Term): Term => is(true, condition);
/** Where the condition is false, and so not null. */
export const fails = (condition: Term): Term => is(false, condition);
