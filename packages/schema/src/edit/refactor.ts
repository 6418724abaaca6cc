// Changes to a column that may invalidate other parts of the document.
import { familyOf } from '../catalogue/types.ts';
import type { TypeName } from '../column-type.ts';
import type { FieldDocument, SchemaDocument } from '../document/model.ts';
import { resolveField } from '../document/resolve.ts';
import { allFields, type Column, childOrigin, type Field, type Origin, type Schema } from '../document/schema.ts';
import { printJson } from '../scalar.ts';
import type { DocumentPath } from '../schema-error.ts';
import { verifySemantics } from '../verify/semantics.ts';
import { parseKeyFamilies } from '../verify/structure.ts';
import { counted } from '../wording.ts';
import type { Edit } from './edit.ts';
import { plainValueAt } from './plain.ts';
import { checksOf, type Dependent, referencesTo } from './references.ts';

export interface Refactoring {
  /** The change itself. If there are dependents, these edits alone leave the document invalid. */
  readonly edits: readonly Edit[];
  /** What the change invalidates. The user is shown these first: see `withRemovals`. */
  readonly dependents: readonly Dependent[];
}

const isWithin = (inner: Origin, outer: Origin): boolean =>
  inner.file === outer.file && outer.path.every((step, index) => inner.path[index] === step);

function lastFirst(one: DocumentPath, other: DocumentPath): number {
  const at = one.findIndex((step, index) => step !== other[index]);
  return String(other[at]).localeCompare(String(one[at]), 'en', { numeric: true });
}

/** The change, with its dependents removed. Later items go first, so that no removal shifts another's index. */
export function withRemovals({ edits, dependents }: Refactoring): Edit[] {
  const removed = [
    ...dependents.filter(({ origin }) => origin.file === undefined).map(({ origin }) => origin.path),
    ...edits.flatMap((edit) => ('remove' in edit ? [edit.remove] : [])),
  ];
  return [...edits.filter((edit) => !('remove' in edit)), ...removed.sort(lastFirst).map((remove) => ({ remove }))];
}

export function removeColumn(schema: Schema, column: Column): Refactoring {
  const holders = referencesTo(schema, column).map(({ holder }) => holder);
  const dependents = [...new Set(holders)].filter(({ origin }) => !isWithin(origin, column.origin));
  return { edits: [{ remove: column.origin.path }], dependents };
}

function replaced<Outer extends Field>(outer: Outer, old: Field, field: Field): Outer {
  const within: Field = outer;
  const swap = <Inner extends Field>(inner: Inner): Inner => replaced(inner, old, field);
  if (within === old) return { ...outer, ...field };
  if (within.type === 'list') return { ...outer, items: swap(within.items) };
  if (within.type === 'map') return { ...outer, keys: swap(within.keys), values: swap(within.values) };
  return within.type === 'struct' ? { ...outer, fields: within.fields.map(swap) } : outer;
}

/**
 * Only keys that describe the old type are dropped without confirmation; checks, parts and a default become dependents.
 */
export function changeType(
  { schema, document }: { readonly schema: Schema; readonly document: SchemaDocument },
  field: Field,
  type: TypeName,
): Refactoring {
  if (type === field.type) return { edits: [], dependents: [] };
  const { origin } = field;
  const written = plainValueAt(document, origin.path) as FieldDocument;
  const { precision, scale, items, keys, values, fields, parse = {}, ...kept } = written;
  const fits = ([key]: [string, unknown]): boolean =>
    parseKeyFamilies[key as keyof typeof parse]?.includes(familyOf({ type })) ?? true;
  const dropped = [
    ...Object.entries({ precision, scale }).flatMap(([key, value]) => (value === undefined ? [] : [[key]])),
    ...Object.entries(parse).flatMap((entry) => (fits(entry) ? [] : [['parse', entry[0]]])),
  ];
  const dependents: Dependent[] = Object.entries({ items, keys, values, fields })
    .filter(([, part]) => part !== undefined)
    .map(([key, part]) => ({
      origin: childOrigin(origin, key),
      description: `its ${Array.isArray(part) ? counted(part.length, 'field') : key}`,
    }));

  const errorsWith = (changed: FieldDocument): Origin[] => {
    const columns = schema.columns.map((column) => replaced(column, field, resolveField(changed, origin)));
    return verifySemantics({ ...schema, columns }).map((error) => error.origin);
  };
  const retyped = { ...kept, type, parse: Object.fromEntries(Object.entries(parse).filter(fits)) };
  const fallback = { origin: childOrigin(origin, 'default'), description: `the default ${printJson(kept.default)}` };
  const errors = errorsWith(retyped);
  // An invalid default stops verification before it reaches the checks.
  if (errors.some((one) => isWithin(one, fallback.origin)))
    errors.push(...errorsWith({ ...retyped, default: undefined }));
  const own = allFields(schema.columns).find((one) => one.field === field);
  const users = referencesTo(schema, field).map(({ holder }) => holder);
  const suspects = [
    fallback,
    ...checksOf(own?.name ?? '', field),
    ...users.filter((one) => !isWithin(one.origin, origin)),
  ];
  dependents.push(...new Set(suspects.filter((suspect) => errors.some((one) => isWithin(one, suspect.origin)))));
  return {
    edits: [
      { set: [...origin.path, 'type'], value: type },
      ...dropped.map((key) => ({ remove: [...origin.path, ...key] })),
    ],
    dependents,
  };
}
