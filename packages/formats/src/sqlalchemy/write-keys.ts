import { type Column, quoted, type TableCheck } from '@schema-studio/schema';
import { keywords, pythonValue } from '../python/literals.ts';
import { pythonString } from '../python/text.ts';
import { isPlain } from '../shared/checks.ts';
import { Namer } from '../shared/identifiers.ts';
import type { Constraints } from './write-checks.ts';
import { isJson, typesOf } from './write-types.ts';

export const mayBeNull = (column: Column): boolean =>
  column.nullable || (!column.required && (column.default ?? null) === null);

const sameSet = (one: readonly Column[], other: readonly Column[]): boolean =>
  one.length === other.length && one.every((column) => other.includes(column));

export interface Keys {
  /** Empty where no columns are both unique and never null. */
  readonly primary: readonly Column[];
  /** The arguments of a `Table`, after its metadata, for each table that foreign keys refer to. */
  readonly referred: ReadonlyMap<string, readonly string[]>;
}

/** Chooses the primary key, and adds the constraints for the other keys. */
export function writeKeys(table: string, constraints: Constraints): Keys {
  const { schema, names, tracker } = constraints;
  // PostgreSQL cannot compare JSON.
  const usable = [...names.keys()].filter((column) => !isJson(column));
  const resolve = (wanted: readonly string[]): Column[] | undefined => {
    const found = wanted.flatMap((name) => usable.find((column) => column.name === name) ?? []);
    return new Set(found).size === wanted.length ? found : undefined;
  };
  const namesOf = (columns: readonly Column[]): string[] => columns.map((column) => names.get(column) ?? '');
  const noteCounting = (check: TableCheck & { check: 'unique' }): string[] =>
    check.duplicates === 'exclude_last' ? ['the first of the duplicates stays, not the last'] : [];

  const singles = usable.filter(({ unique }) => unique);
  for (const column of singles)
    tracker.markExported(column, 'unique', ...(column.duplicates === 'exclude_first' ? ['duplicates' as const] : []));
  const groups = schema.checks.flatMap((check) => {
    if (check.check !== 'unique' || !isPlain(check)) return [];
    const columns = resolve(check.columns);
    return columns ? [{ check, columns }] : [];
  });
  const byId = singles.toSorted((one, other) => Number(/^id$/i.test(other.name)) - Number(/^id$/i.test(one.name)));
  const candidates = [...byId.map((column) => [column]), ...groups.map(({ columns }) => columns)];
  const primary = candidates.find((columns) => !columns.some(mayBeNull)) ?? [];
  for (const { check, columns } of groups) {
    const maker = columns === primary ? 'PrimaryKeyConstraint' : 'UniqueConstraint';
    constraints.add(check, maker, namesOf(columns).map(pythonString), noteCounting(check));
  }

  const namer = new Namer((name) => name === table.toLowerCase());
  const others = new Map<string, { name: string; columns: Map<string, string>; keys: Set<string> }>();
  for (const check of schema.checks) {
    if (check.check !== 'foreign_key' || !isPlain(check)) continue;
    const columns = resolve(check.columns);
    // SQLAlchemy splits a reference at its dots.
    if (!columns || check.references.some((name) => name.includes('.'))) continue;
    const add = (target: string, references: readonly string[], caveats: string[]): void => {
      const targets = references.map((name) => `${target}.${name}`);
      constraints.add(check, 'ForeignKeyConstraint', [pythonValue(namesOf(columns)), pythonValue(targets)], caveats);
    };
    if (check.table === undefined) {
      const referred = resolve(check.references);
      if (referred && candidates.some((key) => sameSet(key, referred))) add(table, namesOf(referred), []);
      continue;
    }
    const other = others.get(check.table) ?? {
      name: namer.name(check.table.replace(/\.\w+$/, ''), 'snake', 'other'),
      columns: new Map(),
      keys: new Set(),
    };
    others.set(check.table, other);
    for (const [index, column] of columns.entries())
      other.columns.set(check.references[index] ?? '', typesOf(column).sql);
    other.keys.add(check.references.map(pythonString).join(', '));
    add(other.name, check.references, [
      `${quoted(check.table)} must be loaded into the table ${other.name}, where that key is unique`,
    ]);
  }
  const referred = [...others].map(([file, { name, columns, keys }]): [string, string[]] => [
    name,
    [
      ...[...columns].map(([column, type]) => `Column(${pythonString(column)}, ${type})`),
      ...[...keys].map((key) => `UniqueConstraint(${key})`),
      ...keywords({ info: pythonValue({ stands_for: file }) }),
    ],
  ]);
  return { primary, referred: new Map(referred) };
}
