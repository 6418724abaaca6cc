// Which keys a map of the document may have, from the same definitions that check it.
import {
  type Argument,
  argumentsOf,
  type ColumnCheckEntry,
  checkSettingKeys,
  columnChecks,
  columnKeys,
  type DocumentPath,
  documentKeys,
  type Family,
  familyOf,
  fieldKeys,
  fitsField,
  functionKeys,
  mappingFieldKeys,
  mappingKeys,
  parseKeyFamilies,
  parseKeys,
  plainValueAt,
  readKeys,
  steps,
  type TypeName,
  tableChecks,
  transforms,
  typeCatalogue,
} from '@schema-studio/schema';
import { unmarked } from './yaml-cursor.ts';

type Shape = Parameters<typeof argumentsOf>[0];

interface Entry {
  readonly title: string;
  readonly description: string;
  readonly args: Shape;
}

export interface Key {
  readonly name: string;
  readonly description: string;
  readonly argument?: Argument | undefined;
}

export interface MapShape {
  readonly keys: readonly Key[];
  /** For a check, a transform or a step: the key that names it, and the entries that fit here. */
  readonly catalogue?: { readonly tag: string; readonly entries: Readonly<Record<string, Entry>> };
}

interface Described {
  readonly description?: string;
  unwrap?(): Described;
}

function keysOf(shape: Shape, fits: (name: string) => boolean = () => true): Key[] {
  const known = argumentsOf(shape);
  return Object.entries(shape as Readonly<Record<string, Described>>)
    .filter(([name]) => fits(name))
    .map(([name, type]) => ({
      name,
      description: type.description ?? type.unwrap?.().description ?? '',
      argument: known.find((one) => one.name === name),
    }));
}

function typeAt(root: unknown, path: DocumentPath): TypeName | undefined {
  const type = unmarked(plainValueAt(root, [...path, 'type']));
  return Object.hasOwn(typeCatalogue, type) ? (type as TypeName) : undefined;
}

const keysOfTypes: Readonly<Record<string, TypeName>> = {
  precision: 'decimal',
  scale: 'decimal',
  items: 'list',
  keys: 'map',
  values: 'map',
  fields: 'struct',
};

const fixedShapes: Readonly<Record<string, Shape>> = {
  '': documentKeys,
  read: readKeys,
  mapping: mappingKeys,
  'functions/#': functionKeys,
  'mapping/fields/#': mappingFieldKeys,
};

export function shapeAt(root: unknown, path: DocumentPath): MapShape | undefined {
  const pathPattern = path.map((step) => (typeof step === 'number' ? '#' : step)).join('/');
  const uses = (tag: string, entries: Readonly<Record<string, Entry>>, common: Shape = {}): MapShape => {
    const name = unmarked(plainValueAt(root, [...path, tag]));
    const entry = Object.hasOwn(entries, name) ? entries[name] : undefined;
    const own = { name: tag, description: entry?.description ?? `Which ${tag} this is.` };
    return { keys: [own, ...(entry ? keysOf({ ...entry.args, ...common }) : [])], catalogue: { tag, entries } };
  };
  const fixed = Object.hasOwn(fixedShapes, pathPattern) ? fixedShapes[pathPattern] : undefined;
  if (fixed) return { keys: keysOf(fixed) };
  if (pathPattern === 'checks/#') return uses('check', tableChecks, checkSettingKeys);
  if (pathPattern === 'mapping/steps/#') return uses('step', steps);
  if (pathPattern === 'mapping/fields/#/transforms/#') return uses('transform', transforms);

  const found = /^columns\/#(?:\/(?:items|keys|values|fields\/#))*(\/parse|\/checks\/#)?$/.exec(pathPattern);
  if (!found) return undefined;
  const [, part] = found;
  const type = typeAt(root, part ? path.slice(0, part === '/parse' ? -1 : -2) : path);
  if (part === '/parse') {
    const families: Readonly<Record<string, readonly Family[] | undefined>> = parseKeyFamilies;
    return { keys: keysOf(parseKeys, (name) => !type || (families[name]?.includes(familyOf({ type })) ?? true)) };
  }
  if (!part)
    return {
      keys: keysOf(pathPattern.endsWith('#') ? columnKeys : fieldKeys, (name) => (keysOfTypes[name] ?? type) === type),
    };
  const fitting = Object.entries<ColumnCheckEntry>(columnChecks).filter(
    ([, entry]) => !type || fitsField(entry, { type }),
  );
  return uses('check', Object.fromEntries(fitting), checkSettingKeys);
}
