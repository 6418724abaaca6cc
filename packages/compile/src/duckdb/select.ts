import { childrenOf, type Expression } from '@schema-studio/schema';
import { arrange, position, print, unmarked } from './print.ts';

/** A table of the database, and which of its rows. */
export interface Relation {
  readonly sqlName: string;
  /** A condition on `rowid`. */
  readonly where?: string;
}

export interface Selection {
  /** The SQL of each value. */
  readonly values: readonly string[];
  /** What they are selected from. It also has the column `position`. */
  readonly from: string;
}

function columnsIn(values: readonly Expression[]): Set<string> {
  const names = new Set<string>();
  const seen = new Set<Expression>();
  const visit = (node: Expression): void => {
    if (node.kind === 'column') names.add(node.name);
    if (seen.has(node)) return;
    seen.add(node);
    for (const child of childrenOf(node)) visit(child);
  };
  for (const value of values) visit(value);
  return names;
}

/**
 * Prints values over a table. What they share is worked out once, in subqueries. A filter on the values must stand
 * outside a materialised CTE: pushed down through those subqueries, it would work everything out again.
 */
export function select(expressions: readonly Expression[], { sqlName, where }: Relation, columns?: '*'): Selection {
  const { texts, layers } = arrange(expressions.map(print), () => true);
  const read = [`rowid AS ${position}`, ...(columns ? [columns] : columnsIn(expressions))];
  const base = `(SELECT ${read.join(', ')} FROM ${sqlName}${where ? ` WHERE ${where}` : ''})`;
  const from = layers.reduce(
    (inner, layer) => `(SELECT *, ${layer.map(({ name, sql }) => `${sql} AS ${name}`).join(', ')} FROM ${inner})`,
    base,
  );
  return { values: texts.map(unmarked), from: unmarked(from) };
}

/** `SELECT position, a AS p0, b AS p1 FROM …`, to stand in a CTE. */
export function selectAs(prefix: string, expressions: readonly Expression[], relation: Relation): string {
  const { values, from } = select(expressions, relation);
  return `SELECT ${[position, ...values.map((sql, index) => `${sql} AS ${prefix}${index}`)].join(', ')} FROM ${from}`;
}

/** The same for two expressions only if they mean the same. */
export const fingerprint = (expression: Expression): string => print(expression).sql;

/** Run once on a new database. */
export const settings: readonly string[] = [
  // The first would lift the rare, slow branch of a conversion out of its guard; the second would undo `select`'s advice.
  `SET disabled_optimizers = 'common_subexpressions,cte_filter_pusher'`,
];
