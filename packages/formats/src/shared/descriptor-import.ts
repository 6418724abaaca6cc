// What the importers of Table Schema, JSON Schema and ODCS have in common.
import {
  type ColumnDocument,
  type Described,
  type DocumentPath,
  didYouMean,
  listed,
  loadSchema,
  type Metadata,
  printJson,
  quoted,
  type SchemaDocument,
  withoutDefaults,
} from '@schema-studio/schema';
import type { ImportedTable, Loss } from '../format.ts';
import type { Descriptor } from './descriptor.ts';

/** Where an importer stands: the table, a column or a part of one. It gathers the losses of all of them. */
export class Site {
  /** As problems name it; null for the table. */
  readonly name: string | null;
  readonly losses: Loss[];

  constructor(name: string | null = null, losses: Loss[] = []) {
    this.name = name;
    this.losses = losses;
  }

  field(name: string): Site {
    return new Site(this.name === null ? name : `${this.name}.${name}`, this.losses);
  }

  part(key: 'items' | 'keys' | 'values'): Site {
    return new Site(this.name + { items: '[]', keys: '{key}', values: '{}' }[key], this.losses);
  }

  lose(check: string, message: string): void {
    this.losses.push({ column: this.name, check, message });
  }

  /** Reports each key that nothing has read. */
  loseUnread(descriptor: Descriptor, noun: string): void {
    for (const key of descriptor.unread()) this.lose(key, `The ${noun} ${key} is left out.`);
  }

  /** Reports, as one, the keys that nothing has read of something that is around the table. */
  loseSurroundings(descriptor: Descriptor, owner: string): void {
    const keys = descriptor.unread();
    const verb = keys.length > 1 ? 'are' : 'is';
    if (keys.length > 0) this.lose('metadata', `The ${owner}'s ${listed(keys, 'and', 99)} ${verb} left out.`);
  }
}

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

export function knownType<Name extends string>(place: Descriptor, name: string, known: readonly Name[]): Name {
  const found = known.find((one) => one === name);
  return found ?? place.refuse(`There is no type ${quoted(name)}.${didYouMean(name, known)}`);
}

type Holder = Record<string | number, unknown>;

/** Takes out the check, the default or the spelling at a path, and reports it. False where the path is in none. */
function discard(document: SchemaDocument, path: DocumentPath, cause: string, table: Site): boolean {
  let [holder, site] = [document as unknown as Holder, table];
  for (const [index, step] of path.entries()) {
    const [inner, next = ''] = [holder[step] as Holder | undefined, path[index + 1]];
    if (inner === undefined) return false;
    if (step === 'checks' || step === 'parse' || step === 'default') {
      const what = step === 'checks' ? String((inner[next] as Holder | undefined)?.check ?? 'check') : step;
      const subject = { checks: `The check ${what}`, parse: `The spelling ${next}`, default: 'The default' }[step];
      site.lose(what, `${subject} is left out. ${cause}`);
      if (step === 'default') return Reflect.deleteProperty(holder, step);
      return Object.hasOwn(inner, next) && Reflect.deleteProperty(inner, next);
    }
    if (step === 'items' || step === 'keys' || step === 'values') site = site.part(step);
    else if (typeof step === 'number') site = site.field(String(inner.name));
    holder = inner;
  }
  return false;
}

const withoutGaps = (_key: string, value: unknown): unknown => (Array.isArray(value) ? value.flat(0) : value);

/** A table whose document is sure to load. A rule that cannot stand here, such as a lookahead, becomes a loss. */
export function soundTable(
  written: Omit<SchemaDocument, 'version'> & { readonly columns: readonly ColumnDocument[] },
  place: Descriptor,
  table: Site,
): ImportedTable {
  let document: SchemaDocument = JSON.parse(JSON.stringify({ version: 1, ...written }));
  for (;;) {
    const { diagnostics } = loadSchema(printJson(document));
    const [first] = diagnostics;
    if (!first) return { name: document.name ?? 'table', document: withoutDefaults(document), losses: table.losses };
    const discarded = diagnostics.filter(({ path, message }) => discard(document, path, message, table));
    if (discarded.length === 0) place.refuse(first.message);
    document = JSON.parse(JSON.stringify(document, withoutGaps));
  }
}
