// Constant folding. The TypeScript compiler rejects some unfolded code, such as `null ?? x`.
import { type Operation, types } from '@schema-studio/schema';
import { castImplementation } from './casts.ts';
import type { ExpressionGraph, GraphNode } from './graph.ts';
import { implementations } from './operations.ts';

export const isNull = ({ kind, value }: GraphNode): boolean => kind === 'literal' && value === null;
export const isCall = (node: GraphNode, operation: Operation): boolean =>
  node.kind === 'call' && node.name === operation;

/** The conditions and results of a `case`, and its last result. */
export function branchesOf(parts: readonly GraphNode[]): {
  branches: (readonly [GraphNode, GraphNode])[];
  otherwise: GraphNode;
} {
  const branches = parts.flatMap((part, index) => (index % 2 ? [[parts[index - 1] as GraphNode, part] as const] : []));
  return { branches, otherwise: parts.at(-1) as GraphNode };
}

function foldCase(graph: ExpressionGraph, node: GraphNode, given: readonly GraphNode[]): GraphNode {
  const { branches, otherwise } = branchesOf(given);
  const certain = branches.findIndex(([condition]) => condition.value === true);
  const rest = branches[certain]?.[1] ?? otherwise;
  const open = (certain < 0 ? branches : branches.slice(0, certain)).filter(([{ kind }]) => kind !== 'literal');
  if (open.every(([, result]) => result === rest || (isNull(result) && isNull(rest)))) return rest;
  const nonNull = rest.nonNull && open.every(([, result]) => result.nonNull);
  return graph.make({ ...node, parts: [...open.flat(), rest], nonNull });
}

function joinLiterals(graph: ExpressionGraph, parts: readonly GraphNode[]): GraphNode[] {
  const joined: GraphNode[] = [];
  for (const part of parts) {
    const isRun = part.kind === 'literal' && joined.at(-1)?.kind === 'literal';
    joined.push(isRun ? graph.literal(types.string, `${joined.pop()?.value}${part.value}`) : part);
  }
  return joined;
}

function foldCall(graph: ExpressionGraph, node: GraphNode, parts: readonly GraphNode[]): GraphNode {
  const operation = node.name as Operation;
  const [first] = parts;
  const truth = (value: boolean): GraphNode => graph.literal(types.boolean, value);
  const made = (open: readonly GraphNode[], nonNull: boolean): GraphNode =>
    graph.make({ ...node, parts: open, nonNull });
  const allNonNull = (open: readonly GraphNode[]): boolean => open.every(({ nonNull }) => nonNull);
  if (operation === 'and' || operation === 'or') {
    const deciding = operation === 'or';
    const flat = parts.flatMap((part) => (isCall(part, operation) ? part.parts : [part]));
    const open = [...new Set(flat)].filter(({ value }) => value !== !deciding);
    if (open.some(({ value }) => value === deciding)) return truth(deciding);
    return open.length > 1 ? made(open, allNonNull(open)) : (open[0] ?? truth(!deciding));
  }
  if (operation === 'coalesce') {
    const possible = [...new Set(parts)].filter((part) => !isNull(part));
    const last = possible.findIndex(({ nonNull }) => nonNull);
    const open = last < 0 ? possible : possible.slice(0, last + 1);
    return open.length > 1 ? made(open, last >= 0) : (open[0] ?? graph.literal(node.type, null));
  }
  if (operation === 'is_null' && first)
    return first.nonNull || isNull(first) ? truth(!first.nonNull) : made(parts, true);
  if (operation === 'list') return made(parts, true);
  const needed = operation === 'in' ? parts.slice(0, 1) : parts;
  if (operation === 'quick_strptime' || needed.some(isNull)) return graph.literal(node.type, null);
  if (operation === 'not' && first?.kind === 'literal') return truth(!first.value);
  if (operation === 'not' && first && isCall(first, 'not')) return first.parts[0] as GraphNode;
  if (operation === 'concat') return made(joinLiterals(graph, parts), allNonNull(parts));
  return made(parts, allNonNull(parts) && implementations[operation](node, parts).isTotal);
}

/** The node with these parts, which are folded already. */
export function fold(graph: ExpressionGraph, node: GraphNode, parts: readonly GraphNode[]): GraphNode {
  const [first] = parts;
  if (node.kind === 'call') return foldCall(graph, node, parts);
  if (!first) return node;
  if (node.kind === 'case') return foldCase(graph, node, parts);
  if (node.kind === 'apply') return graph.make({ ...node, parts });
  if (isNull(first)) return graph.literal(node.type, null);
  if (node.kind !== 'cast') return graph.make({ ...node, parts });
  return graph.make({ ...node, parts, nonNull: first.nonNull && castImplementation(first.type, node.type).isTotal });
}
