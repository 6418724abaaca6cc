// Every operator is printed in parentheses. They are removed again where they are redundant.
import type { Expression } from '@schema-studio/schema';

const comparisons = ['equal', 'not_equal', 'less', 'less_or_equal', 'greater', 'greater_or_equal'];
const predicates = new Set([...comparisons, 'in', 'is_null', 'not', 'regex_search', 'is_nan']);

const operationOf = (node: Expression): string => (node.kind === 'call' ? node.operation : node.kind);

/** The SQL of a node at the top level or directly inside `parent`, without redundant parentheses. */
export function stripParentheses(sql: string, node: Expression, parent?: Expression): string {
  const [inner, outer] = [operationOf(node), parent && operationOf(parent)];
  const isAlone = outer === undefined || outer === 'case' || outer === 'coalesce';
  const isLoose = predicates.has(inner)
    ? isAlone || outer === 'and' || outer === 'or'
    : (inner === 'and' || inner === 'or') && (isAlone || outer === inner);
  return isLoose && sql.startsWith('(') ? sql.slice(1, -1) : sql;
}
