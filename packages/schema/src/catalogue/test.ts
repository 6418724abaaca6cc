import type { Expression } from '../expression/tree.ts';

export const duplicateCountings = ['all', 'exclude_first', 'exclude_last'] as const;
export type Duplicates = (typeof duplicateCountings)[number];

export const relationships = ['greater_than', 'less_than', 'not_equal', 'equal'] as const;
export type Relationship = (typeof relationships)[number];

/** What a check asks of the rows that it applies to. These are all the ways in which an engine must look at a table. */
export type Test =
  /** A row fails where `passes` is false. What null means is for `ignore_nulls` to say. */
  | { readonly kind: 'row'; readonly passes: Expression }
  /** Rows fail that share their keys, none of which is null. */
  | { readonly kind: 'unique'; readonly keys: readonly Expression[]; readonly duplicates: Duplicates }
  /** Rows fail whose keys, none of which is null, are in no row of the other table, or of this one. */
  | {
      readonly kind: 'reference';
      readonly columns: readonly string[];
      readonly keys: readonly Expression[];
      readonly table: string | undefined;
      readonly references: readonly string[];
    }
  /** Groups fail for which `passes`, made of aggregates, is false. `measures` are shown beside each. */
  | {
      readonly kind: 'groups';
      readonly by: readonly { readonly name: string; readonly value: Expression }[];
      readonly passes: Expression;
      readonly measures: readonly { readonly name: string; readonly value: Expression }[];
    }
  /** Each of these values must occur. */
  | {
      readonly kind: 'presence';
      readonly options: readonly { readonly name: string; readonly found: Expression }[];
    }
  /** One sample against `mean`, or two against each other. A sample is the floats that are not null. */
  | {
      readonly kind: 'ttest';
      readonly samples: readonly { readonly name: string; readonly value: Expression }[];
      readonly mean: number;
      readonly relationship: Relationship;
      readonly alpha: number;
      readonly equalVariance: boolean;
    };
