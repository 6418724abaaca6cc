import type { MappingDocument, MappingField } from '../document/model.ts';
import { allFields, type Mapping, type Schema } from '../document/schema.ts';
import { listed } from '../wording.ts';
import {
  both,
  breaking,
  type Comparators,
  compareAll,
  type Effect,
  entriesOf,
  harmless,
  isSame,
  keyChange,
  type Pair,
  type SchemaChange,
  sharedOrder,
  unknownEffect,
  withoutOrigin,
} from './change.ts';

interface Mappings extends Pair<Mapping> {
  readonly schemas: Pair<Schema>;
  diff(old: Schema, now: Schema): SchemaChange[];
}

function setting(pair: Mappings, key: keyof Mapping, effect: Effect): SchemaChange[] {
  const values = both(pair, (mapping) => mapping[key]);
  return keyChange(null, `mapping.${key}`, values, effect);
}

function policy(pair: Mappings, key: 'missing' | 'ambiguous'): SchemaChange[] {
  const [was, is] = [pair.old[key], pair.now[key]];
  return setting(pair, key, breaking(is === 'error' || (was === 'skip' && is === 'nullify'), is === 'skip'));
}

function fieldChange(to: string, fields: Pair<MappingField | undefined>, schemas: Pair<Schema>): SchemaChange[] {
  const { old, now } = fields;
  const has = both(schemas, ({ columns }) => allFields(columns).some(({ name }) => name === to));
  const change = (effect: Effect, words: string): SchemaChange[] =>
    keyChange(to, 'mapping.fields', fields, effect, words);
  if (!old)
    return change(has.now && !has.old ? breaking(now?.value === undefined, false) : unknownEffect, 'is now mapped');
  if (!now) return change(has.old && !has.now ? harmless : unknownEffect, 'is no longer mapped');
  const keys = entriesOf<unknown>({ old: { ...old }, now: { ...now } }).filter(
    ([, pair]) => !isSame(pair.old, pair.now),
  );
  const names = keys.map(([key]) => key);
  return change(unknownEffect, `is mapped differently (changed: ${listed(names, 'and')})`);
}

/** A change to the source schema affects consumers only if it changes the values that are read. */
function inSource(change: SchemaChange): SchemaChange {
  const altersValues = /^(type|default|parse|read|strict|name)\b/.test(change.key) || change.kind === 'removed';
  const isSeen = altersValues && change.key !== 'checks';
  return { ...change, inSource: true, breaks: change.breaks.filter((party) => party === 'producers' || isSeen) };
}

const comparators: Comparators<keyof MappingDocument, Mappings> = {
  source({ old, now, diff }) {
    if (old.source && now.source) return diff(old.source, now.source).map(inSource);
    const names = both({ old, now }, ({ source }) => source && (source.name ?? 'a schema'));
    const words = now.source ? 'the file must now pass a source schema' : 'the source schema is removed';
    return keyChange(null, 'mapping.source', names, unknownEffect, words);
  },
  mode: (pair) =>
    setting(pair, 'mode', breaking(pair.old.mode === 'replace' && pair.schemas.now.strict === true, true)),
  missing: (pair) => policy(pair, 'missing'),
  ambiguous: (pair) => policy(pair, 'ambiguous'),
  steps(pair) {
    const steps = both(pair, (mapping) => mapping.steps.map(withoutOrigin));
    const { old, now } = both(steps, (list) => list.map(({ step }) => step).join(', ') || 'none');
    const words =
      old === now
        ? `the mapping's steps (${now}) have different settings`
        : `the mapping's steps change from ${old} to ${now}`;
    return keyChange(null, 'mapping.steps', steps, unknownEffect, words);
  },
  group_by: (pair) => setting(pair, 'group_by', unknownEffect),
  sort_by: (pair) => setting(pair, 'sort_by', unknownEffect),
  fields(pair) {
    const fields = both(pair, (mapping) =>
      Object.fromEntries(mapping.fields.map((one) => [one.to, withoutOrigin(one)])),
    );
    const order = sharedOrder(both(pair, (mapping) => mapping.fields.map(({ to }) => to)));
    return [
      ...entriesOf(fields).flatMap(([to, values]) => fieldChange(to, values, pair.schemas)),
      ...keyChange(null, 'mapping.fields', order, harmless, "the mapping's fields are in a different order"),
    ];
  },
};

/** `diff` compares the source schemas. */
export function mappingChanges(schemas: Pair<Schema>, diff: Mappings['diff']): SchemaChange[] {
  const { old, now } = both(schemas, ({ mapping }) => mapping);
  if (old && now) return compareAll(comparators, { old, now, schemas, diff });
  if (!old && !now) return [];
  const kind = now ? 'added' : 'removed';
  return [{ kind, column: null, key: 'mapping', message: `${now ? 'a' : 'the'} mapping is ${kind}`, ...unknownEffect }];
}
