import type { z } from 'zod';
import {
  type Cell,
  cellOfKind,
  cellWhere,
  chooseCell,
  constantCell,
  isKind,
  nullCell,
  textKinds,
} from '../conversion/cell.ts';
import { convert, toBoolean } from '../conversion/convert.ts';
import { fromFormat, toFormat } from '../conversion/date-format.ts';
import { arrayCell, itemsIn, jsonOfCell } from '../conversion/json.ts';
import { momentAt, toTimestamp } from '../conversion/moments.ts';
import { numberPattern, toDecimal, withoutMarks } from '../conversion/numbers.ts';
import { cellOf } from '../conversion/text.ts';
import {
  and,
  call,
  cast,
  choose,
  coalesce,
  FALSE,
  holds,
  isIn,
  isNull,
  isPresent,
  listOf,
  not,
  or,
  rewrite,
  search,
  share,
  TRUE,
  term,
  when,
} from '../expression/build.ts';
import { compare } from '../expression/compare.ts';
import { literalFor, microseconds, numberLiteral } from '../expression/literals.ts';
import { type Expression, types, whiteSpace } from '../expression/tree.ts';
import { calculate } from '../language/arithmetic.ts';
import { asCell, type Operand } from '../language/operand.ts';
import { spellText } from '../language/tokens.ts';
import { at, Mistake } from '../mistake.ts';
import { compilePattern, groupPattern, likePattern } from '../pattern.ts';
import { digitsOf, isNumeric, type Scalar, spell } from '../scalar.ts';
import { Kind } from '../shape.ts';
import { type ArgumentsOf, argument } from './arguments.ts';
import { checkedGroup, replacementFor } from './functions.ts';
import type { Family } from './types.ts';

export interface Transformed {
  readonly cell: Cell;
  /** Whether the value did not fit the transform. Never null. */
  readonly fault: Expression;
}

export interface TransformContext {
  readonly cell: Cell;
  /** Works out an expression in which `$value` is the cell. */
  evaluate(text: string): Operand;
  condition(text: string): Operand;
}

export interface TransformEntry<Shape extends z.ZodRawShape = z.ZodRawShape> {
  readonly title: string;
  readonly description: string;
  readonly args: Shape;
  /** What it works on, where the value's type is known; anything, if left out. */
  readonly takes?: readonly Family[];
  /** Says, after the column's name, what is wrong with a value that does not fit. */
  readonly complaint?: string;
  apply(args: ArgumentsOf<Shape>, context: TransformContext): Transformed;
}

const define = <Shape extends z.ZodRawShape>(entry: TransformEntry<Shape>): TransformEntry<Shape> => entry;

const sure = (cell: Cell): Transformed => ({ cell, fault: FALSE });
const ofOperand = (operand: Operand): Transformed => ({ cell: asCell(operand), fault: operand.fault });

/** A result that is null though its input held something is a fault: nothing becomes null without a word. */
function unlessLost(input: Cell, output: Cell): Transformed {
  return {
    cell: output,
    fault: share(holds(and(isNull(output.text), call('not_equal', call('trim', input.text), '')))),
  };
}

/** Text stays as untyped as it was, so that the column's `parse` still applies to it. */
function onText(cell: Cell, change: (text: Expression) => Expression): Transformed {
  const { value, failed } = convert(cell, { type: 'string' });
  return {
    cell: cellOfKind(
      share(change(value)),
      cell.typed || !cell.kinds.includes(Kind.untyped) ? Kind.string : Kind.untyped,
    ),
    fault: failed,
  };
}

function onMoment(cell: Cell, change: (moment: Expression) => Expression): Transformed {
  const { value, failed } = convert(cell, { type: 'timestamp' });
  return { cell: cellOf(change(value)), fault: failed };
}

const plainText = (
  title: string,
  description: string,
  operation: 'trim' | 'lower' | 'upper',
): TransformEntry<Record<never, never>> =>
  define({
    title,
    description,
    args: {},
    takes: ['text'],
    complaint: 'is not text',
    apply: (_, { cell }) => onText(cell, (text) => call(operation, text)),
  });

/** A bound or a constant as an expression spells it. */
const spelt = (value: Scalar): string =>
  isNumeric(value) ? (digitsOf(value) ?? spellText(spell(value))) : spellText(spell(value));

/** The last second of 2099: a larger number is taken for milliseconds. */
const lastEpochSecond = 4_102_358_400;

function fromEpoch(text: Expression, unit: 's' | 'ms' | 'auto'): Expression {
  const number = share(toDecimal(text, 24, 6));
  const isSeconds =
    unit === 'auto'
      ? compare('less_or_equal', call('abs', number), term(lastEpochSecond))
      : unit === 's'
        ? TRUE
        : FALSE;
  const count = share(calculate('*', number, when(isSeconds, microseconds.second, microseconds.millisecond)));
  const whole = share(cast(count, types.integer));
  return momentAt(when(compare('equal', whole, count), whole));
}

/** Whether the cell is this value of the document: the same text, or the same number however it is spelt. */
function equals(cell: Cell, values: readonly Scalar[], ignoreCase: boolean): Expression {
  const folded = ignoreCase ? share(call('lower', cell.text)) : cell.text;
  const asText = isIn(
    folded,
    values.map((value) => (ignoreCase ? spell(value).toLowerCase() : spell(value))),
  );
  const numbers = values
    .filter((value) => isNumeric(value) && !/^0\d/.test(spell(value)))
    .flatMap((value) => numberLiteral(value) ?? []);
  const number = (): Expression => convert(cell, { type: 'decimal', precision: 38, scale: 12 }).value;
  return holds(or(asText, ...numbers.map((value) => compare('equal', number(), value))));
}

const fallback = argument
  .nullableValue('otherwise', 'What takes the place of such a value; null if left out.')
  .optional();

export const transforms = {
  trim: plainText('Trim', 'Takes white space off both ends.', 'trim'),
  lower: plainText('Lower case', 'Puts text in lower case.', 'lower'),
  upper: plainText('Upper case', 'Puts text in upper case.', 'upper'),
  replace: define({
    title: 'Replace',
    description: 'Replaces every match of `pattern`.',
    args: {
      pattern: argument.pattern('pattern', 'A regular expression in RE2 syntax.'),
      with: argument.text('with', 'The replacement, in which `\\1` is the first group.', '').optional(),
    },
    takes: ['text'],
    complaint: 'is not text',
    apply: ({ pattern, with: replacement = '' }, { cell }) => {
      at(['pattern'], () => compilePattern(pattern));
      return onText(cell, (text) =>
        rewrite(
          text,
          pattern,
          at(['with'], () => replacementFor(pattern, replacement)),
        ),
      );
    },
  }),
  extract: define({
    title: 'Extract',
    description: 'Takes the first match of `pattern`. Text without one does not fit.',
    args: {
      pattern: argument.pattern('pattern', 'A regular expression in RE2 syntax.'),
      group: argument
        .count('group', 'Which group to take, or 0 for the whole match. The first, if there is one.')
        .optional(),
    },
    takes: ['text'],
    complaint: 'has no match for the pattern',
    apply: ({ pattern, group }, { cell }) => {
      const first = Math.min(1, at(['pattern'], () => compilePattern(pattern)).groupCount());
      const number = at(['group'], () => checkedGroup(pattern, group ?? first));
      return unlessLost(
        cell,
        onText(cell, (text) => when(search(text, pattern), call('regex_extract', text, pattern, number))).cell,
      );
    },
  }),
  split: define({
    title: 'Split',
    description: 'Makes a list. Outer brackets, and spaces around the items, are dropped.',
    args: { separator: argument.text('separator', 'What stands between the items.', ',').optional() },
    takes: ['text', 'list'],
    complaint: 'cannot be split',
    apply: ({ separator = ',' }, { cell }) => {
      if (separator === '') throw new Mistake('The separator cannot be empty.', undefined, ['separator']);
      const inner = share(call('trim', rewrite(call('trim', cell.text), '(?s)^\\[(.*)\\]$', '\\1')));
      const pieces = when(call('equal', inner, ''), listOf(types.string, []), call('split', inner, separator));
      const item = (piece: Expression): Cell =>
        cellOfKind(share(when(call('not_equal', call('trim', piece), ''), call('trim', piece))), Kind.untyped);
      // A JSON array is taken apart as JSON, so that its strings lose their quotes and keep their commas.
      const isJson = and(
        isPresent(itemsIn(cell)),
        separator === ',' ? or(isKind(cell, Kind.array), search(cell.text, '"')) : isKind(cell, Kind.array),
      );
      const list = chooseCell(
        [[isJson, cellOfKind(rewrite(cell.text, '("(?:[^"\\\\]|\\\\.)*")|\\s+', '\\1'), Kind.array)]],
        arrayCell(share(pieces), item),
      );
      return { cell: list, fault: holds(and(isPresent(cell.text), isKind(cell, Kind.object))) };
    },
  }),
  to_string: define({
    title: 'To text',
    description: 'Takes any value as text; a list or an object as JSON.',
    args: {},
    apply: (_, { cell }) => sure({ ...cellOfKind(cell.text, Kind.string), typed: cell.text }),
  }),
  to_json: define({
    title: 'To JSON',
    description: 'Writes the value as JSON text.',
    args: {},
    apply: (_, { cell }) => sure(cellOf(jsonOfCell(cell))),
  }),
  to_number: define({
    title: 'To number',
    description: 'Reads a number, ignoring spaces and `_`. Every digit is kept.',
    args: {
      decimal_mark: argument.text('decimal mark', 'The mark before the fraction.', '.').optional(),
      group_mark: argument.text('thousands mark', 'The mark between groups of digits.').optional(),
    },
    takes: ['text', 'number', 'boolean'],
    complaint: 'is not a number',
    apply: (marks, { cell }) => {
      const bare = share(rewrite(cell.text, `[_${whiteSpace}]`, ''));
      const plain = share(
        choose(
          [
            [isKind(cell, ...textKinds), withoutMarks(bare, marks)],
            [
              isKind(cell, Kind.boolean),
              choose([
                [call('equal', cell.text, 'true'), '1'],
                [isPresent(cell.text), '0'],
              ]),
            ],
          ],
          cell.text,
        ),
      );
      const json = rewrite(rewrite(plain, '^(?:\\+|(-))?0*(\\d)', '\\1\\2'), '^\\+?(-?)\\.', '\\10.');
      return unlessLost(
        cell,
        cellOfKind(share(when(search(plain, numberPattern), rewrite(json, '\\.([eE]|$)', '\\1'))), Kind.number),
      );
    },
  }),
  to_bool: define({
    title: 'To true or false',
    description: 'Reads true, t, yes, y, on, enabled and 1, and their opposites, in any case.',
    args: {
      true_values: argument.texts('also true', 'More words for true.').optional(),
      false_values: argument.texts('also false', 'More words for false.').optional(),
    },
    takes: ['text', 'number', 'boolean'],
    complaint: 'is no word for true or false',
    apply: ({ true_values = [], false_values = [] }, { cell }) => {
      const usual = toBoolean(
        cell.text,
        'true t yes y on enabled 1'.split(' '),
        'false f no n off disabled 0'.split(' '),
      );
      const own = true_values.length + false_values.length > 0 ? [toBoolean(cell.text, true_values, false_values)] : [];
      return unlessLost(cell, cellOf(coalesce(own[0] ?? usual, ...own.map(() => usual))));
    },
  }),
  to_timestamp: define({
    title: 'To date and time',
    description: 'Reads text in `format`; without one, ISO text or a count since 1970.',
    args: {
      format: argument.dateFormat('format', 'A strptime format, such as `%d.%m.%Y`.').optional(),
      unit: argument
        .choice(
          'unit',
          `Of a count since 1970; \`auto\` is seconds up to ${lastEpochSecond}, then milliseconds.`,
          ['auto', 's', 'ms'],
          'auto',
        )
        .optional(),
      min: argument.value('not before', 'An earlier moment does not fit.').optional(),
      max: argument.value('not after', 'A later moment does not fit.').optional(),
    },
    takes: ['text', 'number', 'moment'],
    complaint: 'is not a date and time that is allowed here',
    apply: ({ format, unit = 'auto', min, max }, { cell }) => {
      const iso = toTimestamp(cell.text);
      const moment = share(
        format === undefined
          ? when(search(cell.text, '^\\s*[+-]?[\\d.]+(?:[eE]|\\s*$)'), fromEpoch(cell.text, unit), iso)
          : when(
              isKind(cell, Kind.temporal),
              iso,
              at(['format'], () => fromFormat(cell.text, format)),
            ),
      );
      const bound = (value: Scalar, key: string): Expression =>
        isNumeric(value) ? fromEpoch(term(spell(value)), unit) : at([key], () => literalFor(value, types.timestamp));
      const allowed = and(
        min === undefined ? TRUE : compare('greater_or_equal', moment, bound(min, 'min')),
        max === undefined ? TRUE : compare('less_or_equal', moment, bound(max, 'max')),
      );
      return unlessLost(cell, cellOf(when(allowed, moment)));
    },
  }),
  to_epoch: define({
    title: 'To epoch',
    description: 'Counts whole seconds or milliseconds since 1970.',
    args: { unit: argument.choice('unit', 'Seconds or milliseconds.', ['s', 'ms'], 's').optional() },
    takes: ['moment', 'text'],
    complaint: 'is not a date',
    apply: ({ unit = 's' }, { cell }) =>
      onMoment(cell, (moment) => {
        const [count, size] = [
          share(call('to_microseconds', moment)),
          unit === 's' ? microseconds.second : microseconds.millisecond,
        ];
        return call('quotient', call('subtract', count, when(call('less', count, 0), size - 1, 0)), size);
      }),
  }),
  format_date: define({
    title: 'Format a date',
    description: 'Writes a date or a timestamp as text.',
    args: { format: argument.dateFormat('format', 'A strftime format, such as `%d.%m.%Y`.') },
    takes: ['moment', 'text'],
    complaint: 'is not a date',
    apply: ({ format }, { cell }) => onMoment(cell, (moment) => at(['format'], () => toFormat(moment, format))),
  }),
  truncate_date: define({
    title: 'Truncate a date',
    description: 'Goes back to the start of the year, month, day or hour.',
    args: { unit: argument.choice('to the', 'What is kept.', ['year', 'month', 'day', 'hour']) },
    takes: ['moment', 'text'],
    complaint: 'is not a date',
    apply: ({ unit }, { cell }) =>
      onMoment(cell, (moment) => cast(call('truncate', moment, unit), unit === 'hour' ? types.timestamp : types.date)),
  }),
  map_values: define({
    title: 'Value table',
    description: 'Looks the value up in `values`; the first match wins.',
    args: {
      values: argument.pairs('values', 'Pairs of `from` and `to`.'),
      match: argument
        .choice(
          'match',
          'How `from` is compared; a `regex` may be found anywhere in the value.',
          ['equals', 'like', 'regex'],
          'equals',
        )
        .optional(),
      ignore_case: argument.boolean('ignore case', 'Whether upper and lower case are the same.', true).optional(),
      default: argument
        .nullableValue('otherwise', 'For a value that nothing matches, which is kept if this is left out.')
        .optional(),
    },
    apply: ({ values, match = 'equals', ignore_case = true, default: otherwise }, { cell }) => {
      const matches = (from: Scalar | null): Expression => {
        if (from === null) return isNull(cell.text);
        if (match === 'equals') return equals(cell, [from], ignore_case);
        return search(
          cell.text,
          match === 'like'
            ? likePattern(spell(from), ignore_case)
            : `${ignore_case ? '(?i)' : ''}${groupPattern(spell(from))}`,
        );
      };
      const branches = values.map(
        ({ from, to }, index) => [at(['values', index, 'from'], () => matches(from)), constantCell(to)] as const,
      );
      return sure(
        chooseCell(branches, otherwise === undefined ? cell : cellWhere(isPresent(cell.text), constantCell(otherwise))),
      );
    },
  }),
  scale: define({
    title: 'Scale',
    description: 'Multiplies by `by`, in decimal arithmetic: 1.15 metres are 115 centimetres.',
    args: {
      by: argument.exactNumber('by', 'The factor.'),
      round: argument.integer('round to digits', 'How many digits to keep after the point.').optional(),
    },
    takes: ['number'],
    complaint: 'is not a number',
    apply: ({ by, round }, { evaluate }) => {
      const product = `$value * (${spelt(by)})`;
      return ofOperand(evaluate(round === undefined ? product : `round(${product}, ${round})`));
    },
  }),
  has_value: define({
    title: 'Has a value',
    description: 'False for null and the empty string, and true for all else.',
    args: {},
    apply: (_, { cell }) => sure(cellOf(holds(call('not_equal', cell.text, '')))),
  }),
  clean_range: define({
    title: 'Keep a range',
    description: 'Replaces a number or a date outside `min` and `max`.',
    args: {
      min: argument.value('from', 'The least that is kept.').optional(),
      max: argument.value('to', 'The most that is kept.').optional(),
      default: fallback,
    },
    takes: ['number', 'moment'],
    complaint: 'cannot be compared with the range',
    apply: ({ min, max, default: otherwise }, { cell, condition }) => {
      const tests = [
        min === undefined ? [] : `$value >= ${spelt(min)}`,
        max === undefined ? [] : `$value <= ${spelt(max)}`,
      ].flat();
      if (tests.length === 0) throw new Mistake('Give "min", "max" or both.');
      const { value, fault } = condition(tests.join(' AND '));
      return { cell: chooseCell([[not(value), constantCell(otherwise)]], cell), fault };
    },
  }),
  clean_enum: define({
    title: 'Keep some values',
    description: 'Replaces a value that is not in `allow`, or that is in `deny`.',
    args: {
      allow: argument.values('allow', 'The values that are kept.').optional(),
      deny: argument.values('or deny', 'The values that are replaced.').optional(),
      default: fallback,
    },
    apply: ({ allow, deny, default: otherwise }, { cell }) => {
      if ((allow === undefined) === (deny === undefined)) throw new Mistake('Give either "allow" or "deny".');
      const listed = equals(cell, allow ?? deny ?? [], false);
      return sure(
        chooseCell([[and(isPresent(cell.text), allow ? not(listed) : listed), constantCell(otherwise)]], cell),
      );
    },
  }),
  fill_null: define({
    title: 'Fill empty',
    description: 'Puts `value` where there is none.',
    args: { value: argument.value('with', 'What takes the place of null.') },
    apply: ({ value }, { cell }) => sure(chooseCell([[isNull(cell.text), constantCell(value)]], cell)),
  }),
  nullify: define({
    title: 'Blank out',
    description: 'Anonymises: every value becomes null.',
    args: {},
    apply: () => sure(nullCell),
  }),
  hash: define({
    title: 'Hash',
    description: "Anonymises: the SHA-256 of the value's text, in hex.",
    args: {},
    apply: (_, { cell }) => sure(cellOf(call('sha256', cell.text))),
  }),
  expr: define({
    title: 'Expression',
    description: "Works out `expr`, in which `$value` is the value so far and the source's columns go by their names.",
    args: { expr: argument.expression('expression', 'As in `upper(left($value, 2))`.') },
    complaint: 'does not fit the expression',
    apply: ({ expr }, { evaluate }) => ofOperand(at(['expr'], () => evaluate(expr))),
  }),
};
