// The order of values that have no type.
import type { Cell } from '../conversion/cell.ts';
import { convert } from '../conversion/convert.ts';
import { and, caseWhen, isPresent, nullOf, regexSearch, share, when } from '../expression/build.ts';
import { type Comparison, commonType, compare } from '../expression/compare.ts';
import type { Expression } from '../expression/tree.ts';

/**
 * What to sort untyped values by: as the type that their column seems to have, else as numbers where they are
 * numbers, else as ISO dates, else as text. A code with a leading zero is not a number.
 */
export function naturalKeys(cell: Cell): Expression[] {
  const inferred = cell.inferred?.();
  if (inferred) return [convert(cell, inferred, inferred.parse).value];
  const number = (value: Expression): Expression =>
    share(when(regexSearch(cell.text, '^\\s*[+-]?0\\d'), nullOf(value.type), value));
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
  return caseWhen(
    ones.map((one, index) => {
      const other = others[index] ?? one;
      return [and(isPresent(one), isPresent(other)), compare(comparison, one, other)];
    }),
  );
}
