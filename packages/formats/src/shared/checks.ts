// Properties of checks and fields that exporters branch on.
import type { Anchors } from '@schema-studio/compile';
import {
  type CheckSettings,
  type ColumnCheck,
  escapePattern,
  type Field,
  type Scalar,
  textFormats,
} from '@schema-studio/schema';

export const hasDefault = (field: Field): boolean => field.default !== undefined && field.default !== null;

/** Whether the check rejects every value that fails it, and no null: all that a bare constraint can express. */
export const isPlain = ({ where, severity, ignore_nulls }: CheckSettings, field?: Field): boolean =>
  where === undefined && severity !== 'warning' && (ignore_nulls !== false || field?.nullable === false);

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

const boundKeys: Readonly<Partial<Record<ColumnCheck['check'], Bound['key']>>> = {
  greater_than: 'gt',
  greater_than_or_equal_to: 'ge',
  less_than: 'lt',
  less_than_or_equal_to: 'le',
};

/** The lower before the upper. None for a check that is not about order. */
export function boundsOf(check: ColumnCheck): Bound[] {
  const key = boundKeys[check.check];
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
