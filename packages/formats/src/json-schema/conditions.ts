// The row expressions that JSON Schema can express: columns compared with constants, joined by AND, OR and NOT.
import {
  build,
  type Call,
  type Column,
  type ColumnCheck,
  type Comparison,
  declaredSymbols,
  fieldReference,
  numberFrom,
  resolveCondition,
  type Scalar,
  type Schema,
  type TypedExpression,
} from '@schema-studio/schema';
import { clockText, isValue, searchIn } from '../expressions/inspect.ts';
import { comparisonChecks, hasDefault } from '../shared/checks.ts';
import { mapAll } from '../shared/keywords.ts';
import { jsonType, keywordsOf, type Subschema } from './export-field.ts';

/** The rows for which a condition is true, and those for which it is false. For the rest it is null. */
export interface ConditionSchemas {
  readonly holds: Subschema;
  readonly fails: Subschema;
}

/** The comparison that holds with the sides swapped. */
const mirrored = (comparison: string): string =>
  comparison.replace(/^less|^greater/, (side) => (side === 'less' ? 'greater' : 'less'));

const having = ({ name }: Column, keywords: Subschema): Subschema => ({
  properties: new Map([[name, keywords]]),
  required: [name],
});

export function checkSchemas(check: ColumnCheck, column: Column): ConditionSchemas | undefined {
  const keywords = hasDefault(column) || column.regex ? undefined : keywordsOf(check, column);
  const type = jsonType(column);
  return keywords && { holds: having(column, { type, ...keywords }), fails: having(column, { type, not: keywords }) };
}

function columnAt(node: TypedExpression | undefined): Column | undefined {
  const column = node?.kind === 'field' && !node.of ? (node.field as Column) : undefined;
  return column && !column.regex && !hasDefault(column) ? column : undefined;
}

/** A literal as a check's argument. */
function scalarAt(node: TypedExpression | undefined): Scalar | undefined {
  if (!isValue(node) || node.value === null) return undefined;
  const { type, value } = node;
  if (typeof value === 'boolean') return value;
  if (build.isNumber(type)) return numberFrom(value);
  return type.name === 'time' || type.name === 'duration' ? clockText(value) : value;
}

function tested(subject: TypedExpression | undefined, check: ColumnCheck): ConditionSchemas | undefined {
  const column = columnAt(subject);
  return column && checkSchemas(check, column);
}

function compared({ operation, args: [left, right] }: Call): ConditionSchemas | undefined {
  const isMirrored = !columnAt(left);
  const value = scalarAt(isMirrored ? left : right);
  const check = comparisonChecks[(isMirrored ? mirrored(operation) : operation) as Comparison];
  return value === undefined ? undefined : tested(isMirrored ? right : left, { check, value });
}

function schemasOf(node: TypedExpression): ConditionSchemas | undefined {
  if (node.kind !== 'call') return tested(node, { check: 'equal_to', value: true });
  const { operation, args } = node;
  const [first] = args;
  switch (operation) {
    case 'not': {
      const inner = first && schemasOf(first);
      return inner && { holds: inner.fails, fails: inner.holds };
    }
    case 'and':
    case 'or': {
      const sides = mapAll(args, schemasOf);
      const [all, some] = operation === 'and' ? ['allOf', 'anyOf'] : ['anyOf', 'allOf'];
      return (
        sides && {
          holds: { [all]: sides.map(({ holds }) => holds) },
          fails: { [some]: sides.map(({ fails }) => fails) },
        }
      );
    }
    case 'is_null': {
      const column = columnAt(first);
      const holds = column && { properties: new Map([[column.name, { type: 'null' }]]) };
      return column && holds && { holds, fails: having(column, { not: { type: 'null' } }) };
    }
    case 'in': {
      const values = mapAll(args.slice(1), scalarAt);
      return values && tested(first, { check: 'isin', values });
    }
    case 'like':
    case 'ilike':
      return tested(first, { check: 'str_contains', pattern: searchIn(node)?.[0] ?? '' });
    default:
      return operation in comparisonChecks ? compared(node) : undefined;
  }
}

/** `own` is the column that `$value` stands for. */
export const conditionSchemas = (text: string, schema: Schema, own?: Column): ConditionSchemas | undefined =>
  schemasOf(resolveCondition(text, declaredSymbols(schema, own && fieldReference(own, own.name))));
