import { type FieldDocument, Kind, type Schema } from '@schema-studio/schema';
import { given, type Setting } from '../draft/guess/guess.ts';
import { type Facts, measure } from '../draft/measure.ts';
import { type Seen, sampleOf } from '../draft/sample.ts';
import type { Scanner } from '../draft/scanner.ts';
import type { Located } from '../profile/locate.ts';
import { rememberingScanner } from '../profile/remembered.ts';
import type { Validation } from '../validate/validation.ts';
import { conversionOf } from './editing.ts';

/** A declared place, with what all offers about it start from. */
export interface Examined extends Located {
  readonly schema: Schema;
  readonly scanner: Scanner;
  readonly sample: readonly Seen[];
  /** Under its declared type. */
  readonly facts: Facts;
  /** For guesses that take text for what it spells, whatever file it is in. */
  readonly setting: Setting;
  readonly delimiter: string | undefined;
}

export async function factsUnder(
  { scanner, spot }: Pick<Examined, 'scanner' | 'spot'>,
  field: FieldDocument,
): Promise<Facts> {
  return (await measure(scanner, [{ spot, guess: given(field) }]))[0] as Facts;
}

export async function examine(validation: Validation, located: Located, signal?: AbortSignal): Promise<Examined> {
  const { database, frame, schema } = validation;
  const { spot, field } = located;
  const scanner = rememberingScanner(database, frame, signal);
  const sample = (await sampleOf(scanner, [spot])).get(spot) ?? [];
  const facts = await factsUnder({ scanner, spot }, conversionOf(field));
  const setting = { name: spot.key, kinds: [...spot.cell.kinds, Kind.untyped], isSheet: false };
  return { ...located, schema, scanner, sample, facts, setting, delimiter: frame.file.reading.settings.delimiter };
}
