import {
  counted,
  type FieldDocument,
  familyOf,
  formatCount,
  isNested,
  listed,
  type Parse,
  quoted,
  resolveField,
  typeText,
  withoutNullWords,
} from '@schema-studio/schema';
import { chooseCandidate } from '../draft/ambiguity.ts';
import { isNullWord } from '../draft/guess/words.ts';
import { inferTypes, type TypeCandidate } from '../draft/infer-types.ts';
import { typeOf } from '../draft/retype.ts';
import type { QuickFix, ValueCount } from '../results.ts';
import { conversionOf, quickFixOn, retypeFix } from './editing.ts';
import { majorityGuesses } from './majority.ts';
import { type SampledField, statsAsType } from './sampled-field.ts';
import { describeFormat } from './wording.ts';

interface TypeChange {
  readonly label: string;
  readonly to: FieldDocument;
}

function withNulls(field: FieldDocument, ...lists: (readonly string[] | undefined)[]): FieldDocument {
  const { parse: { nulls: _nulls, ...format } = {}, ...type } = field;
  const nulls = [...new Set(lists.flatMap((list) => list ?? []))];
  const parse = { ...format, ...(nulls.length > 0 && { nulls }) };
  return Object.keys(parse).length > 0 ? { ...type, parse } : type;
}

function asEmpty({ field }: SampledField, failingValues: readonly ValueCount[]): TypeChange[] {
  const words = [...new Set(failingValues.map(({ value }) => value?.trim() ?? '').filter(isNullWord))].sort();
  const label = `Treat ${listed(words.map(quoted), 'and')} as empty`;
  return words.length > 0 ? [{ label, to: withNulls(conversionOf(field), field.parse.nulls, words) }] : [];
}

/** The words for true and false that were declared stay, whether this file has them or not. */
function keepingWords(read: FieldDocument, { true_values, false_values }: Parse): FieldDocument {
  if (!true_values && !false_values) return read;
  const joined = (own: readonly string[] = [], found: readonly string[]): string[] => [...new Set([...own, ...found])];
  const words = {
    true_values: joined(true_values, read.parse?.true_values ?? ['true']),
    false_values: joined(false_values, read.parse?.false_values ?? ['false']),
  };
  return { ...read, parse: { ...read.parse, ...words } };
}

/** The declared type with other `parse` settings or, if that is not enough, the candidate's wider type. */
async function typeChangeFor(sampled: SampledField, candidate: TypeCandidate): Promise<TypeChange> {
  const { field } = sampled;
  const { parse: _parse, ...declared } = conversionOf(field);
  const read = withNulls(
    keepingWords(typeOf(candidate), field.parse),
    field.parse.nulls,
    candidate.guess.field.parse?.nulls,
  );
  const withNewFormat = { ...declared, ...(read.parse && { parse: read.parse }) };
  const isEnough = (await statsAsType(sampled, withNewFormat)).failed <= candidate.stats.failed;
  const to = isEnough ? withNewFormat : widened(declared, read);
  const words = to.parse?.nulls?.filter((word) => !field.parse.nulls?.includes(word)) ?? [];
  const steps = [
    !isEnough && `widen the type to ${typeText(resolveField(to))}`,
    describeFormat(to) !== describeFormat(field) &&
      `read it ${describeFormat(to).replace(/^written/, 'as written') || 'in the default format'}`,
    words.length > 0 && `treat ${listed(words.map(quoted), 'and')} as empty`,
  ].filter((step) => step !== false);
  return { label: listed(steps, 'and').replace(/^./, (letter) => letter.toUpperCase()), to };
}

/** A widened decimal keeps at least its digits before and after the point. */
function widened({ type, precision = 0, scale = 0 }: FieldDocument, read: FieldDocument): FieldDocument {
  if (type !== 'decimal' || read.type !== 'decimal') return read;
  const wider = Math.max(scale, read.scale ?? 0);
  const whole = Math.max(precision - scale, (read.precision ?? 0) - (read.scale ?? 0));
  return { ...read, precision: Math.min(38, whole + wider), scale: wider };
}

/** The candidates in the declared type's family that fit all values or, failing that, most of them. */
async function candidatesOf(sampled: SampledField): Promise<TypeCandidate[]> {
  const { scanner, field, stats } = sampled;
  const ref = { ...sampled.ref, cell: withoutNullWords(sampled.ref.cell, field, field.parse) };
  const sample = [...sampled.sample, ...stats.counterexamples].filter(
    ({ text }) => !field.parse.nulls?.includes(text.trim()),
  );
  const name = familyOf(field) === 'datetime' ? 'date' : field.type;
  const context = { ...sampled.context, name, isExact: field.type === 'decimal' };
  const isSameFamily = ({ field: other }: TypeCandidate['guess']): boolean => familyOf(other) === familyOf(field);
  const [whole = []] = await inferTypes(scanner, [{ ref, context, sample }]);
  const { chosen, others } = chooseCandidate(whole, { conventions: new Set(), delimiter: sampled.delimiter });
  if (isSameFamily(chosen.guess)) return [chosen, ...others];
  const candidates = [];
  for (const guess of majorityGuesses(sample, context).filter(isSameFamily))
    candidates.push({ guess, stats: await statsAsType({ scanner, ref }, guess.field) });
  return candidates;
}

/** Quick fixes for a `type` problem. Each is tested on all rows, and a partial fix states how many rows it fixes. */
export async function typeFixes(sampled: SampledField, failingValues: readonly ValueCount[]): Promise<QuickFix[]> {
  const { schema, field, stats, isPerRow } = sampled;
  if (!field.coerce) {
    const label = 'Convert it from what is stored';
    return stats.failed > 0 ? [] : [quickFixOn(schema, field, label, (path) => [{ remove: [...path, 'coerce'] }])];
  }
  const changes = asEmpty(sampled, failingValues);
  if (!isNested(field)) {
    for (const candidate of await candidatesOf(sampled)) changes.push(await typeChangeFor(sampled, candidate));
    const plain =
      field.type === 'string'
        ? ({ label: 'Take any value', type: 'any' } as const)
        : ({ label: 'Make it text', type: 'string' } as const);
    changes.push({ label: plain.label, to: withNulls({ type: plain.type }, field.parse.nulls) });
  }
  const fixes = new Map<string, QuickFix>();
  let hasFullFix = false;
  for (const { label, to } of changes) {
    const { failed, empty } = await statsAsType(sampled, to);
    const isFallback = to.type === 'string' || to.type === 'any';
    if (failed >= stats.failed || (failed > 0 && (!isPerRow || isFallback)) || (isFallback && hasFullFix)) continue;
    const partialNote =
      failed > 0 ? ` (fixes ${formatCount(stats.failed - failed)} of ${counted(stats.failed, 'row')})` : '';
    const nullable = field.nullable || (empty > stats.empty && field.default === undefined) || undefined;
    for (const fix of retypeFix(schema, field, label + partialNote, { ...to, nullable })) {
      fixes.set(fix.label, fix);
      hasFullFix ||= failed === 0;
    }
  }
  return [...fixes.values()];
}
