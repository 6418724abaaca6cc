// Row expressions as PostgreSQL's SQL. They are printed from their syntax, so that a CHECK reads as its author wrote it.
import {
  type Column,
  declaredColumn,
  findFunction,
  isNumeric,
  isScalar,
  microseconds,
  numberFrom,
  parseExpression,
  type Scalar,
  type Schema,
  type Syntax,
  type SyntaxOf,
} from '@schema-studio/schema';
import { Unprintable } from '../shared/unprintable.ts';
import { asText, caseTerm, functions, rounded } from './functions.ts';
import {
  among,
  asDouble,
  calculate,
  cast,
  compare,
  connect,
  demand,
  isNumber,
  type Kind,
  Level,
  literal,
  nullTest,
  type Term,
  term,
  test,
  within,
} from './term.ts';
import { quoteText } from './text.ts';
import { memberTerm } from './types.ts';

export interface Row {
  readonly schema: Schema;
  /** A column whose name is a pattern has none. */
  readonly terms: ReadonlyMap<Column, Term>;
}

type Locals = ReadonlyMap<string, Term>;

const ownLiteral = (value: Scalar): Term =>
  literal(value, isNumeric(value) ? 'float' : typeof value === 'string' ? 'string' : 'boolean');

function typedLiteral({ type, text }: SyntaxOf<'typed'>): Term {
  if (type !== 'interval') return literal(text, type.replace('tz', '') as Kind);
  const [, amount, unit = ''] = /^\s*(-?[\d.]+)\s*([a-z]+?)s?\s*$/i.exec(text) ?? [];
  const length = Object.entries(microseconds).find(([name]) => name === unit.toLowerCase())?.[1];
  if (!length) return literal(text, 'duration');
  const seconds = (Math.abs(Number(amount)) * length) / microseconds.second;
  return literal(`${Number(amount) < 0 ? '-' : ''}PT${seconds.toFixed(6)}S`, 'duration');
}

/** Text is left out: PostgreSQL takes other spellings than ours. */
function castTerm(value: Term, { type, sizes, lenient }: SyntaxOf<'cast'>): Term {
  if (/^(string|text|varchar|char)$/.test(type)) return asText(value);
  if (type === 'date' && /date|timestamp/.test(value.kind)) return cast(value, 'date', 'date');
  demand(isNumber(value) && !lenient);
  if (/^(float64|float|double|real)$/.test(type)) return asDouble(value);
  if (/^(int64|int|integer|bigint|long)$/.test(type))
    return cast(value.kind === 'float' ? rounded(value) : value, 'bigint', 'integer');
  demand(/^(decimal|numeric)$/.test(type) && sizes.length > 0 && !value.mayBeNan);
  return cast(value, `numeric(${sizes.join(', ')})`, 'decimal');
}

function asCondition(value: Term): Term {
  demand(value.kind === 'boolean');
  return value;
}

function printNode(node: Syntax, row: Row, locals: Locals): Term {
  const print = (inner: Syntax): Term => printNode(inner, row, locals);
  const condition = (inner: Syntax): Term => asCondition(print(inner));
  const { params, functions: own } = row.schema;
  switch (node.kind) {
    case 'number':
      return ownLiteral(numberFrom(node.text));
    case 'text':
      return ownLiteral(node.text);
    case 'constant':
      return node.value === null ? term('NULL', 'null') : ownLiteral(node.value);
    case 'typed':
      return typedLiteral(node);
    case 'name': {
      const found = locals.get(node.name) ?? row.terms.get(declaredColumn(row.schema, node.name).column);
      demand(found);
      return found;
    }
    case 'parameter': {
      const [local, value] = [locals.get(node.name) ?? locals.get(`$${node.name}`), params[node.name]];
      if (local) return local;
      demand(isScalar(value));
      return ownLiteral(value);
    }
    case 'path':
      return node.steps.reduce((outer, step) => {
        const member =
          outer.field?.type === 'struct' && 'key' in step && outer.field.fields.find(({ name }) => name === step.key);
        demand(member);
        return memberTerm(outer, member);
      }, print(node.root));
    case 'not':
      if (node.operand.kind === 'is_null') return nullTest(print(node.operand.operand), 'IS NOT NULL');
      return term(`NOT ${within(condition(node.operand), Level.atom)}`, 'boolean', Level.not);
    case 'negate':
      if (node.operand.kind === 'number') return ownLiteral(numberFrom(`-${node.operand.text}`));
      return calculate('*', print(node.operand), ownLiteral(-1));
    case 'is_null':
      return nullTest(print(node.operand), 'IS NULL');
    case 'and':
    case 'or':
      return connect(node.kind, node.operands.map(condition));
    case 'concat':
      return term(
        node.operands.map((part) => within(asText(print(part)), Level.sum)).join(' || '),
        'string',
        Level.other,
      );
    case 'arithmetic':
      return calculate(node.operator, print(node.left), print(node.right));
    case 'compare': {
      const [left, right] = [print(node.left), print(node.right)];
      if (node.operator !== 'same') return compare(node.operator, left, right);
      demand([left, right].every(({ kind, mayBeNan }) => kind !== 'json' && kind !== 'list' && !mayBeNan));
      return test(left, `IS NOT DISTINCT FROM ${within(right, Level.other)}`);
    }
    case 'in': {
      const [subject, { options }] = [print(node.operand), node];
      const listed = options.kind === 'parameter' && !locals.has(options.name) ? params[options.name] : undefined;
      if (Array.isArray(listed)) return among(subject, listed);
      if (options.kind !== 'list') return printCall('list_contains', [print(options), subject]);
      const items = options.operands.map(print);
      const values = items.flatMap(({ constant }) => constant ?? []);
      return values.length === items.length
        ? among(subject, values)
        : connect(
            'or',
            items.map((item) => compare('equal', subject, item)),
          );
    }
    case 'like': {
      const [subject, { constant }] = [print(node.operand), print(node.pattern)];
      demand(subject.kind === 'string' && typeof constant === 'string');
      // Before any character but these three, our backslash stands for itself.
      const pattern = constant.replace(/\\[%_\\]?/g, (found) => (found.length > 1 ? found : '\\\\'));
      return test(subject, `${node.ignoreCase ? 'ILIKE' : 'LIKE'} ${quoteText(pattern)}`);
    }
    case 'case': {
      const results = [...node.branches.map(([, result]) => result), ...(node.otherwise ? [node.otherwise] : [])];
      return caseTerm(
        node.branches.map(([when]) => condition(when)),
        results.map(print),
      );
    }
    case 'cast':
      return castTerm(print(node.operand), node);
    case 'call': {
      const [given, defined] = [node.args.map(print), own.find(({ name }) => name === node.name)];
      if (!defined) return printCall(findFunction(node.name)?.name ?? '', given);
      const bound = given.map((value, index) => [defined.args?.[index] ?? '', value] as const);
      return printNode(
        parseExpression(defined.expr),
        row,
        new Map([...[...locals].filter(([name]) => name === '$value'), ...bound]),
      );
    }
    case 'list':
      throw new Unprintable();
  }
}

function printCall(name: string, args: readonly Term[]): Term {
  const printer = Object.hasOwn(functions, name) ? functions[name] : undefined;
  const isTyped = ({ kind, field }: Term): boolean =>
    kind === 'null' ? /coalesce|if/.test(name) : kind !== 'json' || field?.type === 'list';
  demand(printer && args.every(isTyped));
  return printer(...(args as [Term, Term, Term]));
}

/** `value` is what `$value` stands for. */
export const printCondition = (text: string, row: Row, value?: Term): Term =>
  asCondition(printNode(parseExpression(text), row, new Map(value ? [['$value', value]] : [])));
