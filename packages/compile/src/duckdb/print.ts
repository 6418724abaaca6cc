// Prints the expression tree as DuckDB's SQL. A shared value becomes a name, which `select` or a lambda then defines.
import {
  type Aggregation,
  type Binder,
  childrenOf,
  type Expression,
  hasAggregate,
  isBinder,
  memoised,
  type Variable,
} from '@schema-studio/schema';
import { sqlLiteral, sqlType } from './literals.ts';
import { sqlLet } from './once.ts';
import { spellings, sqlCast } from './operations.ts';

/** The position of a row in its table, from 0. */
export const position = 'position_';

export interface Printed {
  /** Equal values have equal text, so it also serves as a key for what was found of them. */
  readonly sql: string;
  /** The shared values that it names, and does not define itself. */
  readonly needs: readonly Definition[];
  readonly variables: ReadonlySet<Variable>;
}

export interface Definition extends Printed {
  /** Between two U+0001, which no literal has, so that it can be found and replaced safely. */
  readonly name: string;
}

const mark = '\u0001';
const markedName = new RegExp(`${mark}\\w+${mark}`, 'g');
export const unmarked = (sql: string): string => sql.replaceAll(mark, '');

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
  return { sql, needs: [...new Set(parts.flatMap(({ needs }) => needs))], variables };
}

export interface Arranged {
  readonly texts: string[];
  /** What must be defined around the texts. Each layer needs only those before it. */
  readonly layers: { name: string; sql: string }[][];
  /** The definitions that were not asked for, and are left to an outer scope. */
  readonly outer: Definition[];
}

/** Gathers the definitions that some values need. One that is used only once is written in its place instead. */
export function arrange(values: readonly Printed[], isHere: (definition: Definition) => boolean): Arranged {
  const here = new Map<string, Definition>();
  const outer = new Set<Definition>();
  const gather = (definition: Definition): void => {
    if (!isHere(definition)) outer.add(definition);
    else if (!here.has(definition.name)) {
      for (const inner of definition.needs) gather(inner);
      here.set(definition.name, definition);
    }
  };
  for (const definition of values.flatMap(({ needs }) => needs)) gather(definition);

  const uses = new Map<string, number>();
  for (const { sql } of [...values, ...here.values()]) {
    for (const name of sql.match(markedName) ?? []) uses.set(name, (uses.get(name) ?? 0) + 1);
  }
  const settled = new Map<string, { sql: string; layer: number }>();
  const expand = (sql: string): { sql: string; layer: number } => {
    let layer = 0;
    const expanded = sql.replace(markedName, (name) => {
      const known = settled.get(name);
      layer = Math.max(layer, known?.layer ?? 0);
      return known?.sql ?? name;
    });
    return { sql: expanded, layer };
  };
  const layers: Arranged['layers'] = [];
  for (const { name, sql: text } of here.values()) {
    const { sql, layer } = expand(text);
    const isInlined = uses.get(name) === 1;
    settled.set(name, isInlined ? { sql, layer } : { sql: unmarked(name), layer: layer + 1 });
    if (!isInlined) layers[layer] = [...(layers[layer] ?? []), { name: unmarked(name), sql }];
  }
  return { texts: values.map(({ sql }) => expand(sql).sql), layers, outer: [...outer] };
}

function printBinder(node: Binder): Printed {
  const name = `v${lambdaHeight(node.body) + 1}`;
  variableNames.set(node.variable, name);
  const [input, body] = [print(node.input), print(node.body)];
  const { texts, layers, outer } = arrange([body], ({ variables }) => variables.has(node.variable));
  const inner = layers
    .flat()
    .reduceRight((sql, definition) => sqlLet(definition.name, definition.sql, sql), texts[0] ?? '');
  const sql =
    node.kind === 'let'
      ? sqlLet(name, input.sql, inner)
      : `list_${node.kind === 'map' ? 'transform' : 'filter'}(${input.sql}, lambda ${name}: ${inner})`;
  const variables = new Set([...body.variables].filter((variable) => variable !== node.variable));
  return combined(sql, [input, { sql: inner, needs: outer, variables }]);
}

const aggregations: Readonly<Record<Aggregation, (value: string) => string>> = {
  count: (value) => `count(${value})`,
  count_distinct: (value) => `count(DISTINCT ${value})`,
  sum: (value) => `sum(${value})`,
  mean: (value) => `avg(${value})`,
  min: (value) => `min(${value})`,
  max: (value) => `max(${value})`,
  stddev: (value) => `stddev_samp(${value})`,
  median: (value) => `median(${value})`,
  first: (value) => `arg_min_null(${value}, ${position})`,
  last: (value) => `arg_max_null(${value}, ${position})`,
  list: (value) => `list(${value} ORDER BY ${position})`,
};

function spell(node: Exclude<Expression, Binder>, parts: readonly string[]): string {
  const [first = ''] = parts;
  switch (node.kind) {
    case 'literal':
      return sqlLiteral(node);
    case 'column':
      return node.name;
    case 'variable':
      return variableNames.get(node) ?? '';
    case 'call':
      return spellings[node.operation](parts, node);
    case 'cast':
      return sqlCast(first, node.value.type, node.type);
    case 'case':
      return `CASE ${node.branches.map((_, index) => `WHEN ${parts[2 * index]} THEN ${parts[2 * index + 1]}`).join(' ')} ELSE ${parts.at(-1)} END`;
    case 'aggregate':
      return `CAST(${aggregations[node.operation](first)} AS ${sqlType(node.type)})`;
    case 'shared':
      return first;
  }
}

export const print: (node: Expression) => Printed = memoised((node) => {
  if (isBinder(node)) return printBinder(node);
  const parts = childrenOf(node).map(print);
  const printed = combined(
    spell(
      node,
      parts.map(({ sql }) => sql),
    ),
    parts,
  );
  if (node.kind === 'variable') return { ...printed, variables: new Set([node]) };
  if (node.kind !== 'shared' || hasAggregate(node)) return printed;
  const name = `${mark}s${hash(printed.sql)}${mark}`;
  return { sql: name, needs: [{ ...printed, name }], variables: printed.variables };
});
