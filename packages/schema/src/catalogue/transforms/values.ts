import { type Cell, cellWhere, chooseCell, constantCell, nullCell } from '../../conversion/cell.ts';
import { convert } from '../../conversion/convert.ts';
import { cellOf } from '../../conversion/text.ts';
import {
  and,
  call,
  isIn,
  isNull,
  isPresent,
  not,
  nullAsFalse,
  or,
  regexSearch,
  share,
} from '../../expression/build.ts';
import { compare } from '../../expression/compare.ts';
import { numberLiteral } from '../../expression/literals.ts';
import type { Expression } from '../../expression/tree.ts';
import { groupPattern, likePattern } from '../../pattern.ts';
import { isNumeric, type Scalar, scalarText } from '../../scalar.ts';
import { at, SchemaError } from '../../schema-error.ts';
import { argument } from '../arguments.ts';
import { defineTransform, literalText, ofOperand, withoutFault } from './define.ts';

/** Whether the cell is this value of the document: the same text, or the same number in any notation. */
function equals(cell: Cell, values: readonly Scalar[], ignoreCase: boolean): Expression {
  const folded = ignoreCase ? share(call('lower', cell.text)) : cell.text;
  const asText = isIn(
    folded,
    values.map((value) => (ignoreCase ? scalarText(value).toLowerCase() : scalarText(value))),
  );
  const numbers = values
    .filter((value) => isNumeric(value) && !/^0\d/.test(scalarText(value)))
    .flatMap((value) => numberLiteral(value) ?? []);
  const number = (): Expression => convert(cell, { type: 'decimal', precision: 38, scale: 12 }).value;
  return nullAsFalse(or(asText, ...numbers.map((value) => compare('equal', number(), value))));
}

const fallback = argument
  .nullableValue('replace others with', 'The replacement for values that are not kept. Defaults to null.')
  .optional();

export const valueTransforms = {
  map_values: defineTransform({
    title: 'Value table',
    help: 'Replaces values using a lookup table, in which the first match wins.',
    description: 'Looks the value up in `values`; the first match wins.',
    args: {
      values: argument.pairs('values', 'Pairs of a value to find (from) and its replacement (to).'),
      match: argument
        .choice(
          'match',
          'How values are compared. A regex may match anywhere in the value.',
          ['equals', 'like', 'regex'],
          'equals',
        )
        .optional(),
      ignore_case: argument.boolean('ignore case', 'Whether upper and lower case are the same.', true).optional(),
      default: argument
        .nullableValue('otherwise', 'The replacement for values with no match. Without one, they are kept.')
        .optional(),
    },
    apply: ({ values, match = 'equals', ignore_case = true, default: otherwise }, { cell }) => {
      const matches = (from: Scalar | null): Expression => {
        if (from === null) return isNull(cell.text);
        if (match === 'equals') return equals(cell, [from], ignore_case);
        return regexSearch(
          cell.text,
          match === 'like'
            ? likePattern(scalarText(from), ignore_case)
            : `${ignore_case ? '(?i)' : ''}${groupPattern(scalarText(from))}`,
        );
      };
      const branches = values.map(
        ({ from, to }, index) => [at(['values', index, 'from'], () => matches(from)), constantCell(to)] as const,
      );
      return withoutFault(
        chooseCell(branches, otherwise === undefined ? cell : cellWhere(isPresent(cell.text), constantCell(otherwise))),
      );
    },
  }),
  has_value: defineTransform({
    title: 'Has a value',
    help: 'Gives true where there is a value, and false where it is empty.',
    description: 'False for null and the empty string, and true for all else.',
    args: {},
    apply: (_, { cell }) => withoutFault(cellOf(nullAsFalse(call('not_equal', cell.text, '')))),
  }),
  clean_range: defineTransform({
    title: 'Keep a range',
    help: 'Replaces numbers or dates that are outside a range.',
    description: 'Replaces a number or a date outside `min` and `max`.',
    args: {
      min: argument.value('minimum', 'The smallest value that is kept.').optional(),
      max: argument.value('maximum', 'The largest value that is kept.').optional(),
      default: fallback,
    },
    takes: ['number', 'datetime'],
    errorMessage: 'cannot be compared with the range',
    apply: ({ min, max, default: otherwise }, { cell, condition }) => {
      const tests = [
        min === undefined ? [] : `$value >= ${literalText(min)}`,
        max === undefined ? [] : `$value <= ${literalText(max)}`,
      ].flat();
      if (tests.length === 0) throw new SchemaError('Give "min", "max" or both.');
      const { value, fault } = condition(tests.join(' AND '));
      return { cell: chooseCell([[not(value), constantCell(otherwise)]], cell), fault };
    },
  }),
  clean_enum: defineTransform({
    title: 'Keep some values',
    help: 'Replaces values that are not on an allowed list, or that are on a forbidden one.',
    description: 'Replaces a value that is not in `allow`, or that is in `deny`.',
    args: {
      allow: argument.values('keep', 'The values that are kept.').optional(),
      deny: argument.values('or replace', 'The values that are replaced.').optional(),
      default: fallback,
    },
    apply: ({ allow, deny, default: otherwise }, { cell }) => {
      if ((allow === undefined) === (deny === undefined)) throw new SchemaError('Give either "allow" or "deny".');
      const listed = equals(cell, allow ?? deny ?? [], false);
      return withoutFault(
        chooseCell([[and(isPresent(cell.text), allow ? not(listed) : listed), constantCell(otherwise)]], cell),
      );
    },
  }),
  fill_null: defineTransform({
    title: 'Fill empty',
    help: 'Fills empty cells with this value.',
    description: 'Puts `value` where there is none.',
    args: { value: argument.value('fill with', 'The value that replaces null.') },
    apply: ({ value }, { cell }) => withoutFault(chooseCell([[isNull(cell.text), constantCell(value)]], cell)),
  }),
  nullify: defineTransform({
    title: 'Blank out',
    help: 'Empties every value, to anonymise the column.',
    description: 'Anonymises: every value becomes null.',
    args: {},
    apply: () => withoutFault(nullCell),
  }),
  hash: defineTransform({
    title: 'Hash',
    help: 'Replaces each value with its SHA-256 hash, to anonymise the column.',
    description: "Anonymises: the SHA-256 of the value's text, in hex.",
    args: {},
    apply: (_, { cell }) => withoutFault(cellOf(call('sha256', cell.text))),
  }),
  expr: defineTransform({
    title: 'Expression',
    help: 'Computes a new value with an expression that you write.',
    description: "Evaluates `expr`, in which `$value` is the value so far and the source's columns go by their names.",
    args: { expr: argument.expression('expression', 'For example, `upper(left($value, 2))`.') },
    errorMessage: 'does not fit the expression',
    apply: ({ expr }, { evaluate }) => ofOperand(at(['expr'], () => evaluate(expr))),
  }),
};
