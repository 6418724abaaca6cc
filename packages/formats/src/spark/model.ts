// What each of Spark's notations is parsed into. Spans are positions in the imported text.
import type { Metadata, Span, Value } from '@schema-studio/schema';
import { errorAt } from '../shared/source-error.ts';

export type SparkType = Span &
  (
    | {
        readonly kind: 'atomic';
        /** In lower case: `bigint`, `interval day to second`. */
        readonly name: string;
        readonly sizes: readonly number[];
        readonly collation?: string | undefined;
      }
    | { readonly kind: 'array'; readonly element: SparkType; readonly containsNull: boolean }
    | { readonly kind: 'map'; readonly key: SparkType; readonly value: SparkType; readonly containsNull: boolean }
    | { readonly kind: 'struct'; readonly fields: readonly SparkField[] }
  );

export type SparkStruct = SparkType & { readonly kind: 'struct' };

/** The document's key that something would belong under, and a noun phrase for the loss report. */
export type Dropped = readonly [check: string, what: string];

export interface SparkField extends Span {
  readonly name: string;
  readonly type: SparkType;
  readonly nullable: boolean;
  readonly metadata: Metadata;
  readonly default?: Value;
  readonly unique?: boolean;
  readonly dropped: readonly Dropped[];
}

export type Refuse = (span: Span, message: string) => never;

export const refuser =
  (text: string): Refuse =>
  (span, message) => {
    throw errorAt(text, span.from, message);
  };

/** Two levels of the document for each, which leaves room below the document's own limit. */
export const maxTypeDepth = 64;
export const tooDeep = `This type is nested deeper than the limit of ${maxTypeDepth}.`;
