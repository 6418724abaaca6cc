import { isNumeral, isScalar, printJson } from '../scalar.ts';
import { displayValue } from '../wording.ts';

/** Producers are broken where data that passed now fails; consumers, where what they relied on no longer holds. */
export type Party = 'producers' | 'consumers';

export interface Effect {
  readonly breaks: readonly Party[];
  /** False where the effect cannot be determined; `breaks` then lists every party that it could break. */
  readonly judged: boolean;
}

export interface SchemaChange extends Effect {
  readonly kind: 'added' | 'removed' | 'renamed' | 'changed';
  /** As problems name it, in the new schema unless it was removed; null for the table. */
  readonly column: string | null;
  /** The document's key: `columns`, `type`, `parse.format`, `checks`, `mapping.fields`. */
  readonly key: string;
  /** Follows the column's name, or is a whole sentence for the table. */
  readonly message: string;
  readonly old?: unknown;
  readonly new?: unknown;
  /** Set where it is a change to the mapping's source schema. */
  readonly inSource?: boolean;
}

export const breaking = (producers: boolean, consumers: boolean): Effect => ({
  breaks: [...(producers ? (['producers'] as const) : []), ...(consumers ? (['consumers'] as const) : [])],
  judged: true,
});

export const harmless = breaking(false, false);
export const unknownEffect: Effect = { ...breaking(true, true), judged: false };

/** A value with its keys in order. */
function sorted(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(sorted);
  if (typeof value !== 'object' || value === null || isNumeral(value)) return value;
  const entries = Object.entries(value).sort(([one], [other]) => (one < other ? -1 : 1));
  return Object.fromEntries(entries.map(([key, item]) => [key, sorted(item)]));
}

export const fingerprint = (value: unknown): string => JSON.stringify(sorted(value)) ?? '';

export const isSame = (one: unknown, other: unknown): boolean => fingerprint(one) === fingerprint(other);

export function withoutOrigin<Item extends { readonly origin: unknown }>(item: Item): Item {
  const { origin: _origin, ...written } = item;
  return written as Item;
}

const longestShown = 80;

function brief(value: unknown): string {
  const text = isScalar(value) ? displayValue(value) : printJson(value);
  return text.length > longestShown ? `${text.slice(0, longestShown).toWellFormed()}…` : text;
}

export interface Pair<Item> {
  readonly old: Item;
  readonly now: Item;
}

/** The change to one key, if there is one. The default `message` gives the old and new values. */
export function keyChange(
  column: string | null,
  key: string,
  { old, now }: Pair<unknown>,
  effect: Effect,
  message?: string,
): SchemaChange[] {
  if (isSame(old, now)) return [];
  const kind = old === undefined ? 'added' : now === undefined ? 'removed' : 'changed';
  const words = {
    added: `${key} is set to ${brief(now)}`,
    removed: `${key} is no longer set; it was ${brief(old)}`,
    changed: `${key} changes from ${brief(old)} to ${brief(now)}`,
  };
  return [{ kind, column, key, message: message ?? words[kind], old, new: now, ...effect }];
}

/** The keys of two maps, each with both its values. */
export function entriesOf<Item>({
  old,
  now,
}: Pair<Readonly<Record<string, Item>>>): [string, Pair<Item | undefined>][] {
  const [before, after] = [new Map(Object.entries(old)), new Map(Object.entries(now))];
  const keys = new Set([...before.keys(), ...after.keys()]);
  return [...keys].map((key) => [key, { old: before.get(key), now: after.get(key) }]);
}

export const both = <Item, Part>({ old, now }: Pair<Item>, part: (item: Item) => Part): Pair<Part> => ({
  old: part(old),
  now: part(now),
});

/** The items that both lists have, in the order of each. */
export function sharedOrder({ old, now }: Pair<readonly string[]>): Pair<string[]> {
  const [before, after] = [new Set(old), new Set(now)];
  return { old: old.filter((name) => after.has(name)), now: now.filter((name) => before.has(name)) };
}

/** A comparator for each key, so that a key which is added to the document is a type error until it has one. */
export type Comparators<Key extends string, Subject> = Readonly<Record<Key, (subject: Subject) => SchemaChange[]>>;

export const compareAll = <Subject>(comparators: Comparators<string, Subject>, subject: Subject): SchemaChange[] =>
  Object.values(comparators).flatMap((comparator) => comparator(subject));
