// Every feature of a schema, as a minimal document with and without it, and how well a format supports it.
import {
  type CheckSettings,
  type ColumnCheck,
  type ColumnDocument,
  type columnChecks,
  type FieldDocument,
  type SchemaDocument,
  schemaOf,
  type TableCheck,
  type TypeName,
  type tableChecks,
  typeCatalogue,
} from '@schema-studio/schema';
import { exportSchema } from './convert.ts';
import type { Exported, Format, Loss } from './format.ts';

export interface Feature {
  readonly name: string;
  /** What the reference calls it, where that is not its name. */
  readonly label?: string;
  readonly document: SchemaDocument;
  readonly without: SchemaDocument;
}

const others: readonly ColumnDocument[] = [
  { name: 'id', type: 'int64', unique: true },
  { name: 'kind', type: 'string', nullable: true },
  { name: 'size', type: 'float64', nullable: true },
];

const table = (column: Partial<ColumnDocument> = {}, rest: Partial<SchemaDocument> = {}): SchemaDocument => ({
  version: 1,
  name: 'sample',
  columns: [...others, { name: 'value', type: 'int64', nullable: true, ...column }],
  ...rest,
});

const parts: Readonly<Partial<Record<TypeName, Partial<FieldDocument>>>> = {
  decimal: { precision: 10, scale: 2 },
  list: { items: { type: 'string' } },
  map: { keys: { type: 'string' }, values: { type: 'string' } },
  struct: { fields: [{ name: 'inner', type: 'string' }] },
};

const typed = (type: TypeName, checks: readonly ColumnCheck[] = []): SchemaDocument =>
  table({ type, ...parts[type], checks });

export const typeFeatures: readonly Feature[] = (Object.keys(typeCatalogue) as TypeName[]).map((type) => ({
  name: type,
  document: typed(type),
  without: typed(type === 'any' ? 'string' : 'any'),
}));

type Samples<Catalogue, Check> = { readonly [Name in keyof Catalogue]: Omit<Extract<Check, { check: Name }>, 'check'> };

/** A new catalogue entry is a type error until it has a sample here. */
const columnSamples: Samples<typeof columnChecks, ColumnCheck> = {
  in_range: { min: 1, max: 9 },
  greater_than: { value: 1 },
  greater_than_or_equal_to: { value: 1 },
  less_than: { value: 9 },
  less_than_or_equal_to: { value: 9 },
  equal_to: { value: 1 },
  not_equal_to: { value: 1 },
  isin: { values: [1, 2] },
  notin: { values: [1, 2] },
  unique_values_eq: { values: [1, 2] },
  str_length: { min: 1, max: 9 },
  str_format: { format: 'email' },
  str_fullmatch: { pattern: 'a+' },
  str_matches: { pattern: 'a+' },
  str_contains: { pattern: 'a+' },
  str_startswith: { value: 'a' },
  str_endswith: { value: 'a' },
  list_length: { min: 1, max: 9 },
  expr: { expr: '$value % 5 = 0' },
};

const tableSamples: Samples<typeof tableChecks, TableCheck> = {
  expr: { expr: 'value >= id' },
  unique: { columns: ['id', 'value'] },
  foreign_key: { columns: ['value'], references: ['id'] },
  row_count: { min: 1, max: 9 },
  aggregate: { expr: 'sum(size) > 0' },
  two_sample_ttest: { column: 'size', by: 'kind', samples: ['a', 'b'], relationship: 'equal' },
  one_sample_ttest: { column: 'size', mean: 1, relationship: 'equal' },
};

export const checkSettings: Readonly<Record<string, CheckSettings>> = {
  where: { where: "kind = 'a'" },
  severity: { severity: 'warning' },
  ignore_nulls: { ignore_nulls: false },
};

export const columnCheckFeatures = (settings: CheckSettings = {}): Feature[] =>
  Object.entries(columnSamples).map(([name, args]) => {
    const type = name.startsWith('str_') ? 'string' : name.startsWith('list_') ? 'list' : 'int64';
    return {
      name,
      document: typed(type, [{ check: name, ...args, ...settings } as ColumnCheck]),
      without: typed(type),
    };
  });

export const tableCheckFeatures = (settings: CheckSettings = {}): Feature[] =>
  Object.entries(tableSamples).map(([name, args]) => ({
    name,
    document: table({}, { checks: [{ check: name, ...args, ...settings } as TableCheck] }),
    without: table(),
  }));

const columnKeys: readonly Partial<ColumnDocument>[] = [
  { nullable: false },
  { required: false },
  { coerce: false },
  { regex: true },
  { unique: true },
  { default: 7 },
  { aliases: ['amount'] },
  { parse: { nulls: ['NA'] } },
  { title: 'Worth' },
  { description: 'What it is worth.' },
  { metadata: { unit: 'EUR' } },
];

const tableKeys: readonly Partial<SchemaDocument>[] = [
  { strict: true },
  { ordered: true },
  { read: { delimiter: ';' } },
  { mapping: { fields: [{ to: 'value', from: 'amount' }] } },
  { title: 'Samples' },
  { description: 'Samples.' },
  { metadata: { owner: 'sales' } },
];

export const columnKeyFeatures: readonly Feature[] = columnKeys.map((keys) => {
  // Many formats let a column be absent once it may be empty.
  const base = { nullable: !('required' in keys) };
  return { name: Object.keys(keys).join(), document: table({ ...base, ...keys }), without: table(base) };
});

export const tableKeyFeatures: readonly Feature[] = tableKeys.map((keys) => ({
  name: Object.keys(keys).join(),
  document: table({}, keys),
  without: table(),
}));

/** A format as it is by default, or with one other choice of an option. */
export interface Variant {
  readonly name: string;
  export(document: SchemaDocument): Exported;
}

export function variantsOf({ id, options = [] }: Format): Variant[] {
  const changes = options.flatMap(({ name, choices }) => choices.slice(1).map(({ value }) => ({ [name]: value })));
  return [{}, ...changes].map((given) => ({
    name: [id, ...Object.values(given)].join(' '),
    export: (document) => exportSchema(id, { schema: schemaOf(document), merged: document }, given),
  }));
}

export type Support = 'exported' | 'weakened' | 'dropped' | 'unchanged';

/** `unchanged` means that the feature changes neither the text nor the losses. */
export function supportOf({ name, document, without }: Feature, variant: Variant): Support {
  const [given, usual] = [variant.export(document), variant.export(without)];
  const isType = typeFeatures.some((feature) => feature.document === document);
  const isOfType = ({ column, check }: Loss): boolean => Boolean(column?.startsWith('value')) && check !== 'nullable';
  const losses = given.losses.filter((loss) =>
    isType
      ? isOfType(loss)
      : !usual.losses.some(
          (other) => other.column === loss.column && other.check === loss.check && other.code === loss.code,
        ),
  );
  // Where `any` is reported to become text, `string` gives the same text and still counts as exported.
  const isStandIn = isType && usual.losses.some(isOfType);
  if (losses.length === 0) return given.text === usual.text && !isStandIn ? 'unchanged' : 'exported';
  const isDropped = losses.some(({ check, code }) => check === name && code === 'dropped');
  return isDropped || given.text === usual.text ? 'dropped' : 'weakened';
}
