// Builds nodes and folds constants, so that a case that cannot arise costs nothing at run time.
import {
  type Aggregation,
  type Branch,
  type Expression,
  type Literal,
  type Operation,
  operations,
  types,
  type ValueType,
  type Variable,
} from './tree.ts';

/** Plain strings and numbers are shorthand for text and integer literals. */
export type ExpressionLike = Expression | string | number;

export const literal = (type: ValueType, value: string | boolean | null): Literal => ({
  kind: 'literal',
  type,
  value,
});
export const nullOf = (type: ValueType): Literal => literal(type, null);
export const TRUE: Expression = literal(types.boolean, true);
export const FALSE: Expression = literal(types.boolean, false);
export const column = (name: string, type: ValueType): Expression => ({ kind: 'column', type, name });

export function toExpression(value: ExpressionLike): Expression {
  if (typeof value === 'string') return literal(types.string, value);
  return typeof value === 'number' ? literal(types.integer, String(value)) : value;
}

/** A literal's value; undefined for any other node. */
export const constantOf = (node: Expression): string | boolean | null | undefined =>
  node.kind === 'literal' ? node.value : undefined;
export const isTrue = (node: Expression): boolean => constantOf(node) === true;
export const isFalse = (node: Expression): boolean => constantOf(node) === false;

export const itemsOf = (type: ValueType): ValueType => (type.name === 'list' ? type.items : types.null);

export function typedCall(type: ValueType, operation: Operation, ...args: ExpressionLike[]): Expression {
  return { kind: 'call', type, operation, args: args.map(toExpression) };
}

export function call(operation: Operation, ...args: ExpressionLike[]): Expression {
  const result = operations[operation];
  if (typeof result !== 'string') return typedCall(result, operation, ...args);
  const first = args[0] === undefined ? types.null : toExpression(args[0]).type;
  return typedCall(result === 'first' ? first : itemsOf(first), operation, ...args);
}

function connect(operation: 'and' | 'or', parts: readonly Expression[]): Expression {
  const [deciding, neutral] = operation === 'and' ? [FALSE, TRUE] : [TRUE, FALSE];
  if (parts.some((part) => constantOf(part) === constantOf(deciding))) return deciding;
  const open = [...new Set(parts)].filter((part) => constantOf(part) !== constantOf(neutral));
  return open.length > 1 ? call(operation, ...open) : (open[0] ?? neutral);
}
export const and = (...parts: Expression[]): Expression => connect('and', parts);
export const or = (...parts: Expression[]): Expression => connect('or', parts);

export function not(value: Expression): Expression {
  if (value.kind === 'literal') return literal(types.boolean, value.value === null ? null : !value.value);
  const twice = value.kind === 'call' && value.operation === 'not' ? value.args[0] : undefined;
  return twice ?? call('not', value);
}

export function isNull(value: Expression): Expression {
  return value.kind === 'literal' ? literal(types.boolean, value.value === null) : call('is_null', value);
}
export const isPresent = (value: Expression): Expression => not(isNull(value));

export function coalesce(first: Expression, ...rest: ExpressionLike[]): Expression {
  const open = [first, ...rest.map(toExpression)].filter((part) => constantOf(part) !== null);
  const last = open.findIndex((part) => part.kind === 'literal');
  const parts = last < 0 ? open : open.slice(0, last + 1);
  return parts.length > 1 ? call('coalesce', ...parts) : (parts[0] ?? first);
}

/** True where the condition is, and false where it is false or null. */
export const nullAsFalse = (condition: Expression): Expression => coalesce(condition, FALSE);

export function isIn(value: Expression, options: readonly ExpressionLike[]): Expression {
  if (options.length === 0) return when(isPresent(value), FALSE);
  return call(options.length === 1 ? 'equal' : 'in', value, ...options);
}

/** The result of the first branch whose condition is true; else `otherwise`, or null. */
export function caseWhen(
  branches: readonly (readonly [Expression, ExpressionLike])[],
  otherwise?: ExpressionLike,
): Expression {
  const all = branches.map(([condition, result]): Branch => [condition, toExpression(result)]);
  const results = [...all.map(([, result]) => result), ...(otherwise === undefined ? [] : [toExpression(otherwise)])];
  const type = results.find((result) => result.type.name !== 'null')?.type ?? types.null;
  const certain = all.findIndex(([condition]) => isTrue(condition));
  const rest = all[certain]?.[1] ?? (otherwise === undefined ? nullOf(type) : toExpression(otherwise));
  const open = (certain < 0 ? all : all.slice(0, certain)).filter(([condition]) => condition.kind !== 'literal');
  const same = (result: Expression): boolean =>
    result === rest || (rest.kind === 'literal' && constantOf(result) === rest.value);
  if (open.every(([, result]) => same(result))) return rest.type.name === 'null' ? nullOf(type) : rest;
  return { kind: 'case', type, branches: open, otherwise: rest };
}

export const when = (condition: Expression, result: ExpressionLike, otherwise?: ExpressionLike): Expression =>
  caseWhen([[condition, result]], otherwise);

export function sameType(one: ValueType, other: ValueType): boolean {
  if (one.name === 'list' && other.name === 'list') return sameType(one.items, other.items);
  if (one.name === 'decimal' && other.name === 'decimal') {
    return one.precision === other.precision && one.scale === other.scale;
  }
  return one.name === other.name;
}

export function cast(value: Expression, type: ValueType): Expression {
  if (constantOf(value) === null) return nullOf(type);
  if (sameType(value.type, type)) return value;
  const widened = value.kind === 'literal' && type.name === 'float' && isNumber(value.type);
  return widened ? literal(type, value.value) : { kind: 'cast', type, value };
}

/** The same value under another type with the same representation, such as a duration and its microseconds. */
export function retype(value: Expression, type: ValueType): Expression {
  if (value.type === type) return value;
  return value.kind === 'variable' ? typedCall(type, 'coalesce', value, nullOf(type)) : { ...value, type };
}

export const isNumber = ({ name }: ValueType): boolean => name === 'integer' || name === 'decimal' || name === 'float';

const isCheap = ({ kind }: Expression): boolean => ['literal', 'column', 'variable', 'shared'].includes(kind);

/** For a value that is used more than once, and that most rows need. */
export function share(value: Expression): Expression {
  return isCheap(value) ? value : { kind: 'shared', type: value.type, value };
}

/** For a value that is used more than once, in a branch that few rows take. */
export function bind(input: Expression, use: (value: Expression) => Expression): Expression {
  if (isCheap(input)) return use(input);
  const variable: Variable = { kind: 'variable', type: input.type };
  const body = use(variable);
  return { kind: 'let', type: body.type, input, variable, body };
}

function overItems(kind: 'map' | 'filter', input: Expression, use: (item: Expression) => Expression): Expression {
  const variable: Variable = { kind: 'variable', type: itemsOf(input.type) };
  const body = use(variable);
  const type: ValueType = kind === 'map' ? { name: 'list', items: body.type } : input.type;
  return constantOf(input) === null ? nullOf(type) : { kind, type, input, variable, body };
}
export const mapItems = (list: Expression, use: (item: Expression) => Expression): Expression =>
  overItems('map', list, use);
export const filterItems = (list: Expression, keep: (item: Expression) => Expression): Expression =>
  overItems('filter', list, keep);

/** Never null. */
export function someItem(list: Expression, test: (item: Expression) => Expression): Expression {
  const found = filterItems(list, test);
  if (found.kind !== 'filter' || isFalse(found.body)) return FALSE;
  return nullAsFalse(call('greater', call('list_length', found), 0));
}

export function listOf(type: ValueType, items: readonly Expression[]): Expression {
  return typedCall({ name: 'list', items: type }, 'list', ...items);
}

export function aggregate(operation: Aggregation, value: Expression): Expression {
  const given = value.type;
  const results: Partial<Record<Aggregation, ValueType>> = {
    count: types.integer,
    count_distinct: types.integer,
    list: { name: 'list', items: given },
    sum: given.name === 'float' ? given : { name: 'decimal', precision: 38, scale: 'scale' in given ? given.scale : 0 },
  };
  return { kind: 'aggregate', type: results[operation] ?? given, operation, value };
}

export const regexSearch = (text: Expression, pattern: string): Expression => call('regex_search', text, pattern);
export const regexReplace = (text: Expression, pattern: string, replacement: string): Expression =>
  call('regex_replace', text, pattern, replacement);
export const regexExtract = (text: Expression, pattern: string, group = 1): Expression =>
  call('regex_extract', text, pattern, group);
export const concat = (...parts: ExpressionLike[]): Expression => call('concat', ...parts);
