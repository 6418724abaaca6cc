// Proposes transforms that might make values fit a target. `trial.ts` tests them.
import { type Field, familyOf, Kind, quoted, type Transform } from '@schema-studio/schema';
import type { Guess } from '../draft/guess/guess.ts';
import { guessBoolean } from '../draft/guess/words.ts';
import { type SampleValue, totalOf } from '../draft/sample.ts';
import { majorityGuesses } from '../suggest/majority.ts';
import type { ValueTable } from './value-table.ts';

export interface Proposal {
  readonly transforms: readonly Transform[];
  /** What it does, in the imperative: "Read dates as %d.%m.%Y". */
  readonly label: string;
}

/** Guessing is slow for each value, and the trial covers the remaining ones. */
const maxValuesToGuess = 200;

const guessesAs = (name: string, sample: readonly SampleValue[]): Guess[] =>
  majorityGuesses(
    sample.slice(0, maxValuesToGuess).map((seen) => ({ ...seen, kind: Kind.untyped })),
    { name, kinds: [Kind.untyped], isSheet: false },
  );

const mostly = (sample: readonly SampleValue[], test: (text: string) => boolean): boolean =>
  totalOf(sample.filter(({ text }) => test(text.trim()))) > totalOf(sample) / 2;

/** From 1973 to 2099: smaller numbers are more likely to count something else. */
const epochUnits = [
  { unit: 's', words: 'seconds', least: 1e8, most: 4.1e9 },
  { unit: 'ms', words: 'milliseconds', least: 1e11, most: 4.1e12 },
] as const;

function forDatetimes(sample: readonly SampleValue[], target: Field): Proposal[] {
  const formats = guessesAs('date', sample).flatMap(({ field }) => field.parse?.format ?? []);
  const units = epochUnits.filter(({ least, most }) => mostly(sample, (text) => +text >= least && +text <= most));
  const parsers: Proposal[] = [
    ...formats.map((format) => ({
      transforms: [{ transform: 'to_timestamp', format } as const],
      label: `Read dates as ${format}`,
    })),
    ...units.map(({ unit, words }) => ({
      transforms: [{ transform: 'to_timestamp', unit } as const],
      label: `Read ${words} since 1970`,
    })),
  ];
  if (target.type !== 'date') return parsers;
  const toDay = { transform: 'truncate_date', unit: 'day' } as const;
  return [
    ...parsers,
    { transforms: [toDay], label: 'Drop the time of day' },
    ...parsers.map(({ transforms, label }) => ({
      transforms: [...transforms, toDay],
      label: `${label}, and drop the time of day`,
    })),
  ];
}

function forBooleans(sample: readonly SampleValue[]): Proposal[] {
  const usual: Proposal = { transforms: [{ transform: 'to_bool' }], label: 'Read yes and no words' };
  const all = guessBoolean(sample.map(({ text }) => text.trim()));
  const { true_values, false_values } = (all ?? guessesAs('', sample)[0]?.field)?.parse ?? {};
  if (!true_values || !false_values) return [usual];
  const label = `Read ${true_values.map(quoted).join(', ')} as true and ${false_values.map(quoted).join(', ')} as false`;
  const words = { true_values: [...true_values], false_values: [...false_values] };
  return [usual, { transforms: [{ transform: 'to_bool', ...words }], label }];
}

const currency = /[$€£¥]/;

function forNumbers(sample: readonly SampleValue[]): Proposal[] {
  const signs = [...new Set(sample.flatMap(({ text }) => currency.exec(text) ?? []))];
  // Amounts in several currencies would lose their meaning with their signs.
  const sign = signs.length === 1 ? signs[0] : undefined;
  const bare = sign ? sample.map((seen) => ({ ...seen, text: seen.text.replace(sign, '').trim() })) : sample;
  const notations = guessesAs('', bare)
    .filter(({ field }) => familyOf(field) === 'number')
    .map(({ field: { parse: { decimal_mark, group_mark } = {} } }) => ({
      ...(decimal_mark && { decimal_mark }),
      ...(group_mark && { group_mark }),
    }));
  return (notations.length > 0 ? notations : [{}]).map(({ ...marks }: (typeof notations)[number]) => {
    const example = `1${marks.group_mark ?? ''}234${marks.decimal_mark ?? '.'}5`;
    return {
      transforms: [
        ...(sign ? [{ transform: 'replace', pattern: `[${sign}]` } as const] : []),
        { transform: 'to_number', ...marks },
      ],
      label: `${sign ? `Drop the ${sign}, and read` : 'Read'} numbers written like ${example}`,
    };
  });
}

function forText(sample: readonly SampleValue[]): Proposal[] {
  const isPadded = sample.some(({ text }) => text !== text.trim());
  const trim = isPadded ? [{ transform: 'trim' } as const] : [];
  const cased = (['lower', 'upper'] as const).map((transform) => ({
    transforms: [...trim, { transform }],
    label: `${isPadded ? 'Trim, and put' : 'Put'} in ${transform} case`,
  }));
  return [...(isPadded ? [{ transforms: trim, label: 'Trim the spaces' }] : []), ...cased];
}

function forLists(sample: readonly SampleValue[]): Proposal[] {
  return [',', ';', '|']
    .filter((separator) => sample.some(({ text }) => text.includes(separator)))
    .map((separator) => ({
      transforms: [{ transform: 'split', ...(separator !== ',' && { separator }) }],
      label: `Split at ${quoted(separator)}`,
    }));
}

export const tableProposal = ({ values, needsCase }: ValueTable): Proposal => ({
  transforms: [{ transform: 'map_values', values: [...values], ...(needsCase && { ignore_case: false }) }],
  label: 'Look the values up in a table',
});

/** The simplest first. */
export function proposalsFor(sample: readonly SampleValue[], target: Field): Proposal[] {
  if (sample.length === 0) return [];
  switch (familyOf(target)) {
    case 'datetime':
      return forDatetimes(sample, target);
    case 'boolean':
      return forBooleans(sample);
    case 'number':
      return forNumbers(sample);
    case 'list':
      return forLists(sample);
    case 'text':
      return target.checks.length > 0 ? forText(sample) : [];
    default:
      return [];
  }
}
