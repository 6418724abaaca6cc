// What an engine must do for one schema and one file. It holds expressions, and no text of any dialect.
import type { Cell, Duplicates, Expression, Field, Origin, Part, Severity, Test } from '@schema-studio/schema';

export interface SourceColumn {
  readonly name: string;
  /** The header's name, where this column repeats an earlier one. */
  readonly repeats?: string;
  readonly cell: Cell;
}

/** A table as the engine has loaded it. The cells refer to the engine's own columns. */
export interface Source {
  readonly columns: readonly SourceColumn[];
  /** Never null. */
  readonly malformed: Expression;
}

export interface NamedValue {
  readonly name: string;
  readonly value: Expression;
}

/**
 * Makes a table from the previous one. Each stage keeps the row order, the source row numbers and, except for `group`,
 * all its input columns. `adds` are extra columns, computed from its input.
 */
export type Stage = {
  readonly adds: readonly NamedValue[];
  /** Set where the stage is one of the mapping's steps. */
  readonly step?: Origin;
} & (
  | /** Adds a column that is true for the rows that `Plan.input` rejects, and false for the others. */
  { readonly kind: 'screen'; readonly as: string }
  | { readonly kind: 'filter'; readonly keep: Expression }
  /** One row for each item, which goes in a new column; none for an empty or null list. */
  | { readonly kind: 'explode'; readonly list: Expression; readonly as: string }
  /**
   * Of the rows that it applies to, keeps the greatest for each key. Nulls sort lowest; in a tie, the last row wins.
   */
  | {
      readonly kind: 'newest';
      readonly applies: Expression;
      readonly by: readonly Expression[];
      readonly order: readonly Expression[];
    }
  /** Adds `takes` from a row of the other table whose keys are equal, and as `matches`, how many such rows there are. */
  | {
      readonly kind: 'join';
      readonly table: string;
      readonly keys: readonly (readonly [ours: Expression, theirs: Expression])[];
      readonly takes: readonly NamedValue[];
      readonly matches: string;
      /** Whether unmatched rows of the other table get a notice. */
      readonly expectsUse: boolean;
    }
  /** Has only `columns`, which are aggregates. A row for which `alone` is true is a group by itself. */
  | {
      readonly kind: 'group';
      readonly by: readonly Expression[];
      readonly alone: Expression;
      readonly columns: readonly NamedValue[];
    }
  /** Stable, with nulls last. */
  | { readonly kind: 'sort'; readonly keys: readonly { readonly value: Expression; readonly descending: boolean }[] }
);

/** Conditions are never null. */
export type RuleTest =
  | { readonly kind: 'row'; readonly fails: Expression }
  | ({ readonly applies: Expression } & (
      | { readonly kind: 'unique'; readonly keys: readonly Expression[]; readonly duplicates: Duplicates }
      | {
          readonly kind: 'reference';
          readonly keys: readonly Expression[];
          /** Undefined for the checked table itself. */
          readonly table: string | undefined;
          /** Over that table, and of the keys' types. */
          readonly targets: readonly Expression[];
        }
      | Extract<Test, { kind: 'groups' | 'presence' | 'ttest' }>
    ));

/** What is reported about a problem. */
export interface ProblemDescription {
  readonly id: string;
  readonly column: string | null;
  readonly check: string;
  readonly name?: string;
  readonly severity: Severity;
  readonly message: string;
  readonly origin?: Origin;
  /** The planned columns whose cells it marks. */
  readonly marks: readonly string[];
}

export interface Rule extends ProblemDescription {
  readonly test: RuleTest;
  /** The original text of what fails in a row. */
  readonly originalText: Expression;
  /** What the mapping made of that, if it may differ. */
  readonly mapped?: Expression;
  /** Such a rule is reported as a notice, not a problem: its row count, followed by `message`. */
  readonly isNotice?: boolean;
}

/** A problem that the header, or the stored types, show. */
export interface HeaderProblem extends ProblemDescription {
  /** Tells apart the problems that share a `check`. */
  readonly code?: 'ambiguous_name';
  readonly similarName?: string;
  /** Set where a column, a source or a second table is missing: no row can be known to be valid without it. */
  readonly rejectsAllRows?: boolean;
}

export interface PlanNotice {
  readonly code: 'similar_name' | 'column_added' | 'column_left_out' | 'undeclared_dropped' | 'order_not_checked';
  readonly message: string;
  readonly column?: string;
}

/** How a column, or a part of one, was filled. */
export interface MappedValue {
  /** What is converted. */
  readonly cell: Cell;
  /** The source's value, then what each transform made of it. */
  readonly stages: readonly Cell[];
  /** What a rejected row keeps: the source's value, unless the mapping is there to hide it. */
  readonly original: Cell;
}

export interface PlannedColumn extends MappedValue {
  readonly name: string;
  /** Undefined where the column is not declared, and passes through. */
  readonly part: Part | undefined;
  readonly source?: string;
  readonly matchedBy?: 'name' | 'alias' | 'similar_name';
}

/** A declared column or a part of one, which may be inside lists and maps. */
export interface PlannedField {
  /** `items[].sku`. */
  readonly name: string;
  /** The planned column that it is in. */
  readonly column: string;
  readonly field: Field;
  /** How many lists and maps enclose it. */
  readonly depth: number;
  /**
   * Applies `pick` to each of its values, giving lists nested `depth` deep. `present` is false where the value does not
   * exist.
   */
  collect(pick: (part: Part, present: Expression) => Expression): Expression;
}

export interface Plan {
  /** The plan of `mapping.source`, for the table as it was loaded. */
  readonly input?: Plan;
  readonly stages: readonly Stage[];
  /** What a field may name: the source's columns, in the table that the last step gives. */
  readonly availableColumns: readonly SourceColumn[];
  /** This and the properties below describe the output of the last stage. */
  readonly columns: readonly PlannedColumn[];
  /** By each mapping field's `to`. */
  readonly mappedValues: ReadonlyMap<string, MappedValue>;
  readonly fields: readonly PlannedField[];
  readonly rules: readonly Rule[];
  /** Rows that are rejected before any check sees them. Never null. */
  readonly alreadyRejected: Expression;
  readonly headerProblems: readonly HeaderProblem[];
  readonly notices: readonly PlanNotice[];
  /** Whether keys that a struct does not declare are written. */
  readonly keepsUndeclaredKeys: boolean;
  readonly usedSources: readonly string[];
  readonly missingTables: readonly string[];
}
