import { cellOfKind, isKind, textKinds } from '../../conversion/cell.ts';
import { toBoolean } from '../../conversion/convert.ts';
import { numberPattern, withoutMarks } from '../../conversion/numbers.ts';
import { cellOf } from '../../conversion/text.ts';
import { call, caseWhen, coalesce, isPresent, regexReplace, regexSearch, share, when } from '../../expression/build.ts';
import { whiteSpace } from '../../expression/tree.ts';
import { Kind } from '../../shape.ts';
import { argument } from '../arguments.ts';
import { defineTransform, faultIfNulled, literalText, ofOperand } from './define.ts';

export const numberTransforms = {
  to_number: defineTransform({
    title: 'To number',
    help: 'Reads text as a number, keeping every digit.',
    description: 'Reads a number, ignoring spaces and `_`. Every digit is kept.',
    args: {
      decimal_mark: argument.text('decimal mark', 'The mark before the fraction.', '.').optional(),
      group_mark: argument.text('thousands mark', 'The mark between groups of digits.').optional(),
    },
    takes: ['text', 'number', 'boolean'],
    errorMessage: 'is not a number',
    apply: (marks, { cell }) => {
      const bare = share(regexReplace(cell.text, `[_${whiteSpace}]`, ''));
      const plain = share(
        caseWhen(
          [
            [isKind(cell, ...textKinds), withoutMarks(bare, marks)],
            [
              isKind(cell, Kind.boolean),
              caseWhen([
                [call('equal', cell.text, 'true'), '1'],
                [isPresent(cell.text), '0'],
              ]),
            ],
          ],
          cell.text,
        ),
      );
      const json = regexReplace(regexReplace(plain, '^(?:\\+|(-))?0*(\\d)', '\\1\\2'), '^\\+?(-?)\\.', '\\10.');
      return faultIfNulled(
        cell,
        cellOfKind(
          share(when(regexSearch(plain, numberPattern), regexReplace(json, '\\.([eE]|$)', '\\1'))),
          Kind.number,
        ),
      );
    },
  }),
  to_bool: defineTransform({
    title: 'To true or false',
    help: 'Reads words such as yes, no, on and off as true or false.',
    description: 'Reads true, t, yes, y, on, enabled and 1, and their opposites, in any case.',
    args: {
      true_values: argument.texts('also true', 'More words for true.').optional(),
      false_values: argument.texts('also false', 'More words for false.').optional(),
    },
    takes: ['text', 'number', 'boolean'],
    errorMessage: 'is not a word for true or false',
    apply: ({ true_values = [], false_values = [] }, { cell }) => {
      const usual = toBoolean(
        cell.text,
        'true t yes y on enabled 1'.split(' '),
        'false f no n off disabled 0'.split(' '),
      );
      const own = true_values.length + false_values.length > 0 ? [toBoolean(cell.text, true_values, false_values)] : [];
      return faultIfNulled(cell, cellOf(coalesce(own[0] ?? usual, ...own.map(() => usual))));
    },
  }),
  scale: defineTransform({
    title: 'Scale',
    help: 'Multiplies each number by a factor, for example to change its unit.',
    description: 'Multiplies by `by`, in decimal arithmetic: 1.15 metres are 115 centimetres.',
    args: {
      by: argument.exactNumber('multiply by', 'The factor.'),
      round: argument.integer('decimal places', 'How many digits to keep after the point.').optional(),
    },
    takes: ['number'],
    errorMessage: 'is not a number',
    apply: ({ by, round }, { evaluate }) => {
      const product = `$value * (${literalText(by)})`;
      return ofOperand(evaluate(round === undefined ? product : `round(${product}, ${round})`));
    },
  }),
};
