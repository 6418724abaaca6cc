// For each check, the condition under which a row breaks it. It is never null.
import {
  type CheckSettings,
  type ColumnCheck,
  declaredSymbols,
  type FieldReference,
  type ResolvedCheck,
  resolveColumnCheck,
  resolveTableCheck,
  type Schema,
  type SymbolTable,
  type TableCheck,
  type TypedExpression,
} from '@schema-studio/schema';
import { unprintable } from '../../shared/unprintable.ts';
import { and, not, TRUE } from './build.ts';
import { isFalse, isNull, isTrue } from './logic.ts';
import { toPython } from './translate.ts';

/** A model has no one name for a column that a pattern declares. */
function symbolsOf(schema: Schema, value?: FieldReference): SymbolTable {
  const symbols = declaredSymbols(schema, value);
  const column = (name: string): TypedExpression => {
    const found = symbols.column(name);
    return 'field' in found && 'regex' in found.field && found.field.regex ? unprintable() : found;
  };
  return { ...symbols, column };
}

export const resolveOnCell = (check: ColumnCheck, value: FieldReference, schema: Schema): ResolvedCheck =>
  resolveColumnCheck(check, value, symbolsOf(schema, value));

export const resolveOnTable = (check: TableCheck, schema: Schema): ResolvedCheck =>
  resolveTableCheck(check, symbolsOf(schema));

/** The rows that a `where` selects. */
export const selected = (where: TypedExpression | undefined): TypedExpression =>
  where ? isTrue(toPython(where)) : TRUE;

export const violationOf = (condition: TypedExpression, { ignore_nulls }: CheckSettings): TypedExpression =>
  ignore_nulls === false ? not(isTrue(condition)) : isFalse(condition);

function violation(check: CheckSettings, { tests, where }: ResolvedCheck, present: TypedExpression): TypedExpression {
  const passes = tests.flatMap((test) => (test.kind === 'row' ? [toPython(test.passes)] : []));
  return passes.length > 0 ? and(selected(where), present, violationOf(and(...passes), check)) : unprintable();
}

export const cellViolation = (check: ColumnCheck, value: FieldReference, schema: Schema): TypedExpression =>
  violation(check, resolveOnCell(check, value, schema), check.ignore_nulls === false ? TRUE : not(isNull(value)));

/** Unprintable for a check that is not about single rows. */
export const rowViolation = (check: TableCheck, schema: Schema): TypedExpression =>
  violation(check, resolveOnTable(check, schema), TRUE);
