// Recognises shapes in the typed tree that several dialects print specially.
import {
  type Call,
  isCall,
  isSameExpression,
  type Literal,
  likePattern,
  literalValue,
  type TypedExpression,
} from '@schema-studio/schema';
import type { Search } from '../shared/checks.ts';
import { unprintable } from '../shared/unprintable.ts';

export const argument = ({ args }: Call, index: number): TypedExpression => args[index] ?? unprintable();

/** Whether it is a literal other than null. */
export const isValue = (node: TypedExpression | undefined): node is Literal => (literalValue(node) ?? null) !== null;

export interface Range {
  readonly value: TypedExpression;
  readonly min: TypedExpression;
  readonly max: TypedExpression;
  readonly includesMin: boolean;
  readonly includesMax: boolean;
}

/** The range, if the conditions are a lower and an upper bound on one value. */
export function rangeIn([lower, upper, ...more]: readonly TypedExpression[]): Range | undefined {
  if (!isCall(lower, 'greater', 'greater_or_equal') || !isCall(upper, 'less', 'less_or_equal')) return undefined;
  const value = argument(lower, 0);
  if (more.length > 0 || !isSameExpression(value, argument(upper, 0))) return undefined;
  const [min, max] = [argument(lower, 1), argument(upper, 1)];
  return { value, min, max, includesMin: lower.operation !== 'greater', includesMax: upper.operation !== 'less' };
}

const searches: Readonly<Record<string, (pattern: string) => Search>> = {
  like: (pattern) => [likePattern(pattern, false), 'none'],
  ilike: (pattern) => [likePattern(pattern, true), 'none'],
  matches_whole: (pattern) => [pattern, 'both'],
  matches_start: (pattern) => [pattern, 'start'],
  matches_part: (pattern) => [pattern, 'none'],
  regexp_matches: (pattern) => [pattern, 'none'],
};

/** The operations that test text against a pattern. */
export const searchOperations = Object.keys(searches);

export const searchIn = (call: Call): Search | undefined =>
  searches[call.operation]?.(String(literalValue(call.args[1])));

/** A time or a duration, from its microseconds: `09:30:00.5`. */
export function clockText(microseconds: string): string {
  const size = BigInt(microseconds.replace('-', ''));
  const parts = [size / 3_600_000_000n, (size / 60_000_000n) % 60n, (size / 1_000_000n) % 60n];
  const fraction = `.${String(size % 1_000_000n).padStart(6, '0')}`.replace(/\.?0*$/, '');
  return `${microseconds.startsWith('-') ? '-' : ''}${parts.map((part) => String(part).padStart(2, '0')).join(':')}${fraction}`;
}

export const scaleOf = ({ type }: TypedExpression): number => (type.name === 'decimal' ? type.scale : 0);
