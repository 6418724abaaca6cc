// Prints the typed tree in a readable dialect. A dialect is a table of templates, and what the table lacks is a loss.
import type { Call, FieldReference, Literal, TypedExpression } from '@schema-studio/schema';
import { unprintable } from '../shared/unprintable.ts';

/** Serves Python and SQL alike. `bitwiseOr` is also the level of SQL's other operators, such as `||` and `~`. */
export const Precedence = {
  conditional: 0,
  or: 1,
  and: 2,
  not: 3,
  comparison: 4,
  bitwiseOr: 5,
  bitwiseAnd: 6,
  sum: 7,
  product: 8,
  sign: 9,
  atom: 10,
} as const;

/** Printed code, and how tightly its outermost operator binds. */
export interface Code {
  readonly kind: 'code';
  readonly text: string;
  readonly precedence: number;
}

export const code = (text: string, precedence: number = Precedence.atom): Code => ({ kind: 'code', text, precedence });

/**
 * `#0` is argument 0, never in parentheses. `$0` is in parentheses unless it is an atom or a function's whole argument,
 * and lifts a literal. `<0` is in parentheses where precedence needs them. `…` is the arguments from 1 on. Without a
 * precedence, the result is an atom. A user's text goes in an argument, never in the template.
 */
export type Template = string | readonly [text: string, precedence: number];

/** For an operation that changes nothing in a dialect. */
export const unchanged = '#0';

export const infix = (operator: string, precedence: number): Template => [`<0 ${operator} <1`, precedence];

/** The entries of a table for operations that are all treated alike. */
export const rulesFor = <Name extends string, Rule>(
  names: readonly Name[],
  rule: (name: Name) => Rule,
): Record<string, Rule> => Object.fromEntries(names.map((name) => [name, rule(name)]));

/** How one operation is printed. A template takes the call's own arguments. */
export type PrintRule = Template | ((call: Call, printer: Printer) => Template | Code);

export interface Dialect {
  readonly operations: Readonly<Record<string, PrintRule | undefined>>;
  reference(reference: FieldReference, printer: Printer): Code;
  literal(literal: Literal): Code;
  /** For data frames: turns a literal into a column, where a column is required. */
  lift?(text: string, literal: Literal): string;
}

type Printable = TypedExpression | Code;

export class Printer {
  readonly #dialect: Dialect;

  constructor(dialect: Dialect) {
    this.#dialect = dialect;
  }

  print(node: Printable): Code {
    if (node.kind === 'code') return node;
    if (node.kind === 'literal') return this.#dialect.literal(node);
    if ('field' in node) return this.#dialect.reference(node, this);
    return node.kind === 'call' ? this.apply(this.#dialect.operations[node.operation], node) : unprintable();
  }

  apply(rule: PrintRule | undefined, call: Call): Code {
    const result = typeof rule === 'function' ? rule(call, this) : (rule ?? unprintable());
    return typeof result === 'object' && 'kind' in result ? result : this.fill(result, ...call.args);
  }

  /** In parentheses if it binds less tightly than `least`. */
  operand(node: Printable, minPrecedence: number, lifts = true): string {
    const { text, precedence } = this.print(node);
    if (lifts && node.kind === 'literal' && this.#dialect.lift) return this.#dialect.lift(text, node);
    return precedence < minPrecedence ? `(${text})` : text;
  }

  list(nodes: readonly Printable[]): string {
    return nodes.map((node) => this.print(node).text).join(', ');
  }

  fill(template: Template, ...args: readonly Printable[]): Code {
    if (template === unchanged && args[0]) return this.print(args[0]);
    const [text, precedence] = typeof template === 'string' ? [template, Precedence.atom] : template;
    const areLiterals = args.every(({ kind }) => kind === 'literal');
    const filled = text.replace(/[$#<]\d|…/g, (mark, offset: number) => {
      if (mark === '…') return this.list(args.slice(1));
      const index = Number(mark.charAt(1));
      const arg = args[index] ?? unprintable();
      if (mark.startsWith('#')) return this.print(arg).text;
      if (mark.startsWith('$')) {
        const isArgument = /(\(|, )$/.test(text.slice(0, offset)) && /[),]/.test(text.charAt(offset + 2));
        return this.operand(arg, isArgument ? Precedence.conditional : Precedence.atom);
      }
      const associatesLeft = index === 0 && precedence > Precedence.comparison;
      return this.operand(arg, associatesLeft ? precedence : precedence + 1, areLiterals && index === 0);
    });
    return code(filled, precedence);
  }
}
