// Lowers what chooses among values: CASE, and the functions that are like it.
import { chooseCell, nullCell } from '../conversion/cell.ts';
import { caseWhen, FALSE, listOf, share, TRUE } from '../expression/build.ts';
import { commonType, widen } from '../expression/compare.ts';
import { type Expression, types, type ValueType } from '../expression/tree.ts';
import { faultOf, type Operand, ofCell, typedOperand } from './operand.ts';

function widened(operands: readonly Operand[]): Operand[] {
  const type = commonType(operands.map(({ value }) => value)) ?? types.null;
  return operands.map(({ value, fault }) => typedOperand(widen(value, type), fault));
}

/** A list of the operands, in the type that holds them all. */
export function listOperand(operands: readonly Operand[], typeIfEmpty: ValueType = types.string): Operand {
  const values = widened(operands).map(({ value }) => value);
  return typedOperand(listOf(values[0]?.type ?? typeIfEmpty, values), faultOf(operands));
}

/** CASE, where the last of `results` is the ELSE. Only the path that a row takes can fault. */
export function select(conditions: readonly Operand[], results: readonly Operand[]): Operand {
  const tests = conditions.map(({ value }) => share(value));
  const isUntyped =
    results.some(({ cell }) => cell) && results.every(({ cell, value }) => cell || value.type.name === 'null');
  const chosen = isUntyped ? results : widened(results);
  const pick = <Picked>(of: (result: Operand) => Picked): [[Expression, Picked][], Picked] => [
    tests.map((test, index) => [test, of(chosen[index] as Operand)]),
    of(chosen.at(-1) as Operand),
  ];
  const [faults, lastFault] = pick(({ fault }) => fault);
  const withTests = faults.flatMap((branch, index) => [[conditions[index]?.fault ?? FALSE, TRUE] as const, branch]);
  const fault = share(caseWhen(withTests, lastFault));
  if (isUntyped) return ofCell(chooseCell(...pick(({ cell }) => cell ?? nullCell)), fault);
  return typedOperand(caseWhen(...pick(({ value }) => value)), fault);
}
