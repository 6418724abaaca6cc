// `on_error: nullify`: a value that does not fit becomes null, and a notice counts how often.
import {
  build,
  childOrigin,
  convertPart,
  type Expression,
  type Field,
  failedWithin,
  type Origin,
  typeNoun,
} from '@schema-studio/schema';
import type { MappedValue } from './plan.ts';
import type { PlanBuilder } from './plan-builder.ts';

const { and, isFalse, not, share, when } = build;

/** A mapping field that has `on_error: nullify`. */
export interface NullifyingField {
  readonly to: string;
  /** The planned column that it fills, or fills a part of. */
  readonly column: string;
  readonly origin: Origin;
}

export const nullifiedMessage = (cause: string): string => `became null (on_error: nullify): ${cause}`;

export function nullifyWhere(
  fault: Expression,
  cause: string,
  mappedValue: MappedValue,
  field: NullifyingField,
  plan: PlanBuilder,
): MappedValue {
  if (isFalse(fault)) return mappedValue;
  const fails = share(fault);
  plan.rule({
    column: field.to,
    check: 'transform',
    message: nullifiedMessage(cause),
    origin: childOrigin(field.origin, 'on_error'),
    marks: [field.column],
    test: { kind: 'row', fails: and(not(plan.alreadyRejected), fails) },
    originalText: mappedValue.original.text,
    isNotice: true,
  });
  // Drop `typed` and `fields`: readers prefer them to the text, so the value would survive.
  const { typed: _typed, fields: _fields, ...cell } = mappedValue.cell;
  return { ...mappedValue, cell: { ...cell, text: share(when(not(fails), cell.text)) } };
}

/** Turns what cannot be converted to `target` into null. A nested value becomes null as a whole. */
export function nullifyUnconvertible(
  target: Field,
  mappedValue: MappedValue,
  field: NullifyingField,
  plan: PlanBuilder,
  subject = 'the value',
): MappedValue {
  const fault = failedWithin(convertPart(mappedValue.cell, target));
  const defaultNote = (target.default ?? null) === null ? '' : '. The default was used instead';
  return nullifyWhere(fault, `${subject} is not ${typeNoun(target)}${defaultNote}`, mappedValue, field, plan);
}
