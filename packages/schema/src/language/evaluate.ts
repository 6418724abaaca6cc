import type { ColumnType } from '../column-type.ts';
import { type Cell, cellOfKind, chooseCell } from '../conversion/cell.ts';
import { withoutEndZeros } from '../conversion/text.ts';
import { and, choose, FALSE, isNumber, not, or, share } from '../expression/build.ts';
import type { Expression } from '../expression/tree.ts';
import { Mistake } from '../mistake.ts';
import { Kind } from '../shape.ts';
import { Lowering, type Scope } from './lower.ts';
import { asCell, type Operand, ofCell } from './operand.ts';
import { parseExpression } from './parse.ts';
import { spellName } from './tokens.ts';

export interface Evaluated extends Operand {
  /** Whether a cell that the expression needs failed its conversion. Never null. */
  readonly unusable: Expression;
}

/**
 * Untyped text that is used as a number is tried as each of these in turn, row by row, so that money and long
 * identifiers stay exact and yet any number works.
 */
const numberTypes: readonly ColumnType[] = [
  { type: 'int64' },
  { type: 'decimal', precision: 18, scale: 6 },
  { type: 'float64' },
];

function numberCell(operand: Operand): Cell {
  const { text } = asCell(operand);
  return cellOfKind(operand.value.type.name === 'decimal' ? withoutEndZeros(text) : text, Kind.number);
}

function firstWithoutFault(attempts: readonly Operand[]): Operand {
  const tried = attempts.map((attempt) => ({ ...attempt, fault: share(attempt.fault) }));
  const last = tried.at(-1) as Operand;
  const earlier = tried.slice(0, -1);
  const fault = share(and(...tried.map((attempt) => attempt.fault)));
  if (last.cell || isNumber(last.value.type) || last.value.type.name === 'list') {
    const cellIn = isNumber(last.value.type) ? numberCell : asCell;
    return ofCell(
      chooseCell(
        earlier.map((attempt) => [not(attempt.fault), cellIn(attempt)]),
        cellIn(last),
      ),
      fault,
    );
  }
  return {
    value: choose(
      earlier.map((attempt) => [not(attempt.fault), attempt.value]),
      last.value,
    ),
    fault,
  };
}

function lowerText(text: string, scope: Scope, finish: (operand: Operand, lowering: Lowering) => Operand): Evaluated {
  const syntax = parseExpression(text);
  const attempts: Operand[] = [];
  let unusable = FALSE;
  for (const numberType of numberTypes) {
    const lowering = new Lowering(scope, numberType);
    attempts.push(finish(lowering.lower(syntax), lowering));
    unusable = or(...lowering.unusable);
    if (!lowering.usedUntypedNumbers) return { ...(attempts[0] as Operand), unusable };
  }
  return { ...firstWithoutFault(attempts), unusable };
}

export const evaluate = (text: string, scope: Scope): Evaluated => lowerText(text, scope, (operand) => operand);

export function evaluateCondition(text: string, scope: Scope): Evaluated {
  const whole = { from: 0, to: text.length };
  return lowerText(text, scope, (operand, lowering) => lowering.need(operand, 'boolean', 'A condition', whole));
}

/** For keys such as `by`, where a column's name may stand without quotes whatever is in it. */
export function evaluateKey(text: string, scope: Scope): Evaluated {
  if (scope.has(text)) return evaluate(spellName(text), scope);
  try {
    parseExpression(text);
  } catch (error) {
    if (error instanceof Mistake && text.trim() !== '') scope.column(text);
    else throw error;
    return evaluate(spellName(text), scope);
  }
  return evaluate(text, scope);
}
