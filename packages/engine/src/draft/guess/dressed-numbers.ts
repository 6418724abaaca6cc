// Numbers as accountants and typesetters write them. No type reads these, so it takes a mapping, which is only offered.
import { Kind } from '@schema-studio/schema';
import type { Seen } from '../sample.ts';
import { type Guess, guessesFor } from './guess.ts';

interface Replacement {
  readonly transform: 'replace';
  /** In what RE2 and JavaScript have in common. */
  readonly pattern: string;
  readonly with?: string;
}

export interface DressedNumbers {
  readonly example: string;
  /** What makes plain numbers of the values, and the ways to read those. */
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
export function dressedNumbers(name: string, sample: readonly Seen[], isSheet: boolean): DressedNumbers | undefined {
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
  const dressed = sample.find(({ text }, index) => text !== texts[index]);
  const example = (dressed ?? (isSheet ? sample.find(({ text }) => /\d/.test(text)) : undefined))?.text;
  if (example === undefined) return undefined;
  const plain = sample.map((seen, index) => ({ ...seen, text: texts[index] as string, kind: Kind.untyped }));
  const guesses = guessesFor(plain, { name, kinds: [Kind.untyped], isSheet: false })
    .filter(({ field }) => /^(int|float|decimal)/.test(field.type))
    .filter(({ habit }, index, all) => all.findIndex((one) => one.habit === habit) === index);
  if (guesses.length === 0) return undefined;
  const hasNumbers = dressed && sample.some(({ kind }) => kind === Kind.number);
  return { example, transforms: hasNumbers ? [{ transform: 'to_string' }, ...transforms] : transforms, guesses };
}
