import type { Flavour } from '@schema-studio/compile';
import type { Column, ColumnCheck, Duplicates, FieldReference, TypedExpression } from '@schema-studio/schema';
import type { Block, Library } from '../../python/module.ts';
import type { LossTracker } from '../../shared/loss-tracker.ts';

/** One column of the summary that an aggregate check is evaluated on. Without a value, it counts rows. */
export interface Measure {
  readonly name: string;
  readonly aggregate: string;
  readonly value: TypedExpression | undefined;
}

type Sample = { readonly value: TypedExpression; readonly rows: TypedExpression };

/** What differs between pandera's back ends. In each method, `rows` is the condition that selects rows; it is never null. */
export interface Backend {
  readonly library: Library;
  readonly flavour: Flavour;
  /** Whether `Field` supports `default`, `unique` and `regex`, and `Config` supports `ordered` and `add_missing_columns`. */
  readonly hasAllOptions: boolean;
  /** Reports what the type weakens. Undefined if the column cannot be declared at all. */
  declare(column: Column, tracker: LossTracker): { annotation: string; dtypeKeywords?: string } | undefined;
  hasBuiltIn(check: ColumnCheck, column: Column): boolean;
  /** A check's parameter, and what it gives for each row. */
  readonly frame: { readonly parameter: string; readonly result: string; readonly columns: string };
  /** A check that is attached to one column. Where pandera `dropsNulls` before it, it needs no guard for them. */
  readonly cell?: {
    readonly parameter: string;
    readonly dropsNulls: boolean;
    check(violation: TypedExpression, column: string): Block;
  };
  check(violation: TypedExpression): Block;
  unique(keys: readonly FieldReference[], rows: TypedExpression, duplicates: Duplicates): Block;
  reference(keys: readonly FieldReference[], references: readonly FieldReference[], rows: TypedExpression): Block;
  /** An expression for their number. */
  count(rows: TypedExpression): string;
  groups(
    by: readonly FieldReference[],
    measures: readonly Measure[],
    rows: TypedExpression,
    violation: TypedExpression,
  ): Block;
  /** Statements that give `t` and `p`. One sample is compared with `mean`. */
  tTest(samples: readonly Sample[], mean: string, equalVariance: boolean): Block;
}

export const sampleNames = (samples: readonly unknown[]): string[] =>
  samples.length > 1 ? ['first', 'second'] : ['sample'];

/** SciPy's test on samples that are in memory. */
export const tTestInMemory =
  (valuesOf: (sample: Sample) => string): Backend['tTest'] =>
  (samples, mean, equalVariance) => [
    ...samples.map((sample, index) => `${sampleNames(samples)[index]} = ${valuesOf(sample)}`),
    samples.length > 1
      ? `t, p = stats.ttest_ind(first, second${equalVariance ? '' : ', equal_var=False'})`
      : `t, p = stats.ttest_1samp(sample, ${mean})`,
  ];
