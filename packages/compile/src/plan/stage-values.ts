// Values that a stage stores in new columns, and the keys that stages compare.
import { build, type Cell, type Expression, naturalKeys, type Operand, textOf } from '@schema-studio/schema';
import type { NamedValue } from './plan.ts';
import type { PlanBuilder } from './plan-builder.ts';
import type { AvailableColumn } from './source-scope.ts';

const { coalesce, concat, regexReplace, toExpression } = build;

/** Stores a value in a new column and returns a reference to that column. A constant is returned unchanged. */
export function storeInColumn(value: Expression, into: NamedValue[], plan: PlanBuilder): Expression {
  if (value.kind === 'literal') return value;
  const column = plan.newColumn(value.type);
  into.push({ name: column.name, value });
  return column;
}

export function storeCell({ text, kind, kinds, shape, stored }: Cell, keep: (value: Expression) => Expression): Cell {
  return {
    text: keep(text),
    kind: kind.kind === 'literal' ? kind : keep(kind),
    kinds,
    ...(shape && { shape }),
    ...(stored && { stored }),
  };
}

type Key = Pick<Operand, 'cell' | 'value'>;

/** Whether the key is known to be text, as where the source schema declares it so. */
export const isTextKey = ({ cell, value }: Key): boolean => !cell && value.type.name === 'string';

/** Keys are compared as text, so that JSON's `7` finds a CSV's. Unless `isExact`, `7.0` is the same; `007` never is. */
export function keyText(key: Key, isExact = isTextKey(key)): Expression {
  const text = key.cell ? key.cell.text : textOf(key.value);
  return isExact ? text : regexReplace(text, '^(-?(?:0|[1-9]\\d*))\\.0+$', '\\1');
}

export const sortKeys = ({ cell, value }: Operand): Expression[] => (cell ? naturalKeys(cell) : [value]);

/** The values that went into an expression, for a report to show. */
export function describeValues(columns: readonly Pick<AvailableColumn, 'name' | 'cell'>[]): Expression {
  const distinct = [...new Map(columns.map(({ name, cell }) => [name, cell.text]))];
  const [only] = distinct;
  if (distinct.length < 2) return only?.[1] ?? toExpression('');
  return concat(
    ...distinct.flatMap(([name, text], index) => [`${index > 0 ? ', ' : ''}${name} = `, coalesce(text, 'null')]),
  );
}
