import { counted, type FieldDocument, formatCount, formatsOf, formatsText, typeCatalogue } from '@schema-studio/schema';

/** What fails in more than this share of the values does not nearly hold. */
const maxExceptionShare = 0.05;

export const nearlyHolds = (failing: number, total: number): boolean =>
  total > 0 && failing <= total * maxExceptionShare;

/** "A whole number in 99.8% of rows; 12 are not." The share is rounded down, so that only all is 100%. */
export function evidence(claim: string, failing: number, total: number, unit: 'row' | 'value'): string {
  const start = claim.charAt(0).toUpperCase() + claim.slice(1);
  if (failing === 0) return `${start} in ${total === 1 ? `the only ${unit}` : `all ${counted(total, unit)}`}.`;
  const percent = Math.floor(((total - failing) * 1000) / total) / 10;
  return `${start} in ${percent}% of ${unit}s; ${formatCount(failing)} ${failing === 1 ? 'is' : 'are'} not.`;
}

/** "written like 1.234,5", or nothing for the default notation. */
export function describeFormat({ parse = {} }: FieldDocument): string {
  const { format, decimal_mark, group_mark, true_values, false_values } = parse;
  if (format !== undefined) return `in the format ${formatsText(formatsOf(parse))}`;
  if (true_values && false_values) return `written ${true_values.join('/')} and ${false_values.join('/')}`;
  return (decimal_mark ?? group_mark) ? `written like 1${group_mark ?? ''}234${decimal_mark ?? '.'}5` : '';
}

export const nounOf = (field: FieldDocument): string =>
  [
    field.type === 'timestamptz' ? 'a date and time with an offset' : typeCatalogue[field.type].noun,
    describeFormat(field),
  ]
    .join(' ')
    .trim();
