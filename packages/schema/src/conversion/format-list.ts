// `parse.format` is one format or a list of them, of which the first that fits is used.
import type { Parse } from '../document/model.ts';
import { coalesce } from '../expression/build.ts';
import type { Expression } from '../expression/tree.ts';
import { at, SchemaError } from '../schema-error.ts';
import { listed } from '../wording.ts';
import { patternOfFormat, piecesOf } from './date-format.ts';

/** Stands for what a column without a format reads: ISO 8601. */
export const isoFormat = 'iso';

/** The formats that the document gives, in order. */
export const formatsOf = ({ format = [] }: Parse = {}): readonly string[] => [format].flat();

/** The strptime format, where the column reads that one alone. */
export function onlyFormatOf(parse?: Parse): string | undefined {
  const [first, ...others] = formatsOf(parse);
  return others.length === 0 && first !== isoFormat ? first : undefined;
}

/** The formats that are tried, in order. */
export const acceptedFormats = (parse: Parse = {}): readonly string[] =>
  parse.format === undefined ? [isoFormat] : formatsOf(parse);

/** `read` gives null where its format does not fit. */
export const firstThatFits = (parse: Parse, read: (format: string) => Expression): Expression =>
  acceptedFormats(parse)
    .map((format, index) => at(Array.isArray(parse.format) ? [index] : [], () => read(format)))
    .reduce((first, next) => coalesce(first, next));

/** The value of `parse.format` that reads all that the column reads, and then this format. */
export function withFormat(parse: Parse | undefined, format: string): string | string[] {
  const formats = [...new Set([...acceptedFormats(parse), format])];
  return formats.length === 1 ? format : formats;
}

/** Completes "in the format …". */
export const formatsText = (formats: readonly string[]): string =>
  listed(
    formats.map((format) => (format === isoFormat ? 'ISO 8601' : format)),
    'or',
  );

const isoTimes = ['%H:%M', '%H:%M:%S', '%H:%M:%S.%f'].flatMap((time) => [time, `${time}%z`]);
const isoVariants = ['%F', ...isoTimes.flatMap((time) => [time, `%F ${time}`, `%FT${time}`])];

/** Text for each directive. The numbers all differ, and each pair of digits could be a day, a month or an hour. */
const probe: Readonly<Record<string, string>> = {
  ...{ Y: '1011', y: '07', m: '12', b: 'May', B: 'May', d: '09', j: '101', a: 'Mon', A: 'Mon' },
  ...{ H: '08', I: '08', M: '05', S: '04', f: '06', p: 'PM', z: '+0302', Z: 'UTC' },
};

/** Whether text in one format fits the other, with its parts taken for other parts. */
function isMisread(written: string, read: string): boolean {
  const text = piecesOf(written).map((piece) => (typeof piece === 'string' ? piece : probe[piece.letter]));
  const partsIn = (format: string): string | undefined => {
    const match = new RegExp(patternOfFormat(format).replaceAll('(?i:', '(?:'), 'i').exec(text.join(''));
    const letters = piecesOf(format).flatMap((piece) => (typeof piece !== 'string' && piece.part ? piece.letter : []));
    const parts = match && letters.map((letter, index) => `${letter.replace('B', 'b')}=${match[index + 1]}`);
    return parts?.sort().join();
  };
  const parts = partsIn(read);
  return parts !== undefined && parts !== partsIn(written);
}

/**
 * Whether some text fits both formats with different results, as 01/02/2024 does `%d/%m/%Y` and `%m/%d/%Y`. True too
 * where a format is invalid.
 */
export function formatsConflict(one: string, other: string): boolean {
  if (one === other) return false;
  const variantsOf = (format: string): readonly string[] => (format === isoFormat ? isoVariants : [format]);
  try {
    return variantsOf(one).some((a) => variantsOf(other).some((b) => isMisread(a, b) || isMisread(b, a)));
  } catch (error) {
    if (error instanceof SchemaError) return true;
    throw error;
  }
}

/** Whether a value written in this format could be read as another by a format that the column already has. */
export const isAmbiguousFormat = (parse: Parse | undefined, format: string): boolean =>
  acceptedFormats(parse).some((known) => formatsConflict(known, format));
