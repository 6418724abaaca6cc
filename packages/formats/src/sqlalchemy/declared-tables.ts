// Finds the tables of a module, whichever way they are declared, and gives them one form.
import type { Span } from '@schema-studio/schema';
import {
  ancestryOf,
  literalOf,
  nameOf,
  type PythonAttribute,
  type PythonClass,
  type PythonModule,
  type PythonNode,
  spanOf,
} from '../python/reading/index.ts';
import { styled } from '../shared/identifiers.ts';
import {
  attributeColumn,
  type Call,
  columnOf,
  type DeclaredColumn,
  entriesOf,
  isCallOf,
  itemsOf,
} from './declared-columns.ts';

export interface DeclaredTable extends Span {
  readonly name: string;
  readonly className?: string;
  readonly isSqlmodel?: boolean;
  readonly docstring?: string | undefined;
  readonly columns: readonly DeclaredColumn[];
  readonly constraints: readonly PythonNode[];
  readonly options: ReadonlyMap<string, PythonNode>;
  /** What is no column, and so is left out: the kind of loss, and a noun phrase for the loss report. */
  readonly dropped: readonly (readonly [check: string, what: string])[];
}

function coreTable(module: PythonModule, call: Call): DeclaredTable {
  const [name, , ...rest] = call.args;
  if (name?.kind !== 'text') return module.refuse(call, "This table's name cannot be known without running the file.");
  // Flask-SQLAlchemy's Table takes no metadata.
  const members = isCallOf(call.args[1], 'Column') ? call.args.slice(1) : rest;
  const columns = members.flatMap((node) => (isCallOf(node, 'Column') ? [columnOf([node], '', node)] : []));
  const constraints = members.filter((node) => !isCallOf(node, 'Column'));
  return { name: name.value, columns, constraints, options: call.keywords, dropped: [], ...spanOf(call) };
}

const own = (holder: PythonClass, name: string): PythonNode | undefined =>
  holder.attributes.findLast((one) => one.name === name)?.value;

/** Bases that bring no columns. One named `Base` that comes from elsewhere is taken to be the declarative base. */
const plainBases =
  /^(Base|Model|DeclarativeBase(NoMeta)?|declarative_base|generate_base|SQLModel|MappedAsDataclass|AsyncAttrs|object)$/;

const isSqlmodel = (module: PythonModule, holder: PythonClass): boolean =>
  ancestryOf(module, holder).some(
    ({ bases, keywords }) => keywords.has('table') || bases.some((base) => nameOf(base) === 'SQLModel'),
  );

function hasOwnTable(holder: PythonClass): boolean {
  if (literalOf(own(holder, '__abstract__')) === true) return false;
  return (
    Boolean(own(holder, '__tablename__') ?? own(holder, '__table__')) ||
    literalOf(holder.keywords.get('table')) === true ||
    holder.bases.some((base) => nameOf(base) === 'Model')
  );
}

function classTable(module: PythonModule, holder: PythonClass): DeclaredTable {
  const explicit = own(holder, '__table__');
  if (isCallOf(explicit, 'Table')) return { ...coreTable(module, explicit), docstring: holder.docstring };
  const inSqlmodel = isSqlmodel(module, holder);
  const all = ancestryOf(module, holder);
  // With a table of its own, a class shares no columns with a parent that has one.
  const mappedParents = hasOwnTable(holder) ? all.slice(1).filter(hasOwnTable) : [];
  const apart = mappedParents.flatMap((parent) => ancestryOf(module, parent));
  const ancestry = all.filter((one) => !apart.includes(one));
  const attributes = new Map<string, PythonAttribute>();
  // Pydantic puts inherited fields first, and SQLAlchemy last.
  for (const one of inSqlmodel ? ancestry.toReversed() : ancestry)
    for (const attribute of one.attributes)
      if (inSqlmodel || !attributes.has(attribute.name)) attributes.set(attribute.name, attribute);

  const columns: DeclaredColumn[] = [];
  const dropped: [string, string][] = [];
  for (const attribute of attributes.values()) {
    const column = attributeColumn(module, attribute, inSqlmodel);
    const isRelation = /^relationship$/i.test(nameOf(attribute.value) ?? '');
    if (column) columns.push(column);
    else if (isRelation) dropped.push(['foreign_key', `the relationship ${attribute.name}`]);
    else if (
      attribute.name === '__mapper_args__' ||
      (attribute.value?.kind === 'call' && !['metadata', 'registry'].includes(attribute.name))
    )
      dropped.push(['metadata', module.excerpt(attribute)]);
  }
  for (const { name, bases, methods, unread } of ancestry) {
    for (const base of bases.filter(
      (one) => !plainBases.test(nameOf(one) ?? '') && !all.some((known) => known.name === nameOf(one)),
    ))
      dropped.push(['extends', `what ${name} inherits from ${module.excerpt(base)}, which this file does not define`]);
    for (const method of methods.filter(({ decorators }) =>
      decorators.some((one) => /validat|declared_attr|directive/.test(nameOf(one) ?? '')),
    ))
      dropped.push(['expr', `the method ${method.name}`]);
    for (const statement of unread) dropped.push(['expr', `the statement ${module.excerpt(statement)}`]);
  }
  const args = itemsOf(attributes.get('__table_args__')?.value);
  const named = attributes.get('__tablename__')?.value;
  const implicitName = inSqlmodel ? holder.name.toLowerCase() : styled(holder.name, 'snake', 'table');
  return {
    name: named?.kind === 'text' ? named.value : implicitName,
    className: holder.name,
    isSqlmodel: inSqlmodel,
    docstring: holder.docstring,
    columns,
    constraints: args.filter(({ kind }) => kind !== 'dict'),
    options: new Map(entriesOf(args.find(({ kind }) => kind === 'dict'))),
    dropped,
    ...spanOf(holder),
  };
}

/** `Index("name", User.email)` and `users.append_column(…)` come after the table that they belong to. */
function withLaterItems(module: PythonModule, table: DeclaredTable): DeclaredTable {
  const mentions = (node: PythonNode): boolean => {
    if (node.kind === 'name') return node.path.split('.')[0] === table.className;
    if (node.kind === 'attribute') return mentions(node.owner);
    return node.kind === 'call' && (node.from === table.from || [node.callee, ...node.args].some(mentions));
  };
  const later = module.statements
    .map(({ value }) => value)
    .filter(
      (value) => /^(Index|\w+Constraint|append_(column|constraint))$/.test(nameOf(value) ?? '') && mentions(value),
    );
  return { ...table, constraints: [...table.constraints, ...later] };
}

export function declaredTables(module: PythonModule): DeclaredTable[] {
  const core = module.statements.flatMap(({ value }) =>
    isCallOf(value, 'Table') && !value.constant ? [coreTable(module, value)] : [],
  );
  const parents = new Set(module.classes.flatMap((holder) => ancestryOf(module, holder).slice(1)));
  const hasColumns = (holder: PythonClass): boolean =>
    holder.attributes.some((attribute) => attributeColumn(module, attribute, false));
  const mapped = module.classes.filter((holder) => {
    if (own(holder, '__table__')?.constant) return false;
    // A mixin may compute the table's name, and a child may share its parent's table.
    const isLeaf = !parents.has(holder) && holder.bases.length > 0 && !own(holder, '__abstract__');
    return hasOwnTable(holder) || (isLeaf && hasColumns(holder));
  });
  const chosen =
    mapped.length + core.length > 0
      ? mapped
      : module.classes.filter((holder) => isSqlmodel(module, holder) || hasColumns(holder));
  const tables = [...core, ...chosen.map((holder) => classTable(module, holder))];
  return tables.map((table) => withLaterItems(module, table)).sort((one, other) => one.from - other.from);
}
