// From a check of the document to its tests, in the typed tree. The engine and the exports both start here.
import { findAggregate, isAggregate } from '../catalogue/aggregates.ts';
import { type ColumnCheckEntry, columnChecks } from '../catalogue/column-checks.ts';
import { type TableCheckEntry, tableChecks } from '../catalogue/table-checks.ts';
import type { Test } from '../catalogue/test.ts';
import { familyNames, familyOf, typeText } from '../catalogue/types.ts';
import { valueTypeOf } from '../conversion/convert.ts';
import type { CheckSettings, ColumnCheck, FieldDocument, TableCheck } from '../document/model.ts';
import { resolveField } from '../document/resolve.ts';
import type { Field } from '../document/schema.ts';
import { column } from '../expression/build.ts';
import { commonType } from '../expression/compare.ts';
import { literalFor } from '../expression/literals.ts';
import { resolveCondition, resolveExpression, resolveKey, type SymbolTable } from '../language/resolve.ts';
import { tokenise } from '../language/tokens.ts';
import { isNumeric } from '../scalar.ts';
import { at, SchemaError } from '../schema-error.ts';
import { describeType } from '../typed/categories.ts';
import { type FieldReference, someNode, type TypedExpression } from '../typed/tree.ts';
import { listed, quoted } from '../wording.ts';

/** `ignore_nulls` has not been applied, since each target handles null differently. */
export interface ResolvedCheck {
  readonly tests: readonly Test<TypedExpression>[];
  readonly where: TypedExpression | undefined;
}

const conditionIn =
  (symbols: SymbolTable) =>
  (text: string, key: string): TypedExpression =>
    at([key], () => resolveCondition(text, symbols));

export const resolveWhere = ({ where }: CheckSettings, symbols: SymbolTable): TypedExpression | undefined =>
  where === undefined ? undefined : conditionIn(symbols)(where, 'where');

export const fitsField = (entry: ColumnCheckEntry, field: Pick<Field, 'type'>): boolean =>
  field.type === 'any' || entry.fits.includes(familyOf(field));

function typeOfArguments(check: ColumnCheck): FieldDocument {
  const { fits } = columnChecks[check.check];
  if (fits.length === 1) return { type: fits[0] === 'list' ? 'list' : 'string' };
  const given = Object.entries(check).flatMap(([key, value]) =>
    ['value', 'values', 'min', 'max'].includes(key) ? [value].flat() : [],
  );
  if (given.every((value) => typeof value === 'boolean')) return { type: 'boolean' };
  return { type: given.every(isNumeric) ? 'float64' : 'string' };
}

/** A check on an `any` column converts the value to the type of the check's arguments. Undefined for other checks. */
export const impliedField = (check: ColumnCheck, { type }: Field): Field | undefined =>
  type === 'any' && check.check !== 'expr' ? resolveField(typeOfArguments(check)) : undefined;

/** `symbols` must give `$value` for the same cell as `cell`. */
export function resolveColumnCheck(check: ColumnCheck, cell: FieldReference, symbols: SymbolTable): ResolvedCheck {
  const entry: ColumnCheckEntry = columnChecks[check.check];
  if (!fitsField(entry, cell.field)) {
    const fitting = listed(
      entry.fits.map((family) => familyNames[family]),
      'and',
    );
    throw new SchemaError(
      `${check.check} is a check on ${fitting}, but this column is ${typeText(cell.field)}.`,
      undefined,
      ['check'],
    );
  }
  const implied = impliedField(check, cell.field);
  const value: TypedExpression = implied ? { kind: 'parameter', name: 'value', type: valueTypeOf(implied) } : cell;
  const inner = implied
    ? { ...symbols, variable: (name: string) => (name === 'value' ? value : symbols.variable(name)) }
    : symbols;
  const result = entry.test(check, {
    value,
    literal: (given, ...path) => at(path, () => literalFor(given, value.type)),
    condition: conditionIn(inner),
  });
  return { tests: 'kind' in result ? [{ kind: 'row', passes: result }] : result, where: resolveWhere(check, inner) };
}

/** The outermost calls of aggregates in an expression, as they are written. */
function aggregateCalls(text: string): string[] {
  const tokens = tokenise(text);
  const calls: string[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const start = tokens[index];
    if (start?.kind !== 'word' || !findAggregate(start.text) || tokens[index + 1]?.text !== '(') continue;
    let depth = 0;
    do {
      const token = tokens[++index];
      if (token?.kind === 'symbol') depth += Number(token.text === '(') - Number(token.text === ')');
    } while (depth > 0);
    calls.push(text.slice(start.from, tokens[index]?.to));
  }
  return [...new Set(calls)];
}

function checkOwnReferences(
  { keys, references }: Test<TypedExpression> & { kind: 'reference' },
  symbols: SymbolTable,
): void {
  for (const [index, name] of references.entries()) {
    const target = at(['references', index], () => resolveKey(name, symbols)).type;
    const key = keys[index]?.type ?? target;
    if (commonType([key, target].map((type) => column(name, type)))) continue;
    throw new SchemaError(
      `${quoted(name)} is ${describeType(target)}, and cannot be referred to by ${describeType(key)}.`,
      undefined,
      ['references', index],
    );
  }
}

export function resolveTableCheck(check: TableCheck, symbols: SymbolTable): ResolvedCheck {
  const entry: TableCheckEntry = tableChecks[check.check];
  const test = entry.test(check, {
    column: (name, ...path) => at(path, () => resolveKey(name, symbols)),
    condition: conditionIn(symbols),
    summary: (text, key, groupedBy) => {
      const grouped = { ...symbols, groupedBy };
      const passes = conditionIn(grouped)(text, key);
      if (!someNode(passes, isAggregate))
        throw new SchemaError('An aggregate check needs count, sum, mean, min, max, stddev or median.', undefined, [
          key,
        ]);
      return {
        passes,
        measures: aggregateCalls(text).map((name) => ({ name, value: resolveExpression(name, grouped) })),
      };
    },
  });
  if (test.kind === 'reference' && test.table === undefined) checkOwnReferences(test, symbols);
  return { tests: [test], where: resolveWhere(check, symbols) };
}
