// Similarity of names and of values.
import { editDistance, looseName } from '@schema-studio/schema';

const synonyms = [
  'id identifier key no nr num number nummer ref reference code',
  'quantity qty count units menge anzahl',
  'price cost preis prix precio',
  'amount total sum betrag',
  'date day datum',
  'time timestamp ts zeit',
  'name title label description desc bezeichnung',
  'email mail',
  'phone tel telephone telefon mobile',
  'zip zipcode postcode postal plz',
  'city town ort stadt',
  'country land nation',
  'customer client buyer kunde kunden',
  'order bestell bestellung auftrag commande pedido',
  'product article item artikel sku',
  'status state',
  'category group kind type kategorie',
  'longitude lon lng long',
  'weight mass gewicht',
  'updated modified changed',
];
const meanings = new Map(synonyms.flatMap((line, index) => line.split(' ').map((word) => [word, index] as const)));
const fillers = new Set(['is', 'has', 'at', 'on', 'of', 'the', 'in']);

const isNumber = (word: string): boolean => /^\d/.test(word);

function wordsOf(name: string): string[] {
  const spaced = name.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').toLowerCase();
  const words = spaced.match(/\p{L}+|\d+/gu) ?? [];
  const significant = words.filter((word) => !fillers.has(word));
  return significant.length > 0 ? significant : words;
}

/** Whether `short` has some of the letters of `long`, in order and from the first: `amt`, `amount`. */
function abbreviates(short: string, long: string): boolean {
  let found = 0;
  for (const letter of long) if (letter === short[found]) found++;
  return short[0] === long[0] && found === short.length;
}

function wordSimilarity(one: string, other: string): number {
  if (one === other) return 1;
  if (meanings.has(one) && meanings.get(one) === meanings.get(other)) return 0.8;
  const [short, long] = one.length < other.length ? [one, other] : [other, one];
  if (short.length < 3 || short[0] !== long[0] || isNumber(short)) return 0;
  if (long.startsWith(short)) return 0.85;
  if (short.length > 4 && long.length - short.length < 2 && editDistance(short, long) === 1) return 0.8;
  return short.length < 5 && !/[aeiou]/.test(short.slice(1)) && abbreviates(short, long) ? 0.75 : 0;
}

/** The share of `words` that `among` has. */
function coverage(words: readonly string[], among: readonly string[]): number {
  const found = words.map((word) => Math.max(0, ...among.map((other) => wordSimilarity(word, other))));
  return found.reduce((sum, one) => sum + one, 0) / Math.max(words.length, 1);
}

/** The words of a name, and those of its whole path. */
export interface NameWords {
  readonly own: readonly string[];
  readonly all: readonly string[];
}

export const nameWordsOf = (path: string, name: string): NameWords => ({ own: wordsOf(name), all: wordsOf(path) });

/** From 0 to 1. Parent keys can raise the score but never lower it: `customer.email` matches `customer_email`. */
export function nameSimilarity(target: NameWords, source: NameWords): number {
  if (target.all.length > 0 && target.all.join('') === source.all.join('')) return 1;
  const [ours, theirs] = [target.own.filter(isNumber), source.all.filter(isNumber)];
  // Of a numbered series, only the same number will do.
  if (ours.length > 0 && theirs.length > 0 && !ours.some((number) => theirs.includes(number))) return 0;
  const explained = coverage(source.own, target.all);
  if (explained === 0) return 0;
  return 0.5 * coverage(target.own, source.all) + 0.1 * coverage(target.all, source.all) + 0.35 * explained;
}

/** The only allowed value of which this is a variant, typo or abbreviation. */
export function similarValue(value: string, allowed: readonly string[]): string | undefined {
  if (allowed.includes(value)) return value;
  const loose = looseName(value).replace(/\.$/, '');
  if (loose === '') return undefined;
  const isWord = !/\d/.test(loose);
  const tests = [
    (other: string) => other === loose,
    (other: string) => isWord && other.startsWith(loose),
    (other: string) => isWord && loose.length > 4 && editDistance(loose, other) === 1 && loose[0] === other[0],
    (other: string) => isWord && loose.length > 1 && abbreviates(loose, other),
  ];
  const found = tests.map((test) => allowed.filter((one) => test(looseName(one)))).find((some) => some.length > 0);
  return found?.length === 1 ? found[0] : undefined;
}
