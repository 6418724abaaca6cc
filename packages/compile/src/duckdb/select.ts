import { childrenOf, type Expression } from '@schema-studio/schema';
import { type Definition, layerDefinitions, unmarked } from '../sql/definitions.ts';
import { position, print } from './print.ts';

/** A table of the database, and which of its rows. */
export interface Relation {
  readonly sqlName: string;
  /** A condition on `rowid`. */
  readonly where?: string;
  /**
   * Shared values that an earlier scan cached: for each `cachedColumnName`, the row-aligned table that has that column.
   */
  readonly cached?: ReadonlyMap<string, string>;
}

export interface Selection {
  /** The SQL of each value. */
  readonly values: readonly string[];
  /** What they are selected from. It also has the column `position`. */
  readonly from: string;
}

/** The names of the columns that these values read. */
export function columnsIn(values: readonly Expression[]): Set<string> {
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

function baseOf(
  { sqlName, where, cached }: Relation,
  columns: readonly string[],
  cachedNames: readonly string[],
): string {
  const filter = where ? ` WHERE ${where}` : '';
  if (cachedNames.length === 0)
    return `(SELECT ${[`rowid AS ${position}`, ...columns].join(', ')} FROM ${sqlName}${filter})`;
  const tables = [...new Set(cachedNames.map((name) => cached?.get(name)))].map((table) => ` POSITIONAL JOIN ${table}`);
  const read = ['own.rowid AS rowid', ...columns, ...cachedNames];
  return `(SELECT rowid AS ${position}, * EXCLUDE (rowid) FROM (SELECT ${read.join(', ')} FROM ${sqlName} AS own${tables.join('')})${filter})`;
}

/** The column that caches a shared value. */
export const cachedColumnName = (shared: Expression): string => unmarked(print(shared).sql);

/** The shared `candidates` that these values need and that are not cached yet. */
export function sharedSubexpressions(
  candidates: readonly Expression[],
  values: readonly Expression[],
  { cached }: Relation,
): Expression[] {
  const names = new Set<string>();
  const visit = ({ name, dependencies }: Definition): void => {
    if (names.has(unmarked(name)) || cached?.has(unmarked(name))) return;
    names.add(unmarked(name));
    dependencies.forEach(visit);
  };
  for (const value of values) print(value).dependencies.forEach(visit);
  return candidates.filter((candidate) => names.delete(cachedColumnName(candidate)));
}

/**
 * Prints values over a table. Common subexpressions are computed once, in subqueries. A filter on the values must be
 * outside a materialised CTE: pushed down through those subqueries, it would compute everything again.
 */
export function select(expressions: readonly Expression[], relation: Relation, columns?: '*'): Selection {
  const cached = columns ? undefined : relation.cached;
  const { texts, layers, outer } = layerDefinitions(expressions.map(print), ({ name }) => !cached?.has(unmarked(name)));
  const base = baseOf(relation, columns ? [columns] : [...columnsIn(expressions)], [
    ...new Set(outer.map(({ name }) => unmarked(name))),
  ]);
  const from = layers.reduce(
    (inner, layer) => `(SELECT *, ${layer.map(({ name, sql }) => `${sql} AS ${name}`).join(', ')} FROM ${inner})`,
    base,
  );
  return { values: texts.map((text) => unmarked(text)), from: unmarked(from) };
}

/** `SELECT position, a AS p0, b AS p1 FROM …`, for use in a CTE. */
export function selectAs(prefix: string, expressions: readonly Expression[], relation: Relation): string {
  const { values, from } = select(expressions, relation);
  return `SELECT ${[position, ...values.map((sql, index) => `${sql} AS ${prefix}${index}`)].join(', ')} FROM ${from}`;
}

/** Two expressions have the same fingerprint only if they mean the same. */
export const fingerprint = (expression: Expression): string => print(expression).sql;

/** Run once on a new database. */
export const settings: readonly string[] = [
  // The first would lift the rare, slow branch of a conversion out of its guard; the second would push filters into the
  // CTEs (see `select`).
  `SET disabled_optimizers = 'common_subexpressions,cte_filter_pusher'`,
];
