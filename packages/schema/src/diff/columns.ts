import { familyOf, typeText } from '../catalogue/types.ts';
import { type Column, type Field, innerFields, type Schema } from '../document/schema.ts';
import { looseName } from '../names.ts';
import { quoted } from '../wording.ts';
import {
  breaking,
  compareAll,
  fingerprint,
  keyChange,
  type Pair,
  type SchemaChange,
  sharedOrder,
  unknownEffect,
} from './change.ts';
import { type Candidate, probableRenames } from './renames.ts';
import { type Compared, columnComparators, fieldComparators, mayBeAbsent } from './settings.ts';

function fieldChanges(pair: Compared<Field>): SchemaChange[] {
  const { name, old, now, schemas } = pair;
  const own = compareAll(fieldComparators, pair);
  if (old.type === 'struct' && now.type === 'struct')
    return [...own, ...columnChanges({ old: old.fields, now: now.fields }, schemas, name)];
  if (old.type !== now.type) return own;
  const earlier = innerFields(name, old);
  const inner = innerFields(name, now).flatMap(({ name, field }, index) =>
    fieldChanges({ name, old: earlier[index]?.field ?? field, now: field, schemas, isTop: false }),
  );
  return [...own, ...inner];
}

/** The columns that `others` lacks. */
function candidates(columns: readonly Column[], others: readonly Column[]): Candidate[] {
  const known = new Set(others.map(({ name }) => name));
  return columns.flatMap((column, index) => {
    if (known.has(column.name) || column.regex) return [];
    const { name, aliases, nullable, required, unique, checks } = column;
    const place = fingerprint([index, typeText(column), nullable, required, unique, checks]);
    return [{ name, aliases, family: familyOf(column), place }];
  });
}

/** Compares the columns of the table or, given its name, the fields of a struct. */
export function columnChanges(
  columns: Pair<readonly Column[]>,
  schemas: Pair<Schema>,
  struct?: string,
): SchemaChange[] {
  const isTop = struct === undefined;
  const key = isTop ? 'columns' : 'fields';
  const nameOf = ({ name }: Column): string => (isTop ? name : `${struct}.${name}`);
  const { strict, ordered, mapping } = schemas.now;
  const fed = new Set(mapping?.fields.map(({ to }) => to));
  const renames = probableRenames(candidates(columns.old, columns.now), candidates(columns.now, columns.old));
  const oldNameOf = ({ name }: Column): string => renames.get(name) ?? name;
  const earlier = new Map(columns.old.map((column) => [column.name, column]));
  const kept = new Set(columns.now.map(oldNameOf));
  const refusesOthers = strict === true && !(isTop && mapping?.mode === 'replace');
  // What a mapped column requires of the file is reported with its mapping field.
  const isNeeded = (column: Column): boolean => !mayBeAbsent(column, schemas.now, isTop) && !fed.has(nameOf(column));

  const renamed = (old: Column, now: Column): SchemaChange[] => {
    const isAlias = now.aliases.includes(old.name);
    const isFound = isAlias || (strict !== true && looseName(old.name) === looseName(now.name));
    const message = `is ${isAlias ? '' : 'probably '}renamed from ${quoted(old.name)}`;
    const effect = breaking(!isFound && (isNeeded(now) || refusesOthers), true);
    const changes = keyChange(nameOf(now), 'name', { old: old.name, now: now.name }, effect, message);
    return changes.map((change) => ({ ...change, kind: 'renamed' }));
  };
  const added = (now: Column): SchemaChange[] => {
    const message = `is a new ${now.required ? 'required' : 'optional'} ${isTop ? 'column' : 'field'} of type ${typeText(now)}`;
    // A pattern also applies its rules to columns that existed before.
    const effect = now.regex ? { ...unknownEffect, breaks: ['producers' as const] } : breaking(isNeeded(now), false);
    return keyChange(nameOf(now), key, { old: undefined, now: typeText(now) }, effect, message);
  };

  const present = columns.now.flatMap((now) => {
    const old = earlier.get(oldNameOf(now));
    if (!old) return added(now);
    const pair = { name: nameOf(now), old, now, schemas, isTop };
    return [...renamed(old, now), ...fieldChanges(pair), ...compareAll(columnComparators, pair)];
  });
  const removed = columns.old
    .filter(({ name }) => !kept.has(name))
    .flatMap((old) =>
      keyChange(nameOf(old), key, { old: typeText(old), now: undefined }, breaking(refusesOthers, true), 'is removed'),
    );
  const order = sharedOrder({ old: columns.old.map(({ name }) => name), now: columns.now.map(oldNameOf) });
  const hadOrder = schemas.old.ordered || schemas.old.mapping !== undefined;
  const effect = breaking(isTop && ordered && !mapping, isTop && hadOrder);
  return [
    ...present,
    ...removed,
    ...keyChange(struct ?? null, key, order, effect, `the ${key} are in a different order`),
  ];
}
