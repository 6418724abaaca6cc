import { duckdb } from '@schema-studio/compile';
import { build, type Cell, type Expression, Kind, types } from '@schema-studio/schema';

const { caseWhen, coalesce, column, FALSE, nullAsFalse, not } = build;

/** The rows that some cells stand in, given the table's: those very rows, or one for each item of a list. */
export type Level = (table: duckdb.Relation) => duckdb.Relation;

export const topLevel: Level = (table) => table;

/** A column, or a place inside one, with one cell in each row of its level. */
export interface Spot {
  /** As problems name it: `items[].sku`. */
  readonly name: string;
  /** The last key on the way to it, whose words hint at what it holds. */
  readonly key: string;
  readonly level: Level;
  readonly cell: Cell;
  /** False in rows that have no such place, as where the object around it is null. Never null. */
  readonly exists: Expression;
}

/** Stands in for a cell's kind where its spot does not exist. */
export const outside = '!';

/** A cell's kind, which also tells an absent key and a spot that does not exist. Never null. */
export function stateOf({ cell, exists }: Pick<Spot, 'cell' | 'exists'>): Expression {
  return caseWhen(
    [
      [not(exists), outside],
      [nullAsFalse(cell.absent ?? FALSE), Kind.absent],
    ],
    coalesce(cell.kind, Kind.null),
  );
}

/** A level with one row for each item of these lists of text, which are of equal length. */
export function levelOfItems(
  outer: Level,
  lists: readonly Expression[],
  depth = 1,
): { level: Level; items: Expression[] } {
  const flat = (sql: string): string => `${'flatten('.repeat(depth - 1)}${sql}${')'.repeat(depth - 1)}`;
  const level: Level = (table) => {
    const { values, from } = duckdb.select(lists, outer(table));
    const items = values.map((sql, index) => `unnest(${flat(sql)}) AS item${index}`);
    return { sqlName: `(SELECT ${duckdb.position} AS rowid, ${items.join(', ')} FROM ${from})` };
  };
  return { level, items: lists.map((_, index) => column(`item${index}`, types.string)) };
}
