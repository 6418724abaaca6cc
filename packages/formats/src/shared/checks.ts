// Properties of checks and fields that exporters branch on.
import type { Anchors } from '@schema-studio/compile';
import {
  type CheckSettings,
  type ColumnCheck,
  type Comparison,
  escapePattern,
  type Field,
  type Scalar,
  textFormats,
} from '@schema-studio/schema';

export const hasDefault = (field: Field): boolean => field.default !== undefined && field.default !== null;

/** Whether the check rejects every value that fails it, whatever else is in the row. */
export const isUnconditional = ({ where, severity }: CheckSettings): boolean =>
  where === undefined && severity !== 'warning';

/** Whether the check is unconditional, and rejects no null: all that a bare constraint can express. */
export const isPlain = (check: CheckSettings, field?: Field): boolean =>
  isUnconditional(check) && (check.ignore_nulls !== false || field?.nullable === false);

export const comparisonChecks = {
  equal: 'equal_to',
  not_equal: 'not_equal_to',
  less: 'less_than',
  less_or_equal: 'less_than_or_equal_to',
  greater: 'greater_than',
  greater_or_equal: 'greater_than_or_equal_to',
} as const satisfies Record<Comparison, ColumnCheck['check']>;

export interface Bound {
  readonly key: 'gt' | 'ge' | 'lt' | 'le';
  readonly value: Scalar;
}

export const boundCheckNames = {
  gt: 'greater_than',
  ge: 'greater_than_or_equal_to',
  lt: 'less_than',
  le: 'less_than_or_equal_to',
} as const;

/** The lower before the upper. None for a check that is not about order. */
export function boundsOf(check: ColumnCheck): Bound[] {
  const key = (['gt', 'ge', 'lt', 'le'] as const).find((one) => boundCheckNames[one] === check.check);
  if (key && 'value' in check) return [{ key, value: check.value }];
  if (check.check !== 'in_range') return [];
  const { min, max, include_min = true, include_max = true } = check;
  return [
    ...(min === undefined ? [] : [{ key: include_min ? 'ge' : 'gt', value: min } as const]),
    ...(max === undefined ? [] : [{ key: include_max ? 'le' : 'lt', value: max } as const]),
  ];
}

/** An RE2 pattern and where it must match, as `translatePattern` takes them. */
export type Search = readonly [pattern: string, anchors: Anchors];

const anchors = { str_fullmatch: 'both', str_matches: 'start', str_contains: 'none' } as const;

/** For a target that has prefixes and suffixes of its own, but not our formats. */
export function searchOf(check: ColumnCheck): Search | undefined {
  if (check.check === 'str_format') return [textFormats[check.format].pattern, 'both'];
  return 'pattern' in check ? [check.pattern, anchors[check.check]] : undefined;
}

/** For the standards, which have formats of their own, but no prefixes or suffixes. */
export function standardSearchOf(check: ColumnCheck): Search | undefined {
  if (check.check === 'str_startswith') return [escapePattern(check.value), 'start'];
  if (check.check === 'str_endswith') return [`${escapePattern(check.value)}$`, 'none'];
  return check.check === 'str_format' ? undefined : searchOf(check);
}
