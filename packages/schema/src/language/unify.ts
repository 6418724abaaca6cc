// Brings the values that meet in a comparison, a CASE or a list to one type.
import type { Cell } from '../conversion/cell.ts';
import { convert } from '../conversion/convert.ts';
import { and, choose, constantOf, isPresent, nullOf, search, share, when } from '../expression/build.ts';
import { type Comparison, commonType, compare, widen } from '../expression/compare.ts';
import { literalFor, parseMoment } from '../expression/literals.ts';
import { type Expression, types } from '../expression/tree.ts';
import { Mistake } from '../mistake.ts';
import { coerce, describe, known, type NumberType, needFor, type Operand } from './operand.ts';

const textOfLiteral = ({ value, cell }: Operand): string | undefined => {
  const constant = !cell && value.type.name === 'string' ? constantOf(value) : undefined;
  return typeof constant === 'string' ? constant : undefined;
};

export const isNullLiteral = ({ value, cell }: Operand): boolean => !cell && value.type.name === 'null';

/** Untyped text takes the type of the others, and a text literal becomes a date or a time beside one. */
export function agree(operands: readonly Operand[], numberType: NumberType): Operand[] {
  const typed = operands.filter((operand) => !operand.cell && !isNullLiteral(operand));
  const leader = typed.find((operand) => textOfLiteral(operand) === undefined) ?? typed[0];
  const type = leader?.value.type ?? types.string;
  const need = needFor(type) ?? 'text';
  const agreed = operands.map((operand) => {
    if (operand.cell) return coerce(operand, need, numberType, 'This');
    const text = textOfLiteral(operand);
    return text !== undefined && ['moment', 'time', 'duration'].includes(need)
      ? known(literalFor(text, type))
      : operand;
  });
  if (commonType(agreed.map(({ value }) => value))) return agreed;
  const odd = agreed.find((operand) => !isNullLiteral(operand) && needFor(operand.value.type) !== need);
  throw new Mistake(
    `These cannot be used together: one is ${describe(type)}, another ${describe(odd?.value.type ?? type)}.`,
  );
}

export function unify(operands: readonly Operand[], numberType: NumberType): Operand[] {
  const agreed = agree(operands, numberType);
  const type = commonType(agreed.map(({ value }) => value)) ?? types.null;
  return agreed.map(({ value, fault }) => known(widen(value, type), fault));
}

/** Before and after are asked of dates, not of their spelling: `day < '2024-03-01'` needs `day` as a date. */
export function asMomentIfSpelt(operand: Operand): Operand {
  const text = textOfLiteral(operand);
  return text !== undefined && parseMoment(text) ? known(literalFor(text, types.timestamp)) : operand;
}

/**
 * What to sort untyped values by: as the type that their column seems to have, else as numbers where they are
 * numbers, else as ISO dates, else as text. A code with a leading zero is no number.
 */
export function naturalKeys(cell: Cell): Expression[] {
  const inferred = cell.inferred?.();
  if (inferred) return [convert(cell, inferred, inferred.parse).value];
  const number = (value: Expression): Expression =>
    share(when(search(cell.text, '^\\s*[+-]?0\\d'), nullOf(value.type), value));
  return [
    number(convert(cell, { type: 'decimal', precision: 38, scale: 12 }).value),
    number(convert(cell, { type: 'float64' }).value),
    convert(cell, { type: 'timestamp' }).value,
    cell.text,
  ];
}

/** Compares two untyped values as the first type that both can have. */
export function compareNaturally(comparison: Comparison, left: Cell, right: Cell): Expression {
  let [ones, others] = [naturalKeys(left), naturalKeys(right)];
  if (ones.length + others.length > 2 || !commonType([...ones, ...others])) {
    const uninferred = ({ inferred: _inferred, ...cell }: Cell): Expression[] => naturalKeys(cell);
    [ones, others] = [uninferred(left), uninferred(right)];
  }
  return choose(
    ones.map((one, index) => {
      const other = others[index] ?? one;
      return [and(isPresent(one), isPresent(other)), compare(comparison, one, other)];
    }),
  );
}
