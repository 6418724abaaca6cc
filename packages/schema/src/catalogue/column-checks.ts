import type { z } from 'zod';
import type { Comparison } from '../expression/compare.ts';
import type { Literal } from '../expression/tree.ts';
import { type Scalar, scalarText, toNumber } from '../scalar.ts';
import { at, SchemaError } from '../schema-error.ts';
import { and, compare, integer, isIn, isNotIn, shared, text } from '../typed/build.ts';
import { operator } from '../typed/coerce.ts';
import type { TypedExpression } from '../typed/tree.ts';
import { counted, listed, quoted } from '../wording.ts';
import { type ArgumentsOf, argument } from './arguments.ts';
import { callFunction } from './functions/index.ts';
import type { Test } from './test.ts';
import type { Family } from './types.ts';

export interface ColumnCheckContext {
  /** The converted cell. */
  readonly value: TypedExpression;
  /** An argument as a literal of the column's type. */
  literal(value: Scalar, ...path: (string | number)[]): Literal;
  condition(text: string, key: string): TypedExpression;
}

export interface ColumnCheckEntry<Shape extends z.ZodRawShape = z.ZodRawShape> {
  readonly title: string;
  /** One plain sentence for a person who fills in a form, with no key names. */
  readonly help: string;
  /** The reference text, in Markdown. */
  readonly description: string;
  readonly args: Shape;
  readonly fits: readonly Family[];
  /** Follows the column's name, and starts with "must". `show` formats a value of the column. */
  sentence(args: ArgumentsOf<Shape>, show: (value: Scalar) => string): string;
  /** What is true of a cell that passes, or the tests of a check that looks beyond the cell. */
  test(args: ArgumentsOf<Shape>, context: ColumnCheckContext): TypedExpression | readonly Test<TypedExpression>[];
}

const defineCheck = <Shape extends z.ZodRawShape>(entry: ColumnCheckEntry<Shape>): ColumnCheckEntry<Shape> => entry;

const ordered: readonly Family[] = ['number', 'datetime', 'time', 'duration', 'text'];
const scalars: readonly Family[] = [...ordered, 'boolean', 'binary'];

const valueArgs = { value: argument.value('value', 'The value to compare with.') };
const comparison = (
  title: string,
  words: string,
  name: Comparison,
  help: string,
  fits = ordered,
): ColumnCheckEntry<typeof valueArgs> =>
  defineCheck({
    title,
    help,
    description: `The cell must ${words} \`value\`.`,
    args: valueArgs,
    fits,
    sentence: ({ value }, show) => `must ${words} ${show(value)}`,
    test: (args, { value, literal }) => compare(name, value, literal(args.value, 'value')),
  });

const literals = (values: readonly Scalar[], { literal }: ColumnCheckContext): Literal[] =>
  values.map((value, index) => literal(value, 'values', index));

const patternArgs = { pattern: argument.pattern('pattern', 'A regular expression in RE2 syntax.') };
const pattern = (
  title: string,
  help: string,
  description: string,
  words: string,
  matches: 'matches_whole' | 'matches_start' | 'matches_part',
): ColumnCheckEntry<typeof patternArgs> =>
  defineCheck({
    title,
    help,
    description,
    args: patternArgs,
    fits: ['text'],
    sentence: (args) => `must ${words} the pattern ${args.pattern}`,
    test: (args, { value }) => at(['pattern'], () => operator(matches, value, text(args.pattern))),
  });

const affixArgs = { value: argument.text('text', 'Plain text, not a pattern.') };
const affix = (title: string, end: 'start' | 'end'): ColumnCheckEntry<typeof affixArgs> =>
  defineCheck({
    title,
    help: `Each value must ${end} with this text.`,
    description: `The text must ${end} with \`value\`, taken literally.`,
    args: affixArgs,
    fits: ['text'],
    sentence: ({ value }) => `must ${end} with ${quoted(value)}`,
    test: (args, { value }) => callFunction(`${end}s_with`, [value, text(args.value)]),
  });

export const countArgs = {
  min: argument.count('minimum', 'The smallest number allowed.').optional(),
  max: argument.count('maximum', 'The largest number allowed.').optional(),
};
type Counts = ArgumentsOf<typeof countArgs>;

export function countWords({ min, max }: Counts, unit: string): string {
  if (min === undefined || max === undefined)
    return `at ${min === undefined ? 'most' : 'least'} ${counted(min ?? max ?? 0, unit)}`;
  return min === max
    ? `exactly ${counted(min, unit)}`
    : `${counted(min, '').replace(/ s?$/, '')} to ${counted(max, unit)}`;
}

export function checkBounds(min: number | string | undefined, max: number | string | undefined): void {
  if (min === undefined && max === undefined) throw new SchemaError('Give "min", "max" or both.');
  if (min !== undefined && max !== undefined && min > max)
    throw new SchemaError('"min" is above "max", so nothing could pass.', undefined, ['min']);
}

export function countWithin(count: TypedExpression, { min, max }: Counts): TypedExpression {
  checkBounds(min, max);
  const value = min === undefined || max === undefined ? count : shared(count);
  return and(
    min === undefined ? undefined : compare('greater_or_equal', value, integer(min)),
    max === undefined ? undefined : compare('less_or_equal', value, integer(max)),
  );
}

const octet = '(?:25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])';
const label = '[^\\s@.,;:<>()\\[\\]\\\\"/]+';

/** Each pattern is for the whole text, and means the same in RE2, JavaScript, Python and Java. */
export const textFormats = {
  email: {
    noun: 'an e-mail address',
    pattern: `[^\\s@.,;:<>()\\[\\]\\\\"]+(?:\\.[^\\s@.,;:<>()\\[\\]\\\\"]+)*@${label}(?:\\.${label})+`,
  },
  url: { noun: 'a URL', pattern: '[A-Za-z][A-Za-z0-9+.-]*://[^\\s/?#]+(?:[/?#]\\S*)?' },
  uuid: { noun: 'a UUID', pattern: '[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}' },
  ipv4: { noun: 'an IPv4 address', pattern: `${octet}(?:\\.${octet}){3}` },
} as const;

/** For the order of two bounds: numbers, times and durations by size, dates and text alphabetically. */
const sizeOf = (bound: Literal | undefined): number | string | undefined => {
  if (!bound) return undefined;
  return ['string', 'date', 'timestamp'].includes(bound.type.name)
    ? String(bound.value)
    : toNumber(String(bound.value));
};

export const columnChecks = {
  in_range: defineCheck({
    title: 'In range',
    help: 'Each value must lie between a minimum and a maximum, of which one may be left out.',
    description: 'The cell must lie between `min` and `max`. Either may be left out.',
    args: {
      min: argument.value('minimum', 'The lower bound.').optional(),
      max: argument.value('maximum', 'The upper bound.').optional(),
      include_min: argument
        .boolean('allow the minimum itself', 'Whether a value equal to the minimum passes.', true)
        .optional(),
      include_max: argument
        .boolean('allow the maximum itself', 'Whether a value equal to the maximum passes.', true)
        .optional(),
    },
    fits: ordered,
    sentence: ({ min, max, include_min = true, include_max = true }, show) => {
      if (min !== undefined && max !== undefined && include_min && include_max)
        return `must be between ${show(min)} and ${show(max)}`;
      const lower = min === undefined ? [] : [`${include_min ? 'at least' : 'greater than'} ${show(min)}`];
      const upper = max === undefined ? [] : [`${include_max ? 'at most' : 'less than'} ${show(max)}`];
      return `must be ${[...lower, ...upper].join(' and ')}`;
    },
    test: ({ min, max, include_min = true, include_max = true }, { value, literal }) => {
      const lower = min === undefined ? undefined : literal(min, 'min');
      const upper = max === undefined ? undefined : literal(max, 'max');
      checkBounds(sizeOf(lower), sizeOf(upper));
      return and(
        lower && compare(include_min ? 'greater_or_equal' : 'greater', value, lower),
        upper && compare(include_max ? 'less_or_equal' : 'less', value, upper),
      );
    },
  }),
  greater_than: comparison('Greater than', 'be greater than', 'greater', 'Each value must be greater than this one.'),
  greater_than_or_equal_to: comparison(
    'At least',
    'be at least',
    'greater_or_equal',
    'Each value must be this one or greater.',
  ),
  less_than: comparison('Less than', 'be less than', 'less', 'Each value must be less than this one.'),
  less_than_or_equal_to: comparison('At most', 'be at most', 'less_or_equal', 'Each value must be this one or less.'),
  equal_to: comparison('Must equal', 'be', 'equal', 'Each value must equal this one.', scalars),
  not_equal_to: comparison('Must not equal', 'not be', 'not_equal', 'No value may equal this one.', scalars),
  isin: defineCheck({
    title: 'One of',
    help: 'Each value must be in this list.',
    description: 'The cell must be one of `values`.',
    args: { values: argument.values('values', 'The values that are allowed.') },
    fits: scalars,
    sentence: ({ values }, show) =>
      values.length === 0 ? 'must be empty, since no value is allowed' : `must be ${listed(values.map(show), 'or')}`,
    test: ({ values }, context) => isIn(context.value, literals(values, context)),
  }),
  notin: defineCheck({
    title: 'None of',
    help: 'No value may be in this list.',
    description: 'The cell must be none of `values`.',
    args: { values: argument.values('values', 'The values that are forbidden.') },
    fits: scalars,
    sentence: ({ values }, show) => `must not be ${listed(values.map(show), 'or')}`,
    test: ({ values }, context) => isNotIn(context.value, literals(values, context)),
  }),
  unique_values_eq: defineCheck({
    title: 'Exactly these values',
    help: 'The column must contain each of these values, and no others.',
    description: 'The column must hold each of `values`, and no other. A row with another is rejected.',
    args: { values: argument.values('values', 'The values that must all occur.') },
    fits: scalars,
    sentence: ({ values }, show) => `must hold exactly the values ${listed(values.map(show), 'and')}`,
    test: ({ values }, context) => {
      const wanted = literals(values, context);
      const options = wanted.map((one, index) => ({
        name: scalarText(values[index] ?? ''),
        found: compare('equal', context.value, one),
      }));
      return [
        { kind: 'row', passes: isIn(context.value, wanted) },
        { kind: 'presence', options },
      ];
    },
  }),
  str_length: defineCheck({
    title: 'Length',
    help: 'The number of characters must be within these limits.',
    description: 'The number of code points must lie between `min` and `max`.',
    args: countArgs,
    fits: ['text'],
    sentence: (args) => `must have ${countWords(args, 'character')}`,
    test: (args, { value }) => countWithin(callFunction('length', [value]), args),
  }),
  str_format: defineCheck({
    title: 'Format',
    help: 'Each value must be in a standard format, such as an e-mail address.',
    description: 'The text must have a well-known format.',
    args: {
      format: argument.choice('format', 'The format that the text must have.', ['email', 'url', 'uuid', 'ipv4']),
    },
    fits: ['text'],
    sentence: ({ format }) => `must be ${textFormats[format].noun}`,
    test: ({ format }, { value }) => callFunction('regexp_matches', [value, text(`^${textFormats[format].pattern}$`)]),
  }),
  str_fullmatch: pattern(
    'Matches a pattern',
    'The whole text must match this regular expression.',
    'The whole text must match `pattern`.',
    'match',
    'matches_whole',
  ),
  str_matches: pattern(
    'Starts with a pattern',
    'The start of the text must match this regular expression.',
    'The text must match `pattern` from its start, as in pandera.',
    'start with',
    'matches_start',
  ),
  str_contains: pattern(
    'Contains a pattern',
    'Some part of the text must match this regular expression.',
    '`pattern` must be found somewhere in the text.',
    'contain',
    'matches_part',
  ),
  str_startswith: affix('Starts with', 'start'),
  str_endswith: affix('Ends with', 'end'),
  list_length: defineCheck({
    title: 'Number of items',
    help: 'The number of items in each list must be within these limits.',
    description: 'The number of items must lie between `min` and `max`.',
    args: countArgs,
    fits: ['list'],
    sentence: (args) => `must have ${countWords(args, 'item')}`,
    test: (args, { value }) => countWithin(callFunction('list_length', [value]), args),
  }),
  expr: defineCheck({
    title: 'Custom condition',
    help: 'Each value must meet a condition that you write.',
    description: '`expr` must be true. `$value` is the cell, and other columns go by their names.',
    args: { expr: argument.expression('condition', 'True for a valid value, as in `$value % 5 = 0`.') },
    fits: [...scalars, 'list', 'map', 'struct', 'any'],
    sentence: ({ expr }) => `must satisfy ${expr}`,
    test: ({ expr }, { condition }) => condition(expr, 'expr'),
  }),
};
