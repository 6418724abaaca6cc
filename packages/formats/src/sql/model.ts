// What DDL, and each of Spark's notations, is parsed into. Spans are positions in the imported text.
import type { Metadata, SchemaDocument, Span, Value } from '@schema-studio/schema';
import { errorAt } from '../shared/source-error.ts';

export interface Token extends Span {
  /** A `word` is bare, and a `name` was quoted. */
  readonly kind: 'word' | 'name' | 'text' | 'number' | 'symbol' | 'end';
  readonly text: string;
}

export type SqlType = Span &
  (
    | {
        readonly kind: 'atomic';
        /** In lower case: `bigint`, `interval day to second`. */
        readonly name: string;
        readonly sizes: readonly number[];
        /** Those of an enum. */
        readonly values?: readonly string[] | undefined;
        readonly collation?: string | undefined;
      }
    | { readonly kind: 'array'; readonly element: SqlType; readonly containsNull: boolean }
    | { readonly kind: 'map'; readonly key: SqlType; readonly value: SqlType; readonly containsNull: boolean }
    | { readonly kind: 'struct'; readonly fields: readonly SqlField[] }
  );

export type SqlStruct = SqlType & { readonly kind: 'struct' };

/** The document's key that something would belong under, and a noun phrase for the loss report. */
export type Dropped = readonly [check: string, what: string];

export interface SqlField extends Span {
  readonly name: string;
  readonly type: SqlType;
  readonly nullable: boolean;
  readonly metadata: Metadata;
  readonly default?: Value;
  readonly constraints?: readonly Constraint[];
  readonly dropped: readonly Dropped[];
}

export type Constraint = {
  readonly name: string | undefined;
  /** How it is written, for the loss report. */
  readonly excerpt: string;
  /** Set by a later `COMMENT ON CONSTRAINT`. */
  message?: string;
} & (
  | {
      readonly kind: 'unique';
      readonly columns: readonly string[];
      readonly isPrimary: boolean;
      readonly where?: readonly Token[];
    }
  | {
      readonly kind: 'foreign_key';
      readonly columns: readonly string[];
      readonly table: string;
      readonly references?: readonly string[];
    }
  | { readonly kind: 'check'; readonly condition: readonly Token[]; readonly valueColumn?: string }
);

export interface SqlTable {
  readonly name: string | undefined;
  readonly struct: SqlStruct;
  readonly settings?: Pick<SchemaDocument, 'description' | 'metadata'>;
  /** All of the table's. Without them, its fields' own apply. */
  readonly constraints?: readonly Constraint[];
  readonly dropped?: readonly Dropped[];
}

/** SQL matches names in any case, and an exact match wins. */
export const findNamed = <Item extends { readonly name: string | undefined }>(
  items: readonly Item[],
  wanted: string,
): Item | undefined =>
  items.find(({ name }) => name === wanted) ?? items.find(({ name }) => name?.toLowerCase() === wanted.toLowerCase());

export const untypedField = (name: string, { from, to }: Span): SqlField => ({
  name,
  type: { kind: 'atomic', name: 'any', sizes: [], from, to },
  nullable: true,
  metadata: {},
  dropped: [],
  from,
  to,
});

export type Refuse = (span: Span, message: string) => never;

export const refuser =
  (text: string): Refuse =>
  (span, message) => {
    throw errorAt(text, span.from, message);
  };

/** Two levels of the document for each, which leaves room below the document's own limit. */
export const maxTypeDepth = 64;
export const tooDeep = `This type is nested deeper than the limit of ${maxTypeDepth}.`;
