// What a schema is as a table. SQLAlchemy and SQLModel only print it differently.
import {
  allFields,
  type Column,
  type Field,
  isNested,
  isScalar,
  type Metadata,
  quoted,
  type Schema,
  UserError,
} from '@schema-studio/schema';
import { optionalString, pythonDictionary, pythonValue, typedValue } from '../python/literals.ts';
import { pythonString } from '../python/text.ts';
import { Namer, styled } from '../shared/identifiers.ts';
import type { LossTracker } from '../shared/loss-tracker.ts';
import { Constraints } from './write-checks.ts';
import { mayBeNull, writeKeys } from './write-keys.ts';
import { type ColumnTypes, isJson, shapeOf, typesOf } from './write-types.ts';

/** Values are Python. */
export interface PlannedColumn extends ColumnTypes {
  readonly column: Column;
  readonly attribute: string;
  /** Where the column's name is not the attribute's. */
  readonly name: string | undefined;
  readonly nullable: boolean;
  readonly isPrimary: boolean;
  readonly isUnique: boolean;
  /** `False` for a key that a database would otherwise count up by itself. */
  readonly autoincrement: string | undefined;
  readonly default: string | undefined;
  readonly info: string | undefined;
}

export interface Plan {
  readonly className: string;
  readonly table: string;
  /** The attribute of a key that was added, since a mapped class needs one. */
  readonly surrogate: string | undefined;
  readonly columns: readonly PlannedColumn[];
  readonly constraints: readonly string[];
  /** The dictionary that ends `__table_args__`. */
  readonly options: string | undefined;
  readonly referred: ReadonlyMap<string, readonly string[]>;
}

export const surrogateInfo = '{"surrogate": True}';

/** The keys of `info` that an import gives a meaning. */
const ownKeys = ['title', 'shape', 'surrogate', 'stands_for'];

function infoOf(subject: Field | Schema, tracker: LossTracker, more: Metadata = {}): string | undefined {
  const entries = Object.entries(subject.metadata ?? {});
  for (const [key] of entries.filter(([one]) => ownKeys.includes(one)))
    tracker.markDropped(subject, 'metadata', `the metadata ${quoted(key)}, since that key of info has another use`);
  const { title } = subject;
  const info = {
    ...(title !== undefined && { title }),
    ...Object.fromEntries(entries.filter(([key]) => !ownKeys.includes(key))),
    ...more,
  };
  return Object.keys(info).length > 0 ? pythonValue(info) : undefined;
}

/** SQLite takes names that differ only in case for the same. */
function columnNames(schema: Schema, tracker: LossTracker): Map<Column, string> {
  const names = new Map<Column, string>();
  const wanted = new Set(schema.columns.map(({ name }) => name.toLowerCase()));
  const given = new Set<string>();
  for (const column of tracker.dropPatterns(schema.columns)) {
    let { name } = column;
    for (let count = 2; given.has(name.toLowerCase()) || (count > 2 && wanted.has(name.toLowerCase())); count++)
      name = `${column.name}_${count}`;
    if (name !== column.name)
      tracker.markChanged(
        column,
        'name',
        `The column is renamed to ${quoted(name)}, since another name differs only in case.`,
      );
    given.add(name.toLowerCase());
    names.set(column, name);
  }
  if (names.size === 0) throw new UserError('A table needs at least one column with a name that is not a pattern.');
  return names;
}

function markColumn(column: Column, tracker: LossTracker): void {
  if (mayBeNull(column) && !column.nullable)
    tracker.markWeakened(column, 'nullable', 'The column becomes nullable, since an absent column is stored as null.');
  tracker.markExported(column, 'nullable', 'required', 'title', 'description', 'metadata');
  if (column.type !== 'binary') tracker.markExported(column, 'default');
  if (!isNested(column)) return;
  tracker.markWeakened(
    column,
    'type',
    'The column is stored as JSON. The types and nullability of its parts are noted in info, but not checked.',
  );
  for (const { field } of allFields([column]).slice(1)) tracker.markExported(field, 'nullable', 'description');
}

function defaultOf(column: Column): string | undefined {
  const value = column.default ?? null;
  if (value === null || column.type === 'binary') return undefined;
  return isScalar(value) && !isJson(column) ? typedValue(value, column) : pythonValue(value);
}

/** `isReserved` is true for the names that the module or the library's base class needs. */
export function planTable(schema: Schema, tracker: LossTracker, isReserved: (name: string) => boolean): Plan {
  // SQLite keeps names that start with sqlite_ for itself.
  const table = /^(?!sqlite_)[A-Za-z]\w{0,62}$/i.test(schema.name ?? '')
    ? (schema.name ?? '')
    : styled(schema.name ?? '', 'snake', 'data')
        .replace(/^sqlite_/, 'data_sqlite_')
        .slice(0, 63);
  const names = columnNames(schema, tracker);
  const constraints = new Constraints(schema, tracker, names);
  const { primary, referred } = writeKeys(table, constraints);
  for (const column of names.keys()) constraints.addColumnChecks(column);
  for (const check of schema.checks) constraints.addTableCheck(check);

  const attributes = new Namer(isReserved).fields([...names.values()]);
  const columns = [...names].map(([column, name], index): PlannedColumn => {
    const [attribute = name, isPrimary] = [attributes[index], primary.includes(column)];
    markColumn(column, tracker);
    return {
      ...typesOf(column),
      column,
      attribute,
      name: attribute === name ? undefined : pythonString(name),
      nullable: mayBeNull(column),
      isPrimary,
      isUnique: column.unique && !isJson(column) && !(isPrimary && primary.length === 1),
      autoincrement:
        isPrimary && primary.length === 1 && /^(int|decimal|float)/.test(column.type) ? 'False' : undefined,
      default: defaultOf(column),
      info: infoOf(column, tracker, isNested(column) ? { shape: shapeOf(column) } : {}),
    };
  });

  const taken = new Set([...attributes, ...names.values()].map((name) => name.toLowerCase()));
  const surrogate =
    primary.length > 0 ? undefined : new Namer((name) => taken.has(name)).name('row_id', 'snake', 'key');
  if (surrogate)
    tracker.markChanged(
      schema,
      'name',
      `The key ${surrogate} is added: a mapped class needs one, and no column is both unique and never empty.`,
    );
  tracker.markExported(schema, 'title', 'description', 'metadata');
  const options = pythonDictionary({
    comment: optionalString(schema.description),
    info: infoOf(schema, tracker),
    // With row ids, SQLite makes up a number for an INTEGER key that is null.
    sqlite_with_rowid: primary.length === 1 && primary[0]?.type === 'int32' ? 'False' : undefined,
  });
  const className = new Namer(isReserved).name(schema.name ?? 'Record', 'pascal', 'record');
  return { className, table, surrogate, columns, constraints: constraints.written, options, referred };
}
