// Detects identifiers that a spreadsheet changed by reading them as numbers or dates.
import { quoted } from '@schema-studio/schema';
import { hints } from '../hints.ts';
import { roleOf } from './name-role.ts';

/** `4.64956E+12`. The patterns are in the syntax common to RE2 and JavaScript. */
export const exponentPattern = '^[1-9](?:[.,](\\d+))?[Ee]\\+(\\d{2,3})$';
/** `2-Sep`, which was the gene `SEPT2` or the part `9-2`. */
export const datePattern = '^\\d\\d?(?:-|\\. )(?:Jan|Feb|Mar|Mrz|Apr|Ma[yi]|Ju[nl]|Aug|Sep|O[ck]t|Nov|De[cz])$';

const [exponentForm, dateForm] = [new RegExp(exponentPattern), new RegExp(datePattern)];

/** A spreadsheet keeps this many digits of a number, and shows an exponent from `exponentFrom` digits on. */
const [digitsKept, exponentFrom] = [15, 12];

const isMost = (part: readonly string[], all: readonly string[]): boolean => part.length > all.length / 2;

/** Letters and digits, or capitals, without a space. */
export const isCodeLike = (text: string): boolean => /^(?:[A-Z\d][A-Z\d_./-]*|[A-Za-z]+\d\w*)$/.test(text);

function shortened(texts: readonly string[], isCode: boolean): string | undefined {
  const found = texts.flatMap((text) => {
    const [, fraction = '', exponent] = exponentForm.exec(text) ?? [];
    return exponent ? [{ text, places: fraction.length, digits: Number(exponent) + 1 }] : [];
  });
  // `1e+05` is how R writes 100000, and has lost nothing.
  const cut = found.find(({ places, digits }) => digits >= exponentFrom || (places > 0 && digits >= 8));
  if (!cut) return undefined;
  const others = texts.filter((text) => !exponentForm.test(text));
  if (others.some((text) => /^-\d|^\d*[.,]\d+(?:e-\d+)?$|^\de-\d+$/i.test(text))) return undefined;
  if (isCode) return cut.text;
  if (others.length === 0) {
    // Measurements spread over several powers of ten, or have zeros before the E. Identifiers have one length.
    const isAlike = found.every(
      ({ text, places, digits }) => /[1-9]E/.test(text) && places <= 5 && digits === cut.digits,
    );
    const isUsual = cut.digits >= exponentFrom && cut.digits <= 22 && found.some(({ places }) => places === 5);
    return isAlike && isUsual ? cut.text : undefined;
  }
  const alike = others.filter((text) => /^\d+$/.test(text) && text.length >= Math.min(cut.digits, exponentFrom));
  const lettered = others.filter((text) => /[a-z]/i.test(text) && /\d/.test(text) && Number.isNaN(Number(text)));
  return alike.length + lettered.filter(isCodeLike).length >= others.length / 2 ? cut.text : undefined;
}

/** An example, where more long numbers end in zeros after their 15th digit than chance explains. */
function zeroFilled(texts: readonly string[]): string | undefined {
  const long = texts.filter((text) => text.length > digitsKept && /^[1-9]\d+$/.test(text));
  const filled = long.filter((text) => /^0+$/.test(text.slice(digitsKept)));
  // Round numbers, and times in milliseconds that are given as nanoseconds, have zeros before that too.
  const example = filled.find((text) => text.slice(digitsKept - 2, digitsKept) !== '00');
  // A finer clock leaves zeros in all values too, but not from the 16th digit on.
  if (!example || (filled.length < long.length && long.every((text) => text.endsWith('000')))) return undefined;
  const chance = long.reduce((sum, { length }) => sum + 10 ** (digitsKept - length), 0) / long.length;
  const [share, rest] = [filled.length / long.length, long.length - filled.length];
  const logLikelihoodRatio =
    filled.length * Math.log(share / chance) + (rest && rest * Math.log((1 - share) / (1 - chance)));
  return share > chance && logLikelihoodRatio > Math.log(90) ? example : undefined;
}

/** `4649560000000`, which was `4.64956E+12` for a while, among identifiers that are not round. */
function rounded(texts: readonly string[]): string | undefined {
  const long = texts.filter((text) => text.length >= exponentFrom && /^\d+$/.test(text));
  // A series of numbers may well start at a round one.
  const startsSeries = (text: string): boolean =>
    long.some((other) => other !== text && other.startsWith(text.slice(0, 8)));
  return long.find((text) => /^[1-9]\d{3}(?!00)\d\d0+$/.test(text) && !startsSeries(text));
}

function dated(texts: readonly string[]): string | undefined {
  const codes = texts.filter((text) => !dateForm.test(text) && isCodeLike(text));
  return isMost(codes, texts) ? texts.find((text) => dateForm.test(text)) : undefined;
}

/** A sentence, where these distinct texts of a column look like identifiers that a spreadsheet has changed. */
export function damageOf(name: string, texts: readonly string[]): string | undefined {
  const role = roleOf(name);
  if (role === 'quantity' || (role === 'unknown' && hints(name, 'datetime'))) return undefined;
  const cut =
    shortened(texts, role === 'code') ?? (role === 'code' && !hints(name, 'datetime') ? rounded(texts) : undefined);
  const [filled, date] = [zeroFilled(texts), dated(texts)];
  const start = 'looks like an identifier that a spreadsheet damaged';
  if (cut) return `${quoted(cut)} ${start} by writing it as a rounded number`;
  if (filled) return `${quoted(filled)} ${start} by turning all digits after the 15th into zeros`;
  return date && `${quoted(date)} ${start} by turning it into a date`;
}
