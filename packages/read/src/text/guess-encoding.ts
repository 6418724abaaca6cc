import { analyse } from 'chardet';
import { createDecoder } from './decoder.ts';
import { hasOtherScript, isReadableLatin } from './is-readable.ts';

export interface EncodingGuess {
  readonly encoding: string;
  /** Some of the words beyond ASCII, as this encoding reads them. */
  readonly words: readonly string[];
}

/** In order of how common they are, each with the names under which chardet knows it. */
const candidates: Readonly<Record<string, readonly string[]>> = {
  'windows-1252': ['ISO-8859-1'],
  'windows-1250': ['ISO-8859-2'],
  'windows-1251': [],
  'windows-1253': [],
  'iso-8859-7': [],
  shift_jis: ['Shift_JIS'],
  gb18030: ['GB18030'],
  'euc-kr': ['EUC-KR'],
  big5: ['Big5'],
  'euc-jp': ['EUC-JP'],
  'iso-8859-2': [],
  'windows-1254': ['ISO-8859-9'],
  macintosh: [],
  'koi8-r': ['KOI8-R'],
  'windows-1255': ['ISO-8859-8'],
  'windows-1256': [],
  'windows-1257': [],
  'windows-874': [],
};

/** Korean also decodes as common Chinese characters, while Chinese seldom stays within the range of Korean. */
const confidenceBonuses: Readonly<Record<string, number>> = { 'windows-1252': 30, 'windows-1251': 11, 'euc-kr': 1 };

/** What real text seldom has, and text in the wrong encoding often does. */
const implausiblePatterns = [
  /[\ufffd\u0080-\u009f\p{Co}\uff61-\uff9f\u2500-\u25ff]/gu,
  /\p{L}(?![’´·–—…\u00a0\u00ad°®™\u3000-\u303f\u30fb\uff01-\uff60])[^\p{L}\p{M}\p{ASCII}](?=\p{L})/gu,
  /(?<![\d])[¹³£¥¿¡±¶¼¾ˆ˜¸¯¨¦¬](?=\p{L})(?<![¿¡])|(?<=\p{L}{2})[¹³¥¿¡¶¸¯¨¦¬ˆ˜]/gu,
  /\p{Ll}(?!\p{ASCII})\p{Lu}|(?!\p{ASCII})\p{Ll}\p{Lu}|\p{Lu}(?!\p{ASCII})\p{Lu}\p{Ll}/gu,
  /[a-z](?=[^\p{sc=Latin}\P{L}])(?![µμ])|[^\p{sc=Latin}\P{L}](?<![µμº])(?=[a-z])/gu,
  /(?=[^\P{sc=Latin}\p{ASCII}]{3})./gu,
  /[¡-¿×÷†‡‰](?=[^\p{ASCII}\p{sc=Latin}])|[ìùò](?=\p{L})|[ÈÝ](?=\p{Ll})/gu,
  /[ςךםןףץ](?=\p{L})|σ(?!\p{L})|(?<!\p{L})[ъыь]/gu,
];

/**
 * The likeliest encoding of these bytes, and then the others that give readable text. chardet alone misjudges the few
 * words that a table has beyond ASCII, so it only decides between encodings that read them equally well.
 */
export function guessEncodings(bytes: Uint8Array): EncodingGuess[] {
  const sample = nonAsciiWords(bytes);
  const matches = analyse(sample);
  const guesses = Object.entries(candidates).map(([encoding, names]) => {
    const decoder = createDecoder(encoding);
    const text = decoder.decode(sample) + decoder.decode();
    const match = matches.find(({ name }) => name.toLowerCase() === encoding || names.includes(name));
    return {
      encoding,
      text,
      evidence: match?.confidence ?? 0,
      words: text.split(' ', 200).map((word) => [...word].slice(0, 24).join('')),
      penalty: implausiblePatterns.reduce(
        (sum, pattern) => sum + (text.match(pattern)?.length ?? 0),
        rareCharacters(encoding, sample),
      ),
      confidence: (match?.confidence ?? 0) + (confidenceBonuses[encoding] ?? 0),
    };
  });
  const least = Math.min(...guesses.map((guess) => guess.penalty));
  const excess = (penalty: number): number => Math.max(0, penalty - least - Math.floor(sample.length / 500));
  const [best, ...others] = guesses.sort(
    (a, b) => excess(a.penalty) - excess(b.penalty) || b.confidence - a.confidence,
  );
  if (!best) return [];
  const readable = others.filter(({ text, words, penalty, evidence }) => {
    if (penalty > best.penalty) return false;
    if (!hasOtherScript(text)) return isReadableLatin(text);
    // Any bytes give letters in Greek, Thai or Hebrew. So chardet must know the language, or most words must be the same.
    const same = words.filter((word, index) => word !== '' && word === best.words[index]);
    return evidence > best.evidence / 2 || same.length >= words.length / 2;
  });
  return [best, ...readable];
}

/** Almost any two bytes are a Chinese character, but the common ones lie in one range of each encoding. */
const commonRanges: Readonly<Record<string, (lead: number, trail: number) => boolean>> = {
  gb18030: (lead, trail) => trail >= 0xa1 && (lead === 0xa1 || lead === 0xa3 || (lead >= 0xb0 && lead <= 0xd7)),
  big5: (lead) => lead >= 0xa1 && lead <= 0xc6,
  'euc-kr': (lead, trail) => trail >= 0xa1 && lead >= 0xa1 && lead <= 0xc8 && (lead <= 0xa3 || lead >= 0xb0),
  'euc-jp': (lead) => lead >= 0xa1 && lead <= 0xcf,
  shift_jis: (lead) => lead <= 0x98,
};

function rareCharacters(encoding: string, sample: Uint8Array): number {
  const isCommon = commonRanges[encoding];
  let count = 0;
  for (let at = 0; isCommon && at < sample.length; at++) {
    const lead = sample[at] as number;
    if (lead >= 0x80 && !isCommon(lead, sample[++at] ?? 0)) count++;
  }
  // Kana are what marks Japanese, whose bytes are also common Chinese characters.
  const hasKana = encoding === 'euc-jp' && /[\u3041-\u30f6]{3}/.test(createDecoder(encoding).decode(sample));
  return count / 2 - (hasKana && count === 0 ? 1 : 0);
}

/** The words that have a byte beyond ASCII, each followed by a space. No multi-byte character holds a digit or sign. */
function nonAsciiWords(bytes: Uint8Array): Uint8Array {
  const words: number[] = [];
  let start = 0;
  let isNonAscii = false;
  for (let at = 0; at <= bytes.length && words.length < 8192; at++) {
    const byte = bytes[at] ?? 0;
    isNonAscii ||= byte >= 0x80;
    if (byte >= 0x40) continue;
    if (isNonAscii) words.push(...bytes.subarray(start, Math.min(at, start + 512)), 0x20);
    start = at + 1;
    isNonAscii = false;
  }
  return Uint8Array.from(words);
}
