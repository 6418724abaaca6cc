import { typescript } from '@schema-studio/compile';
import { type ColumnCheck, type Field, literalFor, type Scalar, valueTypeOf } from '@schema-studio/schema';
import { isUnconditional } from '../shared/checks.ts';

/** Undefined for a value that no cell of this type can equal. */
function literalOf(value: Scalar, field: Field): string | undefined {
  const literal = literalFor(value, valueTypeOf(field));
  const text = String(literal.value);
  if (field.type === 'boolean') return text;
  if (field.type === 'string') return typescript.quote(text);
  const [, digits] = /^(-?\d+)(?:\.0*)?$/.exec(text) ?? [];
  if (digits === undefined || BigInt.asIntN(Number(field.type.slice(3)), BigInt(digits)) !== BigInt(digits))
    return undefined;
  return field.type === 'int64' ? `${digits}n` : digits;
}

/** The literals that a field's values are confined to, where each value has just one representation. */
export function choicesOf(field: Field): { check: ColumnCheck; literals: string[] } | undefined {
  if (!/^(string|boolean|int\d+)$/.test(field.type)) return undefined;
  for (const check of field.checks.filter(isUnconditional)) {
    const values = check.check === 'isin' ? check.values : check.check === 'equal_to' ? [check.value] : undefined;
    if (values) return { check, literals: [...new Set(values.flatMap((value) => literalOf(value, field) ?? []))] };
  }
  return undefined;
}
