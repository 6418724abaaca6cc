import type { FieldDocument, TypeName } from '@schema-studio/schema';
import { hints } from '../hints.ts';
import { formatsOf } from './date-formats.ts';
import type { Convention, Guess } from './guess.ts';

const time = '(?:[01]?\\d|2[0-3]):[0-5]\\d(?::[0-5]\\d(?:[.,]\\d{1,6}0*)?)?';
const iso = new RegExp(`^\\d{4}-\\d\\d?-\\d\\d?([Tt ]${time} ?([Zz]|UTC|GMT|[+-]\\d\\d(?::?\\d\\d)?)?)?$`);
const timeOfDay = new RegExp(`^${time}$`);
const duration =
  /^[+-]?(?:P(?=.*\d)(?:\d+W)?(?:\d+D)?(?:T(?:\d+H)?(?:\d+M)?(?:[\d.,]+S)?)?|\d+ days?|(?:\d+ days?,? ?)?\d+:[0-5]\d:[0-5]\d(?:\.\d+)?)$/;

function isoTypes(texts: readonly string[], name: string): TypeName[] {
  if (texts.every((text) => iso.test(text))) {
    const parts = texts.map((text) => iso.exec(text) ?? []);
    if (parts.some(([, , offset]) => offset)) return ['timestamptz'];
    return [parts.some(([, clock]) => clock) ? 'timestamp' : 'date'];
  }
  const types: TypeName[] = [
    ...(texts.every((text) => timeOfDay.test(text)) ? (['time'] as const) : []),
    ...(texts.every((text) => duration.test(text)) ? (['duration'] as const) : []),
  ];
  // As a duration, `12:30` may be hours or minutes.
  return hints(name, 'duration') ? types.filter((type) => type !== 'time') : types;
}

function typeOfFormat(format: string): TypeName {
  if (!format.includes('%d')) return 'time';
  if (format.includes('%z')) return 'timestamptz';
  return format.includes('%M') ? 'timestamp' : 'date';
}

function conventionOf(format: string): Convention | undefined {
  if (/%y.*%m/.test(format)) return 'year first';
  if (/%d.*%m/.test(format)) return 'day first';
  return /%m.*%d.*%[Yy]/.test(format) ? 'month first' : undefined;
}

function sharedFormats([first = '', ...others]: readonly string[]): string[] {
  let formats = formatsOf(first);
  for (const text of others) {
    if (formats.length === 0) break;
    const own = formatsOf(text);
    formats = formats.filter((format) => own.includes(format));
  }
  return formats;
}

/** `texts` may be in any format; `stored` are the file's typed dates, in ISO 8601. */
export function guessTemporal(texts: readonly string[], stored: readonly string[], name: string): Guess[] {
  const plain = isoTypes([...texts, ...stored], stored.length > 0 ? '' : name);
  if (plain.length > 0 || texts.length === 0) return plain.map((type) => ({ field: { type } }));
  const isDigits = /^\d+$/.test(texts[0] ?? '');
  if (isDigits && !hints(name, 'datetime')) return [];
  const formats = sharedFormats(texts).filter((format) => format.includes('%d') || format.includes('%p'));
  // Dates with dots nearly always have the day first.
  const dotted = formats.filter((format) => /%d\. ?%m/.test(format));
  return (dotted.length > 0 ? dotted : formats).map((format) => {
    const field: FieldDocument = { type: typeOfFormat(format), parse: { format } };
    const convention = conventionOf(format);
    return { field, ...(convention && { convention }) };
  });
}
