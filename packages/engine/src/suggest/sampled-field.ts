import { type FieldDocument, Kind, type Schema } from '@schema-studio/schema';
import { type ColumnStats, measure } from '../draft/column-stats.ts';
import { type GuessContext, given } from '../draft/guess/guess.ts';
import { type SampleValue, sampleOf } from '../draft/sample.ts';
import type { Scanner } from '../draft/scanner.ts';
import { cachingScanner } from '../profile/caching-scanner.ts';
import type { Located } from '../profile/locate.ts';
import type { Validation } from '../validate/validation.ts';
import { conversionOf } from './editing.ts';

/** A declared field with its sample and statistics: the input to quick fixes and suggestions. */
export interface SampledField extends Located {
  readonly schema: Schema;
  readonly scanner: Scanner;
  readonly sample: readonly SampleValue[];
  /** Under its declared type. */
  readonly stats: ColumnStats;
  /** Makes guesses parse text as in a CSV file, whatever the file's format. */
  readonly context: GuessContext;
  readonly delimiter: string | undefined;
}

export async function statsAsType(
  { scanner, ref }: Pick<SampledField, 'scanner' | 'ref'>,
  field: FieldDocument,
): Promise<ColumnStats> {
  return (await measure(scanner, [{ ref, guess: given(field) }]))[0] as ColumnStats;
}

export async function sampleField(
  validation: Validation,
  located: Located,
  signal?: AbortSignal,
): Promise<SampledField> {
  const { database, frame, schema } = validation;
  const { ref, field } = located;
  const scanner = cachingScanner(database, frame, signal);
  const sample = (await sampleOf(scanner, [ref])).get(ref) ?? [];
  const stats = await statsAsType({ scanner, ref }, conversionOf(field));
  const context = { name: ref.key, kinds: [...ref.cell.kinds, Kind.untyped], isSheet: false };
  return { ...located, schema, scanner, sample, stats, context, delimiter: frame.file.reading.settings.delimiter };
}
