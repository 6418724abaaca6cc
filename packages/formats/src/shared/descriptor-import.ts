// What the importers of Table Schema, JSON Schema and ODCS have in common.
import { type Described, didYouMean, type Metadata, quoted } from '@schema-studio/schema';
import type { Descriptor } from './descriptor.ts';

/** The object without the keys that are undefined. */
export const defined = <Item extends object>(item: Item): Item =>
  Object.fromEntries(Object.entries(item).filter(([, value]) => value !== undefined)) as Item;

export const unlessEmpty = <Item extends object>(item: Item): Item | undefined =>
  Object.keys(item).length > 0 ? item : undefined;

export const described = (title: string | undefined, description: string | undefined, metadata: Metadata): Described =>
  defined({ title: title || undefined, description: description || undefined, metadata: unlessEmpty(metadata) });

/** The items of a list of columns, each with its `name`. */
export function namedItems(list: Descriptor): { name: string; item: Descriptor }[] {
  const seen = new Set<string>();
  return list.items().map((item) => {
    const name = item.at('name').text() ?? '';
    if (name.trim() === '') item.at('name').refuse('A column needs a name.');
    if (seen.has(name)) item.at('name').refuse(`There is already a column ${quoted(name)}.`);
    seen.add(name);
    return { name, item };
  });
}

export function knownType<Name extends string>(descriptor: Descriptor, name: string, known: readonly Name[]): Name {
  const found = known.find((one) => one === name);
  return found ?? descriptor.refuse(`There is no type ${quoted(name)}.${didYouMean(name, known)}`);
}
