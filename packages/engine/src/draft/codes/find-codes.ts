// Every value of a column may convert to a type, and the column still hold codes. docs/draft.md has the rules.
import { type FieldDocument, familyOf, textKinds } from '@schema-studio/schema';
import { lastResort, type Setting } from '../guess/guess.ts';
import { isNullWord } from '../guess/words.ts';
import type { Seen } from '../sample.ts';
import type { Scanner } from '../scanner.ts';
import type { Reading } from '../settle.ts';
import type { Spot } from '../spot.ts';
import { damageOf } from './damage.ts';
import type { Assessment, CodeEvidence, CodeWarning } from './evidence.ts';
import { mergesOf } from './merges.ts';
import { roleOf } from './name-role.ts';
import { assessNumbers } from './numbers.ts';
import { assessBooleans, assessMoments, assessNullWords } from './words.ts';

export interface TypeCandidate {
  readonly spot: Spot;
  readonly setting: Setting;
  readonly sample: readonly Seen[];
  /** Measured with `wantsNotations`, where `needsNotations` says so. */
  readonly reading: Reading;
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

function assess({ setting, sample, reading: { guess, facts } }: TypeCandidate, fileMark: DecimalMark): Assessment {
  const { name, kinds } = setting;
  const { field } = guess;
  const family = familyOf(field);
  const all = new Set([...sample.map(({ text }) => text.trim()), ...facts.notations]);
  const texts = [...all].filter((text) => text !== '' && !isNullWord(text));
  // Numbers that a file stores as such stay numbers.
  const mayBeText =
    !guess.isGiven && lastResort(setting).field.type === 'string' && kinds.some((kind) => textKinds.includes(kind));

  const mayBeDamaged = family === 'text' || (family === 'number' && (mayBeText || setting.isSheet));
  const damage = mayBeDamaged ? damageOf(name, texts) : undefined;
  if (damage) return { reason: damage, keepsText: mayBeText && family === 'number', isDamage: true };
  if (!mayBeText || family === 'text') return undefined;
  const evidence = { name, role: roleOf(name), field, texts, fileMark };
  const assessType = family === 'number' ? assessNumbers : family === 'boolean' ? assessBooleans : assessMoments;
  return assessNullWords(evidence) ?? assessType(evidence);
}

/** Whether the column looks like codes without another scan. */
export function isSuspect(candidate: TypeCandidate, fileMark: DecimalMark): boolean {
  const assessment = assess(candidate, fileMark);
  return typeof assessment === 'object' && assessment.keepsText;
}

/** The warning of each candidate, in their order. Only a column that could merge texts is scanned again. */
export async function findCodes(
  scanner: Scanner,
  candidates: readonly TypeCandidate[],
  fileMark: DecimalMark,
): Promise<(CodeWarning | undefined)[]> {
  const items = candidates.map((candidate) => ({
    spot: candidate.spot,
    field: candidate.reading.guess.field,
    assessment: assess(candidate, fileMark),
  }));
  const undecided = items.filter(({ assessment }) => typeof assessment === 'function');
  const merges = await mergesOf(scanner, undecided);
  return items.map((item) => {
    if (typeof item.assessment !== 'function') return item.assessment;
    const [first, ...more] = merges.get(item) ?? [];
    return first && item.assessment([first, ...more]);
  });
}
