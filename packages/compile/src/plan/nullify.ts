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

/** The mapping field that asks for it. */
export interface NullifyingField {
  readonly to: string;
  /** The planned column that it fills, or fills a part of. */
  readonly column: string;
  readonly origin: Origin;
}

export const nullifiedMessage = (cause: string): string => `became null, as on_error asks: ${cause}`;

export function nullifyWhere(
  fault: Expression,
  cause: string,
  filling: MappedValue,
  field: NullifyingField,
  plan: PlanBuilder,
): MappedValue {
  if (isFalse(fault)) return filling;
  const fails = share(fault);
  plan.rule({
    column: field.to,
    check: 'transform',
    message: nullifiedMessage(cause),
    origin: childOrigin(field.origin, 'on_error'),
    marks: [field.column],
    test: { kind: 'row', fails: and(not(plan.alreadyRejected), fails) },
    originalText: filling.original.text,
    isNotice: true,
  });
  // `typed` and `fields` would bring the value back past its text.
  const { typed: _typed, fields: _fields, ...cell } = filling.cell;
  return { ...filling, cell: { ...cell, text: share(when(not(fails), cell.text)) } };
}

/** Makes null of what cannot be converted to `target`. A nested value becomes null as a whole. */
export function nullifyUnconvertible(
  target: Field,
  filling: MappedValue,
  field: NullifyingField,
  plan: PlanBuilder,
  subject = 'the value',
): MappedValue {
  const fault = failedWithin(convertPart(filling.cell, target));
  const sequel = (target.default ?? null) === null ? '' : '. The default took its place';
  return nullifyWhere(fault, `${subject} is not ${typeNoun(target)}${sequel}`, filling, field, plan);
}
