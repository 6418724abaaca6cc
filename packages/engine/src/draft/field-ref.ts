import { duckdb } from '@schema-studio/compile';
import { build, type Cell, type Expression, Kind, types } from '@schema-studio/schema';

const { caseWhen, coalesce, column, FALSE, nullAsFalse, not } = build;

/** Maps the table to the relation that holds a field's cells: the table itself, or one row for each list item. */
export type NestingLevel = (table: duckdb.Relation) => duckdb.Relation;

export const topLevel: NestingLevel = (table) => table;

/** A column or nested field, with one cell in each row of its nesting level. */
export interface FieldRef {
  /** As problems name it: `items[].sku`. */
  readonly name: string;
  /** The last key of its path, used for name hints. */
  readonly key: string;
  readonly level: NestingLevel;
  readonly cell: Cell;
  /** False in rows where the field does not exist, as when its parent object is null. Never null. */
  readonly exists: Expression;
}

/** Replaces a cell's kind where the field does not exist. */
export const noParent = '!';

/** A cell's kind, or the marker for an absent key or a missing parent. Never null. */
export function stateOf({ cell, exists }: Pick<FieldRef, 'cell' | 'exists'>): Expression {
  return caseWhen(
    [
      [not(exists), noParent],
      [nullAsFalse(cell.absent ?? FALSE), Kind.absent],
    ],
    coalesce(cell.kind, Kind.null),
  );
}

/** A level with one row for each item of these lists of text, which are of equal length. */
export function levelOfItems(
  outer: NestingLevel,
  lists: readonly Expression[],
  depth = 1,
): { level: NestingLevel; items: Expression[] } {
  const flat = (sql: string): string => `${'flatten('.repeat(depth - 1)}${sql}${')'.repeat(depth - 1)}`;
  const level: NestingLevel = (table) => {
    const { values, from } = duckdb.select(lists, outer(table));
    const items = values.map((sql, index) => `unnest(${flat(sql)}) AS item${index}`);
    return { sqlName: `(SELECT ${duckdb.position} AS rowid, ${items.join(', ')} FROM ${from})` };
  };
  return { level, items: lists.map((_, index) => column(`item${index}`, types.string)) };
}
