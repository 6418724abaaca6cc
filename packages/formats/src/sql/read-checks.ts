// From the SQL of a CHECK constraint to the checks that people would have written.

import {
  type ColumnCheck,
  type Comparison,
  numberFrom,
  parseExpression,
  type Scalar,
  SchemaError,
  type Syntax,
} from '@schema-studio/schema';
import { comparisonChecks } from '../shared/checks.ts';
import { unlessThrown } from '../shared/unless-thrown.ts';

export interface CheckOnColumn {
  readonly column: string;
  readonly check: ColumnCheck;
}

function scalarOf(node: Syntax): Scalar | undefined {
  if (node.kind === 'number') return numberFrom(node.text);
  if (node.kind === 'text') return node.text;
  return node.kind === 'constant' ? (node.value ?? undefined) : undefined;
}

function lengthCheck(operator: Comparison, count: number): ColumnCheck | undefined {
  if (operator === 'not_equal') return undefined;
  const min = operator === 'greater' ? count + 1 : operator.startsWith('less') ? undefined : count;
  const max = operator === 'less' ? count - 1 : operator.startsWith('greater') ? undefined : count;
  return { check: 'str_length', ...(min !== undefined && { min }), ...(max !== undefined && { max }) };
}

/** A lower and an upper bound of one column, as one check. */
function range(lower: ColumnCheck, upper: ColumnCheck): ColumnCheck | undefined {
  if (lower.check === 'str_length' && upper.check === 'str_length')
    return lower.max === undefined && upper.min === undefined ? { ...lower, ...upper } : undefined;
  if (!lower.check.startsWith('greater') || !upper.check.startsWith('less') || !('value' in lower && 'value' in upper))
    return undefined;
  const [include_min, include_max] = [lower.check !== 'greater_than', upper.check !== 'less_than'];
  return { check: 'in_range', min: lower.value, max: upper.value, include_min, include_max };
}

/** `a = 1 OR a = 2`, which is how SQL Server stores `IN`. */
function anyOf(operands: readonly Syntax[]): CheckOnColumn | undefined {
  const parts = operands.map(checkOf);
  const column = parts[0]?.column;
  const values = parts.flatMap((part) =>
    part && part.column === column && part.check.check === 'equal_to' ? [part.check.value] : [],
  );
  return column !== undefined && values.length === parts.length
    ? { column, check: { check: 'isin', values } }
    : undefined;
}

function checkOf(node: Syntax): CheckOnColumn | undefined {
  if (node.kind === 'and') {
    const [lower, upper] = node.operands.map(checkOf);
    const check =
      node.operands.length === 2 && lower && lower.column === upper?.column && range(lower.check, upper.check);
    return check ? { column: lower.column, check } : undefined;
  }
  if (node.kind === 'or') return anyOf(node.operands);
  const [subject, pattern] = node.kind === 'call' && node.name === 'regexp_matches' ? node.args : [];
  if (subject?.kind === 'name' && pattern?.kind === 'text')
    return { column: subject.name, check: { check: 'str_contains', pattern: pattern.text } };
  const among = node.kind === 'not' ? node.operand : node;
  if (among.kind === 'in' && among.operand.kind === 'name' && among.options.kind === 'list') {
    const values = among.options.operands.map(scalarOf);
    if (!values.every((value) => value !== undefined)) return undefined;
    return { column: among.operand.name, check: { check: among === node ? 'isin' : 'notin', values } };
  }
  if (node.kind !== 'compare' || node.operator === 'same') return undefined;
  const { left, operator } = node;
  const value = scalarOf(node.right);
  if (value === undefined) return undefined;
  if (left.kind === 'name') return { column: left.name, check: { check: comparisonChecks[operator], value } };
  const measured = left.kind === 'call' && /^(char_)?length$/i.test(left.name) ? left.args[0] : undefined;
  const check = typeof value === 'number' && Number.isInteger(value) ? lengthCheck(operator, value) : undefined;
  return measured?.kind === 'name' && check ? { column: measured.name, check } : undefined;
}

/** Undefined where the condition is more than one column's check. */
export const checkOnColumn = (sql: string): CheckOnColumn | undefined =>
  unlessThrown(SchemaError, () => checkOf(parseExpression(sql)));
