// A schema document as it is written: a key that is left out has its default. `schema.ts` has the resolved form.
import type { EntryUsage } from '../catalogue/arguments.ts';
import type { columnChecks } from '../catalogue/column-checks.ts';
import type { steps } from '../catalogue/steps.ts';
import type { tableChecks } from '../catalogue/table-checks.ts';
import type { Duplicates } from '../catalogue/test.ts';
import type { transforms } from '../catalogue/transforms/index.ts';
import type { TypeName } from '../column-type.ts';
import type { ReadOptions } from '../read-options.ts';
import type { Scalar, Value } from '../scalar.ts';

export const documentVersion = 1;

export type Severity = 'error' | 'warning';
export type Metadata = Readonly<Record<string, Value>>;

export type CheckSettings = {
  readonly name?: string;
  readonly message?: string;
  readonly severity?: Severity;
  readonly where?: string;
  readonly ignore_nulls?: boolean;
};

export type ColumnCheck = EntryUsage<'check', typeof columnChecks> & CheckSettings;
export type TableCheck = EntryUsage<'check', typeof tableChecks> & CheckSettings;
export type Transform = EntryUsage<'transform', typeof transforms>;
export type Step = EntryUsage<'step', typeof steps>;

/** How a column's text is parsed. */
export interface Parse {
  /** Of a list, the first that fits is used. */
  readonly format?: string | readonly string[];
  readonly nulls?: readonly string[];
  readonly decimal_mark?: string;
  readonly group_mark?: string;
  readonly true_values?: readonly string[];
  readonly false_values?: readonly string[];
}

export interface Described {
  readonly title?: string;
  readonly description?: string;
  readonly metadata?: Metadata;
}

/** A column without a name: the items of a list, the keys or the values of a map. */
export interface FieldDocument extends Described {
  readonly type: TypeName;
  readonly precision?: number;
  readonly scale?: number;
  readonly nullable?: boolean;
  readonly default?: Value;
  readonly coerce?: boolean;
  readonly parse?: Parse;
  readonly checks?: readonly ColumnCheck[];
  readonly items?: FieldDocument;
  readonly keys?: FieldDocument;
  readonly values?: FieldDocument;
  readonly fields?: readonly ColumnDocument[];
}

export interface ColumnDocument extends FieldDocument {
  readonly name: string;
  readonly required?: boolean;
  readonly unique?: boolean;
  readonly duplicates?: Duplicates;
  readonly regex?: boolean;
  readonly aliases?: readonly string[];
}

export interface UserFunction {
  readonly name: string;
  readonly args?: readonly string[];
  readonly expr: string;
  readonly description?: string;
}

export const fieldAggregates = ['first', 'last', 'min', 'max', 'sum', 'mean', 'count', 'list'] as const;

export interface MappingField {
  readonly to: string;
  readonly from?: string | readonly string[];
  readonly expr?: string;
  readonly value?: Value;
  readonly transforms?: readonly Transform[];
  readonly on_error?: 'reject' | 'nullify';
  readonly aggregate?: (typeof fieldAggregates)[number];
}

export interface MappingDocument {
  readonly source?: string;
  readonly mode?: 'replace' | 'append' | 'prepend';
  readonly missing?: 'error' | 'nullify' | 'skip';
  readonly ambiguous?: 'error' | 'skip';
  readonly steps?: readonly Step[];
  readonly group_by?: readonly string[];
  readonly sort_by?: readonly string[];
  readonly fields?: readonly MappingField[];
}

export type Params = Readonly<Record<string, Scalar | readonly Scalar[]>>;

export interface SchemaDocument extends Described {
  readonly version: typeof documentVersion;
  readonly name?: string;
  readonly extends?: string;
  readonly strict?: boolean | 'filter';
  readonly ordered?: boolean;
  readonly add_missing_columns?: boolean;
  readonly read?: ReadOptions;
  readonly params?: Params;
  readonly functions?: readonly UserFunction[];
  readonly columns?: readonly ColumnDocument[];
  readonly checks?: readonly TableCheck[];
  readonly mapping?: MappingDocument;
}
