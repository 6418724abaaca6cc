// One rare cell can show that a column holds codes. So the scan of all rows keeps an example of each notation.
import { type FieldDocument, familyOf } from '@schema-studio/schema';
import type { Guess } from '../guess/guess.ts';
import type { SampleValue } from '../sample.ts';
import { datePattern, exponentPattern, isCodeLike } from './damage.ts';
import { roleOf } from './name-role.ts';

/** False where the name or the sample already rules out codes, which makes the scan cheaper. */
export function needsNotations(name: string, sample: readonly SampleValue[], { field, isGiven }: Guess): boolean {
  const role = roleOf(name);
  if (field.type === 'string') {
    if (role !== 'unknown') return role === 'code';
    return sample.filter(({ text }) => isCodeLike(text)).length > sample.length / 2;
  }
  if (isGiven || familyOf(field) !== 'number') return false;
  return field.type === 'int64' || !sample.some(({ text }) => /^-\d+[.,]\d|^\d+[.,]\d{4,}[1-9]$/.test(text));
}

/** SQL conditions on `text`. A cell has the first notation that it meets. */
function notationsOf(field: FieldDocument, text: string): string[] {
  const has = (part: string): string => `contains(${text}, '${part.replace("'", "''")}')`;
  const endsWith = (part: string): string => `ends_with(${text}, '${part}')`;
  if (field.type === 'string') {
    return [
      `CASE WHEN ${has('+')} THEN regexp_matches(${text}, '${exponentPattern}') END`,
      `CASE WHEN strlen(${text}) <= 7 AND (${has('-')} OR ${has('.')}) THEN regexp_matches(${text}, '${datePattern}') END`,
      `${endsWith('000000')} AND strlen(${text}) >= 12`,
    ];
  }
  if (familyOf(field) !== 'number') return [];
  const { decimal_mark: point = '.', group_mark: group } = field.parse ?? {};
  const signs = [`starts_with(${text}, '+')`, has('+'), `${has('e')} OR ${has('E')}`, `${text} = '-0'`];
  const groups = group ? [has(group), `strlen(${text}) > 3 AND NOT ${has(point)}`] : [];
  if (field.type === 'int64') return [...signs, ...groups];
  const fractions = [`${point}10`, `${point}0`, '0'].map(endsWith);
  return [...signs, ...groups, `NOT ${has(point)}`, ...fractions, `${text} LIKE '%${point}_'`, 'true'];
}

export interface NotationsSql {
  /** For each row: the number of its notation. */
  readonly notation: string;
  /** An aggregate over rows that have it as `notation_`: a list with one text of each notation. */
  readonly examples: string;
}

/** `text` is the SQL of a cell without spaces around it, and null where it has no value. */
export function notationsSql(field: FieldDocument, text: string): NotationsSql | undefined {
  const notations = notationsOf(field, text);
  if (notations.length === 0) return undefined;
  const examples = notations.map((_, index) => `min(${text}) FILTER (notation_ = ${index})`);
  return {
    notation: `CASE ${notations.map((condition, index) => `WHEN ${condition} THEN ${index}`).join(' ')} END`,
    examples: `list_distinct([${examples.join(', ')}])`,
  };
}
