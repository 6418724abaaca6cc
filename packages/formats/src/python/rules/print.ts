// Prints a term in one of Python's notations: plain values, or the columns of a data frame.

import { type Anchors, type Flavour, respellPattern } from '@schema-studio/compile';
import { unprintable } from '../../shared/unprintable.ts';
import { type Literal, pythonLiteral } from '../literals.ts';
import { pythonPattern } from '../text.ts';
import { type Call, constantOf, isSame, not, type Operation, type Part, type Term } from './term.ts';

/** Python's precedence. `&` and `|` bind tighter than comparisons. */
export const Binds = {
  choice: 0,
  or: 1,
  and: 2,
  not: 3,
  comparison: 4,
  bar: 5,
  ampersand: 6,
  sum: 7,
  product: 8,
  sign: 9,
  atom: 10,
} as const;

/**
 * In a template, `$0` is the first argument as something that methods can be called on; `#0` is that argument bare;
 * `<0` is it beside an operator; `…` is all but the first. Without a precedence, the result is an atom.
 */
export type Template = string | readonly [string, number];
type Spelling = Template | ((call: Call) => Template);

export interface Notation {
  readonly flavour: Flavour;
  /** The operators for `and` and `or`. */
  readonly connectives: Readonly<Record<'and' | 'or', readonly [string, number]>>;
  /** Whether `0 <= x <= 9` can be written. */
  readonly chains?: boolean;
  readonly operations: Partial<Record<Operation, Spelling>>;
  /** `holder` is the struct that the part is in. */
  read(part: Part, holder: string | undefined): string;
  literal?(literal: Literal): string | undefined;
  /** Makes a column of a literal. */
  lift(code: string, literal: Literal): string;
}

const infix = (operator: string, binds: number): Template => [`<0 ${operator} <1`, binds];

/** For an operation that changes nothing in this notation. */
export const unchanged = '#0';

const operators: Notation['operations'] = {
  equal: infix('==', Binds.comparison),
  not_equal: infix('!=', Binds.comparison),
  less: infix('<', Binds.comparison),
  less_or_equal: infix('<=', Binds.comparison),
  greater: infix('>', Binds.comparison),
  greater_or_equal: infix('>=', Binds.comparison),
  add: infix('+', Binds.sum),
  subtract: infix('-', Binds.sum),
  concat: infix('+', Binds.sum),
  multiply: infix('*', Binds.product),
  divide: infix('/', Binds.product),
  modulo: infix('%', Binds.product),
  from_date: unchanged,
  negate: ['-$0', Binds.sign],
};

/** Two bounds on one value as `0 <= x <= 9`, or their failure as `not 0 <= x <= 9`. */
function rangeIn(term: Call): { fill(print: (side: Term) => string): string; binds: number } | undefined {
  const isOutside = term.operation === 'or';
  const [lower, upper, ...more] = isOutside ? term.args.map(not) : term.args;
  if (lower?.kind !== 'call' || upper?.kind !== 'call' || more.length > 0) return undefined;
  if (!lower.operation.startsWith('greater') || !upper.operation.startsWith('less')) return undefined;
  const [[value, least], [same, most]] = [lower.args, upper.args];
  if (!value || !least || !most || !isSame(value, same)) return undefined;
  const sign = ({ operation }: Call): string => (operation.endsWith('equal') ? '<=' : '<');
  return {
    fill: (print) =>
      `${isOutside ? 'not ' : ''}${print(least)} ${sign(lower)} ${print(value)} ${sign(upper)} ${print(most)}`,
    binds: isOutside ? Binds.not : Binds.comparison,
  };
}

export function printTerm(whole: Term, notation: Notation, binding: number = Binds.choice): string {
  const within = (term: Term, least: number, lifts = false): string => {
    const [code, binds] = print(term);
    if (lifts && term.kind === 'literal') return notation.lift(code, term);
    return binds < least ? `(${code})` : code;
  };

  function print(term: Term): readonly [string, number] {
    if (term.kind === 'literal') return [notation.literal?.(term) ?? pythonLiteral(term), Binds.atom];
    if (term.kind !== 'call') return [notation.read(term, term.of && print(term.of)[0]), Binds.atom];
    const { operation, args } = term;
    if (operation === 'and' || operation === 'or') {
      const [operator, binds] = notation.connectives[operation];
      const least = Math.max(binds, notation.connectives.and[1]) + 1;
      const range = notation.chains && rangeIn(term);
      if (range) return [range.fill((side) => within(side, Binds.comparison + 1)), range.binds];
      return [args.map((arg) => within(arg, least, true)).join(` ${operator} `), binds];
    }
    const spelling = notation.operations[operation] ?? operators[operation] ?? unprintable();
    const template = typeof spelling === 'function' ? spelling(term) : spelling;
    if (template === unchanged && args[0]) return print(args[0]);
    const [code, binds] = typeof template === 'string' ? [template, Binds.atom] : template;
    const areConstant = args.every(({ kind }) => kind === 'literal');
    const fill = (mark: string, place: number): string => {
      if (mark === '…')
        return args
          .slice(1)
          .map((arg) => within(arg, 0))
          .join(', ');
      const index = Number(mark.charAt(1));
      const arg = args[index] ?? unprintable();
      if (operation === 'search' && index === 1) {
        return pythonPattern(
          respellPattern(String(constantOf(arg)), constantOf(args[2]) as Anchors, notation.flavour) ?? unprintable(),
        );
      }
      const isArgument = /(\(|, )$/.test(code.slice(0, place)) && /[),]/.test(code.charAt(place + 2));
      if (mark.startsWith('$')) return within(arg, isArgument ? Binds.choice : Binds.atom, true);
      if (mark.startsWith('#')) return within(arg, 0);
      return within(arg, index === 0 && binds >= Binds.sum ? binds : binds + 1, areConstant && index === 0);
    };
    return [code.replace(/[$#<]\d|…/g, fill), binds];
  }

  return within(whole, binding, true);
}

/** So that a method can be called on it. */
export const printOperand = (term: Term, notation: Notation): string => printTerm(term, notation, Binds.atom);

export const columnConnectives = { and: ['&', Binds.ampersand], or: ['|', Binds.bar] } as const;
