// Words for an empty value, and for true and false.
import { type Field, listed, quoted } from '@schema-studio/schema';
import { isNullWord } from '../../draft/guess/words.ts';
import type { Proposer } from './proposer.ts';
import type { Candidate } from './repair.ts';
import type { FilledValueCount } from './values.ts';

const maxDiscarded = 10;

const named = (words: readonly string[]): string => listed(words.map(quoted), 'and', 3);

function asEmpty(field: Field, values: readonly FilledValueCount[], loss: string | undefined): Candidate[] {
  // Only in text do the spaces around a value count.
  const nulls = [...new Set(values.map(({ value }) => (field.type === 'string' ? value : value.trim())))].sort();
  if (nulls.length === 0) return [];
  const nullable = !field.nullable && field.default === undefined;
  const cautions = [
    loss,
    nullable && 'It also allows empty values.',
    field.default !== undefined && "The column's default takes its place.",
  ];
  const caution = cautions.filter(Boolean).join(' ');
  return [{ label: `Treat ${named(nulls)} as empty`, parse: { nulls }, nullable, ...(caution && { caution }) }];
}

export const nullWords: Proposer = ({ field, values }) =>
  asEmpty(
    field,
    values.filter(({ value }) => value.trim() === '' || isNullWord(value.trim())),
    field.type === 'string' ? 'In text, such a word may be a value.' : undefined,
  );

/** The last resort, for a few values that cannot be read at all. */
export const unreadableValues: Proposer = ({ field, values }) =>
  values.length > maxDiscarded ? [] : asEmpty(field, values, 'What these cells say is lost.');

const [yes, no] = [
  /^(?:true|t|yes|y|on|1|ja|oui|s[ií]|wahr|vrai)$/i,
  /^(?:false|f|no|n|off|0|nein|nee|non|falsch|faux)$/i,
];

export const booleanWords: Proposer = ({ values }) => {
  const words = [...new Set(values.map(({ value }) => value.trim().toLowerCase()))];
  const [true_values, false_values] = [words.filter((word) => yes.test(word)), words.filter((word) => no.test(word))];
  const readings = [
    ...(true_values.length > 0 ? [`${named(true_values)} as true`] : []),
    ...(false_values.length > 0 ? [`${named(false_values)} as false`] : []),
  ];
  const parse = { ...(true_values.length > 0 && { true_values }), ...(false_values.length > 0 && { false_values }) };
  return readings.length > 0 ? [{ label: `Read ${readings.join(', and ')}`, parse }] : [];
};
