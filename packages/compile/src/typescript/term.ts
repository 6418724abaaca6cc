// The expression tree as a graph in which equal values are one object, so that each is printed once.
import { childrenOf, type Expression, memoised, type ValueType, type Variable } from '@schema-studio/schema';

export interface Term {
  readonly id: number;
  /** An `input` is code that the caller wrote, an `item` a lambda's parameter, and `apply` calls a named function. */
  readonly kind: 'literal' | 'input' | 'item' | 'call' | 'cast' | 'case' | 'map' | 'filter' | 'apply';
  readonly type: ValueType;
  /** The operation, the function's name or the input's code. */
  readonly name: string;
  readonly value: string | boolean | null;
  /** For `map` and `filter`: the list, the item and the body. */
  readonly parts: readonly Term[];
  /** Whether it is never null, in a way that the TypeScript compiler sees too. */
  readonly sure: boolean;
  /** The lambdas' parameters that it needs. */
  readonly items: readonly Term[];
}

type Draft = Pick<Term, 'kind' | 'type'> & Partial<Pick<Term, 'name' | 'value' | 'parts' | 'sure'>>;

/** A value that the surrounding code gives. The code must bind as tightly as a call, and never give undefined. */
export const input = (code: string, type: ValueType, isSure = false): Expression => ({
  kind: 'column',
  type,
  name: isSure ? `${code}!` : code,
});

/** Types that are kept in the same way are one type here. */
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

export class Terms {
  readonly #known = new Map<string, Term>();
  readonly #variables = new Map<Variable, Term>();

  make({ kind, type, name = '', value = null, parts = [], sure = false }: Draft): Term {
    const key = JSON.stringify([kind, type, name, value, sure, parts.map(({ id }) => id)]);
    const known = this.#known.get(key);
    if (known) return known;
    const bound = kind === 'map' || kind === 'filter' ? parts[1] : undefined;
    const inList = bound ? (parts[0]?.items ?? []) : [];
    const items = [...new Set([...parts.flatMap((part) => part.items).filter((item) => item !== bound), ...inList])];
    const term = { id: this.#known.size, kind, type, name, value, parts, sure, items };
    if (kind === 'item') items.push(term);
    this.#known.set(key, term);
    return term;
  }

  literal(type: ValueType, value: Term['value']): Term {
    return this.make({ kind: 'literal', type, value, sure: value !== null });
  }

  /** Every node is total, so `let` and `shared` say nothing that the graph does not. */
  readonly of: (node: Expression) => Term = memoised((node) => {
    const type = storedType(node.type);
    switch (node.kind) {
      case 'literal':
        return this.literal(type, node.value);
      case 'column':
        return this.make({ kind: 'input', type, name: node.name.replace(/!$/, ''), sure: node.name.endsWith('!') });
      case 'variable':
        return this.#variables.get(node) as Term;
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

/** A function of a term that is worked out once for each. */
export function forEachOnce(compute: (term: Term, again: (term: Term) => Term) => Term): (term: Term) => Term {
  const done = new Map<Term, Term>();
  const again = (term: Term): Term => {
    if (!done.has(term)) done.set(term, compute(term, again));
    return done.get(term) as Term;
  };
  return again;
}
