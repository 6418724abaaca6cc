import { type Edit, type FieldDocument, familyOf, quoted } from '@schema-studio/schema';
import type { Notice } from '../results.ts';
import { mannerOf } from './ambiguity.ts';
import { editsBetween, retypeInstruction } from './retype.ts';
import type { Reading } from './settle.ts';
import type { Study } from './study.ts';

const plurals: Readonly<Record<string, string>> = {
  number: 'numbers',
  boolean: 'true and false',
  datetime: 'dates',
  time: 'times',
  duration: 'durations',
};

/** Says why a column may hold codes, and offers the reading that was not taken. `isKey`: it is drafted as unique. */
export function codeNotices(
  { outline: { spot, path }, taken, warning, declined }: Study,
  fieldOf: (reading: Reading) => FieldDocument,
  isKey: boolean,
): Notice[] {
  if (!warning) return [];
  const own = fieldOf(taken);
  const editsTo = (field: FieldDocument): Edit[] => [
    ...editsBetween(path, own, field, ['type', 'precision', 'scale', 'nullable', 'parse', 'checks']),
    // Texts that differ may be one value of another type.
    ...(isKey && field.type !== 'string' ? [{ remove: [...path, 'unique'] }] : []),
  ];
  const choices = declined.map((reading) => ({
    label: `Read as ${plurals[familyOf(reading.guess.field)]}${declined.length > 1 ? `, ${mannerOf(reading)}` : ''}`,
    edits: editsTo(fieldOf(reading)),
  }));
  const isText = own.type === 'string';
  if (!isText)
    choices.push({
      label: 'Keep as text',
      edits: editsTo({ type: 'string', ...(own.nullable && { nullable: true }) }),
    });
  const [other] = declined.map(fieldOf);
  const howToRetype = other ? ` To read it as ${plurals[familyOf(other)]}, ${retypeInstruction(own, other)}.` : '';
  const advice = warning.isDamage ? ' Export it again from its source, with the column as text.' : howToRetype;
  const message = `${quoted(spot.name)} is ${isText ? 'kept as text' : 'read as numbers'}. ${warning.reason}.${advice}`;
  return [{ column: spot.name, message, ...(choices.length > 0 && { choices }) }];
}
