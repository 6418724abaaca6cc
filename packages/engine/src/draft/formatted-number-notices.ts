import { type Edit, type FieldDocument, quoted } from '@schema-studio/schema';
import type { Notice } from '../results.ts';
import { describeConvention } from './ambiguity.ts';
import type { FieldAnalysis } from './analyse-fields.ts';
import { formattedNumbers } from './guess/formatted-numbers.ts';
import { editsBetween, retypeInstruction } from './retype.ts';

/**
 * A notice for a column that is text only because of currency signs, brackets or the like. `own` is its drafted field.
 */
export function formattedNumberNotices(
  { node: { ref, path }, sample }: FieldAnalysis,
  own: FieldDocument,
  isSheet: boolean,
  withInstructions: boolean,
): Notice[] {
  const found =
    own.type === 'string' && path.length === 2 && !ref.cell.stored && formattedNumbers(ref.key, sample, isSheet);
  if (!found) return [];
  const { example, transforms, guesses } = found;
  const choices = guesses.map((guess) => {
    const field = { ...guess.field, ...((own.nullable || guess.field.parse?.nulls) && { nullable: true }) };
    const edits: Edit[] = [
      ...editsBetween(path, own, field, ['type', 'precision', 'scale', 'nullable', 'parse', 'checks']),
      ...(transforms.length > 0 ? [{ insert: ['mapping', 'fields'], value: { to: ref.name, transforms } }] : []),
    ];
    return { label: `Read as numbers${guesses.length > 1 ? `, ${describeConvention({ guess })}` : ''}`, edits };
  });
  const mapping = transforms.length > 0 ? 'convert the values with "replace" transforms in a mapping, then ' : '';
  const advice = `To read it as numbers, ${mapping}${retypeInstruction(own, guesses[0]?.field ?? own)}.`;
  const message = `${quoted(ref.name)} is kept as text, but seems to hold numbers written like ${quoted(example)}.${withInstructions ? ` ${advice}` : ''}`;
  return [{ code: 'formatted_numbers', column: ref.name, message, choices }];
}
