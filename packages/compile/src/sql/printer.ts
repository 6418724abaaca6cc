import {
  type Binder,
  childrenOf,
  type Expression,
  hasAggregate,
  isBinder,
  memoised,
  type Variable,
} from '@schema-studio/schema';
import { type LayeredDefinitions, layerDefinitions, mark, type Printed } from './definitions.ts';
import { stripParentheses } from './parentheses.ts';

export type NodeOf<Kind extends Expression['kind']> = Expression & { readonly kind: Kind };

/** What differs from one SQL to another. Each part is given the SQL of the node's children. */
export interface SqlDialect {
  literal(node: NodeOf<'literal'>): string;
  call(args: readonly string[], node: NodeOf<'call'>): string;
  cast(value: string, node: NodeOf<'cast'>): string;
  aggregate(value: string, node: NodeOf<'aggregate'>): string;
  bind(kind: Binder['kind'], name: string, input: string, body: string): string;
  /** Many `let`s at once, where that is better than one inside another. Each layer needs only those before it. */
  bindAll?(layers: LayeredDefinitions['layers'], body: string): string;
}

/** Two independent 32-bit hashes. */
function hash(text: string): string {
  let [one, other] = [0xdeadbeef, 0x41c6ce57];
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    one = Math.imul(one ^ code, 2654435761) ^ (one >>> 15);
    other = Math.imul(other ^ code, 1597334677) ^ (other >>> 13);
  }
  return [one, other].map((half) => (half >>> 0).toString(36)).join('_');
}

/** A variable is named by the depth of the lambdas inside its own, so no name hides another. */
const lambdaHeight: (node: Expression) => number = memoised(
  (node) => childrenOf(node).reduce((most, child) => Math.max(most, lambdaHeight(child)), 0) + Number(isBinder(node)),
);
const variableNames = new WeakMap<Variable, string>();
const none: ReadonlySet<Variable> = new Set();

function combined(sql: string, parts: readonly Printed[]): Printed {
  const open = parts.filter(({ variables }) => variables.size > 0);
  const variables =
    open.length > 1 ? new Set(open.flatMap((part) => [...part.variables])) : (open[0]?.variables ?? none);
  return { sql, dependencies: [...new Set(parts.flatMap(({ dependencies }) => dependencies))], variables };
}

/** Prints the expression tree in one dialect of SQL. */
export function sqlPrinter(dialect: SqlDialect): (node: Expression) => Printed {
  const printBinder = (node: Binder): Printed => {
    const name = `v${lambdaHeight(node.body) + 1}`;
    variableNames.set(node.variable, name);
    const [input, body] = [print(node.input), print(node.body)];
    const { texts, layers, outer } = layerDefinitions([body], ({ variables }) => variables.has(node.variable));
    const [definitions, text = ''] = [layers.flat(), texts[0]];
    const isMany = definitions.length > (lambdaHeight(node.body) > 2 ? 1 : 2);
    const inner =
      (isMany && dialect.bindAll?.(layers, text)) ||
      definitions.reduceRight((sql, definition) => dialect.bind('let', definition.name, definition.sql, sql), text);
    const variables = new Set([...body.variables].filter((variable) => variable !== node.variable));
    return combined(dialect.bind(node.kind, name, input.sql, inner), [
      input,
      { sql: inner, dependencies: outer, variables },
    ]);
  };

  const printNode = (node: Exclude<Expression, Binder>, parts: readonly string[]): string => {
    const [first = ''] = parts;
    switch (node.kind) {
      case 'literal':
        return dialect.literal(node);
      case 'column':
        return node.name;
      case 'variable':
        return variableNames.get(node) ?? '';
      case 'call':
        return dialect.call(parts, node);
      case 'cast':
        return dialect.cast(first, node);
      case 'case': {
        const branches = node.branches.map((_, index) => `WHEN ${parts[2 * index]} THEN ${parts[2 * index + 1]}`);
        const isNull = node.otherwise.kind === 'literal' && node.otherwise.value === null;
        return `CASE ${branches.join(' ')}${isNull ? '' : ` ELSE ${parts.at(-1)}`} END`;
      }
      case 'aggregate':
        return dialect.aggregate(first, node);
      case 'shared':
        return first;
    }
  };

  const print: (node: Expression) => Printed = memoised((node) => {
    if (isBinder(node)) return printBinder(node);
    const children = childrenOf(node);
    const texts = children.map((child) => stripParentheses(print(child).sql, child, node));
    const printed = combined(printNode(node, texts), children.map(print));
    if (node.kind === 'variable') return { ...printed, variables: new Set([node]) };
    if (node.kind !== 'shared' || hasAggregate(node)) return printed;
    const name = `${mark}s${hash(printed.sql)}${mark}`;
    return { sql: name, dependencies: [{ ...printed, name }], variables: printed.variables };
  });
  return print;
}
