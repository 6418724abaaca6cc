// The expression tree as a graph in which equal values are one object, so that each is printed once.
import { childrenOf, type Expression, memoised, type ValueType, type Variable } from '@schema-studio/schema';

export interface GraphNode {
  readonly id: number;
  /** An `input` is code that the caller wrote, an `item` a lambda's parameter, and `apply` calls a named function. */
  readonly kind: 'literal' | 'input' | 'item' | 'call' | 'cast' | 'case' | 'map' | 'filter' | 'apply';
  readonly type: ValueType;
  /** The operation, the function's name or the input's code. */
  readonly name: string;
  readonly value: string | boolean | null;
  /** For `map` and `filter`: the list, the item and the body. */
  readonly parts: readonly GraphNode[];
  /** Whether it is never null, in a way that the TypeScript compiler sees too. */
  readonly nonNull: boolean;
  /** The lambdas' parameters that it needs. */
  readonly items: readonly GraphNode[];
}

type NodeInput = Pick<GraphNode, 'kind' | 'type'> & Partial<Pick<GraphNode, 'name' | 'value' | 'parts' | 'nonNull'>>;

/** A value that the surrounding code gives. The code must bind as tightly as a call, and never give undefined. */
export const input = (code: string, type: ValueType, isNonNull = false): Expression => ({
  kind: 'column',
  type,
  name: isNonNull ? `${code}!` : code,
});

/** Types with the same JavaScript representation are one type here. */
function storedType(type: ValueType): ValueType {
  if (type.name === 'list') return { name: 'list', items: storedType(type.items) };
  if (type.name === 'decimal') return { name: 'decimal', precision: type.precision, scale: type.scale };
  if (type.name === 'time' || type.name === 'duration') return { name: 'integer' };
  return { name: type.name === 'json' ? 'string' : type.name };
}

/** Items of one list are told apart by the depth of the lambdas inside their own, so that none captures another. */
const lambdaHeight: (node: Expression) => number = memoised(
  (node) =>
    childrenOf(node).reduce((most, child) => Math.max(most, lambdaHeight(child)), 0) +
    Number(node.kind === 'map' || node.kind === 'filter'),
);

export class ExpressionGraph {
  readonly #known = new Map<string, GraphNode>();
  readonly #variables = new Map<Variable, GraphNode>();

  make({ kind, type, name = '', value = null, parts = [], nonNull = false }: NodeInput): GraphNode {
    const key = JSON.stringify([kind, type, name, value, nonNull, parts.map(({ id }) => id)]);
    const known = this.#known.get(key);
    if (known) return known;
    const bound = kind === 'map' || kind === 'filter' ? parts[1] : undefined;
    const inList = bound ? (parts[0]?.items ?? []) : [];
    const items = [...new Set([...parts.flatMap((part) => part.items).filter((item) => item !== bound), ...inList])];
    const node = { id: this.#known.size, kind, type, name, value, parts, nonNull, items };
    if (kind === 'item') items.push(node);
    this.#known.set(key, node);
    return node;
  }

  literal(type: ValueType, value: GraphNode['value']): GraphNode {
    return this.make({ kind: 'literal', type, value, nonNull: value !== null });
  }

  /** Every node is total, so `let` and `shared` can be dropped: the graph already shares equal values. */
  readonly of: (node: Expression) => GraphNode = memoised((node) => {
    const type = storedType(node.type);
    switch (node.kind) {
      case 'literal':
        return this.literal(type, node.value);
      case 'column':
        return this.make({ kind: 'input', type, name: node.name.replace(/!$/, ''), nonNull: node.name.endsWith('!') });
      case 'variable':
        return this.#variables.get(node) as GraphNode;
      case 'shared':
        return this.of(node.value);
      case 'let':
        this.#variables.set(node.variable, this.of(node.input));
        return this.of(node.body);
      case 'map':
      case 'filter': {
        const list = this.of(node.input);
        const name = `${list.id} ${lambdaHeight(node.body)}`;
        const item = this.make({ kind: 'item', type: storedType(node.variable.type), name });
        this.#variables.set(node.variable, item);
        return this.make({ kind: node.kind, type, parts: [list, item, this.of(node.body)] });
      }
      case 'aggregate':
        throw new Error('An aggregate has no meaning for one record.');
      default: {
        const name = node.kind === 'call' ? node.operation : '';
        return this.make({ kind: node.kind, type, name, parts: childrenOf(node).map(this.of) });
      }
    }
  });
}

/** Memoises a recursive function over graph nodes. */
export function memoiseRecursive(
  compute: (node: GraphNode, recurse: (node: GraphNode) => GraphNode) => GraphNode,
): (node: GraphNode) => GraphNode {
  const done = new Map<GraphNode, GraphNode>();
  const recurse = (node: GraphNode): GraphNode => {
    if (!done.has(node)) done.set(node, compute(node, recurse));
    return done.get(node) as GraphNode;
  };
  return recurse;
}
