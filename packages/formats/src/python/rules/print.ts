// Prints a rule in one of Python's dialects: plain values, or the columns of a data frame.
import { type Anchors, type Flavour, translatePattern } from '@schema-studio/compile';
import { type FieldReference, type Literal, literalValue, type TypedExpression } from '@schema-studio/schema';
import { argument } from '../../expressions/inspect.ts';
import { code, type Dialect, infix, Precedence, Printer, type PrintRule, unchanged } from '../../expressions/print.ts';
import { unprintable } from '../../shared/unprintable.ts';
import { pythonLiteral } from '../literals.ts';
import { pythonPattern } from '../text.ts';

/** Python's precedence has `&` and `|` above comparisons, so each side that is more than an atom gets parentheses. */
export const connective =
  (operator: string, precedence: number, least: number): PrintRule =>
  ({ args }, printer) =>
    code(args.map((arg) => printer.operand(arg, least)).join(` ${operator} `), precedence);

/** `template` takes the text and the pattern. */
export const searching =
  (template: string, flavour: Flavour): PrintRule =>
  (call, printer) => {
    const [pattern, anchors] = call.args.slice(1).map(literalValue);
    const translated = translatePattern(String(pattern), anchors as Anchors, flavour) ?? unprintable();
    return printer.fill(template, argument(call, 0), code(pythonPattern(translated)));
  };

export const dateParts = ['year', 'month', 'day', 'hour', 'minute', 'second'];

/** As data frames have them. */
const operators: Dialect['operations'] = {
  and: connective('&', Precedence.bitwiseAnd, Precedence.sum),
  or: connective('|', Precedence.bitwiseOr, Precedence.sum),
  not: ['~$0', Precedence.sign],
  equal: infix('==', Precedence.comparison),
  not_equal: infix('!=', Precedence.comparison),
  less: infix('<', Precedence.comparison),
  less_or_equal: infix('<=', Precedence.comparison),
  greater: infix('>', Precedence.comparison),
  greater_or_equal: infix('>=', Precedence.comparison),
  add: infix('+', Precedence.sum),
  subtract: infix('-', Precedence.sum),
  concat: infix('+', Precedence.sum),
  multiply: infix('*', Precedence.product),
  divide: infix('/', Precedence.product),
  /** A remainder of whole numbers whose sign does not matter. */
  modulo: infix('%', Precedence.product),
  from_date: unchanged,
  negate: ['-$0', Precedence.sign],
};

export interface PythonDialect extends Pick<Dialect, 'operations' | 'lift'> {
  /** `holder` is the code for the struct that the field is in. */
  read(reference: FieldReference, holder: string | undefined): string;
  literal?(literal: Literal): string | undefined;
}

export function printRule(
  rule: TypedExpression,
  dialect: PythonDialect,
  least: number = Precedence.conditional,
): string {
  return new Printer({
    ...dialect,
    operations: { ...operators, ...dialect.operations },
    reference: (reference, printer) => code(dialect.read(reference, reference.of && printer.print(reference.of).text)),
    literal: (literal) => code(dialect.literal?.(literal) ?? pythonLiteral(literal)),
  }).operand(rule, least);
}

/** So that a method can be called on it. */
export const printOperand = (rule: TypedExpression, dialect: PythonDialect): string =>
  printRule(rule, dialect, Precedence.atom);
