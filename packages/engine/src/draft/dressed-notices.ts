import { type Edit, type FieldDocument, quoted } from '@schema-studio/schema';
import type { Notice } from '../results.ts';
import { mannerOf } from './ambiguity.ts';
import { dressedNumbers } from './guess/dressed-numbers.ts';
import { editsBetween, retypeInstruction } from './retype.ts';
import type { Study } from './study.ts';

/** Says so where a column stays text only for its currency signs, brackets or the like. `own` is its drafted field. */
export function dressedNotices(
  { outline: { spot, path }, sample }: Study,
  own: FieldDocument,
  isSheet: boolean,
): Notice[] {
  const found =
    own.type === 'string' && path.length === 2 && !spot.cell.stored && dressedNumbers(spot.key, sample, isSheet);
  if (!found) return [];
  const { example, transforms, guesses } = found;
  const choices = guesses.map((guess) => {
    const field = { ...guess.field, ...((own.nullable || guess.field.parse?.nulls) && { nullable: true }) };
    const edits: Edit[] = [
      ...editsBetween(path, own, field, ['type', 'precision', 'scale', 'nullable', 'parse', 'checks']),
      ...(transforms.length > 0 ? [{ insert: ['mapping', 'fields'], value: { to: spot.name, transforms } }] : []),
    ];
    return { label: `Read as numbers${guesses.length > 1 ? `, ${mannerOf({ guess })}` : ''}`, edits };
  });
  const mapping = transforms.length > 0 ? 'convert the values with "replace" transforms in a mapping, then ' : '';
  const advice = `To read it as numbers, ${mapping}${retypeInstruction(own, guesses[0]?.field ?? own)}.`;
  const message = `${quoted(spot.name)} is kept as text, but seems to hold numbers written like ${quoted(example)}. ${advice}`;
  return [{ column: spot.name, message, choices }];
}
