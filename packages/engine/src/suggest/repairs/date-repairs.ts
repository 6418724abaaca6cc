import { formatsConflict, isAmbiguousFormat, isoFormat } from '@schema-studio/schema';
import { formatsOf } from '../../draft/guess/date-formats.ts';
import type { Proposer } from './proposer.ts';
import type { Candidate } from './repair.ts';

const maxFormats = 6;

const directives: Readonly<Record<string, string>> = {
  ...{ Y: 'YYYY', y: 'YY', m: 'MM', B: 'Month', b: 'Mon', d: 'DD', A: 'Weekday', a: 'Day' },
  ...{ H: 'hh', I: 'hh', M: 'mm', S: 'ss', f: 'fff', p: 'AM', z: '+hh:mm' },
};

const describeDateFormat = (format: string): string =>
  format.replace(/%(.)/g, (all, letter: string) => directives[letter] ?? all);

function orderOf(format: string): string {
  if (/%d.*%m/.test(format)) return 'day first';
  return /^%m.*%d/.test(format) ? 'month first' : 'year first';
}

/** Of two formats that read a text differently, one is sure only if it also reads all that the other does, and more. */
export const dateFormats: Proposer = ({ field, values }) => {
  const texts = new Map<string, Set<string>>();
  for (const { value } of values) {
    const text = value.trim();
    const isIso = field.parse.format !== undefined && /^\d{4}-\d\d-\d\d/.test(text);
    for (const format of isIso ? [isoFormat] : formatsOf(text))
      texts.set(format, (texts.get(format) ?? new Set()).add(text));
  }
  const formats = [...texts].sort(([, one], [, other]) => other.size - one.size);
  return formats.slice(0, maxFormats).map(([format, own]): Candidate => {
    const hasRival = formats.some(
      ([other, theirs]) =>
        other !== format &&
        formatsConflict(format, other) &&
        (theirs.size >= own.size || [...theirs].some((text) => !own.has(text))),
    );
    const cautions = [
      hasRival && `It reads the ${orderOf(format)}, but another order fits too.`,
      isAmbiguousFormat(field.parse, format) && 'A date that fits both formats is still read in the old one.',
      format.includes('%y') && 'The century is a guess.',
    ].filter((caution) => caution !== false);
    return {
      label: format === isoFormat ? 'Also read ISO dates' : `Also read the format ${describeDateFormat(format)}`,
      parse: { format: [format] },
      hasRival,
      ...(cautions.length > 0 && { caution: cautions.join(' ') }),
    };
  });
};

const time = '[ T]+\\d{1,2}:\\d\\d.*$';

export const timeOfDay: Proposer = ({ field, values }) =>
  field.type === 'date' && values.some(({ value }) => new RegExp(time).test(value))
    ? [
        {
          label: 'Drop the time of day',
          transforms: [{ transform: 'replace', pattern: time }],
          caution: 'The time is lost.',
        },
      ]
    : [];
