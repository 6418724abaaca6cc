// Compares the keys of a column or a nested field, except for its name and its children.
import type { ColumnDocument, Described, FieldDocument } from '../document/model.ts';
import type { Column, Field, Schema } from '../document/schema.ts';
import {
  both,
  breaking,
  type Comparators,
  type Effect,
  entriesOf,
  harmless,
  keyChange,
  type Pair,
  type SchemaChange,
  unknownEffect,
} from './change.ts';
import { checkChanges } from './checks.ts';
import { parseChanges } from './parse.ts';
import { typeChanges } from './types.ts';

export interface Compared<Item> extends Pair<Item> {
  /** The name that problems use for it. */
  readonly name: string;
  readonly schemas: Pair<Schema>;
  /** False inside a struct, where no column is added for a file that lacks it. */
  readonly isTop: boolean;
}

export const describedComparators: Comparators<keyof Described, Pair<Described> & { readonly name: string | null }> = {
  title: ({ name, old, now }) => keyChange(name, 'title', { old: old.title, now: now.title }, harmless),
  description: ({ name, old, now }) =>
    keyChange(name, 'description', { old: old.description, now: now.description }, harmless),
  metadata: (pair) =>
    entriesOf(both(pair, ({ metadata = {} }) => metadata)).flatMap(([key, values]) =>
      keyChange(pair.name, `metadata.${key}`, values, harmless),
    ),
};

function setting<Item>(pair: Compared<Item>, key: keyof Item & string, effect: Effect, words?: string): SchemaChange[] {
  const values = both(pair, (item) => item[key]);
  return keyChange(pair.name, key, values, effect, words);
}

const takesEmpty = (field: Field): boolean => field.nullable || field.default !== undefined;
const givesEmpty = (field: Field): boolean => field.nullable && field.default === undefined;

/** Whether a file passes without this column. */
export function mayBeAbsent(column: Column, { add_missing_columns, mapping }: Schema, isTop: boolean): boolean {
  if (!column.required) return true;
  if (!isTop || column.regex) return false;
  return mapping?.missing === 'skip' || ((add_missing_columns || mapping?.missing === 'nullify') && takesEmpty(column));
}

type Structure = 'precision' | 'scale' | 'items' | 'keys' | 'values' | 'fields';

export const fieldComparators: Comparators<Exclude<keyof FieldDocument, Structure>, Compared<Field>> = {
  type: (pair) => typeChanges(pair.name, pair),
  nullable(pair) {
    const { now } = pair;
    const words = now.nullable ? 'may now be empty' : 'may no longer be empty';
    return setting(pair, 'nullable', breaking(!takesEmpty(now), givesEmpty(now)), words);
  },
  default(pair) {
    const { old, now } = pair;
    const repeats = now.default !== undefined && 'unique' in now && now.unique === true;
    return setting(
      pair,
      'default',
      breaking(takesEmpty(old) && (!takesEmpty(now) || repeats), takesEmpty(old) && takesEmpty(now)),
    );
  },
  coerce(pair) {
    const words = pair.now.coerce ? 'is now converted from any stored type' : 'must now be stored as its type';
    return setting(pair, 'coerce', breaking(!pair.now.coerce, false), words);
  },
  parse: (pair) => parseChanges(pair.name, pair),
  checks: ({ name, old, now }) =>
    checkChanges(name, { old: old.checks, now: now.checks }, { old: old.type, now: now.type }),
  ...describedComparators,
};

export const columnComparators: Comparators<
  Exclude<keyof ColumnDocument, keyof FieldDocument | 'name'>,
  Compared<Column>
> = {
  required(pair) {
    const { now, schemas, isTop } = pair;
    const effect = breaking(!mayBeAbsent(now, schemas.now, isTop), !now.required);
    return setting(pair, 'required', effect, now.required ? 'is now required' : 'is now optional');
  },
  unique(pair) {
    const { unique } = pair.now;
    return setting(pair, 'unique', breaking(unique, !unique), unique ? 'must now be unique' : 'may now repeat');
  },
  duplicates(pair) {
    const { old, now } = pair;
    return setting(pair, 'duplicates', breaking(old.unique && now.unique && old.duplicates !== 'all', false));
  },
  regex: (pair) =>
    setting(pair, 'regex', unknownEffect, `is ${pair.now.regex ? 'now' : 'no longer'} a pattern for names`),
  aliases(pair) {
    const { old, now } = pair;
    const isLost = old.aliases.some((alias) => alias !== now.name && !now.aliases.includes(alias));
    const values = both(pair, ({ aliases }) => (aliases.length > 0 ? aliases : undefined));
    return keyChange(pair.name, 'aliases', values, breaking(isLost, false));
  },
};
