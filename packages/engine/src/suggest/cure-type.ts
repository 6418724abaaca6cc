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
import { decide } from '../draft/ambiguity.ts';
import { isNullWord } from '../draft/guess/words.ts';
import { typeOf } from '../draft/retype.ts';
import { type Reading, settle } from '../draft/settle.ts';
import type { QuickFix, ValueCount } from '../results.ts';
import { conversionOf, offerOn, retypeOffer } from './editing.ts';
import { type Examined, factsUnder } from './examined.ts';
import { majorityGuesses } from './majority.ts';
import { spellingOf } from './wording.ts';

interface Remedy {
  readonly label: string;
  readonly to: FieldDocument;
}

function withNulls(field: FieldDocument, ...lists: (readonly string[] | undefined)[]): FieldDocument {
  const { parse: { nulls: _nulls, ...spelling } = {}, ...type } = field;
  const nulls = [...new Set(lists.flatMap((list) => list ?? []))];
  const parse = { ...spelling, ...(nulls.length > 0 && { nulls }) };
  return Object.keys(parse).length > 0 ? { ...type, parse } : type;
}

function asEmpty({ field }: Examined, failingValues: readonly ValueCount[]): Remedy[] {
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

/** The declared type with another spelling, or if that is not enough, the reading's wider type. */
async function remedyOf(examined: Examined, reading: Reading): Promise<Remedy> {
  const { field } = examined;
  const { parse: _parse, ...declared } = conversionOf(field);
  const read = withNulls(
    keepingWords(typeOf(reading), field.parse),
    field.parse.nulls,
    reading.guess.field.parse?.nulls,
  );
  const respelt = { ...declared, ...(read.parse && { parse: read.parse }) };
  const isEnough = (await factsUnder(examined, respelt)).failed <= reading.facts.failed;
  const to = isEnough ? respelt : widened(declared, read);
  const words = to.parse?.nulls?.filter((word) => !field.parse.nulls?.includes(word)) ?? [];
  const steps = [
    !isEnough && `widen the type to ${typeText(resolveField(to))}`,
    spellingOf(to) !== spellingOf(field) &&
      `read it ${spellingOf(to).replace(/^written/, 'as written') || 'in the plain spelling'}`,
    words.length > 0 && `treat ${listed(words.map(quoted), 'and')} as empty`,
  ].filter((step) => step !== false);
  return { label: listed(steps, 'and').replace(/^./, (letter) => letter.toUpperCase()), to };
}

/** A decimal gives up no digit that it had. */
function widened({ type, precision = 0, scale = 0 }: FieldDocument, read: FieldDocument): FieldDocument {
  if (type !== 'decimal' || read.type !== 'decimal') return read;
  const wider = Math.max(scale, read.scale ?? 0);
  const whole = Math.max(precision - scale, (read.precision ?? 0) - (read.scale ?? 0));
  return { ...read, precision: Math.min(38, whole + wider), scale: wider };
}

/** The readings of the declared family that take every value or, where there is none, most of them. */
async function readingsOf(examined: Examined): Promise<Reading[]> {
  const { scanner, field, facts } = examined;
  const spot = { ...examined.spot, cell: withoutNullWords(examined.spot.cell, field, field.parse) };
  const sample = [...examined.sample, ...facts.odd].filter(({ text }) => !field.parse.nulls?.includes(text.trim()));
  const name = familyOf(field) === 'datetime' ? 'date' : field.type;
  const setting = { ...examined.setting, name, isExact: field.type === 'decimal' };
  const isKin = ({ field: other }: Reading['guess']): boolean => familyOf(other) === familyOf(field);
  const [whole = []] = await settle(scanner, [{ spot, setting, sample }]);
  const { taken, others } = decide(whole, { habits: new Set(), delimiter: examined.delimiter });
  if (isKin(taken.guess)) return [taken, ...others];
  const readings = [];
  for (const guess of majorityGuesses(sample, setting).filter(isKin))
    readings.push({ guess, facts: await factsUnder({ scanner, spot }, guess.field) });
  return readings;
}

/** Each cure is tried on all rows. One that leaves some failing says how many it mends. */
export async function cureType(examined: Examined, failingValues: readonly ValueCount[]): Promise<QuickFix[]> {
  const { schema, field, facts, isPerRow } = examined;
  if (!field.coerce) {
    const label = 'Convert it from what is stored';
    return facts.failed > 0 ? [] : [offerOn(schema, field, label, (path) => [{ remove: [...path, 'coerce'] }])];
  }
  const remedies = asEmpty(examined, failingValues);
  if (!isNested(field)) {
    for (const reading of await readingsOf(examined)) remedies.push(await remedyOf(examined, reading));
    const plain =
      field.type === 'string'
        ? ({ label: 'Take any value', type: 'any' } as const)
        : ({ label: 'Make it text', type: 'string' } as const);
    remedies.push({ label: plain.label, to: withNulls({ type: plain.type }, field.parse.nulls) });
  }
  const offers = new Map<string, QuickFix>();
  let hasWholeCure = false;
  for (const { label, to } of remedies) {
    const { failed, empty } = await factsUnder(examined, to);
    const isLastResort = to.type === 'string' || to.type === 'any';
    if (failed >= facts.failed || (failed > 0 && (!isPerRow || isLastResort)) || (isLastResort && hasWholeCure))
      continue;
    const mended =
      failed > 0 ? ` (mends ${formatCount(facts.failed - failed)} of ${counted(facts.failed, 'row')})` : '';
    const nullable = field.nullable || (empty > facts.empty && field.default === undefined) || undefined;
    for (const offer of retypeOffer(schema, field, label + mended, { ...to, nullable })) {
      offers.set(offer.label, offer);
      hasWholeCure ||= failed === 0;
    }
  }
  return [...offers.values()];
}
