// Rewrites the typed tree in the operations that Python's libraries have.

import { type Call, isAggregate, type TypedExpression, typed, types } from '@schema-studio/schema';
import { searchIn } from '../../expressions/inspect.ts';
import { unprintable } from '../../shared/unprintable.ts';
import { call, test } from './build.ts';
import { asDate, asText, asTimestamp, functions } from './functions.ts';
import { converted, operators } from './operators.ts';

/** In an aggregate check, gives the column of the summary that holds an aggregate. */
export type Summarise = (aggregate: string, value: TypedExpression | undefined) => TypedExpression;

/** These need no rewriting. Except for the first two, each is null exactly where an argument is, as `logic.ts` assumes. */
const keptOperations = new Set(
  'not is_null lower upper trim starts_with ends_with contains year month day day_of_week list_length'.split(' '),
);

/** A reference as an operand. Bytes and `any` have none of the types that rules compare. */
function operandOf(node: TypedExpression): TypedExpression {
  if (node.kind === 'literal') return node;
  if (!('field' in node) || node.field.type === 'binary' || node.field.type === 'any') return unprintable();
  if (node.field.type === 'date') return call(node.type, 'from_date', node);
  return node.field.type === 'float32' ? call(types.float, 'from_float32', node) : node;
}

function cast({ target }: Call, value: TypedExpression): TypedExpression {
  const from = value.type.name;
  if (target?.type === 'string') return asText(value);
  if (target?.type === 'float64' && /integer|decimal|float/.test(from)) return converted(value, types.float);
  return target?.type === 'date' && /date|timestamp/.test(from) ? asDate(value) : unprintable();
}

export function toPython(node: TypedExpression, summarise?: Summarise): TypedExpression {
  if (node.kind !== 'call') return operandOf(node);
  const [operation, first] = [node.operation, node.args[0]];
  if (operation === 'is_null' && first && 'field' in first) return node;
  if (isAggregate(node)) return summarise?.(operation, first && toPython(first)) ?? unprintable();
  const args = node.args.map((arg) => toPython(arg, summarise));
  const [value = typed.NULL] = args;
  if (node.target) return cast(node, value);
  const search = searchIn(node);
  if (search) return test('search', value, ...search.map(typed.text));
  if (keptOperations.has(operation)) return { ...node, args };
  if (['sqrt', 'is_nan'].includes(operation)) return { ...node, args: [converted(value, types.float)] };
  if (['hour', 'minute', 'second'].includes(operation)) return { ...node, args: [asTimestamp(value)] };
  return (operators[operation] ?? functions[operation] ?? unprintable())(...args);
}
