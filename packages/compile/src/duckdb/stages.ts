// The queries that make a plan's stages. Each stage becomes a table, whose `rowid` keeps the order of its rows.
import type { Expression } from '@schema-studio/schema';
import type { Stage } from '../plan/plan.ts';
import { position } from './print.ts';
import { type Relation, select, selectAs } from './select.ts';

/** The position of a row in the loaded file, and in the table of the stage before. */
export const sourcePosition = 'source_position';
export const inputPosition = 'input_position';

export interface StageInput extends Relation {
  /** The columns to pass through. Those of a loaded file do not include `sourcePosition`. */
  readonly columns: readonly string[];
}

export interface StageContext {
  table(name: string): Relation;
  /** A query of the positions of the rows that the source schema rejects. */
  readonly rejected: string;
}

export interface StageQuery {
  readonly sql: string;
  readonly columns: readonly string[];
}

const numbered = (items: readonly unknown[], from = 0): string[] => items.map((_, index) => `x${from + index}`);

function groupQuery(stage: Stage & { kind: 'group' }, input: StageInput, source: string): StageQuery {
  const { values, from } = select([stage.alone, ...stage.by, ...stage.columns.map(({ value }) => value)], input, '*');
  const [alone, ...rest] = values;
  const keys = [`CASE WHEN ${alone} THEN ${position} END`, ...rest.slice(0, stage.by.length)];
  const columns = stage.columns.map(({ name }, index) => `${rest[stage.by.length + index]} AS ${name}`);
  const first = [`min(${position}) AS ${inputPosition}`, `arg_min(${source}, ${position}) AS ${sourcePosition}`];
  return {
    sql: `SELECT ${[...first, ...columns].join(', ')} FROM ${from} GROUP BY ${keys.map((key) => `[${key}]`).join(', ')} ORDER BY 1`,
    columns: [sourcePosition, ...stage.columns.map(({ name }) => name)],
  };
}

export function stageQuery(stage: Stage, input: StageInput, context: StageContext): StageQuery {
  const source = input.columns.includes(sourcePosition) ? sourcePosition : position;
  if (stage.kind === 'group') return groupQuery(stage, input, source);
  const passedThrough = input.columns.filter((name) => name !== sourcePosition);
  const kept = [sourcePosition, ...passedThrough, ...stage.adds.map(({ name }) => name)];

  /** `rest` follows "FROM staged", where the stage's own values are x0, x1, … */
  const query = (own: readonly Expression[], rest: string, more: Readonly<Record<string, string>> = {}): StageQuery => {
    const { values, from } = select([...stage.adds.map(({ value }) => value), ...own], input, '*');
    const names = [...stage.adds.map(({ name }) => name), ...numbered(own)];
    const staged = [
      position,
      `${source} AS ${sourcePosition}`,
      ...passedThrough,
      ...values.map((sql, index) => `${sql} AS ${names[index]}`),
    ];
    const results = [
      `${position} AS ${inputPosition}`,
      ...kept,
      ...Object.entries(more).map(([name, sql]) => `${sql} AS ${name}`),
    ];
    return {
      sql: `WITH staged AS MATERIALIZED (SELECT ${staged.join(', ')} FROM ${from}) SELECT ${results.join(', ')} FROM staged ${rest}`,
      columns: [...kept, ...Object.keys(more)],
    };
  };
  const inOrder = `ORDER BY ${position}`;

  switch (stage.kind) {
    case 'screen':
      return query([], inOrder, { [stage.as]: `${position} IN (${context.rejected})` });
    case 'filter':
      return query([stage.keep], `WHERE x0 ${inOrder}`);
    case 'explode': {
      const { sql, columns } = query([stage.list], '', {
        [stage.as]: 'unnest(x0)',
        item_position: 'unnest(range(len(x0)))',
      });
      return {
        sql: `SELECT * EXCLUDE (item_position) FROM (${sql}) ORDER BY ${inputPosition}, item_position`,
        columns: columns.slice(0, -1),
      };
    }
    case 'newest': {
      const order = [...numbered(stage.order, 1 + stage.by.length), position].map((name) => `${name} DESC NULLS LAST`);
      const rank = `row_number() OVER (PARTITION BY x0, ${numbered(stage.by, 1).join(', ')} ORDER BY ${order.join(', ')})`;
      return query([stage.applies, ...stage.by, ...stage.order], `QUALIFY NOT x0 OR ${rank} = 1 ${inOrder}`);
    }
    case 'sort': {
      const order = stage.keys.map(({ descending }, index) => `x${index} ${descending ? 'DESC' : 'ASC'} NULLS LAST`);
      return query(
        stage.keys.map(({ value }) => value),
        `ORDER BY ${[...order, position].join(', ')}`,
      );
    }
    case 'join': {
      const keys = numbered(stage.keys).join(', ');
      const theirs = selectAs(
        'x',
        [...stage.keys.map(([, key]) => key), ...stage.takes.map(({ value }) => value)],
        context.table(stage.table),
      );
      // A key that repeats gives no values: its rows are rejected.
      const takes = stage.takes.map(
        (_, index) => `CASE WHEN count(*) = 1 THEN any_value(x${stage.keys.length + index}) END AS t${index}`,
      );
      const lookup = `WITH theirs AS MATERIALIZED (${theirs}) SELECT ${[keys, 'count(*) AS found', ...takes].join(', ')} FROM theirs GROUP BY ${keys}`;
      const taken = Object.fromEntries(stage.takes.map(({ name }, index) => [name, `t${index}`]));
      return query(
        stage.keys.map(([key]) => key),
        `LEFT JOIN (${lookup}) USING (${keys}) ${inOrder}`,
        { ...taken, [stage.matches]: 'found' },
      );
    }
  }
}

/** Counts the rows of the other table that match no row of the input. */
export function unusedRowsSql(stage: Stage & { kind: 'join' }, input: Relation, other: Relation): string {
  return `WITH ours AS MATERIALIZED (${selectAs(
    'x',
    stage.keys.map(([key]) => key),
    input,
  )}),
      theirs AS MATERIALIZED (${selectAs(
        'x',
        stage.keys.map(([, key]) => key),
        other,
      )})
    SELECT count(*) FROM theirs ANTI JOIN ours USING (${numbered(stage.keys).join(', ')})`;
}
