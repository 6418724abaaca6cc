import { childrenOf, type Expression } from '@schema-studio/schema';
import { arrange, type Definition, unmarked } from '../sql/definitions.ts';
import { position, print } from './print.ts';

/** A table of the database, and which of its rows. */
export interface Relation {
  readonly sqlName: string;
  /** A condition on `rowid`. */
  readonly where?: string;
  /** Shared values that an earlier scan kept: for each `keptName`, the table that has it as a column, row for row. */
  readonly kept?: ReadonlyMap<string, string>;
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

function baseOf({ sqlName, where, kept }: Relation, columns: readonly string[], keptNames: readonly string[]): string {
  const filter = where ? ` WHERE ${where}` : '';
  if (keptNames.length === 0)
    return `(SELECT ${[`rowid AS ${position}`, ...columns].join(', ')} FROM ${sqlName}${filter})`;
  const tables = [...new Set(keptNames.map((name) => kept?.get(name)))].map((table) => ` POSITIONAL JOIN ${table}`);
  const read = ['own.rowid AS rowid', ...columns, ...keptNames];
  return `(SELECT rowid AS ${position}, * EXCLUDE (rowid) FROM (SELECT ${read.join(', ')} FROM ${sqlName} AS own${tables.join('')})${filter})`;
}

/** The column that a shared value is kept in. */
export const cachedColumnName = (shared: Expression): string => unmarked(print(shared).sql);

/** Those of the shared `candidates` that these values would have to work out. */
export function sharedSubexpressions(
  candidates: readonly Expression[],
  values: readonly Expression[],
  { kept }: Relation,
): Expression[] {
  const names = new Set<string>();
  const visit = ({ name, needs }: Definition): void => {
    if (names.has(unmarked(name)) || kept?.has(unmarked(name))) return;
    names.add(unmarked(name));
    needs.forEach(visit);
  };
  for (const value of values) print(value).needs.forEach(visit);
  return candidates.filter((candidate) => names.delete(cachedColumnName(candidate)));
}

/**
 * Prints values over a table. What they share is worked out once, in subqueries. A filter on the values must stand
 * outside a materialised CTE: pushed down through those subqueries, it would work everything out again.
 */
export function select(expressions: readonly Expression[], relation: Relation, columns?: '*'): Selection {
  const kept = columns ? undefined : relation.kept;
  const { texts, layers, outer } = arrange(expressions.map(print), ({ name }) => !kept?.has(unmarked(name)));
  const base = baseOf(relation, columns ? [columns] : [...columnsIn(expressions)], [
    ...new Set(outer.map(({ name }) => unmarked(name))),
  ]);
  const from = layers.reduce(
    (inner, layer) => `(SELECT *, ${layer.map(({ name, sql }) => `${sql} AS ${name}`).join(', ')} FROM ${inner})`,
    base,
  );
  return { values: texts.map((text) => unmarked(text)), from: unmarked(from) };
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
