// A conversion is long SQL, and DuckDB plans it slowly. So spots that are asked the same are stacked into one column.
import { duckdb } from '@schema-studio/compile';
import { build, type Cell, type Expression, types } from '@schema-studio/schema';
import { batchesOf } from './scanner.ts';
import { type Spot, stateOf, topLevel } from './spot.ts';

const { column, constantOf, toExpression } = build;

const mostStacked = 250;

/** Past this many rows, stacking a plain column costs more than planning a query for it. */
const mostRowsStacked = 200_000;

export interface Stack {
  readonly relation: duckdb.Relation;
  readonly isSingle: boolean;
  /** Which of the spots a row is of. */
  readonly slot: Expression;
  readonly cell: Cell;
  readonly state: Expression;
  /** How many cells a row stands for. */
  readonly weight: Expression;
}

/** The items in groups whose spots can share a stack, and which are asked the same `question`. */
export function stackable<Item extends { readonly spot: Spot }>(
  items: readonly Item[],
  question: (item: Item) => unknown,
  rowCount: number,
): Item[][] {
  const isAlone = ({ level, cell }: Spot): boolean =>
    rowCount > mostRowsStacked && level === topLevel && cell.text.kind === 'column';
  const keyOf = (item: Item): unknown =>
    isAlone(item.spot) ? item : JSON.stringify([item.spot.cell.kinds, constantOf(stateOf(item.spot)), question(item)]);
  return batchesOf(items, ({ spot }) => spot.level).flatMap((batch) => batchesOf(batch, keyOf, mostStacked));
}

/** `merged` makes one row of equal cells, so that each is converted once. */
export function stackOf(spots: readonly Spot[], table: duckdb.Relation, merged: boolean): Stack {
  const [first] = spots as [Spot];
  const isFixed = constantOf(stateOf(first)) !== undefined;
  const parts = {
    slot: spots.map((_, index) => toExpression(index)),
    cell: spots.map(({ cell }) => build.retype(cell.text, types.string)),
    ...(!isFixed && { state: spots.map(stateOf) }),
  };
  const { values, from } = duckdb.select(Object.values(parts).flat(), first.level(table));
  const columns = Object.keys(parts).map((name, index) => {
    const own = values.slice(index * spots.length, (index + 1) * spots.length);
    return `${own.length > 1 ? `unnest([${own.join(', ')}])` : own[0]} AS ${name}`;
  });
  const cells = `(SELECT 0 AS rowid, ${columns.join(', ')} FROM ${from})`;
  const names = Object.keys(parts)
    .slice(spots.length > 1 ? 0 : 1)
    .join(', ');
  const state = isFixed ? stateOf(first) : column('state', types.string);
  const { kinds } = first.cell;
  return {
    relation: {
      sqlName: merged ? `(SELECT 0 AS rowid, ${names}, count(*) AS weight FROM ${cells} GROUP BY ${names})` : cells,
    },
    isSingle: spots.length === 1,
    slot: spots.length > 1 ? column('slot', types.integer) : toExpression(0),
    cell: { text: column('cell', types.string), kind: state, kinds },
    state,
    weight: merged ? column('weight', types.integer) : toExpression(1),
  };
}
