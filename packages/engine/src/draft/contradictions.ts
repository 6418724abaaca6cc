// A value may convert and still contradict the guessed type: `007` parses as an integer, but is a code.
import { build, type Cell, type Expression, familyOf, isKind, textKinds } from '@schema-studio/schema';
import type { Guess } from './guess/guess.ts';
import { codePattern } from './guess/numbers.ts';

const { and, call, FALSE, isIn, not, or, regexSearch, when } = build;

const offset = ':\\d\\d(?:[.,]\\d+)? ?(?:[Zz+-]|UTC|GMT)';

/**
 * True for a cell that contradicts the guess. Each regular expression is guarded by a cheap test that most cells fail.
 */
export function contradictsGuess({ field, among, isGiven }: Guess, cell: Cell): Expression {
  const { text } = cell;
  if (among) return not(isIn(text, among));
  if (isGiven) return FALSE;
  const { format, group_mark, nulls = [] } = field.parse ?? {};
  if (field.type === 'time' || field.type === 'timestamp') {
    const usualLength = field.type === 'time' ? 8 : 19;
    return format ? FALSE : when(call('not_equal', call('length', text), usualLength), regexSearch(text, offset));
  }
  if (familyOf(field) !== 'number') return FALSE;
  const isCode = when(call('less', text, '1'), regexSearch(text, codePattern));
  // `1.000` converts to 1, and may mean a thousand.
  const hasPoint = field.type === 'int64' && group_mark !== '.' ? call('contains', text, '.') : FALSE;
  const isPoint = when(hasPoint, not(isIn(call('trim', text), nulls)));
  return and(isKind(cell, ...textKinds), or(isCode, isPoint));
}

/** SQL that is true where the float would not give back the text's digits. It mirrors `isHeldByFloat`. */
export function losesDigitsSql(text: string, float: string): string {
  const digitsOf = (sql: string): string => `trim(regexp_replace(${sql}, '[eE].*|\\D', '', 'g'), '0')`;
  const digits = digitsOf(text);
  return `CASE WHEN strlen(${text}) <= 15 OR NOT isfinite(${float}) OR ${float} IS NULL THEN false
    WHEN CAST(${float} AS VARCHAR) = ${text} THEN false
    WHEN strlen(${digits}) <= 15 OR ${digitsOf(`CAST(${float} AS VARCHAR)`)} = ${digits} THEN false
    WHEN strlen(${digits}) > CASE WHEN contains(lower(${text}), 'e') THEN 19 ELSE 17 END THEN true
    ELSE ${digitsOf(`printf('%.' || (strlen(${digits}) - 1) || 'e', ${float})`)} <> ${digits} END`;
}
