// From the typed tree to the low-level one.
import { aggregateLowering } from '../catalogue/aggregates.ts';
import { findFunction } from '../catalogue/functions/index.ts';
import { type Operator, operators } from '../catalogue/operators.ts';
import { type Cell, cellOfKind, chooseCell } from '../conversion/cell.ts';
import { withoutTrailingZeros } from '../conversion/text.ts';
import { and, caseWhen, isNumber, not, or, share } from '../expression/build.ts';
import type { Expression } from '../expression/tree.ts';
import { resolveCondition, resolveExpression, resolveKey } from '../language/resolve.ts';
import type { PathStep } from '../language/syntax.ts';
import { Kind } from '../shape.ts';
import type { Lower } from '../typed/operation.ts';
import type { Call, TypedExpression } from '../typed/tree.ts';
import { LoweringContext, untypedNumberTypes } from './context.ts';
import { follow } from './navigate.ts';
import { asCell, type Operand, ofCell, typedOperand } from './operand.ts';
import { type Scope, symbolsOf, variableIn } from './scope.ts';

export interface Lowered extends Operand {
  /** Whether a cell that the expression needs failed its conversion. Never null. */
  readonly inputFailed: Expression;
}

function loweringOf(operation: string): Lower {
  const lower = operators[operation as Operator] ?? aggregateLowering(operation) ?? findFunction(operation)?.lower;
  if (!lower) throw new Error(`The catalogue has no operation ${operation}.`);
  return lower;
}

function lowerOnce(root: TypedExpression, scope: Scope, context: LoweringContext): Lowered {
  const inputFailed: Expression[] = [];
  const lowered = new Map<Call, Operand>();

  function lowerCall(call: Call): Operand {
    const [first] = call.args;
    const operand =
      call.steps && first
        ? lower(first, call.steps)
        : loweringOf(call.operation)(
            call.args.map((arg) => lower(arg)),
            context,
            call,
          );
    return call.shared ? { ...operand, value: share(operand.value), fault: share(operand.fault) } : operand;
  }

  /** Passes the whole path down to its root, so that only a failed conversion on that path skips the check. */
  function lower(node: TypedExpression, steps: readonly PathStep[] = []): Operand {
    if (node.kind === 'literal') return typedOperand(node);
    if ('of' in node && node.of) return lower(node.of, [{ key: node.name }, ...steps]);
    if (node.kind === 'call' && !lowered.has(node)) lowered.set(node, lowerCall(node));
    const start =
      node.kind === 'call'
        ? lowered.get(node)
        : node.kind === 'field' || node.kind === 'source'
          ? scope.column(node.name)
          : variableIn(scope, node.name);
    if (node.kind === 'call' && steps.length === 0) return start as Operand;
    const reached = follow(start as Operand, steps);
    inputFailed.push(reached.inputFailed);
    return reached.operand;
  }

  return { ...lower(root), inputFailed: or(...inputFailed) };
}

function numberCell(operand: Operand): Cell {
  const { text } = asCell(operand);
  return cellOfKind(operand.value.type.name === 'decimal' ? withoutTrailingZeros(text) : text, Kind.number);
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
    value: caseWhen(
      earlier.map((attempt) => [not(attempt.fault), attempt.value]),
      last.value,
    ),
    fault,
  };
}

export function lowerExpression(expression: TypedExpression, scope: Scope): Lowered {
  const attempts: Lowered[] = [];
  for (const numberType of untypedNumberTypes) {
    const context = new LoweringContext(numberType);
    const attempt = lowerOnce(expression, scope, context);
    if (!context.usedUntypedNumbers) return attempt;
    attempts.push(attempt);
  }
  return { ...firstWithoutFault(attempts), inputFailed: (attempts.at(-1) as Lowered).inputFailed };
}

const fromText =
  (resolve: typeof resolveExpression) =>
  (text: string, scope: Scope): Lowered =>
    lowerExpression(resolve(text, symbolsOf(scope)), scope);

/** Each parses, resolves and lowers a user's text. */
export const compileExpression = fromText(resolveExpression);
export const compileCondition = fromText(resolveCondition);
export const compileKey = fromText(resolveKey);
