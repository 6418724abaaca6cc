// The queries that run a plan's rules.
import { build, type Expression, textOf, types } from '@schema-studio/schema';
import type { RuleTest } from '../plan/plan.ts';
import { position } from './print.ts';
import { cachedColumnName, type Relation, select, selectAs } from './select.ts';

type TestOf<Kind extends RuleTest['kind']> = Extract<RuleTest, { kind: Kind }>;

type Table = Relation & { readonly rowCount: number };

const numbered = (prefix: string, items: readonly unknown[]): string[] => items.map((_, index) => `${prefix}${index}`);

/**
 * An aggregate that gives a set of rows as base64, or null for none: one bit for each row, the first in the lowest bit
 * of the first byte. A set of any size thus comes back in one message, whatever order its rows were found in.
 */
const rowSet = (positions: string, { rowCount }: Table): string =>
  `to_base64(CAST(bitstring_agg(xor(${positions}, 7), 0, ${Math.ceil((rowCount + 1) / 32) * 32 - 1}) AS BLOB))`;

/** One scan for many row rules. Its one row has each rule's set of failing rows. */
export function scanSql(conditions: readonly Expression[], table: Table): string {
  const sets = numbered('f', conditions).map(
    (fails, index) => `${rowSet(`CASE WHEN ${fails} THEN ${position} END`, table)} AS r${index}`,
  );
  return `SELECT ${sets.join(', ')} FROM (${selectAs('f', conditions, table)})`;
}

/** The query for a table that caches these shared values. */
export function cacheColumnsSql(cached: readonly Expression[], relation: Relation): string {
  const { values, from } = select(cached, relation);
  const columns = cached.map((value, index) => `${values[index]} AS ${cachedColumnName(value)}`);
  return `SELECT CAST(${position} AS INTEGER) AS scanned, ${columns.join(', ')} FROM ${from}`;
}

const keysWhere = (applies: Expression, keys: readonly Expression[]): Expression[] =>
  keys.map((key, index) => (index === 0 ? build.when(applies, key) : key));

export function duplicatesSql({ applies, keys, duplicates }: TestOf<'unique'>, relation: Table): string {
  const names = numbered('k', keys).join(', ');
  const exemptPosition = { all: '-1', exclude_first: `min(${position})`, exclude_last: `max(${position})` }[duplicates];
  return `WITH keyed AS MATERIALIZED (${selectAs('k', keysWhere(applies, keys), relation)})
    SELECT ${rowSet(position, relation)} FROM keyed
    JOIN (SELECT ${names}, ${exemptPosition} AS spared FROM keyed GROUP BY ${names} HAVING count(*) > 1) USING (${names})
    WHERE ${position} <> spared`;
}

export function danglingKeysSql(
  { applies, keys, targets }: TestOf<'reference'>,
  relation: Table,
  other: Relation,
): string {
  const names = numbered('k', keys);
  return `WITH ours AS MATERIALIZED (${selectAs('k', keysWhere(applies, keys), relation)}),
      theirs AS MATERIALIZED (${selectAs('k', targets, other)})
    SELECT ${rowSet(position, relation)} FROM ours ANTI JOIN theirs USING (${names.join(', ')})
    WHERE ${names.map((name) => `${name} IS NOT NULL`).join(' AND ')}`;
}

/** Each aggregate's input becomes a column, so that the grouping query holds nothing but the aggregates. */
function liftAggregates(node: Expression, inputs: Expression[]): Expression {
  const lift = (inner: Expression): Expression => liftAggregates(inner, inputs);
  switch (node.kind) {
    case 'aggregate':
      return build.column(`a${inputs.push(node) - 1}`, node.type);
    case 'call':
      return { ...node, args: node.args.map(lift) };
    case 'case':
      return {
        ...node,
        branches: node.branches.map(([condition, result]) => [lift(condition), lift(result)]),
        otherwise: lift(node.otherwise),
      };
    case 'cast':
    case 'shared':
      return { ...node, value: lift(node.value) };
    case 'let':
    case 'map':
    case 'filter':
      return { ...node, input: lift(node.input), body: lift(node.body) };
    default:
      return node;
  }
}

/** For the first failing groups: how many fail in all, the group's first position, its keys and its measures as text. */
export function failingGroupsSql(
  { applies, by, passes, measures }: TestOf<'groups'>,
  relation: Relation,
  limit: number,
): string {
  const found: Expression[] = [];
  const keys = by.map(({ value }, index) => build.column(`i${index + 1}`, value.type));
  const results = [passes, ...keys.map(textOf), ...measures.map(({ value }) => textOf(value))].map((value) =>
    liftAggregates(value, found),
  );
  const aggregates = found.filter((node) => node.kind === 'aggregate');
  const inputs = selectAs(
    'i',
    [applies, ...by.map(({ value }) => value), ...aggregates.map(({ value }) => value)],
    relation,
  );
  const over = aggregates.map((node, index) => ({
    ...node,
    value: build.column(`i${by.length + 1 + index}`, node.value.type),
  }));
  const summed = select(over, { sqlName: 'inputs' }).values.map((sql, index) => `${sql} AS a${index}`);
  const keyNames = by.map((_, index) => `i${index + 1}`);
  return `WITH inputs AS MATERIALIZED (${inputs}),
      summed AS (SELECT ${[`min(${position}) AS rowid`, ...keyNames, ...summed].join(', ')} FROM inputs WHERE i0
        ${keyNames.length > 0 ? `GROUP BY ${keyNames.join(', ')}` : ''}),
      judged AS MATERIALIZED (${selectAs('r', results, { sqlName: 'summed' })})
    SELECT count(*) OVER (), * EXCLUDE (r0) FROM judged WHERE NOT r0 ORDER BY ${position} LIMIT ${limit}`;
}

/** One row: for each value, whether it occurs. */
export function presenceSql({ applies, options }: TestOf<'presence'>, relation: Relation): string {
  const { values, from } = select(
    options.map(({ found }) => build.and(applies, found)),
    relation,
  );
  return `SELECT ${[...values.map((sql) => `count_if(${sql}) > 0`), 'count(*)'].join(', ')} FROM ${from}`;
}

/** One row: for each sample, its count, its mean and its variance. The variance of a sample with NaN or Infinity is null. */
export function sampleStatisticsSql({ applies, samples }: TestOf<'ttest'>, relation: Relation): string {
  const inputs = samples.map(({ value }) => build.cast(build.when(applies, value), types.float));
  const statistics = numbered('x', samples).map(
    (x) =>
      `count(${x}), favg(${x}), CASE WHEN bool_and(isfinite(${x})) THEN var_samp(${x}) FILTER (isfinite(${x})) END`,
  );
  return `WITH inputs AS MATERIALIZED (${selectAs('x', inputs, relation)}) SELECT ${statistics.join(', ')} FROM inputs`;
}
