import type { SchemaDocument } from '../document/model.ts';
import type { Schema } from '../document/schema.ts';
import { counted } from '../wording.ts';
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
  type Party,
  type SchemaChange,
  sharedOrder,
  unknownEffect,
  withoutOrigin,
} from './change.ts';
import { checkChanges } from './checks.ts';
import { columnChanges } from './columns.ts';
import { mappingChanges } from './mapping.ts';
import { describedComparators } from './settings.ts';

type Schemas = Pair<Schema> & { readonly name: null };

function setting(pair: Schemas, key: keyof Schema, effect: Effect, words?: string): SchemaChange[] {
  const values = both(pair, (schema) => schema[key]);
  return keyChange(null, key, values, effect, words);
}

/**
 * A changed parameter or function matters only if both schemas may use it. Otherwise the change is reported where it is
 * used.
 */
function effectOfUse({ old, now }: Schemas, use: string): Effect {
  const isUsed = ({ columns, checks, mapping, functions }: Schema): boolean =>
    JSON.stringify([columns, checks, mapping, functions.map(({ expr }) => expr)])
      .replace(/\s|\\[nrt]/g, '')
      .toLowerCase()
      .includes(use.toLowerCase());
  return isUsed(old) && isUsed(now) ? unknownEffect : harmless;
}

const strictWords = { true: 'are refused', false: 'pass through', filter: 'are dropped' };

const comparators: Comparators<Exclude<keyof SchemaDocument, 'version' | 'extends'>, Schemas> = {
  columns: (pair) => columnChanges({ old: pair.old.columns, now: pair.now.columns }, pair),
  checks: ({ old, now }) =>
    checkChanges(null, { old: old.checks.map(withoutOrigin), now: now.checks.map(withoutOrigin) }),
  strict(pair) {
    const [was, is] = [pair.old.strict, pair.now.strict];
    const effect = breaking(is === true, is === false || (was === false && is === 'filter'));
    return setting(pair, 'strict', effect, `columns that are not declared ${strictWords[`${is}`]} now (strict: ${is})`);
  },
  ordered(pair) {
    const { ordered } = pair.now;
    const words = `the columns ${ordered ? 'must now' : 'no longer have to'} be in the declared order`;
    return setting(pair, 'ordered', breaking(ordered, !ordered), words);
  },
  add_missing_columns(pair) {
    const adds = pair.now.add_missing_columns;
    return setting(
      pair,
      'add_missing_columns',
      breaking(!adds, false),
      `missing columns are ${adds ? 'now' : 'no longer'} added`,
    );
  },
  read: (pair) =>
    entriesOf<unknown>(both(pair, ({ read }) => ({ ...read }))).flatMap(([key, values]) =>
      keyChange(null, `read.${key}`, values, unknownEffect),
    ),
  params: (pair) =>
    entriesOf(both(pair, ({ params }) => params)).flatMap(([name, values]) =>
      keyChange(null, `params.${name}`, values, effectOfUse(pair, `$${name}`)),
    ),
  functions(pair) {
    const byName = both(pair, ({ functions }) =>
      Object.fromEntries(functions.map((one) => [one.name, withoutOrigin(one)])),
    );
    const changes = entriesOf(byName).flatMap(([name, values]) => {
      const { old, now } = both(values, (one) => one && [one.args ?? [], one.expr]);
      const effect = isSame(old, now) ? harmless : effectOfUse(pair, `${name}(`);
      const words = `the function ${name} is ${old ? (now ? 'changed' : 'removed') : 'added'}`;
      return keyChange(null, `functions.${name}`, values, effect, words);
    });
    const order = sharedOrder(both(pair, ({ functions }) => functions.map(({ name }) => name)));
    return [...changes, ...keyChange(null, 'functions', order, harmless, 'the functions are in a different order')];
  },
  mapping: (pair) => mappingChanges(pair, diffSchemas),
  name: (pair) => setting(pair, 'name', harmless),
  ...describedComparators,
};

/**
 * All differences between two schemas, with their bases merged in. Comments, layout and explicit defaults are ignored.
 */
export const diffSchemas = (old: Schema, now: Schema): SchemaChange[] =>
  compareAll(comparators, { name: null, old, now });

/** "3 changes: 2 break producers, 1 breaks consumers". */
export function summariseChanges(changes: readonly SchemaChange[]): string {
  if (changes.length === 0) return 'No changes';
  const parts = (['producers', 'consumers'] satisfies Party[]).flatMap((party) => {
    const count = changes.filter(({ breaks }) => breaks.includes(party)).length;
    return count > 0 ? [`${counted(count, 'breaks', 'break')} ${party}`] : [];
  });
  return `${counted(changes.length, 'change')}: ${parts.join(', ') || 'none is breaking'}`;
}
