import { type Cell, cellOfKind, chooseCell, isKind } from '../../conversion/cell.ts';
import { convert } from '../../conversion/convert.ts';
import { arrayCell, itemsIn, jsonOfCell } from '../../conversion/json.ts';
import { cellOf } from '../../conversion/text.ts';
import {
  and,
  call,
  isPresent,
  listOf,
  nullAsFalse,
  or,
  regexReplace,
  regexSearch,
  share,
  when,
} from '../../expression/build.ts';
import { type Expression, types } from '../../expression/tree.ts';
import { checkedGroup, compilePattern, replacementFor } from '../../pattern.ts';
import { at, SchemaError } from '../../schema-error.ts';
import { Kind } from '../../shape.ts';
import { argument } from '../arguments.ts';
import { defineTransform, faultIfNulled, type TransformEntry, type Transformed, withoutFault } from './define.ts';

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

const plainText = (
  title: string,
  description: string,
  operation: 'trim' | 'lower' | 'upper',
): TransformEntry<Record<never, never>> =>
  defineTransform({
    title,
    help: description,
    description,
    args: {},
    takes: ['text'],
    errorMessage: 'is not text',
    apply: (_, { cell }) => onText(cell, (text) => call(operation, text)),
  });

export const textTransforms = {
  trim: plainText('Trim', 'Removes white space from both ends.', 'trim'),
  lower: plainText('Lower case', 'Converts text to lower case.', 'lower'),
  upper: plainText('Upper case', 'Converts text to upper case.', 'upper'),
  replace: defineTransform({
    title: 'Replace',
    help: 'Replaces every match of a regular expression with other text.',
    description: 'Replaces every match of `pattern`.',
    args: {
      pattern: argument.pattern('pattern', 'A regular expression in RE2 syntax.'),
      with: argument.text('replace with', 'The replacement, in which `\\1` is the first group.', '').optional(),
    },
    takes: ['text'],
    errorMessage: 'is not text',
    apply: ({ pattern, with: replacement = '' }, { cell }) => {
      at(['pattern'], () => compilePattern(pattern));
      return onText(cell, (text) =>
        regexReplace(
          text,
          pattern,
          at(['with'], () => replacementFor(pattern, replacement)),
        ),
      );
    },
  }),
  extract: defineTransform({
    title: 'Extract',
    help: 'Keeps only the first match of a regular expression.',
    description: 'Takes the first match of `pattern`. Text without a match is an error.',
    args: {
      pattern: argument.pattern('pattern', 'A regular expression in RE2 syntax.'),
      group: argument
        .count('group', 'Which group to take, or 0 for the whole match. Defaults to the first group, if there is one.')
        .optional(),
    },
    takes: ['text'],
    errorMessage: 'has no match for the pattern',
    apply: ({ pattern, group }, { cell }) => {
      const first = Math.min(1, at(['pattern'], () => compilePattern(pattern)).groupCount());
      const number = at(['group'], () => checkedGroup(pattern, group ?? first));
      return faultIfNulled(
        cell,
        onText(cell, (text) => when(regexSearch(text, pattern), call('regex_extract', text, pattern, number))).cell,
      );
    },
  }),
  split: defineTransform({
    title: 'Split',
    help: 'Splits text into a list at each separator.',
    description: 'Makes a list. Outer brackets, and spaces around the items, are dropped.',
    args: { separator: argument.text('separator', 'The text between the items.', ',').optional() },
    takes: ['text', 'list'],
    errorMessage: 'cannot be split',
    apply: ({ separator = ',' }, { cell }) => {
      if (separator === '') throw new SchemaError('The separator cannot be empty.', undefined, ['separator']);
      const inner = share(call('trim', regexReplace(call('trim', cell.text), '(?s)^\\[(.*)\\]$', '\\1')));
      const pieces = when(call('equal', inner, ''), listOf(types.string, []), call('split', inner, separator));
      const item = (piece: Expression): Cell =>
        cellOfKind(share(when(call('not_equal', call('trim', piece), ''), call('trim', piece))), Kind.untyped);
      // A JSON array is taken apart as JSON, so that its strings lose their quotes and keep their commas.
      const isJson = and(
        isPresent(itemsIn(cell)),
        separator === ',' ? or(isKind(cell, Kind.array), regexSearch(cell.text, '"')) : isKind(cell, Kind.array),
      );
      const list = chooseCell(
        [[isJson, cellOfKind(regexReplace(cell.text, '("(?:[^"\\\\]|\\\\.)*")|\\s+', '\\1'), Kind.array)]],
        arrayCell(share(pieces), item),
      );
      return { cell: list, fault: nullAsFalse(and(isPresent(cell.text), isKind(cell, Kind.object))) };
    },
  }),
  to_string: defineTransform({
    title: 'To text',
    help: 'Turns any value into text.',
    description: 'Takes any value as text; a list or an object as JSON.',
    args: {},
    apply: (_, { cell }) => withoutFault({ ...cellOfKind(cell.text, Kind.string), typed: cell.text }),
  }),
  to_json: defineTransform({
    title: 'To JSON',
    help: 'Writes each value as JSON text.',
    description: 'Writes the value as JSON text.',
    args: {},
    apply: (_, { cell }) => withoutFault(cellOf(jsonOfCell(cell))),
  }),
};
