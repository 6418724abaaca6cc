// Formatted numbers, such as `$5` or `(5)`. No type parses these, so a quick fix adds a mapping; the draft never does.
import { Kind } from '@schema-studio/schema';
import type { SampleValue } from '../sample.ts';
import { bestOfEachConvention, type Guess, guessesFor } from './guess.ts';

interface Replacement {
  readonly transform: 'replace';
  /** In the syntax common to RE2 and JavaScript. */
  readonly pattern: string;
  readonly with?: string;
}

export interface FormattedNumbers {
  readonly example: string;
  /** The transforms that remove the formatting. `guesses` are the types of their results. */
  readonly transforms: readonly (Replacement | { readonly transform: 'to_string' })[];
  readonly guesses: readonly Guess[];
}

const replace = (pattern: string, text?: string): Replacement => ({
  transform: 'replace',
  pattern,
  ...(text && { with: text }),
});

const apply = (text: string, { pattern, with: put = '' }: Replacement): string =>
  text.replace(new RegExp(pattern, 'g'), put.replace('\\', '$'));

const fullWidth = [...'０１２３４５６７８９．，－'].map((character) => replace(character, character.normalize('NFKC')));
const signs = [replace('−', '-'), replace('^ *\\((.+)\\) *$', '-\\1'), replace('^ *(.*\\d)- *$', '-\\1')];

/** In a sheet, plain numbers count too: cells that hold them as text are mostly an accident of an export. */
export function formattedNumbers(
  name: string,
  sample: readonly SampleValue[],
  isSheet: boolean,
): FormattedNumbers | undefined {
  const [currency, other] = new Set(sample.flatMap(({ text }) => text.match(/[$€£¥₹]/g) ?? []));
  // Amounts in several currencies would lose their meaning with their signs.
  if (other) return undefined;
  const isWide = sample.some(({ text }) => /[０-９]/.test(text));
  const transforms = [...(isWide ? fullWidth : [])];
  let texts = sample.map(({ text }) => transforms.reduce(apply, text));
  for (const step of [...(currency ? [replace(`[ \u00a0]*[${currency}][ \u00a0]*`)] : []), ...signs]) {
    const changed = texts.map((text) => apply(text, step));
    if (changed.some((text, index) => text !== texts[index])) transforms.push(step);
    texts = changed;
  }
  const formatted = sample.find(({ text }, index) => text !== texts[index]);
  const example = (formatted ?? (isSheet ? sample.find(({ text }) => /\d/.test(text)) : undefined))?.text;
  if (example === undefined) return undefined;
  const plain = sample.map((seen, index) => ({ ...seen, text: texts[index] as string, kind: Kind.untyped }));
  const all = guessesFor(plain, { name, kinds: [Kind.untyped], isSheet: false });
  const guesses = bestOfEachConvention(all.filter(({ field }) => /^(int|float|decimal)/.test(field.type)));
  if (guesses.length === 0) return undefined;
  const hasNumbers = formatted && sample.some(({ kind }) => kind === Kind.number);
  return { example, transforms: hasNumbers ? [{ transform: 'to_string' }, ...transforms] : transforms, guesses };
}
