// A schema as the engine and the exports take it: its bases merged in, and every default filled. It is plain data.
import type { Duplicates } from '../catalogue/test.ts';
import type { PlainType } from '../column-type.ts';
import type { ReadOptions } from '../read-options.ts';
import type { Value } from '../scalar.ts';
import type { DocumentPath } from '../schema-error.ts';
import type {
  ColumnCheck,
  Described,
  MappingDocument,
  MappingField,
  Params,
  Parse,
  Step,
  TableCheck,
  UserFunction,
} from './model.ts';

/** Where something is written. `file` is set where that is not the document itself, but a base or a source. */
export interface Origin {
  readonly file?: string;
  readonly path: DocumentPath;
}

export type WithOrigin<Item> = Item & { readonly origin: Origin };

interface FieldSettings extends Described {
  readonly origin: Origin;
  readonly nullable: boolean;
  readonly default?: Value;
  readonly coerce: boolean;
  readonly parse: Parse;
  readonly checks: readonly ColumnCheck[];
}

export type Field = FieldSettings &
  (
    | { readonly type: PlainType }
    | { readonly type: 'decimal'; readonly precision: number; readonly scale: number }
    | { readonly type: 'list'; readonly items: Field }
    | { readonly type: 'map'; readonly keys: Field; readonly values: Field }
    | { readonly type: 'struct'; readonly fields: readonly Column[] }
  );

export type Column = Field & {
  readonly name: string;
  readonly required: boolean;
  readonly unique: boolean;
  readonly duplicates: Duplicates;
  readonly regex: boolean;
  readonly aliases: readonly string[];
};

export interface Mapping extends Required<Omit<MappingDocument, 'source' | 'steps' | 'fields'>> {
  /** The schema that the input must pass first. */
  readonly source?: Schema;
  readonly steps: readonly WithOrigin<Step>[];
  readonly fields: readonly WithOrigin<MappingField>[];
}

export interface Schema extends Described {
  readonly name?: string;
  readonly strict: boolean | 'filter';
  readonly ordered: boolean;
  readonly add_missing_columns: boolean;
  readonly read: ReadOptions;
  readonly params: Params;
  readonly functions: readonly WithOrigin<UserFunction>[];
  readonly columns: readonly Column[];
  readonly checks: readonly WithOrigin<TableCheck>[];
  readonly mapping?: Mapping;
}

export const childOrigin = ({ file, path }: Origin, ...steps: DocumentPath): Origin => ({
  ...(file !== undefined && { file }),
  path: [...path, ...steps],
});

/** The parts directly inside a field, each with the name that problems give it. */
export function innerFields(name: string, field: Field): { name: string; field: Field }[] {
  if (field.type === 'list') return [{ name: `${name}[]`, field: field.items }];
  if (field.type === 'struct') return field.fields.map((inner) => ({ name: `${name}.${inner.name}`, field: inner }));
  if (field.type !== 'map') return [];
  return [
    { name: `${name}{key}`, field: field.keys },
    { name: `${name}{}`, field: field.values },
  ];
}

/** Every column and every part of one, outer before inner: `customer`, `customer.email`, `items[].sku`. */
export function allFields(columns: readonly Column[]): { name: string; field: Field; depth: number }[] {
  const walk = (name: string, field: Field, depth: number): { name: string; field: Field; depth: number }[] => [
    { name, field, depth },
    ...innerFields(name, field).flatMap((inner) => walk(inner.name, inner.field, depth + 1)),
  ];
  return columns.flatMap((column) => walk(column.name, column, 0));
}
