// Every value of a column may convert to a type, and the column still hold codes. docs/draft.md has the rules.
import { type FieldDocument, familyOf, textKinds } from '@schema-studio/schema';
import type { FieldRef } from '../field-ref.ts';
import { fallbackGuess, type GuessContext } from '../guess/guess.ts';
import { isNullWord } from '../guess/words.ts';
import type { TypeCandidate } from '../infer-types.ts';
import type { SampleValue } from '../sample.ts';
import type { Scanner } from '../scanner.ts';
import { damageOf } from './damage.ts';
import type { Assessment, CodeEvidence, CodeWarning } from './evidence.ts';
import { mergesOf } from './merges.ts';
import { roleOf } from './name-role.ts';
import { assessNumbers } from './numbers.ts';
import { assessBooleans, assessNullWords, assessTemporal } from './words.ts';

export interface CodeCheckInput {
  readonly ref: FieldRef;
  readonly context: GuessContext;
  readonly sample: readonly SampleValue[];
  /** Its statistics include notations if `needsNotations` is true. */
  readonly candidate: TypeCandidate;
}

export type DecimalMark = CodeEvidence['fileMark'];

export const markOf = ({ parse }: FieldDocument): DecimalMark => (parse?.decimal_mark === ',' ? ',' : '.');

/** The decimal mark that these columns of fractions use. Where they differ, quantities decide, and then the delimiter. */
export function prevailingMark(
  columns: readonly { readonly name: string; readonly field: FieldDocument }[],
  delimiter: string | undefined,
): DecimalMark {
  const quantities = columns.filter(({ name }) => roleOf(name) === 'quantity');
  for (const group of [quantities, columns]) {
    const [mark, other] = new Set(group.map(({ field }) => markOf(field)));
    if (other) return delimiter === ';' ? ',' : '.';
    if (mark) return mark;
  }
  return undefined;
}

function assess({ context, sample, candidate: { guess, stats } }: CodeCheckInput, fileMark: DecimalMark): Assessment {
  const { name, kinds } = context;
  const { field } = guess;
  const family = familyOf(field);
  const all = new Set([...sample.map(({ text }) => text.trim()), ...stats.notations]);
  const texts = [...all].filter((text) => text !== '' && !isNullWord(text));
  // Numbers that a file stores as such stay numbers.
  const mayBeText =
    !guess.isGiven && fallbackGuess(context).field.type === 'string' && kinds.some((kind) => textKinds.includes(kind));

  const mayBeDamaged = family === 'text' || (family === 'number' && (mayBeText || context.isSheet));
  const damage = mayBeDamaged ? damageOf(name, texts) : undefined;
  if (damage) return { reason: damage, keepsText: mayBeText && family === 'number', isDamage: true };
  if (!mayBeText || family === 'text') return undefined;
  const evidence = { name, role: roleOf(name), field, texts, fileMark };
  const assessType = family === 'number' ? assessNumbers : family === 'boolean' ? assessBooleans : assessTemporal;
  return assessNullWords(evidence) ?? assessType(evidence);
}

/** Whether the column looks like codes without another scan. */
export function isSuspect(codeInput: CodeCheckInput, fileMark: DecimalMark): boolean {
  const assessment = assess(codeInput, fileMark);
  return typeof assessment === 'object' && assessment.keepsText;
}

/** One warning or undefined for each input. Only a column whose texts could merge is scanned again. */
export async function findCodes(
  scanner: Scanner,
  codeInputs: readonly CodeCheckInput[],
  fileMark: DecimalMark,
): Promise<(CodeWarning | undefined)[]> {
  const items = codeInputs.map((codeInput) => ({
    ref: codeInput.ref,
    field: codeInput.candidate.guess.field,
    assessment: assess(codeInput, fileMark),
  }));
  const undecided = items.filter(({ assessment }) => typeof assessment === 'function');
  const merges = await mergesOf(scanner, undecided);
  return items.map((item) => {
    if (typeof item.assessment !== 'function') return item.assessment;
    const [first, ...more] = merges.get(item) ?? [];
    return first && item.assessment([first, ...more]);
  });
}
