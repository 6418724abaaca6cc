// What each of Spark's spellings is read into. Spans are places in the imported text.
import { diagnosticAt, type Metadata, type Span, UserError, type Value } from '@schema-studio/schema';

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

/** The document's key that something would belong under, and the words for it. */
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

export type Refuse = (place: Span, message: string) => never;

export const refuser =
  (text: string): Refuse =>
  (place, message) => {
    const { line, column } = diagnosticAt(text, place, message);
    throw new UserError(`Line ${line}, column ${column}: ${message}`);
  };

/** Two levels of the document for each, which leaves room below the document's own limit. */
export const deepestType = 64;
export const tooDeep = `This type is nested deeper than the limit of ${deepestType}.`;
