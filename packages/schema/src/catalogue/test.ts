import type { Expression } from '../expression/tree.ts';

export const duplicateCountings = ['all', 'exclude_first', 'exclude_last'] as const;
export type Duplicates = (typeof duplicateCountings)[number];

export const relationships = ['greater_than', 'less_than', 'not_equal', 'equal'] as const;
export type Relationship = (typeof relationships)[number];

/** What a check requires of the rows that it applies to. An engine must implement each of these kinds. */
export type Test<Node = Expression> =
  /** A row fails where `passes` is false. `ignore_nulls` decides what null means. */
  | { readonly kind: 'row'; readonly passes: Node }
  /** Rows fail that share their keys, none of which is null. */
  | { readonly kind: 'unique'; readonly keys: readonly Node[]; readonly duplicates: Duplicates }
  /** Rows fail whose keys, none of which is null, are in no row of the other table, or of this one. */
  | {
      readonly kind: 'reference';
      readonly columns: readonly string[];
      readonly keys: readonly Node[];
      readonly table: string | undefined;
      readonly references: readonly string[];
    }
  /** Groups fail for which `passes`, made of aggregates, is false. `measures` are shown beside each. */
  | {
      readonly kind: 'groups';
      readonly by: readonly { readonly name: string; readonly value: Node }[];
      readonly passes: Node;
      readonly measures: readonly { readonly name: string; readonly value: Node }[];
    }
  /** Each of these values must occur. */
  | {
      readonly kind: 'presence';
      readonly options: readonly { readonly name: string; readonly found: Node }[];
    }
  /**
   * One sample against `mean`, or two against each other. A sample is the numbers that are not null, of the rows
   * that meet its `where`. Once lowered, they are floats, and have no `where`.
   */
  | {
      readonly kind: 'ttest';
      readonly samples: readonly { readonly name: string; readonly value: Node; readonly where?: Node }[];
      readonly mean: number;
      readonly relationship: Relationship;
      readonly alpha: number;
      readonly equalVariance: boolean;
    };
