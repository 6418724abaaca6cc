// A conversion is long SQL that DuckDB plans slowly, so fields that need the same query are stacked (unpivoted) into
// one column.
import { duckdb } from '@schema-studio/compile';
import { build, type Cell, type Expression, types } from '@schema-studio/schema';
import { type FieldRef, stateOf, topLevel } from './field-ref.ts';
import { batchesOf } from './scanner.ts';

const { column, constantOf, toExpression } = build;

const maxStacked = 250;

/** Past this many rows, stacking a plain column costs more than planning a query for it. */
const maxRowsStacked = 200_000;

export interface StackedColumns {
  readonly relation: duckdb.Relation;
  readonly isSingle: boolean;
  /** The index of the field that a row comes from. */
  readonly slot: Expression;
  readonly cell: Cell;
  readonly state: Expression;
  /** How many cells a row represents. */
  readonly weight: Expression;
}

/** Groups the items that can be stacked together and have the same `queryKey`. */
export function stackableBatches<Item extends { readonly ref: FieldRef }>(
  items: readonly Item[],
  queryKey: (item: Item) => unknown,
  rowCount: number,
): Item[][] {
  const isAlone = ({ level, cell }: FieldRef): boolean =>
    rowCount > maxRowsStacked && level === topLevel && cell.text.kind === 'column';
  const keyOf = (item: Item): unknown =>
    isAlone(item.ref) ? item : JSON.stringify([item.ref.cell.kinds, constantOf(stateOf(item.ref)), queryKey(item)]);
  return batchesOf(items, ({ ref }) => ref.level).flatMap((batch) => batchesOf(batch, keyOf, maxStacked));
}

/** `merged` groups equal cells into one row, so that each is converted once. */
export function stackColumns(refs: readonly FieldRef[], table: duckdb.Relation, merged: boolean): StackedColumns {
  const [first] = refs as [FieldRef];
  const isFixed = constantOf(stateOf(first)) !== undefined;
  const parts = {
    slot: refs.map((_, index) => toExpression(index)),
    cell: refs.map(({ cell }) => build.retype(cell.text, types.string)),
    ...(!isFixed && { state: refs.map(stateOf) }),
  };
  const { values, from } = duckdb.select(Object.values(parts).flat(), first.level(table));
  const columns = Object.keys(parts).map((name, index) => {
    const own = values.slice(index * refs.length, (index + 1) * refs.length);
    return `${own.length > 1 ? `unnest([${own.join(', ')}])` : own[0]} AS ${name}`;
  });
  const cells = `(SELECT 0 AS rowid, ${columns.join(', ')} FROM ${from})`;
  const names = Object.keys(parts)
    .slice(refs.length > 1 ? 0 : 1)
    .join(', ');
  const state = isFixed ? stateOf(first) : column('state', types.string);
  const { kinds } = first.cell;
  return {
    relation: {
      sqlName: merged ? `(SELECT 0 AS rowid, ${names}, count(*) AS weight FROM ${cells} GROUP BY ${names})` : cells,
    },
    isSingle: refs.length === 1,
    slot: refs.length > 1 ? column('slot', types.integer) : toExpression(0),
    cell: { text: column('cell', types.string), kind: state, kinds },
    state,
    weight: merged ? column('weight', types.integer) : toExpression(1),
  };
}
