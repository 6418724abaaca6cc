import type { ColumnDocument, TableCheck } from '@schema-studio/schema';
import { changed, notImported } from '../shared/loss.ts';
import type { LossReporter } from '../shared/loss-reporter.ts';
import type { DdlDialect } from './dialects.ts';
import { type Constraint, findNamed } from './model.ts';
import { checkOnColumn } from './read-checks.ts';
import { toExpression } from './read-condition.ts';

/** A constraint on one column becomes that column's own key or check, and any other a check of the table. */
export function applyConstraints(
  tableName: string | undefined,
  declared: readonly ColumnDocument[],
  constraints: readonly Constraint[],
  dialect: DdlDialect,
  reporter: LossReporter,
): { columns: ColumnDocument[]; checks: TableCheck[] } {
  const columns = new Map(declared.map((column) => [column.name, column]));
  const checks: TableCheck[] = [];
  const namesOf = (given: readonly string[]): string[] => given.map((name) => findNamed(declared, name)?.name ?? name);
  const change = (name: string | undefined, changes: (column: ColumnDocument) => Partial<ColumnDocument>): boolean => {
    const column = columns.get(name ?? '');
    if (column) columns.set(column.name, { ...column, ...changes(column) });
    return column !== undefined;
  };

  function apply(constraint: Constraint): boolean {
    const settings = { name: constraint.name, message: constraint.message };
    if (constraint.kind === 'foreign_key') {
      const { table, references } = constraint;
      if (!references) return false;
      const target = { table: table === tableName ? undefined : table, references: [...references] };
      checks.push({ check: 'foreign_key', columns: namesOf(constraint.columns), ...target, ...settings });
    } else if (constraint.kind === 'unique') {
      const names = namesOf(constraint.columns);
      const where = constraint.where && toExpression(constraint.where, declared, dialect);
      if (constraint.where && where === undefined) return false;
      if (constraint.isPrimary) for (const name of names) change(name, () => ({ nullable: false }));
      const isPlain = names.length === 1 && where === undefined && settings.name === undefined;
      if (!isPlain || !change(names[0], () => ({ unique: true })))
        checks.push({ check: 'unique', columns: names, where, ...settings });
    } else {
      const expr = toExpression(constraint.condition, declared, dialect, constraint.valueColumn);
      if (expr === undefined) return false;
      const found = checkOnColumn(expr);
      if (
        found &&
        change(found.column, ({ checks = [] }) => ({ checks: [...checks, { ...found.check, ...settings }] }))
      )
        return true;
      checks.push({ check: 'expr', expr, ...settings });
      if (dialect.dividesIntegers && constraint.condition.some(({ kind, text }) => kind === 'symbol' && text === '/'))
        reporter.report('expr', changed(`In ${expr}, / keeps the fraction, which a database drops for whole numbers.`));
    }
    return true;
  }

  for (const constraint of constraints) {
    if (!apply(constraint))
      reporter.report(constraint.kind === 'check' ? 'expr' : constraint.kind, notImported(constraint.excerpt));
  }
  return { columns: [...columns.values()], checks };
}
