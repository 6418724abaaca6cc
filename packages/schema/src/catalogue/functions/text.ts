import { textOf } from '../../conversion/text.ts';
import {
  bind,
  call,
  coalesce,
  concat,
  type ExpressionLike,
  regexReplace,
  regexSearch,
  share,
  toExpression,
  when,
} from '../../expression/build.ts';
import { type Expression, whiteSpace } from '../../expression/tree.ts';
import { faultOf, type Operand, typedOperand } from '../../lowering/operand.ts';
import { checkedGroup, compilePattern, replacementFor } from '../../pattern.ts';
import { Kind } from '../../shape.ts';
import { coerce } from '../../typed/coerce.ts';
import { isUntyped } from '../../typed/tree.ts';
import {
  constantText,
  defineFunction,
  type FunctionDefinition,
  operationFunction,
  primitiveFunction,
} from './define.ts';

function pattern(value: Expression | undefined): string {
  compilePattern(constantText(value, 'pattern'));
  return constantText(value, 'pattern');
}

const atLeast = (value: ExpressionLike, least: number): Expression =>
  bind(toExpression(value), (number) => when(call('less', number, least), least, number));

export const textFunctions: FunctionDefinition[] = [
  primitiveFunction(
    'length len char_length',
    ['text: any'],
    'The number of code points, or of items in a list.',
    ([given], context) => {
      const operand = given as Operand;
      // Only the file can tell whether untyped data is a list.
      const { value, fault } = operand.cell
        ? context.convert(operand, operand.cell.kinds.join() === Kind.array ? 'list' : 'text')
        : operand;
      return typedOperand(call(value.type.name === 'list' ? 'list_length' : 'length', value), fault);
    },
    (args) => args.map((arg) => (isUntyped(arg) || arg.type.name === 'list' ? arg : coerce(arg, 'text', 'length'))),
  ),
  operationFunction('lower', ['text: text'], 'In lower case.'),
  operationFunction('upper', ['text: text'], 'In upper case.'),
  operationFunction('trim', ['text: text'], 'Without white space at either end.'),
  defineFunction('ltrim', ['text: text'], 'Without white space at the start.', (value) =>
    regexReplace(value, `^[${whiteSpace}]+`, ''),
  ),
  defineFunction('rtrim', ['text: text'], 'Without white space at the end.', (value) =>
    regexReplace(value, `[${whiteSpace}]+$`, ''),
  ),
  primitiveFunction('concat', ['value: any…'], 'The values as one text. Unlike `||`, it skips nulls.', (operands) =>
    typedOperand(concat('', ...operands.map(({ value }) => coalesce(textOf(value), ''))), faultOf(operands)),
  ),
  defineFunction(
    'substring substr',
    ['text: text', 'start: integer', 'length: integer?'],
    'A part of the text; positions count from 1.',
    (value, start, length?) => call('substring', value, atLeast(start, 1), ...(length ? [atLeast(length, 0)] : [])),
  ),
  defineFunction('left', ['text: text', 'length: integer'], 'The first characters.', (value, length) =>
    call('substring', value, 1, atLeast(length, 0)),
  ),
  defineFunction('right', ['text: text', 'length: integer'], 'The last characters.', (value, length) =>
    call('substring', share(value), atLeast(call('add', call('subtract', call('length', share(value)), length), 1), 1)),
  ),
  defineFunction(
    'lpad',
    ['text: text', 'length: integer', 'fill: text'],
    'Filled from the left up to a length of at most 1,000; never cut.',
    (value, length, fill) => {
      const missing = share(
        atLeast(call('subtract', when(call('less_or_equal', length, 1000), length), call('length', share(value))), 0),
      );
      return concat(call('substring', call('repeat', fill, missing), 1, missing), share(value));
    },
  ),
  operationFunction(
    'replace',
    ['text: text', 'part: text', 'with: text'],
    'With every occurrence of the part replaced.',
  ),
  operationFunction('starts_with', ['text: text', 'start: text'], 'Whether the text starts with this.'),
  operationFunction('ends_with', ['text: text', 'end: text'], 'Whether the text ends with this.'),
  operationFunction('contains', ['text: text', 'part: text'], 'Whether the part is in it.'),
  operationFunction(
    'strpos instr',
    ['text: text', 'part: text'],
    'The position of the first occurrence, from 1; 0 if there is none.',
    'position',
  ),
  operationFunction(
    'split string_split',
    ['text: text', 'separator: text'],
    'The list of the pieces between separators.',
  ),
  defineFunction(
    'split_part',
    ['text: text', 'separator: text', 'position: integer'],
    'One such piece, counted from 1.',
    (value, separator, position) =>
      when(
        call('greater', position, 0),
        call('list_get', call('split', value, separator), call('subtract', position, 1)),
      ),
  ),
  defineFunction(
    'regexp_matches regexp_like',
    ['text: text', 'pattern: text'],
    'Whether the RE2 pattern is found anywhere.',
    (value, regex) => regexSearch(value, pattern(regex)),
  ),
  defineFunction(
    'regexp_extract',
    ['text: text', 'pattern: text', 'group: integer?'],
    'The first match, or a group of it; null if there is none.',
    (value, regex, group?) => {
      const number = checkedGroup(pattern(regex), group ? Number(constantText(group, 'group')) : 0);
      return when(regexSearch(share(value), pattern(regex)), call('regex_extract', share(value), regex, number));
    },
  ),
  defineFunction(
    'regexp_replace',
    ['text: text', 'pattern: text', 'with: text'],
    'With every match replaced; `\\1` is the first group.',
    (value, regex, replacement) =>
      regexReplace(value, pattern(regex), replacementFor(pattern(regex), constantText(replacement, 'replacement'))),
  ),
  operationFunction('sha256', ['text: text'], 'The SHA-256 of the text, in hex.'),
];
