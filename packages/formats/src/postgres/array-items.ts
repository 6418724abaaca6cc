// A CHECK can have no subquery, so only checks that array operators can apply to all items are exported.
import {
  type Call,
  type ColumnCheck,
  type Comparison,
  declaredSymbols,
  type Field,
  isCall,
  resolveColumnCheck,
  type TypedExpression,
  variableReference,
} from '@schema-studio/schema';
import { isValue } from '../expressions/inspect.ts';
import { assertPrintable } from '../shared/unprintable.ts';
import type { Table } from './dialect.ts';
import { typeName } from './types.ts';
import { comparedLiteral } from './values.ts';

const mirrored = { equal: '=', not_equal: '<>', less: '>', less_or_equal: '>=', greater: '<', greater_or_equal: '<=' };

export function itemCondition(check: ColumnCheck, array: string, items: Field, { schema, printer }: Table): string {
  assertPrintable(check.where === undefined && (check.ignore_nulls !== false || !items.nullable));
  assertPrintable(items.default === undefined && check.check !== 'expr');
  const item = variableReference(items, 'item');
  const [test, ...others] = resolveColumnCheck(check, item, declaredSymbols(schema, item)).tests;
  assertPrintable(test?.kind === 'row' && others.length === 0);
  const literalsOf = ({ args: [subject, ...rest] }: Call): string[] => {
    assertPrintable(subject === item && rest.every(isValue));
    return rest.map((literal) => comparedLiteral(literal, item, printer).text);
  };

  if (isCall(test.passes, 'in')) {
    const allowed = literalsOf(test.passes);
    assertPrintable(
      items.type !== 'decimal' && (item.type.name !== 'integer' || allowed.every((one) => /^-?\d+$/.test(one))),
    );
    return `${items.nullable ? `array_remove(${array}, NULL)` : array} <@ ARRAY[${allowed.join(', ')}]::${typeName(items)}[]`;
  }
  const comparisons: readonly TypedExpression[] = isCall(test.passes, 'and') ? test.passes.args : [test.passes];
  const each = comparisons.map((one) => {
    assertPrintable(isCall(one, ...Object.keys(mirrored)) && item.type.name !== 'string');
    return `${literalsOf(one).join()} ${mirrored[one.operation as Comparison]} ALL (${array})`;
  });
  return [...each, ...(item.type.name === 'float' ? [`'NaN' <> ALL (${array})`] : [])].join(' AND ');
}
