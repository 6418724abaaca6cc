// From an expression's text to a term. The schema has been verified, so names and types are known to be sound.
import {
  declaredColumn,
  evaluate,
  findAggregate,
  findFunction,
  isScalar,
  likePattern,
  literalFor,
  type PathStep,
  parseExpression,
  type Scalar,
  type Schema,
  type Syntax,
  type SyntaxOf,
  splitPath,
  types,
} from '@schema-studio/schema';
import { unprintable } from '../../shared/unprintable.ts';
import type { Literal } from '../literals.ts';
import { asDate, asText, choose, functions } from './functions.ts';
import { among, calculate, compare, converted, widened } from './operators.ts';
import { and, call, constantOf, literal, not, or, type Part, partOf, type Term, test, text } from './term.ts';

export interface Context {
  readonly schema: Schema;
  /** `$value`. */
  readonly value?: Part;
  /** The arguments of the document's function that is being written out. */
  readonly locals?: ReadonlyMap<string, Term>;
  /** In an aggregate check, gives the column of the summary that holds an aggregate, or a key of the group. */
  readonly summarise?: (name: string, value: Term | undefined) => Term;
}

/** A part as an operand. Bytes and `any` have none of the types that rules compare. */
export function operandOf(term: Term): Term {
  if (!('field' in term)) return term;
  if (term.field.type === 'binary' || term.field.type === 'any') unprintable();
  if (term.field.type === 'date') return call(term.type, 'from_date', term);
  return term.field.type === 'float32' ? call(types.float, 'from_float32', term) : term;
}

function follow(start: Term, steps: readonly PathStep[]): Term {
  return steps.reduce((holder, step) => {
    if (!('field' in holder) || holder.field.type !== 'struct' || !('key' in step)) return unprintable();
    return partOf(holder.field.fields.find(({ name }) => name === step.key) ?? unprintable(), step.key, holder);
  }, start);
}

function columnNamed(wanted: string, schema: Schema): Part {
  const { column, name } = declaredColumn(schema, wanted);
  return column.regex ? unprintable() : partOf(column, name);
}

/** A key of a check on the table: a column's name, or a path into one. */
export function lowerKey(key: string, schema: Schema): Term {
  const { name, steps } = splitPath(key, (one) => schema.columns.some((column) => column.name === one));
  const isDeclared = schema.columns.some((column) => column.name === name);
  return isDeclared ? follow(columnNamed(name, schema), steps) : lowerExpression(key, { schema });
}

const ownLiteral = (value: Scalar): Literal =>
  typeof value === 'string'
    ? text(value)
    : (literalFor(value, typeof value === 'boolean' ? types.boolean : types.float) as Literal);

function reference(node: Syntax, context: Context): Term {
  const { schema, locals, value, summarise } = context;
  if (node.kind === 'path') return follow(reference(node.root, context), node.steps);
  if (node.kind !== 'name' && node.kind !== 'parameter') return lower(node, context);
  const local = locals?.get(node.name);
  if (local) return local;
  if (node.kind === 'name')
    return summarise?.('min', operandOf(columnNamed(node.name, schema))) ?? columnNamed(node.name, schema);
  const given = schema.params[node.name];
  return (node.name === 'value' ? value : isScalar(given) && ownLiteral(given)) || unprintable();
}

function lowerIn({ operand, options }: SyntaxOf<'in'>, context: Context): Term {
  const subject = lower(operand, context);
  const given = options.kind === 'parameter' ? context.schema.params[options.name] : undefined;
  if (given !== undefined && !isScalar(given)) return among(subject, given.map(ownLiteral));
  if (options.kind !== 'list') return functions.list_contains?.(lower(options, context), subject) ?? unprintable();
  const items = options.operands.map((option) => lower(option, context));
  const areWritten = items.every((item) => (constantOf(item) ?? null) !== null);
  return areWritten ? among(subject, items) : or(...items.map((item) => compare('equal', subject, item)));
}

function lowerCast({ operand, type }: SyntaxOf<'cast'>, context: Context): Term {
  const value = lower(operand, context);
  const from = value.type.name;
  if (/^(string|text|varchar|char)$/.test(type)) return asText(value);
  if (/^(float|float64|double|real)$/.test(type) && /integer|decimal|float/.test(from))
    return converted(value, types.float);
  return type === 'date' && /date|timestamp/.test(from) ? asDate(value) : unprintable();
}

function lowerCall({ name, args, distinct }: SyntaxOf<'call'>, context: Context): Term {
  const own = context.schema.functions.find((one) => one.name === name);
  if (own) {
    const locals = new Map(args.map((arg, index) => [own.args?.[index] ?? '', reference(arg, context)]));
    return lowerExpression(own.expr, { ...context, locals });
  }
  const aggregate = findAggregate(name);
  const { summarise, ...ofRows } = context;
  if (aggregate && summarise)
    return summarise(distinct ? 'count_distinct' : aggregate.name, args[0] && lower(args[0], ofRows));
  const body = functions[findFunction(name)?.name ?? ''] ?? unprintable();
  return body(...args.map((arg) => lower(arg, context)));
}

function lower(node: Syntax, context: Context): Term {
  const inner = (other: Syntax): Term => lower(other, context);
  switch (node.kind) {
    case 'number':
      return literalFor(node.text, types.float) as Literal;
    case 'text':
      return text(node.text);
    case 'constant':
      return literal(node.value === null ? types.null : types.boolean, node.value);
    case 'typed': {
      const scope = { params: {}, functions: [], has: () => false, column: unprintable };
      return evaluate(`${node.type} '${node.text}'`, scope).value as Literal;
    }
    case 'name':
    case 'parameter':
    case 'path':
      return operandOf(reference(node, context));
    case 'not':
      return test('not', inner(node.operand));
    case 'negate': {
      const value = inner(node.operand);
      const digits = constantOf(value);
      if (typeof digits === 'string') return literal(value.type, `-${digits}`.replace('--', ''));
      return call(value.type, 'negate', widened(value));
    }
    case 'is_null':
      return test('is_null', reference(node.operand, context));
    case 'and':
    case 'or':
      return (node.kind === 'and' ? and : or)(...node.operands.map(inner));
    case 'concat':
      return node.operands
        .map((part) => asText(inner(part)))
        .reduce((all, next) => call(types.string, 'concat', all, next));
    case 'arithmetic':
      return calculate(node.operator, inner(node.left), inner(node.right));
    case 'compare': {
      const [left, right] = [inner(node.left), inner(node.right)];
      if (node.operator !== 'same') return compare(node.operator, left, right);
      const [one, other] = [test('is_null', left), test('is_null', right)];
      return or(and(one, other), and(not(one), not(other), compare('equal', left, right)));
    }
    case 'in':
      return lowerIn(node, context);
    case 'like':
      return test(
        'search',
        inner(node.operand),
        text(likePattern(String(constantOf(inner(node.pattern)) ?? unprintable()), node.ignoreCase)),
        text('none'),
      );
    case 'case':
      return node.branches.reduceRight(
        (rest, [condition, result]) => choose(inner(condition), inner(result), rest),
        node.otherwise ? inner(node.otherwise) : literal(types.null, null),
      );
    case 'cast':
      return lowerCast(node, context);
    case 'call':
      return lowerCall(node, context);
    case 'list':
      return unprintable();
  }
}

export const lowerExpression = (source: string, context: Context): Term => lower(parseExpression(source), context);
