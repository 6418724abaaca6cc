import {
  type ColumnCheck,
  type ColumnDocument,
  type FieldDocument,
  isScalar,
  type Metadata,
  numberFrom,
  parseSchemaDocument,
  printJson,
  type Value,
} from '@schema-studio/schema';
import {
  argumentOf,
  enumNamed,
  literalOf,
  nameOf,
  type PythonModule,
  type PythonNode,
} from '../python/reading/index.ts';
import { boundCheckNames } from '../shared/checks.ts';
import { notImported, type Report, weakened } from '../shared/loss.ts';
import type { DeclaredColumn } from './declared-columns.ts';
import type { DeclaredTable } from './declared-tables.ts';
import { TypeReader } from './read-types.ts';

/** What may stand among a column's arguments beside its type. */
const isSchemaItem = (node: PythonNode): boolean =>
  /^(ForeignKey|CheckConstraint|Sequence|Identity|Computed|ColumnDefault|DefaultClause|FetchedValue)$/.test(
    nameOf(node) ?? '',
  );

/** Keywords that are read elsewhere, or affect only how Python loads and shows the attribute. */
const handledKeywords = new Set(
  `primary_key nullable unique foreign_key default insert_default server_default comment description title info max_digits
  decimal_places key init repr compare hash kw_only deferred deferred_group active_history sort_order use_existing_column
  quote`.split(/\s+/),
);

export function infoOf(node: PythonNode | undefined, report: Report): Metadata {
  const info = node?.kind === 'dict' ? literalOf(node) : undefined;
  if (node && !info) report('metadata', notImported('its info, since it cannot be known without running the file'));
  return (info ?? {}) as Metadata;
}

/** `table.column`, from `ForeignKey("table.column")`, `ForeignKey(Model.column)` or `foreign_key=`. */
export function referenceOf(node: PythonNode | undefined): { table: string; column: string } | undefined {
  const target = node?.kind === 'call' ? argumentOf(node, 0, 'column') : node;
  const path = target?.kind === 'text' ? target.value : target?.kind === 'name' ? target.path : '';
  const [table, column] = path.split('.').slice(-2);
  return table && column ? { table, column } : undefined;
}

export const foreignKeysOf = ({ args, keywords }: DeclaredColumn): PythonNode[] =>
  [...args.filter((node) => nameOf(node) === 'ForeignKey'), keywords.get('foreign_key')].filter(
    (node) => node !== undefined,
  );

/** The nested type that an export noted in `info`, if it is valid. */
function shapeIn({ shape }: Metadata): FieldDocument | undefined {
  if (typeof shape !== 'object' || shape === null) return undefined;
  const { document } = parseSchemaDocument(
    printJson({ version: 1, columns: [{ name: 'list', type: 'list', items: shape }] }),
  );
  return document?.columns?.[0]?.items;
}

/** The type that a base's `type_annotation_map` gives the annotation. */
function mappedType(module: PythonModule, { annotation }: DeclaredColumn): PythonNode | undefined {
  const typeMap = 'type_annotation_map';
  const maps = module.classes.flatMap(({ attributes }) =>
    attributes.map(({ name, value }) =>
      name === typeMap ? value : value?.kind === 'call' && value.keywords.get(typeMap),
    ),
  );
  const entries = maps.flatMap((map) => (map && map.kind === 'dict' ? map.entries : []));
  const sourceOf = (nodes: readonly PythonNode[]): string =>
    nodes.map((node) => (node.kind === 'name' ? node.name : module.excerpt(node))).join();
  const { options = [], extras = [] } = annotation ?? {};
  const keyOf = (key: PythonNode): string =>
    sourceOf(key.kind === 'subscript' && nameOf(key) === 'Annotated' ? key.args : [key]);
  return [[...options, ...extras], options].flatMap((wanted) =>
    entries.filter(([key]) => keyOf(key) === sourceOf(wanted)),
  )[0]?.[1];
}

/** The table that is being read, and all those of its module. */
export interface TableContext {
  readonly module: PythonModule;
  readonly tables: readonly DeclaredTable[];
  readonly table: DeclaredTable;
}

function typeOf({ module, tables, table }: TableContext, declared: DeclaredColumn, report: Report): FieldDocument {
  const reader = new TypeReader(module, (detail) => report('type', detail));
  const { args, annotation, keywords } = declared;
  const reference = referenceOf(foreignKeysOf(declared)[0]);
  const written = args.findLast((node) => !isSchemaItem(node) && literalOf(node) !== null);
  // A foreign key without a type has that of the column that it refers to.
  const other = tables.find(({ name, className }) => reference && [name, className].includes(reference.table));
  const referred = other?.columns.find(({ name, attribute }) => [name, attribute].includes(reference?.column ?? ''));
  if (!written && referred && !table.isSqlmodel)
    return typeOf({ module, tables: tables.filter((one) => one !== other), table }, referred, report);
  const sql = written ?? mappedType(module, declared);
  const [first] = annotation?.options ?? [];
  if (sql) {
    const type = reader.ofSql(sql);
    return (type.type === 'any' && annotation?.options.length === 1 && reader.ofJson(first)) || type;
  }
  if (!annotation) {
    if (!reference) return module.refuse(declared, 'This column has no type.');
    const target = `${reference.table}.${reference.column}`;
    report('type', weakened(`Any value passes, since its type is that of ${target}, which is not in this file.`));
    return { type: 'any' };
  }
  if (nameOf(first) === 'Decimal')
    return reader.decimal(literalOf(keywords.get('max_digits')), literalOf(keywords.get('decimal_places')), declared);
  return table.isSqlmodel && nameOf(first) === 'datetime'
    ? { type: 'timestamptz' }
    : reader.ofAnnotation(annotation.options, declared);
}

/** `server_default=text("0")` holds SQL, where a plain string is a value. */
function serverValue(node: PythonNode): Value | undefined {
  if (node.kind !== 'call') return literalOf(node);
  const sql = nameOf(node) === 'text' ? literalOf(node.args[0]) : node.args.length === 0 && nameOf(node);
  if (typeof sql !== 'string') return undefined;
  if (/^(true|false|null)$/i.test(sql)) return JSON.parse(sql.toLowerCase());
  return /^-?\d+(\.\d+)?$/.test(sql) ? numberFrom(sql) : /^'((?:[^']|'')*)'$/s.exec(sql)?.[1]?.replaceAll("''", "'");
}

function defaultOf(module: PythonModule, { keywords }: DeclaredColumn, report: Report): Value | undefined {
  const values = ['default', 'insert_default', 'default_factory', 'server_default'].map((keyword) => {
    const node = keywords.get(keyword);
    if (!node || node.kind === 'ellipsis') return undefined;
    const made = node.kind === 'other' ? node.returns : node;
    const path = node.kind === 'name' ? node.path : '';
    const empty = path === 'list' ? [] : path === 'dict' ? {} : undefined;
    const isMember = enumNamed(module, /^([^.]+)\.[^.]+$/.exec(path)?.[1]);
    const value =
      empty ?? (isMember ? nameOf(node) : keyword === 'server_default' ? serverValue(node) : literalOf(made));
    if (value === undefined)
      report('default', notImported(`the default ${module.excerpt(node)}, since it is not a constant`));
    return value;
  });
  return values.find((value) => value !== undefined && value !== null);
}

/** The checks of SQLModel's `Field`. Every other keyword that is not handled is reported. */
function keywordChecks(module: PythonModule, { keywords }: DeclaredColumn, report: Report): ColumnCheck[] {
  return [...keywords].flatMap(([keyword, node]): ColumnCheck[] => {
    const value = literalOf(node);
    if (handledKeywords.has(keyword) || keyword === 'default_factory' || value === false || value === null) return [];
    if (keyword === 'doc' && !keywords.has('comment') && typeof value === 'string') return [];
    if (Object.hasOwn(boundCheckNames, keyword) && isScalar(value))
      return [{ check: boundCheckNames[keyword as keyof typeof boundCheckNames], value }];
    if (/^(min|max)_length$/.test(keyword) && typeof value === 'number')
      return [{ check: 'str_length', [keyword.slice(0, 3)]: value }];
    report(keyword, notImported(`${keyword}=${module.excerpt(node)}`));
    return [];
  });
}

/** Undefined for a key that an export added only to map the class. Keys and constraints are for the table to add. */
export function readColumn(
  context: TableContext,
  declared: DeclaredColumn,
  report: Report,
): ColumnDocument | undefined {
  const { module } = context;
  const { keywords, args, annotation } = declared;
  const setting = <Kind>(kind: 'string' | 'boolean', ...names: string[]): Kind | undefined => {
    const node = names.map((name) => keywords.get(name)).find(Boolean);
    const value = literalOf(node);
    if (node && value !== null && typeof value !== kind)
      report(names[0] ?? '', notImported(`${names[0]}=${module.excerpt(node)}`));
    return typeof value === kind ? (value as Kind) : undefined;
  };
  const info = infoOf(keywords.get('info'), report);
  if (info.surrogate === true) return undefined;
  const stored = typeOf(context, declared, report);
  const shape = ['any', 'list', 'map'].includes(stored.type) ? shapeIn(info) : undefined;
  const { checks = [], ...type } = shape ?? stored;
  const title = setting<string>('string', 'title') ?? (typeof info.title === 'string' ? info.title : undefined);
  const others = Object.entries(info).filter(
    ([key, value]) => !(key === 'shape' && shape) && !(key === 'title' && value === title),
  );
  const unread = [...args.filter(isSchemaItem), ...(annotation?.extras.filter(({ kind }) => kind === 'call') ?? [])];
  for (const node of unread.filter(
    (one) => !/^(ForeignKey|CheckConstraint|mapped_column|Field)$/.test(nameOf(one) ?? ''),
  ))
    report('expr', notImported(module.excerpt(node)));
  return {
    name: declared.name,
    ...type,
    nullable: setting<boolean>('boolean', 'nullable') ?? (declared.mayBeNull && !setting('boolean', 'primary_key')),
    unique: setting<boolean>('boolean', 'unique'),
    default: defaultOf(module, declared, report),
    title,
    description: setting<string>('string', 'description', 'comment', 'doc'),
    metadata: Object.fromEntries(others),
    checks: [...checks, ...keywordChecks(module, declared, report)],
  };
}
