// A repair changes a column's values, where other quick fixes change what the schema allows.
import {
  type Column,
  type DocumentPath,
  type Edit,
  type Field,
  isoFormat,
  looseName,
  type MappingField,
  type Parse,
  type Schema,
  schemaOf,
  type Transform,
  type WithOrigin,
} from '@schema-studio/schema';
import type { Validation } from '../../validate/validation.ts';
import { columnOf, documentOf } from '../editing.ts';

export interface Replacement {
  readonly from: string;
  readonly to: string;
}

/** What is added to the rules that read one column. */
export interface Repair {
  /** Its lists are added to the field's. */
  readonly parse?: Pick<Parse, 'nulls' | 'true_values' | 'false_values'> & { readonly format?: readonly string[] };
  readonly nullable?: boolean;
  /** Whole values, as the mapping gives them so far. They are replaced before `transforms` run. */
  readonly replacements?: readonly Replacement[];
  readonly transforms?: readonly Transform[];
}

/** A repair that has not been tried yet. */
export interface Candidate extends Repair {
  readonly label: string;
  /** What it guesses or discards. */
  readonly caution?: string;
  /** Whether another candidate reads the same texts differently, so that the user must see both. */
  readonly hasRival?: boolean;
}

/** A declared column, or a field of a struct. */
export interface Target {
  /** As problems name it. */
  readonly name: string;
  readonly field: Field;
}

const union = <Item>(...lists: (readonly Item[] | undefined)[]): Item[] => [
  ...new Map(lists.flatMap((list) => list ?? []).map((item) => [JSON.stringify(item), item])).values(),
];

const parseLists = ['format', 'nulls', 'true_values', 'false_values'] as const;

export function combineRepairs(repairs: readonly Repair[]): Repair {
  const lists = parseLists.map((key) => [key, union(...repairs.map(({ parse }) => parse?.[key]))] as const);
  return {
    parse: Object.fromEntries(lists.filter(([, list]) => list.length > 0)),
    nullable: repairs.some(({ nullable }) => nullable),
    replacements: union(...repairs.map(({ replacements }) => replacements)),
    transforms: union(...repairs.map(({ transforms }) => transforms)),
  };
}

export const needsMapping = ({ replacements = [], transforms = [] }: Repair): boolean =>
  replacements.length + transforms.length > 0;

/** What a field without the key reads. */
const parseDefaults = { format: [isoFormat], nulls: [], true_values: ['true', '1'], false_values: ['false', '0'] };

function parseAfter({ parse }: Field, repair: Repair): Parse {
  const added = parseLists.flatMap((key) =>
    repair.parse?.[key] ? [[key, union([parse[key] ?? parseDefaults[key]].flat(), repair.parse[key])] as const] : [],
  );
  return { ...parse, ...Object.fromEntries(added) };
}

/** Replacements join a value table at the end of the chain, unless one of its pairs would then mean something else. */
function chainAfter(chain: readonly Transform[], { replacements = [], transforms = [] }: Repair): Transform[] {
  if (replacements.length === 0) return [...chain, ...transforms];
  const last = chain.at(-1);
  const isOpen =
    last?.transform === 'map_values' &&
    last.ignore_case === false &&
    (last.match ?? 'equals') === 'equals' &&
    last.default === undefined &&
    last.values.every(
      ({ from, to }) =>
        typeof from === 'string' &&
        typeof to === 'string' &&
        !replacements.some((pair) => pair.from === from || pair.from === to),
    );
  const table: Transform[] = isOpen
    ? [{ ...last, values: [...last.values, ...replacements] }]
    : [...chain.slice(-1), { transform: 'map_values', values: [...replacements], ignore_case: false }];
  return [...chain.slice(0, -1), ...table, ...transforms];
}

const mappingFieldOf = ({ mapping }: Schema, name: string): WithOrigin<MappingField> | undefined =>
  mapping?.fields.find(({ to }) => to === name);

/** A new mapping field for a part of a struct would leave the struct's other fields empty. */
export const canMap = ({ schema }: Validation, { name, field }: Target): boolean =>
  mappingFieldOf(schema, name) !== undefined || schema.columns.some((column) => column === field);

function mappingFieldAfter({ schema, plan }: Validation, { name, field }: Target, repair: Repair): MappingField {
  const known = mappingFieldOf(schema, name);
  if (known) {
    const { origin: _origin, ...written } = known;
    return { ...written, transforms: chainAfter(known.transforms ?? [], repair) };
  }
  // Without `from`, a field finds its name in any spelling, but an alias only exactly.
  const { source = name, matchedBy } = plan.columns.find((column) => column.name === name) ?? {};
  const isLooseAlias = matchedBy === 'similar_name' && looseName(source) !== looseName(name);
  const from = isLooseAlias && { from: [name, ...(field as Column).aliases] };
  return { to: name, ...from, transforms: chainAfter([], repair) };
}

function withField<Outer extends Field>(outer: Outer, old: Field, next: Field): Outer {
  if (outer === old) return next as Outer;
  return outer.type === 'struct' ? { ...outer, fields: outer.fields.map((one) => withField(one, old, next)) } : outer;
}

/** The schema that `repairEdits` gives. Its rules keep their origins, and so their problems keep their ids. */
export function schemaAfter(validation: Validation, target: Target, repair: Repair): Schema {
  const { schema } = validation;
  const { name, field } = target;
  const next = { ...field, parse: parseAfter(field, repair), nullable: field.nullable || Boolean(repair.nullable) };
  const columns = schema.columns.map((column) => withField(column, field, next));
  const mapping = schema.mapping ?? schemaOf({ version: 1, mapping: { mode: 'append' } }).mapping;
  if (!mapping || !needsMapping(repair)) return { ...schema, columns };
  const known = mappingFieldOf(schema, name);
  const origin = known?.origin ?? { path: ['mapping', 'fields', mapping.fields.length] };
  const mapped = { ...mappingFieldAfter(validation, target, repair), origin };
  const fields = known ? mapping.fields.map((one) => (one.to === name ? mapped : one)) : [...mapping.fields, mapped];
  return { ...schema, columns, mapping: { ...mapping, fields } };
}

/** At most one repair for each target. What is inherited is copied into the document, where it replaces the base's. */
export function repairEdits(validation: Validation, repairs: readonly (readonly [Target, Repair])[]): Edit[] {
  const { schema } = validation;
  const edits: Edit[] = [];
  const ownColumns = schema.columns.filter(({ origin }) => origin.file === undefined);
  const pathOf = (field: Field): DocumentPath => {
    if (field.origin.file === undefined) return field.origin.path;
    const column = columnOf(schema, field);
    if (!ownColumns.includes(column)) {
      ownColumns.push(column);
      edits.push({ insert: ['columns'], value: documentOf(column) });
    }
    return ['columns', ownColumns.indexOf(column), ...field.origin.path.slice(2)];
  };
  if (!schema.mapping && repairs.some(([, repair]) => needsMapping(repair)))
    edits.push({ set: ['mapping', 'mode'], value: 'append' });
  for (const [target, repair] of repairs) {
    const { name, field } = target;
    if (Object.keys(repair.parse ?? {}).length > 0) {
      const path = pathOf(field);
      edits.push({ set: [...path, 'parse'], value: parseAfter(field, repair) });
      if (repair.nullable && !field.nullable) edits.push({ set: [...path, 'nullable'], value: true });
    }
    if (!needsMapping(repair)) continue;
    const value = mappingFieldAfter(validation, target, repair);
    const origin = mappingFieldOf(schema, name)?.origin;
    edits.push(
      origin && origin.file === undefined
        ? { set: [...origin.path, 'transforms'], value: value.transforms }
        : { insert: ['mapping', 'fields'], value },
    );
  }
  return edits;
}
