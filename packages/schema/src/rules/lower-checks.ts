// Lowers a check of the document to the tests that an engine runs.
import type { Test } from '../catalogue/test.ts';
import { convertPart, jsonOfPart, type Part } from '../conversion/part.ts';
import type { CheckSettings, ColumnCheck, TableCheck } from '../document/model.ts';
import { and, cast, coalesce, FALSE, isNull, not, nullAsFalse, or, share, TRUE, when } from '../expression/build.ts';
import { type Expression, types } from '../expression/tree.ts';
import { type Lowered, lowerExpression } from '../lowering/lower.ts';
import { ofPart, typedOperand } from '../lowering/operand.ts';
import { type Scope, symbolsOf } from '../lowering/scope.ts';
import { type TypedExpression, variableReference } from '../typed/tree.ts';
import { impliedField, type ResolvedCheck, resolveColumnCheck, resolveTableCheck } from './resolve-checks.ts';

export interface LoweredCheck {
  /** In a `row` test, `passes` is never null here: `ignore_nulls` has been applied. */
  readonly tests: readonly Test[];
  /** The rows that the tests look at: `where` holds, and each cell that they need was converted. Never null. */
  readonly applies: Expression;
  /** The rows for which the check could not be evaluated: a cast failed, or a number overflowed. Never null. */
  readonly cannotEvaluate: Expression;
}

/** The key by which values are compared. Nested values are equal where their converted JSON is. */
export const keyOfPart = (part: Part): Expression =>
  ['list', 'json'].includes(part.value.type.name) ? share(jsonOfPart(part, true)) : part.value;

const resultForNull = ({ ignore_nulls }: CheckSettings): Expression => (ignore_nulls === false ? FALSE : TRUE);

/** Lowers a check's tests, and gathers what they depend on. */
class TestLowering {
  readonly #check: CheckSettings;
  readonly #scope: Scope;
  readonly #inputFailed: Expression[];
  readonly #faults: Expression[] = [];

  constructor(check: CheckSettings, scope: Scope, inputFailed: Expression = FALSE) {
    this.#check = check;
    this.#scope = scope;
    this.#inputFailed = [inputFailed];
  }

  /** `applyNullRule` makes a row's condition one that is never null. */
  lower(
    { tests, where }: ResolvedCheck,
    whereScope: Scope,
    applyNullRule: (passes: Expression) => Expression,
  ): LoweredCheck {
    const lowered = tests.map(
      (test): Test =>
        test.kind === 'row'
          ? { ...test, passes: applyNullRule(this.#lowerAndTrack(test.passes).value) }
          : this.#lowerMultiRowTest(test),
    );
    const filter = where && lowerExpression(where, whereScope);
    const usable = not(or(...this.#inputFailed, filter?.inputFailed ?? FALSE));
    const selected = filter ? share(nullAsFalse(filter.value)) : TRUE;
    const fault = share(or(filter?.fault ?? FALSE, and(selected, or(...this.#faults))));
    return { tests: lowered, applies: and(usable, selected, not(fault)), cannotEvaluate: and(usable, fault) };
  }

  #lowerAndTrack(node: TypedExpression): Lowered {
    const lowered = lowerExpression(node, this.#scope);
    this.#inputFailed.push(lowered.inputFailed);
    this.#faults.push(lowered.fault);
    return lowered;
  }

  #key(node: TypedExpression): Expression {
    const { part, value } = this.#lowerAndTrack(node);
    return part ? keyOfPart(part) : value;
  }

  #lowerMultiRowTest(test: Exclude<Test<TypedExpression>, { kind: 'row' }>): Test {
    switch (test.kind) {
      case 'unique':
      case 'reference':
        return { ...test, keys: test.keys.map((key) => this.#key(key)) };
      case 'presence':
        return {
          ...test,
          options: test.options.map(({ name, found }) => ({ name, found: this.#lowerAndTrack(found).value })),
        };
      case 'groups': {
        const by = test.by.map(({ name, value }) => ({ name, value: this.#key(value) }));
        // A fault inside an aggregate fails its group, and is not reported as `cannotEvaluate`.
        const { value, fault, inputFailed } = lowerExpression(test.passes, this.#scope);
        this.#inputFailed.push(inputFailed);
        const measures = test.measures.map((one) => ({ ...one, value: lowerExpression(one.value, this.#scope).value }));
        return { ...test, by, passes: and(not(fault), coalesce(value, resultForNull(this.#check))), measures };
      }
      case 'ttest': {
        const samples = test.samples.map(({ name, value, where }) => {
          const number = cast(this.#lowerAndTrack(value).value, types.float);
          return { name, value: where ? when(this.#lowerAndTrack(where).value, number) : number };
        });
        return { ...test, samples };
      }
    }
  }
}

export function lowerColumnCheck(check: ColumnCheck, given: Part, outer: Scope): LoweredCheck {
  const implied = impliedField(check, given.field);
  const part = implied ? convertPart(given.cell, implied) : given;
  const scope = { ...outer, value: ofPart(part) };
  const resolved = resolveColumnCheck(check, variableReference(given.field, 'value'), symbolsOf(scope));
  // An `expr` check skips a list that has an item which does not convert. Others, such as `list_length`, still run.
  const testScope = check.check === 'expr' ? scope : { ...outer, value: typedOperand(part.value) };
  return new TestLowering(check, testScope, given.failed).lower(resolved, implied ? testScope : scope, (passes) => {
    const converts = implied ? not(part.failed) : TRUE;
    if (check.ignore_nulls === false) return and(converts, nullAsFalse(passes));
    return or(isNull(given.value), and(converts, coalesce(passes, TRUE)));
  });
}

export function lowerTableCheck(check: TableCheck, scope: Scope): LoweredCheck {
  const resolved = resolveTableCheck(check, symbolsOf(scope));
  return new TestLowering(check, scope).lower(resolved, scope, (passes) => coalesce(passes, resultForNull(check)));
}
