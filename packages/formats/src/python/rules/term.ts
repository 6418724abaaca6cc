// A rule in the terms that Python's libraries have. The engine's own tree is made for databases: it counts dates in
// microseconds, reads nested values as JSON text and guards against overflow, none of which a Python author would write.
import { type Comparison, type Field, types, type ValueType, valueTypeOf } from '@schema-studio/schema';
import type { Literal } from '../literals.ts';

export type Operation =
  | Comparison
  | 'and'
  | 'or'
  | 'not'
  | 'is_null'
  | 'is_present'
  | 'is_nan'
  | 'in'
  | 'not_in'
  | 'if'
  | 'coalesce'
  /** A list, a variable for its item, and a condition. */
  | 'some'
  | 'add'
  | 'subtract'
  | 'multiply'
  | 'divide'
  | 'remainder'
  /** A remainder of whole numbers whose sign is of no account. */
  | 'modulo'
  | 'negate'
  | 'abs'
  | 'round'
  | 'floor'
  | 'ceil'
  | 'sqrt'
  | 'concat'
  | 'length'
  | 'lower'
  | 'upper'
  | 'trim'
  | 'replace'
  | 'slice'
  | 'starts_with'
  | 'ends_with'
  | 'contains'
  /** Text, an RE2 pattern and its anchors. */
  | 'search'
  | 'year'
  | 'month'
  | 'day'
  | 'hour'
  | 'minute'
  | 'second'
  | 'day_of_week'
  | 'now'
  | 'add_days'
  | 'days_between'
  | 'to_int64'
  | 'to_float'
  | 'from_float32'
  | 'to_decimal'
  | 'to_text'
  | 'from_date'
  | 'to_date'
  | 'to_timestamp'
  | 'to_naive'
  | 'list_length'
  | 'list_contains'
  | 'list_sum'
  | 'list_count_distinct'
  | 'map_keys'
  | 'map_values';

/** A column; a field `of` a struct; or, as a `variable`, a list's item or the value that a validator is given. */
export interface Part {
  readonly kind: 'part' | 'variable';
  readonly type: ValueType;
  readonly name: string;
  readonly field: Field;
  readonly nullable: boolean;
  readonly of?: Part;
}

export interface Call {
  readonly kind: 'call';
  readonly type: ValueType;
  readonly operation: Operation;
  readonly args: readonly Term[];
}

export type Term = Literal | Part | Call;

export function partOf(field: Field, name: string, of?: Part): Part {
  const mayBeAbsent = 'required' in field && !field.required;
  return {
    kind: 'part',
    type: valueTypeOf(field),
    name,
    field,
    nullable: field.nullable || mayBeAbsent,
    ...(of && { of }),
  };
}

export const variableOf = (field: Field, name: string, nullable = field.nullable): Part => ({
  ...partOf(field, name),
  kind: 'variable',
  nullable,
});

export const literal = (type: ValueType, value: string | boolean | null): Literal => ({ kind: 'literal', type, value });
export const text = (value: string): Literal => literal(types.string, value);
export const integer = (value: number): Literal => literal(types.integer, String(value));
export const [TRUE, FALSE] = [literal(types.boolean, true), literal(types.boolean, false)];
export const constantOf = (term: Term | undefined): Literal['value'] | undefined =>
  term?.kind === 'literal' ? term.value : undefined;

export const call = (type: ValueType, operation: Operation, ...args: Term[]): Term => ({
  kind: 'call',
  type,
  operation,
  args,
});
export const test = (operation: Operation, ...args: Term[]): Term => call(types.boolean, operation, ...args);

export function isSame(one: Term | undefined, other: Term | undefined): boolean {
  if (!one || !other || one === other) return one === other;
  if (one.kind === 'literal' || other.kind === 'literal') return constantOf(one) === constantOf(other);
  if (one.kind !== 'call' && other.kind !== 'call')
    return one.name === other.name && one.field === other.field && isSame(one.of, other.of);
  if (one.kind !== 'call' || other.kind !== 'call') return false;
  return (
    one.operation === other.operation &&
    one.args.length === other.args.length &&
    one.args.every((arg, index) => isSame(arg, other.args[index]))
  );
}

function connect(operation: 'and' | 'or', given: readonly Term[]): Term {
  const [deciding, neutral] = operation === 'and' ? [FALSE, TRUE] : [TRUE, FALSE];
  const flat = given.flatMap((term) => (term.kind === 'call' && term.operation === operation ? term.args : [term]));
  if (flat.some((term) => constantOf(term) === deciding.value)) return deciding;
  const open = flat.filter(
    (term, index) => constantOf(term) !== neutral.value && flat.findIndex((other) => isSame(term, other)) === index,
  );
  return open.length > 1 ? test(operation, ...open) : (open[0] ?? neutral);
}
export const and = (...terms: Term[]): Term => connect('and', terms);
export const or = (...terms: Term[]): Term => connect('or', terms);

const opposites: Partial<Record<Operation, Operation>> = {
  is_null: 'is_present',
  is_present: 'is_null',
  in: 'not_in',
  not_in: 'in',
  equal: 'not_equal',
  not_equal: 'equal',
  less: 'greater_or_equal',
  less_or_equal: 'greater',
  greater: 'less_or_equal',
  greater_or_equal: 'less',
};

export function not(term: Term): Term {
  if (term.kind === 'literal') return term.value === null ? term : literal(types.boolean, !term.value);
  if (term.kind !== 'call') return test('not', term);
  const { operation, args } = term;
  if (operation === 'not') return args[0] ?? term;
  if (operation === 'and' || operation === 'or') return (operation === 'and' ? or : and)(...args.map(not));
  // NaN is neither below a bound nor at or above it.
  const opposite = /less|greater/.test(operation) && args[0]?.type.name === 'float' ? undefined : opposites[operation];
  return opposite ? test(opposite, ...args) : test('not', term);
}

/** The columns that a term reads. */
export function columnsIn(term: Term): Part[] {
  if (term.kind === 'call') return term.args.flatMap(columnsIn);
  if (term.kind !== 'part') return [];
  return term.of ? columnsIn(term.of) : [term];
}

export const isWritten = (term: Term | undefined): boolean => term?.kind === 'literal';
