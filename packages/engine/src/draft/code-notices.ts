import { type Edit, type FieldDocument, familyOf, quoted } from '@schema-studio/schema';
import type { Notice } from '../results.ts';
import { describeConvention } from './ambiguity.ts';
import type { FieldAnalysis } from './analyse-fields.ts';
import type { TypeCandidate } from './infer-types.ts';
import { editsBetween, retypeInstruction } from './retype.ts';

const plurals: Readonly<Record<string, string>> = {
  number: 'numbers',
  boolean: 'true and false',
  datetime: 'dates',
  time: 'times',
  duration: 'durations',
};

/** Explains why a column may hold codes, with a quick fix to the other type. `isKey`: it is drafted as unique. */
export function codeNotices(
  { node: { ref, path }, chosen, warning, declined }: FieldAnalysis,
  fieldOf: (candidate: TypeCandidate) => FieldDocument,
  isKey: boolean,
  withInstructions: boolean,
): Notice[] {
  if (!warning) return [];
  const own = fieldOf(chosen);
  const editsTo = (field: FieldDocument): Edit[] => [
    ...editsBetween(path, own, field, ['type', 'precision', 'scale', 'nullable', 'parse', 'checks']),
    // Texts that differ may be one value of another type.
    ...(isKey && field.type !== 'string' ? [{ remove: [...path, 'unique'] }] : []),
  ];
  const choices = declined.map((candidate) => ({
    label: `Read as ${plurals[familyOf(candidate.guess.field)]}${declined.length > 1 ? `, ${describeConvention(candidate)}` : ''}`,
    edits: editsTo(fieldOf(candidate)),
  }));
  const isText = own.type === 'string';
  if (!isText)
    choices.push({
      label: 'Keep as text',
      edits: editsTo({ type: 'string', ...(own.nullable && { nullable: true }) }),
    });
  const [other] = declined.map(fieldOf);
  const howToRetype =
    other && withInstructions ? ` To read it as ${plurals[familyOf(other)]}, ${retypeInstruction(own, other)}.` : '';
  const advice = warning.isDamage ? ' Export it again from its source, with the column as text.' : howToRetype;
  const message = `${quoted(ref.name)} is ${isText ? 'kept as text' : 'read as numbers'}. ${warning.reason}.${advice}`;
  const code = warning.isDamage ? 'spreadsheet_damage' : isText ? 'kept_as_text' : 'read_as_numbers';
  return [{ code, column: ref.name, message, ...(choices.length > 0 && { choices }) }];
}
