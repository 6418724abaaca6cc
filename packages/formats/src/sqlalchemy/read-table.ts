import {
  type ColumnCheck,
  type ColumnDocument,
  quoted,
  type SchemaDocument,
  type TableCheck,
  withoutDefaults,
} from '@schema-studio/schema';
import type { ImportedTable } from '../format.ts';
import { argumentOf, literalOf, nameOf, type PythonNode, readPython } from '../python/reading/index.ts';
import { changed, notImported, type Report } from '../shared/loss.ts';
import { LossReporter } from '../shared/loss-reporter.ts';
import { validDocument } from '../shared/valid-document.ts';
import { checkOnColumn } from '../sql/read-checks.ts';
import { type DeclaredTable, declaredTables } from './declared-tables.ts';
import { foreignKeysOf, infoOf, readColumn, referenceOf, type TableContext } from './read-column.ts';

/** The file for which an export declared this table, only so that foreign keys resolve. */
function standsFor(table: DeclaredTable | undefined): string | undefined {
  const { stands_for: file } = infoOf(table?.options.get('info'), () => undefined);
  return typeof file === 'string' ? file : undefined;
}

const textsOf = (nodes: readonly PythonNode[]): string[] =>
  nodes.map((node) => (node.kind === 'text' ? node.value : (nameOf(node) ?? '')));

/** A constraint may give a column by its attribute. */
function columnName(table: DeclaredTable | undefined, given: string): string {
  const { columns = [] } = table ?? {};
  return (
    (columns.find(({ name }) => name === given) ?? columns.find(({ attribute }) => attribute === given))?.name ?? given
  );
}

class TableReader {
  readonly #context: TableContext;
  readonly #columns = new Map<string, ColumnDocument>();
  readonly #checks: TableCheck[] = [];
  readonly #reporter = new LossReporter();

  constructor(context: TableContext) {
    this.#context = context;
  }

  read(): ImportedTable {
    const [{ module, table }, { report }] = [this.#context, this.#reporter];
    for (const declared of table.columns) {
      if (declared.name.trim() === '') module.refuse(declared, 'This column has no name.');
      if (this.#columns.has(declared.name))
        module.refuse(declared, `There is already a column ${quoted(declared.name)}.`);
      const column = readColumn(this.#context, declared, this.#reporter.field(declared.name).report);
      if (column) this.#columns.set(column.name, column);
    }
    if (this.#columns.size === 0) module.refuse(table, `The table ${quoted(table.name)} has no columns.`);
    const primary = table.columns.flatMap(({ name, keywords }) =>
      this.#columns.has(name) && literalOf(keywords.get('primary_key')) === true ? [name] : [],
    );
    const isDeclared = table.constraints.some((node) => nameOf(node) === 'PrimaryKeyConstraint');
    if (primary.length > 0 && !isDeclared) this.#unique(primary, {}, false);
    for (const declared of table.columns) {
      for (const node of foreignKeysOf(declared)) this.#foreignKey(node, [declared.name], [node]);
      for (const node of declared.args) if (nameOf(node) === 'CheckConstraint') this.#constraint(node);
    }
    for (const node of table.constraints) this.#constraint(node);
    for (const [check, what] of table.dropped) report(check, notImported(what));
    return { name: table.name, ...validDocument(withoutDefaults(this.#document(report)), this.#reporter) };
  }

  #document(report: Report): SchemaDocument {
    const { name, options, docstring } = this.#context.table;
    const comment = literalOf(options.get('comment'));
    const info = infoOf(options.get('info'), report);
    const { title, ...others } = info;
    for (const [key, node] of options) {
      const isRead =
        ['info', 'sqlite_with_rowid', 'extend_existing'].includes(key) ||
        (key === 'comment' && typeof comment === 'string');
      if (!isRead) report(key, notImported(`${key}=${this.#context.module.excerpt(node)}`));
    }
    const description = [...new Set([docstring, comment])].filter((text) => typeof text === 'string');
    return {
      version: 1,
      name,
      ...(typeof title === 'string' && { title }),
      ...(description.length > 0 && { description: description.join('\n\n') }),
      metadata: typeof title === 'string' ? others : info,
      columns: [...this.#columns.values()],
      checks: this.#checks,
    };
  }

  #change(name: string, change: (column: ColumnDocument) => Partial<ColumnDocument>): boolean {
    const column = this.#columns.get(name);
    if (column) this.#columns.set(name, { ...column, ...change(column) });
    return column !== undefined;
  }

  #unique(given: readonly string[], named: { name?: string }, forbidsNull: boolean): void {
    const columns = given.map((name) => columnName(this.#context.table, name));
    if (forbidsNull) for (const name of columns) this.#change(name, () => ({ nullable: false }));
    const isOwn =
      columns.length === 1 && named.name === undefined && this.#change(columns[0] ?? '', () => ({ unique: true }));
    if (!isOwn) this.#checks.push({ check: 'unique', columns, ...named });
  }

  /** The constraint's name. Its other settings are reported. */
  #named(node: PythonNode, ...read: string[]): { name?: string } {
    if (node.kind !== 'call') return {};
    for (const [key, value] of node.keywords)
      if (key !== 'name' && !read.includes(key))
        this.#reporter.report(key, notImported(`${key}=${this.#context.module.excerpt(value)} of ${nameOf(node)}`));
    const name = literalOf(node.keywords.get('name'));
    return typeof name === 'string' ? { name } : {};
  }

  #foreignKey(node: PythonNode, given: readonly string[], targets: readonly PythonNode[]): void {
    const references = targets.flatMap((target) => referenceOf(target) ?? []);
    const [first] = references;
    if (!first || references.length < targets.length) {
      this.#drop('foreign_key', node);
      return;
    }
    const other = this.#context.tables.find(({ name, className }) => [name, className].includes(first.table));
    this.#checks.push({
      check: 'foreign_key',
      columns: given.map((name) => columnName(this.#context.table, name)),
      ...(other !== this.#context.table && { table: standsFor(other) ?? other?.name ?? first.table }),
      references: references.map(({ column }) => columnName(other, column)),
      ...this.#named(node, 'column', 'columns', 'refcolumns'),
    });
  }

  #condition(sql: string, named: { name?: string }): void {
    const found = checkOnColumn(sql);
    const add = (check: ColumnCheck, { type, checks = [] }: ColumnDocument): Partial<ColumnDocument> => {
      const isByte =
        check.check === 'in_range' && check.min === -128 && check.max === 127 && check.include_min && check.include_max;
      if (isByte && type === 'int16' && named.name === undefined) return { type: 'int8' };
      // A length is often declared twice: in the type, and in a constraint for SQLite.
      const isRepeated = (one: ColumnCheck): boolean =>
        check.check === 'str_length' &&
        one.check === 'str_length' &&
        one.max === check.max &&
        one.min === undefined &&
        !one.name;
      return { checks: [...checks.filter((one) => !isRepeated(one)), { ...check, ...named }] };
    };
    if (found && this.#change(found.column, (column) => add(found.check, column))) return;
    this.#checks.push({ check: 'expr', expr: sql, ...named });
    const code = sql.replace(/'[^']*'|"[^"]*"/g, '');
    if (code.includes('/'))
      this.#reporter.report(
        'expr',
        changed(`In ${sql}, / keeps the fraction, which a database drops for whole numbers.`),
      );
  }

  #drop(check: string, node: PythonNode): void {
    this.#reporter.report(check, notImported(this.#context.module.excerpt(node)));
  }

  /** Adds the constraint, or reports it if a document cannot express it. */
  #constraint(node: PythonNode): void {
    const call = node.kind === 'call' ? node : undefined;
    const [kind, args] = [call && nameOf(call), call?.args ?? []];
    const argument = (position: number, keyword: string): PythonNode | undefined =>
      call && argumentOf(call, position, keyword);
    const [sql, columns, targets] = [argument(0, 'sqltext'), argument(0, 'columns'), argument(1, 'refcolumns')];
    const isUnique = call?.keywords.size === 1 && literalOf(call.keywords.get('unique')) === true;
    const text = literalOf(sql?.kind === 'call' && nameOf(sql) === 'text' ? sql.args[0] : sql);
    if (kind === 'PrimaryKeyConstraint' || kind === 'UniqueConstraint')
      this.#unique(textsOf(args), this.#named(node), kind !== 'UniqueConstraint');
    else if (kind === 'CheckConstraint' && typeof text === 'string') {
      const name = literalOf(args[1]);
      this.#condition(text.replaceAll('\\:', ':'), {
        ...(typeof name === 'string' && { name }),
        ...this.#named(node, 'sqltext'),
      });
    } else if (kind === 'ForeignKeyConstraint' && columns?.kind === 'list' && targets?.kind === 'list')
      this.#foreignKey(node, textsOf(columns.items), targets.items);
    else if (kind === 'Index' && isUnique && args.every((arg) => arg.kind !== 'call'))
      this.#unique(textsOf(args.slice(1)), {}, false);
    else this.#drop(nameOf(node) === 'Index' ? 'index' : 'expr', node);
  }
}

export function readTables(text: string): ImportedTable[] {
  const module = readPython(text);
  const tables = declaredTables(module);
  const wanted = tables.filter((table) => standsFor(table) === undefined);
  if (wanted.length === 0) module.refuse({ from: 0, to: 0 }, 'There is no mapped class and no Table here.');
  return wanted.map((table) => new TableReader({ module, tables, table }).read());
}
