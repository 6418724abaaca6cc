// From a check of the document to what an engine must find out.

import { findAggregate } from '../catalogue/aggregates.ts';
import { type ColumnCheckEntry, columnChecks } from '../catalogue/column-checks.ts';
import { type TableCheckContext, type TableCheckEntry, tableChecks } from '../catalogue/table-checks.ts';
import type { Test } from '../catalogue/test.ts';
import { familyNames, familyOf, typeText } from '../catalogue/types.ts';
import { convertPart, jsonOfPart, type Part } from '../conversion/part.ts';
import type { CheckSettings, ColumnCheck, FieldDocument, TableCheck } from '../document/model.ts';
import { resolveField } from '../document/resolve.ts';
import type { Field } from '../document/schema.ts';
import { and, coalesce, FALSE, holds, isNull, not, or, share, TRUE } from '../expression/build.ts';
import { commonType } from '../expression/compare.ts';
import { literalFor } from '../expression/literals.ts';
import { type Expression, hasAggregate } from '../expression/tree.ts';
import { type Evaluated, evaluate, evaluateCondition, evaluateKey } from '../language/evaluate.ts';
import type { Scope } from '../language/lower.ts';
import { describe, ofPart } from '../language/operand.ts';
import { tokenise } from '../language/tokens.ts';
import { at, Mistake } from '../mistake.ts';
import { isNumeric, type Scalar, spell } from '../scalar.ts';
import { listed, quoted, shown } from '../wording.ts';

export interface LoweredCheck {
  /** In a `row` test, `passes` is never null here: `ignore_nulls` has been applied. */
  readonly tests: readonly Test[];
  /** The rows that the tests look at: `where` holds, and each cell that they need was converted. Never null. */
  readonly applies: Expression;
  /** The rows for which the check could not be worked out: a cast failed, a number overflowed. Never null. */
  readonly breaks: Expression;
}

/** Gathers what a check's expressions depend on. */
class Dependencies {
  readonly unusable: Expression[] = [];
  readonly faults: Expression[] = [];

  use({ value, unusable, fault }: Evaluated): Expression {
    this.unusable.push(unusable);
    this.faults.push(fault);
    return value;
  }

  finish(tests: readonly Test[], { where }: CheckSettings, scope: Scope): LoweredCheck {
    const filter = where === undefined ? undefined : at(['where'], () => evaluateCondition(where, scope));
    const usable = not(or(...this.unusable, filter?.unusable ?? FALSE));
    const selected = filter ? share(holds(filter.value)) : TRUE;
    const fault = share(or(filter?.fault ?? FALSE, and(selected, or(...this.faults))));
    return { tests, applies: and(usable, selected, not(fault)), breaks: and(usable, fault) };
  }
}

export const fitsField = (entry: ColumnCheckEntry, field: Pick<Field, 'type'>): boolean =>
  field.type === 'any' || entry.fits.includes(familyOf(field));

/** A check on an `any` column takes the value as what the check's own arguments are. */
function typeWanted(check: ColumnCheck, { fits }: ColumnCheckEntry): FieldDocument {
  if (fits.length === 1) return { type: fits[0] === 'list' ? 'list' : 'string' };
  const given = Object.entries(check).flatMap(([key, value]) =>
    ['value', 'values', 'min', 'max'].includes(key) ? [value].flat() : [],
  );
  if (given.every((value) => typeof value === 'boolean')) return { type: 'boolean' };
  return { type: given.every(isNumeric) ? 'float64' : 'string' };
}

export function lowerColumnCheck(check: ColumnCheck, given: Part, outer: Scope): LoweredCheck {
  const entry: ColumnCheckEntry = columnChecks[check.check];
  if (!fitsField(entry, given.field)) {
    const fitting = listed(
      entry.fits.map((family) => familyNames[family]),
      'and',
    );
    throw new Mistake(
      `${check.check} is a check on ${fitting}, but this column is ${typeText(given.field)}.`,
      undefined,
      ['check'],
    );
  }
  const isLoose = given.field.type === 'any' && check.check !== 'expr';
  const part = isLoose ? convertPart(given.cell, resolveField(typeWanted(check, entry))) : given;
  const scope = { ...outer, value: ofPart(part) };
  const needs = new Dependencies();
  needs.unusable.push(given.failed);
  const result = entry.test(check, {
    value: part.value,
    literal: (value, ...path) => at(path, () => literalFor(value, part.value.type)),
    condition: (text, key) => needs.use(at([key], () => evaluateCondition(text, scope))),
  });
  const settle = (passes: Expression): Expression => {
    const fitting = isLoose ? not(part.failed) : TRUE;
    if (check.ignore_nulls === false) return and(fitting, holds(passes));
    return or(isNull(given.value), and(fitting, coalesce(passes, TRUE)));
  };
  const tests: readonly Test[] = 'kind' in result ? [{ kind: 'row', passes: result }] : result;
  return needs.finish(
    tests.map((test) => (test.kind === 'row' ? { ...test, passes: settle(test.passes) } : test)),
    check,
    scope,
  );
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

/** What tells two values apart. Nested values are the same where their converted JSON is. */
export const keyOfPart = (part: Part): Expression =>
  ['list', 'json'].includes(part.value.type.name) ? share(jsonOfPart(part, true)) : part.value;

export function lowerTableCheck(check: TableCheck, scope: Scope): LoweredCheck {
  const entry: TableCheckEntry = tableChecks[check.check];
  const needs = new Dependencies();
  const context: TableCheckContext = {
    column: (name, ...path) => {
      const evaluated = at(path, () => evaluateKey(name, scope));
      const value = needs.use(evaluated);
      return evaluated.part ? keyOfPart(evaluated.part) : value;
    },
    condition: (text, key) => needs.use(at([key], () => evaluateCondition(text, scope))),
    summary: (text, key, groupedBy) =>
      at([key], () => {
        const grouped = { ...scope, groupedBy };
        const { value, unusable, fault } = evaluateCondition(text, grouped);
        if (!hasAggregate(value))
          throw new Mistake('An aggregate check needs count, sum, mean, min, max, stddev or median.');
        needs.unusable.push(unusable);
        const measures = aggregateCalls(text).map((name) => ({ name, value: evaluate(name, grouped).value }));
        return { passes: and(not(fault), coalesce(value, check.ignore_nulls === false ? FALSE : TRUE)), measures };
      }),
  };
  const test = entry.test(check, context);
  if (test.kind === 'reference' && test.table === undefined) {
    for (const [index, name] of test.references.entries()) {
      const { value } = at(['references', index], () => evaluateKey(name, scope));
      const key = test.keys[index] ?? value;
      if (commonType([key, value])) continue;
      throw new Mistake(
        `${quoted(name)} is ${describe(value.type)}, and cannot be referred to by ${describe(key.type)}.`,
        undefined,
        ['references', index],
      );
    }
  }
  const settled =
    test.kind === 'row'
      ? { ...test, passes: coalesce(test.passes, check.ignore_nulls === false ? FALSE : TRUE) }
      : test;
  return needs.finish([settled], check, scope);
}

function finished(sentence: string, { message, severity, where, ignore_nulls }: CheckSettings): string {
  if (message !== undefined) return message;
  const worded = severity === 'warning' ? sentence.replace(/(^| )must /, '$1should ') : sentence;
  return `${worded}${ignore_nulls === false ? ', and not be empty' : ''}${where === undefined ? '' : ` where ${where}`}`;
}

/** What follows the column's name when the check fails: "must be between 1 and 50". */
export function columnCheckSentence(check: ColumnCheck, field: Pick<Field, 'type'>): string {
  const entry: ColumnCheckEntry = columnChecks[check.check];
  const show = (value: Scalar): string =>
    field.type === 'string' ? quoted(spell(value)) : field.type === 'any' ? shown(value) : spell(value);
  return finished(entry.sentence(check, show), check);
}

export function tableCheckSentence(check: TableCheck): string {
  const entry: TableCheckEntry = tableChecks[check.check];
  return finished(entry.sentence(check), check);
}
